import type { Model } from '../../model/schema.ts';
import type { FlatTable, Tabulate } from './tables.ts';
import { platePoints, type PlatePoint } from '../../analysis/plates/design.ts';
import { layoutOf } from '../../analysis/plates/layout.ts';
import { PLATE_STATES, type PlateMoments, type PlateResults, type PlateState } from '../../analysis/plates/results.ts';

/** The plates' part of a run as `solve --json` prints it. */
export interface PlateReport {
  plateMoments?: Record<string, PlateMoments>;
  plateStates?: Record<string, PlateState>;
}

/** At each node of a level plate: the mean over its level plates. */
function nodalMoments(model: Model, { points, corners, forces }: PlateResults): FlatTable<'moments'> {
  const layout = layoutOf(model);
  const sums = new Float64Array(4 * model.nodes.length);
  corners.forEach((point, at) => {
    if (point < 0 || !layout[at >> 2].level) return;
    for (let part = 0; part < 3; part++) sums[4 * points[point] + part] += forces[8 * point + part];
    sums[4 * points[point] + 3]++;
  });
  const [ids, values]: [string[], number[]] = [[], []];
  model.nodes.forEach(({ id }, node) => {
    const count = sums[4 * node + 3];
    if (!count) return;
    ids.push(id);
    for (let part = 0; part < 3; part++) values.push(sums[4 * node + part] / count);
  });
  return { kind: 'moments', ids, values };
}

export function plateReport(model: Model, results: PlateResults | undefined, table: Tabulate): PlateReport {
  if (!results) return {};
  const { states } = results;
  return {
    plateMoments: table(nodalMoments(model, results)),
    plateStates: states && Object.fromEntries(model.plates.map(({ id }, place) => [id, PLATE_STATES[states[place]]])),
  };
}

/** By node, one entry for each of its points. It is several times the size of all the rest of a run. */
export function plateForcesOf(model: Model, results: PlateResults): Record<string, Omit<PlatePoint, 'node'>[]> {
  const points = [...Map.groupBy(platePoints(model, results), ({ node }) => node)];
  return Object.fromEntries(points.map(([id, sides]) => [id, sides.map(({ node: _node, ...rest }) => rest)]));
}
