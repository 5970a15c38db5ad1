import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeModel } from '../../../core/exchange/model-file.ts';
import { runCli } from '../../support/cli.js';
import { expectClose } from '../../support/close.js';
import { testFolder } from '../../support/folders.js';
import { degrees, frameOnClay, surveyed, truthOf } from '../../support/monitoring.js';
import { printed, runsOf, squeezed } from '../memo/support.js';

const { readings, ultimate } = truthOf(frameOnClay({ mv: 6e-4, cv: 0.015 }), [91, 152, 366, 731, 1096]);
const guess = (more) => frameOnClay({ mv: 3e-4, cv: 0.03 }, { analysis: { fit: ['cv', 'mv'] }, ...more });
const curve = [0.25, 0.5, 1, 2, 4, 8, 15, 30, 60, 120, 240, 480, 960, 1440].map((minutes) => {
  const [primary, secondary] = degrees(0.03, 0.01, 4, minutes / 1440);
  return { time: minutes / 1440, settlement: 8e-4 * primary + 1e-4 * secondary };
});

test('levelling names an ambiguous date, takes the answer, and solve fits the readings', () => {
  const folder = testFolder();
  const rows = surveyed(readings, 0, 1).map(({ foundation, day, settlement }) => {
    const date = new Date(Date.UTC(2024, 0, 1 + day)).toLocaleDateString('pt-BR', { timeZone: 'UTC' });
    return [foundation, date, (1000 * settlement).toFixed(2).replace('.', ',')].join(';');
  });
  writeFileSync(join(folder, 'r.csv'), ['Sapata;Data;Recalque (mm)', ...rows].join('\r\n'));
  writeFileSync(join(folder, 'm.json'), writeModel(guess()));
  const command = ['levelling', 'r.csv', '--into', 'm.json', '-o', 'n.json', '--day-zero', '2024-01-01'];
  expect(runCli(folder, command)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/“01\/04\/2024” is ambiguous.*--dates dmy/),
  });
  expect(runCli(folder, [...command, '--dates', 'dmy']).status).toBe(0);
  expect(JSON.parse(readFileSync(join(folder, 'n.json'))).monitoring.readings).toHaveLength(15);
  const { stdout } = runCli(folder, ['solve', 'n.json']);
  expect(stdout).toMatch(/Layer 2 +cv \(m²\/d\) +0\.03 +0\.015 /);
  expectClose(Number(/S2 +[\d.]+ \(.*?\) +([\d.]+) \(/.exec(stdout)[1]), 1000 * ultimate[1], 1e-3);
});

test('curves fits a sheet', () => {
  const folder = testFolder();
  writeFileSync(
    join(folder, 'c.csv'),
    ['t (s),s (mm)', ...curve.map((one) => [86_400 * one.time, 1000 * one.settlement])].join('\n'),
  );
  const { stdout } = runCli(folder, [
    'curves',
    'c.csv',
    '--thickness',
    '2cm',
    '--stress',
    '100',
    '--drainage',
    'double',
    '--json',
  ]);
  const { cv, mv, secondary } = JSON.parse(stdout).curves.curve.consolidation;
  [0.03, 4e-4, 5e-5, 4].forEach((value, place) =>
    expectClose([cv, mv, secondary.mv, secondary.rate][place], value, 3e-3),
  );
});

test('the memo works a curve and states the forecast', async () => {
  const clayCurves = [
    { id: '#1 $', kind: 'oedometer', thickness: 0.02, drainage: 'double', stress: 100, readings: curve },
  ];
  const { text } = await printed(runsOf(guess({ monitoring: { readings: surveyed(readings, 0, 1) }, clayCurves })));
  expectClose(Number(/levelling readings, foundation S2 settles ([\d.]+) mm/.exec(text)[1]), 1000 * ultimate[1], 1e-3);
  for (const worked of ['100kPa×0.02m×(0.4m2/MN×1+0.05', '=4/d', '15−2−3=10']) expect(squeezed(text)).toContain(worked);
});
