// Piles and footings in one continuum, each loading all the others. The piles' unknowns count downward, the footings' upward.
import { multiply } from '../../linalg/dense.ts';
import { fixedPoint } from '../../linalg/fixed-point.ts';
import { factoriseLu } from '../../linalg/lu.ts';
import { addScaled, difference, dotProduct } from '../../linalg/vectors.ts';
import type { Model } from '../../model/schema.ts';
import type { Pressed } from '../../soil/free-field.ts';
import { UZ } from '../contacts.ts';
import { movedBy, shallowMovedBy } from '../continuum/loaded-areas.ts';
import { pointSource, type Shallow } from '../continuum/sources.ts';
import { capCapacities } from './capacity.ts';
import { addForce, movementOf, type AxialResponse, type LinkedCap } from './heads.ts';
import { flexibilityWith, solverOf, type Member } from './group-matrix.ts';
import { shaftSolver } from './shaft.ts';
import { frictionLimits, slipper, type Slipping } from './slip.ts';

/** Four powers of depth give a group's stiffness within 1 % of the full solution, and three within 3 % at under half the cost. */
export const modesFor = (piles: number): number => (piles <= 200 ? 4 : 3);

export function axialInContinuum(
  model: Model,
  caps: LinkedCap[],
  shallow: Shallow,
  size: number,
): AxialResponse & { drag: (areas: Pressed[]) => Float64Array } {
  const count = shallow.isolated.length;
  const modes = modesFor(caps.reduce((sum, { heads }) => sum + heads.length, 0));
  const shaftOf = shaftSolver(shallow.kernel, modes);
  let unknowns = count;
  const byCap = caps.map(({ x, y, strata, heads }) =>
    heads.map(({ pile, axial }): Member => {
      const [vertical, first] = [shaftOf(pile, strata), unknowns];
      unknowns += modes;
      return { ...pointSource(x + pile.x, y + pile.y, vertical, pile.diameter / 2), vertical, axial, first };
    }),
  );
  const members = byCap.flat();
  const rows = flexibilityWith(shallow, members, modes);

  function imposed(movements: Float64Array): Float64Array {
    const moved = new Float64Array(unknowns);
    moved.set(movements.subarray(0, count));
    for (const { axial, first } of members) moved[first] = movementOf(axial, movements);
    return moved;
  }

  function resisting(moments: Float64Array): Float64Array {
    const forces = new Float64Array(size);
    forces.set(moments.subarray(0, count));
    for (const { axial, first } of members) addForce(forces, axial, moments[first]);
    return forces;
  }

  const isolated = new Float64Array(size);
  isolated.set(shallow.isolated);
  for (const own of byCap) {
    const [from, to] = [own[0].first, own[0].first + modes * own.length];
    const alone = factoriseLu(rows.slice(from, to).map((row) => row.slice(from, to)));
    own[0].axial.values.forEach((_, direction) => {
      const moved = new Float64Array(to - from);
      for (const { axial, first } of own) moved[first - from] = axial.values[direction];
      isolated[own[0].axial.start + direction] = dotProduct(moved, alone(moved));
    });
  }

  // For Steinbrenner's sum symmetry comes last: imposed down the shafts, it would wreck the solution in soft soil over stiff.
  const solve = solverOf(rows, shallow, model.rafts.length > 0);
  const stiffness = new Float64Array(size * size);
  for (let j = 0; j < size; j++) {
    stiffness.set(resisting(solve(imposed(new Float64Array(size).fill(1, j, j + 1)))), j * size);
    for (let i = 0; i < j; i++)
      stiffness[i * size + j] = stiffness[j * size + i] = (stiffness[i * size + j] + stiffness[j * size + i]) / 2;
  }

  const limited = model.piling?.transfer === 'aoki-lopes';
  const capacities = limited ? caps.flatMap((cap) => capCapacities(model, cap)) : [];
  const slippers = members.map(({ vertical }, place) => {
    const capacity = capacities[place];
    return capacity && slipper(vertical, frictionLimits(vertical, capacity));
  });

  /** `slid` is the slip in each pile's modes, which acts as a movement of the soil. */
  function statesAt(moments: Float64Array, slid: Float64Array): Slipping[] {
    return members.map(({ vertical: { reduced, powers, loads, edges }, first }, place) => {
      const own = moments.subarray(first, first + modes);
      const blend = (shapes: ArrayLike<number>[], shares: ArrayLike<number>): Float64Array =>
        Float64Array.from(edges, (_, i) => shapes.reduce((sum, shape, mode) => sum + shape[i] * shares[mode], 0));
      const relative = blend(
        powers,
        reduced.map((row, mode) => dotProduct(row, own) + slid[first + mode]),
      );
      return slippers[place]?.(relative) ?? { forces: blend(loads, own), slips: new Float64Array(edges.length) };
    });
  }

  let lastSlid: Float64Array = new Float64Array(unknowns);
  function slipAt(moved: Float64Array): Float64Array {
    if (!limited) return lastSlid;
    const next = (slid: Float64Array): Float64Array => {
      const again = new Float64Array(unknowns);
      statesAt(solve(moved.map((movement, i) => movement - slid[i])), slid).forEach(({ slips }, place) => {
        const { vertical, first } = members[place];
        vertical.weights.forEach((weight, mode) => (again[first + mode] = dotProduct(weight, slips)));
      });
      return again;
    };
    const scale = moved.reduce((most, movement) => Math.max(most, Math.abs(movement)), 1e-12);
    const { x, converged } = fixedPoint(next, lastSlid, 1e-11, scale);
    return converged ? (lastSlid = x) : x.map(() => NaN);
  }

  /** What each foundation has in common goes through the symmetric stiffness, so that an even settlement stays even. */
  function drag(areas: Pressed[]): Float64Array {
    const [free, common] = [new Float64Array(unknowns), new Float64Array(size)];
    const footings = shallowMovedBy(areas, shallow);
    free.set(footings);
    common.set(footings);
    byCap.forEach((own, place) => {
      const vertical = caps[place].contact.directions.indexOf(UZ);
      for (const member of own) {
        const settled = movedBy(shallow.kernel, areas, member);
        common[member.axial.start + vertical] -= settled[0] / own.length;
        settled.forEach((value, mode) => (free[member.first + mode] = value * Math.abs(member.axial.values[vertical])));
      }
    });
    return addScaled(multiply(stiffness, common), 1, resisting(solve(difference(free, imposed(common)))));
  }

  return {
    drag,
    stiffness,
    isolated,
    springs: members.map(({ vertical }) => vertical.stiffness),
    axial(movements) {
      const moved = imposed(movements);
      const slid = slipAt(moved);
      const moments = solve(moved.map((movement, i) => movement - slid[i]));
      return {
        loads: members.map(({ first }) => moments[first]),
        shafts: statesAt(moments, slid).map(({ forces, slips }, place) => {
          return { edges: members[place].vertical.edges, forces, slipped: slips.some((slip) => slip !== 0) };
        }),
      };
    },
    ...(limited && { excess: (movements) => resisting(solve(slipAt(imposed(movements)).map((slip) => -slip))) }),
  };
}
