// From points and edges in a plane to triangles, and from triangles to quadrilaterals.
import Constrainautor from '@kninnug/constrainautor';
import Delaunator from 'delaunator';
import type { Point } from '../../geometry/plane.ts';
import { edgeKey, type Edge } from './network.ts';

/** Three or four places among the points, anticlockwise. */
export type Cell = number[];

/** Two triangles are joined when every angle of their quadrilateral is within 50° of square. */
const LEAST_SINE = Math.sin((40 * Math.PI) / 180);
const SWEEPS = 3;

/** The sine of its worst angle: 1 for a rectangle, and negative once a corner turns inward. */
export function shapeOf(points: Point[], cell: Cell): number {
  let worst = 1;
  for (let at = 0; at < cell.length; at++) {
    const [a, b, c] = [points[cell[at]], points[cell[(at + 1) % cell.length]], points[cell[(at + 2) % cell.length]]];
    const [ux, uy, vx, vy] = [b[0] - a[0], b[1] - a[1], c[0] - b[0], c[1] - b[1]];
    worst = Math.min(worst, (ux * vy - uy * vx) / Math.sqrt((ux * ux + uy * uy) * (vx * vx + vy * vy)));
  }
  return worst;
}

export function centreOf(points: Point[], cell: Cell): Point {
  const mean = (axis: number): number => cell.reduce((sum, at) => sum + points[at][axis], 0) / cell.length;
  return [mean(0), mean(1)];
}

/** Constrained Delaunay. Four far points keep nearly straight edges off the hull, where they would leave slivers. */
function trianglesOf(points: Point[], edges: Edge[]): Cell[] {
  const far = 4 * points.reduce((most, [x, y]) => Math.max(most, Math.abs(x), Math.abs(y)), 0);
  const mesh = new Delaunator([...points.flat(), -far, -far, far, -far, far, far, -far, far]);
  new Constrainautor(mesh, edges);
  const corners = mesh.triangles;
  return Array.from({ length: corners.length / 3 }, (_, at) => [0, 2, 1].map((k) => corners[3 * at + k])).filter(
    (cell) => cell.every((corner) => corner < points.length),
  );
}

/** The squarest pairs first, and never across an edge that must stay. */
function paired(points: Point[], triangles: Cell[], kept: Set<number>): Cell[] {
  const open = new Map<number, { triangle: number; apex: number }>();
  const pairs: { both: number[]; quad: Cell; shape: number }[] = [];
  triangles.forEach((cell, triangle) => {
    for (let at = 0; at < 3; at++) {
      const [a, b, apex] = [cell[at], cell[(at + 1) % 3], cell[(at + 2) % 3]];
      const key = edgeKey(a, b);
      const other = open.get(key);
      if (other) {
        const quad = [a, other.apex, b, apex];
        pairs.push({ both: [triangle, other.triangle], quad, shape: shapeOf(points, quad) });
      } else if (!kept.has(key)) open.set(key, { triangle, apex });
    }
  });
  const used = new Uint8Array(triangles.length);
  const quads: Cell[] = [];
  for (const { both, quad } of pairs.filter(({ shape }) => shape >= LEAST_SINE).sort((p, q) => q.shape - p.shape)) {
    if (used[both[0]] || used[both[1]]) continue;
    used[both[0]] = used[both[1]] = 1;
    quads.push(quad);
  }
  return quads.concat(triangles.filter((_, at) => !used[at]));
}

/** Moves each free point beside an irregular cell towards its neighbours' centre, where that improves its worst cell. */
function smooth(points: Point[], cells: Cell[], firstFree: number): void {
  const around = new Map<number, Cell[]>();
  for (const cell of cells)
    for (const at of cell) if (at >= firstFree) around.set(at, [...(around.get(at) ?? []), cell]);
  const worstOf = (fan: Cell[]): number => Math.min(...fan.map((cell) => shapeOf(points, cell)));
  const irregular = [...around].filter(([, fan]) => worstOf(fan) < 0.85);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const [at, fan] of irregular) {
      const [before, former] = [worstOf(fan), points[at]];
      points[at] = centreOf(
        points,
        [...new Set(fan.flat())].filter((other) => other !== at),
      );
      if (!(worstOf(fan) > before + 0.02)) points[at] = former;
    }
  }
}

/** Points from `firstFree` on may be moved. The cells come row by row. */
export function cellsOf(points: Point[], edges: Edge[], firstFree: number, within: (point: Point) => boolean): Cell[] {
  const triangles = trianglesOf(points, edges).filter((cell) => within(centreOf(points, cell)));
  const kept = new Set(edges.map((edge) => edgeKey(...edge)));
  const first = paired(points, triangles, kept);
  smooth(points, first, firstFree);
  const left = first.filter((cell) => cell.length === 3);
  const cells = first.filter((cell) => cell.length === 4).concat(paired(points, left, kept));
  return cells
    .map((cell) => ({ cell, centre: centreOf(points, cell).map((value) => Math.round(value * 1e6)) }))
    .sort((p, q) => p.centre[1] - q.centre[1] || p.centre[0] - q.centre[0])
    .map(({ cell }) => cell);
}
