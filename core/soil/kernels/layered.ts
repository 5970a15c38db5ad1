import { pointTerms, settlementOf, type Terms } from './mindlin.ts';
import type { Stratum } from '../profile.ts';

/**
 * Steinbrenner's sum: each stratum shortens as it would inside a half-space of its own material. The strata start at
 * the point that settles, and `termsAt` gives the load's terms at any depth beneath it.
 */
export function layeredSettlement(strata: Stratum[], termsAt: (depth: number) => Terms): number {
  let settlement = 0;
  let upper = termsAt(strata[0].top);
  for (const { bottom, E, nu } of strata) {
    const lower: Terms = bottom === Infinity ? [0, 0, 0] : termsAt(bottom);
    settlement += settlementOf(upper, E, nu) - settlementOf(lower, E, nu);
    upper = lower;
  }
  return settlement;
}

/** Joins neighbours of one material, which changes no settlement and saves their boundary. */
export function mergeStrata(strata: Stratum[]): Stratum[] {
  const merged: Stratum[] = [];
  for (const { top, bottom, E, nu } of strata) {
    const last = merged.at(-1);
    if (last?.E === E && last.nu === nu) last.bottom = bottom;
    else merged.push({ top, bottom, E, nu });
  }
  return merged;
}

/** The spacing of the table in ln r. Cubic interpolation then errs by about 1e-7 of the near settlement. */
const SPACING = 0.04;

/** The settlement at the top of the strata, r away from a unit load at a depth. Tabulated as it is asked for. */
export function pointInfluence(strata: Stratum[], loadDepth: number): (r: number) => number {
  const table = new Map<number, number>();
  function entry(index: number): number {
    let value = table.get(index);
    if (value === undefined) {
      const r = Math.exp(index * SPACING);
      table.set(index, (value = layeredSettlement(strata, (depth) => pointTerms(r, depth, loadDepth))));
    }
    return value;
  }
  return (r) => {
    const position = Math.log(r) / SPACING;
    const index = Math.floor(position);
    const t = position - index;
    const inner = ((t + 1) * (t - 2) * ((t - 1) * entry(index) - t * entry(index + 1))) / 2;
    return inner + (t * (t - 1) * ((t + 1) * entry(index + 2) - (t - 2) * entry(index - 1))) / 6;
  };
}
