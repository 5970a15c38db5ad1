// A node that a foundation carries above its base stands on a rigid pedestal, whose lean gives its load a lever.
import { entryOf } from '../../linalg/sparse.ts';
import { COINCIDENT } from '../../geometry/vectors.ts';
import { neededForces, type Pose } from './assembly.ts';
import type { Numbered } from './structure.ts';

interface Lean {
  /** The rx or the ry of a foundation's own node. */
  dof: number;
  /** The geometric stiffness there, −N·h, with N in compression. */
  stiffness: number;
}

/** `needed` is what holds each node with no ties, where that is known already. */
function leansOf({ mesh, restraints, elements }: Numbered, pose: Pose, needed?: Float64Array): Lean[] {
  return restraints.shared.flatMap(({ leader, carried }) =>
    carried.flatMap((node) => {
      const height = mesh.positions[node][2] - mesh.positions[leader][2];
      if (height <= COINCIDENT) return [];
      const load = loadOn(restraints, (needed ??= neededForces(elements, pose)), node);
      return [6 * leader + 3, 6 * leader + 4].map((dof) => ({ dof, stiffness: -load * height }));
    }),
  );
}

/** A wall's foot brings the load of the nodes that are tied to it. */
function loadOn({ joints }: Numbered['restraints'], needed: Float64Array, node: number): number {
  const tied = joints.filter(({ leaders }) => leaders.length === 1 && leaders[0] === node);
  return tied.reduce((sum, joint) => sum + needed[6 * joint.node + 2], needed[6 * node + 2]);
}

/** Adds `share` of the pedestals' geometric stiffness to an assembled matrix. */
export function addLeanStiffness(structure: Numbered, pose: Pose, share: number, values: Float64Array): Float64Array {
  for (const { dof, stiffness } of leansOf(structure, pose)) {
    const equation = structure.numbering.equationOf[dof];
    if (equation >= 0) values[entryOf(structure.pattern, equation, equation)] += share * stiffness;
  }
  return values;
}

/**
 * Adds `sign` times the moments of their lean to `forces`, at second order. Under large displacements the ties turn
 * with the foundation, and bring those moments themselves.
 */
export function addLeanMoments(
  structure: Numbered,
  pose: Pose,
  needed: Float64Array,
  forces: Float64Array,
  sign = 1,
): Float64Array {
  const { order, secondOrder } = structure.mesh;
  if (order !== 'second') return forces;
  for (const { dof, stiffness } of leansOf(structure, pose, needed))
    forces[dof] += sign * secondOrder * stiffness * pose.displacements[dof];
  return forces;
}
