import { expect, test } from 'vitest';
import { renameItem } from '../../core/model/edits.ts';
import { example } from '../support/models.js';
import { withSlowAnalyses } from './slow-runs.js';
import { openWindow, soon } from './window.js';

test('a diverging run shows its cause and no results; an edit marks runs as older', async () => {
  const model = example('1-four-storeys');
  const window = await openWindow({ model: { ...model, analyses: model.analyses.slice(2, 4) } });
  const { page } = window;
  await window.step('Analyses');
  await window.cell(1, 'id').click();
  await window.field('Relaxation').selectOption({ label: 'Fixed factor' });
  await window.runAll(1);
  await window.click('Diverged');
  await window.sees('This run has no results.');
  expect(await page.getByRole('tab').allInnerTexts()).toEqual(['Steps']);
  expect(await page.getByText('Checks').count()).toBe(0);
  await window.step('Compare');
  await soon(async () => new Set(await window.column('value-2'))).toEqual(new Set(['–']));

  await window.step('Foundations');
  await window.type(0, 'lx', '2');
  await window.step('Results');
  await window.sees('The model has changed since this run.');
  await window.click('Undo');
  await soon(() => page.getByText('Older model').count()).toBe(0);
  await window.click('Redo');
  await page.getByRole('radio', { name: /^direct/ }).check();
  await page.getByRole('heading', { name: 'direct' }).waitFor();
  await window.click('Run again');
  await window.button('Converged').waitFor();

  await window.step('Compare');
  await page.getByRole('checkbox', { name: /^direct.*Older model/ }).check();
  await window.tab('What differed');
  expect([await window.column('value-1'), await window.column('value-3')].map(String)).toEqual([
    expect.stringMatching(/^2\.3/),
    expect.stringMatching(/^2( |$)/),
  ]);

  await window.click('Delete older-model runs');
  await window.button('Cancel', window.dialog).click();
  expect(await page.getByRole('checkbox').count()).toBe(3);
  await window.click('Delete older-model runs');
  await window.button('Delete', window.dialog).click();
  await soon(() => page.getByRole('checkbox').count()).toBe(1);
  await window.quit();
});

test('a long run draws its steps as they come, and a cancel keeps the runs that ended', async () => {
  const window = await openWindow({ model: withSlowAnalyses(6) });
  await window.step('Analyses');
  await window.click('Run all');
  await window.sees(/^Step \d+/);
  await window.page.getByRole('figure', { name: 'Residual at each step' }).waitFor();
  await window.click('Cancel');
  await window.sees('Cancelled.');
  expect(await window.button('Converged').count()).toBe(1);
  expect(await window.page.getByText('Not run').count()).toBeGreaterThan(0);
  await window.click('Run quick');
  await window.step('Results');
  await soon(() => window.page.getByRole('radio', { name: /^quick/ }).count()).toBe(2);
  await window.quit();
});

test('names that look like markup stay text on every screen', async () => {
  const markup = '<img src=x><b>"&amp;';
  let model = { ...example('1-four-storeys'), title: markup };
  for (const [list, from, to] of [
    ['footings', 'S1', markup],
    ['footings', 'S2', '__proto__'],
    ['footings', 'S3', ''],
    ['nodes', 'P1.0', markup],
    ['members', 'P1.0-P1.1', markup],
    ['boreholes', 'SP-01', markup],
    ['loadCases', 'G', '__proto__'],
    ['analyses', 'aoki', markup],
  ]) {
    model = renameItem(model, list, from, to);
  }
  const window = await openWindow({ model });
  await window.tree(/^Combinations/);
  await window.click('Add');
  await window.fill('__proto__', '1.4');
  expect(await window.column('factors.__proto__')).toEqual(['1.4']);
  await window.runAll(5);
  for (const step of ['Structure', 'Soil', 'Foundations', 'Analyses', 'Compare', 'Memo', 'Results']) {
    await window.step(step);
    await window.page.getByRole('main').getByText(markup).first().waitFor({ state: 'attached' });
    expect(await window.page.locator('main img').count(), step).toBe(0);
  }
  await soon(async () => (await window.column('id')).slice(0, 3)).toEqual([markup, '__proto__', '']);
  await window.page.locator('figure [data-id="__proto__"]').last().click();
  expect(await window.page.getByRole('row', { selected: true }).innerText()).toContain('__proto__');
  await window.quit();
});
