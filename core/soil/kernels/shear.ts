// How a horizontal force moves the layered ground horizontally. At a distance r, and an angle θ from the force, the ground
// moves by A + B·cos 2θ along it and by B·sin 2θ across it. A and B are Hankel transforms of order 0 and 2.
import { addScaled } from '../../linalg/vectors.ts';
import { hankel, NEAREST, SPACING, WAVENUMBERS, weightsAt, type Transform } from './hankel.ts';
import { ROUND_SHAFT } from './pile-surface.ts';
import { DistanceTable } from './radial.ts';
import type { ShearSpectrum } from './shear-response.ts';

/** Gauss's rule of four points, from 0 to 1. */
const GAUSS = [
  [0.06943184420297371, 0.1739274225687269],
  [0.3300094782075719, 0.3260725774312731],
  [0.6699905217924281, 0.3260725774312731],
  [0.9305681557970262, 0.1739274225687269],
];

const SHRINK = Math.exp(-SPACING);
/** The weight of a step's far end in the mean of a function that is straight in ln r. */
const FAR_END = 1 - (1 - SHRINK) / SPACING;

/** Between two depths, or two patterns of force in depth. Its tables hold values that stay finite at the load. */
export class ShearKernel {
  /** r·A and r·B. */
  readonly #mean: DistanceTable;
  readonly #spread: DistanceTable;
  /** Their means from the load out to r. */
  readonly #meanWithin: DistanceTable;
  readonly #spreadWithin: DistanceTable;

  constructor({ mean, spread }: ShearSpectrum) {
    const ofOrderTwo = (index: number): number =>
      (2 * hankel('disc', spread, index) - hankel('point', spread, index)) / (2 * Math.PI);
    this.#mean = new DistanceTable((index) => hankel('point', mean, index) / (2 * Math.PI));
    this.#meanWithin = new DistanceTable((index) => hankel('disc', mean, index) / (2 * Math.PI));
    this.#spread = new DistanceTable(ofOrderTwo);
    const means: number[] = [];
    let last = 0;
    this.#spreadWithin = new DistanceTable((index) => {
      for (let i = means.length; i <= index - NEAREST; i++) {
        const next = ofOrderTwo(NEAREST + i);
        means.push(i ? SHRINK * means[i - 1] + (1 - SHRINK - FAR_END) * last + FAR_END * next : next);
        last = next;
      }
      return means[index - NEAREST];
    });
  }

  /** Writes xx, xy and yy for a point that far from a unit force, and taken as no nearer than `least`. */
  at(dx: number, dy: number, least: number, tensor: Float64Array): void {
    const square = Math.max(dx * dx + dy * dy, least * least);
    const r = Math.sqrt(square);
    const mean = this.#mean.at(r) / r;
    const spread = this.#spread.at(r) / (r * square);
    tensor[0] = mean + spread * (dx * dx - dy * dy);
    tensor[1] = 2 * spread * dx * dy;
    tensor[2] = mean - spread * (dx * dx - dy * dy);
  }

  /** At the centre of a disc that carries a unit force. */
  underDisc(radius: number): number {
    return (2 * this.#meanWithin.at(radius)) / radius;
  }

  /**
   * The integrals of A, B·cos 2θ and B·sin 2θ over the right triangle between a point and a side `away` from it, out to
   * `along` from the foot of the perpendicular. With along = away·sinh u the singularity at the point is exact.
   */
  #wedge(away: number, along: number): number[] {
    const end = Math.asinh(along / away);
    const steps = Math.ceil(end);
    let [mean, cosine, sine] = [0, 0, 0];
    for (let step = 0; step < steps; step++) {
      for (let g = 0; g < GAUSS.length; g++) {
        const grown = Math.exp((end * (step + GAUSS[g][0])) / steps);
        const sech = 2 / (grown + 1 / grown);
        const weight = (away * end * GAUSS[g][1]) / steps;
        const spread = weight * this.#spreadWithin.at(away / sech);
        mean += weight * this.#meanWithin.at(away / sech);
        cosine += spread * (2 * sech * sech - 1);
        sine += spread * sech * sech * (grown - 1 / grown);
      }
    }
    return [mean, cosine, sine];
  }

  /** xx, xy and yy at a point, under a unit shear on the signed rectangle from it to (x, y). Neither is zero. */
  underCorner(x: number, y: number): number[] {
    const [first, second] = [this.#wedge(Math.abs(x), Math.abs(y)), this.#wedge(Math.abs(y), Math.abs(x))];
    const [mean, cosine, sign] = [first[0] + second[0], first[1] - second[1], Math.sign(x * y)];
    return [sign * (mean + cosine), first[2] + second[2], sign * (mean - cosine)];
  }
}

const weightTables: Partial<Record<Transform, DistanceTable[]>> = {};

/** The weights of a spectrum's samples in its transform at a distance, over 2πr. */
function weightsOf(kind: Transform, r: number): Float64Array {
  const tables = (weightTables[kind] ??= WAVENUMBERS.map(
    (_, sample) => new DistanceTable((index) => weightsAt(kind, index)[sample]),
  ));
  return Float64Array.from(tables, (table) => table.at(r) / (2 * Math.PI * r));
}

/** For many spectra at one distance: the weights of their samples in A and in B. */
export function weightsAcross(r: number): ShearSpectrum {
  const mean = weightsOf('point', r);
  return { mean, spread: weightsOf('disc', r).map((weight, sample) => 2 * weight - mean[sample]) };
}

/** The same for the mean movement of a ring under a unit force spread round it, to which B adds nothing. */
export const weightsRound = (radius: number): Float64Array =>
  ROUND_SHAFT.reduce<Float64Array>(
    (weights, { length, share }) => addScaled(weights, share, weightsOf('point', length * radius)),
    new Float64Array(WAVENUMBERS.length),
  );
