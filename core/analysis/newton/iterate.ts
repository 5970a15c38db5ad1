import { factorise } from '../../linalg/numeric.ts';
import { NotPositiveDefinite, type Factor } from '../../linalg/types.ts';
import { addScaled, dotProduct } from '../../linalg/vectors.ts';
import type { Settings } from '../../model/settings.ts';
import { assemble, equivalentLoads, tangentAt, type Pose } from '../system/assembly.ts';
import { supported, type Subsoil, type Supported } from '../coupling/subsoil.ts';
import { Unstable } from '../failure.ts';
import type { Loading } from '../system/mesh.ts';
import { addLeanStiffness } from '../system/pedestals.ts';
import type { Step } from '../results/results.ts';
import { negativesWith, skewOf, withSkew } from './moments.ts';
import { restingStiffness, type Structure } from '../system/structure.ts';
import {
  correctionOf,
  imbalanceAt,
  leverOf,
  linksOf,
  moved,
  normOf,
  type Correction,
  type Imbalance,
} from './correction.ts';

/** A change of load on a structure. */
export interface Journey {
  structure: Structure;
  settings: Settings;
  subsoil: Subsoil;
  /** At a share of the way. */
  loadingAt(factor: number): Loading;
}

/** A state of equilibrium. */
export interface Point {
  factor: number;
  pose: Pose;
  /** To set out from here with. */
  tangent: Factor;
  /** Its stiffness on the bed, where displacements can make it unstable. */
  whole?: Supported;
  /** The first correction of the step that led here. */
  predicted?: Float64Array;
  /** One for each iteration that led here, by the chosen criterion. */
  residuals: number[];
  /** Those of the coupling method in the last iteration. */
  steps: Step[];
  fixedForces: Float64Array;
}

/** Why no equilibrium was found. `slow` iterations were still closing in. */
export interface Miss {
  miss: 'unstable' | 'lost' | 'slow';
  residuals: number[];
  cause?: Unstable;
}

/** Chooses the load factor of the next iteration, given the corrections that any factor would bring. */
export type Steer = (factor: number, changeAt: (factor: number) => Float64Array, made?: Float64Array) => number;

const MOST_ITERATIONS = { full: 40, modified: 100, initial: Infinity };
/** An iteration that has not bettered its best residual in this many tries is given up. */
const PATIENCE = { full: 7, modified: 7, initial: 50 };
/** The share of its stiffness at rest that props a structure whose springs or plates have all let go in a trial. */
const PROP = 1e-6;
/** Modified Newton forms its tangent again after an iteration that leaves more than this share of the imbalance. */
const GAIN = 0.8;
/** A correction this small beside the displacements is rounding, which very stiff members keep in the forces. */
const ROUNDING = 1e-12;

/** A correction this many times the displacements so far shows that yielding has made a mechanism. */
const RUNAWAY = 100;

function tangentOf(structure: Structure, pose: Pose): Factor {
  const values = assemble(structure, linksOf(structure, pose.displacements), tangentAt(pose));
  if (structure.mesh.secondOrder) addLeanStiffness(structure, pose, structure.mesh.secondOrder, values);
  const definiteness = structure.mesh.order === 'first' ? 'positive' : 'indefinite';
  try {
    return factorise(structure.symbolic, values, definiteness);
  } catch (fault) {
    if (!(fault instanceof NotPositiveDefinite)) throw fault;
    return factorise(structure.symbolic, addScaled(values, PROP, restingStiffness(structure)), definiteness);
  }
}

/**
 * With no load, a settlement of the ground may move the structure as one body and cause no force to measure the
 * imbalance by. A share of what it would cause if every other node were held then sets the scale.
 */
function imposedScale(structure: Structure, pose: Pose): number {
  const { mesh, elements, restraints } = structure;
  const { settlements } = pose.loading;
  if (mesh.linear || equivalentLoads(elements, pose.loading).some(Boolean)) return 0;
  const displacements = settlements.map((movement, dof) => (restraints.roles[dof] === 'soil' ? movement : 0));
  return normOf(imbalanceAt(structure, { ...pose, displacements, born: [] }).forces, 1 / leverOf(structure)) / 100;
}

/** What is out of balance after a correction, by each criterion. `first` is the imbalance that the step began with. */
function residualsOf(
  { structure, subsoil }: Journey,
  { pose, forces }: Imbalance,
  correction: Correction,
  first: number,
): Record<Settings['criterion'], number> {
  const { roles, contact } = structure.restraints;
  const lever = leverOf(structure);
  const left = forces.map((force, dof) => (roles[dof] === 'free' ? force : 0));
  contact.forEach(
    (dof, place) => (left[dof] = subsoil.carried[place] ? forces[dof] - correction.contactForces[place] : 0),
  );
  const loads = equivalentLoads(structure.elements, pose.loading);
  const force = Math.max(normOf(loads, 1 / lever), normOf(forces, 1 / lever), 1e-3 * first);
  const displacement = normOf(pose.displacements, lever);
  const ratio = (part: number, whole: number): number => (part === 0 ? 0 : part / whole);
  const work = Math.abs(dotProduct(loads, pose.displacements)) + Math.abs(dotProduct(forces, pose.displacements));
  return {
    force: ratio(normOf(left, 1 / lever), force),
    displacement: ratio(normOf(correction.change, lever), displacement),
    // The root, so that one tolerance means about the same under all three.
    energy: Math.sqrt(ratio(Math.abs(dotProduct(left, correction.change)), work + 1e-3 * first * displacement)),
  };
}

function search(
  journey: Journey,
  from: Point,
  factor: number,
  residuals: number[],
  steer?: Steer,
): Point | Miss['miss'] {
  const { structure, settings, subsoil } = journey;
  const { newton, tolerance, criterion } = settings;
  const { mesh } = structure;
  const imbalance = (displacements: Float64Array, at: number): Imbalance =>
    imbalanceAt(structure, { displacements, born: from.pose.born, loading: journey.loadingAt(at) });
  let tangent = newton === 'initial' ? structure.factor : from.tangent;
  let now = imbalance(from.pose.displacements, factor);
  let [first, previous] = [0, 1];
  let ranAway = false;
  const soFar = normOf(from.pose.displacements, leverOf(structure)) || Infinity;
  let predicted: Float64Array | undefined;
  const made = steer && new Float64Array(now.forces.length);

  for (let best = { residual: Infinity, at: 0 }; ;) {
    const correct = (left: Imbalance): Correction => correctionOf(structure, left, tangent, subsoil, Boolean(steer));
    if (steer) {
      const { displacements } = now.pose;
      factor = steer(factor, (at) => correct(imbalance(displacements, at)).change, residuals.length ? made : undefined);
      now = imbalance(displacements, factor);
    }
    first ||= Math.max(normOf(now.forces, 1 / leverOf(structure)), imposedScale(structure, now.pose));
    let correction = correct(now);
    const skew = skewOf(structure, now.pose);
    if (skew)
      correction = correct({
        ...now,
        forces: withSkew(structure, skew, supported(tangent, subsoil), now.forces, correction.change),
      });
    const pose = { ...now.pose, displacements: moved(structure, now.pose.displacements, correction.change) };
    predicted ??= correction.change;
    const reached = { factor, pose, predicted, residuals, steps: subsoil.steps, fixedForces: correction.fixedForces };
    if (mesh.linear) return { ...reached, tangent };
    if (made) addScaled(made, 1, correction.change);

    now = imbalanceAt(structure, pose);
    const all = residualsOf(journey, now, correction, first);
    if (!Number.isFinite(all.force)) return 'lost';
    const count = residuals.push(Math.min(all[criterion], Number.MAX_VALUE));
    // Small corrections alone prove nothing where the stiffness in use is far from the true one.
    if ((all[criterion] <= tolerance || all.displacement <= ROUNDING) && all.force <= Math.max(tolerance, 1e-4)) {
      if (mesh.order === 'first' && newton !== 'modified') return { ...reached, tangent };
      tangent = tangentOf(structure, pose);
      if (mesh.order === 'first') return { ...reached, tangent };
      const whole = supported(tangent, subsoil);
      return {
        ...reached,
        tangent,
        whole: skew ? { ...whole, negatives: negativesWith(structure, skew, whole) } : whole,
      };
    }
    ranAway ||= mesh.remembers && normOf(correction.change, leverOf(structure)) > RUNAWAY * soFar;
    const gaining = all.force < GAIN * previous;
    previous = all.force;
    if (all.force < 0.999 * best.residual) best = { residual: all.force, at: count };
    else if (count - best.at >= PATIENCE[newton]) return ranAway ? 'unstable' : 'lost';
    if (count >= Math.min(settings.maxSteps, MOST_ITERATIONS[newton])) return 'slow';
    if (newton === 'full' || (newton === 'modified' && !gaining)) tangent = tangentOf(structure, pose);
  }
}

/**
 * The one Newton loop: from a state of equilibrium to that at another load factor, or at the one that `steer` leads
 * to. It knows nothing of the elements, and commits nothing.
 */
export function equilibrate(journey: Journey, from: Point, factor: number, steer?: Steer): Point | Miss {
  const residuals: number[] = [];
  try {
    const found = search(journey, from, factor, residuals, steer);
    return typeof found === 'string' ? { miss: found, residuals } : found;
  } catch (fault) {
    if (fault instanceof Unstable) return { miss: 'unstable', residuals, cause: fault };
    if (fault instanceof NotPositiveDefinite) return { miss: 'unstable', residuals };
    throw fault;
  }
}
