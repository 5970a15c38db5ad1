import type { Joint, Span } from './layout.ts';
import { areaOf, encloses, type Point } from '../geometry/plane.ts';

/** A span walked with the bay on its left. */
export interface Edge {
  span: Span;
  reversed: boolean;
  a: Point;
  b: Point;
}

/** A piece of floor that beams close in. */
export interface Bay {
  /** Its outline, then the outlines of any islands of beams inside it. */
  rings: Edge[][];
  area: number;
}

export const outlineOf = (ring: Edge[]): Point[] => ring.map(({ a }) => a);

export function bayHolds({ rings: [outline, ...islands] }: Bay, point: Point): boolean {
  return encloses(outlineOf(outline), point) && !islands.some((island) => encloses(outlineOf(island), point));
}

/** The faces of the plan: each is walked by always taking the sharpest turn to the left. */
export function baysOf(spans: Span[]): Bay[] {
  const edges = spans.flatMap((span): Edge[] => [
    { span, reversed: false, a: span.start.point, b: span.end.point },
    { span, reversed: true, a: span.end.point, b: span.start.point },
  ]);
  const heading = ({ a, b }: Edge): number => Math.atan2(b[1] - a[1], b[0] - a[0]);
  const tail = ({ span, reversed }: Edge): Joint => (reversed ? span.end : span.start);
  const leaving = Map.groupBy(
    edges.toSorted((p, q) => heading(p) - heading(q)),
    tail,
  );

  function next(edge: Edge): Edge {
    const fan = leaving.get(edge.reversed ? edge.span.start : edge.span.end) ?? [];
    return fan[(fan.findIndex(({ span }) => span === edge.span) + fan.length - 1) % fan.length];
  }

  const walked = new Set<Edge>();
  const rings = edges.flatMap((first) => {
    const ring: Edge[] = [];
    for (let edge = first; !walked.has(edge); edge = next(edge)) {
      walked.add(edge);
      ring.push(edge);
    }
    return ring.length ? [{ ring, area: areaOf(outlineOf(ring)) }] : [];
  });

  const bays = rings.filter(({ area }) => area > 1e-6).map(({ ring, area }): Bay => ({ rings: [ring], area }));
  // The other rings go round the outside of a group of beams. One that lies inside a bay is an island in the smallest such.
  const smallestFirst = bays.toSorted((p, q) => p.area - q.area);
  for (const { ring, area } of rings.filter(({ area }) => area <= 1e-6)) {
    const joints = new Set(ring.map(tail));
    const around = smallestFirst.find(
      ({ rings: [outline] }) =>
        areaOf(outlineOf(outline)) > -area + 1e-6 &&
        !outline.some((edge) => joints.has(tail(edge))) &&
        encloses(outlineOf(outline), ring[0].a),
    );
    if (!around) continue;
    around.rings.push(ring);
    around.area += area;
  }
  return bays;
}
