import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stripTractions } from '../../core/analysis/results/strip-contact.ts';
import { solveStrips } from '../../core/foundations/half-plane/strips.ts';
import { stressesAt } from '../../core/soil/half-plane.ts';
import { expectAllClose, expectClose } from '../support/close.js';
import { referenceCase, resultsOf, runsOf } from '../support/models.js';

const { model: frame } = referenceCase('foundations/half-plane-frame');
const withAnalysis = (model, more) => ({ ...model, analyses: [{ ...model.analyses[0], ...more }] });
const alone = (nu, elements) =>
  solveStrips({ E: 2000 * (1 + nu), nu, referenceDistance: 20 }, [{ x: 3, width: 2 }], elements);

test('a strip on incompressible soil has the smooth punch’s springs and pressure (Sadowsky)', () => {
  const { stiffness, tractions } = alone(0.5);
  expectClose(stiffness[4], (Math.PI * 1000) / (0.5 * Math.log(40)), 2e-4);
  expectClose(stiffness[8], (Math.PI * 1000) / (2 * 0.5), 1.5e-3);
  const [mesh] = tractions([0, -100 / stiffness[4], 0]);
  for (const { from, to, pressure } of mesh.slice(3, -3))
    expectClose(pressure, (100 * (Math.asin(to - 3) - Math.asin(from - 3))) / (Math.PI * (to - from)), 1e-2);
});

test('a bonded strip rocks as Muskhelishvili found, and the error falls with the square of the element', () => {
  const kappa = 3 - 4 * 0.2;
  const exact = (2 * Math.PI * 1000 * (1 + (Math.log(kappa) / Math.PI) ** 2)) / (kappa + 1);
  const errors = [16, 32].map((elements) => {
    const { stiffness } = alone(0.2, elements);
    // The moment alone acts, so the strip is free to slide.
    return Math.abs((stiffness[8] - stiffness[2] ** 2 / stiffness[0]) / exact - 1);
  });
  expect(errors[1]).toBeLessThan(2e-3);
  expect(errors[0] / errors[1]).toBeGreaterThan(3.3);
});

test('the stresses under a uniform strip are the textbook’s', () => {
  const strip = [{ from: -1, to: 1, pressure: 100, shear: 0 }];
  const [centre, edge] = [stressesAt(strip, 0, 1), stressesAt(strip, 1, 1)];
  expectAllClose([centre.sz, centre.sx, centre.txz], [81.83, 18.17, 0], 1e-4);
  expectAllClose([edge.sz, edge.sx, edge.txz], [47.97, 22.51, 25.46], 2e-4);
});

test('the stresses are in equilibrium everywhere, and meet the tractions at the surface', () => {
  const value = (min, max) => fc.double({ min, max, noNaN: true });
  const property = fc.property(value(-50, 50), value(-50, 50), value(-4, 4), value(0.3, 5), (pressure, shear, x, z) => {
    const at = (dx, dz) => stressesAt([{ from: -1, to: 1.5, pressure, shear }], x + dx, z + dz);
    const h = 1e-4;
    expect(Math.abs(at(h, 0).sx - at(-h, 0).sx + at(0, h).txz - at(0, -h).txz) / h).toBeLessThan(1e-3);
    expect(Math.abs(at(h, 0).txz - at(-h, 0).txz + at(0, h).sz - at(0, -h).sz) / h).toBeLessThan(1e-3);
    const top = at(0.2 - x, 1e-7 - z);
    expect(Math.hypot(top.sz - pressure, top.txz - shear)).toBeLessThan(1e-3);
  });
  fc.assert(property, { seed: 5, numRuns: 50 });
});

test('the three coupling methods agree, and each strip’s tractions add up to its reaction', () => {
  const [direct, ...others] = ['direct', 'chamecki', 'aoki'].map(
    (method) => resultsOf(withAnalysis(frame, { method, tolerance: 1e-9 }))[0],
  );
  for (const other of others) {
    expect(other.steps.length).toBeGreaterThan(2);
    expectAllClose(other.displacements, direct.displacements, 1e-7);
  }
  stripTractions(frame, direct).forEach((mesh, place) => {
    const [fx, , fz, , my] = direct.reactions[place].force;
    const sum = (of) => mesh.reduce((total, one) => total + of(one) * (one.to - one.from), 0);
    const arm = ({ from, to }) => (from + to) / 2 - direct.foundations[place].x;
    const resultant = [
      sum(({ shear }) => -shear),
      sum(({ pressure }) => pressure),
      sum((one) => -one.pressure * arm(one)),
    ];
    expectAllClose(resultant, [fx, fz, my], 1e-8);
  });
});

test('the tractions still balance the load when the frame is built in stages, or a strip’s base settles', () => {
  const staged = {
    ...withAnalysis(frame, { staged: true }),
    stages: [
      { id: 'first', day: 0 },
      { id: 'second', day: 9 },
    ],
    members: frame.members.map((one) => ({ ...one, stage: one.id.includes('P3') ? 'second' : 'first' })),
  };
  const settled = { ...frame, loadCases: [{ ...frame.loadCases[0], settlements: [{ node: 'P2.0', uz: -0.01 }] }] };
  for (const model of [staged, settled, withAnalysis(frame, { order: 'second', effectFactor: 1.1 })]) {
    const [result] = resultsOf(model);
    const loads = stripTractions(model, result).map((mesh) =>
      mesh.reduce((sum, one) => sum + one.pressure * (one.to - one.from), 0),
    );
    expectAllClose(
      loads,
      result.foundations.map(({ load }) => load),
      1e-6,
    );
  }
});

test('the reference distance moves the frame as a rigid body', () => {
  const [near, far] = [30, 300].map(
    (referenceDistance) => resultsOf({ ...frame, soil: { ...frame.soil, referenceDistance } })[0],
  );
  expectAllClose(far.memberForces, near.memberForces, 1e-7);
  expectClose(
    far.foundations[0].settlement - near.foundations[0].settlement,
    (540 * 0.8 * Math.log(10)) / (Math.PI * 6250),
    1e-7,
  );
});

test('a strip’s ly is one metre whatever is typed, with a warning', () => {
  const { run } = runsOf({ ...frame, footings: frame.footings.map((footing) => ({ ...footing, ly: 2 })) });
  expectClose(run.foundations.S1.pressure.mean, run.reactions['P1.0'].fz / 1.5);
  expect(run.messages.map(({ code }) => code)).toContain('half-plane-depth');
});

test.each([
  [{ kind: 'space-frame' }, /needs a plane frame/],
  [{ soil: { ...frame.soil, layers: [{ E: 1e4, nu: 0.3, thickness: 9 }] } }, /one typed layer/],
  [{ soil: { ...frame.soil, referenceDistance: undefined } }, /without “referenceDistance”/],
  [{ soil: { ...frame.soil, referenceDistance: 3 } }, /strips span 10.5 m/],
  [{ soil: { ...frame.soil, surface: 1 } }, /Footing “S1”.*bonds it to the surface/],
  [{ footings: frame.footings.map((footing) => ({ ...footing, kh: 1e4 })) }, /no “kh”/],
  [withAnalysis(frame, { liftOff: true }), /“liftOff”/],
])('what the half-plane cannot do is refused by name (%#)', (change, message) => {
  expect(() => resultsOf({ ...frame, ...change })).toThrow(message);
});
