import { plus, type Vector } from '../geometry/vectors.ts';

/** The loads along one member, in its local axes. Positions are metres from its start. */
export interface MemberLoads {
  /** Intensities vary linearly from `start` at `from` to `end` at `to`. */
  spread: { from: number; to: number; start: Vector; end: Vector }[];
  points: { at: number; force: Vector }[];
}

export const NO_LOADS: MemberLoads = { spread: [], points: [] };

/** The loads between two positions, measured from the first. A point load at `to` belongs to it only if it is `last`. */
export function loadsBetween({ spread, points }: MemberLoads, from: number, to: number, last: boolean): MemberLoads {
  return {
    spread: spread.flatMap((load) => {
      const [a, b] = [Math.max(load.from, from), Math.min(load.to, to)];
      const at = (x: number): Vector =>
        plus(load.start, plus(load.end, load.start, -1), (x - load.from) / (load.to - load.from));
      return a - from < b - from ? [{ from: a - from, to: b - from, start: at(a), end: at(b) }] : [];
    }),
    points: points
      .filter(({ at }) => at >= from && (at < to || last))
      .map(({ at, force }) => ({ at: Math.min(at, to) - from, force })),
  };
}

/** The same loads with each intensity and force changed, as by a factor or by a turn of the axes. */
export function mapLoads({ spread, points }: MemberLoads, change: (load: Vector) => Vector): MemberLoads {
  return {
    spread: spread.map((load) => ({ ...load, start: change(load.start), end: change(load.end) })),
    points: points.map(({ at, force }) => ({ at, force: change(force) })),
  };
}

/** Three Gauss points on [0, 1], exact for a linear load times a cubic. */
export const GAUSS = [
  { at: 0.5 - Math.sqrt(0.15), weight: 5 / 18 },
  { at: 0.5, weight: 8 / 18 },
  { at: 0.5 + Math.sqrt(0.15), weight: 5 / 18 },
];

/**
 * ∫ q(s)·(x − s)ᵏ/k! ds from 0 to x along one local axis, for k = 0 to 3: the load before x, its moment about x, and
 * what it adds to slope and deflection. A point load at x itself counts unless `justBefore`.
 */
export function loadIntegrals(loads: MemberLoads, axis: number, x: number, justBefore = false): number[] {
  const sums = [0, 0, 0, 0];
  const add = (force: number, arm: number): void => {
    sums[0] += force;
    sums[1] += force * arm;
    sums[2] += (force * arm * arm) / 2;
    sums[3] += (force * arm * arm * arm) / 6;
  };
  for (const { at, force } of loads.points) if (at < x || (at === x && !justBefore)) add(force[axis], x - at);
  for (const { from, to, start, end } of loads.spread) {
    const span = Math.min(to, x) - from;
    if (span <= 0 || (start[axis] === 0 && end[axis] === 0)) continue;
    const slope = (end[axis] - start[axis]) / (to - from);
    for (const { at, weight } of GAUSS) add((start[axis] + slope * at * span) * weight * span, x - from - at * span);
  }
  return sums;
}
