import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bedExtremes } from '../../core/analysis/results/bed-reactions.ts';
import { diagramsOf } from '../../core/analysis/results/diagrams.ts';
import { expectAllClose, expectClose } from '../support/close.js';
import { ALL, member, modelOf, node, referenceCase, resultsOf, runsOf } from '../support/models.js';

const EULER = { theory: 'euler-bernoulli' };

/** Pinto (2021), section 7: 8 m between fixed ends, under 5 kN/m, on kv = 10 400 kN/m³. */
function groundBeam(bays, { sprung = true, bedding } = {}) {
  const nodes = Array.from({ length: bays + 1 }, (_, place) => node(`N${place}`, (8 * place) / bays, 0, 0));
  const members = nodes.slice(1).map(({ id }, place) => member(nodes[place].id, id, { ...EULER, bedding }));
  return modelOf({
    kind: 'plane-frame',
    materials: [{ id: 'C', E: 28e6, nu: 0.2 }],
    sections: [{ id: 'S', shape: 'rectangle', b: 0.3, h: 0.4 }],
    nodes,
    members,
    supports: nodes.map(({ id }, place) =>
      place % bays ? { node: id, springs: { uz: sprung ? (10_400 * 0.3 * 8) / bays : 0 } } : { node: id, fixed: ALL },
    ),
    loadCases: [{ id: 'G', distributed: members.map(({ id }) => ({ member: id, direction: 'Z', w: -5 })) }],
  });
}

test.each([
  [2, false, 20, 13.3, 26.7, 1.19],
  [2, true, 15.7, 4.8, 18.1, 0.6831],
  [8, true, 14.9, 7.9, 18.0, 0.7533],
  [16, true, 14.9, 8.1, 18.0, 0.7533],
])('Pinto’s beam in %s bays (springs: %s) gives her table 20', (bays, sprung, shear, middle, end, deflection) => {
  const { run } = runsOf(groundBeam(bays, { sprung }));
  expect(run.reactions.N0.fz).toBeCloseTo(shear, 1);
  expect(Math.abs(run.reactions.N0.my)).toBeCloseTo(end, 1);
  expect(Math.abs(run.members[`N${bays / 2 - 1}-N${bays / 2}`].end.my)).toBeCloseTo(middle, 1);
  expectClose(-1000 * run.displacements[`N${bays / 2}`].uz, deflection, 5e-4);
});

test('the same beam as one member on a bed gives Hetényi’s closed form', () => {
  const model = groundBeam(1, { bedding: { z: 3120 } });
  const [result] = resultsOf(model);
  const beta = (3120 / (4 * 28e6 * 0.0016)) ** 0.25;
  const [s, c, sh, ch] = [Math.sin, Math.cos, Math.sinh, Math.cosh].map((of) => of(4 * beta));
  const middle = 5 * (1 - (sh * c + ch * s) / (sh * ch + s * c));
  const [{ max, width }] = bedExtremes(model, result);
  expectClose(max, middle, 1e-4);
  expect(width).toBe(0.3);
  expectClose(
    Math.abs(diagramsOf(model, result)(0)[0].forces[4]),
    ((5 / (2 * beta ** 2)) * (sh * ch - s * c)) / (sh * ch + s * c),
    1e-4,
  );
  expect(result.problems).toEqual([]);
});

test('a bed that holds a member down earns a warning', () => {
  const model = groundBeam(1, { bedding: { z: 3120 } });
  const [{ problems }] = resultsOf({
    ...model,
    loadCases: [{ id: 'G', distributed: [{ member: 'N0-N1', direction: 'Z', w: 5 }] }],
  });
  expect(problems.map(({ code }) => code)).toEqual(['bed-tension']);
});

const { model: strip } = referenceCase('foundations/lift-off');
const loaded = (nodal) => resultsOf({ ...strip, loadCases: [{ id: 'G', selfWeight: true, nodal }] })[0];

test('springs that have let go carry exactly nothing, and the rest balance the load', () => {
  const load = fc.record({ at: fc.integer({ min: 0, max: 12 }), fz: fc.integer({ min: -3000, max: -1 }) });
  const property = fc.property(fc.array(load, { minLength: 1, maxLength: 3 }), (loads) => {
    const { springs, reactions } = loaded(loads.map(({ at, fz }) => ({ node: `N${at}`, fz })));
    springs.forEach(({ movement, state }, place) => {
      expect(state).toBe(movement > 0 ? 'open' : 'elastic');
      if (movement > 0) expect(reactions[place].force[2]).toBe(0);
      else expectClose(reactions[place].force[2], -30_000 * movement);
    });
    const total = loads.reduce((sum, { fz }) => sum - fz, 120);
    expectClose(
      reactions.reduce((sum, { force }) => sum + force[2], 0),
      total,
      1e-8,
    );
  });
  fc.assert(property, { seed: 3, numRuns: 40 });
});

test.each([
  [{ node: 'N6', fz: 121 }, /loses all contact/],
  [{ node: 'N0', my: -730 }, /overturns/],
])('%j lifts the strip away, and says so', (load, message) => {
  const { status, problems } = loaded([load]);
  expect(status).toBe('unstable');
  expect(problems[0].message.en).toMatch(message);
});

/** A cantilever whose tip, 140.625 kN/m stiff along X, leans on a spring. */
const propped = (support, fx, more) =>
  modelOf({
    kind: 'plane-frame',
    materials: [{ id: 'C', E: 3e6, nu: 0.2 }],
    sections: [{ id: 'S', shape: 'general', A: 1, Iy: 1e-3, Iz: 1e-3, J: 1e-3 }],
    nodes: [node('A', 0, 0, 0), node('B', 0, 0, 4)],
    members: [member('A', 'B')],
    supports: [
      { node: 'A', fixed: ALL },
      { node: 'B', ...support },
    ],
    loadCases: [{ id: 'G', nodal: [{ node: 'B', fx }] }],
    ...more,
  });
const TIP = 140.625;
const PLASTIC = { springs: { ux: 1000 }, yield: { ux: 10 } };
const CURVE = {
  curves: [
    [0.03, 14],
    [0, 0],
    [0.01, 10],
  ].map(([movement, force]) => ({ direction: 'ux', movement, force })),
};

test.each([
  [PLASTIC, 0.005, 5, 'elastic'],
  [PLASTIC, -0.04, -10, 'yielded'],
  [CURVE, 0.004, 4, 'elastic'],
  [CURVE, -0.02, -12, 'elastic'],
  [CURVE, 0.1, 14, 'yielded'],
])('a spring follows its law (%#)', (support, movement, force, state) => {
  const [{ springs, reactions }] = resultsOf(propped(support, force + TIP * movement));
  expectAllClose([springs[0].movement, springs[0].force, reactions[1].force[0]], [movement, -force, -force], 1e-8);
  expect(springs[0].state).toBe(state);
});

test('a pile in soil that yields all along it fails at Broms’s rigid-plastic load', () => {
  // Eleven springs of 10 kN, 1 m apart, and the load at the top one. It turns about the eighth: 7·H = 10 × (28 + 6).
  const nodes = Array.from({ length: 11 }, (_, place) => node(`N${place}`, 0, 0, -place));
  const pile = (fx, limitLoad) =>
    resultsOf(
      modelOf({
        kind: 'plane-frame',
        nodes,
        members: nodes.slice(1).map(({ id }, place) => member(nodes[place].id, id)),
        supports: nodes.map(({ id }) => ({ node: id, fixed: ['uz'], ...PLASTIC })),
        loadCases: [{ id: 'G', nodal: [{ node: 'N0', fx }] }],
        analyses: [{ id: 'run', load: 'G', limitLoad }],
      }),
    )[0];
  expectClose(10 * pile(10, true).limitFactor, 340 / 7, 3e-3);
  expect([pile(48).status, pile(49).status]).toEqual(['converged', 'unstable']);
});

test('a footing with kh slides on kh·A and twists on kh·(Ix + Iy), on soil only', () => {
  const runs = runsOf(
    modelOf({
      nodes: [node('A', 0, 0, 0)],
      footings: [{ id: 'S', node: 'A', lx: 2, ly: 3, kv: 20_000, khFrom: 'poisson' }],
      soil: { surface: 0, layers: [{ E: 2e4, nu: 0.25 }] },
      loadCases: [{ id: 'G', nodal: [{ node: 'A', fx: 30, fy: -60, fz: -500, mz: 65 }] }],
      analyses: ['fixed', 'winkler', 'continuum'].map((soil) => ({ id: soil, load: 'G', soil })),
    }),
  );
  for (const [soil, { displacements, reactions }] of Object.entries(runs)) {
    const { ux, uy, rz } = displacements.A;
    expectAllClose([ux, uy, rz], soil === 'fixed' ? [0, 0, 0] : [0.001, -0.002, 0.002]);
    expectAllClose([reactions.A.fx, reactions.A.fy, reactions.A.mz], [-30, 60, -65]);
  }
});

test.each([
  [{ compressionOnly: true }, /Support at node “B”: “compressionOnly” acts on a spring/],
  [{ yield: { ux: 5 } }, /needs a spring/],
  [{ springs: { ux: 5 }, yield: { ux: -5 } }, /greater than zero/],
  [{ ...CURVE, springs: { ux: 5 } }, /Keep one/],
  [{ curves: [...CURVE.curves, { direction: 'ux', movement: 0.05, force: 9 }] }, /9 kN at 0.05 m/],
])('a law with no meaning is refused by name (%#)', (support, message) => {
  expect(() => resultsOf(propped(support, 1))).toThrow(message);
});

test('a spring that has yielded keeps its set when a later stage takes the load off', () => {
  const load = 10 + TIP * 0.04;
  const [{ springs }] = resultsOf(
    propped(PLASTIC, 0, {
      stages: [
        { id: 'on', day: 0 },
        { id: 'off', day: 1 },
      ],
      loadCases: [
        { id: 'on', stage: 'on', nodal: [{ node: 'B', fx: load }] },
        { id: 'off', stage: 'off', nodal: [{ node: 'B', fx: -load }] },
      ],
      combinations: [{ id: 'both', factors: { on: 1, off: 1 } }],
      analyses: [{ id: 'run', load: 'both', staged: true }],
    }),
  );
  expectClose(springs[0].movement, (0.03 * 1000) / (1000 + TIP), 1e-8);
});

test('a weightless beam on soil that takes no tension bears on π/β of its length (Weitsman, 1970)', () => {
  const [k, step] = [20_000, 0.1];
  const beta = (k / ((4 * 3e7 * (0.2 * 0.5 ** 3)) / 12)) ** 0.25;
  const nodes = Array.from({ length: 121 }, (_, place) => node(`N${place}`, step * place, 0, 0));
  const [{ springs }] = resultsOf(
    modelOf({
      kind: 'plane-frame',
      nodes,
      members: nodes.slice(1).map(({ id }, place) => member(nodes[place].id, id, EULER)),
      supports: nodes.map(({ id }) => ({ node: id, fixed: ['ux'], springs: { uz: k * step }, compressionOnly: true })),
      loadCases: [{ id: 'G', nodal: [{ node: 'N60', fz: -500 }] }],
    }),
  );
  expectClose(-springs[60].movement, (500 * beta) / (2 * k * Math.tanh(Math.PI / 2)), 1e-3);
  const bearing = springs.filter(({ state }) => state === 'elastic');
  expect(Math.abs(bearing.length * step - Math.PI / beta)).toBeLessThan(step);
  expect(springs.filter(({ force }) => force === 0).length).toBe(121 - bearing.length);
});
