import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeModel } from '../../../core/exchange/model-file.ts';
import { runCli } from '../../support/cli.js';
import { testFolder } from '../../support/folders.js';
import { modelOf, node } from '../../support/models.js';

function run(my, ...args) {
  const folder = testFolder();
  const model = modelOf({
    nodes: [node('A', 0, 0, 0)],
    footings: [{ id: '__proto__', node: 'A', lx: 3, ly: 2, kvFrom: 'cbr' }],
    subgrade: { cbr: 10 },
    loadCases: [{ id: 'G', nodal: [{ node: 'A', fz: -600, my }] }],
    analyses: [{ id: 'run', load: 'G', soil: 'winkler', liftOff: true }],
  });
  writeFileSync(join(folder, 'm.json'), writeModel(model));
  return runCli(folder, [args[0], 'm.json', ...args.slice(1)]);
}

test('springs prints each estimate, or what it needs', () => {
  const [[id, { kv, springs }]] = Object.entries(JSON.parse(run(0, 'springs', '--json').stdout).footings);
  expect([id, kv.cbr.chosen, kv.plate.value]).toEqual(['__proto__', true, null]);
  expect(springs.uz).toBeCloseTo(55_900 * 6);
  expect(run(0, 'springs').stdout).toMatch(/\* CBR +55,900 kN\/m³/);
});

test('solve lists a footing that lifts, and ends with 3 for one that overturns', () => {
  expect(run(600, 'solve').stdout).toMatch(/In contact \(%\) +Peak pressure \(kPa\)\s+__proto__ +50\.0 +400\.0/);
  const { status, stderr } = run(1000, 'solve');
  expect([status, stderr]).toEqual([3, expect.stringMatching(/Footing “__proto__”: the structure overturns/)]);
});
