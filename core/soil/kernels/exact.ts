// The continuum as bonded, level, elastic layers, solved exactly for each wavenumber.
import { dotProduct } from '../../linalg/vectors.ts';
import { cached } from '../../model/lookup.ts';
import { WAVENUMBERS, weightsAt } from './hankel.ts';
import { flatVerticals, type Pair, type Rescaling, type SoilKernel, type Vertical } from './kernel.ts';
import { ROUND_SHAFT, SHAFT_TO_BASE, WITHIN_BASE, type Distance } from './pile-surface.ts';
import { DistanceTable, radialOf, type Radial } from './radial.ts';
import { responseTo, Spectra, type Spectrum } from './spectra.ts';

/** Among more verticals than this, a pair is seldom asked about twice, and all the pairs would fill the memory. */
const FEW = 32;

const weightTables = WAVENUMBERS.map((_, n) => new DistanceTable((index) => weightsAt('point', index)[n]));

/** The weight of each wavenumber in the mean movement over some distances. */
const meanOver = (distances: Distance[], radius: number): number[] =>
  weightTables.map((table) =>
    distances.reduce((sum, { length, share }) => {
      const r = length * radius;
      return sum + (share * table.at(r)) / (2 * Math.PI * r);
    }, 0),
  );

/** Other moduli are solved at every third wavenumber from 0.002 to 70 per metre, and interpolated between. */
const [FIRST_KNOT, KNOT_STEP, KNOT_COUNT] = [27, 3, 15];
const KNOTS = Array.from({ length: KNOT_COUNT }, (_, knot) => WAVENUMBERS[FIRST_KNOT + KNOT_STEP * knot]);

/** The share of a knot's value at each wavenumber, on a Catmull-Rom spline that is level beyond its ends. */
function knotShares(knot: number): number[] {
  return WAVENUMBERS.map((_, n) => {
    const position = (n - FIRST_KNOT) / KNOT_STEP;
    const t = position - Math.floor(position);
    const shares = [-t * (1 - t) ** 2, 2 + t * t * (3 * t - 5), t * (1 + t * (4 - 3 * t)), t * t * (t - 1)];
    const knotOf = (i: number): number => Math.min(KNOT_COUNT - 1, Math.max(0, Math.floor(position) + i - 1));
    return shares.reduce((sum, share, i) => sum + (knotOf(i) === knot ? share / 2 : 0), 0);
  });
}

/** A change is interpolated as a share of the two verticals' own spectra, which are smooth and never zero. */
function rescalingOf(spectra: Spectra, surface: number): Rescaling {
  const shares = KNOTS.map((_, knot) => knotShares(knot));
  const known = new Map<Vertical, Map<Vertical, { first: Spectrum; scale: Spectrum }>>();
  const spectraOf = ([to, from]: Pair): { first: Spectrum; scale: Spectrum } =>
    cached(
      cached(known, to, () => new Map()),
      from,
      () => {
        const [[one], [other], [first]] = [
          spectra.between(to, to),
          spectra.between(from, from),
          spectra.between(to, from),
        ];
        return { first, scale: one.map((value, n) => Math.sqrt(Math.abs(value * other[n]))) };
      },
    );
  return {
    parts: (pair) => shares.map((share) => radialOf(spectraOf(pair).scale.map((value, n) => value * share[n]))),
    changes(common) {
      const atKnots = new Spectra(KNOTS, surface);
      return (pair, now) => {
        const { first, scale } = spectraOf(pair);
        return atKnots.between(...now)[0].map((value, knot) => {
          const n = FIRST_KNOT + KNOT_STEP * knot;
          return (value - common * first[n]) / scale[n];
        });
      };
    },
  };
}

/** The elastic ground starts at the depth `surface`. */
export function exactKernel(surface = 0): SoilKernel {
  const spectra = new Spectra(WAVENUMBERS, surface);
  const pairs = new Map<Vertical, Map<Vertical, Radial[]>>();
  const surfaces = new Map<number, number[][]>();
  const expect = (vertical: Vertical): Map<Vertical, Radial[]> =>
    cached(pairs, vertical, () => {
      spectra.expect(vertical);
      return new Map();
    });
  return {
    reciprocal: true,
    flat: flatVerticals(expect),
    expect,
    between(to, from) {
      const radials = (): Radial[] => spectra.between(to, from).map(radialOf);
      return to === from || pairs.size <= FEW ? cached(expect(to), from, radials) : radials();
    },
    shaft(strata, edges, radius) {
      const means = cached(surfaces, radius, () =>
        [ROUND_SHAFT, SHAFT_TO_BASE, WITHIN_BASE].map((distances) => meanOver(distances, radius)),
      );
      const loads = edges.map((_, loaded) => edges.map((__, span) => Number(span === loaded)));
      const { along } = responseTo({ strata, edges, loads }, [], surface, WAVENUMBERS);
      const base = edges.length - 1;
      const mean = (i: number, j: number): number =>
        dotProduct(means[Number(i === base) + Number(j === base)], along[Math.max(i, j)][Math.min(i, j)]);
      return edges.map((_, i) => Float64Array.from(edges, (__, j) => mean(i, j)));
    },
    rescaling: () => rescalingOf(spectra, surface),
  };
}
