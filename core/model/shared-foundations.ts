import type { Vector } from '../geometry/vectors.ts';

interface Founded {
  id: string;
  node: string;
  carries?: string[];
}

/** The footings, then the caps, on which more than one node stands. */
export const sharedFoundations = ({
  footings,
  pileCaps,
}: Record<'footings' | 'pileCaps', Founded[]>): Required<Founded>[] =>
  [...footings, ...pileCaps].flatMap(({ id, node, carries }) => (carries?.length ? { id, node, carries } : []));

/** The six movements of a point of a rigid body, each a row over the six of another point. `arm` runs to it from that one. */
export const rigidRows = ([x, y, z]: Vector): number[][] => [
  [1, 0, 0, 0, z, -y],
  [0, 1, 0, -z, 0, x],
  [0, 0, 1, y, -x, 0],
  [0, 0, 0, 1, 0, 0],
  [0, 0, 0, 0, 1, 0],
  [0, 0, 0, 0, 0, 1],
];
