import { polygonHull, range } from 'd3';
import type { Vector } from '../../geometry/vectors.ts';
import { positionOf } from '../../model/geometry.ts';
import { findById } from '../../model/lookup.ts';
import type { Model } from '../../model/schema.ts';
import { skeletonOf } from './skeleton.ts';
import { shift } from './vectors.ts';

export interface Joints {
  /** Each rigid offset, from its node. */
  arms: Vector[][];
  /** A ring inside each end that is released in bending, and a stroke across one released in anything else. */
  hinges: Vector[][];
  /** The closed outline of each diaphragm. */
  floors: Vector[][];
}

/** How members meet their nodes, as lines in space. */
export function jointSymbols(model: Model): Joints {
  const { bars, span } = skeletonOf(model);
  const joints: Joints = { arms: [], hinges: [], floors: [] };
  for (const { member, origin, end, path, axes, length } of bars) {
    // A beam that hangs from a slab has an arm at every node of the mesh.
    if (path.length > 2 && member.partOf === undefined)
      joints.arms.push([path[0], origin], [path[path.length - 1], end]);
    const radius = Math.min(0.018 * span, 0.05 * length);
    for (const [side, from, sign] of [
      ['start', origin, 1],
      ['end', end, -1],
    ] as const) {
      const released = member.theory === 'truss' ? ['ry'] : (member.releases?.[side] ?? []);
      const centre = shift(from, axes[0], 2 * sign * radius);
      for (const [name, across] of [
        ['ry', axes[2]],
        ['rz', axes[1]],
      ] as const) {
        if (!released.includes(name)) continue;
        const turn = (step: number): number => (step * Math.PI) / 6;
        joints.hinges.push(
          range(13).map((step) =>
            shift(shift(centre, axes[0], radius * Math.cos(turn(step))), across, radius * Math.sin(turn(step))),
          ),
        );
      }
      if (released.some((name) => name !== 'ry' && name !== 'rz')) {
        joints.hinges.push([shift(centre, axes[2], 2 * radius), shift(centre, axes[2], -2 * radius)]);
      }
    }
  }
  for (const { nodes } of model.diaphragms) {
    const points = nodes.flatMap((id) => findById(model.nodes, id) ?? []).map(positionOf);
    const hull = polygonHull(points.map(([x, y]) => [x, y])) ?? points;
    if (hull.length > 1) joints.floors.push([...hull, hull[0]].map(([x, y]) => [x, y, points[0][2]]));
  }
  return joints;
}
