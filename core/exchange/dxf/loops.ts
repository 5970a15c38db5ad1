import { centreOf, distance, TOLERANCE } from './shapes.ts';
import type { Point, Polyline } from './types.ts';

export type Figure = Omit<Polyline, 'layer'>;

interface Joint {
  point: Point;
  links: { to: Joint; piece: Figure; points: Point[] }[];
}

function jointsOf(pieces: Figure[]): Joint[] {
  const cells = new Map<string, Joint>();
  function jointAt(point: Point): Joint {
    const [i, j] = point.map((value) => Math.round(value / TOLERANCE));
    const near = [0, -1, 1].flatMap((di) => [0, -1, 1].flatMap((dj) => cells.get(`${i + di} ${j + dj}`) ?? []));
    if (near.length) return near[0];
    const joint = { point, links: [] };
    cells.set(`${i} ${j}`, joint);
    return joint;
  }
  for (const piece of pieces) {
    const { points } = piece;
    const [start, end] = [jointAt(points[0]), jointAt(points[points.length - 1])];
    const middle = centreOf(points);
    const drawnTwice = start.links.some(
      (link) => link.to === end && distance(centreOf(link.points), middle) < TOLERANCE,
    );
    if (drawnTwice || (start === end && points.length === 2)) continue;
    start.links.push({ to: end, piece, points });
    end.links.push({ to: start, piece, points: points.toReversed() });
  }
  return [...cells.values()].filter(({ links }) => links.length);
}

function figureOf(joints: Joint[]): Figure {
  const curved = joints.some(({ links }) => links.some(({ piece }) => piece.curved));
  if (joints.every(({ links }) => links.length === 2)) {
    let [link] = joints[0].links;
    const points = joints.flatMap(() => {
      const { to, piece, points: run } = link;
      link = to.links.find((next) => next.piece !== piece) ?? link;
      return run.slice(0, -1);
    });
    return { points, closed: true, curved, width: link.piece.width };
  }
  // Four sides with their cross drawn in: every corner joins every other.
  const points = joints.map(({ point }) => point);
  const crossed =
    joints.length === 4 &&
    joints.every(({ links }) => links.length === 3 && links.every((link) => link.points.length === 2));
  const [x, y] = centreOf(points);
  const bearing = (point: Point): number => Math.atan2(point[1] - y, point[0] - x);
  return { points: points.sort((a, b) => bearing(a) - bearing(b)), closed: crossed, curved };
}

/** Open pieces joined end to end. Each connected group gives one figure, closed or not. */
export function joinPieces(pieces: Figure[]): Figure[] {
  const left = new Set(jointsOf(pieces));
  const figures: Figure[] = [];
  for (const first of left) {
    const group = new Set([first]);
    for (const joint of group) {
      left.delete(joint);
      for (const { to } of joint.links) group.add(to);
    }
    figures.push(figureOf([...group]));
  }
  return figures;
}
