// How loaded areas move the foundations. By Betti's theorem a foundation moves by the work of its own load patterns on
// the settlement that the ground would have without it.
import { addScaled } from '../../linalg/vectors.ts';
import { inOwnAxes } from '../../model/loaded-areas.ts';
import type { Pressed } from '../../soil/free-field.ts';
import type { SoilKernel } from '../../soil/kernels/kernel.ts';
import type { LoadSource, Shallow } from './sources.ts';

/** No more than the distance from the source to the nearest edge of the area. */
function clearance(source: LoadSource, area: Pressed): number {
  const [along, across] = inOwnAxes(area, source.x, source.y).map(Math.abs);
  const [x, y] = [along - area.lx / 2, across - area.ly / 2];
  const toEdge = x < 0 && y < 0 ? -Math.max(x, y) : Math.hypot(Math.max(x, 0), Math.max(y, 0));
  return Math.max(0, toEdge - Math.hypot(source.lx, source.ly) / 2);
}

/** Downward, in each of the source's modes. The areas load the source's own profile. */
export function movedBy(kernel: SoilKernel, areas: Pressed[], source: LoadSource): number[] {
  const { vertical } = source;
  const { points, patterns } = source.spread(
    areas.reduce((least, area) => Math.min(least, clearance(source, area)), 1e6),
  );
  const moved = vertical.weights.map(() => new Float64Array(patterns.length));
  const loaded = new Map<number, ReturnType<SoilKernel['between']>>();
  for (const area of areas) {
    const { lx, ly, depth = 0, p } = area;
    const radials = loaded.get(depth) ?? kernel.between(vertical, kernel.flat(vertical.strata, depth));
    loaded.set(depth, radials);
    points.forEach(([x, y], point) => {
      const [along, across] = inOwnAxes(area, source.x + x, source.y + y);
      const shares = Float64Array.from(patterns, (pattern) => pattern[point]);
      radials.forEach((radial, mode) =>
        addScaled(moved[mode], p * radial.underRectangle(lx, ly, along, across), shares),
      );
    });
  }
  return patterns.flatMap((_, pattern) => moved.map((mode) => mode[pattern]));
}

/** In the footings' own directions, which count upward. */
export const shallowMovedBy = (areas: Pressed[], { kernel, sources }: Shallow): Float64Array =>
  Float64Array.from(
    sources.flatMap((source) => movedBy(kernel, areas, source)),
    (settlement) => -settlement,
  );
