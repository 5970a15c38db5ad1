import type { Model } from '../../model/schema.ts';
import type { Converged } from '../../analysis/results/results.ts';
import { cutsOf, type CutResult } from '../../analysis/plates/cuts.ts';
import { deflectionsOf, type Deflection } from '../../analysis/plates/deflections.ts';
import { hasPlates } from '../../analysis/plates/fields.ts';
import type { Refinement } from '../../analysis/plates/refinement.ts';

/** What `solve --json` prints of slabs and walls. */
export interface SlabReport {
  deflections?: Deflection[];
  cuts?: Record<string, Omit<CutResult, 'pieces'>>;
  refinement?: Refinement;
  /** Where the nodes of a generated mesh are, and what its plates and split members join. */
  mesh?: { nodes: Record<string, number[]>; plates: Record<string, string[]>; members: Record<string, string[]> };
}

export function slabReport(model: Model, result: Converged): SlabReport {
  if (!hasPlates(result)) return {};
  const cuts = cutsOf(model, result).map(({ id, length, plates, total, beams }) => [
    id,
    { length, plates, total, beams },
  ]);
  return {
    deflections: deflectionsOf(model, result),
    ...(cuts.length > 0 && { cuts: Object.fromEntries(cuts) }),
    refinement: result.refinement,
    mesh: model.mesh && {
      nodes: Object.fromEntries(model.nodes.map(({ id, x, y, z }) => [id, [x, y, z]])),
      plates: Object.fromEntries(model.plates.map(({ id, nodes }) => [id, nodes])),
      members: Object.fromEntries(model.members.map(({ id, start, end }) => [id, [start, end]])),
    },
  };
}
