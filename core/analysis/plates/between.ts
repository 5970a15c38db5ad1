import { Delaunay, least } from 'd3';
import { distance, nearestOnSegment, type Point } from '../../geometry/plane.ts';

/** Places among some points, and the share of each in the value at another point. */
export interface Shares {
  nearby: number[];
  shares: number[];
}

/** Linear in the triangles between the points; beyond those, as at the nearest spot of a line between two of them. */
export function sharesAmong(points: Point[]): (at: Point) => Shares & { nearest: number } {
  const mesh = Delaunay.from(points);
  const fans = points.map((): number[][] => []);
  for (let at = 0; at < mesh.triangles.length; at += 3) {
    const corners = [...mesh.triangles.subarray(at, at + 3)];
    if (corners.every((corner) => corner in points)) for (const corner of corners) fans[corner].push(corners);
  }
  const around = points.map((point, place) =>
    [...mesh.neighbors(place)].filter((other) => other in points && distance(points[other], point) > 0),
  );
  const candidates = fans.map((fan, place) => [...new Set([...fan, ...around[place].flatMap((other) => fans[other])])]);

  function inTriangle(nearby: number[], [x, y]: Point): number[] | undefined {
    const twice = (p: Point, q: Point): number => (p[0] - x) * (q[1] - y) - (p[1] - y) * (q[0] - x);
    const [a, b, c] = [points[nearby[0]], points[nearby[1]], points[nearby[2]]];
    const [wa, wb, wc] = [twice(b, c), twice(c, a), twice(a, b)];
    const total = wa + wb + wc;
    if (Math.abs(total) < 1e-6 || Math.min(wa / total, wb / total, wc / total) < -1e-9) return undefined;
    return [wa / total, wb / total, wc / total];
  }

  let nearest = 0;
  return (at) => {
    nearest = mesh.find(at[0], at[1], nearest);
    for (const nearby of candidates[nearest]) {
      const shares = inTriangle(nearby, at);
      if (shares) return { nearest, nearby, shares };
    }
    const feet = around[nearest].map((other) => ({
      other,
      foot: nearestOnSegment(at, points[nearest], points[other]),
    }));
    const closest = least(feet, ({ foot }) => distance(foot, at));
    if (!closest) return { nearest, nearby: [nearest], shares: [1] };
    const share = distance(points[nearest], closest.foot) / distance(points[nearest], points[closest.other]);
    return { nearest, nearby: [nearest, closest.other], shares: [1 - share, share] };
  };
}
