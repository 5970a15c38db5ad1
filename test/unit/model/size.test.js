import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseModel } from '../../../core/exchange/model-file.ts';
import { cantilever } from '../../support/back-end.js';
import { runCli } from '../../support/cli.js';
import { testFolder } from '../../support/folders.js';

const many = (length, make) => Array.from({ length }, (_, place) => make(place));
const reading = (parts) => () => parseModel({ ...cantilever(), ...parts });

/** So many beams each way, every one crossing all those of the other. */
function lattice(count, repeat) {
  const beam = (id, start, end) => ({ id, start, end, b: 0.1, h: 0.3 });
  const beams = many(count, (n) => [
    beam(`X${n}`, { x: -1, y: n }, { x: count, y: n }),
    beam(`Y${n}`, { x: n, y: -1 }, { x: n, y: count }),
  ]);
  return { building: { base: 0, concrete: 'C30', storeys: [{ id: 'S', height: 3, repeat }], beams: beams.flat() } };
}

test('a list may reach its limit, and is refused by name past it', () => {
  const footings = (count) => ({ footings: many(count, (n) => ({ id: `F${n}`, node: 'A', lx: 1, ly: 1 })) });
  expect(reading(footings(2000))().footings).toHaveLength(2000);
  expect(reading(footings(2001))).toThrow('limit of 2,000 items in “footings”');
});

test.each([
  ['250,000 items in “nodes”', () => ({ nodes: Array(250_001).fill(0) })],
  ['500,000 items in “loadCases › 0 › nodal”', () => ({ loadCases: [{ nodal: Array(500_001).fill(0) }] })],
  ['3,000,000 objects and lists', () => ({ stages: Array(2000).fill(Array(2000).fill({})) })],
  ['32 levels of nesting', () => ({ soil: many(100_000, () => 0).reduce((inner) => [inner], []) })],
  ['30,000 columns, beams and beam crossings on a floor', () => lattice(1000, 1)],
  ['500,000 columns, beams and beam crossings in the building', () => lattice(60, 200)],
])('a model past %s is refused before it is built', (limit, parts) => {
  expect(reading(parts())).toThrow(limit);
});

test('a number so large that it would overflow is refused, naming its item', () => {
  expect(reading({ nodes: [{ id: 'far', x: 0, y: -1e300, z: 0 }] })).toThrow(/“far”.*y = -1e\+300 is beyond/);
});

test.each(['solve', 'boreholes'])('%s refuses a file past 100 MB without reading it', (command) => {
  const folder = testFolder();
  writeFileSync(join(folder, 'big'), '{');
  truncateSync(join(folder, 'big'), 100e6 + 1);
  expect(runCli(folder, [command, 'big'])).toMatchObject({ status: 2, stderr: expect.stringContaining('100 MB') });
});
