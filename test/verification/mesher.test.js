import { describe, expect, test } from 'vitest';
import { checkModel } from '../../core/run/check.ts';
import { loadsOf } from '../../core/analysis/system/loads.ts';
import { memberGeometry } from '../../core/model/geometry.ts';
import { modelHash } from '../../core/model/hash.ts';
import { byId } from '../../core/model/lookup.ts';
import { drawnModel } from '../../core/model/drawn.ts';
import { meshed } from '../../core/building/mesh/meshed.ts';
import { cornersOf, plateGeometry } from '../../core/model/plate-geometry.ts';
import { errorsOf, rectangle, seeded, slab, slabModel } from '../support/slabs.js';

const sum = (values) => values.reduce((total, value) => total + value, 0);
const apart = (a, b) => Math.hypot(...a.map((value, axis) => value - b[axis]));
const sides = (ring) => ring.map((corner, at) => [corner, ring[(at + 1) % ring.length]]);
const shoelace = (ring) => Math.abs(sum(sides(ring).map(([a, b]) => a[0] * b[1] - a[1] * b[0]))) / 2;
const areaOf = (model, plates = model.plates) => sum(plates.map((plate) => plateGeometry(model, plate).area));

/** The total length of the sides that so many plates share. */
function sharedLength(model, count) {
  const uses = Map.groupBy(
    model.plates.flatMap(({ nodes }) => sides(nodes)),
    (side) => JSON.stringify(side.toSorted()),
  );
  const position = (id) => ['x', 'y', 'z'].map((axis) => byId(model.nodes, id)[axis]);
  return sum([...uses.values()].filter((all) => all.length === count).map(([side]) => apart(...side.map(position))));
}

function worstAngle(model, plate) {
  const corners = cornersOf(model, plate);
  const angles = corners.map((b, at) => {
    const [a, c] = [corners.at(at - 1), corners[(at + 1) % corners.length]];
    return Math.acos((apart(a, b) ** 2 + apart(b, c) ** 2 - apart(a, c) ** 2) / (2 * apart(a, b) * apart(b, c)));
  });
  return (Math.min(...angles) * 180) / Math.PI;
}

function star(random, [x, y], least, most, corners) {
  return Array.from({ length: corners }, (_, at) => {
    const [angle, radius] = [(2 * Math.PI * (at + 0.7 * random())) / corners, least + (most - least) * random()];
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  });
}

describe('random outlines with openings, in random planes', () => {
  test.each(Array.from({ length: Number(process.env.MESHES ?? 30) }, (_, seed) => seed))('seed %i', (seed) => {
    const random = seeded(seed);
    const outline = star(random, [0, 0], 5, 9, 8 + Math.floor(8 * random()));
    const openings = [-1.8, 1.8].map((x) => star(random, [x, 0], 0.5, 1.4, 5 + Math.floor(3 * random())));
    const [tilt, turn, far] = [(seed % 3) * (Math.PI / 4), 6 * random(), seed % 2 ? 7e6 : 0];
    const place = ([x, y]) => {
      const across = y * Math.cos(tilt);
      return [
        far + x * Math.cos(turn) - across * Math.sin(turn),
        x * Math.sin(turn) + across * Math.cos(turn),
        y * Math.sin(tilt),
      ];
    };
    const path = [
      [-2.5, 1.6 + random()],
      [2.5, 1.6 + random()],
    ];
    const crossing = [
      [0.3 * random(), -3],
      [-0.3 * random(), 3.3],
    ];
    const patch = star(random, [0, -2.5], 0.4, 1, 5);
    const spot = [2 * random() - 1, 2 + random()];
    const drawn = slabModel({
      surfaces: [
        slab('L', outline.map(place), { openings: openings.map((ring) => ring.map(place)), meshSize: 0.4 + random() }),
      ],
      loadCases: [
        { id: 'all', area: [{ surface: 'L', p: -1 }] },
        { id: 'patch', area: [{ outline: patch.map(place), p: -1 }] },
        { id: 'line', line: [{ points: path.map(place), w: -1, wEnd: -3 }] },
        { id: 'other', line: [{ points: crossing.map(place), w: 1 }], spot: [{ position: place(spot), force: 7 }] },
      ],
    });
    expect(errorsOf(drawn)).toEqual([]);
    const model = meshed(drawn);
    const area = shoelace(outline) - sum(openings.map(shoelace));
    const loaded = (id) => byId(model.loadCases, id).pressure.map(({ plate }) => byId(model.plates, plate));
    expect(areaOf(model, loaded('all'))).toBeCloseTo(area, 5);
    expect(areaOf(model, loaded('patch'))).toBeCloseTo(shoelace(patch), 2);
    expect(sharedLength(model, 1)).toBeCloseTo(
      sum([outline, ...openings].flatMap(sides).map((side) => apart(...side))),
      5,
    );
    expect(sharedLength(model, 3)).toBe(0);

    const { nodal } = byId(model.loadCases, 'line');
    const total = sum(nodal.map(({ fz }) => fz));
    expect(total).toBeCloseTo(-2 * apart(...path), 6);
    // A trapezium from 1 to 3 has its centre at 7/12 of its length.
    const [start, end] = path.map(place);
    expect(sum(nodal.map(({ node, fz }) => fz * byId(model.nodes, node).y)) / total).toBeCloseTo(
      start[1] + (7 / 12) * (end[1] - start[1]),
      3,
    );
    expect(sum(byId(model.loadCases, 'other').nodal.map(({ fz }) => fz))).toBeCloseTo(7 + apart(...crossing), 6);

    expect(
      areaOf(
        model,
        model.plates.filter(({ nodes }) => nodes.length === 4),
      ) / area,
    ).toBeGreaterThan(0.7);
    expect(model.plates.filter((plate) => worstAngle(model, plate) < 20).length / model.plates.length).toBeLessThan(
      0.08,
    );
  });
});

describe('rectangular bays', () => {
  const nodes = [0, 4.3, 10].flatMap((x, i) => [0, 5.2].map((y, j) => ({ id: `${i}${j}`, x, y, z: 3 })));
  const beam = (start, end, more) => ({ id: `${start}-${end}`, start, end, material: 'C', section: 'beam', ...more });

  test.each([0, 0.4])('are meshed in rectangles alone, turned by %f rad', (angle) => {
    const turn = ([x, y, z]) => [
      x * Math.cos(angle) - y * Math.sin(angle),
      x * Math.sin(angle) + y * Math.cos(angle),
      z,
    ];
    const model = meshed(
      slabModel({
        nodes: nodes.map(({ id, x, y, z }) => ({ id, x: turn([x, y, z])[0], y: turn([x, y, z])[1], z })),
        members: [beam('10', '11'), beam('00', '10')],
        surfaces: [
          slab('L', rectangle(0, 0, 10, 5.2, 3).map(turn), { openings: [rectangle(6, 1, 7.1, 2.4, 3).map(turn)] }),
        ],
      }),
    );
    for (const plate of model.plates) expect(worstAngle(model, plate)).toBeCloseTo(90, 4);
    expect(model.plates).toHaveLength((9 + 4 + 3 + 6) * (2 + 3 + 6) - 9);
  });

  test('a finer mesh has four plates for each', () => {
    const drawn = slabModel({
      surfaces: [slab('A', rectangle(0, 0, 4.3, 5.2, 3)), slab('B', rectangle(4.3, 0, 10, 5.2, 3))],
    });
    expect(meshed(drawn, 2).plates).toHaveLength(4 * meshed(drawn).plates.length);
  });

  test('a split beam keeps its axis, releases and loads', () => {
    const offsets = { start: [0.2, 0.05, -0.3], end: [-0.6, 0.05, -0.3] };
    const drawn = slabModel({
      nodes,
      members: [beam('00', '10', { offsets, releases: { start: ['ry'], end: ['rz'] } })],
      surfaces: [slab('L', rectangle(0, 0, 10, 5.2, 3))],
      loadCases: [
        {
          id: 'G',
          distributed: [{ member: '00-10', direction: 'Z', w: -2, wEnd: -8, from: 0.3, to: 3.3 }],
          point: [{ member: '00-10', direction: 'Z', force: -5, at: 2 }],
        },
      ],
    });
    const model = meshed(drawn);
    const shapes = model.members.map((member) => memberGeometry(model, member));
    expect(shapes).toHaveLength(8);
    expect(sum(shapes.map(({ length }) => length))).toBeCloseTo(3.5, 8);
    for (const { origin } of shapes) expect(apart(origin.slice(1), [0.05, 2.7])).toBeLessThan(1e-8);
    expect(model.members.map(({ releases }) => releases)).toEqual([{ start: ['ry'] }, ...Array(6), { end: ['rz'] }]);
    let [force, moment] = [0, 0];
    for (const [place, { spread, points }] of loadsOf(model, 'G').members) {
      const x = shapes[place].origin[0] - 0.2;
      for (const { from, to, start, end } of spread) {
        force += ((to - from) * (start[2] + end[2])) / 2;
        moment += ((to - from) * (start[2] * (3 * x + 2 * from + to) + end[2] * (3 * x + from + 2 * to))) / 6;
      }
      for (const point of points) [force, moment] = [force + point.force[2], moment + point.force[2] * (x + point.at)];
    }
    expect(force).toBeCloseTo(-20, 7);
    expect(moment).toBeCloseTo(-(6 * 1.8 + 9 * 2.3 + 5 * 2), 7);
    expect(drawnModel(model)).toEqual(drawn);
    expect(modelHash(model)).toBe(modelHash(drawn));
  });
});

describe('faces that meet', () => {
  const wall = (id, [x0, y0], [x1, y1], low, high, more) =>
    slab(
      id,
      [
        [x0, y0, low],
        [x1, y1, low],
        [x1, y1, high],
        [x0, y0, high],
      ],
      more,
    );

  test('a wall under a slab, a wall through it, and slabs of two mesh sizes share every node', () => {
    const model = meshed(
      slabModel({
        surfaces: [
          slab('A', rectangle(0, 0, 6, 5, 3)),
          slab('B', rectangle(6, 1, 9, 4, 3), { meshSize: 0.35 }),
          wall('under', [1, 1], [4, 4.3], 0, 3, { meshSize: 0.7 }),
          wall('through', [5, 0.4], [5, 3.3], 0.2, 6),
        ],
      }),
    );
    expect(sharedLength(model, 3)).toBeCloseTo(Math.hypot(3, 3.3), 7);
    expect(sharedLength(model, 4)).toBeCloseTo(2.9, 7);
    expect(sharedLength(model, 1)).toBeCloseTo(22 + 6 + Math.hypot(3, 3.3) + 6 + 2 * (2.9 + 5.8), 7);
  });

  test('a column that passes through a slab is cut there, and new names never take old ones', () => {
    const model = meshed(
      slabModel({
        nodes: [
          { id: 'L:1', x: 2, y: 2, z: 0 },
          { id: '__proto__', x: 2, y: 2, z: 6 },
        ],
        members: [{ id: 'P', start: 'L:1', end: '__proto__', material: 'C', section: 'column' }],
        surfaces: [slab('L', rectangle(0, 0, 4, 4, 3))],
      }),
    );
    expect(model.members).toHaveLength(2);
    expect(new Set(model.nodes.map(({ id }) => id)).size).toBe(model.nodes.length);
  });
});

describe('bad outlines are refused by name', () => {
  const square = rectangle(0, 0, 6, 6, 0);
  const refused = (more, rest) => errorsOf(slabModel({ surfaces: [slab('L7', square, more)], ...rest })).join('\n');

  test.each([
    [{ outline: [square[0], square[2], square[1], square[3]] }, /crosses itself at \(3, 3, 0\)/],
    [{ outline: [...square, [0, 9, 0]] }, /crosses itself/],
    [{ outline: square.slice(0, 2) }, /degenerate/],
    [{ outline: [] }, /degenerate/],
    [{ outline: square.with(2, [6, 6, 0.1]) }, /warped/],
    [{ openings: [rectangle(7, 1, 8, 2, 0)] }, /opening 1 is outside/],
    [{ openings: [rectangle(5, 1, 8, 2, 0)] }, /opening 1 meets its outline/],
    [
      { openings: [rectangle(1, 1, 5, 5, 0), rectangle(2, 2, 3, 3, 0)] },
      /opening 2 is outside its outline, or inside another/,
    ],
    [{ meshSize: 1e-9 }, /limit of 100000 plates/],
    [{ outline: rectangle(0, 0, 6000, 6000, 0) }, /limit of 100000 plates/],
    [{ meshSize: 0 }, /greater than zero/],
  ])('%j', (more, cause) => {
    expect(refused(more)).toMatch(cause);
    expect(refused(more)).toContain('“L7”');
  });

  test('overlaps, and loads that miss', () => {
    for (const other of [square, rectangle(1, 1, 2, 2, 0), rectangle(5, -1, 7, 7, 0)])
      expect(errorsOf(slabModel({ surfaces: [slab('A', square), slab('B', other)] }))[0]).toMatch(
        /“B”: it overlaps “A”/,
      );
    const loaded = (loads) => refused({ openings: [rectangle(2, 2, 3, 3, 0)] }, { loadCases: [{ id: 'G', ...loads }] });
    expect(loaded({ spot: [{ position: [1, 1, 0.2], force: 1 }] })).toMatch(/on no slab/);
    expect(
      loaded({
        line: [
          {
            points: [
              [1, 2.5, 0],
              [5, 2.5, 0],
            ],
            w: 1,
          },
        ],
      }),
    ).toMatch(/at \(2.5, 2.5, 0\) it is on no slab/);
    expect(loaded({ area: [{ outline: rectangle(7, 0, 8, 1, 0), p: 1 }] })).toMatch(/on no slab/);
  });

  test('a closed ring is taken as it is meant, and a near miss is pointed out', () => {
    expect(refused({ outline: [...square, square[0]] })).toBe('');
    const model = slabModel({ surfaces: [slab('L', square)], nodes: [{ id: 'P', x: 6.01, y: 3, z: 0 }] });
    expect(checkModel(model).map(({ message }) => message.en)).toContainEqual(
      expect.stringMatching(/misses it by 10 mm/),
    );
  });
});
