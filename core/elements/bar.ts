import { dot, plus, scaled, type Vector } from '../geometry/vectors.ts';
import { NO_OFFSET } from '../model/geometry.ts';
import { bedStiffness, geometricStiffness } from './frame-shapes.ts';
import { fixedEndForces, localStiffness, turn, type Frame } from './frame.ts';
import type { MemberLoads } from './member-loads.ts';
import { Releases } from './releases.ts';

/** A frame element between two nodes, with what is special about its ends and its bed. */
export interface Bar extends Frame {
  start: number;
  end: number;
  /** Places among the twelve local directions. A truss member has all rotations released. */
  released: readonly number[];
  truss: boolean;
  /** Rigid, from each node to the flexible end, in global axes. */
  arms: readonly [Vector, Vector] | undefined;
  /** Along local y and z. */
  bedding: readonly [number, number] | undefined;
}

/** A bar as `count` equal bars, joined at nodes numbered from `firstInner`. */
export function piecesOf(bar: Bar, count: number, firstInner: number): Bar[] {
  if (count === 1) return [bar];
  const length = bar.length / count;
  // Released in torsion at both ends, the inner nodes would spin; one release leaves no torque just the same.
  const released = bar.released.filter((direction) => direction !== 9 || !bar.released.includes(3));
  return Array.from({ length: count }, (_, place) => {
    const [first, last] = [place === 0, place === count - 1];
    return {
      ...bar,
      length,
      origin: plus(bar.origin, bar.axes[0], place * length),
      start: first ? bar.start : firstInner + place - 1,
      end: last ? bar.end : firstInner + place,
      released: released.filter((direction) => (direction < 6 ? first : last)),
      arms: bar.arms && (first || last) ? [first ? bar.arms[0] : NO_OFFSET, last ? bar.arms[1] : NO_OFFSET] : undefined,
    };
  });
}

/** Adds `sign` · a × b to the triple at `to`, where b is the triple at `from`; entries lie `stride` apart. */
function addCross(values: Float64Array, to: number, sign: number, a: Vector, from: number, stride: number): void {
  const [x, y, z] = [values[from], values[from + stride], values[from + 2 * stride]];
  values[to] += sign * (a[1] * z - a[2] * y);
  values[to + stride] += sign * (a[2] * x - a[0] * z);
  values[to + 2 * stride] += sign * (a[0] * y - a[1] * x);
}

/** Carries global forces along the arms, in place: from the flexible ends to the nodes, or back with `sign` −1. */
export function carryForces(arms: Bar['arms'], values: Float64Array, sign = 1, offset = 0, stride = 1): Float64Array {
  arms?.forEach((arm, end) => {
    const at = offset + 6 * end * stride;
    addCross(values, at + 3 * stride, sign, arm, at, stride);
  });
  return values;
}

/** A global matrix at the flexible ends as one at the nodes, in place. */
export function carryMatrix(arms: Bar['arms'], matrix: Float64Array): Float64Array {
  if (!arms) return matrix;
  for (let row = 0; row < 12; row++) carryForces(arms, matrix, 1, 12 * row);
  for (let column = 0; column < 12; column++) carryForces(arms, matrix, 1, column, 12);
  return matrix;
}

/** The nodes' small displacements as those of the flexible ends in local axes, in place. */
export function toEnds({ arms, axes }: Bar, displacements: Float64Array): Float64Array {
  arms?.forEach((arm, end) => addCross(displacements, 6 * end, -1, arm, 6 * end + 3, 1));
  return turn(axes, displacements, 'local');
}

/** Local forces at the flexible ends as global ones at the nodes, in place. */
export const toNodes = (bar: Bar, forces: Float64Array): Float64Array =>
  carryForces(bar.arms, turn(bar.axes, forces, 'global'));

/** The reverse of `toNodes`. */
export const fromNodes = (bar: Bar, forces: Float64Array): Float64Array =>
  turn(bar.axes, carryForces(bar.arms, forces, -1), 'local');

/** A local matrix at the flexible ends as a global one there, in place. */
export function turnMatrix({ axes }: Frame, matrix: Float64Array): Float64Array {
  for (let row = 0; row < 12; row++) turn(axes, matrix, 'global', 12 * row);
  for (let column = 0; column < 12; column++) turn(axes, matrix, 'global', column, 12);
  return matrix;
}

/** The directions in which a bar's bed holds it. */
export function bedDirections({ bedding, axes }: Bar): number[][] | undefined {
  return bedding?.flatMap((stiffness, axis) => (stiffness > 0 ? [[...axes[axis + 1], 0, 0, 0]] : []));
}

/** The stiffness of turning an arm that carries a force, in the three rotations of its node: that along the arm counts. */
export function addArmStiffness(matrix: Float64Array, end: number, arm: Vector, force: Vector): void {
  const length = Math.hypot(...arm);
  if (!length) return;
  const [unit, along] = [scaled(arm, 1 / length), dot(arm, force)];
  for (let i = 0; i < 3; i++) {
    for (let j = 0; j < 3; j++) {
      matrix[12 * (6 * end + 3 + i) + 6 * end + 3 + j] -= along * (Number(i === j) - unit[i] * unit[j]);
    }
  }
}

const scratch = new Float64Array(144);

/** A bar's local matrices with its releases condensed. Those of a plain bar are cheaper to make than to keep. */
export class BarMatrices {
  readonly bar: Bar;
  readonly releases: Releases | undefined;
  readonly bed: Float64Array | undefined;
  #geometric: Float64Array[] | undefined;

  constructor(bar: Bar) {
    this.bar = bar;
    this.releases = bar.released.length ? new Releases(localStiffness(bar), bar.released) : undefined;
    this.bed = bar.bedding && this.#released(bedStiffness(bar, bar.bedding));
  }

  #released(matrix: Float64Array): Float64Array {
    return this.releases?.matrix(matrix) ?? matrix;
  }

  /** Valid until the next bar's is asked for. */
  elastic(): Float64Array {
    return this.releases?.stiffness ?? localStiffness(this.bar, scratch);
  }

  /** For a unit tension at the start, and at the end. */
  geometric(): Float64Array[] {
    return (this.#geometric ??= geometricStiffness(this.bar).map((matrix) => this.#released(matrix)));
  }

  /** What clamps at the nodes would exert, in global axes. */
  clamp(loads: MemberLoads): Float64Array {
    const forces = fixedEndForces(this.bar, loads);
    return toNodes(this.bar, this.releases?.forces(forces) ?? forces);
  }
}
