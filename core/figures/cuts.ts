import type { Point } from '../geometry/plane.ts';
import { inOwnAxes } from '../model/loaded-areas.ts';
import type { Patch } from '../soil/consolidation/stress.ts';

/** An upright section, by its two ends in plan. */
export type Cut = [Point, Point];

/** Where the line through a cut enters and leaves a base, as shares of the cut. */
export function crossing(base: Patch, cut: Cut): Point | undefined {
  const [from, to] = cut.map((end) => inOwnAxes(base, ...end));
  let [first, last] = [-Infinity, Infinity];
  for (const [k, half] of [base.lx / 2, base.ly / 2].entries()) {
    const [a, b] = [-half, half].map((side) => (side - from[k]) / (to[k] - from[k] || 1e-12));
    [first, last] = [Math.max(first, Math.min(a, b)), Math.min(last, Math.max(a, b))];
  }
  return first < last ? [first, last] : undefined;
}
