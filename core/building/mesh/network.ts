// The lines and points that the mesh must follow, cut wherever they meet, so that faces that touch share their vertices.
import { crossing } from '../../geometry/plane.ts';
import { dot, plus, type Vector } from '../../geometry/vectors.ts';
import { boxOf, searchOf } from '../../geometry/boxes.ts';
import { along, apart, edgesOf, flat, gapTo, holds, lift, piecesOn, seamsOf, stepsOf } from '../../model/face.ts';
import type { Face, Segment } from '../../model/face.ts';
import { WELD } from '../../model/mesh-schema.ts';

export type Edge = [number, number];

/** What one face must hold, as places among the vertices. */
export interface Skeleton {
  vertices: number[];
  edges: Edge[];
}

export interface Network {
  positions: Vector[];
  /** The vertex of each given point; −1 for one that lies on no face. */
  vertexOfPoint: number[];
  skeletons: Skeleton[];
}

const CELL = 50 * WELD;

/** Returns the function that gives the vertex at a position, adding it unless one is there already. */
function welder(positions: Vector[]): (position: Vector) => number {
  const cells = new Map<string, number[]>();
  const reach = (value: number): number[] => [
    ...new Set([value - WELD, value + WELD].map((v) => Math.round(v / CELL))),
  ];
  return (position) => {
    for (const i of reach(position[0]))
      for (const j of reach(position[1]))
        for (const k of reach(position[2])) {
          const known = cells.get(`${i} ${j} ${k}`)?.find((at) => apart(positions[at], position) <= WELD);
          if (known !== undefined) return known;
        }
    const key = position.map((value) => Math.round(value / CELL) + 0).join(' ');
    cells.set(key, [...(cells.get(key) ?? []), positions.length]);
    return positions.push(position) - 1;
  };
}

/** Returns the function that lists the positions on a segment, in order along it, each with its share of the length. */
export function finderOf(positions: Vector[]): (segment: Segment) => { vertex: number; share: number }[] {
  const search = searchOf(positions.map((position) => [position, position]));
  return ([a, b]) => {
    const line = plus(b, a, -1);
    const square = dot(line, line);
    return search(boxOf([a, b], WELD))
      .map((vertex) => {
        const share = square ? dot(plus(positions[vertex], a, -1), line) / square : 0;
        return { vertex, share: Math.min(1, Math.max(0, share)) };
      })
      .filter(({ vertex, share }) => apart(positions[vertex], along(a, b, share)) <= WELD)
      .sort((p, q) => p.share - q.share);
  };
}

export const edgeKey = (a: number, b: number): number => Math.min(a, b) * 2 ** 26 + Math.max(a, b);

function crossingsOf(face: Face, segments: Segment[]): Vector[] {
  const boxes = segments.map((segment) => boxOf(segment, WELD));
  const search = searchOf(boxes);
  const lines = segments.map(([a, b]) => [flat(face, a), flat(face, b)] as const);
  return lines.flatMap(([a, b], first) =>
    search(boxes[first]).flatMap((second) => {
      const [c, d] = lines[second];
      const point = second > first && crossing(a, b, c, d);
      // Where one ends on the other, that end is the vertex.
      const clear = point && Math.min(gapTo(a, c, d), gapTo(b, c, d), gapTo(c, a, b), gapTo(d, a, b)) > WELD;
      return clear ? [lift(face, point)] : [];
    }),
  );
}

/** Earlier points win where several are welded into one vertex. */
export function networkOf(faces: Face[], points: Vector[], lines: Segment[]): Network {
  const positions: Vector[] = [];
  const weld = welder(positions);
  const facesNear = searchOf(faces.map(({ box }) => box));
  const vertexOfPoint = points.map((point) =>
    facesNear([point, point]).some((at) => holds(faces[at], point)) ? weld(point) : -1,
  );

  const own = faces.map(edgesOf);
  for (const [corner] of own.flat()) weld(corner);
  const pieces = faces.map((face, place) =>
    own[place].concat(
      facesNear(face.box).flatMap((other) =>
        other === place ? [] : [...own[other].flatMap((edge) => piecesOn(face, edge)), ...seamsOf(face, faces[other])],
      ),
    ),
  );
  for (const line of lines) for (const at of facesNear(boxOf(line))) pieces[at].push(...piecesOn(faces[at], line));

  const ends = ([a, b]: Edge): Segment => [positions[a], positions[b]];
  const uncut = pieces.map((segments) => {
    const edges = segments.map(([a, b]): Edge => [weld(a), weld(b)]).filter(([a, b]) => a !== b);
    return [...new Map(edges.map((edge) => [edgeKey(...edge), edge])).values()];
  });
  faces.forEach((face, place) => crossingsOf(face, uncut[place].map(ends)).forEach((point) => weld(point)));

  const lying = finderOf(positions);
  const verticesNear = searchOf(positions.map((position) => [position, position]));
  const cut = ([a, b]: Edge): Edge[] => {
    const between = lying(ends([a, b])).filter(
      ({ vertex, share }) => vertex !== a && vertex !== b && share > 0 && share < 1,
    );
    return stepsOf([a, ...between.map(({ vertex }) => vertex), b]);
  };
  const skeletons = faces.map((face, place): Skeleton => {
    const edges = [...new Map(uncut[place].flatMap(cut).map((edge) => [edgeKey(...edge), edge])).values()];
    const vertices = new Set(edges.flat());
    for (const vertex of verticesNear(face.box))
      if (!vertices.has(vertex) && holds(face, positions[vertex])) vertices.add(vertex);
    return { vertices: [...vertices], edges };
  });
  return { positions, vertexOfPoint, skeletons };
}
