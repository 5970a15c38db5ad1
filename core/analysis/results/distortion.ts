import type { Settling } from './rafts/results.ts';
import type { Distortion } from './results.ts';

interface Point {
  x: number;
  y: number;
}

/** Pairs with no third point in or on the circle that has them as its diameter. On a grid, these are its lines. */
export function neighbours(points: Point[]): [number, number][] {
  const pairs: [number, number][] = [];
  points.forEach((a, i) => {
    // Whatever lies between two points is nearer to each than they are to one another, so the nearest are tried first.
    const squares = points.map(({ x, y }) => (x - a.x) ** 2 + (y - a.y) ** 2);
    const others = [...points.keys()].filter((j) => j !== i).sort((p, q) => squares[p] - squares[q]);
    for (const j of others.filter((other) => other > i)) {
      const b = points[j];
      const between = (k: number): boolean => {
        const { x, y } = points[k];
        return k !== j && (a.x - x) * (b.x - x) + (a.y - y) * (b.y - y) <= 1e-9 * squares[j];
      };
      if (!others.some(between)) pairs.push([i, j]);
    }
  });
  return pairs;
}

/** The worst first. The building's tilt is part of each. */
export function distortionsOf(foundations: Settling[]): Distortion[] {
  const distortions = neighbours(foundations).map((pair) => {
    const [from, to] = pair.map((place) => foundations[place]).sort((a, b) => a.settlement - b.settlement);
    const distance = Math.hypot(to.x - from.x, to.y - from.y);
    const difference = to.settlement - from.settlement;
    return { from: from.id, to: to.id, distance, difference, ratio: difference / distance };
  });
  return distortions.sort((a, b) => b.ratio - a.ratio);
}
