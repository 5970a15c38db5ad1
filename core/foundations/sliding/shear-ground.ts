// One soil profile under horizontal forces. It remembers what it has worked, since most foundations repeat.
import { factoriseDense } from '../../linalg/dense.ts';
import { addScaled, dotProduct } from '../../linalg/vectors.ts';
import { cached } from '../../model/lookup.ts';
import { noSpectrum, shearSpectra, type ShearSpectrum, type Span } from '../../soil/kernels/shear-response.ts';
import { ShearKernel, weightsAcross, weightsRound } from '../../soil/kernels/shear.ts';
import type { Stratum } from '../../soil/profile.ts';
import type { CapAlone } from './cap.ts';
import { rigidBase, type RigidBase } from './rigid-base.ts';
import { cantilever, type BendingShaft } from './shaft.ts';

interface Spanned {
  key: string;
  spans: Span[];
}

/** How a force is spread in depth: flat at one level, or down a pile under a shear (`action` 0) or a moment (1) on its head. */
export type Bearing = Spanned & { action: number; shaft?: BendingShaft };

export const flatAt = (depth: number): Bearing => ({
  key: String(depth),
  spans: [{ top: depth, bottom: depth }],
  action: 0,
});

export class ShearGround {
  readonly strata: Stratum[];
  readonly caps = new Map<string, CapAlone>();
  readonly #spectra = new Map<string, ShearSpectrum[]>();
  readonly #kernels = new Map<string, ShearKernel>();
  readonly #bases = new Map<string, RigidBase>();
  readonly #matrices = new Map<string, Float64Array[]>();

  constructor(strata: Stratum[]) {
    this.strata = strata;
  }

  #spectraOf(to: Spanned, from: Spanned): ShearSpectrum[] {
    return cached(this.#spectra, `${to.key} ${from.key}`, () => shearSpectra(this.strata, to.spans, from.spans));
  }

  /** How far each span of a pile's axis leaves the line of its head under a unit force on each, ground and bending together. */
  shaftAlone(shaft: BendingShaft): Float64Array {
    return cached(this.#matrices, `alone ${shaft.key}`, () => {
      const [weights, count] = [weightsRound(shaft.radius), shaft.spans.length];
      return [
        Float64Array.from(
          this.#spectraOf(shaft, shaft),
          ({ mean }, entry) => dotProduct(weights, mean) + cantilever(shaft, Math.floor(entry / count), entry % count),
        ),
      ];
    })[0];
  }

  /** A and B between the spans of two piles that far apart. */
  between(to: BendingShaft, from: BendingShaft, r: number): Float64Array[] {
    return cached(this.#matrices, `${to.key} ${from.key} ${r.toPrecision(12)}`, () => {
      const weights = weightsAcross(r);
      return (['mean', 'spread'] as const).map((part) =>
        Float64Array.from(this.#spectraOf(to, from), (spectrum) => dotProduct(weights[part], spectrum[part])),
      );
    });
  }

  /** The force on each span. */
  #forcesOf({ shaft, action }: Bearing): ArrayLike<number> {
    if (!shaft) return [1];
    return cached(this.#matrices, `forces ${shaft.key}`, () => {
      const factor = factoriseDense(this.shaftAlone(shaft), shaft.spans.length);
      const arms = Float64Array.from(shaft.middles);
      const ones = arms.map(() => 1);
      const [moved, turned] = [factor.solve(ones), factor.solve(arms)];
      const [a, b, c] = [dotProduct(ones, moved), dotProduct(ones, turned), dotProduct(arms, turned)];
      return [
        moved.map((force, span) => (c * force - b * turned[span]) / (a * c - b * b)),
        moved.map((force, span) => (a * turned[span] - b * force) / (a * c - b * b)),
      ];
    })[action];
  }

  kernel(to: Bearing, from: Bearing): ShearKernel {
    return cached(this.#kernels, `${to.key} ${to.action} ${from.key} ${from.action}`, () => {
      const [weights, forces, sum] = [this.#forcesOf(to), this.#forcesOf(from), noSpectrum()];
      this.#spectraOf(to, from).forEach(({ mean, spread }, entry) => {
        const share = weights[Math.floor(entry / forces.length)] * forces[entry % forces.length];
        addScaled(sum.mean, share, mean);
        addScaled(sum.spread, share, spread);
      });
      return new ShearKernel(sum);
    });
  }

  rigidBase(depth: number, lx: number, ly: number): RigidBase {
    return cached(this.#bases, `${depth} ${lx} ${ly}`, () =>
      rigidBase(lx, ly, this.kernel(flatAt(depth), flatAt(depth))),
    );
  }
}
