// Where a column meets a slab with no beam or wall, it bears on the slab over its whole section.
import { plus, toGlobal, type Vector } from '../../geometry/vectors.ts';
import { geometryBetween, positionOf } from '../../model/geometry.ts';
import { byId } from '../../model/lookup.ts';
import { nodesOn } from '../../model/placement.ts';
import type { Model, Section } from '../../model/schema.ts';
import { boxOf, searchOf } from '../../geometry/boxes.ts';
import { along, apart, holds, isFloor, type Face } from '../../model/face.ts';
import { WELD } from '../../model/mesh-schema.ts';

/** A thinner column meets the slab at a point, m. */
const LEAST_SIDE = 0.03;

/** Along local y and z. A section that is not a rectangle counts as the square of its area. */
function sidesOfSection(section: Section): [number, number] {
  if (section.shape === 'rectangle') return [section.b, section.h];
  const side = Math.sqrt(section.shape === 'circle' ? (Math.PI * section.d ** 2) / 4 : section.A);
  return [side, side];
}

/** By the id of the column's node, the corners of its section at the level of the slab. The column below comes first. */
export function headOutlines(model: Model, faces: Face[]): Map<string, Vector[]> {
  const near = searchOf(faces.map(({ box }) => box));
  const held = [...model.supports, ...model.footings, ...model.pileCaps].flatMap(nodesOn);
  const framed = new Set(held);
  const outlines = new Map<string, Vector[]>();
  for (const member of model.members.filter(({ theory }) => theory !== 'truss')) {
    const ends = [byId(model.nodes, member.start), byId(model.nodes, member.end)];
    const { origin, axes } = geometryBetween(ends[0], ends[1], member);
    if (Math.abs(ends[0].z - ends[1].z) <= WELD) for (const { id } of ends) framed.add(id);
    if (Math.abs(axes[0][2]) < Math.SQRT1_2) continue;
    const [b, h] = sidesOfSection(byId(model.sections, member.section));
    ends.forEach((node, end) => {
      if (outlines.has(node.id) && node.z < ends[1 - end].z) return;
      const centre = plus(origin, axes[0], (node.z - origin[2]) / axes[0][2]);
      const corner = (y: number, z: number): Vector => {
        const arm = toGlobal(axes, [0, (y * b) / 2, (z * h) / 2]);
        return plus(centre, plus(arm, axes[0], -arm[2] / axes[0][2]));
      };
      outlines.set(node.id, [corner(-1, -1), corner(1, -1), corner(1, 1), corner(-1, 1)]);
    });
  }
  const onFloorAlone = (position: Vector): boolean => {
    const met = near(boxOf([position])).filter((at) => holds(faces[at], position));
    return met.length > 0 && met.every((at) => isFloor(faces[at]));
  };
  const bears = ([id, [a, b, c]]: [string, Vector[]]): boolean =>
    !framed.has(id) &&
    Math.min(apart(a, b), apart(b, c)) >= LEAST_SIDE &&
    [positionOf(byId(model.nodes, id)), along(a, c, 0.5)].every(onFloorAlone);
  return new Map([...outlines].filter(bears));
}
