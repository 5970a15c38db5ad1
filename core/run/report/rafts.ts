// The rafts and the soil's yield, as `solve --json` prints them.
import { placeOf } from '../../model/lookup.ts';
import type { Model } from '../../model/schema.ts';
import type { Converged } from '../../analysis/results/results.ts';
import { yieldUnder, type YieldUnder } from '../../analysis/results/soil-yield.ts';
import { equivalentKv, type RaftResult } from '../../analysis/results/rafts/results.ts';
import { bearerReports, type BearerReport } from './foundations.ts';

export interface RaftReport {
  rafts?: Record<
    string,
    Pick<RaftResult, 'area' | 'most' | 'least'> & {
      columns: Record<string, BearerReport>;
      nodes: Record<string, { pressure: number; kv: number | null }>;
    }
  >;
  soilYield?: Record<string, Omit<YieldUnder, 'id' | 'state'> & { estimated?: true }>;
}

export function raftReport(model: Model, result: Converged): RaftReport {
  const rafts = result.rafts?.map(({ id, area, most, least, columns, nodes, pressures }) => {
    const atNodes = nodes.map((node, at) => {
      const kv = equivalentKv(pressures[at], -result.displacements[6 * placeOf(model.nodes, node) + 2]);
      return [node, { pressure: pressures[at], kv }];
    });
    return [
      id,
      { area, most, least, columns: bearerReports(model, result, columns), nodes: Object.fromEntries(atNodes) },
    ];
  });
  const yields = yieldUnder(model, result).map(({ id, state, ...rest }) => [
    id,
    { ...rest, ...(state.estimated && { estimated: true }) },
  ]);
  return {
    ...(rafts && { rafts: Object.fromEntries(rafts) }),
    ...(yields.length > 0 && { soilYield: Object.fromEntries(yields) }),
  };
}
