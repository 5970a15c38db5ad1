import { byKind, siteOf, type Foundation } from '../foundations/site.ts';
import { footprintRound, grown, type Footprint } from '../geometry/footprint.ts';
import { findById } from '../model/lookup.ts';
import type { Pile } from '../model/pile-schema.ts';
import type { Model } from '../model/schema.ts';

/** A footing or a cap as the drawings show it. `x`, `y` and `z` are its node's, from which its piles count. */
export interface DrawnFoundation extends Pick<Foundation, 'id' | 'list' | 'node' | 'z'> {
  x: number;
  y: number;
  footprint: Footprint;
  /** The nodes that stand on it, its own first. */
  feet: { node: string; x: number; y: number }[];
  heads: Pile[];
}

/** How far a cap is drawn beyond its piles, and beyond the axes of the columns on it, m. */
const [OVERHANG, BEYOND_AXIS] = [0.15, 0.3];

/** A raft is drawn by its plates, and a draft's foundation on a missing node is left out. */
export function drawnFoundations(model: Model): DrawnFoundation[] {
  const { rigid } = siteOf(model);
  return rigid.flatMap((foundation) => {
    const { id, list, node, z, carries } = foundation;
    const own = findById(model.nodes, node);
    if (!own) return [];
    const feet = carries
      .flatMap(({ node }) => findById(model.nodes, node) ?? [])
      .map(({ id, x, y }) => ({ node: id, x, y }));
    const heads = byKind(foundation, { footings: () => [], pileCaps: ({ piles }) => piles });
    let { footprint } = foundation;
    if (heads.length) {
      const piles = heads.map(({ x, y, diameter }) => ({ x: own.x + x, y: own.y + y, radius: diameter / 2 }));
      const columns = feet.map(({ x, y }) => ({ x, y, radius: BEYOND_AXIS - OVERHANG }));
      footprint = footprintRound([...piles, ...columns], footprint.angle);
    }
    footprint = { ...footprint, lx: Math.max(0, footprint.lx), ly: Math.max(0, footprint.ly) };
    return {
      id,
      list,
      node,
      x: own.x,
      y: own.y,
      z,
      feet,
      heads,
      footprint: grown(footprint, { footings: 0, pileCaps: OVERHANG }[list]),
    };
  });
}
