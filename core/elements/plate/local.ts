import { cross, scaled, type Axes, type Vector } from '../../geometry/vectors.ts';

/** Between the six global directions at each of a plate's nodes and the three local ones of its bending or its membrane. */
export class LocalDirections {
  /** For each local direction, its six global parts. */
  private readonly parts: Float64Array;
  readonly size: number;

  private constructor(parts: number[]) {
    this.parts = Float64Array.from(parts);
    this.size = parts.length / 6;
  }

  /** w, rx and ry. */
  static bending([x, y, z]: Axes, count: number): LocalDirections {
    const node = [...z, 0, 0, 0, 0, 0, 0, ...x, 0, 0, 0, ...y];
    return new LocalDirections(Array.from({ length: count }, () => node).flat());
  }

  /** u, v and rz. A node that lies `height` above the mean plane of a warped plate is tied to it by a rigid arm. */
  static membrane([x, y, z]: Axes, heights: number[]): LocalDirections {
    const along = (axis: Vector, height: number): number[] => [...axis, ...cross(scaled(z, -height), axis)];
    return new LocalDirections(heights.flatMap((height) => [...along(x, height), ...along(y, height), 0, 0, 0, ...z]));
  }

  gather(global: ArrayLike<number>, local: Float64Array): void {
    for (let i = 0; i < this.size; i++) {
      const first = 2 * (i - (i % 3));
      let sum = 0;
      for (let k = 0; k < 6; k++) sum += this.parts[6 * i + k] * global[first + k];
      local[i] = sum;
    }
  }

  addForces(local: ArrayLike<number>, global: Float64Array, times = 1): void {
    for (let i = 0; i < this.size; i++) {
      const first = 2 * (i - (i % 3));
      for (let k = 0; k < 6; k++) global[first + k] += times * this.parts[6 * i + k] * local[i];
    }
  }

  addMatrix(local: Float64Array, global: Float64Array): void {
    const { size, parts } = this;
    for (let i = 0; i < size; i++) {
      for (let k = 0; k < 6; k++) {
        const part = parts[6 * i + k];
        if (part === 0) continue;
        const row = (2 * (i - (i % 3)) + k) * 2 * size;
        for (let j = 0; j < size; j++) {
          const value = part * local[i * size + j];
          const first = row + 2 * (j - (j % 3));
          for (let l = 0; l < 6; l++) global[first + l] += value * parts[6 * j + l];
        }
      }
    }
  }
}
