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
