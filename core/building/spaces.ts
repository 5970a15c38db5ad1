// The spaces of a plan that beams and walls close in together.
import { boxOf, searchOf, type Box } from '../geometry/boxes.ts';
import { gapTo, stepsOf } from '../model/face.ts';
import { WELD } from '../model/mesh-schema.ts';
import { baysOf, type Bay } from './bays.ts';
import { floorOf } from './floor.ts';
import { JOIN, type Joint, type Span } from './layout.ts';
import { crossing, distance, nearestOnSegment, project, type Point } from '../geometry/plane.ts';
import type { Building, Column, Storey } from '../model/building/schema.ts';
import { atLevel, wallsOf } from './slabs.ts';

export type Line = [Point, Point];

const around = (points: Point[]): Box => boxOf(atLevel(points, 0), WELD);

/** The lines may cross, end on one another and lie along one another. The edges of these bays belong to no beam. */
export function spacesBetween(given: Line[]): Bay[] {
  const lines = given.filter(([a, b]) => distance(a, b) > WELD);
  const nearLine = searchOf(lines.map(around));
  const crossings = lines.flatMap((line, place) =>
    nearLine(around(line))
      .filter((other) => other < place)
      .map((other) => crossing(...line, ...lines[other]))
      .filter((point) => point !== undefined),
  );
  const points = [...lines.flat(), ...crossings];
  const nearPoint = searchOf(points.map((point) => around([point])));
  const joints: Joint[] = [];
  points.forEach((point, place) => joints.push(joints[nearPoint(around([point]))[0]] ?? { name: `${place}`, point }));
  const spans = new Map<string, Span>();
  for (const [a, b] of lines) {
    const met = nearPoint(around([a, b])).filter((place) => gapTo(points[place], a, b) <= WELD);
    const inOrder = [...new Set(met.map((place) => joints[place]))].sort(
      (p, q) => project(p.point, a, b).along - project(q.point, a, b).along,
    );
    for (const [start, end] of stepsOf(inOrder))
      spans.set([start.name, end.name].sort().join(), { start, end } as Span);
  }
  return baysOf([...spans.values()]);
}

/** Whether a point is within a column's section, or against it. */
function touches({ bx, by, round, roll = 0 }: Column, centre: Point, point: Point): boolean {
  if (round) return distance(centre, point) <= bx / 2 + JOIN;
  const turn = (roll * Math.PI) / 180;
  const { along, left } = project(point, centre, [centre[0] + Math.cos(turn), centre[1] + Math.sin(turn)]);
  return Math.abs(along) <= bx / 2 + JOIN && Math.abs(left) <= by / 2 + JOIN;
}

/** Each wall keeps its own axis, so that a slab meets it. An end that stops against something is led to that thing's axis. */
export function spacesOf(building: Building, storey: Storey): Bay[] {
  const { spans, joints } = floorOf(building, storey);
  const walls = wallsOf(building, storey).map(({ wall, a, b }) => ({ line: [a, b] as Line, width: wall.thickness }));
  const beams = spans.map(({ beam, start, end }) => ({ line: [start.point, end.point] as Line, width: beam.b }));
  const links = [...walls, ...beams].flatMap((own, place) =>
    own.line.flatMap((end): Line[] => {
      const isWall = place < walls.length;
      const column = isWall && joints.find(({ column, point }) => column && touches(column, point, end));
      if (column) return [[end, column.point]];
      return (isWall ? [...walls, ...beams] : walls)
        .filter((other) => other !== own && gapTo(end, ...other.line) <= Math.max(JOIN, other.width / 2 + WELD))
        .map(({ line }) => [end, nearestOnSegment(end, ...line)]);
    }),
  );
  return spacesBetween([...[...beams, ...walls].map(({ line }) => line), ...links]);
}
