// How loaded areas move the foundations. By Betti's theorem a foundation moves by the work of its own load patterns on
// the settlement that the ground would have without it.
import { dotProduct } from '../../linalg/vectors.ts';
import { inOwnAxes } from '../../model/loaded-areas.ts';
import { freeSettlements, type Pressed } from '../../soil/free-field.ts';
import { probesOf, type LoadSource } from './sources.ts';

/** No more than the distance from the source to the nearest edge of the area. */
function clearance(source: LoadSource, area: Pressed): number {
  const [along, across] = inOwnAxes(area, source.x, source.y).map(Math.abs);
  const [x, y] = [along - area.lx / 2, across - area.ly / 2];
  const toEdge = x < 0 && y < 0 ? -Math.max(x, y) : Math.hypot(Math.max(x, 0), Math.max(y, 0));
  return Math.max(0, toEdge - Math.hypot(source.lx, source.ly) / 2);
}

/** Downward, in each of the source's modes. */
export function movedBy(areas: Pressed[], source: LoadSource): number[] {
  const { strata, edges, weights } = source.vertical;
  const { xs, ys, patterns } = source.spread(Math.min(1e6, ...areas.map((area) => clearance(source, area))));
  const probes = probesOf(edges);
  const fields = xs.flatMap((x) => ys.map((y) => freeSettlements(areas, strata, source.x + x, source.y + y, probes)));
  return patterns.flatMap((pattern) =>
    weights.map((weight) => fields.reduce((sum, field, point) => sum + pattern[point] * dotProduct(weight, field), 0)),
  );
}

/** In the footings' own directions, which count upward. */
export const shallowMovedBy = (areas: Pressed[], { sources }: { sources: LoadSource[] }): Float64Array =>
  Float64Array.from(
    sources.flatMap((source) => movedBy(areas, source)),
    (settlement) => -settlement,
  );
