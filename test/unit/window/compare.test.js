import { expect, test } from 'vitest';
import { createFormat } from '../../../core/text/format.ts';
import { differences } from '../../../renderer/compare/tables.ts';
import { padModel, RARE, ULTIMATE } from '../../support/verdicts.js';
import { runsOf } from '../memo/support.js';

const analyses = ['R', 'U'].flatMap((load) =>
  ['fixed', 'winkler'].map((soil) => ({ id: `${load} ${soil}`, load, soil })),
);
const runs = runsOf(padModel([ULTIMATE, RARE], {}, { analyses })).map((run, id) => ({ ...run, id }));
const subtracted = (some, reference) =>
  differences(some, reference, 'settlement', createFormat('en'))
    .columns.map(({ title }) => title)
    .filter((title) => title?.startsWith('Difference'));

test('a run is set only against one of its own limit state', () => {
  expect(subtracted(runs, 0)).toEqual(['Difference of R winkler from R fixed', 'Difference of U winkler from U fixed']);
  expect(subtracted(runs, 3)).toEqual(['Difference of R winkler from R fixed', 'Difference of U fixed from U winkler']);
  expect(subtracted([runs[1], runs[3]], 0)).toEqual([]);
});
