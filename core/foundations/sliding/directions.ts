// Which directions of each foundation the ground holds in plan.
import { DIRECTIONS, USED_DIRECTIONS } from '../../model/directions.ts';
import { hasLateralSprings } from '../../model/piles.ts';
import type { Analysis, Model } from '../../model/schema.ts';
import type { SoilModel } from '../../model/settings.ts';
import { initialStiffness } from '../../model/spring-laws.ts';
import { usesBoreholes } from '../../soil/profile.ts';
import { byKind, type Foundation } from '../site.ts';

/** ux, uy and rz, as places in `DIRECTIONS`. */
export const IN_PLAN: readonly number[] = [0, 1, 5];

/** Whether the contacts make room for sliding. Fixed supports do too, so that one factorisation serves a comparison. */
export const asksSliding = ({ kind }: Model, { soil, sliding }: SoilModel): boolean =>
  sliding === 'elastic' && soil !== 'half-plane' && kind !== 'grillage';

/** Whether the ground itself holds the foundations in plan. */
export const slidesOnGround = (model: Model, soilModel: SoilModel): boolean =>
  soilModel.soil !== 'fixed' && asksSliding(model, soilModel);

export const hasLayers = ({ soil, boreholes }: Model): boolean =>
  (usesBoreholes(soil) ? boreholes : (soil?.layers ?? [])).length > 0;

/** What a new analysis on this soil says of sliding: that its bases slide, wherever that has a meaning and a ground. */
export function slidingOfNew(model: Model, soil: Analysis['soil']): Pick<Analysis, 'sliding'> {
  const onGround = soil === 'continuum' || (soil === 'winkler' && hasLayers(model));
  return onGround && model.kind !== 'grillage' ? { sliding: 'elastic' } : {};
}

/** Whether the engineer has given the foundation a horizontal stiffness of its own, which then stands for the ground's. */
export function hasOwnSprings(foundation: Foundation): boolean {
  return byKind(foundation, {
    footings: ({ footing }) => (footing.kh ?? footing.khFrom) !== undefined,
    pileCaps: ({ cap }) => hasLateralSprings(cap),
    rafts: ({ raft }) => raft.raft.kh !== undefined,
  });
}

/** Those in which a support on the foundation has a spring. A raft's nodes have no rz on the ground. */
export function sprungInPlan({ supports }: Model, foundation: Foundation): number[] {
  const isOn = (node: string): boolean =>
    foundation.list === 'rafts' ? foundation.raft.nodes.has(node) : foundation.carries.some((one) => one.node === node);
  const own = supports.filter(({ node }) => isOn(node));
  return IN_PLAN.filter((direction) =>
    own.some(
      (support) =>
        !support.fixed?.includes(DIRECTIONS[direction]) &&
        initialStiffness(support, DIRECTIONS[direction]) !== undefined,
    ),
  );
}

/** Of ux, uy and rz, those that the ground carries when bases slide. None where the model uses none of them. */
export function slidingDirections(model: Model, foundation: Foundation): number[] {
  if (hasOwnSprings(foundation)) return [];
  const sprung = sprungInPlan(model, foundation);
  const left = IN_PLAN.slice(0, foundation.list === 'rafts' ? 2 : 3).filter((one) => !sprung.includes(one));
  return left.some((direction) => USED_DIRECTIONS[model.kind].includes(direction)) ? left : [];
}
