// Rafts on the continuum. The pressure is even over each node's cell, and the node settles by the cell's mean.
import type { Point } from '../../geometry/plane.ts';
import type { Piece, RaftCell } from './cells.ts';
import type { SoilKernel, Vertical } from '../../soil/kernels/kernel.ts';
import type { Radial } from '../../soil/kernels/radial.ts';
import { byVertical } from '../continuum/sources.ts';

export interface GroundedCell extends Pick<RaftCell, 'x' | 'y' | 'area' | 'pieces'> {
  vertical: Vertical;
}

interface Prepared extends GroundedCell {
  /** Its row in the matrix. */
  row: number;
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

function prepared(cell: GroundedCell, row: number): Prepared {
  const { x, y, area, pieces, vertical } = cell;
  const all = pieces.flatMap(({ corners }) => corners.map((from, at) => [from, corners[(at + 1) % 4]]));
  const meets = (a: Point, b: Point): boolean => Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]) < 1e-9;
  const sides = all
    .filter(([from, to]) => !all.some(([a, b]) => meets(a, to) && meets(b, from)))
    .flatMap(([from, to]) => {
      const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
      return [...from, (to[0] - from[0]) / length, (to[1] - from[1]) / length, length];
    });
  const radius = Math.max(...all.map(([[a, b]]) => Math.hypot(a - x, b - y)));
  return {
    x,
    y,
    area,
    pieces,
    vertical,
    row,
    radius,
    sides,
    points: pieces.flatMap((piece) => gaussPoints(piece, area)),
  };
}

/** The mean over one cell of the settlement from a unit load spread over another, which is integrated round its boundary. */
function exactly(radial: Radial, { points }: Prepared, { sides, area }: Prepared): number {
  let sum = 0;
  for (let p = 0; p < points.length; p += 3) {
    for (let s = 0; s < sides.length; s += 5) {
      const [dx, dy] = [sides[s] - points[p], sides[s + 1] - points[p + 1]];
      const [away, along] = [dx * sides[s + 3] - dy * sides[s + 2], dx * sides[s + 2] + dy * sides[s + 3]];
      sum += points[p + 2] * radial.alongSide(away, along, along + sides[s + 4]);
    }
  }
  return sum / area;
}

/** In radii of the larger cell: within the first a pair is integrated, and within the second each piece is a point load. */
const [NEAR, FAR] = [2.53, 8.1];

const distance = (dx: number, dy: number): number => Math.sqrt(dx * dx + dy * dy);

function mutual(radial: Radial, a: Prepared, b: Prepared): number {
  const apart = distance(a.x - b.x, a.y - b.y);
  const radii = apart / Math.max(a.radius, b.radius);
  if (radii > FAR) return radial.at(apart);
  if (radii > NEAR) {
    let sum = 0;
    for (const p of a.pieces)
      for (const q of b.pieces)
        sum += p.area * q.area * radial.at(distance(p.centroid[0] - q.centroid[0], p.centroid[1] - q.centroid[1]));
    return sum / (a.area * b.area);
  }
  // The Gauss points do best on the smaller cell.
  if (a === b || a.area < 0.93 * b.area) return exactly(radial, a, b);
  return b.area < 0.93 * a.area ? exactly(radial, b, a) : (exactly(radial, a, b) + exactly(radial, b, a)) / 2;
}

/**
 * Steinbrenner's sum is not reciprocal between different grounds. The geometric mean of its two ways is what a modulus
 * that varies slowly in plan gives, and unlike the arithmetic one it keeps close cells positive definite.
 */
const reciprocal = (one: number, other: number): number =>
  one * other > 0 ? Math.sign(one) * Math.sqrt(one * other) : 0;

/** Writes the cells' flexibility into a matrix of that size, from row and column `start` on. */
export function addCellFlexibility(
  kernel: SoilKernel,
  cells: GroundedCell[],
  matrix: Float64Array,
  size: number,
  start: number,
): void {
  const groups = byVertical(cells.map((cell, place) => prepared(cell, start + place)));
  groups.forEach(([to, receivers], group) => {
    for (let other = 0; other <= group; other++) {
      const [from, sources] = groups[other];
      const [forth] = kernel.between(to, from);
      const back = kernel.reciprocal || to === from ? undefined : kernel.between(from, to)[0];
      for (const a of receivers) {
        for (const b of sources) {
          const one = mutual(forth, a, b);
          const value = back ? reciprocal(one, mutual(back, a, b)) : one;
          matrix[a.row * size + b.row] = matrix[b.row * size + a.row] = value;
          if (a === b) break;
        }
      }
    }
  });
}
