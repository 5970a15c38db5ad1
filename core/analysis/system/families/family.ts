import type { Element, Trial } from '../../../elements/element.ts';
import type { Vector } from '../../../geometry/vectors.ts';
import type { Loads } from '../loads.ts';
import type { Converged } from '../../results/results.ts';

/** The state of one of a family's elements, by its place there; undefined while it is not built. Valid until the next. */
export type Trials = (place: number) => Trial | undefined;

/** The elements that one kind of item in the model becomes, with their loads and their results. */
export interface Family {
  readonly elements: readonly Element[];
  /** Where items are split into pieces, the whole ones. Mechanisms are sought among these. */
  readonly unsplit?: readonly Element[];
  /** For each element, its `Trial.clamped`. It must be linear in the loads. */
  clamp(loads: Loads): (Float64Array | undefined)[];
  /** Sums its loads from their own definitions, for the equilibrium check. */
  sumLoads?(loads: Loads, add: (position: Vector, force: Vector, moment: Vector) => void): void;
  /** Its results as one vector. For linear elements it must be linear in the state, so that load cases add up. */
  measure?(trials: Trials): Float64Array;
  /** Its part of a run's results. */
  report?(measured: Float64Array, displacements: Float64Array): Partial<Converged>;
}
