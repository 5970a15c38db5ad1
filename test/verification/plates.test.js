import { describe, expect, test } from 'vitest';
import { checkModel } from '../../core/run/check.ts';
import { removeItems, renameItem } from '../../core/model/edits.ts';
import { toGlobal } from '../../core/geometry/vectors.ts';
import { expectAllClose, expectClose } from '../support/close.js';
import { ALL, member, modelOf, node, runsOf } from '../support/models.js';
import { plateGrid, plateRun, quarter, RIGIDITY as D } from '../support/plates.js';

const solved = (options) => plateRun(plateGrid(options));
const inner = (n, i, j) => i % n !== 0 && j % n !== 0;
const shaken = (n, size) => (x, y, i, j) =>
  inner(n, i, j) ? [x + size * Math.sin(7 * i + 3 * j), y + size * Math.cos(2 * i + 5 * j), 0] : [x, y, 0];
const MESHES = { quadrilaterals: () => false, triangles: () => true, both: (i, j) => (i + 2 * j) % 3 > 0 };
const forcesAt = (run, id) => run.plateForces[id][0];

/** Navier's series for an orthotropic plate of side 4 under a unit load: the deflection at the centre. */
function navier(Dx, H, Dy) {
  let sum = 0;
  for (let m = 1; m < 100; m += 2)
    for (let n = 1; n < 100; n += 2)
      sum += (-1) ** ((m + n) / 2 - 1) / (m * n * (Dx * m ** 4 + 2 * H * m * m * n * n + Dy * n ** 4));
  return (16 * 4 ** 4 * sum) / Math.PI ** 6;
}

describe.each(Object.keys(MESHES))('patch tests on distorted %s', (mesh) => {
  const patch = { nx: 4, a: 2, place: shaken(4, 0.12), cut: MESHES[mesh] };
  const share = (at) => (at % 4 ? 0.5 : 0.25);
  const side = (at) => (at === 4) - (at === 0);

  test.each(['T3AF', 'T3AE'])('%s takes constant moments exactly', (element) => {
    const run = solved({
      ...patch,
      plate: { element },
      fixed: (i, j) => (!inner(4, i, 1) && !inner(4, j, 1) && i + j < 8 ? ['uz'] : []),
      nodal: (i, j) => ({ my: -3 * side(i) * share(j), mx: 5 * side(j) * share(i), fz: i + j === 8 ? 4 : 0 }),
    });
    for (const { mx, my, mxy, vx, vy } of Object.values(run.plateForces).flat())
      expectAllClose([mx, my, mxy, vx, vy], [3, 5, 2, 0, 0]);
  });

  test('the membrane takes constant stresses exactly, from forces alone', () => {
    const run = solved({
      ...patch,
      kind: 'space-frame',
      fixed: (i, j) => (j ? [] : i === 0 ? ['ux', 'uy', 'uz', 'rx', 'ry'] : i === 4 ? ['uy'] : []),
      nodal: (i, j) => ({
        fx: 30 * side(i) * share(j) + 20 * side(j) * share(i),
        fy: -50 * side(j) * share(i) + 20 * side(i) * share(j),
      }),
    });
    for (const { nx, ny, nxy } of Object.values(run.plateForces).flat()) expectAllClose([nx, ny, nxy], [30, -50, 20]);
  });
});

// Per cent of Timoshenko's values. Simply supported: w under a point load; w, mx and the corner's mxy under a uniform
// one. Clamped: w and the edge moment under a point load; w, mx and the edge moment under a uniform one.
test.each([
  ['T3AF', 1, [97.5, 100.7, 124.6, 77.9, 96.6, 99.2, 107.1, 145.7, 78.4]],
  ['T3AF', 2, [99.6, 100.2, 106.1, 93.0, 100.1, 103.8, 102.3, 111.3, 98.5]],
  ['T3AE', 1, [98.5, 100.7, 130.7, 79.8, 103.1, 113.5, 114.3, 178.5, 85.0]],
  ['T3AE', 2, [100.0, 100.0, 106.5, 93.8, 101.8, 108.9, 103.7, 114.8, 103.9]],
])('%s on mesh Q%i gives the column of table 5.1 of Corrêa (1991)', (element, n, column) => {
  const [simplePoint, simple, clampedPoint, clamped] = ['simple', 'clamped'].flatMap((edge) =>
    [{ nodal: (i, j) => !i && !j && { fz: -0.25 } }, { p: -1 }].map((load) =>
      solved({ nx: n, a: 0.5, plate: { element }, fixed: quarter(n, edge), ...load }),
    ),
  );
  const w = (run) => -run.displacements['0/0'].uz * D;
  const edge = (run) => -run.plateMoments[`0/${n}`].my;
  const centre = (run) => run.plateMoments['0/0'].mx;
  const ratios = [
    [w(simplePoint) / 0.0116, w(simple) / 0.004062, centre(simple) / 0.0479],
    [-simple.plateMoments[`${n}/${n}`].mxy / 0.0325, w(clampedPoint) / 0.005612, edge(clampedPoint) / 0.1257],
    [w(clamped) / 0.001265, centre(clamped) / 0.0231, edge(clamped) / 0.0513],
  ].flat();
  ratios.forEach((ratio, row) => expect(Math.abs(100 * ratio - column[row])).toBeLessThan(0.15));
});

describe('a simply supported square', () => {
  const square = (n, more) => solved({ nx: n, a: 2, p: -1, fixed: quarter(n, 'simple'), ...more });

  test.each(['T3AF', 'T3AE'])('converges with the square of the size of %s', (element) => {
    const [coarse, fine] = [8, 16].map((n) => {
      const run = square(n, { plate: { element }, cut: MESHES.triangles });
      return Math.abs(-run.displacements['0/0'].uz / navier(D, D, D) - 1);
    });
    expect(Math.log2(coarse / fine)).toBeGreaterThan(1.8);
    expect(fine).toBeLessThan(1e-3);
  });

  test('has Timoshenko’s shear of 0.338·p·a at the middle of an edge', () => {
    expectClose(forcesAt(square(8), '8/0').vx, -0.338 * 4, 0.02);
  });

  test('has a shear that converges with the square of the size on a smoothly distorted mesh', () => {
    const place = (x, y) => [x + 0.12 * Math.sin((Math.PI * x) / 2) * Math.cos((Math.PI * y) / 2), y, 0];
    // Lévy's series, halfway from the middle of the edge to the corner.
    const terms = [1, 3, 5, 7, 9, 11].map((m) => Math.cosh((m * Math.PI) / 4) / Math.cosh((m * Math.PI) / 2) / m ** 2);
    const exact = terms.reduce((sum, term) => sum + (16 / Math.PI ** 2) * term, -2);
    const [coarse, fine] = [8, 16].map((n) => Math.abs(forcesAt(square(n, { place }), `${n}/${n / 2}`).vx / exact - 1));
    expect(Math.log2(coarse / fine)).toBeGreaterThan(1.8);
    expect(fine).toBeLessThan(0.015);
  });

  test('follows Navier’s series when orthotropic, with the ribs either way', () => {
    const exact = -navier(3 * D, (0.3 * Math.sqrt(1.5) + 0.7 * 0.2) * D, 0.5 * D);
    const [along, across] = [0, Math.PI / 2].map((angle) =>
      square(8, { plate: { angle, orthotropy: { x: 3, y: 0.5, twist: 0.2 } } }),
    );
    for (const run of [along, across]) expectClose(run.displacements['0/0'].uz, exact, 2e-3);
    expectClose(across.plateMoments['0/0'].my, along.plateMoments['0/0'].mx);
    expectClose(forcesAt(across, '0/0').mx, along.plateMoments['0/0'].mx);
  });

  test('deflects in inverse proportion to slabStiffness', () => {
    const [whole, cracked] = [1, 0.3].map((slabStiffness) => square(2, { analysis: { slabStiffness } }));
    expectClose(0.3 * cracked.displacements['0/0'].uz, whole.displacements['0/0'].uz);
  });

  test('buckles at 4π²D/b²', () => {
    const run = solved({
      nx: 6,
      a: 2,
      kind: 'space-frame',
      fixed: (i, j) => [...quarter(6, 'simple')(i, j), ...(i ? [] : ['ux']), ...(j ? [] : ['uy'])],
      nodal: (i, j) => i === 6 && { fx: (j % 6 ? -2 : -1) / 6 },
      analysis: { bucklingModes: 1 },
    });
    expectClose(run.bucklingFactors[0], (4 * Math.PI ** 2 * D) / 16, 5e-3);
  });
});

test('a bed under a uniform load and self-weight settles p/k, without bending', () => {
  const model = plateGrid({ nx: 3, a: 3, place: shaken(3, 0.2), cut: MESHES.both, p: -10, plate: { bedding: 5000 } });
  const { run } = runsOf({ ...model, loadCases: [{ ...model.loadCases[0], selfWeight: true }] });
  for (const { uz } of Object.values(run.displacements)) expectClose(uz, -12.5 / 5000);
  for (const { mx } of Object.values(run.plateMoments)) expect(mx).toBeCloseTo(0, 8);
  expectClose(run.equilibrium.reactions.fz, 12.5 * 9);
});

test('the shear jumps across a line of supports', () => {
  const strip = { nx: 16, ny: 1, a: 8, b: 0.5, p: -1, fixed: (i) => (i % 8 ? ['rx'] : ['rx', 'uz']) };
  const run = solved(strip);
  expectAllClose(
    run.plateForces['8/0'].map(({ vx }) => vx),
    [-2.5, 2.5],
    5e-3,
  );
  expectClose(run.plateMoments['8/0'].mx, -2, 0.01);
});

test('nothing depends on the order of the corners, or on how a folded plate is turned in space', () => {
  const axes = [
    [2, 2, 1],
    [-2, 1, 2],
    [1, -2, 2],
  ].map((axis) => axis.map((part) => part / 3));
  const fold = (x, y, i, j) => {
    const [u, v] = i === 2 ? [x, y] : shaken(4, 0.1)(x, y, i, j);
    return u > 1 ? [1, v, u - 1] : [u, v, 0];
  };
  const bracket = (turn) => {
    const [fx, fy, fz] = turn([3, -4, 5]);
    return plateGrid({
      nx: 4,
      a: 2,
      kind: 'space-frame',
      cut: MESHES.both,
      place: (...at) => turn(fold(...at)),
      fixed: (i) => (i ? [] : ALL),
      nodal: (i, j) => i + j === 8 && { fx, fy, fz },
    });
  };
  const plain = bracket((v) => v);
  const reordered = plain.plates.map((plate, at) => {
    const nodes = [...plate.nodes.slice(at % 3), ...plate.nodes.slice(0, at % 3)];
    return { ...plate, nodes: at % 2 ? nodes.toReversed() : nodes };
  });
  const [first, second, turned] = [plain, { ...plain, plates: reordered }, bracket((v) => toGlobal(axes, v))].map(
    plateRun,
  );
  const moved = (run) => Object.values(run.displacements).map(({ ux, uy, uz }) => [ux, uy, uz]);
  const forces = (run) =>
    Object.values(run.plateForces)
      .flat()
      .flatMap((point) => Object.values(point).filter(Number.isFinite));
  expectAllClose(
    moved(turned).flat(),
    moved(first).flatMap((v) => toGlobal(axes, v)),
    1e-7,
  );
  expectAllClose(
    plain.nodes.flatMap(({ id }) => forces({ plateForces: [second.plateForces[id]] })),
    plain.nodes.flatMap(({ id }) => forces({ plateForces: [first.plateForces[id]] })),
    1e-7,
  );
});

describe('a cantilever wall, 1 × 10 m', () => {
  const wall = (load, analysis) =>
    solved({
      nx: 2,
      ny: 20,
      a: 1,
      b: 10,
      kind: 'plane-frame',
      place: (x, y) => [x, 0, y],
      fixed: (_, j) => (j ? [] : ALL),
      nodal: (i, j) => j === 20 && { fx: i % 2 ? 0.5 : 0.25, fz: -load * (i % 2 ? 0.5 : 0.25) },
      analysis,
    });
  const EI = (3e7 * 0.1) / 12;

  test('sways as a beam-column in second order', () => {
    const u = Math.sqrt(3000 / EI) * 10;
    const run = wall(3000, { order: 'second' });
    const sway = run.displacements['1/20'].ux;
    expectClose(sway, ((1000 / EI) * (Math.tan(u) - u)) / u ** 3, 0.02);
    expect(run.equilibrium.error).toBeLessThan(1e-5);
  });

  test('takes the factor of columns, and not that of slabs', () => {
    const factored = wall(0, { columnStiffness: 0.8, slabStiffness: 0.3 });
    expectClose(0.8 * factored.displacements['1/20'].ux, wall(0).displacements['1/20'].ux);
  });
});

test('a slab on an eccentric beam bends as a T section', () => {
  const offsets = { start: [0, 0, -0.3], end: [0, 0, -0.3] };
  const run = solved({
    nx: 40,
    ny: 2,
    a: 12,
    b: 0.6,
    kind: 'space-frame',
    p: -10,
    members: Array.from({ length: 40 }, (_, i) =>
      member(`${i}/1`, `${i + 1}/1`, { offsets, theory: 'euler-bernoulli' }),
    ),
    fixed: (i, j) => (j !== 1 ? [] : i === 0 ? ['ux', 'uy', 'uz', 'rx'] : i === 40 ? ['uy', 'uz', 'rx'] : []),
  });
  const I = (0.2 * 0.5 ** 3 + 0.6 * 0.1 ** 3) / 12 + ((0.1 * 0.06) / 0.16) * 0.3 ** 2;
  expectClose(run.displacements['20/1'].uz, (-5 * 6 * 12 ** 4) / (384 * 3e7 * I), 0.01);
});

describe('a slab on four columns and footings', () => {
  const corners = ['0/0', '4/0', '0/4', '4/4'];
  const floor = (more, analysis, plate) => {
    const slab = plateGrid({ nx: 4, a: 4, p: -6, plate });
    return plateRun(
      modelOf({
        ...slab,
        kind: 'space-frame',
        nodes: [...slab.nodes, ...corners.map((id) => node(`S${id}`, Number(id[0]), Number(id[2]), -3))],
        members: corners.map((id) => member(`S${id}`, id)),
        footings: corners.map((id, at) => ({ id, node: `S${id}`, lx: at ? 1 : 0.5, ly: 1 })),
        soil: { surface: -3, layers: [{ E: 2e4, nu: 0.3 }] },
        analyses: [{ id: 'run', load: 'G', ...analysis }],
        ...more,
      }),
    );
  };
  const moments = (run) => Object.values(run.plateMoments).flatMap(Object.values);

  test('has no membrane forces in a diaphragm', () => {
    const nodes = plateGrid({ nx: 4, a: 4 }).nodes.map(({ id }) => id);
    const thrust = (run) => Math.max(...Object.values(run.plateForces).map(([{ nx }]) => Math.abs(nx)));
    expect(thrust(floor())).toBeGreaterThan(1);
    expect(thrust(floor({ diaphragms: [{ id: 'D', nodes }] }))).toBeLessThan(1e-8);
  });

  test('cracks alike by the three ways of coupling it to the soil, in second order', () => {
    const curve = { momentCurvature: { yieldMoment: 5, branches: [{ moment: 30, curvature: 0.05 }] } };
    const [direct, ...others] = ['direct', 'chamecki', 'aoki'].map((method) =>
      floor({}, { soil: 'continuum', method, plasticity: true, order: 'second' }, curve),
    );
    expect(Object.values(direct.plateStates)).toContain('cracked');
    for (const run of others) expectAllClose(moments(run), moments(direct), 1e-4);
  });

  test('is born unstressed on columns that have already moved', () => {
    const stages = [
      { id: 'columns', day: 0 },
      { id: 'slab', day: 10 },
    ];
    const { loadCases } = plateGrid({ nx: 4, a: 4, p: -6 });
    const push = { id: 'H', stage: 'columns', nodal: [{ node: '0/0', fx: 20, fz: -300 }] };
    const built = floor(
      { stages, loadCases: [...loadCases, push], combinations: [{ id: 'both', factors: { G: 1, H: 1 } }] },
      { load: 'both', staged: true },
      { stage: 'slab' },
    );
    expectAllClose(moments(built), moments(floor()), 1e-7);
  });
});

describe('a plate with a fault is refused by name', () => {
  const nodes = [node('A', 0, 0, 0), node('B', 1, 0, 0), node('C', 1, 1, 0), node('D', 0, 1, 0)];
  const others = [node('up', 0, 1, 0.1), node('far', 2, 0, 0), node('in', 0.7, 0.3, 0)];
  const withPlate = (plate, analysis) =>
    modelOf({
      nodes: [...nodes, ...others],
      plates: [{ id: 'L1', nodes: ['A', 'B', 'C', 'D'], material: 'C', thickness: 0.1, ...plate }],
      loadCases: [{ id: 'G', pressure: [{ plate: 'L1', p: -1 }] }],
      analyses: [{ id: 'run', load: 'G', ...analysis }],
    });
  const steel = { area: 5e-4, effectiveDepth: 0.08, fc: 3e4, fy: 5e5 };

  test.each([
    ['warped', { nodes: ['A', 'B', 'C', 'up'] }],
    ['degenerate', { nodes: ['A', 'B', 'far'] }],
    ['degenerate', { nodes: ['A', 'B', 'C', 'C'] }],
    ['sides cross', { nodes: ['A', 'C', 'B', 'D'] }],
    ['not convex', { nodes: ['A', 'B', 'C', 'in'] }],
    ['2 corners', { nodes: ['A', 'B'] }],
    ['no node “E”', { nodes: ['A', 'B', 'E'] }],
    ['“thickness”', { thickness: 0 }],
    ['“fc”', { reinforcement: { ...steel, fc: 30 } }],
    ['cm²/m', { reinforcement: { ...steel, area: 5 } }],
    ['point 1', { momentCurvature: { yieldMoment: 10, branches: [{ moment: 8, curvature: 0.1 }] } }],
    ['point 1', { momentCurvature: { yieldMoment: 10, branches: [{ moment: 20, curvature: 0.005 }] } }],
    ['“large”', {}, { order: 'large' }],
    ['“orthotropy”', { reinforcement: steel, orthotropy: { x: 2 } }, { plasticity: true }],
  ])('%s', (cause, plate, analysis) => {
    const [{ severity, message }] = checkModel(withPlate(plate, analysis));
    expect(severity).toBe('error');
    expect(message.en).toContain('“L1”');
    expect(message.en).toContain(cause);
  });

  test('and a sound one follows renames and deletions', () => {
    const renamed = renameItem(renameItem(withPlate({}), 'nodes', 'A', 'Z'), 'plates', 'L1', 'L2');
    expect(checkModel(renamed)).toEqual([]);
    const { plates, loadCases } = removeItems(renamed, 'nodes', ['Z']);
    expect([plates, loadCases[0].pressure]).toEqual([[], []]);
  });
});
