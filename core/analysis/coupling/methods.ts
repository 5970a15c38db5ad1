import { balance } from '../../foundations/balance.ts';
import { contactStarts, verticalPlaces } from '../../foundations/contacts.ts';
import { masked } from '../../foundations/ground.ts';
import { springsAtNode } from '../../foundations/own-axes.ts';
import { factoriseDense, multiply, type DenseFactor } from '../../linalg/dense.ts';
import { addScaled, difference } from '../../linalg/vectors.ts';
import { Unstable } from '../failure.ts';
import { solveSupported, type Contact, type Trial } from './contact.ts';
import { releaseOf } from './hinges.ts';

/** Structure and soil as one system. Throws Unstable. */
export function solveDirect({ ground, stiffness, fixedForces, indefinite }: Contact): Float64Array {
  releaseOf(ground, stiffness);
  const movements = balance(
    ground,
    stiffness,
    fixedForces.map((force) => -force),
    indefinite ? 'indefinite' : 'positive',
  );
  if (movements instanceof Float64Array) return movements;
  throw new Unstable(movements);
}

/** The change of movement that one plain step of a method makes. */
export type Correction = (contact: Contact, trial: Trial) => Float64Array;

const raftFactors = new WeakMap<Contact, DenseFactor>();

/**
 * Chamecki (1956): impose the settlements that the reactions cause. A raft would tear itself apart under settlements
 * imposed node by node, so it is solved together with its soil while the other foundations are held at theirs. So are
 * the directions in which bases slide, which are no part of his method.
 */
export const chamecki: Correction = (contact, { gap }) => {
  const { ground, stiffness, indefinite } = contact;
  const solved = ground.contacts
    .flatMap(({ directions, ofRaft, slides }) => directions.map((one) => !!ofRaft || !!slides?.includes(one)))
    .map((together, place) => together && ground.carried[place]);
  if (!solved.includes(true)) return gap;
  const factor =
    raftFactors.get(contact) ??
    factoriseDense(
      masked(addScaled(stiffness.slice(), 1, ground.stiffness), solved, 1),
      ground.size,
      indefinite ? 'indefinite' : 'positive',
    );
  raftFactors.set(contact, factor);
  const imposed = gap.map((movement, place) => (solved[place] ? 0 : movement));
  const lacking = difference(multiply(ground.stiffness, difference(gap, imposed)), multiply(stiffness, imposed));
  return addScaled(factor.solve(lacking.map((force, place) => (solved[place] ? force : 0))), 1, imposed);
};

/** A secant further than this from the isolated footing's spring comes of a load or a settlement near zero. */
const SECANT_RANGE = { softest: 1e-2, stiffest: 2 };

/**
 * Aoki (1987): stand the structure on secant springs R/δ. A rotation, or a footing whose secant has no meaning, takes
 * the isolated footing's spring, with its base moved so that the spring passes through the same force and movement.
 * A turned or offset footing has these springs at its centre, in its own axes. Where bases slide, the ground's whole
 * stiffness in plan stands beside them.
 */
export const aoki: Correction = (contact, { forces, soil, gap }) => {
  const { size, carried, isolated, contacts, sliding } = contact.ground;
  const vertical = new Set(verticalPlaces(contacts).flat());
  const starts = contactStarts(contacts);
  const turned = contacts.flatMap(({ toOwn }, at) => (toOwn ? { toOwn, start: starts[at], end: starts[at + 1] } : []));
  const centred = soil.slice();
  for (const { toOwn, start, end } of turned)
    centred.set(multiply(Float64Array.from(toOwn), soil.subarray(start, end)), start);
  const springs = isolated.map((alone, place) => {
    const share = -forces[place] / centred[place] / alone;
    return vertical.has(place) && share > SECANT_RANGE.softest && share < SECANT_RANGE.stiffest ? share * alone : alone;
  });
  const entries: [row: number, column: number, stiffness: number][] = [];
  for (const { toOwn, start, end } of turned) {
    const count = end - start;
    springsAtNode(toOwn, springs.subarray(start, end)).forEach((k, entry) =>
      entries.push([start + Math.floor(entry / count), start + (entry % count), k]),
    );
    springs.fill(0, start, end);
  }
  sliding?.places.forEach((row, i, places) => {
    springs[row] -= sliding.isolated[i];
    places.forEach((column, j) => entries.push([row, column, sliding.stiffness[i * places.length + j]]));
  });
  springs.forEach((k, place) => entries.push([place, place, k]));
  const acting = entries.filter(([row, column]) => carried[row] && carried[column]);
  const pulls = new Float64Array(size);
  for (const [row, column, k] of acting) pulls[row] += k * gap[column];
  return solveSupported(
    contact,
    (matrix) => acting.forEach(([row, column, k]) => (matrix[row * size + column] += k)),
    pulls,
  );
};
