// What each column brings down on a footing or a cap that is offset or shared, and how its foot moves.
import { carriedColumnsOf } from '../../foundations/columns.ts';
import { placeOf } from '../../model/lookup.ts';
import type { Model } from '../../model/schema.ts';
import { changeOfLoad } from './foundation-results.ts';
import type { Bearer } from './rafts/results.ts';
import type { FoundationResult } from './results.ts';
import type { State } from './state.ts';

/** Whether a foundation has more than one, so that their loads on fixed supports are not simply its own. */
export const hasSharedColumns = (model: Model): boolean =>
  carriedColumnsOf(model).some(({ foundation }, place, all) => foundation === all[place + 1]?.foundation);

export const carriedLoads = (model: Model, { reactions }: State): number[] =>
  carriedColumnsOf(model).map(({ node }) => reactions[6 * placeOf(model.nodes, node) + 2]);

/** `fixedLoads` follow `carriedColumnsOf`, or are empty where they are not known. */
export function withCarriedColumns(
  model: Model,
  foundations: FoundationResult[],
  { displacements, reactions }: State,
  fixedLoads: Float64Array,
): FoundationResult[] {
  const all = Map.groupBy(carriedColumnsOf(model).entries(), ([, { foundation }]) => foundation);
  if (!all.size) return foundations;
  const largest = foundations.reduce((most, { fixedLoad }) => Math.max(most, Math.abs(fixedLoad)), 0);
  return foundations.map((foundation) => {
    const columns = all.get(foundation.id)?.map(([place, { id, node, x, y }], _, own): Bearer => {
      const first = 6 * placeOf(model.nodes, node);
      const [load, mx, my] = reactions.subarray(first + 2, first + 5);
      const [uz, rx, ry] = displacements.subarray(first + 2, first + 5);
      const fixedLoad = fixedLoads.at(place) ?? (own.length === 1 ? foundation.fixedLoad : null);
      const loadChange = changeOfLoad(load, fixedLoad ?? 0, largest);
      return { id, node, x, y, load, mx, my, fixedLoad, loadChange, settlement: 0 - uz, rx, ry, pressure: null };
    });
    return columns ? { ...foundation, columns } : foundation;
  });
}
