import { cross, plus, tripleAt, type Vector } from '../../geometry/vectors.ts';
import type { Six } from './results.ts';

/** Forces and moments summed about a pole, with the sum of their sizes. */
export class Resultant {
  readonly total: Six = [0, 0, 0, 0, 0, 0];
  forces = 0;
  moments = 0;
  readonly pole: Vector;

  constructor(pole: Vector) {
    this.pole = pole;
  }

  add(position: Vector, force: Vector, moment: Vector): void {
    const carried = cross(plus(position, this.pole, -1), force);
    for (let axis = 0; axis < 3; axis++) {
      this.total[axis] += force[axis];
      this.total[axis + 3] += moment[axis] + carried[axis];
      this.forces += Math.abs(force[axis]);
      this.moments += Math.abs(moment[axis]);
    }
  }

  /** `values` holds six for each of the first nodes. */
  addAtNodes(positions: Vector[], values: Float64Array): this {
    for (let at = 0; at < values.length; at += 6) {
      if (!(values[at] || values[at + 1] || values[at + 2] || values[at + 3] || values[at + 4] || values[at + 5]))
        continue;
      this.add(positions[at / 6], tripleAt(values, at), tripleAt(values, at + 3));
    }
    return this;
  }

  /** Adds the moment that these forces gain when their nodes move by `share` of the displacements. */
  addShift(displacements: Float64Array, values: Float64Array, share: number): this {
    for (let at = 0; share && at < values.length; at += 6) {
      cross(tripleAt(displacements, at), tripleAt(values, at)).forEach(
        (part, axis) => (this.total[axis + 3] += share * part),
      );
    }
    return this;
  }

  addScaled(other: Resultant, factor: number): this {
    other.total.forEach((value, direction) => (this.total[direction] += factor * value));
    this.forces += Math.abs(factor) * other.forces;
    this.moments += Math.abs(factor) * other.moments;
    return this;
  }

  aboutOrigin(): Six {
    const [fx, fy, fz, mx, my, mz] = this.total;
    const [a, b, c] = cross(this.pole, [fx, fy, fz]);
    return [fx, fy, fz, mx + a, my + b, mz + c];
  }
}
