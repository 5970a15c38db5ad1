import { arc, lightVertices, throughVertices, type Outline } from './curves.ts';
import { hatchOutlines } from './hatches.ts';
import { numberAt, pointAt, type Entity } from './parse.ts';

const FLAGS = { closed: 1, spatial: 8, mesh: 16 | 64, splineFrame: 16 };

/** Whether the points are in world coordinates, and not in the entity's own plane. */
export function isInWorld(entity: Entity): boolean {
  if (entity.type === 'POLYLINE') return (numberAt(entity, 70) & FLAGS.spatial) !== 0;
  return ['LINE', 'ELLIPSE', 'MTEXT', '3DFACE'].includes(entity.type);
}

/** A polyline's width, where all its segments have the same. */
function withWidth(outline: Outline, { type, groups, vertices }: Entity): Outline {
  const codes = type === 'LWPOLYLINE' ? [40, 41, 43] : [40, 41];
  const all = [...groups, ...vertices.flatMap((vertex) => vertex.groups)].filter(({ code }) => codes.includes(code));
  const [width, ...others] = new Set(all.map(({ value }) => Number(value)).filter((value) => value > 0));
  return width && !others.length ? { ...outline, width } : outline;
}

/** The entity as polylines, or undefined for a type that is not drawn. */
export function outlinesOf(entity: Entity): Outline[] | undefined {
  if (entity.type === 'HATCH') return hatchOutlines(entity);
  const outline = outlineOf(entity);
  return outline && [entity.type.endsWith('POLYLINE') ? withWidth(outline, entity) : outline];
}

function outlineOf(entity: Entity): Outline | undefined {
  const [first, size, flags] = [pointAt(entity, 10), numberAt(entity, 40), numberAt(entity, 70)];
  const closed = (flags & FLAGS.closed) !== 0;
  switch (entity.type) {
    case 'LINE':
      return { points: [first, pointAt(entity, 11)], closed: false, curved: false };
    case 'CIRCLE':
    case 'ARC': {
      const [start, end] = [50, 51].map((code) => (numberAt(entity, code) * Math.PI) / 180);
      return arc(first, [size, 0], [0, size], start, end);
    }
    case 'ELLIPSE': {
      const major = pointAt(entity, 11);
      const ratio = size * Math.sign(numberAt(entity, 230, 1));
      return arc(first, major, [-major[1] * ratio, major[0] * ratio], numberAt(entity, 41), numberAt(entity, 42));
    }
    case 'SOLID':
    case 'TRACE':
    case '3DFACE': {
      // But for a face's, the corners are stored in a zigzag. A triangle may leave out the fourth.
      const order = entity.type === '3DFACE' ? [10, 11, 12, 13] : [10, 11, 13, 12];
      const codes = order.filter((code) => entity.groups.some((group) => group.code === code));
      return { points: codes.map((code) => pointAt(entity, code)), closed: true, curved: false };
    }
    case 'LWPOLYLINE':
      return throughVertices(lightVertices(entity), closed);
    case 'POLYLINE': {
      if (flags & FLAGS.mesh) return undefined;
      const drawn = entity.vertices.filter((vertex) => !(numberAt(vertex, 70) & FLAGS.splineFrame));
      return throughVertices(
        drawn.map((vertex) => ({ point: pointAt(vertex, 10), bulge: numberAt(vertex, 42) })),
        closed,
      );
    }
  }
  return undefined;
}
