import { expect, test } from 'vitest';
import { LASTING, padModel, RARE } from '../support/verdicts.js';
import { openWindow, soon } from './window.js';

test('a factored run has no verdict until its kind is stated, and a service one counts its combinations', async () => {
  const model = padModel([{ id: 'raised', factors: { G: 1.4, Q: 1.4 } }, RARE, LASTING]);
  const window = await openWindow({ model: { ...model, analyses: model.analyses.slice(0, 2) } });
  const { page } = window;
  const verdicts = () => page.locator('.right .check .badge').allInnerTexts();
  const show = (name) => page.locator('.left').getByText(name, { exact: true }).last().click();
  await window.runAll(2);
  await window.step('Results');
  await window.sees('For R alone. Service combinations run: 1 of 2.');
  expect(await verdicts()).toHaveLength(3);
  await show('raised');
  await window.sees(/^Taken as ultimate/);
  await window.sees('350.0 kPa');
  expect(await verdicts()).toEqual([]);

  await window.step('Loads');
  await window.tree('Combinations');
  expect(await window.cell(0, 'limitState').innerText()).toBe('Ultimate');
  await window.type(0, 'limitState', 'Characteristic');
  await window.step('Analyses');
  await window.runAll(2);
  await window.step('Results');
  await page.locator('.left').getByText('raised', { exact: true }).first().click();
  await soon(async () => (await verdicts()).filter((words) => words.includes('Over limit'))).toHaveLength(2);
  await window.quit();
});
