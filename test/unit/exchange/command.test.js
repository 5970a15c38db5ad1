import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { writeModel } from '../../../core/exchange/model-file.ts';
import { runCli } from '../../support/cli.js';
import { emptyBuilding } from '../../support/plans.js';
import { sample } from './support.js';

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

test('names a word that it did not understand, and a column that it did not use', () => {
  const { stderr } = run('Furo;Prof.;N;Solo;Torque\nA;1;3;areia micácea;7', '--json');
  expect(stderr).toMatch(/Warning: .*takes no account of “micácea”.*\nNot used: .*“Torque”/);
});

test('plan lists columns with their doubts, and lists a revision before it applies it', () => {
  for (const name of ['plan.dxf', 'plan-revised.dxf', 'dxf-cm-declared-inches.dxf'])
    writeFileSync(join(folder, name), sample(name));
  writeFileSync(join(folder, 'empty.json'), writeModel(emptyBuilding()));
  const plan = (...words) => runCli(folder, ['plan', ...words]);
  const doubted = plan('dxf-cm-declared-inches.dxf', '--unit', 'in', '--json');
  expect([JSON.parse(doubted.stdout).columns[0].b, doubted.stderr]).toEqual([
    0.508,
    expect.stringContaining('declares in'),
  ]);
  expect(plan('plan.dxf', '--layer', 'X')).toMatchObject({ status: 2, stderr: expect.stringContaining('PILARES') });

  expect(plan('plan.dxf', '--into', 'empty.json', '-o', 'first.json').status).toBe(0);
  runCli(folder, ['import', 'first.json', '-o', 'p.alicerce']);
  expect(plan('plan-revised.dxf', '--into', 'p.alicerce').stdout).toMatch(
    /P2 +Section +60 × 20 cm → 80 × 20 cm\n +P6 +Moved/,
  );
  expect(JSON.parse(plan('plan-revised.dxf', '--into', 'p.alicerce', '--apply', '--json').stdout).changes).toHaveLength(
    2,
  );
  runCli(folder, ['export', 'p.alicerce', '-o', 'last.json']);
  const { columns } = JSON.parse(readFileSync(join(folder, 'last.json'), 'utf8')).building;
  expect([columns.length, columns.find(({ id }) => id === 'P2').bx]).toEqual([9, 0.8]);
});
