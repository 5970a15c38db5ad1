export type Vector = [number, number, number];
/** Local x, y and z, each in global axes. */
export type Axes = [Vector, Vector, Vector];

/** Points closer than this are the same point, m. */
export const COINCIDENT = 1e-6;

export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

export function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export const toLocal = (axes: Axes, v: Vector): Vector => [dot(axes[0], v), dot(axes[1], v), dot(axes[2], v)];

export function toGlobal(axes: Axes, local: Vector): Vector {
  return [along(axes, local, 0), along(axes, local, 1), along(axes, local, 2)];
}

const along = (axes: Axes, local: Vector, axis: number): number =>
  local[0] * axes[0][axis] + local[1] * axes[1][axis] + local[2] * axes[2][axis];

export const plus = (a: Vector, b: Vector, times = 1): Vector => [
  a[0] + times * b[0],
  a[1] + times * b[1],
  a[2] + times * b[2],
];
export const scaled = (a: Vector, times: number): Vector => [a[0] * times, a[1] * times, a[2] * times];
export const tripleAt = (values: ArrayLike<number>, at: number): Vector => [values[at], values[at + 1], values[at + 2]];

/** Drops the binary noise of sums, so that three storeys of 2.8 m stand at 8.4 m. */
export const tidy = (value: number): number => Math.round(value * 1e9) / 1e9 + 0;
