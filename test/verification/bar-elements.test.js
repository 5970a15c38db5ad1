import fc from 'fast-check';
import { expect, test } from 'vitest';
import { framesOf } from '../../core/analysis/system/frames.ts';
import { BarElement } from '../../core/elements/bar-element.ts';
import { carryForces } from '../../core/elements/bar.ts';
import { CorotationalElement } from '../../core/elements/corotational-element.ts';
import { isLoose } from '../../core/elements/releases.ts';
import { compose, sweep } from '../../core/elements/rotation.ts';
import { cross, plus, tripleAt } from '../../core/geometry/vectors.ts';
import { member, modelOf, node } from '../support/models.js';

const SEEDED = { seed: 4, numRuns: 60 };
const upTo = (size) => fc.integer({ min: -1000, max: 1000 }).map((value) => (size * value) / 1000);
const vector = (size) => fc.tuple(upTo(size), upTo(size), upTo(size));
const turns = fc.subarray(['rx', 'ry', 'rz']);

const bars = fc
  .record({
    to: vector(2).map(([x, y, z]) => [x + 4, y, z]),
    roll: upTo(90),
    theory: fc.constantFrom('timoshenko', 'euler-bernoulli', 'truss'),
    releases: fc.option(fc.record({ start: turns, end: turns }), { nil: undefined, freq: 2 }),
    offsets: fc.option(fc.record({ start: vector(0.4), end: vector(0.4) }), { nil: undefined, freq: 2 }),
  })
  .map(({ to, ...more }) => {
    const nodes = [node('A', 0, 0, 0), node('B', ...to)];
    return { to, bar: framesOf(modelOf({ nodes, members: [member('A', 'B', more)] }))[0] };
  });

const loads = fc.record({ start: vector(20), end: vector(20), force: vector(50) }).map(({ start, end, force }) => ({
  spread: [{ from: 0.2, to: 1, start, end }],
  points: [{ at: 0.7, force }],
}));

function respond(element, displacements, clamped) {
  const [forces, tangent] = [new Float64Array(12), new Float64Array(144)];
  element.respond({ displacements: Float64Array.from(displacements), born: undefined, clamped }, forces, tangent);
  return { forces: forces.map((force, i) => force + (clamped?.[i] ?? 0)), tangent };
}

const largest = (values) => Math.max(...Array.from(values, Math.abs));
const rigidly = (to, shift, rotation) => [...shift, ...rotation, ...plus(shift, sweep(rotation, to)), ...rotation];

test('the tangent of a bar under large displacements is the derivative of its forces', () => {
  const states = fc.tuple(bars, vector(3), vector(1.5), fc.array(upTo(0.1), { minLength: 12, maxLength: 12 }), loads);
  fc.assert(
    fc.property(states, ([{ bar, to }, shift, rotation, strain, onBar]) => {
      const element = new CorotationalElement(bar, []);
      const clamped = element.matrices.clamp(onBar);
      const dead = carryForces(bar.arms, clamped.slice(), -1);
      const state = rigidly(to, shift, rotation).map((value, i) => value + strain[i]);
      const { forces, tangent } = respond(element, state, clamped);
      for (let j = 0; j < 12; j++) {
        const at = j - (j % 3);
        const [ahead, behind] = [1e-6, -1e-6].map((step) => {
          const change = [0, 1, 2].map((axis) => (axis === j % 3 ? step : 0));
          const triple = (j % 6 < 3 ? plus : compose)(tripleAt(state, at), change);
          return respond(element, state.toSpliced(at, 3, ...triple), clamped).forces;
        });
        // Spins do not commute, which adds −½·[m]× at a node that carries a moment m. It vanishes at equilibrium.
        const skew =
          j % 6 < 3
            ? [0, 0, 0]
            : cross(
                [0, 1, 2].map((axis) => Number(axis === j % 3) / 2),
                plus(tripleAt(forces, at), tripleAt(dead, at), -1),
              );
        const gaps = ahead.map((force, i) => (force - behind[i]) / 2e-6 - tangent[12 * i + j] - (skew[i - at] ?? 0));
        expect(largest(gaps)).toBeLessThan(1e-7 * largest(tangent));
      }
    }),
    SEEDED,
  );
});

test('a finite rigid-body motion gives no force, and a small one none in first or second order', () => {
  fc.assert(
    fc.property(bars, vector(5), vector(4), ({ bar, to }, shift, rotation) => {
      const noise = 1e-13 * bar.EA;
      expect(largest(respond(new CorotationalElement(bar, []), rigidly(to, shift, rotation)).forces)).toBeLessThan(
        noise,
      );
      const small = [...shift, ...rotation, ...plus(shift, cross(rotation, to)), ...rotation];
      for (const order of [0, 1])
        expect(largest(respond(new BarElement(bar, [], order), small).forces)).toBeLessThan(100 * noise);
    }),
    SEEDED,
  );
});

test('at rest the tangent is the same in every order, and in first order it gives the forces', () => {
  fc.assert(
    fc.property(bars, fc.array(upTo(0.01), { minLength: 12, maxLength: 12 }), ({ bar }, state) => {
      const { forces, tangent } = respond(new BarElement(bar, []), state);
      const scale = 1e-11 * largest(tangent);
      const product = forces.map((force, i) =>
        state.reduce((sum, value, j) => sum + tangent[12 * i + j] * value, -force),
      );
      expect(largest(product)).toBeLessThan(scale);
      for (const element of [new BarElement(bar, [], 1), new CorotationalElement(bar, [])]) {
        const resting = respond(element, new Array(12).fill(0)).tangent;
        expect(largest(resting.map((entry, i) => entry - tangent[i]))).toBeLessThan(scale);
      }
    }),
    SEEDED,
  );
});

test('a released end of a loaded bar passes no moment', () => {
  fc.assert(
    fc.property(bars, loads, fc.array(upTo(0.01), { minLength: 12, maxLength: 12 }), ({ bar }, onBar, state) => {
      for (const element of [new BarElement(bar, []), new BarElement(bar, [], 1)]) {
        const forces = new Float64Array(12);
        element.endForces({ displacements: Float64Array.from(state), clamped: element.matrices.clamp(onBar) }, forces);
        expect(largest([0, ...bar.released.map((direction) => forces[direction])])).toBeLessThan(
          1e-12 * largest(forces) + 1e-12,
        );
      }
    }),
    SEEDED,
  );
});

test('releases are loose when they let a bar slide or swing', () => {
  expect(
    [
      [0, 6],
      [2, 8],
      [2, 4, 10],
      [1, 5, 11],
    ].map(isLoose),
  ).toEqual([true, true, true, true]);
  expect(
    [
      [3, 9],
      [4, 10],
      [2, 10],
      [0, 4, 5, 10, 11],
    ].map(isLoose),
  ).toEqual([false, false, false, false]);
});
