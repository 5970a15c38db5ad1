// A footing's pressure patterns, gathered onto as few points as a distant neighbour can tell from them.
import type { Point } from '../../geometry/plane.ts';
import type { PointPatterns } from '../continuum/sources.ts';
import type { Collocated, Side } from './rigid.ts';

/** How many Chebyshev points interpolate along a side, to about e⁻⁷, a settlement whose source is `gap` away. */
export function pointsNeeded(length: number, gap: number): number {
  return Math.max(3, Math.ceil(7 / Math.acosh(1 + (2 * gap) / length)));
}

/** Chebyshev points, and the share of each cell's force that Lagrange's polynomials give to each. */
function shares({ length, points }: Side, count: number): { at: number[]; weights: number[][] } {
  const at = Array.from({ length: count }, (_, place) => (-length / 2) * Math.cos((Math.PI * (place + 0.5)) / count));
  const lagrange = (own: number, x: number): number =>
    at.reduce((product, other) => (other === own ? product : (product * (x - other)) / (own - other)), 1);
  return { at, weights: at.map((own) => points.map((x) => lagrange(own, x))) };
}

/** In the footing's own axes. */
export function gathered({ sides, patterns }: Collocated, countX: number, countY: number): PointPatterns {
  const [alongX, alongY] = [shares(sides[0], countX), shares(sides[1], countY)];
  const cells = sides[0].points.length;
  const gather = (pattern: Float64Array): Float64Array => {
    const forces = new Float64Array(countX * countY);
    for (let point = 0; point < forces.length; point++) {
      const [weightsX, weightsY] = [alongX.weights[Math.floor(point / countY)], alongY.weights[point % countY]];
      for (let i = 0; i < cells; i++) {
        for (let j = 0; j < cells; j++) forces[point] += weightsX[i] * weightsY[j] * pattern[i * cells + j];
      }
    }
    return forces;
  };
  return { points: alongX.at.flatMap((x) => alongY.at.map((y): Point => [x, y])), patterns: patterns.map(gather) };
}
