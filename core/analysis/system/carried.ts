// A footing or a cap is rigid, so the further nodes that it carries are tied exactly to its own node.
import { sweep } from '../../elements/rotation.ts';
import { cross, plus, tripleAt, type Vector } from '../../geometry/vectors.ts';
import { DIRECTIONS, USED_DIRECTIONS } from '../../model/directions.ts';
import { positionOf } from '../../model/geometry.ts';
import { placeOf } from '../../model/lookup.ts';
import { about } from '../../model/names.ts';
import { rigidRows, sharedFoundations } from '../../model/shared-foundations.ts';
import type { Model } from '../../model/schema.ts';
import { phrase } from '../../text/language.ts';
import { error, InputError } from '../../text/problem.ts';
import type { Tie } from './links.ts';
import type { Role } from './restraints.ts';

/** The places of a foundation's own node and of the others that stand on it. */
export interface SharedBase {
  leader: number;
  carried: number[];
}

export const sharedBasesOf = (model: Model): SharedBase[] =>
  sharedFoundations(model).map(({ node, carries }) => ({
    leader: placeOf(model.nodes, node),
    carried: carries.map((id) => placeOf(model.nodes, id)),
  }));

/**
 * Marks the carried nodes as tied. A support may fix one only where the foundation cannot move it anyway, so that the
 * support has nothing to take. Throws InputError otherwise.
 */
export function tieCarried(model: Model, bases: SharedBase[], roles: Role[], onSoil: boolean): void {
  const moves = (dof: number): boolean => roles[dof] === 'free' || (onSoil && roles[dof] === 'soil');
  bases.forEach(({ leader, carried }, base) => {
    for (const node of carried) {
      const rows = rigidRows(plus(positionOf(model.nodes[node]), positionOf(model.nodes[leader]), -1));
      for (const direction of USED_DIRECTIONS[model.kind]) {
        const follows = rows[direction].some((weight, own) => Math.abs(weight) > 1e-9 && moves(6 * leader + own));
        if (roles[6 * node + direction] === 'held' && follows) {
          const path = ['supports', model.supports.findIndex((support) => support.node === model.nodes[node].id)];
          const cause = phrase(
            'it fixes {0} of a node that stands on “{1}”, which moves that way on the soil. Remove it, or fix the foundation at its own node, “{2}”.',
            'fixa {0} de um nó apoiado em “{1}”, que se move nessa direção sobre o solo. Remova-o, ou fixe a fundação no seu próprio nó, “{2}”.',
            DIRECTIONS[direction],
            sharedFoundations(model)[base].id,
            model.nodes[leader].id,
          );
          throw new InputError(error('conflicting-constraints', about(model, path, cause), path));
        }
        roles[6 * node + direction] = 'tied';
      }
    }
  });
}

export function carriedTies(
  { leader, carried }: SharedBase,
  used: readonly number[],
  at: (node: number) => Vector,
): Tie[] {
  return carried.flatMap((node) => {
    const rows = rigidRows(plus(at(node), at(leader), -1));
    return used.map((direction) => ({
      dof: 6 * node + direction,
      terms: used.flatMap((own) =>
        rows[direction][own] ? { dof: 6 * leader + own, weight: rows[direction][own] } : [],
      ),
    }));
  });
}

/** Puts the carried nodes where a finite turn of the foundation takes them. `positions` are those at rest. */
export function keepCarried({ leader, carried }: SharedBase, positions: Vector[], displacements: Float64Array): void {
  const [move, turn] = [tripleAt(displacements, 6 * leader), tripleAt(displacements, 6 * leader + 3)];
  for (const node of carried)
    displacements.set([...plus(move, sweep(turn, plus(positions[node], positions[leader], -1))), ...turn], 6 * node);
}

/**
 * Shares out, in place, the reaction that stands at the foundation's own node. Each node takes what the structure
 * needs there, and `last` the rest, which includes what a diaphragm brings.
 */
export function shareReaction(
  { leader, carried }: SharedBase,
  last: number,
  at: (node: number) => Vector,
  needed: (dof: number) => number,
  reactions: Float64Array,
): void {
  const aboutLast = (node: number, six: ArrayLike<number>): number[] => {
    const force = tripleAt(six, 0);
    return [...force, ...plus(tripleAt(six, 3), cross(plus(at(node), at(last), -1), force))];
  };
  const rest = aboutLast(leader, reactions.subarray(6 * leader, 6 * leader + 6));
  for (const node of [leader, ...carried].filter((other) => other !== last)) {
    const own = DIRECTIONS.map((_, direction) => needed(6 * node + direction));
    reactions.set(own, 6 * node);
    aboutLast(node, own).forEach((force, direction) => (rest[direction] -= force));
  }
  reactions.set(rest, 6 * last);
}
