import { range } from 'd3';
import { expect, test } from 'vitest';
import { checkModel } from '../../core/run/check.ts';
import { soilStates } from '../../core/analysis/results/soil-yield.ts';
import { parseModel } from '../../core/exchange/model-file.ts';
import { yieldRatio } from '../../core/soil/strength.ts';
import { stressesUnder } from '../../core/soil/stress-tensor.ts';
import { raftGrid, runOn } from '../support/rafts.js';

const patch = (x, y, lx, ly, load) => ({ x, y, lx, ly, load, depth: 0 });

test('a point load gives Boussinesq’s radial, hoop and shear stresses', () => {
  const [r, z, nu] = [3, 4, 0.25];
  const [R, k] = [5, 1 / (2 * Math.PI)];
  const [sx, sy, sz, , , zx] = stressesUnder([patch(0, 0, 0.01, 0.01, 1)], r, 0, z, nu);
  expect(sx).toBeCloseTo(k * ((3 * r * r * z) / R ** 5 - (1 - 2 * nu) / (R * (R + z))), 12);
  expect(sy).toBeCloseTo(-k * (1 - 2 * nu) * (z / R ** 3 - 1 / (R * (R + z))), 12);
  expect(sz).toBeCloseTo((3 * k * z ** 3) / R ** 5, 12);
  expect(zx).toBeCloseTo((3 * k * r * z * z) / R ** 5, 12);
});

test.each([
  [0.4, -0.3],
  [1.5, 1],
  [-2.5, 1.7],
])('a rectangle gives the sum of its point loads at (%s, %s)', (x, y) => {
  const points = range(60).flatMap((i) =>
    range(40).map((j) => patch((i - 29.5) / 20, (j - 19.5) / 20, 0.05, 0.05, 600 / 2400)),
  );
  const summed = stressesUnder(points, x, y, 1, 0.2);
  stressesUnder([patch(0, 0, 3, 2, 600)], x, y, 1, 0.2).forEach((stress, at) =>
    expect(stress).toBeCloseTo(summed[at], 1),
  );
});

test('each cone meets the pyramid in its own triaxial test, in any axes', () => {
  const strength = { cohesion: 10, frictionAngle: Math.PI / 6 };
  const major = 3 * 100 + 2 * 10 * Math.sqrt(3);
  // Along the diagonal of the axes.
  const turned = (axial, radial) => [0, 1, 2, 3, 4, 5].map((at) => (axial - radial) / 3 + (at < 3 ? radial : 0));
  for (const [stress, cone] of [
    [turned(major, 100), 'drucker-prager-outer'],
    [turned(100, major), 'drucker-prager-inner'],
  ])
    for (const criterion of ['mohr-coulomb', cone]) expect(yieldRatio(stress, strength, criterion)).toBeCloseTo(1, 6);
  expect(yieldRatio([-50, -50, -50, 0, 0, 0], strength, 'mohr-coulomb')).toBeGreaterThan(1);
});

const [gamma, c, phi, D, B] = [18, 15, 0.45, 1.5, 2];
const soil = {
  surface: D,
  layers: [{ E: 20_000, nu: 0.5, unitWeight: gamma, cohesion: c, frictionAngle: phi, K0: 1 }],
};
/** Fröhlich: the pressure, beyond the overburden, at which the yielded zones under a strip reach so far below it. */
const critical = (z) => (Math.PI * (gamma * (D + z) + c / Math.tan(phi))) / (1 / Math.tan(phi) + phi - Math.PI / 2);

function strip(pressure) {
  const { format, version, kind } = raftGrid();
  const model = {
    ...{ format, version, kind, soil },
    nodes: [{ id: 'N', x: 0, y: 0, z: 0 }],
    footings: [{ id: 'S', node: 'N', lx: B, ly: 400 }],
    loadCases: [{ id: 'G', nodal: [{ node: 'N', fz: -pressure * B * 400 }] }],
  };
  return runOn(model, {});
}

function greatestAt({ model, result }, z, edge) {
  const stateAt = soilStates(model, result);
  const states = range(-200, 50).map((step) => stateAt(edge + (step * z) / 100, 0, D + z));
  return Math.max(...states.map(({ stress, strength }) => yieldRatio(stress, strength, 'mohr-coulomb')));
}

test.each([0.001, 0.5])('under a strip the soil yields %s m down at Fröhlich’s pressure', (z) => {
  expect(greatestAt(strip(critical(z)), z, B / 2)).toBeCloseTo(1, 3);
});

test('a run reports the ratio a quarter of the width down', () => {
  const { soilYield } = strip(critical(B / 4));
  expect(soilYield.S.depth).toBe(D + B / 4);
  expect(soilYield.S.ratios['mohr-coulomb']).toBeCloseTo(1, 1);
});

test('a weak layer further down governs', () => {
  const { model } = strip(150);
  const [firm] = soil.layers;
  const layers = [
    { ...firm, thickness: 4 },
    { ...firm, cohesion: 10, frictionAngle: 0 },
  ];
  const { depth, ratios } = runOn({ ...model, soil: { ...soil, layers } }, {}).soilYield.S;
  expect(depth).toBeCloseTo(4, 6);
  // Under the middle of a strip the greatest shear is p·sin α/π, where α is the angle that the strip subtends.
  expect(ratios['mohr-coulomb']).toBeCloseTo((150 * Math.sin(2 * Math.atan(1 / 2.5))) / Math.PI / 10, 2);
});

test('a loaded area adds the same stresses however its sides are named', () => {
  const { model, result } = strip(100);
  const withArea = (area) => {
    const loadCases = [{ ...model.loadCases[0], loadedAreas: [{ id: 'A', x: 5, y: 1, p: 80, ...area }] }];
    return soilStates({ ...model, loadCases }, result)(2, 3, 4).stress;
  };
  const plain = withArea({ lx: 2, ly: 6 });
  expect(plain[2] - withArea({ lx: 2, ly: 6, p: 0 })[2]).toBeGreaterThan(5);
  withArea({ lx: 6, ly: 2, angle: Math.PI / 2 }).forEach((stress, at) => expect(stress).toBeCloseTo(plain[at], 8));
});

test('a limp raft counts the soil dug out for it', () => {
  const raft = raftGrid({ lx: B, ly: 60, nx: 4, ny: 30, thickness: 0.002, p: gamma * D + critical(0.5) }, { soil });
  expect(greatestAt(runOn(raft, { soil: 'winkler' }), 0.5, B / 2)).toBeCloseTo(1, 1);
});

test('an angle in degrees is refused, and a layer without strength is named', () => {
  const layers = [
    { thickness: 2, E: 9000, nu: 0.3, unitWeight: 18, frictionAngle: 30 },
    { E: 9000, nu: 0.3 },
  ];
  const problems = checkModel(parseModel(raftGrid({ nx: 1 }, { soil: { surface: 0, layers } })));
  expect(problems.map(({ code, path }) => [code, path[2]])).toEqual([
    ['impossible-value', 0],
    ['no-strength', 1],
  ]);
});
