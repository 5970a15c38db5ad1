import { expect, test } from 'vitest';
import { withBuilding, withoutGenerated } from '../../core/building/generate.ts';
import { DEFAULT_FORM, newBuilding } from '../../core/building/template.ts';
import { openWindow, soon } from './window.js';

test('footings that are too small are pointed out, and enlarged in one edit', async () => {
  const start = newBuilding({ ...DEFAULT_FORM, spansX: [5], spansY: [5] }, 'en');
  const columns = start.building.columns.map((one) => ({ ...one, footing: { ...one.footing, lx: 1, ly: 1 } }));
  const window = await openWindow({ model: withoutGenerated(withBuilding(start, { ...start.building, columns })) });
  await window.sees('Footings too small for their estimated load: 4.');
  await window.click('Enlarge the footings');
  await window.sees('Footings enlarged: 4. All are now within the allowable pressure.');
  expect(await window.page.getByText('Footings too small').count()).toBe(0);
  await window.step('Foundations');
  // 25 m² × 21.5 kPa, 20 m of beam × 32.5 kN/m and 126 kN of columns: 328 kN each, or 1.28 m square at 200 kPa before moments.
  for (const side of await window.column('footing.lx')) expect(Math.abs(side - 1.4)).toBeLessThanOrEqual(0.1);
  await window.page.keyboard.press('ControlOrMeta+z');
  await soon(() => window.column('footing.lx')).toEqual(['1', '1', '1', '1']);
  await window.quit();
});

test('two columns come to share a footing, a third turns its own, and each column has its row of forces', async () => {
  const start = newBuilding({ ...DEFAULT_FORM, spansX: [3, 6], spansY: [6] }, 'en');
  const window = await openWindow({ model: withoutGenerated(start) });
  const outline = (id) => window.page.locator(`figure [data-id="${id}"] > rect`).first();
  await window.step('Foundations');
  await window.cell(0, 'footing.lx').click();
  await window.fill('Also carries', 'P2');
  await soon(() => window.column('standsOn')).toEqual(['', 'S1', '', '', '', '']);
  expect(await window.page.locator('figure [data-id="S2"]').count()).toBe(0);
  await window.cell(2, 'footing.lx').click();
  await window.fill('Angle (°)', '30');
  await soon(() => outline('S3').getAttribute('transform')).toMatch(/^rotate\(-30\.000 /);
  await window.runAll(3);
  await window.step('Results');
  await soon(() => window.column('id')).toEqual(expect.arrayContaining(['S1', 'S1/P1', 'S1/P2', 'S3']));
  await window.quit();
});
