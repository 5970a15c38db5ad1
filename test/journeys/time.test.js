import { expect, test } from 'vitest';
import { example } from '../support/models.js';
import { expectAccessible, openWindow, soon } from './window.js';

test('clay and days are typed in, and the slider moves the results through the decades', async () => {
  const model = example('6-frame-on-clay');
  const [{ consolidation: _clay, ...layer }] = model.soil.layers;
  const analyses = [{ id: 'life', load: 'G+fill', soil: 'continuum' }];
  const window = await openWindow({ model: { ...model, soil: { surface: 0, layers: [layer] }, analyses } });
  const { page } = window;
  await window.step('Soil');
  await window.tree('Consolidation');
  await window.type(0, 'consolidation.cv', '9.4e-4 cm2/s');
  await window.type(0, 'consolidation.mv', '2.5');
  // 0.848 · 5.25² / (9.4e-8 · 86 400) days.
  await soon(() => window.column('t90')).toEqual(['2878']);

  await window.step('Analyses');
  await window.cell(0, 'id').click();
  await window.fill('Days of results', '30; 50 years');
  await soon(() => window.field('Days of results').inputValue()).toBe('30; 18250');
  await window.runAll(1);
  await window.step('Results');
  await window.sees('Day 18,250 (50 years)');
  await window.sees(/^Exceeds .+ from day/);
  await window.tab('Time', 'Views');
  await window.tab('Time');
  const [primary] = await window.column('primary');
  expect(Number(primary)).toBeGreaterThan(131);
  await expectAccessible(page, 'a run through time');

  await page.getByRole('slider', { name: 'Date shown' }).press('Home');
  await soon(() => window.column('primary')).toEqual(['0.00']);
  await page.getByLabel('Table', { exact: true }).selectOption({ label: 'Worst My of each member' });
  await soon(() => window.column('id')).toEqual(['column', 'beam']);
  await window.quit();
});
