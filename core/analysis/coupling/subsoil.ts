import { masked } from '../../foundations/ground.ts';
import { factoriseDense } from '../../linalg/dense.ts';
import type { Factor } from '../../linalg/types.ts';
import { addScaled } from '../../linalg/vectors.ts';
import type { Step } from '../results/results.ts';

/** The structure as the soil meets it, in the directions of the contact vector. Movements count from `base`. */
export interface Condensed {
  /** Full. The same array is handed over for as long as the structure's stiffness stays the same. */
  stiffness: Float64Array;
  /** What the foundations exert on the structure before they move. */
  fixedForces: Float64Array;
  /** The prescribed settlements. */
  base: Float64Array;
  /** Whether structure and soil together may be unstable, as past a limit point. */
  indefinite: boolean;
}

/** What the structure stands on. */
export interface Subsoil {
  /** Whether its movements are a constant matrix times the forces, so that load cases add up. */
  readonly linear: boolean;
  /** Whether it lets each direction move. */
  readonly carried: boolean[];
  /** Those of the last `settle`, for an iterative coupling method. */
  readonly steps: Step[];
  /** The movements at which it is in equilibrium with this structure. It may be a trial. Throws Failure. */
  settle(structure: Condensed): Float64Array;
  /** Its tangent at the last `settle`, full. */
  stiffness(): Float64Array;
  /** For a bed with memory: the last `settle` becomes its history. */
  commit?(): void;
}

export function fixedSubsoil(size: number): Subsoil {
  return {
    linear: true,
    carried: new Array<boolean>(size).fill(false),
    steps: [],
    settle: () => new Float64Array(size),
    stiffness: () => new Float64Array(size * size),
  };
}

/** A factorised structure and the tangent of its bed, as one matrix. */
export interface Supported {
  /** How many of its eigenvalues are negative. With any, it is unstable. */
  negatives: number;
  /** By equation. */
  solve(forces: Float64Array): Float64Array;
}

/** Throws NotPositiveDefinite if it is singular. */
export function supported(factor: Factor, subsoil: Subsoil): Supported {
  const { carried } = subsoil;
  if (!carried.includes(true)) {
    return { negatives: factor.negatives, solve: (forces) => factor.solve(forces, new Float64Array(factor.retained)) };
  }
  const matrix = masked(addScaled(factor.schur.slice(), 1, subsoil.stiffness()), carried, 1);
  const dense = factoriseDense(matrix, carried.length, 'indefinite');
  return {
    negatives: factor.negatives + dense.negatives,
    solve: (forces) =>
      factor.solve(forces, dense.solve(factor.condense(forces).map((force, i) => (carried[i] ? force : 0)))),
  };
}
