import { bayHolds } from './bays.ts';
import type { Floor } from './floor.ts';
import type { Joint } from './layout.ts';

/**
 * The joints of each rigid floor. A bay with no floor load is an opening; slabs that share a beam are one body, and
 * a joint that two bodies only touch stays with the first.
 */
export function rigidFloors({ bays, joints }: Floor): Joint[][] {
  const slabs = bays.filter(({ dead, live }) => dead > 0 || live > 0);
  const sides = Map.groupBy(
    slabs.flatMap((bay) => bay.rings.flat().map(({ span }) => ({ span, bay }))),
    ({ span }) => span,
  );
  const [left, free] = [new Set(slabs), new Set(joints)];
  const floors: Joint[][] = [];
  for (const first of left) {
    const body = new Set([first]);
    const edges = new Set<Joint>();
    for (const bay of body) {
      left.delete(bay);
      for (const { span } of bay.rings.flat()) {
        edges.add(span.start).add(span.end);
        for (const side of sides.get(span) ?? []) body.add(side.bay);
      }
    }
    const held = [...free].filter((joint) => edges.has(joint) || [...body].some((bay) => bayHolds(bay, joint.point)));
    for (const joint of held) free.delete(joint);
    if (held.length > 1) floors.push(held);
  }
  return floors;
}
