// The vertical stress in the ground: at rest, from foundations, and from a lowered water table. Depths are from the surface.
import { inOwnAxes } from '../../model/loaded-areas.ts';
import { pointTerms, rectangleTerms, type Terms } from '../kernels/mindlin.ts';
import type { Profile } from '../profile.ts';

/** kN/m³. */
export const WATER_WEIGHT = 9.81;

/** A rectangle over which a load enters the ground evenly. */
export interface Patch {
  x: number;
  y: number;
  depth: number;
  lx: number;
  ly: number;
  /** Of its side lx, from X, anticlockwise. */
  angle?: number;
  /** Under a raft, the boreholes that are blended in place of the nearest. */
  among?: string[];
}

/** This many of its sides away, a patch acts as a point load, to 0.1 %. */
const FAR = 25;

const integral = ([angle, , potential]: Terms): number => (2 * potential + angle) / (2 * Math.PI);

/** Boussinesq's vertical stress from a unit load on the patch, integrated from a depth downward without end, 1/m. */
export function stressBelow(patch: Patch, x: number, y: number, depth: number): number {
  const [[dx, dy], z] = [inOwnAxes(patch, x, y), Math.max(0, depth - patch.depth)];
  const [a, b] = [patch.lx / 2, patch.ly / 2];
  const r = Math.sqrt(dx * dx + dy * dy);
  if (r > 2 * FAR * Math.max(a, b)) return integral(pointTerms(r, z, 0));
  const corner = (i: number, j: number): number => i * j * integral(rectangleTerms(dx + i * a, dy + j * b, z, 0));
  return (corner(1, 1) + corner(1, -1) + corner(-1, 1) + corner(-1, -1)) / (4 * a * b);
}

export type Overburden = Pick<Profile, 'strata' | 'waterDepth'>;

/** The effective stress before any load, kPa. NaN under a stratum with no unit weight. */
export function stressAtRest({ strata, waterDepth = Infinity }: Overburden, depth: number): number {
  let total = 0;
  for (const { top, bottom, unitWeight = NaN } of strata) {
    if (top >= depth) break;
    total += unitWeight * (Math.min(bottom, depth) - top);
  }
  return total - WATER_WEIGHT * Math.max(0, depth - waterDepth);
}

/** The mean gain of effective stress between two depths when the water table falls by `drawdown`. Unit weights stay as they were. */
export function drawdownStress(waterDepth: number, drawdown: number, top: number, bottom: number): number {
  if (!drawdown) return 0;
  const head = (table: number): number => (Math.max(0, bottom - table) ** 2 - Math.max(0, top - table) ** 2) / 2;
  return (WATER_WEIGHT * (head(waterDepth) - head(Math.max(0, waterDepth + drawdown)))) / (bottom - top);
}
