import type { Element } from '../../../elements/element.ts';
import { SupportSprings } from '../../../elements/spring.ts';
import { raftSliding } from '../../../foundations/rafts/sliding.ts';
import { slidingSupports } from '../../../foundations/springs/chosen.ts';
import { DIRECTIONS, USED_DIRECTIONS } from '../../../model/directions.ts';
import { supportAxes } from '../../../model/geometry.ts';
import { placeOf } from '../../../model/lookup.ts';
import type { Model, Support } from '../../../model/schema.ts';
import { rigidRows } from '../../../model/shared-foundations.ts';
import { isNonlinear } from '../../../model/spring-laws.ts';
import type { Loads } from '../loads.ts';
import type { Family } from './family.ts';

/** One of a support's own directions, as six numbers in global axes. */
export function supportDirection(support: Support, direction: number): number[] {
  const axis = supportAxes(support)?.[direction % 3] ?? [0, 1, 2].map((each) => Number(each === direction % 3));
  return direction < 3 ? [...axis, 0, 0, 0] : [0, 0, 0, ...axis];
}

/** After its six fixed-end forces, a spring takes the movement of its base. */
export function clampBases(springs: readonly Element[], { settlements }: Loads): (Float64Array | undefined)[] {
  return springs.map(({ nodes: [node] }) => {
    const base = settlements.subarray(6 * node, 6 * node + 6);
    return base.some(Boolean) ? Float64Array.of(0, 0, 0, 0, 0, 0, ...base) : undefined;
  });
}

/** The linear springs of supports and of sliding footings. One in a direction that is fixed, or that the model does not use, is ignored. */
export function springFamily(model: Model): Family {
  const owned = [
    ...model.supports.map((support, place) => ({ support, owner: ['supports', place] })),
    ...slidingSupports(model).map((support) => ({ support, owner: ['footings', support.footing] })),
    ...raftSliding(model),
  ];
  const elements = owned.flatMap(({ support, owner }) => {
    // A footing's springs act at its centre.
    const offset = owner[0] === 'footings' ? model.footings[Number(owner[1])].offset : undefined;
    const springs = USED_DIRECTIONS[model.kind].flatMap((direction) => {
      const stiffness = support.springs?.[DIRECTIONS[direction]];
      if (!stiffness || support.fixed?.includes(DIRECTIONS[direction])) return [];
      if (isNonlinear(support, DIRECTIONS[direction])) return [];
      return {
        direction: offset ? rigidRows([...offset, 0])[direction] : supportDirection(support, direction),
        stiffness,
      };
    });
    return springs.length ? new SupportSprings(placeOf(model.nodes, support.node), owner, springs) : [];
  });
  return { elements, clamp: (loads) => clampBases(elements, loads) };
}
