// Steinbrenner's sum, as in Aoki and Lopes (1975): each stratum beneath a point shortens as it would inside a half-space
// of its own material. It is right only for mild layering, and is kept to compare with.
import { dotProduct } from '../../linalg/vectors.ts';
import { cached } from '../../model/lookup.ts';
import { SPACING } from './hankel.ts';
import { flatVerticals, isFlat, middlesOf, type SoilKernel, type Vertical } from './kernel.ts';
import { lineTerms, ringTerms } from './line-load.ts';
import { mergeStrata } from './merged-strata.ts';
import { discTerms, pointTerms, rectangleTerms, settlementOf, type Terms } from './mindlin.ts';
import { Radial } from './radial.ts';
import type { ElasticStratum } from './strata-response.ts';

/**
 * The settlement at each of some depths, in rising order, under each of some loads. `termsAt` gives every load's terms
 * at a depth. The sum runs up from the bottom, so that each boundary is worked once.
 */
function settlementsDown(strata: ElasticStratum[], depths: number[], termsAt: (z: number) => Terms[]): Float64Array[] {
  const rows: Float64Array[] = [];
  let next = depths.length - 1;
  // What the strata below have shortened, less the present stratum's half-space settlement at its bottom.
  let below: Float64Array | undefined;
  for (let layer = strata.length - 1; layer >= 0 && next >= 0; layer--) {
    const { top, bottom, E, nu } = strata[layer];
    if (bottom < Infinity) {
      const under = strata[layer + 1];
      const terms = termsAt(bottom);
      below ??= new Float64Array(terms.length);
      for (let load = 0; load < terms.length; load++) {
        below[load] += (under ? settlementOf(terms[load], under.E, under.nu) : 0) - settlementOf(terms[load], E, nu);
      }
    }
    for (; next >= 0 && (depths[next] > top - 1e-9 || layer === 0); next--) {
      const terms = termsAt(Math.min(depths[next], bottom));
      const row = (rows[next] = new Float64Array(terms.length));
      for (let load = 0; load < terms.length; load++)
        row[load] = settlementOf(terms[load], E, nu) + (below?.[load] ?? 0);
    }
  }
  return rows;
}

/** The terms of a unit force on each span, from their integral down the vertical. */
function spanTerms(edges: number[], integral: (depth: number) => Terms): Terms[] {
  if (edges.length < 2) return [];
  const at = edges.map(integral);
  return at.slice(1).map(([plain, kolosov, image], i) => {
    const length = edges[i + 1] - edges[i];
    return [(plain - at[i][0]) / length, (kolosov - at[i][1]) / length, (image - at[i][2]) / length];
  });
}

/** A square of the base's area, at the point that settles as a rigid base would: 0.37 of the side from the centre. */
function baseTerms(radius: number, z: number, depth: number): Terms {
  const side = radius * Math.sqrt(Math.PI);
  const [near, far] = [0.13 * side, 0.87 * side];
  const [a, b, c] = [
    [near, near],
    [near, far],
    [far, far],
  ].map(([x, y]) => rectangleTerms(x, y, z, depth));
  return a.map((term, k) => (term + 2 * b[k] + c[k]) / side ** 2) as Terms;
}

/** The elastic ground starts at the depth `surface`. A point settles on its own profile, whatever the load stands on. */
export function steinbrennerKernel(surface = 0): SoilKernel {
  const within = (depth: number): number => Math.max(0, depth - surface);
  const groundOf = (strata: readonly ElasticStratum[]): ElasticStratum[] =>
    mergeStrata(strata).map((stratum) => ({
      ...stratum,
      top: stratum.top - surface,
      bottom: stratum.bottom - surface,
    }));

  function between(to: Vertical, from: Vertical): Radial[] {
    const [strata, depths, edges] = [groundOf(to.strata), middlesOf(to.edges).map(within), from.edges.map(within)];
    const point = edges[edges.length - 1];
    /** For each pair of modes, at the distance of an index. */
    const tabulated = (termsAt: (r: number, z: number) => Terms[], power: number): ((index: number) => number[]) => {
      const entries = new Map<number, number[]>();
      return (index) =>
        cached(entries, index, () => {
          const r = Math.exp(index * SPACING);
          const rows = settlementsDown(strata, depths, (z) => termsAt(r, z));
          const moved = from.loads.map((load) => rows.map((row) => dotProduct(load, row)));
          return to.weights.flatMap((weight) => moved.map((column) => r ** power * dotProduct(column, weight)));
        });
    };
    const near = tabulated((r, z) => [...spanTerms(edges, (c) => lineTerms(r, z, c)), pointTerms(r, z, point)], 1);
    const disc = tabulated((r, z) => {
      if (!isFlat(from)) throw new Error('Only a flat load is spread over an area.');
      return [discTerms(r, z, point)];
    }, -1);
    return Array.from(
      { length: to.weights.length * from.loads.length },
      (_, entry) =>
        new Radial(
          (index) => near(index)[entry],
          (index) => disc(index)[entry],
        ),
    );
  }

  const pairs = new Map<Vertical, Map<Vertical | number, Radial[]>>();
  const beneath = ({ strata, edges: [depth] }: Vertical): ElasticStratum[] =>
    strata.filter(({ bottom }) => bottom > depth + 1e-9);
  return {
    reciprocal: false,
    flat: flatVerticals(),
    expect: () => undefined,
    between: (to, from) =>
      cached(
        cached(pairs, to, () => new Map()),
        isFlat(from) ? from.edges[0] : from,
        () => between(to, from),
      ),
    shaft(strata, given, radius) {
      const edges = given.map(within);
      const tip = edges[edges.length - 1];
      return settlementsDown(groundOf(strata), middlesOf(edges), (z) => [
        // At the base and beneath it the points lie on the axis.
        ...spanTerms(edges, (c) => (z < tip ? ringTerms : lineTerms)(radius, z, c)),
        baseTerms(radius, z, tip),
      ]);
    },
    // The sum is linear in each stratum's 1/E.
    rescaling: () => ({
      parts: ([to, from]) =>
        beneath(to).map(
          (only) => between({ ...to, strata: [only], edges: [Math.max(only.top, to.edges[0])] }, from)[0],
        ),
      changes:
        (common) =>
        ([to], [now]) =>
          beneath(to).map(({ top, bottom, E }) => {
            const middle = Math.min((top + bottom) / 2, top + 1e-3);
            return E / (now.strata.find((other) => other.bottom > middle)?.E ?? E) - common;
          }),
    }),
  };
}
