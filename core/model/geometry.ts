import { COINCIDENT, cross, dot, toGlobal, type Axes, type Vector } from '../geometry/vectors.ts';
import { byId } from './lookup.ts';
import type { Member, Model, Node, Support } from './schema.ts';

export const positionOf = (node: Node): Vector => [node.x, node.y, node.z];

export const NO_OFFSET: Vector = [0, 0, 0];

/** Undefined where they are the global ones. */
export function supportAxes({ incline = 0, azimuth = 0 }: Support): Axes | undefined {
  if (!incline && !azimuth) return undefined;
  const y: Vector = [-Math.sin(azimuth), Math.cos(azimuth), 0];
  const x: Vector = [y[1] * Math.cos(incline), -y[0] * Math.cos(incline), Math.sin(incline)];
  return [x, y, cross(x, y)];
}

/** Of the flexible part. */
export interface MemberGeometry {
  origin: Vector;
  length: number;
  axes: Axes;
}

/** Local y is Z × x, or global Y for a vertical member; `roll` then turns y and z about x. */
export function geometryBetween(
  start: Node,
  end: Node,
  { roll: rollDegrees, offsets }: Pick<Member, 'roll' | 'offsets'> = {},
): MemberGeometry {
  const a = offsets?.start ?? NO_OFFSET;
  const b = offsets?.end ?? NO_OFFSET;
  const origin: Vector = [start.x + a[0], start.y + a[1], start.z + a[2]];
  const dx = end.x - start.x + b[0] - a[0];
  const dy = end.y - start.y + b[1] - a[1];
  const dz = end.z - start.z + b[2] - a[2];
  const length = Math.sqrt(dx * dx + dy * dy + dz * dz);
  const x: Vector = [dx / length, dy / length, dz / length];
  const vertical = Math.sqrt(dx * dx + dy * dy) < COINCIDENT;
  const across: Vector = vertical ? [-x[1] * x[0], 1 - x[1] * x[1], -x[1] * x[2]] : [-x[1], x[0], 0];
  const size = Math.sqrt(dot(across, across));
  const y: Vector = [across[0] / size, across[1] / size, across[2] / size];
  const unrolled: Axes = [x, y, cross(x, y)];
  if (!rollDegrees) return { origin, length, axes: unrolled };
  const [cos, sin] = [Math.cos((rollDegrees * Math.PI) / 180), Math.sin((rollDegrees * Math.PI) / 180)];
  const axes: Axes = [x, toGlobal(unrolled, [0, cos, sin]), toGlobal(unrolled, [0, -sin, cos])];
  return { origin, length, axes };
}

export function memberGeometry(model: Model, member: Member): MemberGeometry {
  return geometryBetween(byId(model.nodes, member.start), byId(model.nodes, member.end), member);
}

const UNIT: Record<string, Vector> = { x: [1, 0, 0], y: [0, 1, 0], z: [0, 0, 1] };

/** A load's direction (`X Y Z` global, `x y z` local) as a unit vector in global axes. */
export function loadDirection(direction: string, axes: Axes): Vector {
  const unit = UNIT[direction.toLowerCase()];
  return direction === direction.toLowerCase() ? toGlobal(axes, unit) : unit;
}
