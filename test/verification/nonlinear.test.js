import { describe, expect, test } from 'vitest';
import { diagramsOf, modeShapeOf } from '../../core/analysis/results/diagrams.ts';
import { expectClose } from '../support/close.js';
import { ALL, member, modelOf, node, referenceCase, resultsOf, runsOf } from '../support/models.js';

const EI = 3e4;
const SLENDER = [{ id: 'S', shape: 'general', A: 0.1, Iy: 1e-3, Iz: 1e-3, J: 2e-3 }];
const EULER = (Math.PI ** 2 * EI) / 100;
const FIXED = { node: 'A', fixed: ALL };
const PINS = [
  { node: 'A', fixed: ['ux', 'uz'] },
  { node: 'B', fixed: ['ux'] },
];
const down = (P, more) => [{ node: 'B', fz: -P, ...more }];

/** One member, 10 m tall. */
const column = (supports, loads, options, more = {}) =>
  modelOf({
    kind: 'plane-frame',
    sections: SLENDER,
    nodes: [node('A', 0, 0, 0), node('B', 0, 0, 10)],
    members: [member('A', 'B')],
    supports,
    loadCases: [{ id: 'G', ...loads }],
    analyses: [{ id: 'run', load: 'G', ...options }],
    ...more,
  });
const withOptions = (model, ...options) => ({
  ...model,
  analyses: options.map((each, id) => ({ ...model.analyses[0], id: String(id), ...each })),
});
const criticalOf = ({ status, messages }) => (
  expect(status).toBe('unstable'),
  Number(/critical load factor is ([\d.]+\d)/.exec(messages[0].message)[1])
);

describe('second order, with one member', () => {
  const across = [{ member: 'A-B', direction: 'X', w: 2 }];

  test.each([0.3, 0.8, -2])('gives the beam-column’s moment and deflection at %f of the Euler load', (share) => {
    const P = share * EULER;
    const model = column(PINS, { nodal: down(P), distributed: across }, { order: 'second' });
    const stations = diagramsOf(model, resultsOf(model)[0])(0, 24);
    const k = Math.sqrt(Math.abs(P) / EI);
    const cos = P > 0 ? Math.cos : Math.cosh;
    const momentAt = (x) => ((2 * EI) / P) * (cos(k * (x - 5)) / cos(5 * k) - 1);
    for (const { x, forces, displacement } of stations) {
      expect(Math.abs(Math.abs(forces[4]) - momentAt(x))).toBeLessThan(1e-3 * momentAt(5));
      expect(Math.abs(displacement[0] - (momentAt(x) - x * (10 - x)) / P)).toBeLessThan(
        1e-3 * Math.abs((momentAt(5) - 25) / P),
      );
    }
  });

  test('balances on the deformed shape', () => {
    const { reactions, displacements, equilibrium } = runsOf(
      column([FIXED], { nodal: down(500, { fx: 1 }) }, { order: 'second' }),
    ).run;
    expectClose(-reactions.A.my, 10 + 500 * displacements.B.ux, 1e-7);
    expect(equilibrium.error).toBeLessThan(1e-6);
  });

  test('with γf3 is the analysis under the loads over γf3, times γf3', () => {
    const split = runsOf(column([FIXED], { nodal: down(500, { fx: 1 }) }, { order: 'second', effectFactor: 1.12 })).run;
    const k = Math.sqrt(500 / 1.12 / EI);
    expectClose(-split.reactions.A.my, Math.tan(10 * k) / k, 3e-4);
  });

  test('leans a strut on the column that braces it', () => {
    const nodes = [node('A', 0, 0, 0), node('B', 0, 0, 10), node('C', 5, 0, 0), node('D', 5, 0, 10)];
    const members = [member('A', 'B'), member('C', 'D', { theory: 'truss' })];
    const nodal = [{ node: 'D', fz: -300, fx: 1 }];
    const more = { nodes, members, diaphragms: [{ id: 'F', nodes: ['B', 'D'] }] };
    const run = runsOf(
      column([FIXED, { node: 'C', fixed: ALL }], { nodal }, { order: 'second', bucklingModes: 1 }, more),
    ).run;
    expectClose(run.displacements.B.ux, 1 / (90 - 30), 1e-6);
    expectClose(run.bucklingFactors[0], 3, 1e-6);
  });

  test.each(['second', 'large'])('refuses a load beyond buckling with the critical factor, in %s order', (order) => {
    expectClose(criticalOf(runsOf(column([FIXED], { nodal: down(EULER / 2) }, { order })).run), 0.5, 2e-3);
    const clamped = [FIXED, { node: 'B', fixed: ['ux', 'ry'] }];
    expectClose(criticalOf(runsOf(column(clamped, { nodal: down(5 * EULER) }, { order })).run), 0.8, 6e-3);
  });
});

describe('buckling factors', () => {
  const factors = (...parts) => runsOf(column(...parts)).run.bucklingFactors;

  test('of a pinned column go as n², and its modes are sines', () => {
    const model = column(PINS, { nodal: down(EULER / 2) }, { bucklingModes: 4 });
    const [result] = resultsOf(model);
    result.bucklingFactors.forEach((factor, i) => expectClose(factor, 2 * (i + 1) ** 2, 3e-4));
    expect(result.bucklingFactors).toHaveLength(4);
    const shape = modeShapeOf(model, result, 0)(0);
    for (const { x, displacement } of shape)
      expect(Math.abs(displacement[0] - Math.sin((Math.PI * x) / 10))).toBeLessThan(5e-3);
  });

  test('hold for clamped ends, hinges by releases, self-weight and shear', () => {
    const clamped = [FIXED, { node: 'B', fixed: ['ux', 'ry'] }];
    const [one, unit] = [{ bucklingModes: 1 }, { nodal: down(1) }];
    expectClose(factors(clamped, unit, one)[0], 4 * EULER, 3e-4);
    expectClose(
      factors(clamped, unit, one, { members: [member('A', 'B', { releases: { end: ['ry'] } })] })[0],
      (20.19073 * EI) / 100,
      3e-4,
    );
    // Greenhill's column: qL³/EI = 7.8373.
    expectClose(factors([FIXED], { selfWeight: true }, one)[0], (7.8373 * EI) / 1000 / 2.5, 3e-4);
    // Engesser: 1/P = 1/Pe + 1/GAs.
    const sections = [{ ...SLENDER[0], Asz: 0.005 }];
    expectClose(factors(PINS, unit, one, { sections })[0], 1 / (1 / EULER + 1 / 6e4), 2e-3);
  });

  test('are all found where they repeat', () => {
    const found = factors([FIXED], { nodal: down(1) }, { bucklingModes: 3 }, { kind: 'space-frame' });
    [1, 1, 9].forEach((times, i) => expectClose(found[i], (times * EULER) / 4, 3e-4));
  });

  test('count the footing’s rotation: kL·tan kL = Kθ·L/EI', () => {
    const footings = [{ id: 'F', node: 'A', lx: 1, ly: 1, kv: (12 * EI * Math.tan(1)) / 10 }];
    expectClose(
      factors([], { nodal: down(1) }, { bucklingModes: 1, soil: 'winkler' }, { footings })[0],
      EI / 100,
      3e-4,
    );
  });

  test('are none under tension, and a warning says so', () => {
    const run = runsOf(column(PINS, { nodal: down(-10) }, { bucklingModes: 2 })).run;
    expect(run.bucklingFactors).toEqual([]);
    expect(run.messages.map(({ code }) => code)).toEqual(['few-modes']);
  });
});

describe('large displacements', () => {
  test('turn Corrêa’s rigid arm by 0.09950534 (table 4.1)', () => {
    const { displacements } = runsOf(
      modelOf({
        kind: 'plane-frame',
        nodes: [node('A', 0, 0, 0), node('B', 1.5, 0, 0)],
        sections: [{ id: 'S', shape: 'general', A: 1, Iy: 1, Iz: 1, J: 1 }],
        members: [member('A', 'B', { offsets: { start: [1, 0, 0] } })],
        supports: [{ node: 'A', fixed: ['ux', 'uz'], springs: { ry: 5400 } }],
        loadCases: [{ id: 'G', point: [{ member: 'A-B', direction: 'Z', force: -540, at: 0 }] }],
        analyses: [{ id: 'run', load: 'G', order: 'large', tolerance: 1e-9 }],
      }),
    ).run;
    expect(displacements.A.ry).toBeCloseTo(0.09950534, 7);
  });

  const toggle = (P, options) =>
    modelOf({
      kind: 'plane-frame',
      materials: [{ id: 'C', E: 10.3e6, nu: 0.3 }],
      sections: [{ id: 'S', shape: 'rectangle', b: 0.753, h: 0.243 }],
      nodes: [node('A', -12.943, 0, 0), node('B', 0, 0, 0.386), node('C', 12.943, 0, 0)],
      members: [member('A', 'B'), member('B', 'C')],
      supports: [FIXED, { node: 'C', fixed: ALL }],
      loadCases: [{ id: 'G', nodal: down(P) }],
      analyses: [{ id: 'run', load: 'G', order: 'large', ...options }],
    });

  test.each([
    [1, 'arc-length'],
    [1, 'load'],
    [500, 'arc-length'],
    [500, 'load'],
  ])('snap Williams’s toggle near 33.9 lb, from %i lb by %s', (P, control) => {
    const run = runsOf(toggle(P, { limitLoad: true, control })).run;
    expectClose(P * run.limitFactor, 33.9, 3e-3);
    expectClose(run.reactions.A.fz, (P * run.limitFactor) / 2, 1e-5);
  });

  test('refuse a load past that snap, unless arc length is asked to follow it', () => {
    expectClose(criticalOf(runsOf(toggle(60)).run), 33.9 / 60, 3e-3);
    const { path, messages, displacements } = runsOf(toggle(60, { control: 'arc-length' })).run;
    expect(path.increments.some(({ factor }, i, all) => i > 0 && factor < all[i - 1].factor)).toBe(true);
    expect(messages.map(({ code }) => code)).toEqual(['snap-through']);
    expect(displacements.B.uz).toBeLessThan(-0.386);
  });

  test.each([2.1, 7, 31, 400])('never leap across the snap of a truss under %f times its load', (times) => {
    const { model, checks } = referenceCase('frames/snap-through-truss');
    const combinations = [{ id: 'more', factors: { G: times } }];
    expectClose(
      criticalOf(runsOf(withOptions({ ...model, combinations }, { load: 'more', limitLoad: false }))[0]),
      checks[0].value / times,
      4e-3,
    );
  });

  test('find the elastica with one member, by each Newton method and criterion', () => {
    const sections = [{ ...SLENDER[0], A: 1 }];
    const model = column([FIXED], { nodal: [{ node: 'B', fx: EI / 100 }] }, { order: 'large' }, { sections });
    const options = [
      {},
      { newton: 'modified' },
      { criterion: 'displacement' },
      { criterion: 'energy' },
      { control: 'arc-length' },
    ];
    for (const { displacements, equilibrium } of Object.values(runsOf(withOptions(model, ...options)))) {
      // Mattiasson (1981), PL²/EI = 1.
      expectClose(displacements.B.ux, 3.0172, 2e-4);
      expectClose(displacements.B.uz, -0.5643, 5e-4);
      expect(equilibrium.error).toBeLessThan(1e-5);
    }
  });

  test.each([0, 0.5])('roll a cantilever into a half and a whole circle in space, at %f rad in plan', (angle) => {
    const [c, s] = [Math.cos(angle), Math.sin(angle)];
    for (const turns of [0.5, 1]) {
      const M = (2 * Math.PI * turns * EI) / 10;
      const more = { kind: 'space-frame', nodes: [node('A', 0, 0, 0), node('B', 10 * c, 10 * s, 0)] };
      const { B } = runsOf(column([FIXED], { nodal: [{ node: 'B', mx: M * s, my: -M * c }] }, { order: 'large' }, more))
        .run.displacements;
      expect(Math.hypot(B.ux + 10 * c, B.uy + 10 * s, B.uz - (turns < 1 ? 20 / Math.PI : 0))).toBeLessThan(1e-3);
    }
  });

  test('wind a cantilever into a helix about an oblique moment', () => {
    const more = { kind: 'space-frame', nodes: [node('A', 0, 0, 0), node('B', 10, 0, 0)] };
    const M = (0.2 * EI) / Math.SQRT2;
    const { B } = runsOf(column([FIXED], { nodal: [{ node: 'B', mx: M, my: M }] }, { order: 'large' }, more)).run
      .displacements;
    // With equal inertias the axis turns about the moment at M/EI, here by 2 rad in all.
    const swept = Math.sin(2) / 0.2;
    expect(
      Math.hypot(B.ux + 10 - (10 + swept) / 2, B.uy - (10 - swept) / 2, B.uz + (1 - Math.cos(2)) / 0.2 / Math.SQRT2),
    ).toBeLessThan(0.01);
  });

  test('find the slender elastica by modified Newton, in few steps', () => {
    const { model, checks } = referenceCase('frames/elastica');
    const { displacements, path } = runsOf(withOptions(model, { newton: 'modified' }))[0];
    expectClose(displacements.N20.uz, checks[1].value, 1e-3);
    expect(path.increments.length).toBeLessThan(30);
  });

  test('converge quadratically by full Newton', () => {
    const { residuals } = runsOf(
      withOptions(referenceCase('frames/bend-45').model, { tolerance: 1e-9 }),
    )[0].path.increments.at(-1);
    expect(residuals.length).toBeLessThan(9);
    expect(residuals.at(-1)).toBeLessThan(1e-3 * residuals.at(-2));
  });

  test('keep a load along a member vertical as it turns', () => {
    const nodes = [node('A', 0, 0, 0), node('B', 10, 0, 0)];
    const distributed = [{ member: 'A-B', direction: 'Z', w: -1 }];
    const stiff = { nodes, sections: [{ ...SLENDER[0], A: 1, Iy: 1 }] };
    const hinge = [{ node: 'A', fixed: ['ux', 'uz'], springs: { ry: 50 * Math.cos(1) } }];
    const model = column(hinge, { distributed }, { order: 'large' }, stiff);
    const [result] = resultsOf(model);
    expectClose(result.displacements[4], 1, 1e-4);
    for (const { x, forces } of diagramsOf(model, result)(0)) {
      expect(Math.abs(forces[0] - (10 - x) * Math.sin(1))).toBeLessThan(0.01);
      expect(Math.abs(forces[4] - ((10 - x) ** 2 / 2) * Math.cos(1))).toBeLessThan(0.02);
    }
  });

  test('say so when there is no limit load', () => {
    const run = runsOf(column([FIXED], { nodal: down(-100) }, { order: 'large', limitLoad: true })).run;
    expect([run.status, run.limitFactor]).toEqual(['not-converged', undefined]);
    expect(() => runsOf(column([FIXED], { nodal: down(1) }, { limitLoad: true }))).toThrow(/limitLoad/);
  });
});

describe.each(['second', 'large'])('%s order on the soil', (order) => {
  const footings = [{ id: 'F', node: 'A', lx: 2, ly: 2, kv: 3e4 }];
  const soil = { surface: 0, layers: [{ E: 4e4, nu: 0.3 }] };
  const model = (P) => column([], { nodal: down(P, { fx: 1 }) }, { order }, { footings, soil });

  test.each(['direct', 'chamecki', 'aoki'])('by %s gives the column on a rotational spring', (method) => {
    const [winkler, continuum] = Object.values(
      runsOf(withOptions(model(300), { method, soil: 'winkler' }, { method, soil: 'continuum' })),
    );
    for (const { reactions, displacements } of [winkler, continuum]) {
      const spring = -reactions.A.my / displacements.A.ry;
      const arm = Math.tan(1) / 0.1;
      expectClose(-reactions.A.my, arm / (1 - (300 * arm) / spring), 1e-3);
    }
    expectClose(-winkler.reactions.A.my / winkler.displacements.A.ry, 4e4, 1e-5);
  });

  test.each(['direct', 'chamecki', 'aoki'])('by %s refuses a load that only fixed supports carry', (method) => {
    const straight = column([], { nodal: down(700) }, { order }, { footings, soil });
    const [fixed, winkler] = Object.values(runsOf(withOptions(straight, {}, { method, soil: 'winkler' })));
    expect(fixed.status).toBe('converged');
    // kL·tan kL = 40/3.
    expectClose(criticalOf(winkler), (1.46161 ** 2 * EI) / 100 / 700, 2e-3);
  });
});
