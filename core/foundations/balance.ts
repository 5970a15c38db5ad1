import { factoriseDense, multiply } from '../linalg/dense.ts';
import { fixedPoint } from '../linalg/fixed-point.ts';
import { NotPositiveDefinite, type Definiteness } from '../linalg/types.ts';
import { addScaled } from '../linalg/vectors.ts';
import type { Problem } from '../text/problem.ts';
import { hingeSprings, masked, type Ground } from './ground.ts';

/** Metres. Foundations that have moved this far are on their way to no equilibrium. */
const RUNAWAY = 100;

/**
 * The movements at which the ground and a structure on it resist these forces, or the problem if there are none. With no
 * structure, the ground's hinges stay still.
 */
export function balance(
  ground: Ground,
  structure: Float64Array | undefined,
  forces: Float64Array,
  definiteness?: Definiteness,
): Float64Array | Problem {
  const { size, carried, nonlinear } = ground;
  const linear = addScaled(structure?.slice() ?? hingeSprings(ground), 1, ground.stiffness);
  const solver = (matrix: Float64Array): ((rhs: Float64Array) => Float64Array) => {
    const factor = factoriseDense(masked(matrix, carried, 1), size, definiteness);
    return (rhs) => factor.solve(rhs.map((force, place) => (carried[place] ? force : 0)));
  };
  const initial = solver(linear);
  const first = initial(forces);
  if (!nonlinear) return first;

  let furthest = first;
  const next = (movements: Float64Array): Float64Array => {
    furthest = movements;
    if (movements.some((movement) => !(Math.abs(movement) < RUNAWAY))) return movements.map(() => NaN);
    const { excess, softening } = nonlinear.respond(movements);
    if (excess.some(Number.isNaN)) return excess;
    const lacking = multiply(linear, movements).map((force, place) => forces[place] - force - excess[place]);
    const solve = softening ? solver(linear.map((k, entry) => k + softening[entry])) : initial;
    return solve(lacking).map((change, place) => change + movements[place]);
  };
  try {
    const { x, converged } = fixedPoint(next, first, 1e-9);
    if (converged) return x;
  } catch (fault) {
    if (!(fault instanceof NotPositiveDefinite)) throw fault;
  }
  return nonlinear.failure(furthest);
}
