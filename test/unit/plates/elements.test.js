import fc from 'fast-check';
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { woodArmer } from '../../../core/analysis/plates/results.ts';
import { PlasticBending } from '../../../core/elements/plate/plastic.ts';
import { Shell } from '../../../core/elements/plate/shell.ts';
import { MomentLaw } from '../../../core/elements/plate/yield.ts';
import { multiply } from '../../../core/linalg/dense.ts';
import { cross } from '../../../core/geometry/vectors.ts';
import { reinforcedSection } from '../../../core/model/moment-curvature.ts';
import { expectAllClose, expectClose } from '../../support/close.js';

const SECTION = { EI: 1000, EA: 5000, nu: 0.25, bedding: 0 };
const TRIANGLE = [
  [0, 0, 0],
  [1.3, 0.2, 0.4],
  [0.4, 0.9, 0.5],
];
const WARPED = [
  [0, 0, 0],
  [1.3, 0.2, 0.004],
  [1.1, 1.2, 0],
  [-0.2, 0.8, 0.003],
];
const CURVE = [
  { moment: 10, curvature: 0.01 },
  { moment: 25, curvature: 0.08 },
  { moment: 27, curvature: 0.3 },
];
const number = (most) => fc.integer({ min: -1e6, max: 1e6 }).map((value) => (value * most) / 1e6);
const SEEDED = { seed: 7, numRuns: 300 };

describe.each(['T3AF', 'T3AE'])('%s', (element) => {
  test.each([
    ['a triangle', TRIANGLE, ['triangle', 'triangle', 'triangle']],
    ['a triangle alone', TRIANGLE, ['nothing', 'nothing', 'nothing']],
    ['a warped quadrilateral', WARPED, ['nothing', 'triangle', 'nothing', 'quadrilateral']],
  ])('%s has exactly the six rigid-body modes', (_, corners, beyond) => {
    const { stiffness } = new Shell(corners, beyond, { ...SECTION, element });
    const size = 6 * corners.length;
    const matrix = Matrix.from1DArray(size, size, stiffness);
    const values = new EigenvalueDecomposition(matrix, { assumeSymmetric: true }).realEigenvalues;
    expect(values.filter((value) => Math.abs(value) < 1e-8)).toHaveLength(6);
    expect(values.filter((value) => value > 1)).toHaveLength(size - 6);
    const turn = [0.3, -0.5, 0.7];
    const moved = Float64Array.from(corners.flatMap((corner) => [...cross(turn, corner), ...turn]));
    expect(Math.max(...multiply(stiffness, moved).map(Math.abs))).toBeLessThan(1e-9);
  });

  test.each(['von-mises', 'tresca'])('the %s tangent is the derivative of the forces', (surface) => {
    const shell = new Shell(WARPED, [], { ...SECTION, element });
    const plastic = new PlasticBending(shell, new MomentLaw(CURVE, SECTION.nu, surface));
    const forcesAt = (moved, tangent) => {
      const forces = multiply(shell.stiffness, moved);
      plastic.correct(moved, forces, tangent);
      return forces;
    };
    const wave = (rate, size) => Float64Array.from({ length: 24 }, (_, i) => size * Math.sin(rate * (i + 1) ** 2));

    plastic.commit(wave(1, 0.004));
    const [moved, step, tangent] = [wave(2, 0.015), wave(3, 1e-9), shell.stiffness.slice()];
    forcesAt(moved, tangent);
    const [ahead, behind] = [1, -1].map((sign) => forcesAt(moved.map((value, i) => value + sign * step[i])));
    expectAllClose(
      multiply(tangent, step),
      ahead.map((value, i) => (value - behind[i]) / 2),
      1e-5,
    );
  });
});

test.each(['von-mises', 'tresca'])('the return to the %s surface finds its nearest point in energy', (surface) => {
  const law = new MomentLaw(CURVE, 0.2, surface);
  const check = (p, signed, plastic, angle) => {
    const r = Math.abs(signed);
    const back = law.returned(p, r, Math.abs(plastic));
    if (!back) return void expect(law.equivalent(p, r)).toBeLessThanOrEqual(law.limit(Math.abs(plastic)));
    const limit = law.limit(Math.abs(plastic) + back.flow);
    expectClose(law.equivalent(back.p, back.r), limit);
    const work = (mean, radius) => (mean * (p - back.p)) / law.kp + (radius * (r - back.r)) / law.kr;
    expectClose(work(back.p, back.r), limit * back.flow, 1e-7);
    const [a, b] = [Math.cos(angle), Math.abs(Math.sin(angle))];
    expect((work(a, b) * limit) / law.equivalent(a, b)).toBeLessThanOrEqual(limit * back.flow + 1e-9);
  };
  fc.assert(fc.property(number(200), number(200), number(0.3), number(Math.PI), check), SEEDED);
});

test('a reinforced section is in balance at yield and at failure', () => {
  const [E, steel] = [3e7, { area: 8e-4, effectiveDepth: 0.17, fc: 3e4, fy: 5e5 }];
  const { ft, yielding, ultimate } = reinforcedSection(0.2, E, steel);
  expectClose(ft, 2896, 1e-3);
  expectClose((E * yielding.curvature * yielding.x ** 2) / 2, 400);
  const cracked = yielding.x ** 3 / 3 + 7 * 8e-4 * (0.17 - yielding.x) ** 2;
  expectClose(yielding.moment, E * cracked * yielding.curvature);
  // 400 kN on a block of 30 MPa is 13.33 mm deep.
  expectClose(ultimate.moment, 400 * (0.17 - 0.04 / 6));
});

test('the Wood-Armer moments cover the normal moment in every direction, and touch it', () => {
  const angles = Array.from({ length: 721 }, (_, step) => (step * Math.PI) / 720);
  const check = (mx, my, mxy) => {
    const { bottomX, bottomY, topX, topY } = woodArmer({ mx, my, mxy });
    for (const [x, y, sign] of [
      [bottomX, bottomY, 1],
      [topX, topY, -1],
    ]) {
      const spare = Math.min(
        ...angles.map(
          (a) => sign * ((x - mx) * Math.cos(a) ** 2 + (y - my) * Math.sin(a) ** 2 - mxy * Math.sin(2 * a)),
        ),
      );
      expect(Math.min(sign * x, sign * y, spare)).toBeGreaterThan(-1e-9);
      if (x || y) expect(spare).toBeLessThan(1e-3);
    }
  };
  fc.assert(fc.property(number(10), number(10), number(10), check), SEEDED);
});
