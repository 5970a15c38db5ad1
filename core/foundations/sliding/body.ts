// A foundation as it bears sideways on the ground, and how one such body moves another.
import type { Footprint } from '../../geometry/footprint.ts';
import type { Bearing, ShearGround } from './shear-ground.ts';

/** A small part of a body, which presses sideways on the ground. */
export interface Spot {
  x: number;
  y: number;
  /** Its size: two spots never count as nearer than the mean of theirs. */
  radius: number;
  /** Its place in the body's `bearings`. */
  bearing: number;
  /** In threes: one of the body's directions, and the force here along X and Y under a unit force in that direction. */
  terms: number[];
}

export interface Body {
  /** Its directions, as places in the contact vector. */
  places: number[];
  /** In those directions with no neighbours, by rows. */
  stiffness: Float64Array;
  flexibility(): Float64Array;
  footprint: Footprint;
  /** Equal for bodies on one ground that differ only in where they stand. */
  key: string;
  ground: ShearGround;
  bearings: Bearing[];
  /** With enough of them for another body that far from its footprint. */
  spots(gap: number): Spot[];
}

export function once<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}

function movedOn(ground: ShearGround, receiver: Body, source: Body, gap: number): Float64Array {
  const width = source.places.length;
  const block = new Float64Array(receiver.places.length * width);
  const kernels = receiver.bearings.map((to) => source.bearings.map((from) => ground.kernel(to, from)));
  const [loaded, moved, tensor] = [source.spots(gap), new Float64Array(2 * width), new Float64Array(3)];
  for (const to of receiver.spots(gap)) {
    moved.fill(0);
    for (const { x, y, radius, bearing, terms } of loaded) {
      kernels[to.bearing][bearing].at(to.x - x, to.y - y, (to.radius + radius) / 2, tensor);
      for (let t = 0; t < terms.length; t += 3) {
        moved[2 * terms[t]] += tensor[0] * terms[t + 1] + tensor[1] * terms[t + 2];
        moved[2 * terms[t] + 1] += tensor[1] * terms[t + 1] + tensor[2] * terms[t + 2];
      }
    }
    for (let t = 0; t < to.terms.length; t += 3) {
      for (let j = 0; j < width; j++)
        block[to.terms[t] * width + j] += to.terms[t + 1] * moved[2 * j] + to.terms[t + 2] * moved[2 * j + 1];
    }
  }
  return block;
}

const sizeOf = (block: Float64Array): number => Math.sqrt(block.reduce((sum, value) => sum + value * value, 0));

/**
 * The receiver's movements (rows) under the source's unit forces. By Betti's theorem they are the work of its own force
 * patterns on the movement that the source causes. Between two profiles it is the geometric mean of what each gives,
 * which unlike the arithmetic mean keeps close bodies positive definite.
 */
export function mutualFlexibility(receiver: Body, source: Body, gap: number): Float64Array {
  const one = movedOn(receiver.ground, receiver, source, gap);
  if (receiver.ground === source.ground) return one;
  const other = movedOn(source.ground, receiver, source, gap);
  const ratio = Math.sqrt(sizeOf(other) / sizeOf(one));
  return one.map((value, entry) => (ratio > 0 && ratio < Infinity ? (value * ratio + other[entry] / ratio) / 2 : 0));
}
