// The three moves of a Newton iteration: what is out of balance, the change that would remove it, and making it.
import { compose } from '../../elements/rotation.ts';
import { multiply } from '../../linalg/dense.ts';
import type { Factor } from '../../linalg/types.ts';
import { addScaled, difference } from '../../linalg/vectors.ts';
import { tripleAt } from '../../geometry/vectors.ts';
import { neededForces, type Pose } from '../system/assembly.ts';
import type { Subsoil } from '../coupling/subsoil.ts';
import { keepCarried } from '../system/carried.ts';
import { keepRigid } from '../system/diaphragms.ts';
import type { Links } from '../system/links.ts';
import { atNodes, byEquation } from '../system/numbering.ts';
import { addLeanMoments } from '../system/pedestals.ts';
import { linksAt, positionsAt } from '../system/restraints.ts';
import type { Structure } from '../system/structure.ts';

export function linksOf({ mesh, restraints }: Structure, displacements: Float64Array): Links {
  const turning = mesh.order === 'large' && restraints.floors.length + restraints.shared.length > 0;
  return turning ? linksAt(mesh, restraints, displacements) : restraints.links;
}

export interface Imbalance {
  pose: Pose;
  links: Links;
  /** What the held directions must still move to follow their prescribed settlements, in global axes. */
  gap: Float64Array | undefined;
  /** Six for each node, in the axes of the unknowns, once that gap is closed. */
  forces: Float64Array;
}

export function imbalanceAt(structure: Structure, pose: Pose): Imbalance {
  const { restraints, numbering } = structure;
  const links = linksOf(structure, pose.displacements);
  const short = links.turn(difference(pose.loading.settlements, pose.displacements), 'own');
  let open = false;
  for (let dof = 0; dof < short.length; dof++) {
    if (numbering.equationOf[dof] >= 0 || restraints.roles[dof] !== 'held') short[dof] = 0;
    else open ||= short[dof] !== 0;
  }
  const gap = open ? links.expand(short) : undefined;
  const needed = neededForces(structure.elements, pose, gap);
  return { pose, links, gap, forces: addLeanMoments(structure, pose, needed, links.gather(needed)) };
}

export interface Correction {
  /** In global axes. */
  change: Float64Array;
  /** What the foundations would exert on the structure after it, and if they did not move. */
  contactForces: Float64Array;
  fixedForces: Float64Array;
}

export function correctionOf(
  { restraints: { contact }, numbering }: Structure,
  { pose, links, gap, forces }: Imbalance,
  tangent: Factor,
  subsoil: Subsoil,
  indefinite: boolean,
): Correction {
  const rhs = byEquation(numbering, forces, -1);
  const base = Float64Array.from(contact, (dof) => pose.loading.settlements[dof]);
  const toBase = base.map((settlement, place) => settlement - pose.displacements[contact[place]]);
  const stiffness = tangent.schur;
  const fixedForces = contact.length ? difference(multiply(stiffness, toBase), tangent.condense(rhs)) : base;
  const movements = subsoil.settle({ stiffness, fixedForces, base, indefinite });
  const change = links.expand(atNodes(numbering, tangent.solve(rhs, addScaled(toBase, 1, movements))));
  return {
    change: gap ? addScaled(change, 1, gap) : change,
    contactForces: addScaled(multiply(stiffness, movements), 1, fixedForces),
    fixedForces,
  };
}

/** Under large displacements a change of rotation is a spin, and a floor or a shared foundation turns by a finite angle. */
export function moved(
  { mesh, restraints }: Structure,
  displacements: Float64Array,
  change: Float64Array,
): Float64Array {
  const after = addScaled(displacements.slice(), 1, change);
  if (mesh.order !== 'large') return after;
  for (let at = 3; at < after.length; at += 6)
    after.set(compose(tripleAt(displacements, at), tripleAt(change, at)), at);
  for (const floor of restraints.floors) keepRigid(floor, positionsAt(mesh, displacements), change, after);
  for (const base of restraints.shared) keepCarried(base, mesh.positions, after);
  return after;
}

/** The length that makes a rotation comparable with a movement, and a moment with a force. */
export const leverOf = ({ mesh }: Structure): number => mesh.size / 10;

/** The dot product of two vectors with six places for each node, whose last three count `lever` times as much. */
export function inner(a: Float64Array, b: Float64Array, lever: number): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i] * (i % 6 < 3 ? 1 : lever * lever);
  return sum;
}

export const normOf = (values: Float64Array, lever: number): number => Math.sqrt(inner(values, values, lever));
