import { phrase, text, type Text } from '../../text/language.ts';
import { warning, type Problem } from '../../text/problem.ts';
import type { Point, Polyline } from './types.ts';

/** Metres. `b` lies along `angle`, in degrees anticlockwise from X, above −45 and up to 45. */
export type Shape = { x: number; y: number } & (
  { shape: 'rectangle'; b: number; h: number; angle: number } | { shape: 'circle'; d: number }
);

/** Points nearer than this are one, m. */
export const TOLERANCE = 0.002;

export const distance = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1]);
export const rounded = (value: number): number => Number(value.toFixed(4)) + 0;

export const sizesOf = (shape: Shape): number[] => (shape.shape === 'circle' ? [shape.d] : [shape.b, shape.h]);

export function doubtAt(code: string, point: Point, cause: Text): Problem {
  // Six digits, as a phrase gives, would lose the metres of a map's coordinates.
  const [x, y] = point.map((value) => String(Number(value.toFixed(2)))).map((en) => text(en, en.replace('.', ',')));
  return warning(code, phrase('At x = {0} m, y = {1} m: {2}', 'Em x = {0} m, y = {1} m: {2}', x, y, cause));
}

export function centreOf(points: Point[]): Point {
  const mean = (axis: number): number => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  return [mean(0), mean(1)];
}

/** Without repeated points and points along a straight side. */
function cornersOf(points: Point[]): Point[] {
  const distinct = points.filter((point, place) => distance(point, points.at(place - 1) ?? point) > TOLERANCE);
  return distinct.filter((point, place) => {
    const [before, after] = [distinct.at(place - 1) ?? point, distinct[(place + 1) % distinct.length]];
    const area = (point[0] - before[0]) * (after[1] - before[1]) - (point[1] - before[1]) * (after[0] - before[0]);
    return Math.abs(area) > TOLERANCE * distance(before, after);
  });
}

function rectangleOf(points: Point[]): Shape | undefined {
  const corners = cornersOf(points);
  if (corners.length !== 4) return undefined;
  const [p, q, r, s] = corners;
  // Equal diagonals that bisect each other.
  if (distance(centreOf([p, r]), centreOf([q, s])) > TOLERANCE || Math.abs(distance(p, r) - distance(q, s)) > TOLERANCE)
    return undefined;
  const direction = Number(((Math.atan2(q[1] - p[1], q[0] - p[0]) * 180) / Math.PI).toFixed(2));
  const quarters = Math.ceil(direction / 90 - 0.5);
  const sides = [distance(p, q), distance(q, r)].map(rounded);
  const [b, h] = quarters % 2 ? sides.reverse() : sides;
  const [x, y] = centreOf(corners).map(rounded);
  return { x, y, shape: 'rectangle', b, h, angle: rounded(direction - 90 * quarters) };
}

/** The circle through three points far apart, if all the others lie on it. */
function circleOf(points: Point[]): Shape | undefined {
  const [origin] = points;
  const [u, v] = [1, 2].map((third) =>
    points[Math.floor((third * points.length) / 3)].map((value, axis) => value - origin[axis]),
  );
  const [uu, vv, cross] = [u[0] ** 2 + u[1] ** 2, v[0] ** 2 + v[1] ** 2, 2 * (u[0] * v[1] - u[1] * v[0])];
  const centre: Point = [origin[0] + (v[1] * uu - u[1] * vv) / cross, origin[1] + (u[0] * vv - v[0] * uu) / cross];
  const radius = distance(centre, origin);
  // A long step is a chord: the shape is then only part of a circle.
  const isOnIt = (point: Point, place: number): boolean =>
    Math.abs(distance(centre, point) - radius) < TOLERANCE &&
    distance(point, points.at(place - 1) ?? point) < radius / 4;
  if (!points.every(isOnIt)) return undefined;
  return { x: rounded(centre[0]), y: rounded(centre[1]), shape: 'circle', d: rounded(2 * radius) };
}

export function shapeOf({ points, curved }: Pick<Polyline, 'points' | 'curved'>): Shape | undefined {
  return curved ? circleOf(points) : rectangleOf(points);
}

/** From a point to the shape's edge; negative inside. */
export function gapTo(shape: Shape, [x, y]: Point): number {
  const [dx, dy] = [x - shape.x, y - shape.y];
  if (shape.shape === 'circle') return Math.hypot(dx, dy) - shape.d / 2;
  const angle = (shape.angle * Math.PI) / 180;
  const along = Math.abs(dx * Math.cos(angle) + dy * Math.sin(angle)) - shape.b / 2;
  const across = Math.abs(dy * Math.cos(angle) - dx * Math.sin(angle)) - shape.h / 2;
  return along > 0 && across > 0 ? Math.hypot(along, across) : Math.max(along, across);
}
