import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { checkModel } from '../../core/run/check.ts';
import { removeItems, renameItem } from '../../core/model/edits.ts';
import { parseModel } from '../../core/exchange/model-file.ts';
import { HALF_SPACE, raftGrid, runOn } from '../support/rafts.js';

const RIGID = { thickness: 5, E: 3e8 };
const LIMP = { thickness: 0.005 };
const continuum = { soil: 'continuum' };
const near = (value, expected, share) => expect(Math.abs(value / expected - 1)).toBeLessThan(share);
const sinking = (run, node) => -run.displacements[node].uz;
const nodal = (...loads) => ({ loadCases: [{ id: 'G', nodal: loads }] });

/** Steinbrenner: the corner of a flexible rectangle on a layer, per unit pressure. */
function corner(B, L, H, { E, nu }) {
  const [m, n] = [L / B, H / B];
  const [a, b] = [Math.hypot(m, 1), Math.hypot(m, n, 1)];
  const F1 =
    (m * Math.log(((1 + a) * Math.hypot(m, n)) / (m * (1 + b))) + Math.log(((m + a) * Math.hypot(1, n)) / (m + b))) /
    Math.PI;
  const F2 = (n / (2 * Math.PI)) * Math.atan(m / (n * b));
  return (B / E) * ((1 - nu * nu) * F1 + (1 - nu - 2 * nu * nu) * F2);
}

function drawn(outline, surface, more) {
  const { nodes, plates, ...rest } = raftGrid({ nx: 1 });
  return {
    ...rest,
    surfaces: [{ id: 'L', outline: outline.map(([x, y]) => [x, y, 0]), material: 'C', ...surface }],
    rafts: [{ id: 'R', surfaces: ['L'], kv: 5000 }],
    loadCases: [{ id: 'G', area: [{ surface: 'L', p: -100 }] }],
    ...more,
  };
}

describe('a raft on the continuum', () => {
  test('when rigid, tends to the punch’s settlement in proportion to the mesh size', () => {
    const errors = [6, 12].map(
      (nx) => sinking(runOn(raftGrid({ nx, ...RIGID }), continuum), '0/0') / ((0.8678 * 1000 * 0.91) / 20_000) - 1,
    );
    expect(errors[1]).toBeLessThan(0.02);
    near(errors[0] / errors[1], 2, 0.15);
  });

  test('has the same peak of pressure however it is turned', () => {
    const raft = raftGrid({ lx: 12, ly: 4, nx: 24, ny: 8, thickness: 1 });
    const [cos, sin] = [Math.cos(0.7), Math.sin(0.7)];
    const nodes = raft.nodes.map(({ x, y, ...node }) => ({ ...node, x: x * cos - y * sin, y: x * sin + y * cos }));
    const [square, turned] = [raft, { ...raft, nodes }].map(
      (each) => runOn(each, continuum).foundations.R.pressure.max,
    );
    near(turned, square, 0.01);
  });

  test.each([0.4, 3, 30])('when limp, settles as Steinbrenner found on a layer %s m thick', (thickness) => {
    const soil = { surface: 0, layers: [{ thickness, ...HALF_SPACE.layers[0] }] };
    const run = runOn(raftGrid({ lx: 12, ly: 8, nx: 12, ny: 8, ...LIMP }, { soil }), {
      ...continuum,
      layering: 'steinbrenner',
    });
    near(sinking(run, '6/4'), 400 * corner(4, 6, thickness, soil.layers[0]), 0.01);
    near(run.rafts.R.nodes['6/4'].pressure, 100, 0.01);
  });

  test('drawn as a circle, settles, tilts and presses as Boussinesq’s rigid disc', () => {
    const ring = Array.from({ length: 36 }, (_, at) => [Math.cos, Math.sin].map((f) => 5 * f((at * Math.PI) / 18)));
    const model = drawn(ring, { thickness: 20, meshSize: 0.6 });
    model.loadCases[0].spot = [-2, 2].map((x) => ({ position: [x, 0, 0], force: -250 * x }));
    const { foundations, rafts, result } = runOn(model, continuum);
    near(foundations.R.settlement, (foundations.R.load * 0.91) / (2 * 5 * 20_000), 0.02);
    near(foundations.R.ry, (3 * 2000 * 0.91) / (4 * 125 * 20_000), 0.03);
    const [a, b] = result.rafts[0].marks.map(({ node }) => rafts.R.nodes[node].pressure);
    near((a + b) / 2, 50 / Math.sqrt(1 - 0.16), 0.04);
  });

  test('settles a footing beside it as its load would a point, and the footing settles it alike', () => {
    const model = raftGrid(LIMP);
    model.nodes.push({ id: 'N', x: 8, y: 0, z: 0 });
    model.footings = [{ id: 'S', node: 'N', lx: 0.5, ly: 0.5 }];
    const [far, close] = [
      [5, 13],
      [3, 5],
    ].map(([B, L]) => corner(B, L, 1e7, HALF_SPACE.layers[0]));
    const moved = runOn(model, continuum).foundations.S.settlement;
    near(moved, 200 * (far - close), 0.005);
    near(runOn({ ...model, ...nodal({ node: 'N', fz: -10_000 }) }, continuum).foundations.R.settlement, moved, 0.005);
  });

  test('gives the same answers turned in plan, far from the origin and numbered backwards', () => {
    const model = raftGrid(
      { lx: 9, ly: 6, nx: 6, ny: 5, p: 0 },
      nodal({ node: '1/2', fz: -900 }, { node: '5/4', fz: -400 }),
    );
    const [cos, sin] = [Math.cos(0.7), Math.sin(0.7)];
    const nodes = model.nodes.map(({ x, y, ...rest }) => ({
      ...rest,
      x: 5e5 + x * cos - y * sin,
      y: 7e6 + x * sin + y * cos,
    }));
    const plates = model.plates.map((plate) => ({ ...plate, nodes: plate.nodes.toReversed() }));
    const [first, turned] = [model, { ...model, nodes: nodes.reverse(), plates }].map((one) => runOn(one, continuum));
    for (const { id } of nodes) near(sinking(turned, id), sinking(first, id), 1e-5);
  });

  test('tilts towards the softer of two boreholes', () => {
    const log = (id, x, n) => ({ id, x, y: 0, readings: [1, 30].map((depth) => ({ depth, n, soil: 'sand' })) });
    const on = (source, ...boreholes) => runOn(raftGrid({}, { soil: { surface: 0, source }, boreholes }), continuum);
    const [soft, stiff] = [4, 20].map((n) => on('nearest', log('A', 0, n)).foundations.R.settlement);
    for (const source of ['nearest', 'interpolated']) {
      const run = on(source, log('A', -5, 4), log('B', 5.2, 20));
      expect(sinking(run, '0/4')).toBeGreaterThan(2 * sinking(run, '8/4'));
      expect(run.foundations.R.settlement).toBeLessThan(soft);
      expect(run.foundations.R.settlement).toBeGreaterThan(stiff);
    }
  });
});

describe('a raft on springs', () => {
  test('sinks under a column as Hertz and Westergaard’s endless plate', () => {
    const run = runOn(
      raftGrid({ lx: 16, nx: 20, thickness: 0.3, p: 0, kv: 20_000 }, nodal({ node: '10/10', fz: -1000 })),
      { soil: 'winkler' },
    );
    near(sinking(run, '10/10'), 1000 / (8 * Math.sqrt((20_000 * 28e6 * 0.027) / (12 * 0.96))), 0.02);
    near(run.rafts.R.nodes['10/10'].kv, 20_000, 1e-9);
  });

  test('slides on kh, and is held without it', () => {
    const model = raftGrid({ nx: 4, ...RIGID }, { kind: 'space-frame', ...nodal({ node: '2/2', fx: 500 }) });
    expect(runOn(model, { soil: 'winkler' }).displacements['2/2'].ux).toBe(0);
    model.rafts[0].kh = 2000;
    near(runOn(model, { soil: 'winkler' }).displacements['0/0'].ux, 500 / (2000 * 100), 1e-3);
  });
});

describe('lift-off', () => {
  const eccentric = (my) => raftGrid({ nx: 24, ny: 2, ly: 2, p: 0, ...RIGID }, nodal({ node: '12/1', fz: -1000, my }));

  test.each(['direct', 'chamecki', 'aoki'])('leaves a rigid raft a triangle of pressure, by %s', (method) => {
    const { foundations } = runOn(eccentric(3000), { soil: 'winkler', liftOff: true, method });
    near(foundations.R.pressure.max, (2 * 1000) / (3 * 2 * (5 - 3)), 0.01);
    near(foundations.R.contact, 0.6, 0.04);
    expect(foundations.R.pressure.min).toBe(0);
  });

  test('takes no rounding for contact, however stiff the raft', () => {
    const stiff = raftGrid(
      { lx: 6, ly: 4, nx: 30, ny: 20, p: 0, thickness: 2, E: 3e9 },
      nodal({ node: '3/10', fz: -600 }),
    );
    near(runOn(stiff, { soil: 'winkler', liftOff: true }).foundations.R.contact, (3 * 0.6) / 6, 0.1);
  });

  test('on the continuum starts beyond a quarter of a rigid strip, and leaves no tension', () => {
    const strip = (my) =>
      raftGrid({ lx: 4, ly: 40, nx: 12, ny: 8, p: 0, thickness: 10, E: 3e8 }, nodal({ node: '6/4', fz: -1000, my }));
    expect(runOn(strip(750), { ...continuum, liftOff: true }).foundations.R.contact).toBeCloseTo(1, 9);
    const lifted = runOn(strip(1500), { ...continuum, liftOff: true });
    // The contact is then 4·(B/2 − e) wide.
    near(lifted.foundations.R.contact, 0.5, 0.15);
    near(lifted.foundations.R.my, -1500, 1e-5);
    expect(runOn(strip(1500), continuum).messages.map(({ code }) => code)).toContain('contact-tension');
  });

  test('refuses a resultant beyond the edge, and a raft that is pulled', () => {
    for (const model of [eccentric(5200), raftGrid({ nx: 4, p: -10 })])
      expect(runOn(model, { soil: 'winkler', liftOff: true })).toMatchObject({
        status: 'unstable',
        messages: [{ code: 'overturns' }],
      });
  });
});

describe('a piled raft', () => {
  const piled = (nodes, pile, grid) =>
    raftGrid(grid, {
      pileCaps: nodes.map((node) => ({ id: `B${node}`, node, piles: [{ x: 0, y: 0, material: 'C', ...pile }] })),
    });

  test('on springs shares its load by stiffness', () => {
    const run = runOn(piled(['2/2', '6/2', '2/6', '6/6'], { length: 10, diameter: 0.4, stiffness: 125_000 }, RIGID), {
      soil: 'winkler',
    });
    near(run.foundations.R.load, 5000, 1e-3);
    near(run.pileCaps['B2/2'].pileLoads[0], 1250, 1e-3);
  });

  test('on the continuum is as stiff as Randolph’s combination of pile and cap', () => {
    const [pile, grid] = [
      { length: 12.5, diameter: 0.5 },
      { lx: 2, nx: 6, ...RIGID },
    ];
    const stiffness = (model) => 400 / sinking(runOn(model, continuum), '3/3');
    const both = piled(['3/3'], pile, grid);
    const alone = { ...both, nodes: [both.nodes[24]], plates: [], rafts: [], ...nodal({ node: '3/3', fz: -400 }) };
    const [kp, kr] = [stiffness(alone), stiffness(raftGrid(grid))];
    const factor = 1 - Math.log(Math.sqrt(4 / Math.PI) / 0.25) / Math.log((2.5 * 12.5 * 0.7) / 0.25);
    near(stiffness(both), (kp + (1 - 2 * factor) * kr) / (1 - (factor ** 2 * kr) / kp), 0.03);
  });
});

test('a raft on clay settles as Terzaghi found', () => {
  const consolidation = { mv: 5e-4, cv: 0.01, drainage: 'double' };
  const soil = { surface: 0, layers: [{ thickness: 1, E: 1e6, nu: 0.3, consolidation }] };
  const run = runOn(raftGrid({ lx: 40, nx: 8, ...LIMP }, { soil }), { ...continuum, times: [0, 4.925, 1000] });
  const [first, half, last] = run.times.map((state) => sinking(state, '4/4'));
  near(last - first, 5e-4 * 100, 0.01);
  near(half - first, 0.5 * 5e-4 * 100, 0.01);
});

describe('a building on a raft', () => {
  const example = JSON.parse(
    readFileSync(new URL('../../resources/examples/8-building-on-a-raft.json', import.meta.url)),
  ).model;
  const building = { ...example.building, storeys: [{ ...example.building.storeys[0], repeat: 3 }] };
  const outline = [
    [-1, -1],
    [11, -1],
    [11, 11],
    [-1, 11],
  ].map(([x, y]) => ({ x, y }));
  // The last row of columns keeps its footings, and one column on the raft has piles.
  const columns = building.columns.map((column, at) => ({
    ...column,
    footing: { lx: 2, ly: 2, kv: 9000 },
    ...(at === 0 && { cap: { count: 1, length: 8, diameter: 0.5 } }),
  }));
  const model = { ...example, building: { ...building, columns, raft: { ...building.raft, outline, meshSize: 2.5 } } };
  const sum = (items, key) => Object.values(items).reduce((total, item) => total + item[key], 0);

  test.each(['winkler', 'continuum'])('beside footings and on a pile, has one answer by all methods on %s', (soil) => {
    const [direct, ...others] = ['direct', 'chamecki', 'aoki'].map((method) => runOn(model, { soil, method }));
    expect(Object.keys(direct.foundations)).toHaveLength(5);
    for (const other of others)
      for (const [id, { settlement }] of Object.entries(direct.foundations))
        near(other.foundations[id].settlement, settlement, 1e-4);
    const { columns: standing, area } = direct.rafts.RD;
    const { thickness, dead = 0 } = building.raft;
    near(
      sum(standing, 'load') + area * (25 * thickness + dead),
      direct.foundations.RD.load + direct.foundations.B1.load,
      1e-7,
    );
    const fixed = runOn(model, {}).rafts.RD.columns;
    for (const [id, { fixedLoad }] of Object.entries(standing)) near(fixedLoad, fixed[id].load, 1e-7);
    expect(direct.distortions).toHaveLength(17);
  });

  test('in stages, in second order and with lift-off carries the same load', () => {
    const staged = { ...model, building: { ...model.building, construction: { daysPerFloor: 14 } } };
    const runs = [{}, { staged: true, order: 'second', liftOff: true }].map((more) =>
      runOn(staged, { ...continuum, ...more }),
    );
    near(sum(runs[1].foundations, 'load'), sum(runs[0].foundations, 'load'), 1e-5);
    near(runs[1].foundations.RD.settlement, runs[0].foundations.RD.settlement, 0.05);
  });
});

describe('bad input', () => {
  const square = [
    [0, 0],
    [60, 0],
    [60, 60],
    [0, 60],
  ];
  const small = (change) => {
    const model = raftGrid({ nx: 2 });
    change(model);
    return model;
  };
  test.each([
    ['too-large', drawn(square, { thickness: 1 })],
    ['missing-key', small((m) => delete m.rafts[0].kv)],
    ['missing-key', small((m) => (m.rafts[0].plates = []))],
    ['unknown-id', small((m) => m.rafts[0].plates.push('9/9'))],
    ['conflicting-constraints', small((m) => (m.plates[0].bedding = 1000))],
    ['conflicting-constraints', small((m) => m.rafts.push({ id: 'Q', plates: ['0/0'], kv: 1 }))],
    ['outside-soil', small((m) => (m.soil = { ...m.soil, surface: -1 }))],
    ['sloping-raft', small((m) => ((m.kind = 'space-frame'), m.nodes.forEach((node) => (node.z = -1 + node.x / 10))))],
    [
      'overlapping-footings',
      small(
        (m) => (
          m.nodes.push({ id: 'N', x: 5.4, y: 1, z: 0 }),
          (m.footings = [{ id: 'S', node: 'N', lx: 1, ly: 1, kv: 1 }])
        ),
      ),
    ],
  ])('%s names the raft', (code, model) => {
    const [first] = checkModel(parseModel({ ...model, analyses: [{ id: 'run', load: 'G', soil: 'winkler' }] }));
    expect(first).toMatchObject({ code, severity: 'error' });
    expect(first.message.en).toMatch(/^Raft “[RQ]”/);
  });

  test('a raft follows its plates’ names', () => {
    const model = removeItems(renameItem(parseModel(raftGrid({ nx: 2 })), 'plates', '0/0', 'A'), 'nodes', ['2/2']);
    expect(model.rafts[0].plates).toEqual(['A', '1/0', '0/1']);
  });
});
