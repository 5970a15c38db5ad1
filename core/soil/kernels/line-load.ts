// Mindlin's solution integrated down a pile's shaft.
import type { Terms } from './mindlin.ts';
import { ROUND_SHAFT } from './pile-surface.ts';

/** The integral of `pointTerms` over the load's depth c: its difference between two depths is a line load of 1 kN/m. */
export function lineTerms(r: number, z: number, c: number): Terms {
  const [u, v] = [c - z, c + z];
  const [R1, R2] = [Math.sqrt(r * r + u * u), Math.sqrt(r * r + v * v)];
  const near = Math.sign(u) * Math.log((Math.abs(u) + R1) / r);
  return [near - u / R1 - (2 * z * ((c * v) / (R2 * R2) + 1)) / R2, near - v / R2, Math.log((v + R2) / r)];
}

/** As `lineTerms`, for a load spread round a cylinder and a point on that cylinder. */
export function ringTerms(radius: number, z: number, c: number): Terms {
  const sum: Terms = [0, 0, 0];
  for (const { length, share } of ROUND_SHAFT) {
    const terms = lineTerms(radius * length, z, c);
    for (let term = 0; term < 3; term++) sum[term] += share * terms[term];
  }
  return sum;
}
