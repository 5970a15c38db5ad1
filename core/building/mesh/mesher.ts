// Meshes faces one after another. An edge is divided once, by the first face to reach it, and its neighbours follow.
import { extent } from 'd3';
import { areaOf, distance, type Point } from '../../geometry/plane.ts';
import { toGlobal, type Axes, type Vector } from '../../geometry/vectors.ts';
import { cellsOf, type Cell } from './cells.ts';
import { along, flat, gapTo, inside, isFloor, lift, sidesOf, stepsOf, type Face } from '../../model/face.ts';
import { gridLines, leadingAngle, linesBetween, partsOf, spacingAt, type Wish } from './grid.ts';
import { edgeKey, type Edge, type Network, type Skeleton } from './network.ts';
import { MOST_PLATES, WELD } from '../../model/mesh-schema.ts';

/** A face that could not be meshed. */
export class MeshFault extends Error {
  readonly face: number;
  readonly reason: 'too-fine' | 'tangled';

  constructor(face: number, reason: MeshFault['reason']) {
    super(reason);
    this.face = face;
    this.reason = reason;
  }
}

/** The vertices added inside each edge, from its lower-numbered end. */
type Divisions = Map<number, number[]>;

/** The same face, with its axes turned to follow its edges. */
function aligned(face: Face, { edges }: Skeleton, positions: Vector[]): Face {
  const angle = leadingAngle(edges.map(([a, b]) => [flat(face, positions[a]), flat(face, positions[b])]));
  if (!angle) return face;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const axes: Axes = [toGlobal(face.axes, [cos, sin, 0]), toGlobal(face.axes, [-sin, cos, 0]), face.axes[2]];
  const rings = face.rings.map((ring) => ring.map(([x, y]): Point => [cos * x + sin * y, cos * y - sin * x]));
  return { ...face, axes, rings, sides: rings.flatMap(sidesOf) };
}

/** The axis that an edge runs along, if it does. */
const axisOf = (a: Point, b: Point): number | undefined =>
  [0, 1].find((axis) => Math.abs(a[1 - axis] - b[1 - axis]) <= WELD);

function wishesOf({ vertices, edges }: Skeleton, at: (vertex: number) => Point, divisions: Divisions): Wish[][] {
  const wishes: Wish[][] = [[], []];
  const wish = (axis: number, vertex: number, kind: Wish['kind'], weight = 0): number =>
    wishes[axis].push({ at: at(vertex)[axis], kind, weight });
  for (const [a, b] of edges) {
    const axis = axisOf(at(a), at(b));
    if (axis === undefined) continue;
    wish(1 - axis, a, 'side', distance(at(a), at(b)));
    for (const end of [a, b]) wish(axis, end, 'side');
    for (const vertex of divisions.get(edgeKey(a, b)) ?? []) wish(axis, vertex, 'division');
  }
  const joined = new Set(edges.flat());
  for (const vertex of vertices.filter((one) => !joined.has(one)))
    for (const axis of [0, 1]) wish(axis, vertex, 'point');
  return wishes;
}

/** Shares of its length: where the grid crosses it if it runs along the grid, and else equal parts. */
function cutsOf(a: Point, b: Point, grid: number[][], size: number, fineness: number): number[] {
  const axis = axisOf(a, b);
  if (axis === undefined) {
    const parts = partsOf(distance(a, b), size, fineness);
    return Array.from({ length: parts - 1 }, (_, part) => (part + 1) / parts);
  }
  const lines = grid[axis];
  const [low, high] = [Math.min(a[axis], b[axis]), Math.max(a[axis], b[axis])];
  return linesBetween(lines, low, high)
    .filter(
      (line) =>
        Math.min(lines[line] - low, high - lines[line]) > Math.max(2 * WELD, 0.4 * spacingAt(lines, line, size)),
    )
    .map((line) => (lines[line] - a[axis]) / (b[axis] - a[axis]))
    .sort((p, q) => p - q);
}

/** The crossings of the grid that are inside the face, and half a cell clear of all that is there already. */
function freePoints(face: Face, [xs, ys]: number[][], points: Point[], edges: Edge[], size: number): Point[] {
  const crowded = new Set<number>();
  const obstacles = [...edges, ...points.map((_, at): Edge => [at, at])];
  for (const [a, b] of obstacles.map((edge) => edge.map((at) => points[at]))) {
    const near = (lines: number[], axis: number): number[] =>
      linesBetween(lines, Math.min(a[axis], b[axis]) - size / 2, Math.max(a[axis], b[axis]) + size / 2);
    for (const j of near(ys, 1)) {
      for (const i of near(xs, 0)) {
        const inCells = ([x, y]: Point): Point => [
          (x - xs[i]) / spacingAt(xs, i, size),
          (y - ys[j]) / spacingAt(ys, j, size),
        ];
        const gap = a === b ? Math.hypot(...inCells(a)) : gapTo([0, 0], inCells(a), inCells(b));
        if (gap < 0.5) crowded.add(j * xs.length + i);
      }
    }
  }
  return ys.flatMap((y, j) =>
    xs.flatMap((x, i): Point[] => (!crowded.has(j * xs.length + i) && inside(face, [x, y]) ? [[x, y]] : [])),
  );
}

/** Every side of a cell has a cell on its other side, unless it is on one of the edges; and the cells fill the face. */
function isSound(face: Face, points: Point[], edges: Edge[], cells: Cell[]): boolean {
  const counts = new Map<number, number>();
  for (const side of cells.flatMap(sidesOf)) counts.set(edgeKey(...side), (counts.get(edgeKey(...side)) ?? 0) + 1);
  const followed = edges.every((edge) => counts.delete(edgeKey(...edge)));
  const area = cells.reduce((sum, cell) => sum + areaOf(cell.map((at) => points[at])), 0);
  const slack = face.sides.reduce((sum, [a, b]) => sum + WELD * distance(a, b), 0);
  return followed && [...counts.values()].every((count) => count === 2) && Math.abs(area - face.area) <= slack;
}

/** The cells of each face, as places among the network's positions, to which the new vertices are added. */
export function meshFaces(
  faces: Face[],
  sizes: number[],
  { positions, skeletons }: Network,
  fineness: number,
): Cell[][] {
  const divisions: Divisions = new Map();
  const meshes: Cell[][] = [];
  let room = MOST_PLATES;

  function meshFace(place: number): Cell[] {
    const [skeleton, size] = [skeletons[place], sizes[place]];
    const face = aligned(faces[place], skeleton, positions);
    const at = (vertex: number): Point => flat(face, positions[vertex]);
    const grid = wishesOf(skeleton, at, divisions).map((wishes, axis) => {
      const [low = 0, high = 0] = extent(face.rings[0], (corner) => corner[axis]);
      return gridLines(wishes, low, high, size, fineness);
    });
    if (grid[0].length * grid[1].length > 20 * MOST_PLATES) throw new MeshFault(place, 'too-fine');

    const chains = skeleton.edges.map((edge) => {
      const [a, b] = edge.toSorted((p, q) => p - q);
      const inner =
        divisions.get(edgeKey(a, b)) ??
        cutsOf(at(a), at(b), grid, size, fineness).map(
          (share) => positions.push(along(positions[a], positions[b], share)) - 1,
        );
      divisions.set(edgeKey(a, b), inner);
      return [a, ...inner, b];
    });
    const vertices = [...new Set([...skeleton.vertices, ...chains.flat()])];
    const local = new Map(vertices.map((vertex, order) => [vertex, order]));
    const edges = chains.flatMap((chain) => stepsOf(chain.map((vertex) => local.get(vertex) ?? 0)));
    const fixed = vertices.map(at);
    const points = fixed.concat(freePoints(face, grid, fixed, edges, size / fineness));
    if (points.length - fixed.length > room) throw new MeshFault(place, 'too-fine');

    let cells: Cell[];
    try {
      cells = cellsOf(points, edges, fixed.length, (point) => inside(face, point));
    } catch {
      // The triangulation refuses edges that cross, as those a hair apart may once their ends are welded.
      throw new MeshFault(place, 'tangled');
    }
    if (!isSound(face, points, edges, cells)) throw new MeshFault(place, 'tangled');
    if ((room -= cells.length) < 0) throw new MeshFault(place, 'too-fine');
    for (const point of points.slice(fixed.length)) vertices.push(positions.push(lift(face, point)) - 1);
    return cells.map((cell) => cell.map((corner) => vertices[corner]));
  }

  // The finest first, so that no face meets an edge coarser than itself; and floors before the walls between them.
  const order = [...faces.keys()].sort(
    (p, q) => sizes[p] - sizes[q] || Number(isFloor(faces[q])) - Number(isFloor(faces[p])),
  );
  for (const place of order) meshes[place] = meshFace(place);
  return meshes;
}
