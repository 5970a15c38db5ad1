import { expect, test } from 'vitest';
import { withoutGenerated } from '../../core/building/generate.ts';
import { DEFAULT_FORM, newBuilding } from '../../core/building/template.ts';
import { openWindow, soon } from './window.js';

test('a bay becomes a slab with an opening, and its run gives contours, a cut and a check of the mesh', async () => {
  const { building, ...rest } = withoutGenerated(newBuilding({ ...DEFAULT_FORM, spansX: [5], spansY: [4] }, 'en'));
  const storeys = [{ id: 'T', height: 3, dead: 5, live: 2 }];
  const beams = building.beams.map(({ storeys: _storeys, ...beam }) => beam);
  const model = { ...rest, building: { ...building, storeys, beams }, analyses: [{ id: 'a', load: 'G' }] };
  const window = await openWindow({ model });
  const { page } = window;
  async function enter(...points) {
    for (const point of points) {
      await page.getByPlaceholder('type a point').fill(point);
      await page.keyboard.press('Enter');
    }
  }
  await window.click(/^Slab in a bay/);
  await enter('2; 2');
  await window.click(/^Opening/);
  await enter('1; 1', '2; 2', '2; 1', '1; 2', '1; 1');
  await window.sees(/opening 1 crosses itself/);
  await page.keyboard.press('Escape');
  await window.click(/^Opening/);
  await enter('1; 1', '2; 1', '2; 2', '1; 2', '1; 1');
  await window.tree(/^Slabs\b(?! and)/);
  await soon(() => window.column('openings')).toEqual(['1 1; 2 1; 2 2; 1 2']);

  await window.step('Analyses');
  await window.runAll(1);
  await window.step('Results');
  await window.tab('Slabs', 'Views');
  await page.getByLabel('Show', { exact: true }).selectOption('mx');
  const { x, y, width, height } = await page.locator('figure g[clip-path]').first().boundingBox();
  await page.mouse.move(x + width / 2, y - 8);
  await page.mouse.down();
  await page.mouse.move(x + width / 2, y + height + 8);
  await page.mouse.up();
  await window.tab('Cuts');
  await soon(async () => (await window.column('length')).map(parseFloat)).toEqual([4]);
  expect((await window.column('beams'))[0].split(', ')).toHaveLength(2);

  await window.click('Check on a finer mesh');
  await window.sees(/From \d+ to \d+ plates/);
  await window.quit();
});
