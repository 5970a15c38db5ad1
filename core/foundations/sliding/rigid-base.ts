// A rigid rectangle bonded to the ground in its own plane, pushed along each side and twisted.
import { factoriseLu } from '../../linalg/lu.ts';
import { dotProduct } from '../../linalg/vectors.ts';
import type { ShearKernel } from '../../soil/kernels/shear.ts';

/** Cells along each side. Even, so that a quarter of the base stands for the whole. */
export const CELLS = 8;

/** Each triple is for ux, uy and rz at the centre, in the base's own axes. */
export interface RigidBase {
  /** Along each side, the point of each cell at which soil and base meet. */
  points: [number[], number[]];
  stiffness: number[];
  /** Under a unit force or moment, the forces along x and y on each cell, x-major. */
  patterns: Float64Array[];
}

/** `parity` is the sign that the shear along x takes when mirrored in x and in y. That along y takes the opposite signs. */
const MODES: { movement: (x: number, y: number) => number[]; parity: [number, number] }[] = [
  { movement: () => [1, 0], parity: [1, 1] },
  { movement: () => [0, 1], parity: [-1, -1] },
  { movement: (x, y) => [-y, x], parity: [1, -1] },
];

/** By collocation on cells that are graded by cosines, as the shear grows without bound at the edges. */
export function collocateShear(lx: number, ly: number, kernel: ShearKernel, cells: number): RigidBase {
  const graded = (length: number, count: number, shift: number): number[] =>
    Array.from({ length: count }, (_, place) => (-length / 2) * Math.cos((Math.PI * (place + shift)) / cells));
  const [edgesX, edgesY] = [lx, ly].map((length) => graded(length, cells + 1, 0));
  const [xs, ys] = [lx, ly].map((length) => graded(length, cells, 0.5));
  const half = cells / 2;
  const quarter = Array.from({ length: half * half }, (_, place) => [Math.floor(place / half), place % half]);
  const inQuarter = (p: number, q: number): number => Math.min(p, cells - 1 - p) * half + Math.min(q, cells - 1 - q);
  const signOf = ([inX, inY]: [number, number], p: number, q: number, axis: number): number =>
    (p < half ? 1 : axis ? -inX : inX) * (q < half ? 1 : axis ? -inY : inY);

  const folded = MODES.map(() => Array.from({ length: 2 * quarter.length }, () => new Float64Array(2 * half * half)));
  quarter.forEach(([i, j], row) => {
    const corners = edgesX.map((x) => edgesY.map((y) => kernel.underCorner(x - xs[i], y - ys[j])));
    for (let p = 0; p < cells; p++) {
      for (let q = 0; q < cells; q++) {
        const area = (edgesX[p + 1] - edgesX[p]) * (edgesY[q + 1] - edgesY[q]);
        const column = 2 * inQuarter(p, q);
        for (let entry = 0; entry < 4; entry++) {
          const [along, axis] = [entry >> 1, entry & 1];
          const t = along + axis;
          const value = corners[p + 1][q + 1][t] - corners[p][q + 1][t] - corners[p + 1][q][t] + corners[p][q][t];
          for (let mode = 0; mode < 3; mode++)
            folded[mode][2 * row + along][column + axis] += (signOf(MODES[mode].parity, p, q, axis) * value) / area;
        }
      }
    }
  });

  const solved = MODES.map(({ movement, parity }, mode) => {
    const moved = Float64Array.from(quarter.flatMap(([i, j]) => movement(xs[i], ys[j])));
    const forces = factoriseLu(folded[mode])(moved);
    const stiffness = 4 * dotProduct(forces, moved);
    const pattern = new Float64Array(2 * cells * cells).map((_, entry) => {
      const [p, q, axis] = [Math.floor(entry / (2 * cells)), (entry >> 1) % cells, entry & 1];
      return (signOf(parity, p, q, axis) * forces[2 * inQuarter(p, q) + axis]) / stiffness;
    });
    return { stiffness, pattern };
  });
  return {
    points: [xs, ys],
    stiffness: solved.map(({ stiffness }) => stiffness),
    patterns: solved.map(({ pattern }) => pattern),
  };
}

/** The error in twisting falls with the square of the cell size, so a coarser solution removes it (Richardson). */
export function rigidBase(lx: number, ly: number, kernel: ShearKernel): RigidBase {
  const [fine, coarse] = [CELLS, CELLS / 2].map((cells) => collocateShear(lx, ly, kernel, cells));
  return { ...fine, stiffness: fine.stiffness.with(2, (4 * fine.stiffness[2] - coarse.stiffness[2]) / 3) };
}
