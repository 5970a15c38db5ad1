// The lines of a rectangular grid, drawn through a face's features so that rectangular bays come out regular.
import { bisectLeft } from 'd3';
import { distance, type Point } from '../../geometry/plane.ts';
import { stepsOf } from '../../model/face.ts';
import { WELD } from '../../model/mesh-schema.ts';

/** The direction, within 45° of x, that the greatest length of the lines follows or is square to. */
export function leadingAngle(lines: [Point, Point][]): number {
  const groups = new Map<number, { angle: number; length: number }>([[0, { angle: 0, length: WELD }]]);
  for (const [a, b] of lines) {
    const heading = Math.atan2(b[1] - a[1], b[0] - a[0]);
    const angle = heading - (Math.PI / 2) * Math.round(heading / (Math.PI / 2) + 1e-6);
    const key = Math.round(angle * 2000) + 0;
    const group = groups.get(key) ?? { angle, length: 0 };
    groups.set(key, { angle: group.angle, length: group.length + distance(a, b) });
  }
  return [...groups.values()].reduce((best, group) => (group.length > best.length ? group : best)).angle;
}

/** A place where a grid line would be welcome. */
export interface Wish {
  at: number;
  /** A `division` is a node that a neighbouring face has put on a shared edge. */
  kind: 'side' | 'division' | 'point';
  weight: number;
}

const RANK = { side: 0, division: 1, point: 2 };
/** How near to another a grid line may come, over the mesh size. */
const CLEARANCE = { side: 0.14, division: 0.2, point: 0.3 };

/** How many parts a length takes. `fineness` divides every part again, however short it is. */
export const partsOf = (length: number, size: number, fineness: number): number =>
  Math.max(1, Math.ceil(length / size - 1e-3)) * fineness;

export function gridLines(wishes: Wish[], low: number, high: number, size: number, fineness: number): number[] {
  const chosen: Wish[] = [];
  const ends = [low, high].map((at): Wish => ({ at, kind: 'point', weight: 0 }));
  for (const wish of [...wishes.toSorted((p, q) => RANK[p.kind] - RANK[q.kind] || q.weight - p.weight), ...ends]) {
    const clearance = Math.max(WELD, (CLEARANCE[wish.kind] * size) / (wish.kind === 'division' ? fineness ** 2 : 1));
    if (chosen.every(({ at }) => Math.abs(at - wish.at) > clearance)) chosen.push(wish);
  }
  chosen.sort((p, q) => p.at - q.at);
  const between = stepsOf(chosen).flatMap(([from, to]) => {
    const length = to.at - from.at;
    const divided = from.kind === 'division' || to.kind === 'division';
    const parts = divided ? partsOf(length, size / fineness, 1) : partsOf(length, size, fineness);
    return Array.from({ length: parts }, (_, part) => from.at + (length * (part + 1)) / parts);
  });
  return [chosen[0].at, ...between];
}

/** The narrower of the two cells beside a grid line. */
export function spacingAt(lines: number[], place: number, size: number): number {
  const gap = (other: number): number => (other in lines ? Math.abs(lines[other] - lines[place]) : size);
  return Math.min(gap(place - 1), gap(place + 1));
}

/** The places of the lines from `low` to `high`. */
export function linesBetween(lines: number[], low: number, high: number): number[] {
  const places: number[] = [];
  for (let place = bisectLeft(lines, low); lines[place] <= high; place++) places.push(place);
  return places;
}
