// A rigid footing alone on soil that takes no tension. Triples are in uz, rx and ry.
import { EigenvalueDecomposition } from 'ml-matrix';
import { multiply } from '../../../linalg/dense.ts';

export type Corner = [x: number, y: number];

/** A part of the base, from the footing's centre, over which the pressure is linear. */
export interface Patch {
  corners: Corner[];
  pressureAt(corner: Corner): number;
}

/** The base under one movement. */
export interface Touch {
  /** 3 × 3, of the part in contact. Times the movement it gives the forces on the soil, and it is also their tangent. */
  stiffness: Float64Array;
  /** Of the base's area: exactly 1 where nothing lifts, and 0 where all does. */
  share: number;
  patches(): Patch[];
}

export interface Base {
  /** In full contact. */
  springs: number[];
  touch(movement: ArrayLike<number>): Touch;
}

/** How far a point of the base goes down. */
export const sinkingAt = (movement: ArrayLike<number>, [x, y]: Corner): number =>
  -movement[0] - movement[1] * y + movement[2] * x;

export const cornersOf = (x0: number, y0: number, x1: number, y1: number): Corner[] => [
  [x0, y0],
  [x1, y0],
  [x1, y1],
  [x0, y1],
];

/** The part of a convex outline where a linear function is not negative. */
export function clipOutline(outline: Corner[], height: (corner: Corner) => number): Corner[] {
  return outline.flatMap((from, place): Corner[] => {
    const to = outline[(place + 1) % outline.length];
    const [a, b] = [height(from), height(to)];
    const along = a / (a - b);
    const cut: Corner[] = a * b < 0 ? [[from[0] + along * (to[0] - from[0]), from[1] + along * (to[1] - from[1])]] : [];
    return a >= 0 ? [from, ...cut] : cut;
  });
}

/** Exact: the pressure is kv times the sinking over the polygon that sinks. */
export function baseOnSprings(lx: number, ly: number, kv: number): Base {
  const outline = cornersOf(-lx / 2, -ly / 2, lx / 2, ly / 2);
  const area = lx * ly;
  return {
    springs: [kv * area, (kv * area * ly * ly) / 12, (kv * area * lx * lx) / 12],
    touch(movement) {
      const corners = clipOutline(outline, (corner) => sinkingAt(movement, corner));
      const stiffness = new Float64Array(9);
      for (let fan = 2; fan < corners.length; fan++) {
        const [a, b, c] = [corners[0], corners[fan - 1], corners[fan]];
        const size = ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
        // The mid-points of a triangle's sides integrate a quadratic exactly.
        for (const [p, q] of [
          [a, b],
          [b, c],
          [c, a],
        ]) {
          const mode = [1, (p[1] + q[1]) / 2, -(p[0] + q[0]) / 2];
          for (let entry = 0; entry < 9; entry++)
            stiffness[entry] += (kv * size * mode[Math.floor(entry / 3)] * mode[entry % 3]) / 3;
        }
      }
      const whole = outline.every((corner) => sinkingAt(movement, corner) >= 0);
      return {
        stiffness,
        share: whole ? 1 : stiffness[0] / (kv * area),
        patches: () =>
          corners.length < 3 ? [] : [{ corners, pressureAt: (corner) => kv * sinkingAt(movement, corner) }],
      };
    },
  };
}

/** A movement of a base that has partly lifted. */
export interface Mode {
  /** Scaled so that, in full contact, it takes unit work. */
  movement: number[];
  /** The share of its stiffness that is left. */
  left: number;
}

/** The independent movements of a touch, in the carried directions. */
export function modesOf({ springs }: Base, { stiffness }: Touch, carried = [true, true, true]): Mode[] {
  const kept = [0, 1, 2].filter((direction) => carried[direction]);
  const scaled = kept.map((i) =>
    kept.map((j) => (stiffness[3 * i + j] + stiffness[3 * j + i]) / (2 * Math.sqrt(springs[i] * springs[j]))),
  );
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(scaled, { assumeSymmetric: true });
  return realEigenvalues.map((left, mode) => ({
    movement: springs.map((spring, i) =>
      carried[i] ? eigenvectorMatrix.get(kept.indexOf(i), mode) / Math.sqrt(spring) : 0,
    ),
    left: Math.max(0, left),
  }));
}

/** The contact under a load, downward positive, and the moments that the soil exerts. Undefined where none carries them. */
export function touchUnder(base: Base, load: number, mx: number, my: number): Touch | undefined {
  if (!(load > 0)) return undefined;
  const forces = Float64Array.of(-load, -mx, -my);
  const reach = base.springs.map((spring) => Math.sqrt(spring / base.springs[0]));
  let movement: Float64Array = forces.map((force, place) => force / base.springs[place]);
  for (let step = 0; step < 100; step++) {
    const touch = base.touch(movement);
    const given = multiply(touch.stiffness, movement);
    if (given.every((force, place) => Math.abs(force - forces[place]) <= 1e-8 * load * reach[place])) return touch;
    if (!touch.share) break;
    for (const { movement: shape, left } of modesOf(base, touch)) {
      const lacking = shape.reduce((sum, part, place) => sum + part * (forces[place] - given[place]), 0);
      movement = movement.map((part, place) => part + (shape[place] * lacking) / Math.max(left, 1e-14));
    }
  }
  return undefined;
}
