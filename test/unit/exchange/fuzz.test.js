import fc from 'fast-check';
import { expect, test } from 'vitest';
import { columnsFrom } from '../../../core/exchange/dxf/columns.ts';
import { readDrawing } from '../../../core/exchange/dxf/drawing.ts';
import { readSheets } from '../../../core/exchange/sheets/read.ts';
import { toXlsx } from '../../../core/exchange/sheets/write.ts';
import { readLog } from '../../../core/exchange/spt/log.ts';
import { InputError } from '../../../core/text/problem.ts';
import { dxf, fixture, sample } from './support.js';

const PIECES = [
  '',
  '"',
  ';',
  ',',
  '\t',
  '\n',
  '0',
  '-1',
  '/',
  '1e999',
  'P',
  ':',
  '__proto__',
  'Furo:',
  '\n0\nENDSEC\n',
  '\n0\nEOF\n',
];

/** The file with a few stretches replaced. */
function damaged(bytes) {
  const insertion = fc.oneof(
    fc.constantFrom(...PIECES).map((piece) => Buffer.from(piece)),
    fc.uint8Array({ maxLength: 4 }),
  );
  return fc
    .array(fc.tuple(fc.nat(bytes.length), fc.nat(6), insertion), { maxLength: 5 })
    .map((edits) =>
      edits.reduce(
        (file, [at, length, piece]) => Buffer.concat([file.subarray(0, at), piece, file.subarray(at + length)]),
        bytes,
      ),
    );
}

async function fuzz(samples, read) {
  let accepted = 0;
  const property = fc.asyncProperty(fc.oneof(fc.uint8Array(), ...samples.map(damaged)), async (bytes) => {
    try {
      await read(bytes);
      accepted++;
    } catch (cause) {
      if (!(cause instanceof InputError)) throw cause;
    }
  });
  await fc.assert(property, { seed: 6484, numRuns: 1500 });
  expect(accepted).toBeGreaterThan(100);
}

test('a damaged log gives sound readings or an InputError', async () => {
  const workbook = await toXlsx([{ name: 'A', header: ['Prof.', 'N'], rows: [[1, '20/15']] }]);
  await fuzz(
    [...['cascavel.csv', 'cascavel-excel.csv', 'two-holes.ags'].map(fixture), sample('older.ags'), workbook],
    async (bytes) => {
      const values = readLog(await readSheets(bytes)).boreholes.flatMap(({ readings }) =>
        readings.flatMap(({ depth, n }) => [depth, n]),
      );
      expect(values.filter((value) => !(value >= 0 && value <= 400))).toEqual([]);
    },
  );
});

test('a damaged drawing gives finite geometry or an InputError', async () => {
  const blocks = '0 BLOCK 2 A 10 0 20 0 0 CIRCLE 10 0 20 0 40 1 0 INSERT 2 A 0 ENDBLK';
  const entities = `0 INSERT 2 A 41 2 50 30 0 LWPOLYLINE 90 3 70 1 10 0 20 0 42 0.5 10 2 20 0 10 2 20 2
    0 POLYLINE 0 VERTEX 10 0 20 0 0 VERTEX 10 1 20 1 0 SEQEND 0 TEXT 10 0 20 0 1 P1 0 ARC 40 1 50 0 51 90
    0 HATCH 91 2 92 1 93 2 72 1 10 0 20 0 11 2 21 0 72 2 10 1 20 0 40 1 50 0 51 180 73 1 97 0 92 2 93 2 10 5 20 0 42 1 10 6 20 0 42 1 97 0
    0 LWPOLYLINE 43 0.2 10 8 20 0 10 8 20 1`;
  await fuzz([dxf(entities, { blocks, units: 6 })], (bytes) => {
    const drawing = readDrawing(bytes);
    expect(JSON.stringify([drawing.extent, drawing.texts, columnsFrom(drawing, '0', 1).columns])).not.toContain('null');
  });
});
