import { addScaled, dotProduct } from '../../linalg/vectors.ts';
import { dot, type Vector } from '../../geometry/vectors.ts';
import type { Path } from '../../text/problem.ts';
import { addProduct, sinceBirth, type Element, type Trial } from '../element.ts';
import { PlasticBending } from './plastic.ts';
import type { Shell } from './shell.ts';
import type { MomentLaw } from './yield.ts';

const momentSum: Vector = [0, 0, 0];
const membraneForces = new Float64Array(3);
const nodal = [18, 24].map((size) => new Float64Array(size));
const extras = [18, 24].map((size) => new Float64Array(size * size));

/** A plate with small displacements. After its fixed-end forces, `Trial.clamped` holds the pressure along its z. */
export class PlateElement implements Element {
  readonly nodes: readonly number[];
  readonly owner: Path;
  readonly linear: boolean;
  readonly rigid = true;
  readonly holds: number[][] | undefined;
  readonly commit: ((trial: Trial) => void) | undefined;
  readonly shell: Shell;
  readonly plastic: PlasticBending | undefined;
  /** The share of the geometric stiffness that acts: 0 in first order, and 1/γf3 in second. */
  readonly #secondOrder: number;

  constructor(nodes: number[], owner: Path, shell: Shell, secondOrder: number, law?: MomentLaw) {
    const plastic = law && new PlasticBending(shell, law);
    this.nodes = nodes;
    this.owner = owner;
    this.linear = !secondOrder && !law;
    this.holds = shell.bed && [[...shell.axes[2], 0, 0, 0]];
    this.commit = plastic && ((trial): void => plastic.commit(sinceBirth(trial)));
    this.shell = shell;
    this.plastic = plastic;
    this.#secondOrder = secondOrder;
  }

  respond(trial: Trial, forces: Float64Array, tangent?: Float64Array): void {
    const moved = sinceBirth(trial);
    addProduct(forces.fill(0), this.shell.stiffness, moved);
    tangent?.set(this.shell.stiffness);
    this.plastic?.correct(moved, forces, tangent);
    if (!this.#secondOrder) return;
    const extra = extras[this.nodes.length - 3];
    this.geometric(trial, extra, this.#secondOrder);
    addProduct(forces, extra, trial.displacements);
    if (tangent) addScaled(tangent, 1, extra);
  }

  geometric(trial: Trial, matrix: Float64Array, share = 1): void {
    this.shell.meanMembraneForces(sinceBirth(trial), membraneForces);
    matrix.fill(0);
    this.shell.geometric().forEach((unit, part) => addScaled(matrix, share * membraneForces[part], unit));
  }

  /** Writes to `momentSum` the sum of the moments that its nodes exert on it. */
  #sumMoments(trial: Trial): void {
    const atNodes = nodal[this.nodes.length - 3];
    if (this.linear) atNodes.fill(0);
    else this.respond(trial, atNodes);
    for (let axis = 0; axis < 3; axis++) {
      let sum = this.linear ? dotProduct(this.shell.momentSums[axis], sinceBirth(trial)) : 0;
      for (let at = 3 + axis; at < atNodes.length; at += 6) sum += atNodes[at] + (trial.clamped?.[at] ?? 0);
      momentSum[axis] = sum;
    }
  }

  /**
   * Writes mx my mxy nx ny nxy for each of four corners, then the mean vx and vy. Those come from the moments at the
   * nodes, since ∫v·dA = ∮m·n·ds: they are in equilibrium, as the element's third derivatives are not. The trial must
   * be the last one committed.
   */
  forces(trial: Trial, out: Float64Array): void {
    this.shell.cornerForces(sinceBirth(trial), trial.clamped?.[6 * this.nodes.length] ?? 0, out);
    this.plastic?.correctMoments(out);
    const { axes, area, points, free } = this.shell;
    this.#sumMoments(trial);
    out[24] = -dot(momentSum, axes[1]) / area;
    out[25] = dot(momentSum, axes[0]) / area;
    // The twisting moment on a free side reaches the nodes as forces.
    for (let i = 0; i < points.length; i++) {
      if (!free[i]) continue;
      const j = (i + 1) % points.length;
      const [x, y] = [points[j][0] - points[i][0], points[j][1] - points[i][1]];
      const [mx, my, mxy] = [0, 1, 2].map((part) => (out[6 * i + part] + out[6 * j + part]) / 2);
      const twist = (x * y * (mx - my) + (y * y - x * x) * mxy) / (x * x + y * y);
      out[24] += (x * twist) / area;
      out[25] += (y * twist) / area;
    }
  }
}
