// Anything that loads the continuum, as forces on some verticals, and how one such source moves another.
import { cornersOf, distanceTo, type Footprint } from '../../geometry/footprint.ts';
import type { Point } from '../../geometry/plane.ts';
import type { SoilKernel, Vertical } from '../../soil/kernels/kernel.ts';
import type { Radial } from '../../soil/kernels/radial.ts';

/** A source's patterns in plan, as forces at points given from its centre. */
export interface PointPatterns {
  points: Point[];
  patterns: Float64Array[];
}

/** Its points lie in its footprint. Its modes are each pattern in plan with each mode of its vertical. */
export interface LoadSource extends Footprint {
  /** For a point that stands for a pile or a small area: no other such point counts as nearer to it than this. */
  least?: number;
  vertical: Vertical;
  /** Along X and Y, with enough points for another source that far from the footprint. */
  spread(gap: number): PointPatterns;
}

/** Footings and rafts come first in the contact vector: their flexibility among themselves, and their loads on anything else. */
export interface Shallow {
  kernel: SoilKernel;
  flexibility: Float64Array;
  isolated: Float64Array;
  sources: LoadSource[];
}

const ONE_POINT: PointPatterns = { points: [[0, 0]], patterns: [Float64Array.of(1)] };
const asOnePoint = (): PointPatterns => ONE_POINT;

export const pointSource = (x: number, y: number, vertical: Vertical, least = 0): LoadSource => ({
  x,
  y,
  lx: 0,
  ly: 0,
  angle: 0,
  least,
  vertical,
  spread: asOnePoint,
});

/** The clear distance in plan between two footprints that do not overlap. */
export function distanceBetween(one: Footprint, other: Footprint): number {
  if (!other.lx) return distanceTo(one, [other.x, other.y]);
  if (!one.lx) return distanceTo(other, [one.x, one.y]);
  const fromCorners = (a: Footprint, b: Footprint): number[] => cornersOf(a).map((corner) => distanceTo(b, corner));
  return Math.min(...fromCorners(one, other), ...fromCorners(other, one));
}

/** The movement in each of a receiver's modes (rows) under each of a source's. `radials` are those of their verticals. */
export function coupling(receiver: LoadSource, source: LoadSource, radials: Radial[]): number[] {
  const [dx, dy] = [receiver.x - source.x, receiver.y - source.y];
  if (!receiver.lx && !source.lx) {
    const r = Math.max(Math.sqrt(dx * dx + dy * dy), receiver.least ?? 0, source.least ?? 0);
    return radials.map((radial) => radial.at(r));
  }
  const gap = distanceBetween(receiver, source);
  const [to, from] = [receiver.spread(gap), source.spread(gap)];
  const [rows, columns] = [receiver.vertical.weights.length, source.vertical.loads.length];
  const width = columns * from.patterns.length;
  const block = new Array<number>(rows * to.patterns.length * width).fill(0);
  const least = Math.max(receiver.least ?? 0, source.least ?? 0) / 2;
  to.points.forEach(([x, y], i) =>
    from.points.forEach(([a, b], j) => {
      const r = Math.max(Math.hypot(x + dx - a, y + dy - b), least);
      radials.forEach((radial, entry) => {
        const value = radial.at(r);
        to.patterns.forEach((weight, p) =>
          from.patterns.forEach((force, q) => {
            const [row, column] = [p * rows + Math.floor(entry / columns), q * columns + (entry % columns)];
            block[row * width + column] += weight[i] * force[j] * value;
          }),
        );
      });
    }),
  );
  return block;
}

/** Sources on one vertical share their influences, so these are worked for one pair of such groups at a time. */
export function byVertical<Source extends Pick<LoadSource, 'vertical'>>(sources: Source[]): [Vertical, Source[]][] {
  const groups = new Map<Vertical, Source[]>();
  for (const source of sources) {
    if (!groups.get(source.vertical)?.push(source)) groups.set(source.vertical, [source]);
  }
  return [...groups];
}
