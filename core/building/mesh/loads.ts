// Area, line and point loads, put on the plates and nodes of the mesh.
import type { Vector } from '../../geometry/vectors.ts';
import type { LoadCase, NodalLoad, PressureLoad } from '../../model/schema.ts';
import { apart, stepsOf, type Segment } from '../../model/face.ts';
import type { AreaLoad, LineLoad } from '../../model/mesh-schema.ts';
import { splitDistributed, splitPoint, type Piece } from './split.ts';

/** What the loads need to know of the mesh. */
export interface Targets {
  /** In order, each with its share of the segment's length. */
  nodesAlong(segment: Segment): { node: string; share: number }[];
  nodeAt(position: Vector): string;
  platesUnder(load: Pick<AreaLoad, 'surface' | 'outline'>): string[];
  /** Of the members that were split. */
  pieces: Map<string, Piece[]>;
}

const FORCE_KEYS = { X: 'fx', Y: 'fy', Z: 'fz' } as const;

/** Each stretch between two nodes rests on them as a simply supported span, which keeps its resultant and its moment. */
function alongLine({ points, w, wEnd = w, direction = 'Z', ...timing }: LineLoad, targets: Targets): NodalLoad[] {
  const steps = stepsOf(points);
  const total = steps.reduce((sum, step) => sum + apart(...step), 0);
  const forces = new Map<string, number>();
  const add = (node: string, force: number): unknown => forces.set(node, (forces.get(node) ?? 0) + force);
  let walked = 0;
  for (const step of steps) {
    const length = apart(...step);
    const intensity = (share: number): number => w + ((wEnd - w) * (walked + share * length)) / total;
    const nodes = targets.nodesAlong(step);
    stepsOf(nodes).forEach(([a, b], place) => {
      const [from, to] = [place ? a.share : 0, place < nodes.length - 2 ? b.share : 1];
      add(a.node, (length * (to - from) * (2 * intensity(from) + intensity(to))) / 6);
      add(b.node, (length * (to - from) * (intensity(from) + 2 * intensity(to))) / 6);
    });
    walked += length;
  }
  return [...forces].map(([node, force]) => ({ node, [FORCE_KEYS[direction]]: force, ...timing }));
}

export function meshLoads({ area = [], line = [], spot = [], ...loadCase }: LoadCase, targets: Targets): LoadCase {
  const { nodal = [], pressure = [], distributed = [], point = [] } = loadCase;
  const onPlates = area.flatMap(({ surface, outline, ...load }) =>
    targets.platesUnder({ surface, outline }).map((plate): PressureLoad => ({ plate, ...load })),
  );
  const atSpots = spot.map(({ position, force, direction = 'Z', ...timing }) => ({
    ...timing,
    node: targets.nodeAt(position),
    [FORCE_KEYS[direction]]: force,
  }));
  return {
    ...loadCase,
    nodal: [...nodal, ...line.flatMap((load) => alongLine(load, targets)), ...atSpots],
    pressure: [...pressure, ...onPlates],
    distributed: distributed.flatMap((load) => {
      const pieces = targets.pieces.get(load.member);
      return pieces ? splitDistributed(load, pieces) : load;
    }),
    point: point.map((load) => {
      const pieces = targets.pieces.get(load.member);
      return pieces ? splitPoint(load, pieces) : load;
    }),
  };
}
