import { addScaled } from '../linalg/vectors.ts';
import { toGlobal, tripleAt } from '../geometry/vectors.ts';
import type { Path } from '../text/problem.ts';
import {
  addArmStiffness,
  BarMatrices,
  bedDirections,
  carryMatrix,
  fromNodes,
  toEnds,
  toNodes,
  turnMatrix,
  type Bar,
} from './bar.ts';
import { addProduct, type Element, type Trial } from './element.ts';
import { elasticForces } from './frame.ts';

const ends = new Float64Array(12);
const local = new Float64Array(12);
const extra = new Float64Array(144);

/** A bar with small displacements: first order, or second order with the geometric stiffness of its axial force. */
export class BarElement implements Element {
  readonly nodes: readonly number[];
  readonly owner: Path;
  readonly linear: boolean;
  readonly rigid: boolean;
  readonly holds: number[][] | undefined;
  readonly matrices: BarMatrices;
  /** The share of the geometric stiffness that acts: 0 in first order, and 1/γf3 in second. */
  readonly #secondOrder: number;

  constructor(bar: Bar, owner: Path, secondOrder = 0) {
    this.nodes = [bar.start, bar.end];
    this.owner = owner;
    this.linear = !secondOrder;
    this.rigid = !bar.released.length;
    this.holds = bedDirections(bar);
    this.matrices = new BarMatrices(bar);
    this.#secondOrder = secondOrder;
  }

  /** Those of its strain and its bed, in local axes. */
  #firstOrderForces({ displacements, born }: Trial, forces: Float64Array): Float64Array {
    const { bar, bed, releases } = this.matrices;
    for (let i = 0; i < 12; i++) ends[i] = born ? displacements[i] - born[i] : displacements[i];
    if (releases) addProduct(forces.fill(0), releases.stiffness, toEnds(bar, ends));
    else elasticForces(bar, toEnds(bar, ends), forces);
    return bed ? addProduct(forces, bed, ends) : forces;
  }

  #withLoads({ clamped }: Trial, forces: Float64Array): Float64Array {
    if (!clamped) return forces;
    ends.set(clamped);
    return addScaled(forces, 1, fromNodes(this.matrices.bar, ends));
  }

  /** In local axes, for these end forces. */
  #geometric(forces: Float64Array, share: number, matrix: Float64Array): Float64Array {
    const [atStart, atEnd] = this.matrices.geometric();
    for (let i = 0; i < 144; i++) matrix[i] = share * (forces[6] * atEnd[i] - forces[0] * atStart[i]);
    return matrix;
  }

  #geometricAtNodes(trial: Trial, share: number, matrix: Float64Array): Float64Array {
    const { bar } = this.matrices;
    const forces = this.#withLoads(trial, this.#firstOrderForces(trial, local));
    carryMatrix(bar.arms, turnMatrix(bar, this.#geometric(forces, share, matrix)));
    bar.arms?.forEach((arm, end) =>
      addArmStiffness(
        matrix,
        end,
        arm,
        toGlobal(
          bar.axes,
          tripleAt(
            forces.map((force) => share * force),
            6 * end,
          ),
        ),
      ),
    );
    return matrix;
  }

  respond(trial: Trial, forces: Float64Array, tangent?: Float64Array): void {
    const { bar, bed } = this.matrices;
    toNodes(bar, this.#firstOrderForces(trial, forces));
    if (tangent) {
      tangent.set(this.matrices.elastic());
      carryMatrix(bar.arms, turnMatrix(bar, bed ? addScaled(tangent, 1, bed) : tangent));
    }
    if (this.linear) return;
    addProduct(forces, this.#geometricAtNodes(trial, this.#secondOrder, extra), trial.displacements);
    if (tangent) addScaled(tangent, 1, extra);
  }

  geometric(trial: Trial, matrix: Float64Array): void {
    this.#geometricAtNodes(trial, 1, matrix);
  }

  /** Writes what acts on the ends of the flexible part, in local axes. */
  endForces(trial: Trial, forces: Float64Array): void {
    this.#withLoads(trial, this.#firstOrderForces(trial, forces));
    if (this.linear) return;
    ends.set(trial.displacements);
    addProduct(forces, this.#geometric(forces, this.#secondOrder, extra), toEnds(this.matrices.bar, ends));
  }

  opening(displacements: Float64Array): number {
    const { bar, releases } = this.matrices;
    if (!releases || bar.truss) return 0;
    const beside = toEnds(bar, displacements.slice());
    const own = releases.ownEnds(beside);
    return Math.max(...bar.released.map((i) => Math.abs(own[i] - beside[i]) / (i % 6 < 3 ? bar.length : 1)));
  }
}
