// Mindlin's solution integrated down a pile's shaft, and Steinbrenner's sum at many depths of one vertical.
import { settlementOf, type Terms } from './mindlin.ts';
import type { Stratum } from '../profile.ts';

/** The integral of `pointTerms` over the load's depth c: its difference between two depths is a line load of 1 kN/m. */
export function lineTerms(r: number, z: number, c: number): Terms {
  const [u, v] = [c - z, c + z];
  const [R1, R2] = [Math.sqrt(r * r + u * u), Math.sqrt(r * r + v * v)];
  const near = Math.sign(u) * Math.log((Math.abs(u) + R1) / r);
  return [near - u / R1 - (2 * z * ((c * v) / (R2 * R2) + 1)) / R2, near - v / R2, Math.log((v + R2) / r)];
}

/** Gauss-Legendre's eight points on [−1, 1], from the middle outward, with their weights. */
const GAUSS = [
  [0.1834346424956498, 0.362683783378362],
  [0.525532409916329, 0.3137066458778873],
  [0.7966664774136267, 0.2223810344533745],
  [0.9602898564975363, 0.1012285362903763],
];

/** Chords of a unit circle. The angle is π·t³, which crowds them where the logarithm grows. */
const CHORDS = GAUSS.flatMap(([at, weight]) =>
  [(1 - at) / 2, (1 + at) / 2].map((t) => ({
    chord: 2 * Math.sin((Math.PI * t ** 3) / 2),
    share: 1.5 * weight * t * t,
  })),
);

/** As `lineTerms`, for a load spread round a cylinder and a point on that cylinder. */
export function ringTerms(radius: number, z: number, c: number): Terms {
  const sum: Terms = [0, 0, 0];
  for (const { chord, share } of CHORDS) {
    const terms = lineTerms(radius * chord, z, c);
    for (let term = 0; term < 3; term++) sum[term] += share * terms[term];
  }
  return sum;
}

/**
 * The settlement at each of some depths, in rising order, under each of some loads. `termsAt` gives every load's terms
 * at a depth. The sum runs up from the bottom, so that each boundary is worked once.
 */
export function settlementsDown(strata: Stratum[], depths: number[], termsAt: (z: number) => Terms[]): Float64Array[] {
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
    for (; next >= 0 && (depths[next] >= top || layer === 0); next--) {
      const terms = termsAt(depths[next]);
      const row = (rows[next] = new Float64Array(terms.length));
      for (let load = 0; load < terms.length; load++)
        row[load] = settlementOf(terms[load], E, nu) + (below?.[load] ?? 0);
    }
  }
  return rows;
}
