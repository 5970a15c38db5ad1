import { expect, test } from 'vitest';
import { withBoreholes } from '../../../core/exchange/spt/merge.ts';
import { emptyModel } from '../../../core/model/schema.ts';
import { profileAt } from '../../../core/soil/profile.ts';

const hole = (id, x, ...blows) => ({
  id,
  x,
  y: 0,
  readings: blows.map((n, at) => ({ depth: at + 1, n, soil: 'sand' })),
});
const ends = (model) => model.boreholes.map(({ x }) => profileAt(model, x, 0).strata.at(-1).bottom);
const imported = (...holes) => withBoreholes(emptyModel('', 'space-frame'), holes, true);

test('a new import continues the ground below each log that did not end in refusal', () => {
  expect(imported(hole('A', 0, 5, 12)).soil.belowLog).toBe('half-space');
  expect(ends(imported(hole('A', 0, 50, 12)))).toEqual([Infinity]);
  expect(ends(imported(hole('A', 0, 5, 50)))).toEqual([3]);
  expect(ends(imported(hole('A', 0, 5, 12), hole('B', 9, 5, 50)))).toEqual([Infinity, 3]);
});

test('the logs that a project already had keep their rock, even when imported again', () => {
  const old = {
    ...emptyModel('', 'space-frame'),
    soil: { surface: 0, source: 'nearest' },
    boreholes: [hole('A', 0, 5)],
  };
  expect(ends(withBoreholes(old, [hole('A', 0, 5, 8), hole('B', 9, 5, 8)], true))).toEqual([3, Infinity]);
});
