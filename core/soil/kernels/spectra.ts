// How the loads on one vertical move another, wavenumber by wavenumber, in bonded layers.
import { cached } from '../../model/lookup.ts';
import { isFlat, sameStrata, type Vertical } from './kernel.ts';
import { mergeStrata } from './merged-strata.ts';
import { levelAt, slicesOf, spreadThrough, StrataResponse, type ElasticStratum } from './strata-response.ts';

/** One value for each wavenumber. */
export type Spectrum = number[];

/** The strata from a depth down. Where the rock lies above that depth, one of no thickness is left. */
function groundFrom(strata: readonly ElasticStratum[], surface: number): ElasticStratum[] {
  const [first, ...rest] = mergeStrata(strata).filter(({ bottom }) => bottom > surface);
  return [{ ...(first ?? { bottom: surface, E: 1, nu: 0 }), top: surface }, ...rest];
}

interface Response {
  /** For each of its own spans and its point, the mean movement under each load. */
  along: Spectrum[][];
  /** For each of the depths, the movement under each load. */
  at: Spectrum[][];
}

/** Of the ground under `surface` to the loads of a vertical. */
export function responseTo(
  { strata, edges, loads }: Omit<Vertical, 'weights'>,
  depths: number[],
  surface: number,
  wavenumbers: readonly number[],
): Response {
  const slices = slicesOf(groundFrom(strata, surface), [...edges, ...depths]);
  const [ends, wanted] = [edges, depths].map((list) => list.map((depth) => levelAt(slices, depth)));
  const [top, tip] = [ends[0], ends[ends.length - 1]];
  // Each slice of the shaft, with its span and its share of that span's length.
  const parts = ends.slice(1).flatMap((end, span) =>
    Array.from({ length: end - ends[span] }, (_, i) => {
      const slice = ends[span] + i;
      return { span, share: (slices.levels[slice + 1] - slices.levels[slice]) / (edges[span + 1] - edges[span]) };
    }),
  );
  const blank = (): Spectrum[] => loads.map(() => wavenumbers.map(() => 0));
  const [along, at] = [edges.map(blank), depths.map(blank)];
  const response = new StrataResponse(slices);
  const [forces, moved] = [new Float64Array(2 * slices.levels.length), new Float64Array(2 * slices.levels.length)];
  const spreads = new Float64Array(3 * parts.length);
  const point = edges.length - 1;

  for (let n = 0; n < wavenumbers.length; n++) {
    response.tune(wavenumbers[n]);
    for (let i = 0; i < parts.length; i++) spreads.set(spreadThrough(slices, top + i, wavenumbers[n]), 3 * i);
    for (let mode = 0; mode < loads.length; mode++) {
      const load = loads[mode];
      forces.fill(0, 2 * top, 2 * tip + 2);
      forces[2 * tip + 1] = load[point];
      for (let i = 0, u = 2 * top; i < parts.length; i++, u += 2) {
        const force = load[parts[i].span] * parts[i].share;
        forces[u] += force * spreads[3 * i + 1];
        forces[u + 1] += force * spreads[3 * i];
        forces[u + 2] -= force * spreads[3 * i + 1];
        forces[u + 3] += force * spreads[3 * i];
      }
      response.solve(forces, moved);
      for (let i = 0, u = 2 * top; i < parts.length; i++, u += 2) {
        const { span, share } = parts[i];
        const faces = spreads[3 * i] * (moved[u + 1] + moved[u + 3]) + spreads[3 * i + 1] * (moved[u] - moved[u + 2]);
        along[span][mode][n] += share * (faces + spreads[3 * i + 2] * share * load[span]);
      }
      along[point][mode][n] = moved[2 * tip + 1];
      for (let i = 0; i < wanted.length; i++) at[i][mode][n] = moved[2 * wanted[i] + 1];
    }
  }
  return { along, at };
}

/** The depths at which a vertical reads another's movement, with each of its modes' weight on each. */
interface Readings {
  depths: number[];
  weights: ArrayLike<number>[];
}

/** Down a pile the movement is taken as straight between 20 to 40 depths, which all piles of about its length share. */
function readingsOf({ edges, weights }: Vertical): Readings {
  const [top, tip] = [edges[0], edges[edges.length - 1]];
  if (top === tip) return { depths: edges, weights };
  const step = 2 ** Math.ceil(Math.log2((tip - top) / 40));
  const depths = [top];
  for (let depth = step * Math.floor(top / step + 1.01); depth < tip - step / 100; depth += step) depths.push(depth);
  depths.push(tip);
  const spread = (weight: ArrayLike<number>): number[] => {
    const shares = depths.map((depth) => (depth === tip ? weight[edges.length - 1] : 0));
    for (let span = 0; span < edges.length - 1; span++) {
      for (let i = 0; i < depths.length - 1; i++) {
        const [from, to] = [Math.max(edges[span], depths[i]), Math.min(edges[span + 1], depths[i + 1])];
        if (to <= from) continue;
        const share = (weight[span] * (to - from)) / (edges[span + 1] - edges[span]);
        const lower = ((from + to) / 2 - depths[i]) / (depths[i + 1] - depths[i]);
        shares[i] += share * (1 - lower);
        shares[i + 1] += share * lower;
      }
    }
    return shares;
  };
  return { depths, weights: weights.map(spread) };
}

/** For each row of weights, the weighted sum over the places of each load's spectrum. */
function weighed(weights: ArrayLike<number>[], places: Spectrum[][]): Spectrum[] {
  return weights.flatMap((weight) =>
    places[0].map((first, load) => {
      const sum = first.map((value) => weight[0] * value);
      for (let place = 1; place < places.length; place++) {
        const [factor, spectrum] = [weight[place], places[place][load]];
        for (let n = 0; n < sum.length; n++) sum[n] += factor * spectrum[n];
      }
      return sum;
    }),
  );
}

/** As `meanOfStiffnesses` for one mode. A raft on blended logs asks for it millions of times. */
function meanOfOne(one: Spectrum, other: Spectrum): Spectrum {
  const mean = one.slice();
  for (let n = 0; n < mean.length; n++) {
    const size = Math.abs(one[n]);
    if (size) mean[n] += ((other[n] - one[n]) * size) / (size + Math.abs(other[n]));
  }
  return mean;
}

/**
 * The mean of a pair's influence on the two profiles, each weighted by the other's size. For two bases at one level
 * that is the mean of the two stiffnesses, as across the boundary between two grounds, and it keeps the flexibility
 * of any number of them positive definite.
 */
function meanOfStiffnesses(one: Spectrum[], other: Spectrum[]): Spectrum[] {
  if (one.length === 1) return [meanOfOne(one[0], other[0])];
  const mean = one.map((spectrum) => spectrum.slice());
  for (let n = 0; n < one[0].length; n++) {
    // prettier-ignore
    let a = 0, b = 0;
    for (let entry = 0; entry < one.length; entry++) {
      a += Math.abs(one[entry][n]);
      b += Math.abs(other[entry][n]);
    }
    const share = a && a / (a + b);
    for (let entry = 0; entry < one.length; entry++) mean[entry][n] += share * (other[entry][n] - one[entry][n]);
  }
  return mean;
}

export class Spectra {
  readonly #wavenumbers: readonly number[];
  readonly #surface: number;
  readonly #readings = new Map<Vertical, Readings>();
  readonly #depths = new Set<number>();
  /** For each vertical, the movement that its loads cause on its own profile, by depth. */
  readonly #fields = new Map<Vertical, Map<number, Spectrum[]>>();

  /** The ground above the depth `surface` is left out, and what lies above it is taken to lie on it. */
  constructor(wavenumbers: readonly number[], surface: number) {
    this.#wavenumbers = wavenumbers;
    this.#surface = surface;
  }

  expect(vertical: Vertical): Readings {
    return cached(this.#readings, vertical, () => {
      const readings = readingsOf(vertical);
      for (const depth of readings.depths) this.#depths.add(depth);
      return readings;
    });
  }

  /** On the profile of `from`. */
  #oneWay(to: Vertical, from: Vertical): Spectrum[] {
    const known = isFlat(to) && this.#fields.get(from)?.get(to.edges[0]);
    if (known) return known;
    const { depths, weights } = this.expect(to);
    const field = cached(this.#fields, from, () => new Map<number, Spectrum[]>());
    if (!depths.every((depth) => field.has(depth))) {
      const missing = [...this.#depths].filter((depth) => !field.has(depth));
      const { at } = responseTo(from, missing, this.#surface, this.#wavenumbers);
      missing.forEach((depth, place) => field.set(depth, at[place]));
    }
    const places = depths.map((depth) => field.get(depth) ?? []);
    return isFlat(to) ? places[0] : weighed(weights, places);
  }

  /** On the profile of `to`, by reciprocity. */
  #otherWay(to: Vertical, from: Vertical): Spectrum[] {
    const reverse = this.#oneWay(from, to);
    const [rows, columns] = [to.loads.length, from.loads.length];
    if (rows === 1 || columns === 1) return reverse;
    return reverse.map((_, entry) => reverse[(entry % columns) * rows + Math.floor(entry / columns)]);
  }

  /** The movement in each mode of `to` (rows) under each mode of `from`. */
  between(to: Vertical, from: Vertical): Spectrum[] {
    if (sameStrata(to.strata, from.strata)) {
      if (isFlat(to)) return this.#oneWay(to, from);
      if (isFlat(from)) return this.#otherWay(to, from);
      if (to === from) return weighed(to.weights, responseTo(from, [], this.#surface, this.#wavenumbers).along);
    }
    return meanOfStiffnesses(this.#oneWay(to, from), this.#otherWay(to, from));
  }
}
