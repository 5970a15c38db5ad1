// Picking on the screen, where a thin line is as easy to hit as a thick one.
import { polygonContains, polygonHull } from 'd3';
import type { Point } from '../../core/figures/drawing/svg.ts';
import { footOn } from '../../core/figures/interpolation.ts';
import type { DeformedScene } from '../../core/figures/scene/results.ts';
import { plateScene } from '../../core/figures/scene/plates.ts';
import { blockCorners, skeletonOf } from '../../core/figures/scene/skeleton.ts';
import type { Vector } from '../../core/geometry/vectors.ts';
import { positionOf } from '../../core/model/geometry.ts';
import type { Model } from '../../core/model/schema.ts';
import { coresOf } from './ground-layer.ts';
import type { Item, Projector } from './types.ts';

/** A node's point, a member's or borehole's line, or a footing's corners. */
export interface Target extends Item {
  points: Vector[];
  /** Half the width it is drawn with, m. */
  radius: number;
  /** How far along the member each point lies, from 0 to 1, where there are more than its ends. */
  shares?: number[];
}

export interface Hit extends Item {
  /** Along a member, from 0 to 1. */
  share: number;
}

/** How near the pointer must come, pixels. */
const REACH = 6;
/** Beyond this many, plates are too small to pick, and their nodes are picked instead. */
const MOST_PLATES = 3000;

/** The items where they are drawn: with a deformed shape, nodes and members have moved. */
export function targetsOf(
  model: Model,
  drawn: { solid: boolean; ground: boolean; deformed?: DeformedScene },
): Target[] {
  const { bars, blocks } = skeletonOf(model);
  const { deformed } = drawn;
  return [
    ...model.nodes.map((node, place): Target => {
      return { list: 'nodes', id: node.id, points: [deformed?.nodes[place] ?? positionOf(node)], radius: 0 };
    }),
    ...bars.map(({ member, origin, end, outline }, order): Target => {
      const { points = [origin, end], shares } = deformed?.curves[order] ?? {};
      const radius = drawn.solid ? Math.max(outline.b, outline.h) / 2 : 0;
      return { list: 'members', id: member.id, points, shares, radius };
    }),
    ...blocks.map((block, order): Target => ({
      list: block.footing.list,
      id: block.footing.id,
      points: deformed?.blocks[order].corners ?? blockCorners(block),
      radius: 0,
    })),
    ...(deformed || model.plates.length > MOST_PLATES ? [] : plateScene(model).panels).map(
      ({ list, id, rings: [ring] }): Target => ({ list, id, points: [...ring, ring[0]], radius: 0 }),
    ),
    ...(drawn.ground ? coresOf(model) : []).map(({ id, ends, pieces }): Target => {
      return { list: 'boreholes', id, points: ends, radius: (pieces[0]?.size[1] ?? 0) / 2 };
    }),
  ];
}

/**
 * The item under a point of the screen: a node before a line, a line before a footing, then the one nearest the eye.
 * `scale` is in pixels to the metre.
 */
export function pick(targets: Target[], project: Projector, scale: number, [x, y]: Point): Hit | null {
  let best: { hit: Hit; depth: number } | undefined;
  let footing: typeof best;
  for (const { list, id, points, radius, shares = [0, 1] } of targets) {
    const shadows = points.map(project);
    if (list === 'footings' || list === 'pileCaps' || list === 'surfaces' || list === 'plates') {
      const hull = polygonHull(shadows.map(([across, down]): Point => [across, down]));
      const depth = (shadows[0][2] + shadows[7][2]) / 2;
      if (hull && polygonContains(hull, [x, y]) && depth > (footing?.depth ?? -Infinity)) {
        footing = { hit: { list, id, share: 0 }, depth };
      }
      continue;
    }
    for (let at = Math.min(1, shadows.length - 1); at < shadows.length; at++) {
      const [a, b] = [shadows[Math.max(0, at - 1)], shadows[at]];
      const { along, distance } = footOn([a[0], a[1]], [b[0], b[1]], x, y);
      if (distance > Math.max(REACH, radius * scale)) continue;
      // A node is brought forward, to win over the members that meet at it.
      const depth = a[2] + along * (b[2] - a[2]) + ((list === 'nodes' ? 8 * REACH : 0) - distance) / scale;
      const share = at ? shares[at - 1] + along * (shares[at] - shares[at - 1]) : 0;
      if (depth > (best?.depth ?? -Infinity)) best = { hit: { list, id, share }, depth };
    }
  }
  return (best ?? footing)?.hit ?? null;
}
