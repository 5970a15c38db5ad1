import { findById } from '../../../model/lookup.ts';
import { depthOf, raftsOf } from '../../../foundations/rafts/cells.ts';
import type { Model } from '../../../model/schema.ts';
import type { LoadedPatch } from '../../../soil/stress-tensor.ts';
import type { Converged } from '../results.ts';
import { pressuresByNode } from './results.ts';

/** What a raft puts on the soil, cell by cell. */
export function raftPatches(model: Model, { rafts = [], settings }: Converged, id: string): LoadedPatch[] {
  const pressures = pressuresByNode(rafts);
  return raftsOf(model).flatMap(({ raft, cells, z }) =>
    (raft.id === id && findById(rafts, id) ? cells : []).map(({ node, x, y, lx, ly, angle, area, tributary }) => {
      const pressure = pressures.get(model.nodes[node].id) ?? 0;
      return {
        x,
        y,
        lx,
        ly,
        angle,
        depth: depthOf(model, z),
        load: pressure * (settings.soil === 'continuum' ? area : tributary),
      };
    }),
  );
}
