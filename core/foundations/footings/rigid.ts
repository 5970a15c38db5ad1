import { LuDecomposition, Matrix } from 'ml-matrix';
import { layeredSettlement } from '../../soil/kernels/layered.ts';
import { rectangleTerms } from '../../soil/kernels/mindlin.ts';
import type { Stratum } from '../../soil/profile.ts';

/** Cells along each side. Even, so that a quarter of the footing stands for the whole. */
export const CELLS = 12;

/** One side, from the footing's centre: the edges of its cells, and the point in each at which soil and footing meet. */
export interface Side {
  length: number;
  edges: number[];
  points: number[];
}

/** Cosine grading follows the pressure, which grows without bound at the edges. */
export function gradedSide(length: number, cells: number): Side {
  const at = (place: number): number => (-length / 2) * Math.cos((Math.PI * place) / cells);
  return {
    length,
    edges: Array.from({ length: cells + 1 }, (_, place) => at(place)),
    points: Array.from({ length: cells }, (_, place) => at(place + 0.5)),
  };
}

/** The settlement at (x, y), on top of the strata, from a unit force spread on each cell of a footing at a depth. */
export function cellInfluences(
  [sideX, sideY]: [Side, Side],
  depth: number,
  x: number,
  y: number,
  strata: Stratum[],
): Float64Array {
  const corners = sideX.edges.map((edgeX) =>
    sideY.edges.map((edgeY) => layeredSettlement(strata, (z) => rectangleTerms(edgeX - x, edgeY - y, z, depth))),
  );
  const [nx, ny] = [sideX.points.length, sideY.points.length];
  const influences = new Float64Array(nx * ny);
  for (let i = 0; i < nx; i++) {
    for (let j = 0; j < ny; j++) {
      const area = (sideX.edges[i + 1] - sideX.edges[i]) * (sideY.edges[j + 1] - sideY.edges[j]);
      influences[i * ny + j] = (corners[i + 1][j + 1] - corners[i][j + 1] - corners[i + 1][j] + corners[i][j]) / area;
    }
  }
  return influences;
}

/** A smooth rigid footing alone on its soil. Each triple is for uz, rx and ry. */
export interface IsolatedFooting {
  sides: [Side, Side];
  /** The strata beneath it; the first starts at its base. */
  strata: Stratum[];
  stiffness: number[];
  /** The force on each cell, x-major, under a unit force or moment. */
  patterns: Float64Array[];
}

/** How a point of the base rises under a unit uz, rx or ry. */
export const MODES: ((x: number, y: number) => number)[] = [() => 1, (_x, y) => y, (x) => -x];

/** By collocation on cells × cells, with exact integrals over each. */
export function collocate(lx: number, ly: number, strata: Stratum[], cells: number): IsolatedFooting {
  const sides: [Side, Side] = [gradedSide(lx, cells), gradedSide(ly, cells)];
  const [xs, ys] = [sides[0].points, sides[1].points];
  const half = cells / 2;
  const quarter = Array.from({ length: half * half }, (_, place) => [Math.floor(place / half), place % half]);
  const influences = quarter.map(([i, j]) => cellInfluences(sides, strata[0].top, xs[i], ys[j], strata));

  const solved = MODES.map((mode) => {
    // A cell and its three mirror images carry one force, with the sign that the mode has at each.
    const images = quarter.map(([i, j]) =>
      [i, cells - 1 - i].flatMap((p) =>
        [j, cells - 1 - j].map((q) => ({
          cell: p * cells + q,
          sign: Math.sign(mode(xs[p], ys[q]) * mode(xs[i], ys[j])),
        })),
      ),
    );
    const folded = influences.map((row) =>
      images.map((four) => four.reduce((sum, { cell, sign }) => sum + sign * row[cell], 0)),
    );
    const rises = quarter.map(([i, j]) => mode(xs[i], ys[j]));
    const forces = new LuDecomposition(new Matrix(folded)).solve(Matrix.columnVector(rises)).getColumn(0);
    const stiffness = 4 * forces.reduce((sum, force, place) => sum + force * rises[place], 0);
    const pattern = new Float64Array(cells * cells);
    images.forEach((four, place) =>
      four.forEach(({ cell, sign }) => (pattern[cell] = (sign * forces[place]) / stiffness)),
    );
    return { stiffness, pattern };
  });
  return {
    sides,
    strata,
    stiffness: solved.map(({ stiffness }) => stiffness),
    patterns: solved.map(({ pattern }) => pattern),
  };
}

/** The error in rocking falls with the square of the cell size, so a coarser solution removes it (Richardson). */
export function isolatedFooting(lx: number, ly: number, strata: Stratum[]): IsolatedFooting {
  const [fine, coarse] = [CELLS, CELLS / 2].map((cells) => collocate(lx, ly, strata, cells));
  const stiffness = fine.stiffness.map((k, mode) => (mode === 0 ? k : (4 * k - coarse.stiffness[mode]) / 3));
  return { ...fine, stiffness };
}
