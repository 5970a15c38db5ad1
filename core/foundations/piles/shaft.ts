// One elastic pile bonded to the continuum (Poulos and Davis, 1968), by boundary elements down its shaft and one at its base.
import { factoriseLu } from '../../linalg/lu.ts';
import { dotProduct } from '../../linalg/vectors.ts';
import { cached } from '../../model/lookup.ts';
import { middlesOf, type SoilKernel, type Vertical } from '../../soil/kernels/kernel.ts';
import { mergeStrata } from '../../soil/kernels/merged-strata.ts';
import type { ElasticStratum } from '../../soil/kernels/strata-response.ts';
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
function edgesOf(top: number, tip: number, strata: ElasticStratum[]): number[] {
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

/** Strata that differ by this ratio never share an element, unless one of them is thinner than `THINNEST`, in metres. */
const [CONTRAST, THINNEST] = [1.5, 0.005];

/**
 * Where the friction changes fast, the elements are finer: they end at every strong contrast, shrink towards the tip,
 * and in stiff ground are no longer than half the length over which the pile sheds its load.
 */
function refined(edges: number[], pile: PlacedPile, strata: ElasticStratum[]): number[] {
  const [top, tip] = [edges[0], pile.tip];
  const contrasts = strata
    .filter(({ E }, i) => strata[i + 1] && Math.abs(Math.log(E / strata[i + 1].E)) > Math.log(CONTRAST))
    .map(({ bottom }) => bottom);
  const cuts = [...edges];
  const add = (depth: number, room: number): void => {
    if (depth > top && depth < tip && cuts.every((cut) => Math.abs(cut - depth) > room)) cuts.push(depth);
  };
  for (const depth of contrasts) add(depth, THINNEST);
  add(tip - pile.diameter / 2, pile.diameter / 4);
  cuts.sort((a, b) => a - b);
  for (const [start, end] of cuts.slice(1).map((cut, i) => [cuts[i], cut])) {
    const E = strata.find(({ bottom }) => bottom > (start + end) / 2)?.E ?? 0;
    const shedding = Math.sqrt((2 * axialRigidity(pile)) / E);
    const count = Math.min(4, Math.ceil((2 * (end - start)) / shedding));
    for (let part = 1; part < count; part++) cuts.push(start + ((end - start) * part) / count);
  }
  return cuts.sort((a, b) => a - b);
}

function flexibilityOf(
  pile: PlacedPile,
  edges: number[],
  strata: ElasticStratum[],
  kernel: SoilKernel,
): Float64Array[] {
  const middles = middlesOf(edges);
  // The shaft shortens from its head to the higher of the two elements. Under its own friction an element shortens by
  // a little less than that: by a sixth of its length in the mean, and by an eighth at its middle.
  const part = kernel.reciprocal ? 1 / 3 : 1 / 4;
  return kernel.shaft(strata, edges, pile.diameter / 2).map((row, i) =>
    row.map((soil, j) => {
      const within = i === j ? part * (middles[i] - edges[i]) : 0;
      return soil + (Math.min(middles[i], middles[j]) - pile.head - within) / axialRigidity(pile);
    }),
  );
}

const transposed = (rows: ArrayLike<number>[]): Float64Array[] =>
  Array.from(rows[0], (_, j) => Float64Array.from(rows, (row) => row[j]));

function solveShaft(pile: PlacedPile, strata: ElasticStratum[], modes: number, kernel: SoilKernel): Shaft {
  const top = Math.max(0, pile.head);
  const even = edgesOf(top, pile.tip, strata);
  const edges = kernel.reciprocal ? refined(even, pile, strata) : even;
  const flexibility = flexibilityOf(pile, edges, strata, kernel);
  const along = middlesOf(edges).map((z) => (2 * (z - top)) / (pile.tip - top) - 1);
  const powers = Array.from({ length: modes }, (_, power) => along.map((at) => at ** power));
  // Steinbrenner's sum is far from reciprocal down a pile, so loads and weights come from the matrix and its transpose.
  const forces = powers.map(factoriseLu(flexibility.map((row) => row.slice())));
  const adjoints = kernel.reciprocal ? forces : powers.map(factoriseLu(transposed(flexibility)));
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
export function shaftSolver(kernel: SoilKernel, modes: number): (pile: PlacedPile, strata: ElasticStratum[]) => Shaft {
  const solved = new Map<string, Shaft>();
  return (pile, given) => {
    const strata = mergeStrata(given);
    const key = [pile.head, pile.tip, pile.diameter, pile.E, ...strata.flatMap(Object.values)].join();
    return cached(solved, key, () => solveShaft(pile, strata, modes, kernel));
  };
}
