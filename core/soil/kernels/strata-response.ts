// Bonded elastic layers under loads of one wavenumber k (Burmister, 1945). The ground moves by U·J₁(kr) outward and by
// W·J₀(kr) downward. Forces are scaled by 1/k, so that W at the surface of a half-space is (1 − ν)/G for every k.
import type { Stratum } from '../profile.ts';

export type ElasticStratum = Pick<Stratum, 'top' | 'bottom' | 'E' | 'nu'>;

/** The strata, cut wherever a load acts or a movement is wanted. Level i lies on top of slice i. */
export interface Slices {
  /** The depth of each level. The last is the rock, or the top of `beneath`. */
  levels: number[];
  G: number[];
  nu: number[];
  /** The half-space under the last level. Without it, that level is held. */
  beneath?: { G: number; nu: number };
}

/** Depths this close are one level, m. */
const SAME_DEPTH = 1e-7;
/** kPa. A reading of N = 0 may lie above a base, and a layer with no stiffness at all has no solution. */
const LEAST_MODULUS = 1;

/** `depths` may come in any order. */
export function slicesOf(strata: readonly ElasticStratum[], depths: Iterable<number>): Slices {
  const cuts = Float64Array.from(depths).sort();
  const slices: Slices = { levels: [strata[0].top], G: [], nu: [] };
  let next = 0;
  for (const { bottom, E, nu } of strata) {
    const G = Math.max(E, LEAST_MODULUS) / (2 * (1 + nu));
    const endAt = (depth: number): void => {
      if (depth < slices.levels[slices.G.length] + SAME_DEPTH) return;
      slices.levels.push(depth);
      slices.G.push(G);
      slices.nu.push(nu);
    };
    while (next < cuts.length && cuts[next] < bottom) endAt(cuts[next++]);
    if (bottom < Infinity) endAt(bottom);
    else slices.beneath = { G, nu };
  }
  return slices;
}

/** The level at one of the depths that the slices were cut at. A depth in the rock has the last. */
export function levelAt({ levels }: Slices, depth: number): number {
  const level = levels.findIndex((other) => other > depth - SAME_DEPTH);
  return level < 0 ? levels.length - 1 : level;
}

/** Across k·h this large a slice passes on under 1e-15 of its load. */
const THICKEST = 40;

/**
 * The flexibility of all that lies beneath each level is carried up from the bottom, one slice at a time. Only decaying
 * exponentials enter, and nothing is divided by 1 − 2ν or by a thickness, so thin and incompressible layers are safe.
 */
export class StrataResponse {
  readonly #slices: Slices;
  /** For each level, the flexibility of what is beneath: UU, UW and WW. */
  readonly #flexibility: Float64Array;
  /** For each slice, the stresses at its bottom under those at its top, then under a movement of its bottom: 2 × 2 each. */
  readonly #transfer: Float64Array;
  readonly #free: Float64Array;

  constructor(slices: Slices) {
    const count = slices.levels.length;
    this.#slices = slices;
    this.#flexibility = new Float64Array(3 * count);
    this.#transfer = new Float64Array(8 * count);
    this.#free = new Float64Array(2 * count);
    if (slices.beneath) {
      const { G, nu } = slices.beneath;
      this.#flexibility.set([(1 - nu) / G, (nu - 0.5) / G, (1 - nu) / G], 3 * (count - 1));
    }
  }

  /** Every `solve` after this is for that wavenumber. */
  tune(k: number): void {
    const { levels, G: moduli, nu: ratios } = this.#slices;
    const F = this.#flexibility;
    const T = this.#transfer;
    for (let i = moduli.length - 1; i >= 0; i--) {
      const G = moduli[i];
      const b = 1 / (1 - ratios[i]);
      const x = Math.min(THICKEST, k * (levels[i + 1] - levels[i]));
      // The slice's propagator from bottom to top, times e⁻ˣ. Near x = 0, series keep the small terms' digits.
      const decay = Math.exp(-x);
      const x2 = x * x;
      const small = x < 0.05;
      const sh = small ? decay * x * (1 + (x2 / 6) * (1 + (x2 / 20) * (1 + x2 / 42))) : (1 - decay * decay) / 2;
      const ch = (1 + decay * decay) / 2;
      const alpha = (b * x * sh) / 2;
      const beta = (b / 2) * (small ? ((decay * x * x2) / 3) * (1 + (x2 / 10) * (1 + x2 / 28)) : x * ch - sh);
      // prettier-ignore
      const plus = ch + alpha, minus = ch - alpha, shear = sh + beta, bulge = (b - 1) * sh + beta;
      // prettier-ignore
      const k11 = -2 * G * (b * sh + beta), k12 = 2 * G * alpha, k22 = 2 * G * beta;
      // prettier-ignore
      const f11 = F[3 * i + 3], f12 = F[3 * i + 4], f22 = F[3 * i + 5];

      // The stresses at the top under those at the bottom, and the inverse of that.
      const s11 = plus - k11 * f11 - k12 * f12;
      const s12 = -bulge - k11 * f12 - k12 * f22;
      const s21 = shear + k12 * f11 - k22 * f12;
      const s22 = minus + k12 * f12 - k22 * f22;
      const scale = 1 / (s11 * s22 - s12 * s21);
      // prettier-ignore
      const m11 = s22 * scale, m12 = -s12 * scale, m21 = -s21 * scale, m22 = s11 * scale;

      // The movements at the top under the stresses at the bottom, with their sign turned.
      const c = 0.5 / G;
      const u11 = c * (2 * sh + beta) + plus * f11 - shear * f12;
      const u12 = -c * alpha + plus * f12 - shear * f22;
      const u21 = c * alpha + bulge * f11 + minus * f12;
      const u22 = c * ((2 - b) * sh - beta) + bulge * f12 + minus * f22;
      F[3 * i] = u11 * m11 + u12 * m21;
      F[3 * i + 1] = (u11 * m12 + u12 * m22 + u21 * m11 + u22 * m21) / 2;
      F[3 * i + 2] = u21 * m12 + u22 * m22;

      const at = 8 * i;
      T[at] = decay * m11;
      T[at + 1] = decay * m12;
      T[at + 2] = decay * m21;
      T[at + 3] = decay * m22;
      T[at + 4] = m11 * k11 - m12 * k12;
      T[at + 5] = m11 * k12 + m12 * k22;
      T[at + 6] = m21 * k11 - m22 * k12;
      T[at + 7] = m21 * k12 + m22 * k22;
    }
  }

  /** Both hold U and W, in turn, for each level. */
  solve(forces: Float64Array, movements: Float64Array): void {
    const F = this.#flexibility;
    const T = this.#transfer;
    const free = this.#free;
    const last = this.#slices.G.length;
    // How each level would move under the forces on it and beneath it, with the ground above taken away.
    for (let i = last, u = 0, w = 0; i >= 0; i--) {
      const U = (free[2 * i] = u + F[3 * i] * forces[2 * i] + F[3 * i + 1] * forces[2 * i + 1]);
      const W = (free[2 * i + 1] = w + F[3 * i + 1] * forces[2 * i] + F[3 * i + 2] * forces[2 * i + 1]);
      if (!i) break;
      u = T[8 * i - 8] * U + T[8 * i - 6] * W;
      w = T[8 * i - 7] * U + T[8 * i - 5] * W;
    }
    // The stresses just above each level, from the free surface down.
    for (let i = 0, shear = 0, normal = 0; i <= last; i++) {
      movements[2 * i] = free[2 * i] - F[3 * i] * shear - F[3 * i + 1] * normal;
      movements[2 * i + 1] = free[2 * i + 1] - F[3 * i + 1] * shear - F[3 * i + 2] * normal;
      if (i === last) break;
      // prettier-ignore
      const at = 8 * i, t = shear - forces[2 * i], s = normal - forces[2 * i + 1], U = free[2 * i + 2], W = free[2 * i + 3];
      shear = T[at] * t + T[at + 1] * s - T[at + 4] * U - T[at + 5] * W;
      normal = T[at + 2] * t + T[at + 3] * s - T[at + 6] * U - T[at + 7] * W;
    }
  }
}

/**
 * A unit vertical force spread evenly through a slice acts as `vertical` on both its faces, and as `outward` on its top
 * and the opposite on its bottom. By reciprocity the same factors give the slice's mean W from its faces' movements; to
 * that, its own force adds `held`.
 */
export function spreadThrough(slices: Slices, i: number, k: number): [vertical: number, outward: number, held: number] {
  const y = (k * (slices.levels[i + 1] - slices.levels[i])) / 2;
  const kappa = 3 - 4 * slices.nu[i];
  const tanh = Math.tanh(y);
  const flat = y * (1 - tanh * tanh);
  const divisor = 2 * y * (flat + kappa * tanh);
  const vertical = ((kappa + 1) * tanh * tanh) / divisor;
  if (y < 1e-3) {
    const series = y / (3 * (kappa + 1));
    return [vertical, -series, (series * (kappa - 1)) / (2 * slices.G[i])];
  }
  return [vertical, (flat - tanh) / divisor, (1 - 2 * vertical) / (2 * y * slices.G[i])];
}
