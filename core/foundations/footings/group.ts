// Footings on the continuum. Each is solved alone; by Betti's theorem a neighbour then moves by the work of its own
// pressure patterns on the settlement that the first one causes.
import { mergeStrata, pointInfluence } from '../../soil/kernels/layered.ts';
import type { Stratum } from '../../soil/profile.ts';
import { cellInfluences, CELLS, isolatedFooting, type IsolatedFooting, type Side } from './rigid.ts';
import {
  flatOn,
  gapBetween,
  remember,
  type LoadSource,
  type PointPatterns,
  type Vertical,
} from '../continuum/sources.ts';

export interface PlacedFooting {
  x: number;
  y: number;
  lx: number;
  ly: number;
  /** The strata beneath it; the first starts at its base. */
  strata: Stratum[];
}

interface Solved extends PlacedFooting {
  /** Equal for footings on the same strata at the same depth. */
  ground: number;
  shape: number;
  alone: IsolatedFooting;
}

/** How many Chebyshev points interpolate along a side, to about e⁻⁷, a settlement whose source is `gap` away. */
function pointsNeeded(length: number, gap: number): number {
  return Math.max(3, Math.ceil(7 / Math.acosh(1 + (2 * gap) / length)));
}

/** Chebyshev points, and the share of each cell's force that Lagrange's polynomials give to each. */
function shares({ length, points }: Side, count: number): { at: number[]; weights: number[][] } {
  const at = Array.from({ length: count }, (_, place) => (-length / 2) * Math.cos((Math.PI * (place + 0.5)) / count));
  const lagrange = (own: number, x: number): number =>
    at.reduce((product, other) => (other === own ? product : (product * (x - other)) / (own - other)), 1);
  return { at, weights: at.map((own) => points.map((x) => lagrange(own, x))) };
}

function gathered({ sides, patterns }: IsolatedFooting, countX: number, countY: number): PointPatterns {
  const [alongX, alongY] = [shares(sides[0], countX), shares(sides[1], countY)];
  const gather = (pattern: Float64Array): Float64Array => {
    const forces = new Float64Array(countX * countY);
    for (let point = 0; point < forces.length; point++) {
      const [weightsX, weightsY] = [alongX.weights[Math.floor(point / countY)], alongY.weights[point % countY]];
      for (let i = 0; i < CELLS; i++) {
        for (let j = 0; j < CELLS; j++) forces[point] += weightsX[i] * weightsY[j] * pattern[i * CELLS + j];
      }
    }
    return forces;
  };
  return { xs: alongX.at, ys: alongY.at, patterns: patterns.map(gather) };
}

/** The 3 × 3 block, from the settlement at a receiving point under each of the source's forces. */
function work(
  receiver: PointPatterns,
  source: Float64Array[],
  influences: (x: number, y: number) => Float64Array,
): number[] {
  const block = new Array<number>(9).fill(0);
  let point = 0;
  for (const x of receiver.xs) {
    for (const y of receiver.ys) {
      const row = influences(x, y);
      for (let cause = 0; cause < 3; cause++) {
        let settlement = 0;
        for (let force = 0; force < row.length; force++) settlement += row[force] * source[cause][force];
        for (let mode = 0; mode < 3; mode++) block[3 * mode + cause] += receiver.patterns[mode][point] * settlement;
      }
      point++;
    }
  }
  return block;
}

/** On a regular grid most pairs repeat. */
const pairKey = (receiver: Solved, source: Solved): string =>
  `${receiver.shape} ${source.shape} ${Math.round(1e9 * (receiver.x - source.x))} ${Math.round(1e9 * (receiver.y - source.y))}`;

/** The symmetric flexibility of the group in uz, rx and ry of each footing, each one's stiffness when alone, and its load on anything else. */
export function groupFlexibility(footings: PlacedFooting[]): {
  flexibility: Float64Array;
  isolated: Float64Array;
  sources: LoadSource[];
  /** The 3 × 3 block by which one stratum under a footing moves it, under the forces of another footing or its own. */
  through(receiver: number, source: number, stratum: Stratum): number[];
} {
  const grounds = new Map<string, number>();
  const shapes = new Map<string, { shape: number; alone: IsolatedFooting }>();
  const gatherings = new Map<string, PointPatterns>();
  const kernels = new Map<string, (r: number) => number>();
  const blocks = new Map<string, number[]>();

  const solved = footings.map((footing): Solved => {
    const { lx, ly } = footing;
    const strata = mergeStrata(footing.strata);
    const ground = remember(grounds, strata.map(Object.values).join(' '), () => grounds.size);
    const solve = (): { shape: number; alone: IsolatedFooting } => ({
      shape: shapes.size,
      alone: isolatedFooting(lx, ly, strata),
    });
    return { ...footing, strata, ground, ...remember(shapes, `${ground} ${lx} ${ly}`, solve) };
  });

  function spread({ shape, alone, lx, ly }: Solved, gap: number): PointPatterns & { tooNear: boolean } {
    const [countX, countY] = [pointsNeeded(lx, gap), pointsNeeded(ly, gap)];
    const counts = [Math.min(countX, CELLS), Math.min(countY, CELLS)] as const;
    const points = remember(gatherings, `${shape} ${counts}`, () => gathered(alone, ...counts));
    return { ...points, tooNear: Math.max(countX, countY) > CELLS };
  }

  function movement(receiver: Solved, source: Solved, only?: Stratum): number[] {
    const [dx, dy] = [receiver.x - source.x, receiver.y - source.y];
    const depth = source.strata[0].top;
    const gap = Math.hypot(gapBetween(receiver, source), only ? Math.max(0, only.top - depth) : 0);
    const strata = only ? [only] : receiver.strata;
    const [to, from] = [receiver, source].map((footing) => spread(footing, gap));
    if (from.tooNear) {
      const { sides, patterns } = source.alone;
      return work(to, patterns, (x, y) => cellInfluences(sides, depth, x + dx, y + dy, strata));
    }
    const kernel = remember(kernels, `${receiver.ground} ${depth} ${only?.top} ${only?.bottom}`, () =>
      pointInfluence(strata, depth),
    );
    const row = new Float64Array(from.patterns[0].length);
    return work(to, from.patterns, (x, y) => {
      let force = 0;
      for (const a of from.xs)
        for (const b of from.ys) row[force++] = kernel(Math.sqrt((x + dx - a) ** 2 + (y + dy - b) ** 2 + 1e-12));
      return row;
    });
  }

  const size = 3 * solved.length;
  const flexibility = new Float64Array(size * size);
  const isolated = Float64Array.from(solved.flatMap(({ alone }) => alone.stiffness));
  isolated.forEach((stiffness, place) => (flexibility[place * size + place] = 1 / stiffness));
  solved.forEach((receiver, i) => {
    solved.forEach((source, j) => {
      if (i === j) return;
      const key = pairKey(receiver, source);
      // Steinbrenner's sum is not reciprocal between different depths or strata, so each pair takes the mean of its two ways.
      remember(blocks, key, () => movement(receiver, source)).forEach((value, entry) => {
        const [row, column] = [3 * i + Math.floor(entry / 3), 3 * j + (entry % 3)];
        flexibility[row * size + column] += value / 2;
        flexibility[column * size + row] += value / 2;
      });
    });
  });
  const verticals = new Map<number, Vertical>();
  const sources = solved.map((footing): LoadSource => {
    const { x, y, lx, ly, ground, strata } = footing;
    return {
      x,
      y,
      lx,
      ly,
      vertical: remember(verticals, ground, () => flatOn(strata)),
      spread: (gap) => spread(footing, gap),
    };
  });
  const through = (i: number, j: number, stratum: Stratum): number[] =>
    remember(blocks, `${pairKey(solved[i], solved[j])} ${stratum.top} ${stratum.bottom}`, () =>
      movement(solved[i], solved[j], stratum),
    );
  return { flexibility, isolated, sources, through };
}
