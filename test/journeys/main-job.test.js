import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { extractText } from 'unpdf';
import { expect, test } from 'vitest';
import { referenceCase } from '../support/models.js';
import { openWindow, soon } from './window.js';

const ANALYSES = ['fixed', 'winkler', 'direct', 'chamecki', 'aoki'];
const TITLE = 'Four storeys on the Cascavel clay';
const { checks } = referenceCase('main/four-storey-building');

/** How the reference gives each column of the table of foundations, and half a unit of the last digit shown. */
const COLUMNS = {
  load: { list: 'reactions', key: 'fz', scale: 1, rounding: 0.05 },
  settlement: { list: 'displacements', key: 'uz', scale: -1000, rounding: 0.005 },
};

function expectReference(analysis, column, shown) {
  const { list, key, scale, rounding } = COLUMNS[column];
  expect(shown).toHaveLength(12);
  shown.forEach((text, place) => {
    const path = [analysis, list, `P${place + 1}.0`, key].join();
    const held = analysis === 'fixed' && column === 'settlement';
    const { value, within } = held ? { value: 0, within: 0 } : checks.find((check) => check.path.join() === path);
    // The example's bases slide and the reference's are held, which moves these values by under half a percent.
    const allowed = within + (analysis === 'fixed' ? 0 : 0.005 * Math.abs(value));
    expect(Math.abs(Number(text) - value * scale), path).toBeLessThanOrEqual(allowed * Math.abs(scale) + rounding);
  });
}

async function foundationsOf(window, name) {
  await window.page.getByRole('radio', { name: new RegExp(`^${name} `) }).check();
  await window.page.getByRole('heading', { name, exact: true }).waitFor();
  return { load: await window.column('load'), settlement: await window.column('settlement') };
}

test('the four-storey example is run, compared, printed, and found again after a restart', async () => {
  const first = await openWindow();
  const { page, home } = first;
  await first.click(new RegExp(`^${TITLE}`));
  await page.locator('canvas').first().waitFor();
  await first.step('Soil');
  await page.getByRole('figure', { name: 'Soil profile' }).getByText('SP-01').first().waitFor({ state: 'attached' });
  expect((await first.column('correlated'))[1]).toBe('2.8'); // 7 × 0.2 MPa × 2 blows

  await first.runAll(5);
  const live = page.getByRole('figure', { name: 'Residual at each step' });
  await soon(() => live.textContent()).toMatch(/chamecki.*aoki/s);

  await first.step('Results');
  const shown = new Map();
  for (const analysis of ANALYSES) {
    shown.set(analysis, await foundationsOf(first, analysis));
    for (const column of Object.keys(COLUMNS)) expectReference(analysis, column, shown.get(analysis)[column]);
  }
  await first.tab('Steps');
  const residuals = (await first.column('residual')).map(Number);
  expect(residuals[0]).toBeGreaterThan(0.1);
  expect(residuals.at(-1)).toBeLessThanOrEqual(1e-6);
  await first.click('Rename run');
  await first.chooseFile('Secant springs');
  await page.getByRole('heading', { name: 'Secant springs' }).waitFor();

  await first.step('Compare');
  for (const name of ['Residual at each step', 'Load at each step', 'Settlement at each step']) {
    await soon(() => page.getByRole('figure', { name }).textContent()).toContain('Secant springs');
  }
  for (const [place, analysis] of ANALYSES.entries())
    expectReference(analysis, 'load', await first.column(`value-${place + 1}`));
  // S1 on springs against fixed supports.
  const [onFixed, onSprings] = ['fixed', 'winkler'].map((analysis) => Number(shown.get(analysis).load[0]));
  const gap = await first.cell(0, 'gap-2').innerText();
  expect(Math.abs(Number(gap) - (onSprings - onFixed))).toBeLessThan(0.11);
  expect(await first.cell(0, 'share-2').innerText()).toBe(`+${((100 * gap) / onFixed).toFixed(1)}`);
  await page.getByLabel('Reference').selectOption({ label: 'winkler' });
  expect(await first.cell(0, 'gap-1').innerText()).toBe(gap.replace('+', '-'));
  await first.tab('What differed');
  expect(await first.column('id')).toEqual(['Soil model', 'Method', 'Sliding of the bases']);

  await first.step('Memo');
  // Left in the field without Enter: exporting must still take it.
  await first.field('Job').fill('Block A, east wing');
  await first.click('Export PDF…');
  await first.chooseFile('memo');
  await first.button('Show PDF').waitFor();
  const pdf = new Uint8Array(readFileSync(join(home, 'projects', 'memo.pdf')));
  const { text } = await extractText(pdf, { mergePages: false });
  const lines = text.flatMap((sheet) => sheet.split('\n')).map((line) => line.split(/\s+/));
  expect(text[0]).toContain('Block A, east wing');
  for (const [analysis, { load, settlement }] of shown) {
    load.forEach((_, place) => {
      const printed = lines.filter((words) => words[0] === `S${place + 1}`).flat();
      expect(printed, `${analysis}, S${place + 1}`).toEqual(expect.arrayContaining([load[place], settlement[place]]));
    });
  }
  await first.quit();

  const second = await openWindow({ home });
  await second.button(new RegExp(`^${TITLE}`), second.page.getByRole('region', { name: 'Recent projects' })).click();
  expect(await second.field('Job').inputValue()).toBe('Block A, east wing');
  await second.step('Results');
  expect(await foundationsOf(second, 'Secant springs')).toEqual(shown.get('aoki'));
  expect(await foundationsOf(second, 'winkler')).toEqual(shown.get('winkler'));
  expect(await second.page.getByRole('radio').count()).toBe(5);
  expect(await second.page.getByText('Older model').count()).toBe(0);
  await second.quit();
});
