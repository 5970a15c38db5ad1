// An outline in its own plane, and what lies on it.
import { areaOf, crossing, distance, encloses, nearestOnSegment, project, type Point } from '../geometry/plane.ts';
import { cross, dot, plus, scaled, toGlobal, type Axes, type Vector } from '../geometry/vectors.ts';
import { planeAxes } from './plate-geometry.ts';
import { boxOf, type Box } from '../geometry/boxes.ts';
import { WELD, type Surface } from './mesh-schema.ts';

export type Segment = [Vector, Vector];
export type Shape = Pick<Surface, 'outline' | 'openings'>;

export interface Face {
  origin: Vector;
  axes: Axes;
  /** The outline, then the openings. */
  rings: Point[][];
  sides: [Point, Point][];
  /** Without the openings. */
  area: number;
  box: Box;
}

export const apart = (a: Vector, b: Vector): number => Math.hypot(b[0] - a[0], b[1] - a[1], b[2] - a[2]);
export const along = (a: Vector, b: Vector, share: number): Vector => plus(a, plus(b, a, -1), share);

export function sidesOf<Corner>(ring: Corner[]): [Corner, Corner][] {
  return ring.map((corner, at) => [corner, ring[(at + 1) % ring.length]]);
}

export function stepsOf<Corner>(path: Corner[]): [Corner, Corner][] {
  return path.slice(1).map((corner, at) => [path[at], corner]);
}

/** A corner typed twice running, or the first typed again at the end, counts once. */
export const distinct = (ring: Vector[]): Vector[] =>
  sidesOf(ring).flatMap(([a, b]) => (apart(a, b) > WELD ? [a] : []));

/** From the largest triangle on the first corner and the one farthest from it, so that a crossed outline has a plane too. */
function normalOf(corners: Vector[]): Vector | undefined {
  const arms = corners.map((corner) => plus(corner, corners[0], -1));
  const largest = (vectors: Vector[]): Vector => vectors.reduce((best, v) => (dot(v, v) > dot(best, best) ? v : best));
  const far = largest(arms);
  const normal = largest(arms.map((arm) => cross(far, arm)));
  const size = Math.hypot(...normal);
  return size > WELD * Math.hypot(...far) ? scaled(normal, 1 / size) : undefined;
}

type Plane = Pick<Face, 'origin' | 'axes'>;

export function flat({ origin, axes }: Plane, point: Vector): Point {
  const arm = plus(point, origin, -1);
  return [dot(arm, axes[0]), dot(arm, axes[1])];
}

export const lift = ({ origin, axes }: Plane, [x, y]: Point): Vector => plus(origin, toGlobal(axes, [x, y, 0]));
export const heightOver = ({ origin, axes }: Plane, point: Vector): number => dot(plus(point, origin, -1), axes[2]);

function buildFace({ outline, openings = [] }: Shape): Face | undefined {
  const corners = distinct(outline);
  const normal = corners.length >= 3 ? normalOf(corners) : undefined;
  if (!normal) return undefined;
  const plane = { origin: corners[0], axes: planeAxes(normal) };
  const rings = [corners, ...openings.map(distinct)].map((ring) => ring.map((corner) => flat(plane, corner)));
  const area = rings.reduce((sum, ring, at) => sum + (ring.length ? (at ? -1 : 1) * Math.abs(areaOf(ring)) : 0), 0);
  return { ...plane, rings, sides: rings.flatMap(sidesOf), area, box: boxOf(corners, WELD) };
}

const faces = new WeakMap<Shape, Face | undefined>();

/** Undefined where the corners lie on one line. */
export function faceOf(shape: Shape): Face | undefined {
  if (!faces.has(shape)) faces.set(shape, buildFace(shape));
  return faces.get(shape);
}

export const gapTo = (point: Point, a: Point, b: Point): number => distance(nearestOnSegment(point, a, b), point);
export const onEdge = ({ sides }: Face, point: Point): boolean => sides.some(([a, b]) => gapTo(point, a, b) <= WELD);

export function inside({ rings }: Face, point: Point): boolean {
  return rings.every((ring, at) => (ring.length > 2 && encloses(ring, point)) === !at);
}

export const covers = (face: Face, point: Point): boolean => inside(face, point) || onEdge(face, point);

export function holds(face: Face, point: Vector): boolean {
  return Math.abs(heightOver(face, point)) <= WELD && covers(face, flat(face, point));
}

export const liesIn = (face: Face, points: Vector[]): boolean =>
  points.every((point) => Math.abs(heightOver(face, point)) <= WELD);

/** The stretches of a → b that the face's edges cut it into, as shares of its length. */
export function stretchesOf(face: Face, a: Point, b: Point): [number, number][] {
  const length = distance(a, b);
  const cuts = face.sides.flatMap(([c, d]) => {
    const meeting = gapTo(c, a, b) <= WELD ? c : gapTo(d, a, b) <= WELD ? undefined : crossing(a, b, c, d);
    return meeting ? [project(meeting, a, b).along] : [];
  });
  const kept = [0];
  for (const cut of cuts.sort((p, q) => p - q))
    if (cut > kept[kept.length - 1] + WELD && cut < length - WELD) kept.push(cut);
  return stepsOf([...kept.map((cut) => cut / length), 1]);
}

/** The parts of a segment that lie on a face, as shares of its length. Where it only passes through, the two are equal. */
export function partsOn(face: Face, [a, b]: Segment): [number, number][] {
  const [overA, overB] = [heightOver(face, a), heightOver(face, b)];
  const [onA, onB] = [Math.abs(overA) <= WELD, Math.abs(overB) <= WELD];
  const touching = (share: number): [number, number][] => (holds(face, along(a, b, share)) ? [[share, share]] : []);
  if (!onA || !onB)
    return onA ? touching(0) : onB ? touching(1) : overA * overB < 0 ? touching(overA / (overA - overB)) : [];
  const [from, to] = [flat(face, a), flat(face, b)];
  if (distance(from, to) <= WELD) return touching(0);
  const parts: [number, number][] = [];
  for (const [start, end] of stretchesOf(face, from, to)) {
    const last = parts.at(-1);
    if (!covers(face, flat(face, along(a, b, (start + end) / 2)))) {
      if (last?.[1] !== start) parts.push(...touching(start));
      if (end === 1) parts.push(...touching(1));
    } else if (last?.[1] === start) last[1] = end;
    else parts.push([start, end]);
  }
  return parts;
}

export const piecesOn = (face: Face, segment: Segment): Segment[] =>
  partsOn(face, segment).map(([start, end]) => [along(...segment, start), along(...segment, end)]);

export const edgesOf = (face: Face): Segment[] => face.sides.map(([a, b]) => [lift(face, a), lift(face, b)]);

/** Where two faces in different planes pass through one another. */
export function seamsOf(face: Face, other: Face): Segment[] {
  const line = cross(face.axes[2], other.axes[2]);
  if (Math.hypot(...line) < 1e-6) return [];
  const meetings = edgesOf(other)
    .flatMap(([a, b]) => {
      const [overA, overB] = [heightOver(face, a), heightOver(face, b)];
      if (Math.abs(overA) <= WELD) return [a];
      return Math.abs(overB) > WELD && overA * overB < 0 ? [along(a, b, overA / (overA - overB))] : [];
    })
    .sort((a, b) => dot(a, line) - dot(b, line));
  if (meetings.length < 2) return [];
  return piecesOn(other, [meetings[0], meetings[meetings.length - 1]]).flatMap((piece) => piecesOn(face, piece));
}

/** Whether two faces in one plane share some area: then ground just inside an edge of one lies in both. */
export function overlap(first: Face, second: Face): boolean {
  const shared = (axis: number): number =>
    Math.min(first.box[1][axis], second.box[1][axis]) - Math.max(first.box[0][axis], second.box[0][axis]);
  // Most neighbours meet along a line, which their boxes show at once.
  if ([0, 1, 2].filter((axis) => shared(axis) > 3 * WELD).length < 2) return false;
  if (
    !liesIn(
      first,
      second.rings[0].map((corner) => lift(second, corner)),
    )
  )
    return false;
  const reaches = (face: Face, other: Face): boolean =>
    edgesOf(other).some((edge) => {
      const [a, b] = [flat(face, edge[0]), flat(face, edge[1])];
      const step = (3 * WELD) / distance(a, b);
      const across = scaled(cross(face.axes[2], plus(edge[1], edge[0], -1)), step);
      return stretchesOf(face, a, b).some(([start, end]) =>
        [1, -1].some((side) => {
          const probe = plus(along(...edge, (start + end) / 2), across, side);
          return [face, other].every((one) => inside(one, flat(one, probe)) && !onEdge(one, flat(one, probe)));
        }),
      );
    });
  return reaches(first, second) || reaches(second, first);
}

/** The side of its plates: 0.5 m unless that gives a small outline fewer than eight each way. */
export function meshSizeOf(surface: Surface, { area }: Face): number {
  return surface.meshSize ?? (area >= 16 ? 0.5 : area >= 4 ? 0.25 : Math.sqrt(area) / 8);
}

export const isFloor = ({ axes }: Pick<Face, 'axes'>): boolean => Math.abs(axes[2][2]) > 1 - 1e-9;
