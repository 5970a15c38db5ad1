// What the foundations ask of the continuum, whichever way its layers are solved. Loads and movements count downward.
import type { Radial } from './radial.ts';
import type { ElasticStratum } from './strata-response.ts';

/** How a foundation spreads a force down one vertical: over the spans between `edges`, and at a point at the last edge. */
export interface Vertical {
  /** The whole profile there, from the ground surface down. */
  strata: readonly ElasticStratum[];
  edges: number[];
  /** For each mode, the force on each span and on the point. */
  loads: ArrayLike<number>[];
  /** For each mode, the weight of the soil's movement along each span and at the point. */
  weights: ArrayLike<number>[];
}

export type Pair = [to: Vertical, from: Vertical];

/** The influence between two flat verticals as a sum of parts, of which other moduli change only the factors. */
export interface Rescaling {
  parts(pair: Pair): Radial[];
  /** On the moduli of `now`, the influence is `common` times the first, plus each part times its change. */
  changes(common: number): (first: Pair, now: Pair) => number[];
}

export interface SoilKernel {
  /** Whether a load on one vertical moves another as much as the reverse, so that one way need be worked. */
  readonly reciprocal: boolean;
  /** The vertical of a load that lies flat at a depth. Equal strata and depths give the same object. */
  flat(strata: readonly ElasticStratum[], depth: number): Vertical;
  /** Says that a vertical will be asked about, so that one pass down the strata can serve many. */
  expect(vertical: Vertical): void;
  /** The movement in each mode of `to` (rows) under each mode of `from`, against their distance in plan. */
  between(to: Vertical, from: Vertical): Radial[];
  /** The soil's movement at each span of a pile's shaft and at its rigid base (rows), under a unit force on each. */
  shaft(strata: readonly ElasticStratum[], edges: number[], radius: number): Float64Array[];
  rescaling(): Rescaling;
}

export const isFlat = ({ edges }: Vertical): boolean => edges.length === 1;

/** The middle of each span, and the point. */
export const middlesOf = (edges: number[]): number[] => edges.map((edge, i) => (edge + (edges[i + 1] ?? edge)) / 2);

export const sameStrata = (one: readonly ElasticStratum[], other: readonly ElasticStratum[]): boolean =>
  one === other ||
  (one.length === other.length &&
    one.every(({ bottom, E, nu }, i) => E === other[i].E && bottom === other[i].bottom && nu === other[i].nu));

const WHOLE = [[1]];

/** Makes each different flat vertical once, and tells `onNew` of it. */
export function flatVerticals(onNew?: (vertical: Vertical) => void): SoilKernel['flat'] {
  const known = new Map<number, Vertical[]>();
  return (strata, depth) => {
    const digest = strata.reduce((sum, { E }, i) => sum + E * (i + 1), depth);
    const alike = known.get(digest) ?? [];
    let vertical = alike.find((other) => other.edges[0] === depth && sameStrata(other.strata, strata));
    if (!vertical) {
      vertical = { strata, edges: [depth], loads: WHOLE, weights: WHOLE };
      known.set(digest, [...alike, vertical]);
      onNew?.(vertical);
    }
    return vertical;
  };
}
