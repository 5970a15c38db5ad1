// One elastic pile bonded to the continuum (Poulos and Davis, 1968), by boundary elements down its shaft and one at its base.
import { factoriseLu } from '../../linalg/lu.ts';
import { dotProduct } from '../../linalg/vectors.ts';
import { mergeStrata } from '../../soil/kernels/layered.ts';
import { lineTerms, ringTerms, settlementsDown } from '../../soil/kernels/line-load.ts';
import { rectangleTerms, type Terms } from '../../soil/kernels/mindlin.ts';
import type { Stratum } from '../../soil/profile.ts';
import { probesOf, remember, spanTerms, type Vertical } from '../continuum/sources.ts';
import { axialRigidity, type PlacedPile } from './placed.ts';

/** No element is longer than this share of the shaft. Four times as many change the stiffness by 2 % at most. */
const ELEMENTS = 12;

/**
 * The other foundations move the soil smoothly down a pile, so a few powers of depth describe that movement. The pile's
 * unknowns are the same moments of its load, of which the first is the load on its head.
 */
export interface Shaft extends Vertical {
  /** The head's movement less the soil's from other causes, at each element, under a unit force on each. */
  flexibility: Float64Array[];
  /** Each power of depth, at each element. */
  powers: number[][];
  /** The same flexibility in those powers, by rows. */
  reduced: Float64Array[];
  /** Of its head, with no neighbours. */
  stiffness: number;
}

/** Elements end where the strata do, but for slivers. */
function edgesOf(top: number, tip: number, strata: Stratum[]): number[] {
  const longest = (tip - top) / ELEMENTS;
  const edges = [top];
  for (const end of [...strata.map(({ bottom }) => bottom).filter((depth) => depth < tip - longest / 4), tip]) {
    const start = edges[edges.length - 1];
    if (end < tip && end < start + longest / 4) continue;
    const count = Math.ceil((end - start) / longest - 1e-6);
    for (let part = 1; part <= count; part++) edges.push(part === count ? end : start + ((end - start) * part) / count);
  }
  return edges;
}

/** A square of the base's area, at the point that settles as a rigid base would: 0.37 of the side from the centre. */
function baseTerms(radius: number, z: number, depth: number): Terms {
  const side = radius * Math.sqrt(Math.PI);
  const [near, far] = [0.13 * side, 0.87 * side];
  const [a, b, c] = [
    [near, near],
    [near, far],
    [far, far],
  ].map(([x, y]) => rectangleTerms(x, y, z, depth));
  return a.map((term, k) => (term + 2 * b[k] + c[k]) / side ** 2) as Terms;
}

function flexibilityOf(pile: PlacedPile, edges: number[], strata: Stratum[]): Float64Array[] {
  const [radius, probes] = [pile.diameter / 2, probesOf(edges)];
  const rows = settlementsDown(strata, probes, (z) => [
    // At the base and beneath it the points lie on the axis.
    ...spanTerms(edges, (c) => (z < pile.tip ? ringTerms : lineTerms)(radius, z, c)),
    baseTerms(radius, z, pile.tip),
  ]);
  // The shaft shortens from its head to the higher of the two elements.
  return rows.map((row, i) =>
    row.map((soil, j) => {
      const within = i === j ? (probes[i] - edges[i]) / 4 : 0;
      return soil + (Math.min(probes[i], probes[j]) - pile.head - within) / axialRigidity(pile);
    }),
  );
}

const transposed = (rows: ArrayLike<number>[]): Float64Array[] =>
  Array.from(rows[0], (_, j) => Float64Array.from(rows, (row) => row[j]));

function solveShaft(pile: PlacedPile, strata: Stratum[], modes: number): Shaft {
  const top = Math.max(0, pile.head);
  const edges = edgesOf(top, pile.tip, strata);
  const flexibility = flexibilityOf(pile, edges, strata);
  const along = probesOf(edges).map((z) => (2 * (z - top)) / (pile.tip - top) - 1);
  const powers = Array.from({ length: modes }, (_, power) => along.map((at) => at ** power));
  // Steinbrenner's sum is far from reciprocal down a pile, so loads and weights come from the matrix and its transpose.
  const forces = powers.map(factoriseLu(flexibility.map((row) => row.slice())));
  const adjoints = powers.map(factoriseLu(transposed(flexibility)));
  const moments = powers.map((power) => Float64Array.from(forces, (force) => dotProduct(power, force)));
  const stiffness = moments[0][0];
  const solve = factoriseLu(moments);
  const columns = powers.map((_, mode) => solve(powers.map((__, other) => Number(other === mode))));
  const reduced = transposed(columns);
  const blend = (vectors: Float64Array[]) => (shares: Float64Array) =>
    transposed(vectors).map((at) => dotProduct(at, shares));
  return {
    strata,
    edges,
    flexibility,
    powers,
    reduced,
    stiffness,
    loads: columns.map(blend(forces)),
    weights: reduced.map(blend(adjoints)),
  };
}

/** Solves each different pile once. A raked pile is taken as a vertical one that reaches as deep. */
export function shaftSolver(modes: number): (pile: PlacedPile, strata: Stratum[]) => Shaft {
  const solved = new Map<string, Shaft>();
  return (pile, given) => {
    const strata = mergeStrata(given.filter(({ bottom }) => bottom > pile.head + 1e-9));
    const key = [pile.head, pile.tip, pile.diameter, pile.E, ...strata.flatMap(Object.values)].join();
    return remember(solved, key, () => solveShaft(pile, strata, modes));
  };
}
