import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { shaftSolver } from '../../core/foundations/piles/shaft.ts';
import { exactKernel } from '../../core/soil/kernels/exact.ts';
import { hankel, SPACING, WAVENUMBERS } from '../../core/soil/kernels/hankel.ts';
import { lineTerms } from '../../core/soil/kernels/line-load.ts';
import { pointTerms, rectangleTerms, settlementOf } from '../../core/soil/kernels/mindlin.ts';
import { radialOf } from '../../core/soil/kernels/radial.ts';
import { responseTo } from '../../core/soil/kernels/spectra.ts';
import { pileByFiniteElements } from '../support/axisymmetric.js';
import { expectClose } from '../support/close.js';
import { influence, strataOf } from '../support/kernels.js';
import { real, SEEDED } from '../support/random-models.js';

const E = 2e4;

test('the Hankel filter gives the Lipschitz integrals of e⁻ᵏ from a millimetre to a kilometre', () => {
  const spectrum = WAVENUMBERS.map((k) => Math.exp(-k));
  for (let index = -110; index <= 110; index += 7) {
    const r = Math.exp(index * SPACING);
    expect(hankel('point', spectrum, index)).toBeCloseTo(r / Math.hypot(1, r), 7);
    expect(hankel('disc', spectrum, index)).toBeCloseTo((Math.hypot(1, r) - 1) / r, 7);
  }
});

test('a circle on a pavement of three layers settles the 1.0508 mm of ELLEA1', () => {
  const radial = influence(exactKernel(), strataOf([0.15, 3e6, 0.3], [0.6, 2e5, 0.35], [Infinity, 4e4, 0.4]));
  const [sides, half] = [720, Math.PI / 720];
  const settlement = 1100 * sides * radial.alongSide(0.15, -0.15 * Math.tan(half), 0.15 * Math.tan(half));
  expect(1000 * settlement).toBeCloseTo(1.0508, 3);
});

describe.each([0, 0.3, 0.5])('layers that are all alike, with ν = %s', (nu) => {
  // They differ in the last digits, so that they are not joined into one.
  const strata = strataOf(...[0.01, 0.7, 2.5, 6, Infinity].map((thickness, i) => [thickness, E * (1 + 1e-12 * i), nu]));

  test.each([
    [0, 0],
    [2, 2],
    [0, 5],
    [12, 0.705],
  ])('give Mindlin’s settlement at %s m from a load at %s m', (z, c) => {
    const radial = influence(exactKernel(), strata, z, c);
    for (const r of [0.01, 0.3, 3, 30, 300]) expectClose(radial.at(r), settlementOf(pointTerms(r, z, c), E, nu), 1e-5);
    expectClose(radial.underRectangle(2, 3, 1, 1.5), settlementOf(rectangleTerms(2, 3, z, c), E, nu), 1e-5);
  });

  test('give Mindlin’s settlement beside a line load, at a point and along the line', () => {
    const { along, at } = responseTo({ strata, edges: [2, 4], loads: [[1, 0]] }, [1], 0, WAVENUMBERS);
    const beside = (z) => (settlementOf(lineTerms(0.4, z, 4), E, nu) - settlementOf(lineTerms(0.4, z, 2), E, nu)) / 2;
    const mean = Array.from({ length: 1000 }, (_, i) => beside(2.001 + i / 500) / 1000).reduce((a, b) => a + b);
    expectClose(radialOf(at[0][0]).at(0.4), beside(1), 1e-5);
    expectClose(radialOf(along[0][0]).at(0.4), mean, 1e-5);
  });
});

const layers = fc.array(fc.tuple(real(0.01, 6), real(3, 6), real(0, 0.5)), { minLength: 1, maxLength: 6 });
const strataFrom = (rows) => strataOf(...rows.map(([thickness, power, nu]) => [thickness, 10 ** power, nu]));

describe('any layers on rock', () => {
  test('shorten under a wide load as in an oedometer, beneath the point and the load', () => {
    const property = fc.property(layers, real(0, 1), real(0, 1), (rows, a, b) => {
      const strata = strataFrom(rows);
      const [z, c] = [a, b].map((share) => share * strata.at(-1).bottom);
      const shortening = (from) =>
        strata.reduce((sum, { top, bottom, E, nu }) => {
          const thickness = Math.max(0, bottom - Math.max(top, from));
          return sum + (thickness * (1 + nu) * (1 - 2 * nu)) / (E * (1 - nu));
        }, 0);
      const scale = strata.reduce((sum, { top, bottom, E }) => sum + (bottom - top) / E, 0);
      const settlement = influence(exactKernel(), strata, z, c).underRectangle(1e5, 1e5, 0, 0);
      expect(Math.abs(settlement - shortening(Math.max(z, c)))).toBeLessThan(1e-4 * scale);
    });
    fc.assert(property, SEEDED);
  });

  test('are reciprocal between two depths, each worked from its own load', () => {
    const property = fc.property(layers, real(0, 0.99), real(0, 0.99), real(0.05, 10), (rows, a, b, r) => {
      const strata = strataFrom(rows);
      const [z, c] = [a, b].map((share) => share * strata.at(-1).bottom);
      const [forth, back] = [influence(exactKernel(), strata, z, c), influence(exactKernel(), strata, c, z)];
      expect(Math.abs(forth.at(r) - back.at(r))).toBeLessThan(1e-11 * influence(exactKernel(), strata, z).at(1e-4));
    });
    fc.assert(property, SEEDED);
  });
});

test('with no embedment, a base settles as on ground that starts there', () => {
  const pit = influence(exactKernel(1.5), strataOf([1, 5e3, 0.2], [2, 4e4, 0.3], [12, 4e3, 0.4]), 1.5);
  const level = influence(exactKernel(), strataOf([1.5, 4e4, 0.3], [12, 4e3, 0.4]));
  for (const r of [0.1, 2, 9]) expectClose(pit.at(r), level.at(r));
});

test('between two half-spaces a load acts on the mean of their moduli', () => {
  const kernel = exactKernel();
  const [soft, stiff] = [1e4, 5e4].map((modulus) => kernel.flat(strataOf([Infinity, modulus, 0.3]), 0));
  expectClose(kernel.between(soft, stiff)[0].at(4), (1 - 0.09) / (Math.PI * 3e4 * 4));
});

describe('a pile', () => {
  const pileOf = (length, diameter) => ({ length, diameter, E: 2.5e7, head: 0, tip: length });

  // prettier-ignore
  test.each([
    ['through soft clay into dense sand', 12, 0.5, [[11, 4e3, 0.3], [30, 8e4, 0.3]]],
    ['in sand that ends above soft clay', 10, 0.5, [[14, 5e4, 0.3], [15, 4e3, 0.4]]],
    ['that enters rock by a hand’s breadth', 12, 0.5, [[11.9, 2e3, 0.4], [20, 2e6, 0.3]]],
    ['that is long and slender in stiff ground', 30, 0.3, [[60, 2e5, 0.3]]],
    ['that is short and thick', 4, 1.2, [[2, 5e3, 0.3], [20, 5e4, 0.3]]],
    ['through a crust, soft clay and a lens of sand', 15, 0.6, [[3, 6e4, 0.3], [9, 2e3, 0.45], [1, 1e5, 0.3], [10, 1e4, 0.4]]],
    ['through a centimetre that is a thousand times stiffer', 10, 0.5, [[5, 1e3, 0.3], [0.01, 1e6, 0.3], [20, 1e3, 0.3]]],
  ])('%s settles within three hundredths of finite elements', (_, length, diameter, rows) => {
    const [pile, strata] = [pileOf(length, diameter), strataOf(...rows)];
    const { stiffness } = shaftSolver(exactKernel(), 1)(pile, strata);
    expectClose(1 / stiffness, pileByFiniteElements(pile, strata, 1.8), 0.03);
  });

  test('moves one of another length as much as that one moves it, and a twin as a pile of almost its length', () => {
    const strata = strataOf([9, 5e3, 0.35], [8, 7e4, 0.3], [10, 1.5e4, 0.35]);
    const kernel = exactKernel();
    const [short, twin, long] = [12, 12.0001, 15].map((length) => shaftSolver(kernel, 1)(pileOf(length, 0.5), strata));
    const moved = (to, from) => kernel.between(to, from)[0].at(1.5);
    expectClose(moved(short, long), moved(long, short));
    expectClose(moved(short, twin), moved(short, short), 0.005);
  });
});
