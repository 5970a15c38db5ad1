// Exact ties between a mesh and what it stands on: column heads, and the feet of walls.
import { inverse, Matrix } from 'ml-matrix';
import { cross, dot, plus, scaled, tripleAt, type Vector } from '../../geometry/vectors.ts';
import { placeOf } from '../../model/lookup.ts';
import type { Model } from '../../model/schema.ts';
import type { Term, Tie } from './links.ts';
import type { Role } from './restraints.ts';

/** A node that follows others: rigidly where there is one, and else as the rigid body that best fits their movements. */
export interface Joint {
  node: number;
  directions: number[];
  leaders: number[];
  weights: number[];
}

const UNIT: Vector[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** A direction that is held stays so, and a head waits until its slab is built. */
export function jointsOf({ mesh, nodes }: Model, roles: Role[]): Joint[] {
  const joint = (id: string, leaders: string[], weights: number[]): Joint => {
    const node = placeOf(nodes, id);
    const directions = [0, 1, 2, 3, 4, 5].filter((direction) => roles[6 * node + direction] === 'free');
    return { node, directions, leaders: leaders.map((leader) => placeOf(nodes, leader)), weights };
  };
  return [
    ...(mesh?.heads ?? [])
      .map((head) => joint(head.node, head.nodes, head.weights))
      .filter(({ leaders }) => leaders.every((leader) => roles[6 * leader + 2] !== 'idle')),
    ...(mesh?.feet ?? []).flatMap((foot) => foot.nodes.map((id) => joint(id, [foot.node], [1]))),
  ];
}

/** For each direction of the leaders that counts, the movement and turn that a unit of it gives to their centre. */
function motionsOf({ leaders, weights }: Joint, arms: Vector[]): { dof: number; move: Vector; turn: Vector }[] {
  const none: Vector = [0, 0, 0];
  if (leaders.length === 1) {
    return UNIT.flatMap((unit, axis) => [
      { dof: 6 * leaders[0] + axis, move: unit, turn: none },
      { dof: 6 * leaders[0] + 3 + axis, move: none, turn: unit },
    ]);
  }
  // Least squares: θ = J⁻¹ Σ w r × u. By virtual work, the column's forces reach the slab as a linear pressure.
  const inertia = UNIT.map((unit) =>
    arms.reduce((sum, arm, at) => plus(sum, cross(arm, cross(unit, arm)), weights[at]), none),
  );
  const rows = inverse(new Matrix(inertia)).to2DArray();
  return leaders.flatMap((leader, at) =>
    UNIT.map((unit, axis) => {
      const move = scaled(unit, weights[at]);
      return {
        dof: 6 * leader + axis,
        move,
        turn: rows.map((row) => dot(tripleAt(row, 0), cross(arms[at], move))) as Vector,
      };
    }),
  );
}

export function jointTies(joint: Joint, at: (node: number) => Vector): Tie[] {
  const { node, directions, leaders, weights } = joint;
  const reaches = leaders.map((leader) => plus(at(leader), at(node), -1));
  const centre = reaches.reduce((sum: Vector, reach, place) => plus(sum, reach, weights[place]), [0, 0, 0]);
  const motions = motionsOf(
    joint,
    reaches.map((reach) => plus(reach, centre, -1)),
  );
  const effects = motions.map(({ move, turn }) => [...plus(move, cross(centre, turn)), ...turn]);
  return directions.map((direction) => ({
    dof: 6 * node + direction,
    terms: motions.flatMap(({ dof }, place): Term[] =>
      effects[place][direction] ? [{ dof, weight: effects[place][direction] }] : [],
    ),
  }));
}
