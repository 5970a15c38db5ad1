import { numberAt, pointAt, type Entity } from './parse.ts';
import type { Point, Polyline } from './types.ts';

type Outline = Omit<Polyline, 'layer'>;
interface Vertex {
  point: Point;
  /** The tangent of a quarter of the arc to the next vertex; positive is anticlockwise. */
  bulge: number;
}

const TURN = 2 * Math.PI;
const SEGMENTS_PER_TURN = 48;

/** Points of centre + u·cos t + v·sin t, both ends included. */
function arcPoints([x, y]: Point, u: Point, v: Point, start: number, sweep: number): Point[] {
  const count = Math.max(2, Math.ceil((Math.abs(sweep) / TURN) * SEGMENTS_PER_TURN - 1e-9) || 0);
  return Array.from({ length: count + 1 }, (_, step) => {
    const t = start + (sweep * step) / count;
    return [x + u[0] * Math.cos(t) + v[0] * Math.sin(t), y + u[1] * Math.cos(t) + v[1] * Math.sin(t)];
  });
}

function arc(centre: Point, u: Point, v: Point, start: number, end: number): Outline {
  const sweep = (((end - start) % TURN) + TURN) % TURN;
  const closed = sweep < 1e-5 || sweep > TURN - 1e-5;
  const points = arcPoints(centre, u, v, start, closed ? TURN : sweep);
  return { points: closed ? points.slice(0, -1) : points, closed, curved: true };
}

function throughVertices(vertices: Vertex[], closed: boolean): Outline {
  const points = vertices.flatMap(({ point, bulge }, place): Point[] => {
    const next = vertices[closed ? (place + 1) % vertices.length : place + 1]?.point;
    if (!next || Math.abs(bulge) < 1e-6) return [point];
    const [dx, dy] = [next[0] - point[0], next[1] - point[1]];
    const offset = (1 / bulge - bulge) / 4;
    const u: Point = [dy * offset - dx / 2, -dx * offset - dy / 2];
    return arcPoints([point[0] - u[0], point[1] - u[1]], u, [-u[1], u[0]], 0, 4 * Math.atan(bulge)).slice(0, -1);
  });
  return { points, closed, curved: points.length > vertices.length };
}

function lightVertices({ groups }: Entity): Vertex[] {
  const vertices: Vertex[] = [];
  for (const { code, value } of groups) {
    const last = vertices.at(-1);
    if (code === 10) vertices.push({ point: [Number(value), NaN], bulge: 0 });
    else if (last && code === 20) last.point[1] = Number(value);
    else if (last && code === 42) last.bulge = Number(value);
  }
  return vertices;
}

const FLAGS = { closed: 1, spatial: 8, mesh: 16 | 64, splineFrame: 16 };

/** Whether the points are in world coordinates, and not in the entity's own plane. */
export function isInWorld(entity: Entity): boolean {
  if (entity.type === 'POLYLINE') return (numberAt(entity, 70) & FLAGS.spatial) !== 0;
  return ['LINE', 'ELLIPSE', 'MTEXT'].includes(entity.type);
}

/** The entity as a polyline, or undefined for a type that is not drawn. */
export function outlineOf(entity: Entity): Outline | undefined {
  const [first, size, flags] = [pointAt(entity, 10), numberAt(entity, 40), numberAt(entity, 70)];
  const closed = (flags & FLAGS.closed) !== 0;
  switch (entity.type) {
    case 'LINE':
      return { points: [first, pointAt(entity, 11)], closed: false, curved: false };
    case 'CIRCLE':
    case 'ARC': {
      const [start, end] = [50, 51].map((code) => (numberAt(entity, code) * Math.PI) / 180);
      return arc(first, [size, 0], [0, size], start, end);
    }
    case 'ELLIPSE': {
      const major = pointAt(entity, 11);
      const ratio = size * Math.sign(numberAt(entity, 230, 1));
      return arc(first, major, [-major[1] * ratio, major[0] * ratio], numberAt(entity, 41), numberAt(entity, 42));
    }
    case 'SOLID': {
      // The corners are stored in a zigzag, and a triangle may leave out the fourth.
      const codes = [10, 11, 13, 12].filter((code) => entity.groups.some((group) => group.code === code));
      return { points: codes.map((code) => pointAt(entity, code)), closed: true, curved: false };
    }
    case 'LWPOLYLINE':
      return throughVertices(lightVertices(entity), closed);
    case 'POLYLINE': {
      if (flags & FLAGS.mesh) return undefined;
      const drawn = entity.vertices.filter((vertex) => !(numberAt(vertex, 70) & FLAGS.splineFrame));
      return throughVertices(
        drawn.map((vertex) => ({ point: pointAt(vertex, 10), bulge: numberAt(vertex, 42) })),
        closed,
      );
    }
  }
  return undefined;
}
