import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { emptyBuilding } from '../support/plans.js';
import { exported } from './exported.js';
import { expectAccessible, openWindow } from './window.js';

const sample = (name) => join(import.meta.dirname, '../fixtures/imports', name);

test('a revised plan shows its changes and applies the ticked ones; a log imported again keeps what was typed', async () => {
  const window = await openWindow({ model: emptyBuilding() });
  const { page, dialog, click, home } = window;
  await click('DXF…');
  await window.chooseFile(sample('plan.dxf'));
  await window.sees('Columns found: 9.');
  await click('Import');

  await click('DXF plan');
  await click('Take another plan…');
  await window.chooseFile(sample('plan-revised.dxf'));
  await window.sees('60 × 20 cm → 80 × 20 cm');
  await expectAccessible(page, 'revised plan', 'dialog');
  await dialog.getByRole('checkbox', { name: 'P6: Moved' }).uncheck();
  await click('Import');

  async function importLog(text) {
    writeFileSync(join(home, 'log.csv'), text);
    await click('Import boreholes…');
    await click('Choose a file…');
    await window.chooseFile(join(home, 'log.csv'));
  }
  await window.step('Soil');
  await importLog('Furo;Prof.;N;Solo;Torque\nA;1;4;Aterro;3\nA;2;9;areia micácea;5');
  await window.sees('takes no account of “micácea”');
  await window.sees('the column “Torque”');
  await dialog.getByLabel(/^Aterro/).selectOption({ label: 'Silt' });
  await window.type(0, 'waterDepth', '2.5');
  await click('Import');
  await importLog('Furo;Prof.;N;Solo\nA;1;4;Aterro\nA;2;11;areia');
  await window.sees('Water depth: 2.5 m is kept. N changes at 2 m.');
  await click('Import');

  const { building, boreholes } = await exported(window, 'revised');
  const columns = new Map(building.columns.map((column) => [column.id, column]));
  expect([columns.size, columns.get('P2').bx, columns.get('P6').at.y]).toEqual([9, 0.8, undefined]);
  expect(boreholes).toMatchObject([{ waterDepth: 2.5, readings: [{ n: 4, soil: 'silt' }, { n: 11 }] }]);
  await window.quit();
});
