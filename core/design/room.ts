// How a footing may change its sides. It keeps its centre and its angle.
import type { Sides } from '../analysis/results/studies.ts';
import type { Foundation } from '../foundations/site.ts';
import { gapBetween } from '../geometry/footprint.ts';
import { turned } from '../geometry/plane.ts';

/**
 * For each side, the least length that keeps every column within its middle third. A side that is shorter than this
 * is set by a boundary or by the columns that it joins, and is left as it is.
 */
export function centringSides({ footprint: { angle }, carries }: Foundation): Sides {
  const own = carries.map(({ arm: [x, y] }) => turned([x, y], -angle));
  return [0, 1].map((axis) => 6 * Math.max(0, ...own.map((at) => Math.abs(at[axis]))) - 1e-9) as Sides;
}

export function freeSides(foundation: Foundation): [boolean, boolean] {
  const [[x, y], { lx, ly }] = [centringSides(foundation), foundation.footprint];
  return [lx >= x, ly >= y];
}

/** The clear gap between two foundations if they had these sides; negative where they would overlap. */
export const gapWith = (one: Foundation, [lx, ly]: Sides, other: Foundation, sides: Sides): number =>
  gapBetween({ ...one.footprint, lx, ly }, { ...other.footprint, lx: sides[0], ly: sides[1] });
