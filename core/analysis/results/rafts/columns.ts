// The columns that stand on rafts.
import { cross, plus, toGlobal, tripleAt } from '../../../geometry/vectors.ts';
import { memberGeometry, NO_OFFSET } from '../../../model/geometry.ts';
import { byId, placeOf } from '../../../model/lookup.ts';
import { stationsOf, type Station } from '../../../foundations/rafts/stations.ts';
import type { Model } from '../../../model/schema.ts';
import { Members } from '../../system/families/members.ts';
import { changeOfLoad } from '../foundation-results.ts';
import type { Mesh } from '../../system/mesh.ts';
import type { Six } from '../results.ts';
import type { State } from '../state.ts';
import type { Bearer, Settling } from './results.ts';

export const columnsOn = (model: Model): Station[] => stationsOf(model).filter(({ feet }) => feet.length);

/** What the raft exerts on a column, about its node. */
export function exertedOn(model: Model, { feet }: Station, memberForces: number[]): Six {
  return feet.reduce<Six>(
    (sum, { member, end }) => {
      const { axes } = memberGeometry(model, model.members[member]);
      const [force, moment] = [0, 3].map((at) => toGlobal(axes, tripleAt(memberForces, 12 * member + 6 * end + at)));
      const about = plus(moment, cross(model.members[member].offsets?.[end ? 'end' : 'start'] ?? NO_OFFSET, force));
      return [...plus(tripleAt(sum, 0), force), ...plus(tripleAt(sum, 3), about)];
    },
    [0, 0, 0, 0, 0, 0],
  );
}

export function columnLoads({ model, families }: Mesh, { measures, displacements }: State): number[] {
  const place = families.findIndex((family) => family instanceof Members);
  if (!columnsOn(model).length) return [];
  const { memberForces = [] } = families[place].report?.(measures[place], displacements) ?? {};
  return columnsOn(model).map((column) => exertedOn(model, column, memberForces)[2]);
}

export function settlingAt(model: Model, id: string, node: string, displacements: Float64Array): Settling {
  const { x, y } = byId(model.nodes, node);
  return { id, node, x, y, settlement: 0 - displacements[6 * placeOf(model.nodes, node) + 2] };
}

/** `fixedLoads` follow `columnsOn`, or are empty where they are not known. */
export function columnResults(
  model: Model,
  raft: string,
  displacements: Float64Array,
  memberForces: number[],
  fixedLoads: Float64Array,
): Bearer[] {
  const largest = fixedLoads.reduce((most, load) => Math.max(most, Math.abs(load)), 0);
  return columnsOn(model).flatMap((column, place) => {
    if (column.raft !== raft) return [];
    const [, , load, mx, my] = exertedOn(model, column, memberForces);
    const [rx, ry] = tripleAt(displacements, 6 * placeOf(model.nodes, column.node) + 3);
    const fixedLoad = fixedLoads.at(place) ?? null;
    const loadChange = changeOfLoad(load, fixedLoad ?? 0, largest);
    return {
      ...settlingAt(model, column.id, column.node, displacements),
      load,
      mx,
      my,
      fixedLoad,
      loadChange,
      rx,
      ry,
      pressure: null,
    };
  });
}
