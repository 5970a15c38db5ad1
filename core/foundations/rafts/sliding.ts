// What holds a raft in plan.
import { hasLateralSprings } from '../../model/piles.ts';
import { raftsOf, type PlacedRaft } from './cells.ts';
import type { Model, Support } from '../../model/schema.ts';
import { initialStiffness } from '../../model/spring-laws.ts';
import type { Path } from '../../text/problem.ts';

/** Of ux and uy, those in which every node of a raft on soil is held. Its `kh`, its piles or a support's spring free them. */
export function heldInPlan({ pileCaps, supports }: Model, { raft, nodes }: PlacedRaft): number[] {
  if (raft.kh !== undefined || pileCaps.some((cap) => nodes.has(cap.node) && hasLateralSprings(cap))) return [];
  return (['ux', 'uy'] as const).flatMap((name, direction) =>
    supports.some((support) => nodes.has(support.node) && initialStiffness(support, name) !== undefined)
      ? []
      : direction,
  );
}

/** kh times its area, along X and Y, at each node of the rafts that have kh. */
export function raftSliding(model: Model): { support: Support; owner: Path }[] {
  return raftsOf(model).flatMap(({ raft: { kh }, place, cells }) =>
    kh === undefined
      ? []
      : cells.map(({ node, tributary }) => ({
          support: { node: model.nodes[node].id, springs: { ux: kh * tributary, uy: kh * tributary } },
          owner: ['rafts', place],
        })),
  );
}
