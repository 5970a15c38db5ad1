import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { runCli } from '../../support/cli.js';

const folder = mkdtempSync(join(tmpdir(), 'alicerce-logs-'));
afterAll(() => rmSync(folder, { recursive: true }));

function run(content, ...options) {
  writeFileSync(join(folder, 'log.csv'), content);
  return runCli(folder, ['boreholes', 'log.csv', ...options]);
}

const LOG = 'Furo;Prof.;N;Solo\nA;1,5;3;areia\nA;2,5;?;';

test('prints what it read, and reports the rest on standard error', () => {
  const { status, stdout, stderr } = run(LOG, '--json');
  expect(JSON.parse(stdout)).toMatchObject({ boreholes: [{ id: 'A', readings: [{ depth: 1.5, n: 3 }] }] });
  expect([status, stderr]).toEqual([0, expect.stringContaining('Line 3')]);
  expect(run(LOG, '--lang', 'pt-BR').stdout).toMatch(/Areia +1,50 +3/);
});

test('exits with 2 when nothing can be read', () => {
  expect(run('Prof.;N\n1;?', '--json')).toMatchObject({ status: 2, stdout: '' });
});
