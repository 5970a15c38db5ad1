import type { Point } from '../geometry/plane.ts';
import type { Member, Model } from '../model/schema.ts';
import { isColumn, sectionOutline, skeletonOf } from './scene/skeleton.ts';

/** The section in plan of each column that stands on one of the nodes. */
export function columnFeet(model: Model, feet: Iterable<{ node: string }>): { member: Member; ring: Point[] }[] {
  const nodes = new Set(Array.from(feet, ({ node }) => node));
  return skeletonOf(model)
    .bars.filter(isColumn)
    .flatMap((bar) => {
      const { member } = bar;
      const foot = nodes.has(member.start) ? bar.origin : nodes.has(member.end) && bar.end;
      return foot ? { member, ring: sectionOutline(bar).map(([x, y]): Point => [foot[0] + x, foot[1] + y]) } : [];
    });
}
