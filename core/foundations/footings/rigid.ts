// One smooth rigid footing alone on the continuum, in its own axes.
import { factoriseLu } from '../../linalg/lu.ts';
import { dotProduct } from '../../linalg/vectors.ts';
import type { Radial } from '../../soil/kernels/radial.ts';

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

/** The settlement at (x, y) from a unit force spread on each cell of a footing. Each side of a cell is integrated once. */
export function cellInfluences([sideX, sideY]: [Side, Side], radial: Radial, x: number, y: number): Float64Array {
  const [xs, ys] = [sideX.edges, sideY.edges];
  const [nx, ny] = [xs.length - 1, ys.length - 1];
  const influences = new Float64Array(nx * ny);
  for (let i = 0; i <= nx; i++) {
    for (let j = 0; j <= ny; j++) {
      if (j < ny) {
        const side = radial.alongSide(xs[i] - x, ys[j] - y, ys[j + 1] - y);
        if (i > 0) influences[(i - 1) * ny + j] += side;
        if (i < nx) influences[i * ny + j] -= side;
      }
      if (i < nx) {
        const side = radial.alongSide(ys[j] - y, xs[i] - x, xs[i + 1] - x);
        if (j > 0) influences[i * ny + j - 1] += side;
        if (j < ny) influences[i * ny + j] -= side;
      }
    }
  }
  for (let i = 0; i < nx; i++)
    for (let j = 0; j < ny; j++) influences[i * ny + j] /= (xs[i + 1] - xs[i]) * (ys[j + 1] - ys[j]);
  return influences;
}

/** Each triple is for uz, rx and ry. */
export interface Collocated {
  sides: [Side, Side];
  stiffness: number[];
  /** The force on each cell, x-major, under a unit force or moment. */
  patterns: Float64Array[];
  /** The work of each pattern on the settlement that it causes under another influence. */
  flexibilityUnder(radial: Radial): number[];
}

/** How a point of the base rises under a unit uz, rx or ry. */
export const MODES: ((x: number, y: number) => number)[] = [() => 1, (_x, y) => y, (x) => -x];

/** By collocation on cells × cells. `radial` is the ground's influence at the level of the base. */
export function collocate(lx: number, ly: number, radial: Radial, cells: number): Collocated {
  const sides: [Side, Side] = [gradedSide(lx, cells), gradedSide(ly, cells)];
  const [xs, ys] = [sides[0].points, sides[1].points];
  const half = cells / 2;
  const quarter = Array.from({ length: half * half }, (_, place) => [Math.floor(place / half), place % half]);
  const influencesOf = (under: Radial): Float64Array[] =>
    quarter.map(([i, j]) => cellInfluences(sides, under, xs[i], ys[j]));
  const influences = influencesOf(radial);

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
      Float64Array.from(images, (four) => four.reduce((sum, { cell, sign }) => sum + sign * row[cell], 0)),
    );
    const rises = quarter.map(([i, j]) => mode(xs[i], ys[j]));
    const forces = factoriseLu(folded)(rises);
    const stiffness = 4 * dotProduct(forces, rises);
    const pattern = new Float64Array(cells * cells);
    images.forEach((four, place) =>
      four.forEach(({ cell, sign }) => (pattern[cell] = (sign * forces[place]) / stiffness)),
    );
    return { stiffness, pattern };
  });
  const patterns = solved.map(({ pattern }) => pattern);
  return {
    sides,
    stiffness: solved.map(({ stiffness }) => stiffness),
    patterns,
    flexibilityUnder(other) {
      const rows = influencesOf(other);
      return patterns.map((pattern) =>
        quarter.reduce((sum, [i, j], place) => sum + 4 * pattern[i * cells + j] * dotProduct(rows[place], pattern), 0),
      );
    },
  };
}

export interface IsolatedFooting extends Collocated {
  /** False where even the finest cells leave its stiffness in doubt. */
  resolved: boolean;
}

/** Halving the cells should change the vertical stiffness by less than the first, and must by less than the second. */
const [SETTLED, DOUBTFUL] = [0.02, 0.06];
const MOST_CELLS = 48;
/** A pressure at the centre of this many times the mean shows a layer that is squeezed, where two coarse solutions may agree by chance. */
const DOMED = 1.4;

function isDomed({ sides: [{ edges, length }], patterns: [pattern] }: Collocated): boolean {
  const half = CELLS / 2;
  return pattern[half * CELLS + half] > DOMED * ((edges[half + 1] - edges[half]) / length) ** 2;
}

/**
 * The error in rocking falls with the square of the cell size, so a coarser solution removes it (Richardson). A thin
 * layer that squeezes out sideways needs cells no wider than it is thick, so those are halved until they suffice.
 */
export function isolatedFooting(lx: number, ly: number, radial: Radial): IsolatedFooting {
  let [coarse, fine] = [CELLS / 2, CELLS].map((cells) => collocate(lx, ly, radial, cells));
  const change = (): number => Math.abs(coarse.stiffness[0] / fine.stiffness[0] - 1);
  for (let cells = 2 * CELLS; cells <= MOST_CELLS; cells *= 2) {
    if (change() < SETTLED && !(cells === 2 * CELLS && isDomed(fine))) break;
    [coarse, fine] = [fine, collocate(lx, ly, radial, cells)];
  }
  const stiffness = fine.stiffness.map((k, mode) => (mode === 0 ? k : (4 * k - coarse.stiffness[mode]) / 3));
  const resolved = change() < DOUBTFUL && stiffness.every((k) => k > 0);
  return { ...fine, stiffness, flexibilityUnder: coarse.flexibilityUnder, resolved };
}
