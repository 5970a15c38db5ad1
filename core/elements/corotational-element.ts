import { addScaled } from '../linalg/vectors.ts';
import { tripleAt } from '../geometry/vectors.ts';
import type { Path } from '../text/problem.ts';
import { BarMatrices, bedDirections, carryForces, carryMatrix, turnMatrix, type Bar } from './bar.ts';
import {
  addOuter,
  addSpinBlock,
  axesAt,
  bendOf,
  poseOf,
  stretchOf,
  twistOf,
  type Measure,
  type Pose,
} from './corotation.ts';
import { addProduct, sinceBirth, type Element, type Trial } from './element.ts';
import { turn } from './frame.ts';

const BENDS = [4, 5, 10, 11];

/**
 * A bar under finite displacements and small strains. Its forces and tangent are the derivatives of its strain energy,
 * in which bending shortens the chord. Its loads and its bed keep their directions.
 */
export class CorotationalElement implements Element {
  readonly nodes: readonly number[];
  readonly owner: Path;
  readonly linear = false;
  readonly rigid: boolean;
  readonly holds: number[][] | undefined;
  readonly matrices: BarMatrices;
  /** The local directions that stand for its turns: those of its bending and of its twist that are not released. */
  readonly #turns: number[];
  /** Among those turns: the stiffness, and the shortening ½·θᵀ·bowing·θ. */
  readonly #stiffness: number[][];
  readonly #bowing: number[][];
  readonly #bed: Float64Array | undefined;

  constructor(bar: Bar, owner: Path) {
    this.nodes = [bar.start, bar.end];
    this.owner = owner;
    this.rigid = !bar.released.length;
    this.holds = bedDirections(bar);
    const matrices = (this.matrices = new BarMatrices(bar));
    const k = matrices.elastic();
    const turns = (this.#turns = [...BENDS, 9].filter((direction) => k[13 * direction] > 0));
    const [atStart, atEnd] = matrices.geometric();
    this.#stiffness = turns.map((i) => turns.map((j) => k[12 * i + j]));
    this.#bowing = turns.map((i) => turns.map((j) => atStart[12 * i + j] + atEnd[12 * i + j]));
    this.#bed = matrices.bed && carryMatrix(bar.arms, turnMatrix(bar, matrices.bed.slice()));
  }

  #measures(pose: Pose): Measure[] {
    return this.#turns.map((direction) => (direction === 9 ? twistOf(pose) : bendOf(pose, direction)));
  }

  /** The largest turn of an end from the chord. */
  bent({ displacements }: Trial): number {
    return Math.max(0, ...this.#measures(poseOf(this.matrices.bar, displacements)).map(({ value }) => Math.abs(value)));
  }

  /** Writes the forces of its strain and its loads at the flexible ends, in global axes. */
  #atEnds({ displacements, born, clamped }: Trial, forces: Float64Array, tangent?: Float64Array): Pose {
    const { bar } = this.matrices;
    const pose = poseOf(bar, displacements);
    const [stretch, measures] = [stretchOf(pose), this.#measures(pose)];
    const birth = born && poseOf(bar, born);
    const unstrained = birth && this.#measures(birth);
    const angles = measures.map(({ value }, i) => value - (unstrained?.[i].value ?? 0));
    const times = (row: number[]): number => row.reduce((sum, entry, j) => sum + entry * angles[j], 0);
    const bows = this.#bowing.map(times);
    const axial = bar.EA / bar.length;
    const tension = axial * (stretch.value - (birth?.stretch ?? 0) + times(bows) / 2);
    const moments = this.#stiffness.map((row, i) => times(row) + tension * bows[i]);

    forces.fill(0);
    if (clamped) carryForces(bar.arms, addScaled(forces, 1, clamped), -1);
    addScaled(forces, tension, stretch.gradient);
    measures.forEach(({ gradient }, i) => addScaled(forces, moments[i], gradient));
    if (!tangent) return pose;

    const lengthening = stretch.gradient.slice();
    measures.forEach(({ gradient }, i) => addScaled(lengthening, bows[i], gradient));
    addOuter(tangent.fill(0), axial, lengthening, lengthening);
    stretch.curve(tangent, tension);
    measures.forEach(({ gradient, curve }, i) => {
      curve(tangent, moments[i]);
      measures.forEach((other, j) => {
        const entry = this.#stiffness[i][j] + tension * this.#bowing[i][j];
        if (entry) addOuter(tangent, entry, gradient, other.gradient);
      });
    });
    return pose;
  }

  respond(trial: Trial, forces: Float64Array, tangent?: Float64Array): void {
    const { arms } = this.#atEnds(trial, forces, tangent);
    if (tangent && arms) {
      carryMatrix(arms, tangent);
      arms.forEach((arm, end) => addSpinBlock(tangent, 6 * end + 3, 1, arm, tripleAt(forces, 6 * end)));
    }
    carryForces(arms, forces);
    if (trial.clamped) addScaled(forces, -1, trial.clamped);
    if (!this.#bed) return;
    addProduct(forces, this.#bed, sinceBirth(trial));
    if (tangent) addScaled(tangent, 1, this.#bed);
  }

  /** Writes what acts on the ends of the flexible part, in the axes of its moved chord. */
  endForces(trial: Trial, forces: Float64Array): void {
    const { bar } = this.matrices;
    const pose = this.#atEnds(trial, forces);
    if (this.#bed) {
      addScaled(forces, 1, carryForces(bar.arms, addProduct(new Float64Array(12), this.#bed, sinceBirth(trial)), -1));
    }
    turn(axesAt(bar, pose), forces, 'local');
  }
}
