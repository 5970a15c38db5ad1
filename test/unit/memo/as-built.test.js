import { expect, test } from 'vitest';
import { member, modelOf, node } from '../../support/models.js';
import { printed, rowOf, runsOf, squeezed } from './support.js';

test('the memo places a turned combined footing, lists its columns, and works its pressures in its own axes', async () => {
  // Two free columns, 2.5 m apart on a line at the angle of a 3-4-5 triangle, so that statics gives every force.
  const feet = [node('A', 0, 0, 0), node('B', 2, 1.5, 0)];
  const model = modelOf({
    nodes: feet.flatMap((foot) => [foot, { ...foot, id: `${foot.id}1`, z: 3 }]),
    members: feet.map(({ id }) => member(id, `${id}1`)),
    footings: [
      { id: 'S1', node: 'A', lx: 5, ly: 2, kv: 20_000, angle: Math.atan2(3, 4), offset: [1, 0.75], carries: ['B'] },
    ],
    loadCases: [
      {
        id: 'G',
        nodal: [
          { node: 'A1', fz: -400 },
          { node: 'B1', fz: -600, fx: 8, fy: 6 },
        ],
      },
    ],
    analyses: [{ id: 'run', load: 'G', soil: 'winkler' }],
  });
  const { text } = await printed(runsOf(model));
  expect(text).toMatch(/Position of the turned.* S1 A 36\.87 1 0\.75 1 0\.75 B /);
  expect(rowOf(text, 'Forces at the foot of each column', 'S1/A', 6)).toEqual([0, 0, 400, 0, 0, 0]);
  expect(rowOf(text, 'Forces at the foot of each column', 'S1/B', 6)).toEqual([-8, -6, 600, 18, -24, 0]);
  // 200 kN × 1.25 m and 10 kN × 3 m, both about the short axis.
  expect(rowOf(text, 'in each foundation’s own axes', 'S1', 6)).toEqual([1000, -10, 0, 0, -280, 0]);
  // 1000 / 10 ± 6 × 280 / (2 × 5²)
  expect(squeezed(text)).toMatch(/=168\.00kN·m.*=[-−]224\.00kN·m.*=[-−]280\.00kN·m.*\(100\.0±0\.0±33\.6\)/);
});
