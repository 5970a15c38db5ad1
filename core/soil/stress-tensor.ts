// All six stresses in a half-space under loaded rectangles: Boussinesq (1885), integrated through Love's (1929) potentials.
import { turned, type Point } from '../geometry/plane.ts';
import type { Patch } from './consolidation/stress.ts';

/** σx, σy, σz, τxy, τyz, τzx. Compression is positive, and z points down. */
export type Tensor = [number, number, number, number, number, number];

/** kN, downward, spread evenly. */
export type LoadedPatch = Patch & { load: number };

/** This many of its longer side away, a patch acts as a point load, to about 0.5 %. */
const FAR = 8;

/** x and y run from the corner to the point. */
function addCorner(sum: Tensor, factor: number, x: number, y: number, z: number, nu: number): void {
  const R = Math.sqrt(x * x + y * y + z * z);
  const angle = Math.atan2(x * y, z * R);
  const [byX, byY] = [z / ((x * x + z * z) * R), z / ((y * y + z * z) * R)];
  const spread = Math.atan2(x * y * (R - z), x * x * R + z * y * y);
  sum[0] += factor * (2 * nu * angle + (1 - 2 * nu) * spread - x * y * byX);
  sum[1] += factor * (angle - (1 - 2 * nu) * spread - x * y * byY);
  sum[2] += factor * (angle + x * y * (byX + byY));
  sum[3] += factor * ((1 - 2 * nu) * Math.log(R + z) + z / R);
  sum[4] -= factor * z * x * byY;
  sum[5] -= factor * z * y * byX;
}

function addPoint(sum: Tensor, factor: number, x: number, y: number, z: number, nu: number): void {
  const R = Math.sqrt(x * x + y * y + z * z);
  const cube = R * R * R;
  const radial = (3 * z) / (cube * R * R);
  const level = radial - ((1 - 2 * nu) * (2 * R + z)) / (cube * (R + z) * (R + z));
  const round = (1 - 2 * nu) * (1 / (R * (R + z)) - z / cube);
  sum[0] += factor * (x * x * level + round);
  sum[1] += factor * (y * y * level + round);
  sum[2] += factor * z * z * radial;
  sum[3] += factor * x * y * level;
  sum[4] += factor * y * z * radial;
  sum[5] += factor * x * z * radial;
}

/** Adds stresses that are given in axes turned about the vertical, from X towards Y. */
export function addTurned(sum: Tensor, [sx, sy, sz, xy, yz, zx]: Tensor, angle: number): void {
  const [c, s] = [Math.cos(angle), Math.sin(angle)];
  const global = [
    c * c * sx + s * s * sy - 2 * c * s * xy,
    s * s * sx + c * c * sy + 2 * c * s * xy,
    sz,
    c * s * (sx - sy) + (c * c - s * s) * xy,
    s * zx + c * yz,
    c * zx - s * yz,
  ];
  global.forEach((stress, at) => (sum[at] += stress));
}

/** Each patch loads the half-space beneath its own level, and nothing above it. */
export function stressesUnder(patches: LoadedPatch[], x: number, y: number, depth: number, nu: number): Tensor {
  const sum: Tensor = [0, 0, 0, 0, 0, 0];
  for (const patch of patches) {
    const { lx, ly, load, angle } = patch;
    const [dx, dy, z] = [x - patch.x, y - patch.y, depth - patch.depth];
    if (!(z > 0)) continue;
    if (dx * dx + dy * dy + z * z > (FAR * Math.max(lx, ly)) ** 2) {
      addPoint(sum, load / (2 * Math.PI), dx, dy, z, nu);
      continue;
    }
    const factor = load / (2 * Math.PI * lx * ly);
    const [[u, v], own]: [Point, Tensor] = angle ? [turned([dx, dy], -angle), [0, 0, 0, 0, 0, 0]] : [[dx, dy], sum];
    for (let i = -1; i < 2; i += 2)
      for (let j = -1; j < 2; j += 2) addCorner(own, i * j * factor, u + (i * lx) / 2, v + (j * ly) / 2, z, nu);
    if (angle) addTurned(sum, own, angle);
  }
  return sum;
}
