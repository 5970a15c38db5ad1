// Automatic stepping along the equilibrium path: by load, or by arc length.
import { difference, dotProduct, placeOfLargest } from '../../linalg/vectors.ts';
import { supported, type Supported } from '../coupling/subsoil.ts';
import { byEquation } from '../system/numbering.ts';
import { inner, leverOf, normOf } from './correction.ts';
import { equilibrate, type Journey, type Miss, type Point, type Steer } from './iterate.ts';

export interface Stepping {
  /** The first step, as a share of the change of load. Under load control no later one is longer. */
  first: number;
  /** Whether to go on past the full load, up to the first limit. */
  toLimit: boolean;
  /** Whether a step that fails is tried again shorter. */
  retry: boolean;
}

/** How a path ended: at the full load, at the most that the structure carries, or with neither found. */
export type End = { end: 'arrived' } | { end: 'endless' } | { end: 'limit' | 'stuck'; miss: Miss };

const MOST_STEPS = 1000;
const EASY_ITERATIONS = 8;
/** Of the load factor: an instability this little ahead is the limit. */
const CLOSE = 2e-3;
/** Past this load factor, or this many times the model's size, no limit is sought. */
const FAR = { factor: 1e7, size: 5 };

/** Of the load factor at a limit: collapse is approached slowly, and buckling sharply. */
const precisionOf = ({ structure }: Journey): number => (structure.mesh.order === 'first' ? 1e-3 : 1e-4);

const largestMovement = (displacements: Float64Array): number =>
  Math.abs(displacements[placeOfLargest(displacements, (dof) => dof % 6 < 3)]);

/**
 * Whether a step is too long to trust: it ended so far from where it was aimed, or the stiffness along it changed so
 * much, that it may have leapt across an unstable stretch to another branch. A change under `leeway` times the
 * stiffness at rest is no sign of that.
 */
function leapt({ structure, subsoil }: Journey, from: Point, to: Point, leeway: number): boolean {
  const { mesh, numbering, restraints } = structure;
  if (mesh.order !== 'large' || !to.whole) return false;
  const lever = leverOf(structure);
  const change = difference(to.pose.displacements, from.pose.displacements);
  const short = normOf(change, lever) < 0.01 * normOf(to.pose.displacements, lever);
  if (short || largestMovement(change) < 1e-5 * mesh.size) return false;
  if (to.predicted && normOf(difference(change, to.predicted), lever) > 0.5 * normOf(change, lever)) return true;
  const push = byEquation(
    numbering,
    restraints.links.gather(change.map((value, dof) => (dof % 6 < 3 ? value : value * lever ** 2))),
  );
  const along = (matrix: Supported): number => 1 / dotProduct(push, matrix.solve(push));
  const [before, after] = [along(from.whole ?? supported(from.tangent, subsoil)), along(to.whole)];
  if (!(Math.abs(after - before) > 0.5 * Math.max(Math.abs(before), Math.abs(after)))) return false;
  return !leeway || Math.abs(after - before) > leeway * along(supported(structure.factor, subsoil));
}

/** A path's points, and what its slope says of a step that fails. */
class Trail {
  point: Point;
  journey: Journey;
  readonly #accept: (point: Point) => void;
  readonly #slopes: number[] = [];

  constructor(journey: Journey, start: Point, accept: (point: Point) => void) {
    this.journey = journey;
    this.point = start;
    this.#accept = accept;
  }

  /**
   * Iterations on the initial stiffness gain ever less as the stiffness vanishes, so they cannot reach a limit. Gives
   * whether the tangent has now taken their place.
   */
  takeTangent(): boolean {
    const { settings } = this.journey;
    if (settings.newton !== 'initial') return false;
    this.journey = { ...this.journey, settings: { ...settings, newton: 'full' } };
    return true;
  }

  add(point: Point): void {
    const change = difference(point.pose.displacements, this.point.pose.displacements);
    this.#slopes.push(Math.abs(point.factor - this.point.factor) / normOf(change, leverOf(this.journey.structure)));
    this.#accept((this.point = point));
  }

  get far(): boolean {
    const { factor, pose } = this.point;
    return factor > FAR.factor || largestMovement(pose.displacements) > FAR.size * this.journey.structure.mesh.size;
  }

  /** Whether the structure has lost nearly all its stiffness against the load. */
  get flat(): boolean {
    const share = this.journey.structure.mesh.order === 'first' ? 0.02 : 0.1;
    return (this.#slopes.at(-1) ?? 1) < share * Math.max(0, ...this.#slopes);
  }

  /** Whether it has collapsed: in first order the path is then level for ever. */
  get level(): boolean {
    const first = this.journey.structure.mesh.order === 'first';
    return first && (this.#slopes.at(-1) ?? 1) < 1e-3 * Math.max(0, ...this.#slopes);
  }

  /** Iterations that merely fail are no proof of a limit. */
  stop(miss: Miss): End {
    return { end: miss.miss === 'unstable' || this.flat ? 'limit' : 'stuck', miss };
  }
}

const UNSTABLE: Miss = { miss: 'unstable', residuals: [] };

/** Steps are halved where they fail, and doubled again where they come easily. */
export function byLoad(
  journey: Journey,
  start: Point,
  { first, toLimit, retry }: Stepping,
  accept: (point: Point) => void,
): End {
  const trail = new Trail(journey, start, accept);
  let [step, cut, unstableAt] = [first, false, Infinity];
  for (let count = 0; count < MOST_STEPS; count++) {
    const from = trail.point;
    const last = !toLimit && from.factor + step > 1 - 1e-9;
    let found = equilibrate(trail.journey, from, last ? 1 : from.factor + step);
    if (!('miss' in found) && (found.whole?.negatives || leapt(journey, from, found, 0))) found = UNSTABLE;
    if ('miss' in found) {
      if (toLimit && trail.takeTangent()) continue;
      if (found.miss === 'unstable') unstableAt = last ? 1 : from.factor + step;
      [step, cut] = [(last ? 1 - from.factor : step) / 2, true];
      if (retry && step >= precisionOf(journey) * Math.max(from.factor, 1e-2)) continue;
      // Only just past a sudden collapse, too little is out of balance to run away.
      const near = unstableAt > from.factor && unstableAt < (1 + CLOSE) * from.factor;
      return trail.stop(near ? { ...found, miss: 'unstable' } : found);
    }
    trail.add(found);
    if (last) return { end: 'arrived' };
    if (toLimit && trail.far) return trail.flat ? trail.stop(UNSTABLE) : { end: 'endless' };
    const easy = found.residuals.length <= EASY_ITERATIONS || trail.journey.settings.newton !== 'full';
    if (easy && !cut) step = Math.min(2 * step, toLimit ? Math.max(first, found.factor / 4) : first);
    cut = false;
  }
  return { end: 'endless' };
}

/** Riks's arc length: a step of given length along the tangent, corrected in the plane normal to the step so far. */
export function byArcLength(
  journey: Journey,
  start: Point,
  { first, toLimit }: Stepping,
  accept: (point: Point) => void,
): End {
  const { structure } = journey;
  const lever = leverOf(structure);
  const trail = new Trail(journey, start, accept);
  let heading: Float64Array | undefined;
  let [length, longest, peak, predicted, cut] = [0, 0, 0, 0, false];

  const steer: Steer = (factor, changeAt, made) => {
    const probe = 0.01 * Math.max(peak, first);
    const here = changeAt(factor);
    const rate = difference(changeAt(factor + probe), here).map((value) => value / probe);
    if (made) return factor - inner(made, here, lever) / inner(made, rate, lever);
    const size = normOf(rate, lever);
    // No step moves a node by more than a twentieth of the model.
    longest = (size * structure.mesh.size) / 20 / largestMovement(rate);
    length = Math.min(length || first * size, longest);
    predicted = (heading && inner(heading, rate, lever) < 0 ? -length : length) / size;
    if (!toLimit && Math.abs(predicted) > first) [predicted, length] = [Math.sign(predicted) * first, first * size];
    return factor + predicted;
  };

  for (let count = 0; count < MOST_STEPS; count++) {
    const from = trail.point;
    let found = equilibrate(trail.journey, from, from.factor, steer);
    const passed = !toLimit && !('miss' in found) && found.factor >= 1;
    if (passed) found = equilibrate(trail.journey, from, 1);
    if (!('miss' in found)) {
      const astray =
        !passed && Math.abs(found.factor - from.factor - predicted) > 0.5 * Math.max(Math.abs(predicted), 0.05 * peak);
      const unstable = found.whole?.negatives && (toLimit || passed);
      if (unstable || astray || leapt(journey, from, found, 0.2)) found = UNSTABLE;
    }
    if ('miss' in found) {
      if (toLimit && trail.takeTangent()) continue;
      if (
        !(Math.abs(predicted) > 0.1 * precisionOf(journey) * Math.max(peak, 1e-2)) &&
        (toLimit || length < 1e-6 * longest)
      ) {
        return trail.stop(found);
      }
      [length, cut] = [length / 2, true];
      continue;
    }
    heading = difference(found.pose.displacements, from.pose.displacements);
    peak = Math.max(peak, Math.abs(found.factor));
    trail.add(found);
    if (passed) return { end: 'arrived' };
    if (trail.far || (toLimit && trail.level)) return trail.flat ? trail.stop(UNSTABLE) : { end: 'endless' };
    if (!cut && found.residuals.length <= EASY_ITERATIONS) length *= 1.4;
    cut = false;
  }
  return { end: 'endless' };
}
