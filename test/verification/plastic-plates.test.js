import { describe, expect, test } from 'vitest';
import { checkModel } from '../../core/run/check.ts';
import { expectAllClose, expectClose } from '../support/close.js';
import { runsOf } from '../support/models.js';
import { mcNeice, plateGrid, quarter } from '../support/plates.js';

const solved = (options) => runsOf(plateGrid(options)).run;
const branches = [
  { moment: 25, curvature: 0.04 },
  { moment: 27, curvature: 0.15 },
];
const TRILINEAR = { momentCurvature: { yieldMoment: 10, branches } };
const PERFECT = { momentCurvature: { yieldMoment: 20 } };

describe.each(['von-mises', 'tresca'])('%s', (yieldSurface) => {
  test.each([
    [8, 8 / 2500, 'elastic'],
    [20, 0.004 + (10 / 15) * 0.036, 'cracked'],
    [26, 0.095, 'yielded'],
  ])('a strip under %i kN·m/m lies on its curve', (moment, curvature, state) => {
    const run = solved({
      nx: 2,
      ny: 1,
      a: 0.5,
      plate: TRILINEAR,
      cut: (i) => i === 1,
      fixed: (i, j) => (i ? [] : j ? ['ry'] : ['uz', 'rx', 'ry']),
      // Tresca's strip lies on a corner of the surface, which the least moment across it leaves.
      nodal: (i, j) => ({ my: i === 2 ? -moment / 4 : 0, mx: (j ? 1 : -1) * (i % 2 ? 2 : 1) * moment * 1e-8 }),
      analysis: { plasticity: true, yieldSurface },
    });
    expectClose(-run.displacements['2/0'].ry / 0.5, curvature, 1e-4);
    expectClose(run.plateMoments['1/0'].mx, moment, 1e-4);
    expect(new Set(Object.values(run.plateStates))).toEqual(new Set([state]));
  });

  test('a plate in pure twist collapses at its yield moment in shear', () => {
    const run = solved({
      nx: 2,
      a: 1,
      plate: PERFECT,
      fixed: (i, j) => (i % 2 || j % 2 || i + j === 4 ? [] : ['uz']),
      nodal: (i, j) => i + j === 4 && { fz: -2 },
      analysis: { plasticity: true, yieldSurface, limitLoad: true },
    });
    expectClose(run.limitFactor, 20 / (yieldSurface === 'tresca' ? 2 : Math.sqrt(3)), 3e-3);
  });
});

// The usual values, credited to Hopkins and Prager and to Hopkins and Wang; unchecked against those papers.
test.each([
  ['tresca', 6],
  ['von-mises', 6.52],
])('a simply supported %s circle collapses at %d M/R²', (yieldSurface, factor) => {
  const run = solved({
    nx: 6,
    a: 1,
    plate: PERFECT,
    p: -100,
    place: (x, y) => [x * Math.sqrt(1 - (y * y) / 2), y * Math.sqrt(1 - (x * x) / 2), 0],
    fixed: (i, j) => [...quarter(6, 'free')(i, j), ...(i === 6 || j === 6 ? ['uz'] : [])],
    analysis: { plasticity: true, yieldSurface, limitLoad: true },
  });
  expectClose(5 * run.limitFactor, factor, 0.02);
});

test('a clamped strip collapses at 16·M/L², from above and in proportion to the mesh size, with a warning', () => {
  const [coarse, fine] = [8, 16].map((nx) =>
    solved({
      nx,
      ny: 1,
      a: 2,
      b: 2 / nx,
      p: -10,
      plate: PERFECT,
      fixed: (i) => (i === nx ? ['uz', 'rx', 'ry'] : i ? ['rx'] : ['rx', 'ry']),
      analysis: { plasticity: true, yieldSurface: 'tresca', limitLoad: true },
    }),
  );
  expectClose(8 * (2 * fine.limitFactor - coarse.limitFactor), 16, 5e-3);
  expect(fine.messages.map(({ code }) => code)).toContain('upper-bound');
});

describe('a cracked square', () => {
  const square = (p, analysis) =>
    solved({
      nx: 3,
      a: 2,
      p,
      plate: TRILINEAR,
      fixed: quarter(3, 'simple'),
      analysis: { plasticity: true, ...analysis },
    });
  const deflections = (run) => Object.values(run.displacements).map(({ uz }) => uz);

  test('is the elastic one until it cracks', () => {
    const [plastic, elastic] = [square(-5), square(-5, { plasticity: false })];
    expectAllClose(deflections(plastic), deflections(elastic));
    expectClose(plastic.plateMoments['0/0'].mx, elastic.plateMoments['0/0'].mx);
  });

  test('is the same by initial stresses as by the consistent tangent', () => {
    expectAllClose(deflections(square(-22, { newton: 'initial' })), deflections(square(-22)), 1e-4);
  });

  test.each(['load', 'arc-length'])('has the same limit load by initial stresses, under %s control', (control) => {
    const [initial, full] = ['initial', 'full'].map((newton) => square(-10, { newton, control, limitLoad: true }));
    expectClose(initial.limitFactor, full.limitFactor, 3e-3);
  });

  test('warns of a plate that has no curve', () => {
    const model = plateGrid({
      nx: 2,
      a: 2,
      plate: TRILINEAR,
      fixed: quarter(2, 'simple'),
      analysis: { plasticity: true },
    });
    const plates = model.plates.with(3, { ...model.plates[3], momentCurvature: undefined });
    expect(checkModel({ ...model, plates }).map(({ message }) => message.en)).toEqual([
      expect.stringContaining('1 of 4, such as “L1/1”'),
    ]);
  });

  test('gives no result beyond collapse', () => {
    const run = square(-60);
    expect(run.status).toBe('unstable');
    expect(run.messages[0].code).toBe('collapse');
    expect(run.displacements).toBeUndefined();
  });
});

// Measured 76.2 mm from the centre. The OpenCS project read the values off a plot in a DIANA report.
test.each([
  [4.7, 0.75],
  [7.54, 2],
  [10.83, 5],
])('McNeice’s slab under %d kN deflects more than the measured %d mm, by under 40 per cent', (load, measured) => {
  const ratio = (-1000 * runsOf(mcNeice(load, 6)).run.displacements['1/0'].uz) / measured;
  expect(ratio).toBeGreaterThan(1);
  expect(ratio).toBeLessThan(1.4);
});
