// Rafts on the continuum. The pressure is even over each node's cell, and the node settles by the cell's mean.
import type { Point } from '../../geometry/plane.ts';
import type { Piece, RaftCell } from './cells.ts';
import { layeredSettlement } from '../../soil/kernels/layered.ts';
import { pointTerms } from '../../soil/kernels/mindlin.ts';
import type { Stratum } from '../../soil/profile.ts';
import { remember } from '../continuum/sources.ts';

export interface GroundedCell extends Pick<RaftCell, 'x' | 'y' | 'area' | 'pieces'> {
  /** Beneath it; the first starts at its base. Cells on the same ground share one array. */
  strata: Stratum[];
}

/** The tables start this near a load, m, and are spaced so in ln r. */
const [NEAREST, SPACING] = [1e-3, 0.04];

/** The settlement G(r) from a unit point load. Both tables hold values that stay finite at the load. */
class Kernel {
  /** r·G. */
  readonly #point: Float64Array;
  /** (1/r)·∫ G·s ds, from the load to r. */
  readonly #disc: Float64Array;

  constructor(strata: Stratum[], loadDepth: number, furthest: number) {
    const count = Math.ceil(Math.log(furthest / NEAREST) / SPACING) + 2;
    [this.#point, this.#disc] = [new Float64Array(count), new Float64Array(count)];
    for (let i = 0, last = 0, integral = 0; i < count; i++) {
      const r = NEAREST * Math.exp(i * SPACING);
      this.#point[i] = r * layeredSettlement(strata, (depth) => pointTerms(r, depth, loadDepth));
      integral += ((this.#point[i] + this.#point[Math.max(0, i - 1)]) * (r - last)) / 2;
      [this.#disc[i], last] = [integral / r, r];
    }
  }

  static #read(table: Float64Array, r: number): number {
    const position = r > NEAREST ? Math.log(r / NEAREST) / SPACING : 0;
    const index = Math.floor(position);
    return table[index] + (position - index) * (table[index + 1] - table[index]);
  }

  at(dx: number, dy: number): number {
    const r = Math.sqrt(dx * dx + dy * dy);
    return Kernel.#read(this.#point, r) / r;
  }

  /**
   * Under a unit pressure on the signed triangle between a point and a side `away` from it, out to `along` from the foot
   * of the perpendicular. With along = away·sinh u the integrand is constant on a half-space, so the singularity is exact.
   */
  wedge(away: number, along: number): number {
    const size = Math.abs(away);
    const end = Math.asinh(along / size);
    const at = (share: number): number => Kernel.#read(this.#disc, size * Math.cosh(share * end));
    return (away * end * (5 * (at(0.1127016653792583) + at(0.8872983346207417)) + 8 * at(0.5))) / 18;
  }
}

interface Prepared extends GroundedCell {
  radius: number;
  /** x, y and share of the area, for each Gauss point. */
  points: number[];
  /** Of its boundary: x and y of the start, of the unit tangent, and the length. */
  sides: number[];
}

const GAUSS = [0.5 - Math.sqrt(1 / 12), 0.5 + Math.sqrt(1 / 12)];

function gaussPoints({ corners: [a, b, c, d] }: Piece, total: number): number[] {
  return GAUSS.flatMap((s) =>
    GAUSS.flatMap((t) => {
      const twist = (i: number): number => a[i] - b[i] + c[i] - d[i];
      const [byS, byT] = [
        (i: number): number => b[i] - a[i] + t * twist(i),
        (i: number): number => d[i] - a[i] + s * twist(i),
      ];
      const at = (i: number): number => a[i] + s * byS(i) + t * (d[i] - a[i]);
      return [at(0), at(1), (byS(0) * byT(1) - byS(1) * byT(0)) / (4 * total)];
    }),
  );
}

function prepared(cell: GroundedCell): Prepared {
  const { x, y, area, pieces, strata } = cell;
  const all = pieces.flatMap(({ corners }) => corners.map((from, at) => [from, corners[(at + 1) % 4]]));
  const meets = (a: Point, b: Point): boolean => Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]) < 1e-9;
  const sides = all
    .filter(([from, to]) => !all.some(([a, b]) => meets(a, to) && meets(b, from)))
    .flatMap(([from, to]) => {
      const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
      return [...from, (to[0] - from[0]) / length, (to[1] - from[1]) / length, length];
    });
  const radius = Math.max(...all.map(([[a, b]]) => Math.hypot(a - x, b - y)));
  return { x, y, area, pieces, strata, radius, sides, points: pieces.flatMap((piece) => gaussPoints(piece, area)) };
}

/** The mean over one cell of the settlement from a unit load spread over another, which is integrated round its boundary. */
function exactly(kernel: Kernel, { points }: Prepared, { sides, area }: Prepared): number {
  let sum = 0;
  for (let p = 0; p < points.length; p += 3) {
    for (let s = 0; s < sides.length; s += 5) {
      const [dx, dy] = [sides[s] - points[p], sides[s + 1] - points[p + 1]];
      const [away, along] = [dx * sides[s + 3] - dy * sides[s + 2], dx * sides[s + 2] + dy * sides[s + 3]];
      if (Math.abs(away) < 1e-12) continue;
      sum += points[p + 2] * (kernel.wedge(away, along + sides[s + 4]) - kernel.wedge(away, along));
    }
  }
  return sum / area;
}

/** In radii of the larger cell: within the first a pair is integrated, and within the second each piece is a point load. */
const [NEAR, FAR] = [2.53, 8.1];

function mutual(kernel: Kernel, a: Prepared, b: Prepared): number {
  const [dx, dy] = [a.x - b.x, a.y - b.y];
  const radii = Math.sqrt(dx * dx + dy * dy) / Math.max(a.radius, b.radius);
  if (radii > FAR) return kernel.at(dx, dy);
  if (radii > NEAR) {
    let sum = 0;
    for (const p of a.pieces)
      for (const q of b.pieces)
        sum += p.area * q.area * kernel.at(p.centroid[0] - q.centroid[0], p.centroid[1] - q.centroid[1]);
    return sum / (a.area * b.area);
  }
  // The Gauss points do best on the smaller cell.
  if (a === b || a.area < 0.93 * b.area) return exactly(kernel, a, b);
  return b.area < 0.93 * a.area ? exactly(kernel, b, a) : (exactly(kernel, a, b) + exactly(kernel, b, a)) / 2;
}

/**
 * Steinbrenner's sum is not reciprocal between different grounds. The geometric mean of its two ways is what a modulus
 * that varies slowly in plan gives, and unlike the arithmetic one it keeps close cells positive definite.
 */
const reciprocal = (one: number, other: number): number =>
  one * other > 0 ? Math.sign(one) * Math.sqrt(one * other) : 0;

/** Writes the cells' flexibility into a matrix of that size, from row and column `start` on. */
export function addCellFlexibility(given: GroundedCell[], matrix: Float64Array, size: number, start: number): void {
  const cells = given.map(prepared);
  const furthest = cells.reduce(
    (most, { x, y, radius }) => Math.max(most, Math.hypot(x - cells[0].x, y - cells[0].y) + radius),
    1,
  );
  const depths = [...new Set(cells.map(({ strata }) => strata[0].top))];
  const made = new Map<Stratum[], Kernel[]>();
  const kernels = cells.map(({ strata }) =>
    remember(made, strata, () => depths.map((depth) => new Kernel(strata, depth, 2 * furthest))),
  );
  const levels = cells.map(({ strata }) => depths.indexOf(strata[0].top));
  cells.forEach((cell, i) => {
    for (let j = 0; j <= i; j++) {
      const [own, other] = [kernels[i][levels[j]], kernels[j][levels[i]]];
      const one = mutual(own, cell, cells[j]);
      const value = own === other ? one : reciprocal(one, mutual(other, cell, cells[j]));
      matrix[(start + i) * size + start + j] = matrix[(start + j) * size + start + i] = value;
    }
  });
}
