import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Project } from '../../electron/store/project.ts';
import { ROOT } from '../../scripts/checkout.mjs';
import { testFolder } from '../support/folders.js';
import { example } from '../support/models.js';
import { withSlowAnalyses } from './slow-runs.js';
import { openWindow, soon } from './window.js';

function inFile(path, read) {
  const project = new Project(path);
  try {
    return read(project);
  } finally {
    project.close();
  }
}

const footingsIn = (path) => inFile(path, ({ model }) => model.footings);

test('a project of version 0.1.0 says once why, and marks its old runs wherever they show', async () => {
  const home = testFolder();
  const path = join(home, 'old.alicerce');
  copyFileSync(join(ROOT, 'test/fixtures/releases/0.1.0/springs-from-layers.alicerce'), path);
  const window = await openWindow({ home, model: example('3-portal') });
  const { page } = window;
  await window.menu('Open…');
  await window.chooseFile(path);
  await window.sees(/2 runs made by an earlier version.*Steinbrenner/);
  await window.click('Dismiss');
  await window.step('Results');
  await page.getByRole('radio', { name: /^continuum #3/ }).check();
  await window.sees(/An earlier version made this run/);
  await page.reload();
  await window.step('Analyses');
  expect(await page.getByText(/made by an earlier version/).count()).toBe(0);

  await window.runAll(3);
  await window.step('Compare');
  await page.getByRole('checkbox', { name: /^continuum #3.*Steinbrenner.*Older method/ }).check();
  await window.sees('Made by an older method: continuum #3.');
  await window.tab('What differed');
  await page.getByRole('columnheader', { name: 'continuum #3 (older method)' }).waitFor();
  expect(await window.column('value-3')).toContain('Steinbrenner’s sum');

  await window.step('Memo');
  await page.getByLabel('Language of the memo').selectOption({ index: 0 });
  await soon(() => inFile(path, (project) => project.note('memo'))).toEqual({ language: 'pt-BR' });
  await page.reload();
  await window.step('Memo');
  expect(await page.getByLabel('Language of the memo').inputValue()).toBe('pt-BR');

  await window.step('Analyses');
  await window.type(2, 'id', 'soil');
  await window.step('Results');
  await page.getByRole('radio', { name: /^soil #6/ }).waitFor();
  expect(await page.getByText('Older model').count()).toBe(0);
  await window.quit();
});

test('an edit goes to its own tab’s project, and changes only the rows in sight', async () => {
  const model = { ...example('1-four-storeys'), title: 'First' };
  const window = await openWindow({ model });
  const { page, home } = window;
  await window.step('Foundations');
  const second = await page.context().newPage();
  await second.goto(page.url());
  await second.getByRole('button', { name: /^Project menu/ }).click();
  await second.getByRole('button', { name: /^Save as/ }).click();
  expect(await second.getByRole('dialog').getByRole('textbox').inputValue()).toBe('First (2).alicerce');
  await second.keyboard.press('Enter');
  await second
    .getByText(/First \(2\)\.alicerce/)
    .first()
    .waitFor({ state: 'attached' });

  await page.bringToFront();
  await window.type(0, 'lx', '1.9');
  await window.saved();
  const [own, other] = ['First', 'First (2)'].map((name) => join(home, 'projects', `${name}.alicerce`));
  await soon(() => footingsIn(own)[0].lx).toBe(1.9);
  expect(footingsIn(other)).toEqual(model.footings);
  await page.reload();
  await window.step('Foundations');
  await soon(async () => (await window.column('lx'))[0]).toBe('1.9');

  await window.cell(0, 'id').click();
  await window.cell(2, 'id').click({ modifiers: ['Shift'] });
  await page.getByRole('searchbox').fill('S3');
  await soon(() => window.column('id')).toEqual(['S3']);
  await window.cell(0, 'lx').click();
  await window.paste('2\n2.1\n2.2');
  await window.sees('more rows than the filter shows');
  await page.getByRole('searchbox').fill('');
  await window.cell(0, 'id').click();
  await window.cell(2, 'id').click({ modifiers: ['Shift'] });
  await page.getByRole('searchbox').fill('S3');
  await window.click(/^Delete/);
  await soon(() => footingsIn(own).map(({ id }) => id)).toEqual(
    model.footings.flatMap(({ id }) => (id === 'S3' ? [] : id)),
  );
  await window.quit();
});

test('after a reload the progress returns, and an analysis with an error has not stopped the others', async () => {
  const model = withSlowAnalyses(30);
  const analyses = [{ id: 'wrong', load: 'none' }, ...model.analyses];
  const window = await openWindow({ model: { ...model, analyses } });
  await window.click('Run all');
  await window.sees(/^Step \d+/);
  await window.page.reload();
  await window.sees(/^Step \d+/);
  await window.click('Cancel');
  await window.sees('Cancelled.');
  await window.sees('Has an error');
  expect(await window.button('Converged').count()).toBe(1);
  await window.button('Run all').waitFor();
  await window.quit();
});
