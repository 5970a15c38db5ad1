import { factoriseLu } from '../../linalg/lu.ts';
import { dotProduct } from '../../linalg/vectors.ts';
import { strataBelow } from '../../soil/profile.ts';
import { coupler, flatOn, ONE_POINT, type LoadSource } from '../continuum/sources.ts';
import type { PlacedCap } from './placed.ts';
import { shaftSolver } from './shaft.ts';

/**
 * A pile should settle a point of the ground as much as a load on that point settles the pile. Gives how far
 * Steinbrenner's sum misses that for a cap's first pile, as a share of the pile's own settlement.
 */
export function reciprocityGauge(): (cap: PlacedCap, distance: number, depth: number) => number {
  const [shaftOf, couple] = [shaftSolver(3), coupler()];
  return ({ piles, strata }, distance, depth) => {
    const [shaft, beneath] = [shaftOf(piles[0], strata), strataBelow(strata, depth)];
    if (!beneath.length) return 0;
    const pile: LoadSource = { x: 0, y: 0, lx: 0, ly: 0, vertical: shaft, spread: () => ONE_POINT };
    const point = { ...pile, x: distance, vertical: flatOn(beneath) };
    const { reduced } = shaft;
    const loads = factoriseLu(reduced.map((row) => row.slice()))([1, 0, 0]);
    const weights = factoriseLu(reduced.map((_, j) => Float64Array.from(reduced, (row) => row[j])))([1, 0, 0]);
    return Math.abs(dotProduct(couple(point, pile), loads) - dotProduct(couple(pile, point), weights));
  };
}
