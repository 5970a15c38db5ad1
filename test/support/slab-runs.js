// Outlines solved, and their results read.
import { expect } from 'vitest';
import { cutsOf } from '../../core/analysis/plates/cuts.ts';
import { fieldValues } from '../../core/analysis/plates/fields.ts';
import { solve } from '../../core/run/solve.ts';
import { meshed } from '../../core/building/mesh/meshed.ts';
import { slabModel } from './slabs.js';

export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const near = (value, expected, share) =>
  expect(Math.abs(value / expected - 1), `${value} against ${expected}`).toBeLessThan(share);
export const closed = (ring) => [...ring, ring[0]];
export const weighed = (result) => sum(result.reactions.map(({ force }) => force[2]));

export function solved(parts, analysis) {
  const drawn = slabModel({ analyses: [{ id: 'a', load: 'G', ...analysis }], ...parts });
  const [result] = solve(drawn, ['a']);
  expect(result.status, result.problems[0]?.message.en).toBe('converged');
  const model = meshed(drawn);
  const field = (name) => fieldValues(model, result, name);
  return { model, result, field, cut: (id) => cutsOf(model, result).find((cut) => cut.id === id) };
}

export const uniform = [{ id: 'G', area: [{ surface: 'L', p: -10 }] }];
export const PINNED = ['ux', 'uy', 'uz'];
