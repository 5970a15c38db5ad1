// A bar's strains under finite displacements: its stretch, its twist and the turn of each end from its chord.
// Derivatives are by the translations of its flexible ends and by spins about the global axes.
import { cross, dot, plus, scaled, tripleAt, type Axes, type Vector } from '../geometry/vectors.ts';
import { NO_OFFSET } from '../model/geometry.ts';
import type { Bar } from './bar.ts';
import { rotate, sweep } from './rotation.ts';

export interface Pose {
  /** Of the chord. */
  length: number;
  stretch: number;
  chord: Vector;
  /** The member's axes as each node has turned them. */
  triads: Axes[];
  arms: [Vector, Vector] | undefined;
  /** The translations of the flexible ends. */
  shifts: Vector[];
}

export function poseOf(bar: Bar, displacements: Float64Array): Pose {
  const rotations = [tripleAt(displacements, 3), tripleAt(displacements, 9)];
  const shifts = rotations.map((rotation, end) =>
    plus(tripleAt(displacements, 6 * end), sweep(rotation, bar.arms?.[end] ?? NO_OFFSET)),
  );
  const change = plus(shifts[1], shifts[0], -1);
  const span = plus(change, bar.axes[0], bar.length);
  const length = Math.sqrt(dot(span, span));
  return {
    length,
    stretch: (2 * bar.length * dot(bar.axes[0], change) + dot(change, change)) / (length + bar.length),
    chord: scaled(span, 1 / length),
    triads: rotations.map((rotation) => bar.axes.map((axis) => rotate(rotation, axis)) as Axes),
    arms: bar.arms && [rotate(rotations[0], bar.arms[0]), rotate(rotations[1], bar.arms[1])],
    shifts,
  };
}

/** The local axes of a moved bar: x along its chord, and y and z as its ends have turned them. */
export function axesAt(bar: Bar, { chord, triads }: Pose): Axes {
  const free = (direction: number): boolean => bar.released.includes(direction);
  let sum: Vector = [0, 0, 0];
  triads.forEach(([, y, z], end) => {
    const at = 6 * end;
    if (free(at + 3)) return;
    // A hinge about y leaves the node's y true, and its z not.
    if (!free(at + 5) || free(at + 4)) sum = plus(sum, y);
    if (!free(at + 4) || free(at + 5)) sum = plus(sum, cross(z, chord));
  });
  if (!sum.some(Boolean)) sum = plus(bar.axes[1], cross(bar.axes[2], chord));
  const across = plus(sum, chord, -dot(sum, chord));
  const y = scaled(across, 1 / Math.hypot(...across));
  return [chord, y, cross(chord, y)];
}

/** A function of the twelve directions. */
export interface Measure {
  value: number;
  gradient: Float64Array;
  /** Adds `weight` times its second derivative. */
  curve(matrix: Float64Array, weight: number): void;
}

/** Adds weight · (a·bᵀ + identity · I) to a block of three by three. */
export function addBlock(
  matrix: Float64Array,
  row: number,
  column: number,
  weight: number,
  a: Vector,
  b: Vector,
  identity: number,
): void {
  for (let i = 0; i < 3; i++) {
    for (let j = 0; j < 3; j++)
      matrix[12 * (row + i) + column + j] += weight * (a[i] * b[j] + (i === j ? identity : 0));
  }
}

/** The second derivative of v·w by spins of v. */
export function addSpinBlock(matrix: Float64Array, at: number, weight: number, v: Vector, w: Vector): void {
  addBlock(matrix, at, at, weight / 2, v, w, -dot(v, w));
  addBlock(matrix, at, at, weight / 2, w, v, -dot(v, w));
}

/** A block that depends on the chord, which is the end's translation less the start's. */
function addChordBlock(matrix: Float64Array, weight: number, a: Vector, b: Vector, identity: number): void {
  for (const row of [0, 6]) {
    for (const column of [0, 6]) addBlock(matrix, row, column, row === column ? weight : -weight, a, b, identity);
  }
}

function gradientOf(start: Vector, startSpin: Vector, endSpin: Vector): Float64Array {
  return Float64Array.of(...start, ...startSpin, -start[0], -start[1], -start[2], ...endSpin);
}

export function stretchOf({ stretch, chord, length }: Pose): Measure {
  return {
    value: stretch,
    gradient: gradientOf(scaled(chord, -1), NO_OFFSET, NO_OFFSET),
    curve: (matrix, weight) => addChordBlock(matrix, -weight / length, chord, chord, -1),
  };
}

/** The angle whose sine is the given measure. */
function angleOf({ value, gradient, curve }: Measure): Measure {
  const cosine = Math.sqrt(1 - value * value);
  return {
    value: Math.asin(value),
    gradient: gradient.map((part) => part / cosine),
    curve(matrix, weight) {
      curve(matrix, weight / cosine);
      addOuter(matrix, (weight * value) / cosine ** 3, gradient, gradient);
    },
  };
}

export function addOuter(matrix: Float64Array, weight: number, a: Float64Array, b: Float64Array): void {
  for (let i = 0; i < 12; i++) for (let j = 0; j < 12; j++) matrix[12 * i + j] += weight * a[i] * b[j];
}

/** The turn of an end from the chord, in one of the local directions 4, 5, 10 and 11. */
export function bendOf({ chord, length, triads }: Pose, direction: number): Measure {
  const end = Math.floor(direction / 6);
  const spin = 6 * end + 3;
  const v = direction % 6 === 4 ? triads[end][2] : scaled(triads[end][1], -1);
  const value = dot(v, chord);
  const across = plus(v, chord, -value);
  const turning = cross(v, chord);
  return angleOf({
    value,
    gradient: gradientOf(scaled(across, -1 / length), end ? NO_OFFSET : turning, end ? turning : NO_OFFSET),
    curve(matrix, weight) {
      const share = -weight / length ** 2;
      addChordBlock(matrix, share, chord, across, 0);
      addChordBlock(matrix, share, plus(across, chord, -value), chord, value);
      addSpinBlock(matrix, spin, weight, v, chord);
      for (let j = 0; j < 3; j++) {
        const sideways = scaled(chord, -chord[j]);
        sideways[j] += 1;
        cross(v, sideways).forEach((part, i) => {
          for (const at of [0, 6]) {
            const term = ((at ? weight : -weight) * part) / length;
            matrix[12 * (spin + i) + at + j] += term;
            matrix[12 * (at + j) + spin + i] += term;
          }
        });
      }
    },
  });
}

export function twistOf({ triads: [start, end] }: Pose): Measure {
  const pairs: [Vector, Vector, number][] = [
    [start[2], end[1], 0.5],
    [start[1], end[2], -0.5],
  ];
  const turning = pairs.reduce((sum, [a, b, share]) => plus(sum, cross(a, b), share), NO_OFFSET);
  return angleOf({
    value: pairs.reduce((sum, [a, b, share]) => sum + share * dot(a, b), 0),
    gradient: gradientOf(NO_OFFSET, turning, scaled(turning, -1)),
    curve(matrix, weight) {
      for (const [a, b, share] of pairs) {
        addSpinBlock(matrix, 3, weight * share, a, b);
        addSpinBlock(matrix, 9, weight * share, a, b);
        addBlock(matrix, 3, 9, -weight * share, b, a, -dot(a, b));
        addBlock(matrix, 9, 3, -weight * share, a, b, -dot(a, b));
      }
    },
  });
}
