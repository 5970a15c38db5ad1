import { inverse, Matrix } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { groupOf } from '../../core/foundations/footings/group.ts';
import {
  cellInfluences,
  collocate,
  gradedSide,
  isolatedFooting,
  MODES,
} from '../../core/foundations/footings/rigid.ts';
import { inOwnAxes, pointOn } from '../../core/geometry/footprint.ts';
import { exactKernel } from '../../core/soil/kernels/exact.ts';
import { steinbrennerKernel } from '../../core/soil/kernels/steinbrenner.ts';
import { pointTerms, rectangleTerms, settlementOf } from '../../core/soil/kernels/mindlin.ts';
import { boreholeLayers, profileAt } from '../../core/soil/profile.ts';
import { expectClose } from '../support/close.js';
import { influence } from '../support/kernels.js';
import { example, referenceCase } from '../support/models.js';

const [E, nu] = [2e4, 0.3];
const HALF_SPACE = [{ top: 0, bottom: Infinity, E, nu }];
const halfSpace = (depth = 0) => influence(exactKernel(), HALF_SPACE, depth);

describe("Mindlin's solution", () => {
  test("is Boussinesq's at the surface", () => {
    expectClose(settlementOf(pointTerms(3, 0, 0), E, nu), (1 - nu ** 2) / (Math.PI * E * 3));
  });

  test("is Kelvin's far below it", () => {
    const G = E / (2 * (1 + nu));
    expectClose(
      settlementOf(pointTerms(3, 1e7 + 4, 1e7), E, nu),
      (3 - 4 * nu + 16 / 25) / (16 * Math.PI * G * (1 - nu) * 5),
      1e-5,
    );
  });

  test('is reciprocal', () => {
    expectClose(settlementOf(pointTerms(2, 1, 5), E, nu), settlementOf(pointTerms(2, 5, 1), E, nu));
  });

  test('over a rectangle is the integral of the point load', () => {
    let sum = 0;
    for (let i = 0.5; i < 300; i++) {
      for (let j = 0.5; j < 200; j++) sum += 1e-4 * settlementOf(pointTerms(Math.hypot(i, j) / 100, 2.5, 1.5), E, nu);
    }
    expectClose(settlementOf(rectangleTerms(3, 2, 2.5, 1.5), E, nu), sum, 1e-5);
  });
});

describe('layers by Steinbrenner’s sum', () => {
  test("give Steinbrenner's F1 = 0.285 and F2 = 0.064 under the corner of a square on a layer 2B thick", () => {
    const corner = influence(steinbrennerKernel(), [{ top: 0, bottom: 2, E, nu }]).underRectangle(1, 1, 0.5, 0.5);
    expectClose(corner * E, (1 - nu ** 2) * 0.285 + (1 - nu - 2 * nu ** 2) * 0.064, 2e-3);
  });

  test('under a very wide load each shorten by q·H(1 − ν − 2ν²)/E, as inside a half-space', () => {
    const strata = [
      { top: 0, bottom: 2, E: 5e3, nu: 0.2 },
      { top: 2, bottom: 5, E: 2e4, nu: 0.35 },
    ];
    const shortening = ({ top, bottom, E, nu }) => ((bottom - top) * (1 - nu - 2 * nu ** 2)) / E;
    expectClose(
      influence(steinbrennerKernel(), strata).underRectangle(2e4, 2e4, 0, 0),
      shortening(strata[0]) + shortening(strata[1]),
      1e-3,
    );
  });

  test('are tabulated without loss', () => {
    const tabulated = influence(steinbrennerKernel(), [{ top: 0, bottom: 9, E, nu }], 2, 1.5);
    const exact = (r) => settlementOf(pointTerms(r, 2, 1.5), E, nu) - settlementOf(pointTerms(r, 9, 1.5), E, nu);
    for (const r of [0.31, 1.7, 4.4, 23]) expect(Math.abs(tabulated.at(r) - exact(r))).toBeLessThan(1e-6 * exact(1));
  });
});

describe('a rigid square on a half-space', () => {
  const rocking = (footing) => (footing.stiffness[1] * (1 - nu ** 2)) / (E * 8);

  test('settles 0.8678·P(1 − ν²)/EB and rocks against 0.2601·EB³/(1 − ν²)', () => {
    const footing = isolatedFooting(2, 2, halfSpace());
    expectClose((E * 2) / (footing.stiffness[0] * (1 - nu ** 2)), 0.8678, 1e-4);
    expectClose(rocking(footing), 0.2601, 1.5e-3);
  });

  test('has a rocking error that falls with the square of the cell size', () => {
    const [a, b, c] = [8, 16, 32].map((cells) => rocking(collocate(2, 2, halfSpace(), cells)));
    expect(Math.log2((a - b) / (b - c))).toBeCloseTo(2, 0);
  });
});

describe('two footings', () => {
  const pair = (x, depth = 0, angle = 0) => [
    { x: 0, y: 0, lx: 2, ly: 2, angle: 0, depth },
    { x, y: 0.5, lx: 3, ly: 2, angle, depth },
  ];

  function groupFlexibility(footings) {
    const kernel = exactKernel();
    const toNode = [1, 0, 0, 0, 1, 0, 0, 0, 1];
    return groupOf(
      footings.map((one) => ({ ...one, toNode, vertical: kernel.flat(HALF_SPACE, one.depth) })),
      kernel,
    );
  }

  /** One dense matrix over all the cells of both. */
  function wholeFlexibility(footings, cells) {
    const meshes = footings.map(({ lx, ly }) => [gradedSide(lx, cells), gradedSide(ly, cells)]);
    const points = meshes.flatMap(([xs, ys], own) => xs.points.flatMap((x) => ys.points.map((y) => ({ own, x, y }))));
    const ground = halfSpace(footings[0].depth);
    const rows = points.map(({ own, x, y }) =>
      footings.flatMap((source, place) => {
        return [...cellInfluences(meshes[place], ground, ...inOwnAxes(source, pointOn(footings[own], [x, y])))];
      }),
    );
    const modes = new Matrix(
      points.map(({ own, x, y }) =>
        footings.flatMap((_, place) => MODES.map((mode) => (place === own ? mode(x, y) : 0))),
      ),
    );
    return inverse(
      modes
        .transpose()
        .mmul(inverse(new Matrix(rows)))
        .mmul(modes),
    );
  }

  test('far apart settle and tilt one another as point loads do', () => {
    const { flexibility } = groupFlexibility(pair(200));
    expectClose(flexibility[3], (1 - nu ** 2) / (Math.PI * E * 200), 1e-4);
    expectClose(flexibility[5], (1 - nu ** 2) / (Math.PI * E * 200 ** 2), 1e-3);
  });

  test.each([
    { gap: 3, depth: 0, within: 0.001 },
    { gap: 1, depth: 1.5, within: 0.005 },
    { gap: 1, depth: 0, angle: 0.6, within: 0.005 },
    { gap: 0.2, depth: 0, within: 0.02 },
    { gap: 0, depth: 0, within: 0.04 },
  ])('$gap m apart settle within $within of the solution over all their cells', ({ gap, depth, angle, within }) => {
    const footings = pair(2.5 + gap, depth, angle);
    const { flexibility } = groupFlexibility(footings);
    const whole = wholeFlexibility(footings, 10);
    for (const row of [0, 3])
      expectClose(flexibility[6 * row] + flexibility[6 * row + 3], whole.get(row, 0) + whole.get(row, 3), within);
  });
});

describe('an SPT log', () => {
  const readings = [
    { depth: 1, n: 10, soil: 'sand' },
    { depth: 2.5, n: 8, soil: 'sandy-silt' },
    { depth: 3.5, n: 0, soil: 'clay', E: 900, nu: 0.45 },
  ];
  const rows = (soil, more) =>
    boreholeLayers(soil, { id: 'SP', readings, ...more }).map(({ top, bottom, E, nu }) => [top, bottom, E, nu]);

  test('gives the published layers of the Cascavel clay', () => {
    const layers = profileAt(example('1-four-storeys'), 0, 0).strata.map(({ top, bottom, E, nu }) => ({
      thickness: bottom - top,
      E,
      nu,
    }));
    expect(layers).toEqual(referenceCase('main/four-storey-building').model.soil.layers);
  });

  test("gives α·K·N down to the next reading, or the engineer's own values", () => {
    expect(rows({ surface: 0 })).toEqual([
      [0, 2.5, 27_000, 0.3],
      [2.5, 3.5, 18_000, 0.3],
      [3.5, 4.5, 900, 0.45],
    ]);
  });

  test('loses what was dug away, and follows changed correlations and the choice of what lies below', () => {
    const soil = { surface: 7, belowLog: 'half-space', correlations: [{ soil: 'sandy-silt', K: 400, nu: 0.35 }] };
    expect(rows(soil, { level: 10 })).toEqual([
      [0, 0.5, 16_000, 0.35],
      [0.5, Infinity, 900, 0.45],
    ]);
  });
});
