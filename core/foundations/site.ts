import type { Path } from '../text/problem.ts';
import { findById } from '../model/lookup.ts';
import type { Pile, PileCap } from '../model/pile-schema.ts';
import { pileDrop, pilesOf } from '../model/piles.ts';
import { stationsOf } from './rafts/stations.ts';
import { middleCell, raftsOf } from './rafts/cells.ts';
import type { Model } from '../model/schema.ts';

/** What all kinds of foundation have in common. */
export interface Foundation {
  id: string;
  /** The model's list that holds it, and the way to it. */
  list: 'footings' | 'pileCaps' | 'rafts';
  path: Path;
  /** The id of the node that it carries; for a raft, the one nearest its middle. */
  node: string;
  /** The rectangle round it in plan: its centre, from the node, and its sides. */
  dx: number;
  dy: number;
  lx: number;
  ly: number;
  /** How far below the node its load is taken to enter the ground, over that rectangle. */
  drop: number;
}

/** The piles' extent along X and Y. As in Terzaghi and Peck's equivalent raft, their load enters two thirds of the way down them. */
function outlineOf(cap: PileCap): Pick<Foundation, 'dx' | 'dy' | 'lx' | 'ly' | 'drop'> {
  const piles = pilesOf(cap);
  const [[dx, lx], [dy, ly]] = (['x', 'y'] as const).map((axis) => {
    const faces = piles.flatMap((pile) => [pile[axis] - pile.diameter / 2, pile[axis] + pile.diameter / 2]);
    const [low, high] = piles.length ? [Math.min(...faces), Math.max(...faces)] : [-0.25, 0.25];
    return [(low + high) / 2, high - low];
  });
  return { dx, dy, lx, ly, drop: piles.reduce((sum, pile) => sum + ((2 / 3) * pileDrop(pile)) / piles.length, 0) };
}

const lists = new WeakMap<Model, Foundation[]>();

/**
 * Footings, caps, then rafts: the order that results and steps follow. No two have the same id. The model may be
 * unchecked, and a raft drawn as an outline counts once it is meshed.
 */
export function foundationsOf(model: Model): Foundation[] {
  let foundations = lists.get(model);
  if (!foundations) {
    foundations = [
      ...model.footings.map(({ id, node, lx, ly }, place): Foundation => {
        return { id, list: 'footings', path: ['footings', place], node, dx: 0, dy: 0, lx, ly, drop: 0 };
      }),
      ...model.pileCaps.map((cap, place): Foundation => {
        return { id: cap.id, list: 'pileCaps', path: ['pileCaps', place], node: cap.node, ...outlineOf(cap) };
      }),
      ...raftsOf(model).map((placed): Foundation => {
        const { raft, place, low, high } = placed;
        const { id: node, x, y } = model.nodes[middleCell(placed).node];
        const [lx, ly] = [high[0] - low[0], high[1] - low[1]];
        const [dx, dy] = [low[0] + lx / 2 - x, low[1] + ly / 2 - y];
        return { id: raft.id, list: 'rafts', path: ['rafts', place], node, dx, dy, lx, ly, drop: 0 };
      }),
    ];
    lists.set(model, foundations);
  }
  return foundations;
}

/** Which list holds the foundation with this id, as the drawings and the selection name it. A column on a raft is its node. */
export function foundationMark(model: Model, id: string): { list: Foundation['list'] | 'nodes'; id: string } {
  const station = findById(stationsOf(model), id);
  if (station) return { list: 'nodes', id: station.node };
  return { list: findById(foundationsOf(model), id)?.list ?? 'footings', id };
}

/** How far a cap is drawn beyond its piles, m. */
const OVERHANG = 0.15;

/** As the drawings show it, with a cap's piles. A raft is drawn by its plates. */
export function drawnFoundations(model: Model): (Foundation & { heads: Pile[] })[] {
  return foundationsOf(model).flatMap((foundation) => {
    if (foundation.list === 'rafts') return [];
    const cap = foundation.list === 'pileCaps' ? model.pileCaps[Number(foundation.path[1])] : undefined;
    const [lx, ly] = [foundation.lx, foundation.ly].map((side) => Math.max(0, side) + (cap ? 2 * OVERHANG : 0));
    return { ...foundation, lx, ly, heads: cap ? pilesOf(cap) : [] };
  });
}
