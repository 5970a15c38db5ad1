import { describe, expect, test } from 'vitest';
import { diagramsOf } from '../../core/analysis/results/diagrams.ts';
import { propertiesOf } from '../../core/elements/section.ts';
import { expectClose } from '../support/close.js';
import { ALL, member, modelOf, node, resultsOf, runsOf } from '../support/models.js';

// 0.2 × 0.5 m with E = 3e7 kPa and ν = 0.25.
const [L, EI, GAs, EA] = [6, 62_500, 1e6, 3e6];
const PINNED = ['ux', 'uz'];

function beam(left, right, load, theory = 'timoshenko') {
  const model = modelOf({
    kind: 'plane-frame',
    nodes: [node('A', 0, 0, 0), node('B', L, 0, 0)],
    members: [member('A', 'B', { theory })],
    supports: [
      { node: 'A', ...left },
      { node: 'B', ...right },
    ],
    loadCases: [{ id: 'G', ...load }],
  });
  return { run: runsOf(model).run, stations: diagramsOf(model, resultsOf(model)[0])(0, 6) };
}
const spread = (w, more) => ({ distributed: [{ member: 'A-B', direction: 'Z', w, ...more }] });
const at = (stations, x) => stations.filter((station) => Math.abs(station.x - x) < 1e-9);

describe('one member', () => {
  test('simply supported under a uniform load: 5wL⁴/384EI + wL²/8GAs, and wL²/8 stretching the bottom', () => {
    const [middle] = at(beam({ fixed: PINNED }, { fixed: PINNED }, spread(-10)).stations, 3);
    expectClose(middle.displacement[2], -((5 * 10 * L ** 4) / (384 * EI) + (10 * L ** 2) / (8 * GAs)));
    expectClose(middle.forces[4], -45);
  });

  test('a triangular load peaks at L/√3 with wL²/9√3', () => {
    const { stations } = beam({ fixed: PINNED }, { fixed: PINNED }, spread(0, { wEnd: -12 }));
    const peak = stations.reduce((most, station) => (station.forces[4] < most.forces[4] ? station : most));
    expectClose(peak.x, L / Math.sqrt(3));
    expectClose(peak.forces[4], (-12 * L ** 2) / (9 * Math.sqrt(3)));
  });

  test('clamped under a point load: Pab²/L², Pa³b³/3EIL³, and a jump of P in the shear', () => {
    const load = { point: [{ member: 'A-B', direction: 'Z', force: -30, at: 2 }] };
    const { run, stations } = beam({ fixed: ALL }, { fixed: ALL }, load, 'euler-bernoulli');
    expectClose(run.reactions.A.my, (-30 * 2 * 16) / 36);
    const [before, after] = at(stations, 2);
    expectClose(before.displacement[2], (-30 * 8 * 64) / (3 * EI * L ** 3));
    expectClose(after.forces[2] - before.forces[2], 30);
  });

  test('clamped and loaded on one half: 11wL²/192 and 5wL²/192', () => {
    const { run } = beam({ fixed: ALL }, { fixed: ALL }, spread(-8, { to: 3 }), 'euler-bernoulli');
    expectClose(run.reactions.A.my, (-11 * 8 * 36) / 192);
    expectClose(run.reactions.B.my, (5 * 8 * 36) / 192);
  });

  test('a propped cantilever takes shear flexibility into its prop', () => {
    const { run } = beam({ fixed: ALL }, { fixed: ['uz'] }, spread(-10));
    const free = (10 * L ** 4) / (8 * EI) + (10 * L ** 2) / (2 * GAs);
    expectClose(run.reactions.B.fz, free / (L ** 3 / (3 * EI) + L / GAs));
  });

  test('a settlement moves the base of a spring', () => {
    const { run } = beam({ fixed: ALL }, { springs: { uz: 500 } }, { settlements: [{ node: 'B', uz: -0.02 }] });
    const force = 0.02 / (L ** 3 / (3 * EI) + L / GAs + 1 / 500);
    expectClose(run.reactions.B.fz, -force);
    expectClose(run.displacements.B.uz, -0.02 + force / 500);
  });

  test('a determinate beam follows a settlement with no force and no complaint', () => {
    const { run } = beam({ fixed: PINNED }, { fixed: ['uz'] }, { settlements: [{ node: 'B', uz: -0.03 }] });
    expectClose(run.displacements.A.ry, 0.005);
    expect(Math.abs(run.reactions.B.fz)).toBeLessThan(1e-9);
    expect(run.messages).toEqual([]);
  });

  test('an axial load along a bar: wL²/2EA, in tension', () => {
    const { stations } = beam({ fixed: ALL }, {}, spread(5, { direction: 'x' }));
    expectClose(stations.at(-1).displacement[0], (5 * L ** 2) / (2 * EA));
    expectClose(stations[0].forces[0], 30);
  });

  test('a point load on the very end reaches the support', () => {
    const point = [0, L].map((position) => ({ member: 'A-B', direction: 'Z', force: -7, at: position }));
    const { run, stations } = beam({ fixed: ALL }, {}, { point });
    expectClose(run.reactions.A.fz, 14);
    expectClose(run.reactions.A.my, -42);
    expect(at(stations, 0).map(({ forces }) => Math.round(forces[2]))).toEqual([-14, -7]);
  });
});

test('an L-shaped grillage bends and twists: P(a³ + b³)/3EI + Pab²/GJ', () => {
  const { run } = runsOf(
    modelOf({
      kind: 'grillage',
      sections: [{ id: 'S', shape: 'general', A: 0.1, Iy: 2e-3, Iz: 1e-3, J: 1e-3 }],
      nodes: [node('A', 0, 0, 0), node('B', 3, 0, 0), node('C', 3, 2, 0)],
      members: [member('A', 'B'), member('B', 'C')],
      supports: [{ node: 'A', fixed: ALL }],
      loadCases: [{ id: 'G', nodal: [{ node: 'C', fz: -10 }] }],
    }),
  );
  expectClose(run.displacements.C.uz, -((10 * 35) / (3 * 6e4) + (10 * 3 * 4) / 1.2e4));
  expectClose(run.reactions.A.mx, 20);
});

test.each([
  [1, 0.1406],
  [2, 0.229],
  [4, 0.281],
  [10, 0.312],
])("a rectangle of sides %i to 1 has Saint-Venant's torsion coefficient %f", (ratio, coefficient) => {
  expectClose(propertiesOf({ shape: 'rectangle', b: ratio, h: 1 }).J, coefficient * ratio, 2e-3);
});
