import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import readWorkbook from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { toXlsx } from '../../core/exchange/sheets/write.ts';
import { pdfText } from '../support/back-end.js';
import { modelOf, node } from '../support/models.js';
import { expectAccessible, openWindow, soon } from './window.js';

/** Two loose footings of 1 m² on 10,000 kN/m³, which settle 1 mm for each 10 kN. */
const model = modelOf({
  kind: 'grillage',
  nodes: [node('A', 0, 0, 0), node('B', 4, 0, 0)],
  footings: [
    { id: '=S1', node: 'A', lx: 1, ly: 1, kv: 1e4 },
    { id: 'S2', node: 'B', lx: 1, ly: 1, kv: 1e4 },
  ],
  loadCases: [
    {
      id: 'G',
      nodal: [
        { node: 'A', fz: -100 },
        { node: 'B', fz: -125 },
      ],
    },
  ],
  analyses: [{ id: 'springs', load: 'G', soil: 'winkler' }],
});

/** The blows are under a title that says nothing, and the column called N holds something else. */
const LOG = [
  ['Borehole', 'Easting', 'Northing', 'Depth', 'N', 'Field', 'Soil'],
  ['A', '500001', '7000002', '1', '99', '4', 'Made ground'],
  ['A', '', '', '2', '99', 'lost', 'silty SAND'],
  ['A', '', '', '3', '99', '10/15', 'silty SAND'],
  ['B', '500009', '7000002', '1', '99', '7', 'CLAY'],
];

test('a pasted log is corrected and imported, and so is a workbook; tables, figures and the memo are exported', async () => {
  const window = await openWindow({ model });
  const { page, home, dialog } = window;
  await window.step('Soil');
  await window.click('Import boreholes…');
  await window.button('Choose a file…').waitFor();
  await window.paste(LOG.map((row) => row.join('\t')).join('\n'));
  await dialog.getByLabel('Column 5').selectOption({ label: 'Not used' });
  await dialog.getByLabel('Column 6').selectOption({ label: 'N (SPT)' });
  await window.sees('Line 3: “lost”');
  expect(await window.button('Import').isDisabled()).toBe(true);
  await expectAccessible(page, 'import');
  await dialog.getByLabel(/^Made ground/).selectOption({ label: 'Sandy silt' });
  await dialog.getByRole('textbox', { name: 'X (east) (m)' }).fill('500000');
  await dialog.getByRole('textbox', { name: 'Y (north) (m)' }).fill('7000000');
  await window.click('Import');
  await soon(() => window.column('n')).toEqual(['4', '20']);
  expect(await window.column('soil')).toEqual(['Sandy silt', 'Silty sand']);
  await window.tree(/^Boreholes/);
  expect([await window.column('x'), await window.column('y')]).toEqual([
    ['1', '9'],
    ['2', '2'],
  ]);
  await window.tab('Plan', 'Views');
  await page.locator('[data-id="S2"]').hover();
  await soon(() => page.getByRole('tooltip').innerText()).toMatch(/^S2\s+A$/);

  const rows = [
    ['SP-9', 5, 6, 1, 3, 'Argila siltosa'],
    ['SP-9', 5, 6, 2.5, '20/15', 'Areia fina'],
  ];
  const sheets = [{ name: 'Sondagens', header: ['Furo', 'X', 'Y', 'Prof. (m)', 'N', 'Descrição'], rows }];
  writeFileSync(join(home, 'log.xlsx'), await toXlsx(sheets));
  await window.click('Import boreholes…');
  await window.click('Choose a file…');
  await window.chooseFile(join(home, 'log.xlsx'));
  for (const name of ['X (east) (m)', 'Y (north) (m)']) await dialog.getByRole('textbox', { name }).fill('0');
  await window.click('Import');
  await soon(() => window.column('n')).toEqual(['3', '40']);
  expect([await window.column('depth'), await window.column('soil')]).toEqual([
    ['1', '2.5'],
    ['Silty clay', 'Sand'],
  ]);

  async function exported(menu, format, name) {
    await window.click(menu);
    await window.click(format);
    await window.chooseFile(name);
    await soon(() => existsSync(join(home, 'projects', name))).toBe(true);
    return readFileSync(join(home, 'projects', name));
  }
  await window.runAll(1);
  await window.step('Results');
  const csv = String(await exported('Export the table', /CSV/, 'table.csv'));
  expect(csv.split('\r\n')[1]).toMatch(/^'=S1,100,100,0,10,/);
  const [{ data }] = await readWorkbook(await exported('Export the table', /workbook/, 'table.xlsx'));
  expect(data.map((row) => [row[0], row[4]]).slice(1)).toEqual([
    ['=S1', expect.closeTo(10, 9)],
    ['S2', expect.closeTo(12.5, 9)],
  ]);
  await window.tab('Section', 'Views');
  expect(String(await exported('Export the figure', /SVG/, 'section.svg'))).toMatch(/^<svg.*>1\/1600</s);
  const png = await exported('Export the figure', /PNG/, 'section.png');
  expect([png.toString('latin1', 1, 4), png.readUInt32BE(16) > 2000]).toEqual(['PNG', true]);
  await window.tab('3D view', 'Views');
  expect((await exported('Export the figure', /PNG/, 'view.png')).length).toBeGreaterThan(5000);

  await window.step('Memo');
  const pages = page.getByRole('img', { name: /^Page \d+ of/ });
  await pages.first().locator('canvas').waitFor();
  const whole = await pages.count();
  await window.click('Choose a logo…');
  await window.chooseFile('section.png');
  await page.getByRole('img', { name: 'Office logo' }).waitFor();
  for (const name of ['Inputs', 'Method and assumptions']) await page.getByRole('checkbox', { name }).uncheck();
  await soon(() => pages.count()).toBeLessThan(whole);
  await window.click('Export PDF…');
  await window.chooseFile('memo');
  await window.button('Show PDF').waitFor();
  const pdf = readFileSync(join(home, 'projects', 'memo.pdf'));
  expect(await pdfText(pdf)).toContain('left out of this copy: Inputs; Method and assumptions.');
  expect(pdf.toString('latin1')).toMatch(/\/Width 1200\b/);
  await window.quit();
});
