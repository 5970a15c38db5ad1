import { expect, test } from 'vitest';
import { withoutGenerated } from '../../core/building/generate.ts';
import { DEFAULT_FORM, newBuilding } from '../../core/building/template.ts';
import { openWindow, soon } from './window.js';

test('an analysis put on the soil lets its bases slide, and the wind reaches the piles', async () => {
  const start = withoutGenerated(newBuilding({ ...DEFAULT_FORM, spansX: [5, 5], spansY: [5] }, 'en'));
  const cap = { count: 2, length: 9, diameter: 0.4 };
  const columns = start.building.columns.map((column, place) => (place < 2 ? { ...column, cap } : column));
  const wind = { speed: 35, terrain: 'IV', dragX: 1.1, dragY: 1.3 };
  const window = await openWindow({
    model: {
      ...start,
      building: { ...start.building, columns, wind },
      combinations: [{ id: 'windy', factors: { G: 1, W0: 1 } }],
      analyses: [{ id: 'run', load: 'windy' }],
    },
  });
  const { page } = window;
  await window.step('Analyses');
  await window.field('Soil model').selectOption({ label: 'Soil continuum' });
  await soon(() => window.field('Sliding of the bases').locator('option:checked').innerText()).toBe('Elastic');
  await window.runAll(1);

  await window.step('Results');
  await window.tab('Sliding');
  await window.sees('friction at the base is not checked');
  await soon(async () => (await window.column('ux')).map((ux) => parseFloat(ux) > 0)).toEqual(Array(6).fill(true));
  await window.tab('Piles');
  await soon(async () => (await window.column('shear')).map((shear) => parseFloat(shear) > 0)).toEqual(
    Array(4).fill(true),
  );

  await window.step('Analyses');
  await window.field('Soil model').selectOption({ label: 'Fixed supports' });
  await soon(() => window.field('Sliding of the bases').count()).toBe(0);
  expect(await page.getByText('have no meaning here').count()).toBe(0);
  await window.quit();
});
