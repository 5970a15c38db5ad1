import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeModel } from '../../../core/exchange/model-file.ts';
import { cantilever, pdfText, startServices } from '../../support/back-end.js';
import { runCli } from '../../support/cli.js';
import { testFolder } from '../../support/folders.js';

function addCase(folder, name, model, ...checks) {
  writeFileSync(join(folder, `${name}.model.json`), writeModel(model));
  writeFileSync(join(folder, `${name}.expect.json`), JSON.stringify({ source: 'Statics', checks }));
}
const reaction = (force, value) => ({ path: ['run', 'reactions', 'A', force], value, within: 1e-6 });

test('the manual gives a case’s source and its expected and computed values, in the language asked for', async () => {
  const folder = testFolder();
  const { status, stdout } = runCli(folder, ['verify', '--only', 'frames/three-hinged-frame', '--lang', 'pt-BR']);
  expect([status, stdout]).toEqual([0, expect.stringContaining('Casos que conferem: 1 de 1.')]);
  const manual = await pdfText(readFileSync(join(folder, 'alicerce-verificacao.pdf')));
  expect(manual).toContain('Fonte Estática: H = wL²/8h');
  expect(manual).toMatch(/run › reactions › A › fx kN (\S+) \1 \S+ 0 confere/);
});

test('a wrong value, a missing result and a mechanism each fail, in the status and in the manual', async () => {
  const folder = testFolder();
  addCase(folder, 'good', cantilever(), reaction('fz', 10));
  addCase(folder, 'loose', cantilever(10, { supports: [{ node: 'A', fixed: ['uz'] }] }), reaction('fz', 10));
  addCase(folder, 'missing', cantilever(), reaction('fw', 0));
  addCase(folder, 'wrong', cantilever(), reaction('fz', 10), reaction('my', -20.00001));
  const { status, stdout } = runCli(folder, ['verify', '.', '-o', 'own.pdf', '--json']);
  expect(status).toBe(1);
  expect(JSON.parse(stdout).cases.map(({ passed }) => passed)).toEqual([true, false, false, false]);
  const manual = await pdfText(readFileSync(join(folder, 'own.pdf')));
  expect(manual).toContain('Cases that FAIL: 3 of 4');
  expect(manual).toContain('my kN·m −20.00001 −20 1.0e−6 1,000 FAILS');
  expect(manual).toContain('No results');
});

test('no cases, or a case with no checks, is bad input and never a pass', () => {
  const folder = testFolder();
  expect(runCli(folder, ['verify', '.']).status).toBe(2);
  addCase(folder, 'empty', cantilever());
  expect(runCli(folder, ['verify', '.'])).toMatchObject({ status: 2, stderr: expect.stringContaining('empty.expect') });
});

test('the window’s verification needs no project, and a cancelled one writes nothing', async () => {
  const { ask, home, events } = startServices();
  const path = join(home, 'manual.pdf');
  const running = ask('verify.run', { path, language: 'en' });
  await expect.poll(() => events[0], { timeout: 60_000, interval: 10 }).toMatchObject({ type: 'verifying', done: 0 });
  await ask('runs.cancel');
  expect([await running, existsSync(path)]).toEqual([null, false]);
});
