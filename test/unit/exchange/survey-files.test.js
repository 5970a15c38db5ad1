// Real AGS files are not ours to distribute. ALICERCE_AGS_DIR names a folder of them; without one there are no such tests.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readSheets } from '../../../core/exchange/sheets/read.ts';
import { readLog } from '../../../core/exchange/spt/log.ts';
import { sample } from './support.js';

const FOLDER = process.env.ALICERCE_AGS_DIR;

/** The ISPT group by plain splitting, which shares nothing with the reader. */
function testsIn(text) {
  const older = text.includes('"**ISPT"');
  const group = text.split(older ? '"**' : '"GROUP","').find((part) => part.startsWith('ISPT"'));
  const lines = group
    .replace(/,\r?\n/g, ',')
    .trim()
    .split(/\r?\n/);
  const [headings, ...rows] = lines.slice(1).map((line) => line.slice(1, -1).split('","'));
  const wanted = ['(HOLE|LOCA)_ID', 'ISPT_TOP', 'ISPT_NVAL'].map((name) =>
    headings.findIndex((one) => one.match(name)),
  );
  return rows
    .filter(([kind]) => (older ? !kind.startsWith('<') : kind === 'DATA'))
    .map((row) => {
      const [id, top, value] = wanted.map((place) => row[place]);
      const [, blows, mm] = /(\d+)(?: BLOWS)?(?: for |\/)(\d+)mm\)?"/.exec(row.join('"')) ?? [];
      const n = value ? Number(value) : /sank/i.test(row.join()) ? 0 : Math.min(50, (300 * blows) / mm);
      return { id, depth: Number(top), n, explained: !value };
    });
}

for (const name of FOLDER ? readdirSync(FOLDER).filter((file) => file.endsWith('.ags')) : []) {
  test(`every test in ${name} is read`, async () => {
    const bytes = readFileSync(join(FOLDER, name));
    const { boreholes, problems } = readLog(await readSheets(bytes));
    const explained = (line) => problems.some((problem) => problem.line === line && problem.code === 'interpreted-n');
    const read = boreholes.flatMap(({ id, readings }) =>
      readings.map(({ depth, n, line }) => ({ id, depth, n, explained: explained(line) })),
    );
    expect(read).toEqual(testsIn(bytes.toString()));
    expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  });
}

test('the plain splitting agrees with the reader on a file of our own', async () => {
  const bytes = sample('ags-seating-refusal.ags').toString().replace('50/100*', '50/100mm');
  const [{ readings }] = readLog(await readSheets(Buffer.from(bytes))).boreholes;
  expect(readings).toMatchObject(testsIn(bytes).map(({ depth, n }) => ({ depth, n })));
});
