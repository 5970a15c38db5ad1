// What rectangles of even pressure do to ground that nothing else stands in.
import { inOwnAxes } from '../model/loaded-areas.ts';
import { cached } from '../model/lookup.ts';
import type { SoilKernel } from './kernels/kernel.ts';
import type { Radial } from './kernels/radial.ts';
import type { Stratum } from './profile.ts';

/** `p` is in kPa, downward, and `depth` is below the ground surface. */
export interface Pressed {
  x: number;
  y: number;
  lx: number;
  ly: number;
  angle?: number;
  depth?: number;
  p: number;
}

const SIGNS = [-1, 1];
/** This many of its sides away, an area's stress is that of a point load, to 1 %. */
const FAR = 12;

/** The settlement at a depth under one point of the plan, on the whole profile there. */
export function freeSettlement(
  kernel: SoilKernel,
  areas: Pressed[],
  strata: Stratum[],
  { x, y, depth }: { x: number; y: number; depth: number },
): number {
  const point = kernel.flat(strata, depth);
  const radials = new Map<number, Radial>();
  return areas.reduce((sum, area) => {
    const { lx, ly, p, depth: level = 0 } = area;
    const radial = cached(radials, level, () => kernel.between(point, kernel.flat(strata, level))[0]);
    return sum + p * radial.underRectangle(lx, ly, ...inOwnAxes(area, x, y));
  }, 0);
}

/** Newmark's factor under the corner of a rectangle a × b. It is odd in a and in b. */
export function cornerFactor(a: number, b: number, z: number): number {
  const R = Math.sqrt(a * a + b * b + z * z);
  return (Math.atan2(a * b, z * R) + ((a * b * z) / R) * (1 / (a * a + z * z) + 1 / (b * b + z * z))) / (2 * Math.PI);
}

/** Boussinesq's vertical stress over the area's pressure, with depths counted from its base. Nothing above that. */
export function stressFactor(area: Pressed, x: number, y: number, depth: number): number {
  const z = depth - (area.depth ?? 0);
  if (!(z > 0)) return 0;
  const [along, across] = inOwnAxes(area, x, y);
  const square = along * along + across * across + z * z;
  if (square > FAR * FAR * Math.max(area.lx, area.ly) ** 2)
    return (1.5 * area.lx * area.ly * z * z * z) / (Math.PI * square * square * Math.sqrt(square));
  let factor = 0;
  for (const i of SIGNS) {
    for (const j of SIGNS) factor += i * j * cornerFactor((i * area.lx) / 2 - along, (j * area.ly) / 2 - across, z);
  }
  return factor;
}

export const verticalStress = (areas: Pressed[], x: number, y: number, depth: number): number =>
  areas.reduce((sum, area) => sum + area.p * stressFactor(area, x, y, depth), 0);
