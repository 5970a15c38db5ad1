import { cross, dot, type Vector } from '../../geometry/vectors.ts';

export const ORIGIN: Vector = [0, 0, 0];
export const UNIT_AXES: Vector[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** point + amount · direction. */
export function shift(point: Vector, direction: Vector, amount: number): Vector {
  return [point[0] + amount * direction[0], point[1] + amount * direction[1], point[2] + amount * direction[2]];
}

export const sizeOf = (vector: Vector): number => Math.sqrt(dot(vector, vector));
export const unit = (vector: Vector): Vector => shift(ORIGIN, vector, 1 / (sizeOf(vector) || 1));
export const mix = (a: Vector, b: Vector, share: number): Vector => shift(a, shift(b, a, -1), share);

/** Two unit vectors that make a right-handed set with a unit `axis`. The first lies in XZ if the axis does. */
export function across(axis: Vector): [Vector, Vector] {
  const first = unit(cross(UNIT_AXES[Math.abs(axis[1]) > 0.9 ? 2 : 1], axis));
  return [first, cross(axis, first)];
}
