import { expect, test } from 'vitest';
import { DEFAULT_FORM, newBuilding } from '../../core/building/template.ts';
import { example } from '../support/models.js';
import { openWindow, soon } from './window.js';

test('wind and combinations are generated and edited, and a run gives γz', async () => {
  const model = newBuilding({ ...DEFAULT_FORM, spansX: [5], spansY: [5] }, 'en');
  const window = await openWindow({ model: { ...model, analyses: [model.analyses[1]] } });
  const { page } = window;
  await window.step('Loads');
  for (const name of ['Wind', 'Load factors'])
    await page.getByRole('group', { name, exact: true }).getByLabel('Generate').check();
  await window.tree('Combinations');
  await window.type(0, 'factors.G', '1.3');
  await window.fill('γq', '1.5');
  await soon(async () => (await window.column('factors.Q')).slice(0, 2)).toEqual(['1.4', '1.5']);
  await window.cell(0, 'id').click();
  await window.click(/^Delete/);
  await soon(() => window.cell(0, 'factors.G').innerText()).toBe('1.4');

  await window.step('Analyses');
  await window.type(0, 'load', 'U3.W0+e');
  await window.cell(0, 'id').click();
  await window.field('γz and drifts').check();
  await window.runAll(1);
  await window.step('Results');
  await window.sees(/^Fixed supports: 1\.0\d\d$/);
  await window.sees(/uncracked sections/);
  await window.quit();
});

test('picking a member lights its terms in the global matrix', async () => {
  const window = await openWindow({ model: example('3-portal') });
  const { page } = window;
  await window.runAll(1);
  await window.step('Results');
  await window.tab('Working', 'Views');
  await window.click('6. Assembly');
  await page.getByRole('combobox', { name: 'Member' }).selectOption('D-C');
  const matrix = page.getByRole('table', { name: 'K', exact: true });
  await soon(() => matrix.locator('thead .lit').allInnerTexts()).toEqual([
    'C ux',
    'C uz',
    'C ry',
    'D ux',
    'D uz',
    'D ry',
  ]);
  expect(await matrix.locator('td.lit').count()).toBe(36);
  await window.quit();
});
