// Turned, offset and combined footings and caps, against statics, closed forms and the same thing built of stiff bars.
import { describe, expect, test } from 'vitest';
import { actionsOn } from '../../core/analysis/results/actions.ts';
import { foundationMark, siteOf } from '../../core/foundations/site.ts';
import { removeItems, renameItem } from '../../core/model/edits.ts';
import { checkModel } from '../../core/run/check.ts';
import { loadListing } from '../../core/run/listings/foundations.ts';
import { expectAllClose, expectClose } from '../support/close.js';
import { member, modelOf, node, resultsOf, runsOf } from '../support/models.js';
import { raftGrid, runOn } from '../support/rafts.js';
import { rowsOf } from '../../core/run/listings/listing.ts';

const idsIn = (table) => rowsOf(table).map(table.columns[0].cell);

const KV = 20_000;
const SOIL = { surface: 0, layers: [{ E: 20_000, nu: 0.3 }] };
const six = (values) => Object.values(values);
const turn = ([x, y], angle) => [x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle)];

/** One column, 3 m high, on one footing. */
const column = (footing, load, analysis, more) =>
  modelOf({
    nodes: [node('A', 5, 7, 0), node('T', 5, 7, 3)],
    members: [member('A', 'T')],
    footings: [{ id: 'F', node: 'A', lx: 3, ly: 2, kv: KV, ...footing }],
    loadCases: [{ id: 'G', nodal: [{ node: 'T', ...load }] }],
    analyses: [{ id: 'run', load: 'G', soil: 'winkler', ...analysis }],
    soil: SOIL,
    ...more,
  });

describe('a turned and offset footing on springs', () => {
  const angle = 0.6;

  test.each(['direct', 'chamecki', 'aoki'])('has P/A ± M/W in its own axes, by the %s method', (method) => {
    const [ex, ey] = [0.3, -0.1];
    const model = column({ angle, offset: turn([-ex, -ey], angle) }, { fz: -600 }, { method, tolerance: 1e-10 });
    const { foundations, footingChecks, displacements, iterations } = runsOf(model).run;
    const { pressure, settlement } = foundations.F;
    expectAllClose([pressure.mean, pressure.max, pressure.min], [100, 190, 10]);
    expectAllClose([footingChecks.F.ex, footingChecks.F.ey, footingChecks.F.kern], [ex, ey, 0.9]);
    expectClose(settlement, 100 / KV);
    expectClose(-displacements.A.uz, (100 / KV) * (1 + (12 * ex ** 2) / 9 + (12 * ey ** 2) / 4));
    if (iterations) expectClose(iterations.at(-1).settlements.F, 100 / KV);
  });

  test('gives its six forces about its centre, in its own axes', () => {
    const [fx, fy] = turn([10, 4], angle);
    const model = column({ angle, offset: turn([-0.3, 0], angle) }, { fx, fy, fz: -600, mz: 5 });
    const found = actionsOn(siteOf(model).footings[0], resultsOf(model)[0]);
    const expected = { load: 600, fx: -10, fy: -4, mx: 3 * 4, my: -3 * 10 - 0.3 * 600, mz: -5 - 0.3 * 4 };
    for (const key in expected) expectClose(found[key], expected[key]);
  });

  test.each(['direct', 'aoki'])('lifts to a triangle of pressure, by the %s method', (method) => {
    const model = column({ angle, offset: turn([-0.9, 0], angle) }, { fz: -600 }, { liftOff: true, method });
    const { foundations, displacements } = runsOf(model).run;
    const [length, edge] = [3 * (1.5 - 0.9), (2 * 600) / (3 * (1.5 - 0.9) * 2)];
    expectClose(foundations.F.contact, length / 3, 1e-6);
    expectClose(foundations.F.pressure.max, edge, 1e-6);
    expectClose(-displacements.A.uz, ((2 / 3) * edge) / KV, 1e-5);
  });

  test('slides about its centre on its horizontal springs', () => {
    const { displacements } = runsOf(column({ offset: [0.5, 0], kh: 5000 }, { fy: 30, fz: -600 })).run;
    const [sliding, twisting] = [5000 * 6, (5000 * 6 * 13) / 12];
    expectClose(displacements.A.rz, (-30 * 0.5) / twisting);
    expectClose(displacements.A.uy, 30 / sliding + (30 * 0.25) / twisting);
  });

  test('in a plane frame turns only about Y, with a warning', () => {
    const nodes = [node('A', 0, 0, 0), node('T', 0, 0, 3)];
    const model = column({ angle }, { fz: -600, my: 90 }, {}, { kind: 'plane-frame', nodes });
    const inertia = (6 * ((3 * Math.cos(angle)) ** 2 + (2 * Math.sin(angle)) ** 2)) / 12;
    const { foundations, messages } = runsOf(model).run;
    expectClose(foundations.F.ry, 90 / KV / inertia);
    expectClose(foundations.F.pressure.max, 100 + (90 * (1.5 * Math.cos(angle) + Math.sin(angle))) / inertia);
    expect(messages.map(({ code }) => code)).toContain('off-plane-foundation');
  });

  test('needs the height of its longest overhang', () => {
    const { rigidity } = runsOf(column({ offset: [0.4, 0] }, { fz: -600 })).run.footingChecks.F;
    expectClose(rigidity.needed, (2 * (1.9 - 0.25)) / 3);
  });
});

/** Two bays. Columns A and B share a foundation, whose own node is `A` unless `parts` says otherwise. */
function frame(kind, parts, analysis = {}) {
  const y = kind === 'space-frame' ? 0.4 : 0;
  const feet = [node('A', 0, 0, 0), node('B', 2, y, 0), node('C', 8, 0, 0)];
  const nodal = [
    { node: 'A1', fz: -500, fx: 20 },
    { node: 'B1', fz: -800, ...(y && { fy: 15, mz: 6 }) },
    { node: 'C1', fz: -400 },
  ];
  return modelOf({
    kind,
    nodes: [...feet, ...feet.map((foot) => node(`${foot.id}1`, foot.x, foot.y, 3))],
    members: [...['A', 'B', 'C'].map((id) => member(id, `${id}1`)), member('A1', 'B1'), member('B1', 'C1')],
    footings: [
      { id: 'F', node: 'A', lx: 4, ly: 1, kv: KV, offset: [1.1, y / 2], carries: ['B'] },
      { id: 'H', node: 'C', lx: 2, ly: 1, kv: KV },
    ],
    loadCases: [{ id: 'G', nodal }],
    soil: { ...SOIL, referenceDistance: 50 },
    analyses: [{ id: 'run', load: 'G', soil: 'winkler', ...analysis }],
    ...parts,
  });
}

/** The same with that foundation centred on a node of its own, and very stiff bars from there to the columns. */
function withStiffBars(model) {
  const list = model.pileCaps.length ? 'pileCaps' : 'footings';
  const [{ offset, carries, ...shared }, ...others] = model[list];
  const bars = [shared.node, ...carries].map((id) => member('O', id, { material: 'stiff', section: 'block' }));
  return {
    ...model,
    materials: [...model.materials, { id: 'stiff', E: 3e12, nu: 0.25 }],
    sections: [...model.sections, { id: 'block', shape: 'rectangle', b: 1, h: 1 }],
    nodes: [...model.nodes, node('O', ...offset, 0)],
    members: [...model.members, ...bars],
    [list]: [{ ...shared, node: 'O' }, ...others],
  };
}

const PILES = [-1.4, 1.4].flatMap((x) =>
  [-0.6, 0.6].map((y) => ({ x, y, length: 10, diameter: 0.4, material: 'C', stiffness: 8e4 })),
);
const ON_A_CAP = {
  footings: [{ id: 'H', node: 'C', lx: 2, ly: 1, kv: KV }],
  pileCaps: [{ id: 'F', node: 'A', piles: PILES, angle: 0.2, offset: [1.1, 0.2], carries: ['B'] }],
};
const ON_CLAY = {
  soil: {
    surface: 0,
    layers: [
      { thickness: 2, E: 20_000, nu: 0.3 },
      { thickness: 4, E: 20_000, nu: 0.3, consolidation: { mv: 2e-4, cv: 0.02, drainage: 'double' } },
    ],
  },
};

describe('a foundation that carries two columns', () => {
  test.each([
    ['space-frame', {}, { soil: 'fixed' }],
    ['space-frame', {}, {}],
    ['space-frame', {}, { method: 'aoki' }],
    ['space-frame', {}, { method: 'chamecki' }],
    ['space-frame', {}, { liftOff: true }],
    ['space-frame', {}, { order: 'large' }, 1e-2],
    ['space-frame', ON_CLAY, { times: [100] }],
    ['space-frame', ON_A_CAP, {}],
    ['space-frame', ON_A_CAP, { soil: 'continuum' }],
    ['space-frame', { diaphragms: [{ id: 'D', nodes: ['A1', 'B1', 'C1'] }] }, {}],
    ['plane-frame', {}, { order: 'second' }, 2e-3],
    ['plane-frame', {}, { soil: 'half-plane' }],
  ])('acts as stiff bars would: %s, %#', (kind, parts, analysis, within = 1e-4) => {
    const model = frame(kind, parts, analysis);
    const [tied, barred] = [model, withStiffBars(model)].map((each) => runsOf(each).run);
    for (const id of ['A', 'B', 'B1', 'C1'])
      if (analysis.soil !== 'fixed') expectAllClose(six(tied.displacements[id]), six(barred.displacements[id]), within);
    for (const id of ['A-A1', 'B-B1'])
      expectAllClose(six(tied.members[id].start), six(barred.members[id].start), within);
    const totals = ({ foundations: { F } }) => [F.load, F.fx, F.fy, F.mx, F.my, F.mz, 1e5 * F.settlement];
    expectAllClose(totals(tied), totals(barred), within);
    expect(tied.equilibrium.error).toBeLessThan(analysis.order === 'second' ? 1e-3 : 1e-6);
  });

  test('gives each column its own six forces, in the reactions and in the table of loads', () => {
    const model = frame('space-frame');
    const { reactions, members, foundations, distortions } = runsOf(model).run;
    const table = loadListing(model, resultsOf(model)[0]);
    const ids = idsIn(table);
    expect(ids).toEqual(['F', 'F/A', 'F/B', 'H']);
    const row = (id) =>
      ['Fx', 'Fy', 'N', 'Mx', 'My', 'Mz'].map((label) =>
        table.columns.find((one) => one.label === label).cell(ids.indexOf(id)),
      );
    for (const id of ['A', 'B']) {
      // A column's local x is Z, its y is Y, and its z is −X.
      const { fx, fy, fz, mx, my, mz } = members[`${id}-${id}1`].start;
      expectAllClose(six(reactions[id]), [-fz, fy, fx, -mz, my, mx]);
      expectAllClose(row(`F/${id}`), [fz, -fy, fx, mz, -my, -mx]);
      expectClose(foundations.F.columns[`F/${id}`].fx, -fz);
    }
    expectClose(
      foundations.F.columns['F/B'].fixedLoad,
      runsOf(frame('space-frame', {}, { soil: 'fixed' })).run.reactions.B.fz,
    );
    expect(distortions.map(({ from, to }) => [from, to].sort().join()).sort()).toEqual(['F/A,F/B', 'F/B,H']);
    expect(foundationMark(model, 'F/B')).toEqual({ list: 'nodes', id: 'B' });
  });

  test('stays rigid through a large turn', () => {
    const loadCases = [{ id: 'G', nodal: [{ node: 'B1', fz: -100 }], settlements: [{ node: 'A', ry: 0.5 }] }];
    const footings = [frame('plane-frame').footings[0]];
    const { displacements, reactions } = runsOf(
      frame('plane-frame', { loadCases, footings }, { soil: 'fixed', order: 'large' }),
    ).run;
    expectAllClose([displacements.B.ux, displacements.B.uz], [2 * Math.cos(0.5) - 2, -2 * Math.sin(0.5)], 1e-12);
    // The load's moment about A, on the shape that it has come to.
    const [armA, armB] = [2 + displacements.B1.ux, [2 + displacements.B.ux, displacements.B.uz]];
    const { A, B } = reactions;
    expectClose(A.my + B.my + armB[1] * B.fx - armB[0] * B.fz, -100 * armA, 1e-5);
  });

  test('in a grillage shares its load by the lever rule', () => {
    const model = modelOf({
      kind: 'grillage',
      nodes: [node('O', 0, 0, 0), node('A', -1, 0.5, 0), node('B', 1, -0.5, 0)],
      footings: [{ id: 'F', node: 'O', lx: 4, ly: 2, kv: KV, carries: ['A', 'B'] }],
      loadCases: [
        {
          id: 'G',
          nodal: [
            { node: 'A', fz: -300 },
            { node: 'B', fz: -500 },
          ],
        },
      ],
      analyses: [{ id: 'run', load: 'G', soil: 'winkler' }],
    });
    const { reactions, foundations } = runsOf(model).run;
    expectAllClose([reactions.O.fz, reactions.A.fz, reactions.B.fz], [0, 300, 500]);
    expectClose(foundations.F.pressure.max, 100 + 200 / (16 / 3) + 100 / (8 / 3));
    expect(Object.keys(foundations.F.columns)).toEqual(['F/A', 'F/B']);
  });

  test('takes what a diaphragm brings at the node that is in it', () => {
    const { footings } = frame('space-frame');
    const parts = {
      footings: [footings[0]],
      supports: [{ node: 'C', fixed: ['uz'] }],
      diaphragms: [{ id: 'D', nodes: ['B', 'C'] }],
    };
    const { reactions, members, equilibrium } = runsOf(frame('space-frame', parts)).run;
    expectClose(reactions.A.fx, -members['A-A1'].start.fz);
    expectClose(reactions.B.fx, -members['B-B1'].start.fz - members['C-C1'].start.fz);
    expect(Math.abs(members['C-C1'].start.fz)).toBeGreaterThan(1);
    expect(equilibrium.error).toBeLessThan(1e-9);
  });

  test('is built with the first column that stands on it', () => {
    const { members, footings } = frame('space-frame');
    const parts = {
      stages: [
        { id: 'one', day: 0 },
        { id: 'two', day: 10 },
      ],
      members: members.map((one) => ({ ...one, stage: one.id === 'B-B1' ? 'one' : 'two' })),
      footings: [{ ...footings[0], offset: [2, 0.4], lx: 5, kh: 5000 }, footings[1]],
      loadCases: [{ id: 'G', stage: 'one', nodal: [{ node: 'B1', fz: -500, fx: 10 }] }],
    };
    const { times } = runsOf(frame('space-frame', parts, { staged: true, times: [5, 20] })).run;
    for (const { foundations, reactions, displacements } of times) {
      expectClose(foundations.F.settlement, 100 / KV);
      expectClose(displacements.B.ux, 10 / 25_000);
      expectAllClose([reactions.A.fz, reactions.B.fz], [0, 500]);
    }
  });

  test('is judged through time between its columns', () => {
    const [result] = resultsOf(frame('space-frame', ON_CLAY, { times: [1e4] }));
    expectClose(result.timeline.history.distortion.at(-1), result.distortions[0].ratio, 1e-6);
  });

  test('follows its nodes when they are renamed or deleted', () => {
    const model = frame('space-frame');
    expect(renameItem(model, 'nodes', 'B', 'Z').footings[0].carries).toEqual(['Z']);
    expect(removeItems(model, 'nodes', ['B']).footings[0]).not.toHaveProperty('carries');
    const left = removeItems(model, 'nodes', ['A']);
    expect(left.footings[0].node).toBe('B');
    expectAllClose(six(siteOf(left).footings[0].footprint), six(siteOf(model).footings[0].footprint));
    expect(renameItem(model, 'nodes', 'C1', 'Z').footings).toBe(model.footings);
  });

  test('settles as a whole, whether one of its nodes is given the settlement or both', () => {
    const settling = (...ids) => ({
      loadCases: [{ id: 'G', settlements: ids.map((id) => ({ node: id, uz: -0.01 })) }],
    });
    const [one, both] = [settling('A'), settling('A', 'B')].map(
      (parts) => runsOf(frame('space-frame', parts, { soil: 'fixed' })).run,
    );
    expectClose(one.displacements.B.uz, -0.01);
    expect(both.reactions).toEqual(one.reactions);
  });

  const withFirst = (changes) => {
    const [first, second] = frame('space-frame').footings;
    return { footings: [{ ...first, ...changes }, second] };
  };
  const raised = frame('space-frame').nodes.map((one) => (one.id === 'B' ? { ...one, z: 0.5 } : one));

  test.each([
    [withFirst({ carries: ['B', 'C'] }), {}, /“F”.*node “C” rests on “H” already/],
    [withFirst({ carries: ['B', 'B'] }), {}, /node “B” is named twice/],
    [withFirst({ carries: ['Q'] }), {}, /there is no node “Q”/],
    [withFirst({ angle: 45 }), {}, /an angle in radians/],
    [withFirst({ offset: [6, 0] }), {}, /overlaps footing “F”/],
    [{ supports: [{ node: 'B', fixed: ['uz'] }] }, {}, /fixes uz of a node that stands on “F”/],
    [
      { loadCases: [{ id: 'G', settlements: [{ node: 'B', uz: -0.01 }] }] },
      {},
      /node “B” stands on “F”, which is rigid/,
    ],
    [{ nodes: raised, diaphragms: [{ id: 'D', nodes: ['B', 'C1'] }] }, {}, /node “B” is 0.5 m above its base/],
    [
      { diaphragms: [{ id: 'D', nodes: ['A', 'C'] }] },
      { sliding: 'elastic' },
      /joins the foundations at nodes “A” and “C”, which slide/,
    ],
    [
      {
        diaphragms: [
          { id: 'D', nodes: ['A', 'C'] },
          { id: 'E', nodes: ['B'] },
        ],
      },
      {},
      /joins diaphragms “D” and “E”/,
    ],
  ])('refuses what has no meaning: %#', (parts, analysis, words) => {
    expect(() => resultsOf(frame('space-frame', parts, analysis))).toThrow(words);
  });

  test('lets a support fix what the foundation holds anyway, and warns of a column that misses it', () => {
    const held = runsOf(frame('space-frame', { supports: [{ node: 'B', fixed: ['ux', 'uy'] }] })).run;
    expect(held.reactions).toEqual(runsOf(frame('space-frame')).run.reactions);
    const codes = checkModel(frame('space-frame', withFirst({ offset: [-0.5, 0] }))).map(({ code }) => code);
    expect(codes).toContain('off-foundation');
  });

  test('cannot be turned on the half-plane', () => {
    const { footings } = frame('plane-frame');
    const model = frame(
      'plane-frame',
      { footings: footings.with(0, { ...footings[0], angle: 0.1 }) },
      { soil: 'half-plane' },
    );
    expect(() => resultsOf(model)).toThrow(/“F”.*endless strip along Y, which cannot be turned/);
  });
});

describe('sizing', () => {
  const sized = (footing, load) =>
    runsOf(column(footing, load, { sizing: 'pressure', sizeStep: 0.05 }, { limits: { pressure: 200 } })).run.sizing;

  test('works in a turned footing’s own axes', () => {
    const [mx, my] = turn([0, 340], 1);
    const sides = (sizing) => sizing.rounds.at(-1).sides.F;
    expect(sides(sized({ angle: 1 }, { fz: -600, mx, my }))).toEqual(sides(sized({}, { fz: -600, my: 340 })));
  });

  test('leaves a boundary footing’s edge where it is', () => {
    // The moment brings the resultant back to the centre, as a strap beam would.
    const { rounds, bounds } = sized({ lx: 1.5, offset: [0.55, 0] }, { fz: -900, my: 900 * 0.55 + 1 });
    expect([rounds.at(-1).sides.F, bounds.F]).toEqual([[1.5, 3.05], 'pressure']);
  });
});

test('a six-pile cap turned by 45° is as near to yield as before', () => {
  const soil = { surface: 0, layers: [{ E: 20_000, nu: 0.3, unitWeight: 18, cohesion: 5, frictionAngle: 0.5 }] };
  const layout = { count: 6, length: 6, diameter: 0.4, material: 'C' };
  const [straight, ...turned] = [
    { layout },
    { layout, angle: Math.PI / 4 },
    { layout: { ...layout, angle: Math.PI / 4 } },
  ].map((cap) => {
    const parts = { soil, footings: [], pileCaps: [{ id: 'F', node: 'A', ...cap }] };
    return runsOf(column({}, { fz: -3000 }, {}, parts)).run.soilYield.F.ratios['mohr-coulomb'];
  });
  expect(straight).toBeGreaterThan(1);
  for (const ratio of turned) expectClose(ratio, straight);
});

test('load cases are added up only on the same soil model', () => {
  const { loadCases, soil } = frame('space-frame', ON_CLAY);
  const combinations = [1, 2].map((factor) => ({ id: `${factor}G`, factors: { G: factor } }));
  const analyses = ['exact', 'steinbrenner'].flatMap((layering) =>
    combinations.map(({ id }) => ({ id: `${layering} ${id}`, load: id, soil: 'continuum', layering })),
  );
  const [all, last] = [analyses, analyses.slice(-1)].map((chosen) =>
    runsOf(frame('space-frame', { loadCases, soil, combinations, analyses: chosen })),
  );
  expectClose(all['steinbrenner 2G'].displacements.B.uz, last['steinbrenner 2G'].displacements.B.uz);
});

describe('a raft with one column, off its centre', () => {
  const raft = raftGrid({ lx: 6, ly: 4, nx: 6, ny: 4, p: 0, thickness: 0.3 });
  const withColumn = (more) => ({
    ...raft,
    kind: 'space-frame',
    sections: [{ id: 'S', shape: 'rectangle', b: 0.3, h: 0.3 }],
    nodes: [...raft.nodes, node('T', 1, 1, 3)],
    members: [member('4/3', 'T')],
    loadCases: [{ id: 'G', nodal: [{ node: 'T', fx: 20, fy: -8, fz: -900, mz: 4 }] }],
    ...more,
  });
  const rowOf = ({ model, result }, id) => {
    const table = loadListing(model, result);
    return ['Fx', 'Fy', 'N', 'Mx', 'My', 'Mz'].map((name) =>
      table.columns.find(({ label }) => label === name).cell(idsIn(table).indexOf(id)),
    );
  };
  const own = [20, -8, 900, 24, 60, 4];

  test.each([{ soil: 'winkler' }, { soil: 'continuum', sliding: 'elastic' }])(
    'lists all six of its forces: %j',
    (analysis) => {
      const run = runOn(withColumn(), analysis);
      expectAllClose(rowOf(run, 'R'), [20, -8, 900, 24 - 900, 60 + 900, 4 - 8 - 20], 1e-7);
      expectAllClose(rowOf(run, 'R/4/3'), own, 1e-7);
      const { fx, fy, mz } = run.foundations.R;
      expectAllClose([fx, fy, mz], [-20, 8, 24], 1e-7);
    },
  );

  test('lists the column’s own moments where it stands over a cap', () => {
    const run = runOn(withColumn({ pileCaps: [{ id: 'K', node: '4/3', piles: PILES }] }), { soil: 'winkler' });
    expectAllClose(rowOf(run, 'R/4/3'), own, 1e-7);
  });

  test('takes its greatest settlement against its least', () => {
    const more = withColumn();
    const second = { nodes: [...more.nodes, node('U', -1, 0, 3)], members: [...more.members, member('2/2', 'U')] };
    const { checks, displacements } = runOn({ ...more, ...second }, { soil: 'winkler' });
    const levels = raft.nodes.map(({ id }) => displacements[id].uz);
    expectClose(
      checks.find(({ kind }) => kind === 'differentialSettlement').value,
      Math.max(...levels) - Math.min(...levels),
    );
  });
});
