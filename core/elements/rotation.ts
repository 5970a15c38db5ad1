// Finite rotations, each held as a vector along its axis with its angle as length.
import { cross, dot, plus, scaled, type Vector } from '../geometry/vectors.ts';

const sinc = (angle: number): number => (angle ? Math.sin(angle) / angle : 1);

/** How far a rotation moves the tip of a vector (Rodrigues), with no loss of digits when it is small. */
export function sweep(rotation: Vector, vector: Vector): Vector {
  const angle = Math.sqrt(dot(rotation, rotation));
  const across = cross(rotation, vector);
  return plus(scaled(across, sinc(angle)), cross(rotation, across), sinc(angle / 2) ** 2 / 2);
}

export const rotate = (rotation: Vector, vector: Vector): Vector => plus(vector, sweep(rotation, vector));

function quaternion(rotation: Vector): [number, Vector] {
  const half = Math.hypot(...rotation) / 2;
  return [Math.cos(half), scaled(rotation, sinc(half) / 2)];
}

/** A rotation followed by a spin about fixed axes. Whole turns are counted, so the angle may pass 2π. */
export function compose(rotation: Vector, spin: Vector): Vector {
  const sum = plus(rotation, spin);
  if (!cross(rotation, spin).some(Boolean)) return sum;
  const [[a, u], [b, v]] = [quaternion(spin), quaternion(rotation)];
  const vector = plus(plus(cross(u, v), v, a), u, b);
  const sine = Math.hypot(...vector);
  if (!sine) return sum;
  const axis = scaled(vector, 1 / sine);
  const angle = 2 * Math.atan2(sine, a * b - dot(u, v));
  return scaled(axis, angle + 2 * Math.PI * Math.round((dot(axis, sum) - angle) / (2 * Math.PI)));
}
