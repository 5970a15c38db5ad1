// Arcs and bulges as points.
import type { Entity } from './parse.ts';
import type { Point, Polyline } from './types.ts';

export type Outline = Omit<Polyline, 'layer'>;
interface Vertex {
  point: Point;
  /** The tangent of a quarter of the arc to the next vertex; positive is anticlockwise. */
  bulge: number;
}

export const TURN = 2 * Math.PI;
const SEGMENTS_PER_TURN = 48;

/** Points of centre + u·cos t + v·sin t, both ends included. */
export function arcPoints([x, y]: Point, u: Point, v: Point, start: number, sweep: number): Point[] {
  const count = Math.max(2, Math.ceil((Math.abs(sweep) / TURN) * SEGMENTS_PER_TURN - 1e-9) || 0);
  return Array.from({ length: count + 1 }, (_, step) => {
    const t = start + (sweep * step) / count;
    return [x + u[0] * Math.cos(t) + v[0] * Math.sin(t), y + u[1] * Math.cos(t) + v[1] * Math.sin(t)];
  });
}

export function arc(centre: Point, u: Point, v: Point, start: number, end: number): Outline {
  const sweep = (((end - start) % TURN) + TURN) % TURN;
  const closed = sweep < 1e-5 || sweep > TURN - 1e-5;
  const points = arcPoints(centre, u, v, start, closed ? TURN : sweep);
  return { points: closed ? points.slice(0, -1) : points, closed, curved: true };
}

export function throughVertices(vertices: Vertex[], closed: boolean): Outline {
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

export function lightVertices({ groups }: Entity): Vertex[] {
  const vertices: Vertex[] = [];
  for (const { code, value } of groups) {
    const last = vertices.at(-1);
    if (code === 10) vertices.push({ point: [Number(value), NaN], bulge: 0 });
    else if (last && code === 20) last.point[1] = Number(value);
    else if (last && code === 42) last.bulge = Number(value);
  }
  return vertices;
}
