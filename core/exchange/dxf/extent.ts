// The size of a plan, without what was left far from it: a line at the origin of a plan in map coordinates, say.
import { distance } from './shapes.ts';
import type { Drawing, DrawingText, Point, Polyline } from './types.ts';
import { median } from './units.ts';

/** A stray lies this many times as far from the plan's middle as all that is nearer. */
const STRAY = 100;

const pointsOf = (item: Polyline | DrawingText): Point[] => ('points' in item ? item.points : [[item.x, item.y]]);

/** Marks the strays, which are always fewer than the rest. */
export function markStrays(items: (Polyline | DrawingText)[]): void {
  const middle = [0, 1].map((axis) => median(items.map((item) => pointsOf(item)[0][axis]))) as Point;
  const reaches = items
    .map((item) => ({
      item,
      reach: pointsOf(item).reduce((most, point) => Math.max(most, distance(point, middle)), 0),
    }))
    .sort((a, b) => a.reach - b.reach);
  const first = reaches.findIndex(
    ({ reach }, place) =>
      2 * place > items.length && reaches[place - 1].reach > 0 && reach > STRAY * reaches[place - 1].reach,
  );
  if (first > 0) for (const { item } of reaches.slice(first)) item.stray = true;
}

export function extentOf(items: (Polyline | DrawingText)[]): Drawing['extent'] {
  const min: Point = [Infinity, Infinity];
  const max: Point = [-Infinity, -Infinity];
  for (const point of items.filter(({ stray }) => !stray).flatMap(pointsOf)) {
    for (const axis of [0, 1])
      [min[axis], max[axis]] = [Math.min(min[axis], point[axis]), Math.max(max[axis], point[axis])];
  }
  return { min, max };
}
