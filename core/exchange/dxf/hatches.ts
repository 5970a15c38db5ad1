// The boundaries of a HATCH. Its group codes repeat with other meanings, so they are read in order.
import { arcPoints, lightVertices, throughVertices, TURN, type Outline } from './curves.ts';
import { numberAt, pointAt, type Entity, type Group } from './parse.ts';
import type { Point } from './types.ts';

const CODES = { path: 92, edge: 72, sources: 97, style: 75 };
const PATH_FLAGS = { polyline: 2, textBox: 8 };
const EDGES = { line: 1, arc: 2, ellipse: 3 };

/** Each run of groups that starts with the code. */
function runsOf(groups: Group[], code: number): Entity[] {
  const runs: Entity[] = [];
  for (const group of groups) {
    if (group.code === code) runs.push({ type: 'HATCH', groups: [], vertices: [] });
    runs.at(-1)?.groups.push(group);
  }
  return runs;
}

function upTo(groups: Group[], code: number): Group[] {
  const end = groups.findIndex((group) => group.code === code);
  return end < 0 ? groups : groups.slice(0, end);
}

/** Both ends included, or undefined for a spline. */
function edgePoints(edge: Entity): Point[] | undefined {
  const [type, first, size] = [numberAt(edge, CODES.edge), pointAt(edge, 10), numberAt(edge, 40)];
  if (type === EDGES.line) return [first, pointAt(edge, 11)];
  if (type !== EDGES.arc && type !== EDGES.ellipse) return undefined;
  const u: Point = type === EDGES.arc ? [size, 0] : pointAt(edge, 11);
  // A clockwise edge counts its angles clockwise too.
  const ratio = (type === EDGES.arc ? 1 : size) * (numberAt(edge, 73, 1) ? 1 : -1);
  const [start, end] = [50, 51].map((code) => (numberAt(edge, code) * Math.PI) / 180);
  const sweep = (((end - start) % TURN) + TURN) % TURN;
  return arcPoints(first, u, [-u[1] * ratio, u[0] * ratio], start, sweep < 1e-5 ? TURN : sweep);
}

function loopOf(path: Entity): Outline | undefined {
  const groups = upTo(path.groups, CODES.sources);
  if (numberAt(path, CODES.path) & PATH_FLAGS.polyline)
    return throughVertices(lightVertices({ ...path, groups }), true);
  const points: Point[] = [];
  let curved = false;
  for (const edge of runsOf(groups, CODES.edge)) {
    const run = edgePoints(edge);
    if (!run) return undefined;
    points.push(...run.slice(0, -1));
    curved ||= run.length > 2;
  }
  return { points, closed: true, curved };
}

/** One closed outline for each boundary, or undefined where one has an edge that is not read. */
export function hatchOutlines({ groups }: Entity): Outline[] | undefined {
  const paths = runsOf(upTo(groups, CODES.style), CODES.path);
  const loops = paths.filter((path) => !(numberAt(path, CODES.path) & PATH_FLAGS.textBox)).map(loopOf);
  const whole = loops.flatMap((loop) => (loop ? { ...loop, filled: true } : []));
  return whole.length && whole.length === loops.length ? whole : undefined;
}
