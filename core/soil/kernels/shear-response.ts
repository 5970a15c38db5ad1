// Bonded elastic layers under horizontal loads, one wavenumber at a time. The part of a load along the wave strains the
// ground in its vertical plane, as a vertical load does; the part across the wave is pure shear (the SH problem).
import { WAVENUMBERS } from './hankel.ts';
import { levelAt, slicesOf, StrataResponse, type ElasticStratum, type Slices } from './strata-response.ts';

/** The depths between which a force is spread evenly, or a movement is averaged. They are equal for a flat base. */
export interface Span {
  top: number;
  bottom: number;
}

/** Pure shear through the slices, with forces scaled by 1/k: the surface of a half-space moves by 1/G. */
class ShearResponse {
  readonly #slices: Slices;
  /** For each level, the flexibility of what is beneath. */
  readonly #flexibility: Float64Array;
  /** For each slice, the force at its bottom under one at its top, and under a movement of its bottom. */
  readonly #passed: Float64Array;
  readonly #dragged: Float64Array;

  constructor(slices: Slices) {
    this.#slices = slices;
    [this.#flexibility, this.#passed, this.#dragged] = [0, 1, 2].map(() => new Float64Array(slices.levels.length));
    if (slices.beneath) this.#flexibility[slices.G.length] = 1 / slices.beneath.G;
  }

  tune(k: number): void {
    const { levels, G } = this.#slices;
    const F = this.#flexibility;
    for (let i = G.length - 1; i >= 0; i--) {
      const x = k * (levels[i + 1] - levels[i]);
      const tanh = Math.tanh(x);
      const scale = 1 / (1 + G[i] * tanh * F[i + 1]);
      F[i] = (F[i + 1] + tanh / G[i]) * scale;
      this.#passed[i] = scale / Math.cosh(x);
      this.#dragged[i] = G[i] * tanh * scale;
    }
  }

  solve(forces: Float64Array, movements: Float64Array): void {
    const [F, passed, last] = [this.#flexibility, this.#passed, this.#slices.G.length];
    // First with the ground above each level taken away, and then with what that ground passes down.
    for (let i = last; i >= 0; i--) movements[i] = F[i] * forces[i] + (i < last ? passed[i] * movements[i + 1] : 0);
    for (let i = 0, force = 0; i < last; i++) {
      force = passed[i] * (force + forces[i]) - this.#dragged[i] * movements[i + 1];
      movements[i + 1] += F[i + 1] * force;
    }
  }
}

/**
 * A unit horizontal force spread evenly through a slice acts as `along` or `across` on both its faces, and the first also
 * as `down` on its top and the opposite on its bottom. By reciprocity the same factors give the slice's mean movement from
 * its faces'; to that, its own force adds `heldAlong` or `heldAcross`.
 */
type Spreading = Record<'along' | 'down' | 'across' | 'heldAlong' | 'heldAcross', number>;

function spreadingOf({ levels, G, nu }: Slices, i: number, k: number): Spreading {
  const y = (k * (levels[i + 1] - levels[i])) / 2;
  const [tanh, cube, bulk] = [Math.tanh(y), y * y * y, 2 - 4 * nu[i]];
  const lag = y < 0.01 ? cube * (1 / 3 - (2 * y * y) / 15) : y - tanh;
  const bow = y * tanh * tanh - lag;
  const divisor = 2 * y * (bulk * tanh + bow);
  return {
    along: (bulk * tanh * tanh) / divisor,
    down: bow / divisor,
    across: tanh / (2 * y),
    heldAlong: (bulk * (bulk * tanh * lag + y * bow)) / ((bulk + 2) * G[i] * y * divisor),
    heldAcross: lag / (2 * y * y * G[i]),
  };
}

/** Half the sum, and half the difference, of the responses across and along the wave, at each of the `WAVENUMBERS`. */
export interface ShearSpectrum {
  mean: Float64Array;
  spread: Float64Array;
}

export const noSpectrum = (): ShearSpectrum => ({
  mean: new Float64Array(WAVENUMBERS.length),
  spread: new Float64Array(WAVENUMBERS.length),
});

/** The mean movement of each span of `to` (rows) under a unit force on each of `from`. What lies in the rock does not move. */
export function shearSpectra(strata: readonly ElasticStratum[], to: Span[], from: Span[]): ShearSpectrum[] {
  const slices = slicesOf(
    strata,
    [...to, ...from].flatMap(({ top, bottom }) => [top, bottom]),
  );
  const { levels } = slices;
  const [receivers, sources] = [to, from].map((spans) =>
    spans.map(({ top, bottom }) => ({
      first: levelAt(slices, top),
      last: levelAt(slices, bottom),
      length: bottom - top,
    })),
  );
  const deepest = Math.max(0, ...[...receivers, ...sources].map(({ last, length }) => (length ? last : 0)));
  const [inPlane, across] = [new StrataResponse(slices), new ShearResponse(slices)];
  const [forces, moved] = [0, 1].map(() => new Float64Array(2 * levels.length));
  const [shears, sheared] = [0, 1].map(() => new Float64Array(levels.length));
  const spectra = to.flatMap(() => from.map(noSpectrum));

  WAVENUMBERS.forEach((k, sample) => {
    inPlane.tune(k);
    across.tune(k);
    const spreadings: Spreading[] = [];
    for (let i = 0; i < deepest; i++) spreadings.push(spreadingOf(slices, i, k));
    sources.forEach((source, column) => {
      forces.fill(0);
      shears.fill(0);
      if (!source.length) forces[2 * source.first] = shears[source.first] = 1;
      for (let i = source.first; i < source.last; i++) {
        const share = (levels[i + 1] - levels[i]) / source.length;
        const spreading = spreadings[i];
        for (let face = 0; face < 2; face++) {
          forces[2 * (i + face)] += share * spreading.along;
          forces[2 * (i + face) + 1] += (face ? -share : share) * spreading.down;
          shears[i + face] += share * spreading.across;
        }
      }
      inPlane.solve(forces, moved);
      across.solve(shears, sheared);
      receivers.forEach(({ first, last, length }, row) => {
        let U = length ? 0 : moved[2 * first];
        let V = length ? 0 : sheared[first];
        for (let i = first; i < last; i++) {
          const { along, down, across: sideways, heldAlong, heldAcross } = spreadings[i];
          const thickness = levels[i + 1] - levels[i];
          const own = i >= source.first && i < source.last ? thickness / source.length : 0;
          const faces = along * (moved[2 * i] + moved[2 * i + 2]) + down * (moved[2 * i + 1] - moved[2 * i + 3]);
          U += (thickness / length) * (faces + own * heldAlong);
          V += (thickness / length) * (sideways * (sheared[i] + sheared[i + 1]) + own * heldAcross);
        }
        const { mean, spread } = spectra[row * from.length + column];
        mean[sample] = (V + U) / 2;
        spread[sample] = (V - U) / 2;
      });
    });
  });
  return spectra;
}
