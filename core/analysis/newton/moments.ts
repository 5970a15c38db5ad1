// Finite rotations do not commute, so a moment about a fixed axis adds −½·[m]× to its node's tangent. The symmetric
// factor cannot hold that; it is added for the few nodes with the largest moments, by Woodbury's identity.
import { determinant, Matrix, solve } from 'ml-matrix';
import type { Pose } from '../system/assembly.ts';
import type { Supported } from '../coupling/subsoil.ts';
import type { Structure } from '../system/structure.ts';

const MOST_NODES = 6;
/** Until the loaded node has turned this far, in radians, the term is too small to slow the iteration. */
const LEAST_TURN = 0.05;
const FAR_TURN = 1;

export interface Skew {
  /** The free rotations of those nodes. */
  dofs: number[];
  matrix: Matrix;
  /** The largest of their rotations. */
  turn: number;
}

export function skewOf({ mesh, restraints }: Structure, { loading: { nodal }, displacements }: Pose): Skew | undefined {
  if (mesh.order !== 'large' || mesh.model.kind !== 'space-frame') return undefined;
  const size = (values: Float64Array, node: number): number =>
    Math.hypot(...values.subarray(6 * node + 3, 6 * node + 6));
  const dofs = [...mesh.model.nodes.keys()]
    .filter((node) => size(nodal, node) && size(displacements, node) > LEAST_TURN && !restraints.turned.has(node))
    // A diaphragm hands the moment on to all its nodes.
    .filter((node) => !restraints.floors.some(({ nodes }) => nodes.includes(node)))
    .sort((a, b) => size(nodal, b) - size(nodal, a))
    .slice(0, MOST_NODES)
    .flatMap((node) => [6 * node + 3, 6 * node + 4, 6 * node + 5])
    .filter((dof) => restraints.roles[dof] === 'free');
  if (dofs.length < 2) return undefined;
  const entry = (i: number, j: number): number => {
    if (i === j || i - (i % 3) !== j - (j % 3)) return 0;
    const third = i - (i % 3) + 3 - (i % 3) - (j % 3);
    return ((j - i + 3) % 3 === 1 ? 0.5 : -0.5) * nodal[third];
  };
  const turn = Math.max(...dofs.map((dof) => size(displacements, Math.floor(dof / 6))));
  return { dofs, turn, matrix: new Matrix(dofs.map((i) => dofs.map((j) => entry(i, j)))) };
}

/** I + S·F, where F is the flexibility of those rotations. */
function couplingOf({ numbering }: Structure, { dofs, matrix }: Skew, whole: Supported): Matrix {
  const equations = dofs.map((dof) => numbering.equationOf[dof]);
  const flexibility = new Matrix(
    equations.map((equation) => {
      const unit = new Float64Array(numbering.dofOf.length);
      unit[equation] = 1;
      const turns = whole.solve(unit);
      return equations.map((other) => turns[other]);
    }),
  );
  return Matrix.eye(dofs.length).add(matrix.mmul(flexibility));
}

/** The imbalance with which the symmetric tangent gives the true correction, from the `change` that it gave. */
export function withSkew(
  structure: Structure,
  skew: Skew,
  whole: Supported,
  forces: Float64Array,
  change: Float64Array,
): Float64Array {
  const { dofs, matrix } = skew;
  const moments = solve(
    couplingOf(structure, skew, whole),
    matrix.mmul(Matrix.columnVector(dofs.map((dof) => change[dof]))),
    true,
  );
  const more = forces.slice();
  dofs.forEach((dof, place) => (more[dof] += moments.get(place, 0)));
  return more;
}

/**
 * How many ways the true tangent gives way. Once a moment has turned its node far, the symmetric part no longer tells:
 * only the sign of the whole determinant does.
 */
export function negativesWith(structure: Structure, skew: Skew, whole: Supported): number {
  if (skew.turn < FAR_TURN) return whole.negatives;
  return (whole.negatives + Number(determinant(couplingOf(structure, skew, whole)) < 0)) % 2;
}
