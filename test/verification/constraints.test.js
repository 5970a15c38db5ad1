import { describe, expect, test } from 'vitest';
import { diagramsOf } from '../../core/analysis/results/diagrams.ts';
import { expectClose } from '../support/close.js';
import { ALL, member, modelOf, node, referenceCase, resultsOf, runsOf } from '../support/models.js';

const EI = (3e7 * 0.2 * 0.5 ** 3) / 12;
const EA = 3e7 * 0.1;
const thin = { theory: 'euler-bernoulli' };
const fixed = (id) => ({ node: id, fixed: ALL });
const pinned = (id) => ({ node: id, fixed: ['ux', 'uy', 'uz'] });
const uniform = (...ids) => [{ id: 'G', distributed: ids.map((id) => ({ member: id, direction: 'Z', w: -10 })) }];
const span = [node('A', 0, 0, 0), node('B', 6, 0, 0)];

describe('releases', () => {
  test('make a propped cantilever: wL²/8 at the clamp, 3wL/8 at the hinge, and wL⁴/185EI', () => {
    const members = [member('A', 'B', { ...thin, releases: { end: ['ry'] } })];
    const model = modelOf({ nodes: span, members, supports: [fixed('A'), fixed('B')], loadCases: uniform('A-B') });
    const { reactions } = runsOf(model).run;
    expectClose(reactions.A.my, -45);
    expectClose(reactions.B.fz, 22.5);
    expect(reactions.B.my).toBe(0);
    const sag = Math.min(...diagramsOf(model, resultsOf(model)[0])(0, 400).map(({ displacement }) => displacement[2]));
    expectClose(sag, (-10 * 6 ** 4 * (39 + 55 * Math.sqrt(33))) / 65536 / EI, 1e-5);
  });

  test('of shear let the end slide: wL²/3, wL²/6 and wL⁴/24EI', () => {
    const members = [member('A', 'B', { ...thin, releases: { end: ['uz'] } })];
    const model = modelOf({ nodes: span, members, supports: [fixed('A'), fixed('B')], loadCases: uniform('A-B') });
    const { reactions } = runsOf(model).run;
    expectClose(reactions.A.my, -120);
    expectClose(reactions.B.my, -60);
    expectClose(diagramsOf(model, resultsOf(model)[0])(0).at(-1).displacement[2], (-10 * 6 ** 4) / 24 / EI);
  });

  const gerber = (angle, nodal) => {
    const [c, s] = [Math.cos(angle), Math.sin(angle)];
    return modelOf({
      nodes: [node('A', 0, 0, 0), node('B', 3 * c, 3 * s, 0), node('C', 6 * c, 6 * s, 0)],
      members: [
        member('A', 'B', { ...thin, releases: { end: ['ry'] } }),
        member('B', 'C', { ...thin, releases: { start: ['ry'] } }),
      ],
      supports: [fixed('A'), fixed('C')],
      loadCases: [{ id: 'G', nodal: [{ node: 'B', ...nodal }] }],
    });
  };

  test.each([0, 1e-9, 1e-3, 0.6, Math.PI / 2])('leave a hinge that is held silently, at %f rad in plan', (angle) => {
    const torque = { mx: 5 * Math.cos(angle), my: 5 * Math.sin(angle) };
    const run = runsOf(gerber(angle, { fz: -10, ...torque })).run;
    expect(run.messages).toEqual([]);
    expectClose(run.displacements.B.uz, (-5 * 27) / 3 / EI);
    expectClose(run.members['A-B'].end.mx, 2.5);
  });

  test('refuse a moment on that hinge', () => {
    const run = runsOf(gerber(0.6, { mx: -Math.sin(0.6), my: Math.cos(0.6) })).run;
    expect(run.status).toBe('unstable');
    expect(run.messages[0].message).toMatch(/node “B” moves freely in r[xy]/);
  });

  test.each([[['ry', 'rz']], [['rx', 'ry', 'rz']]])('of %j at both ends make a space truss', (pin) => {
    const { model, checks } = referenceCase('frames/space-truss');
    const members = model.members.map((each) => ({
      ...each,
      theory: 'timoshenko',
      releases: { start: pin, end: pin },
    }));
    const runs = runsOf({ ...model, members });
    for (const { path, value, within } of checks)
      expect(Math.abs(path.reduce((tree, key) => tree[key], runs) - value)).toBeLessThan(within);
  });

  test.each([0, 0.37])('that make a mechanism name the member, loaded or not (turned by %f)', (angle) => {
    const at = (id, x, z) => node(id, x * Math.cos(angle), x * Math.sin(angle), z);
    const [foot, both] = [
      { releases: { start: ['ry'] }, roll: (angle * 180) / Math.PI },
      { releases: { start: ['ry'], end: ['ry'] } },
    ];
    const { status, messages } = runsOf(
      modelOf({
        nodes: [at('A', 0, 0), at('B', 0, 3.1), at('C', 5.3, 3.1), at('D', 5.3, 0.4)],
        members: [member('A', 'B', foot), member('B', 'C', both), member('D', 'C', foot)],
        supports: [fixed('A'), fixed('D')],
      }),
    ).run;
    expect(status).toBe('unstable');
    expect(messages[0].message).toMatch(/node “[BC]” moves freely in ux\. The releases of member “.-.”/);
  });

  test('that free a member between its nodes name it', () => {
    const members = [member('A', 'B', { releases: { start: ['ux'], end: ['ux'] } })];
    const { messages } = runsOf(modelOf({ nodes: span, members, supports: [fixed('A'), fixed('B')] })).run;
    expect(messages[0].message).toMatch(/releases of member “A-B”/);
  });
});

test('a truss with a bay that has no diagonal is a mechanism', () => {
  const truss = { theory: 'truss' };
  const { status, messages } = runsOf(
    modelOf({
      kind: 'plane-frame',
      nodes: [node('A', 0, 0, 0), node('B', 0.3, 0, 3), node('C', 4.1, 0, 3.3), node('D', 4, 0, 0)],
      members: [member('A', 'B', truss), member('B', 'C', truss), member('C', 'D', truss)],
      supports: [pinned('A'), pinned('D')],
    }),
  ).run;
  expect(status).toBe('unstable');
  expect(messages[0].message).toMatch(/node “[BC]” moves freely in ux/);
});

test('an eccentric member stretches and bends under a force at its node, and its weight acts where it is', () => {
  const members = [member('A', 'B', { ...thin, offsets: { start: [1, 0, -0.3], end: [0, 0, -0.3] } })];
  const loadCases = [
    { id: 'G', nodal: [{ node: 'B', fx: 100 }] },
    { id: 'W', selfWeight: true },
  ];
  const analyses = loadCases.map(({ id }) => ({ id, load: id }));
  const { G, W } = runsOf(modelOf({ nodes: span, members, supports: [fixed('A')], loadCases, analyses }));
  expectClose(G.displacements.B.ux, (100 * 5) / EA + (100 * 0.09 * 5) / EI);
  expectClose(G.members['A-B'].end.my, 30);
  expectClose(W.reactions.A.my, -2.5 * 5 * 3.5);
});

describe('an inclined support', () => {
  const incline = Math.PI / 6;
  const beam = (support, loadCases) =>
    runsOf(
      modelOf({
        kind: 'plane-frame',
        nodes: span,
        members: [member('A', 'B')],
        supports: [pinned('A'), { node: 'B', incline, ...support }],
        loadCases,
      }),
    ).run;

  test('pushes along its normal, and slides along its slope', () => {
    const { reactions, displacements } = beam({ fixed: ['uz'] }, uniform('A-B'));
    expectClose(reactions.B.fz, 30);
    expectClose(reactions.B.fx, -30 * Math.tan(incline));
    expectClose(displacements.B.ux, (-30 * Math.tan(incline) * 6) / EA);
    expectClose(displacements.B.uz, displacements.B.ux * Math.tan(incline));
  });

  test('has its springs in its own axes, and follows a settlement', () => {
    const {
      reactions,
      displacements: { B },
    } = beam({ springs: { uz: 1000 } }, uniform('A-B'));
    expectClose(reactions.B.fx, -30 * Math.tan(incline));
    expectClose(B.uz * Math.cos(incline) - B.ux * Math.sin(incline), -30 / Math.cos(incline) / 1000);
    expectClose(
      beam({ fixed: ['uz'] }, [{ id: 'G', settlements: [{ node: 'B', uz: -0.01 }] }]).displacements.B.uz,
      -0.01,
    );
  });
});

describe('a diaphragm', () => {
  const corners = [
    [2, 2],
    [-2, 2],
    [-2, -2],
    [2, -2],
  ];
  const tops = corners.map((_, i) => `T${i}`);
  const floor = (nodal, more = {}) =>
    modelOf({
      sections: [{ id: 'S', shape: 'general', A: 0.1, Iy: 1e-3, Iz: 1e-3, J: 1e-3 }],
      nodes: corners.flatMap(([x, y], i) => [node(`B${i}`, x, y, 0), node(`T${i}`, x, y, 3)]),
      members: corners.map((_, i) => member(`B${i}`, `T${i}`)),
      diaphragms: [{ id: 'D', nodes: tops }],
      loadCases: [{ id: 'G', nodal }],
      ...more,
      supports: [...corners.map((_, i) => fixed(`B${i}`)), ...(more.supports ?? [])],
    });
  const sway = (3 * 3e4) / 27;
  const twist = 4 * (8 * sway + 1.2e4 / 3);

  test('shares a force and its torque among cantilevers', () => {
    const { displacements } = runsOf(floor([{ node: 'T0', fx: 40 }])).run;
    expectClose(displacements.T2.rz, -80 / twist);
    expectClose(displacements.T2.ux, 10 / sway - 160 / twist);
  });

  test('held at one node turns about it, and that node takes the rest', () => {
    const run = runsOf(floor([{ node: 'T0', mz: 50 }], { supports: [{ node: 'T2', fixed: ['ux', 'uy'] }] })).run;
    const angle = 50 / (twist + 32 * sway);
    expectClose(run.displacements.T1.rz, angle);
    expectClose(run.reactions.T2.fx, -8 * sway * angle);
    expect(run.equilibrium.error).toBeLessThan(1e-12);
  });

  test('held twice over names the nodes in conflict', () => {
    const supports = ['T0', 'T1'].map((id) => ({ node: id, fixed: ['ux'] }));
    expect(() => runsOf(floor([], { supports }))).toThrow(/Diaphragm “D”.*“T1” is held in ux.*“T0”/);
  });

  test('stays rigid through a finite turn', () => {
    const analyses = [{ id: 'run', load: 'G', order: 'large', tolerance: 1e-9 }];
    const {
      displacements: { T0, T2 },
      equilibrium,
    } = runsOf(floor([{ node: 'T1', mz: 0.25 * twist }], { analyses })).run;
    expect(T0.rz).toBeGreaterThan(0.15);
    expectClose(Math.hypot(4 + T0.ux - T2.ux, 4 + T0.uy - T2.uy), Math.hypot(4, 4));
    expect(equilibrium.error).toBeLessThan(1e-8);
  });
});

test('stiffness factors scale the bending of columns and of beams, and not their stretching', () => {
  const { displacements } = runsOf(
    modelOf({
      nodes: [node('A', 0, 0, 0), node('B', 0, 0, 3), node('C', 2, 0, 3)],
      members: [member('A', 'B', thin), member('B', 'C', thin)],
      supports: [fixed('A')],
      loadCases: [{ id: 'G', nodal: [{ node: 'C', fz: -10 }] }],
      analyses: [{ id: 'run', load: 'G', columnStiffness: 0.8, beamStiffness: 0.4 }],
    }),
  ).run;
  expectClose(displacements.C.uz, -30 / EA - (10 * 4 * 3) / (0.8 * EI) - (10 * 8) / 3 / (0.4 * EI));
});

test('combinations added up from their load cases equal those solved one by one', () => {
  const { model } = referenceCase('main/four-storey-building');
  const loadCases = [model.loadCases[0], { id: 'W', nodal: [{ node: model.nodes.at(-1).id, fx: 30, fy: -20 }] }];
  const combinations = [1, -1, 0.5].map((W, i) => ({ id: `C${i}`, factors: { [loadCases[0].id]: 1.4 - i / 10, W } }));
  const analyses = combinations.map(({ id }) => ({ id, load: id, soil: 'continuum' }));
  const together = resultsOf({ ...model, loadCases, combinations, analyses })[2];
  const [alone] = resultsOf({ ...model, loadCases, combinations, analyses: [analyses[2]] });
  const numbers = ({ displacements, memberForces, foundations, equilibrium }) => [
    ...displacements.map((value) => 1e4 * value),
    ...memberForces,
    ...foundations.map((f) => f.fixedLoad),
    ...equilibrium.applied,
  ];
  const expected = numbers(alone);
  expect(Math.max(...numbers(together).map((value, i) => Math.abs(value - expected[i])))).toBeLessThan(1e-7);
});
