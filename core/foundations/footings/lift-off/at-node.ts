import { CholeskyDecomposition, EigenvalueDecomposition, inverse, Matrix } from 'ml-matrix';
import { multiply } from '../../../linalg/dense.ts';
import { springsAtNode, stiffnessAtNode } from '../../own-axes.ts';
import { modesOf, type Base, type Mode, type Touch } from './base.ts';

/** A base as the node of its footing feels it: in global axes, and only in the directions that the soil carries. */
export interface BaseAtNode {
  /** In its own axes, in full contact. */
  springs: number[];
  /** From a movement of the node to that of the centre, in its own axes. */
  own(movement: ArrayLike<number>): Float64Array;
  /** In full contact: the forces on the soil for a movement, and the movement under such forces. */
  forcesFor(movement: Float64Array): Float64Array;
  movementUnder(forces: Float64Array): Float64Array;
  /** With the stiffness at the node. */
  touch(movement: ArrayLike<number>): Touch;
  modes(touch: Touch): Mode[];
}

export function baseAtNode(base: Base, carried: boolean[], toOwn?: number[]): BaseAtNode {
  const { springs } = base;
  if (!toOwn) {
    return {
      springs,
      own: (movement) => Float64Array.from(movement),
      forcesFor: (movement) => movement.map((part, i) => part * springs[i]),
      movementUnder: (forces) => forces.map((force, i) => (carried[i] ? force / springs[i] : 0)),
      touch: base.touch,
      modes: (touch) => modesOf(base, touch, carried),
    };
  }
  const kept = [0, 1, 2].filter((direction) => carried[direction]);
  const part = (matrix: Float64Array): Matrix =>
    new Matrix(kept.map((i) => kept.map((j) => (matrix[3 * i + j] + matrix[3 * j + i]) / 2)));
  const spread = (values: number[]): number[] => [0, 1, 2].map((i) => values[kept.indexOf(i)] ?? 0);
  const [rows, whole] = [Float64Array.from(toOwn), springsAtNode(toOwn, springs)];
  const own = (movement: ArrayLike<number>): Float64Array => multiply(rows, Float64Array.from(movement));
  // With the whole stiffness as L·Lᵀ, the columns of L⁻ᵀ are movements that each take unit work.
  const units = inverse(new CholeskyDecomposition(part(whole)).lowerTriangularMatrix).transpose();
  const flexibility = units.mmul(units.transpose());
  return {
    springs,
    own,
    forcesFor: (movement) => multiply(whole, movement),
    movementUnder: (forces) =>
      Float64Array.from(spread(flexibility.mmul(Matrix.columnVector(kept.map((i) => forces[i]))).getColumn(0))),
    touch(movement) {
      const touch = base.touch(own(movement));
      return { ...touch, stiffness: stiffnessAtNode(toOwn, touch.stiffness) };
    },
    modes({ stiffness }) {
      const scaled = units.transpose().mmul(part(stiffness)).mmul(units);
      const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(scaled, { assumeSymmetric: true });
      const shapes = units.mmul(eigenvectorMatrix);
      return realEigenvalues.map((left, mode) => ({
        movement: spread(shapes.getColumn(mode)),
        left: Math.max(0, left),
      }));
    },
  };
}
