// The columns on a footing or a cap that is not simply centred under one.
import { cached, findById } from '../model/lookup.ts';
import { originOf } from '../model/origin.ts';
import type { Model } from '../model/schema.ts';
import { siteOf } from './site.ts';

export interface CarriedColumn {
  /** The foundation's id, then the column's or the node's. */
  id: string;
  foundation: string;
  node: string;
  x: number;
  y: number;
}

function findColumns(model: Model): CarriedColumn[] {
  const { rigid, foundations } = siteOf(model);
  const apart = rigid.filter(({ carries, offset }) => carries.length > 1 || offset.some(Boolean));
  if (!apart.length) return [];
  const taken = new Set(foundations.map(({ id }) => id));
  // A foundation's own node may be there only to place it.
  const bearing = new Set([
    ...model.members.flatMap(({ start, end }) => [start, end]),
    ...model.plates.flatMap(({ nodes }) => nodes),
    ...(model.mesh?.feet.map(({ node }) => node) ?? []),
    ...model.loadCases.flatMap(({ nodal = [] }) => nodal.map(({ node }) => node)),
  ]);
  // A cap under a raft bears the raft, whose own columns are listed.
  const underRafts = new Set(siteOf(model).rafts.flatMap(({ raft }) => [...raft.nodes]));
  return apart.flatMap(({ id: foundation, node: own, carries }) =>
    carries.flatMap(({ node }) => {
      const at = findById(model.nodes, node);
      if (!at || underRafts.has(node) || (node === own && carries.length > 1 && !bearing.has(node))) return [];
      let id = `${foundation}/${originOf(at)?.id ?? node}`;
      while (taken.has(id)) id += '′';
      taken.add(id);
      return { id, foundation, node, x: at.x, y: at.y };
    }),
  );
}

const found = new WeakMap<Model, CarriedColumn[]>();

/** Those of each footing, then of each cap, that is offset or carries more than one node. */
export const carriedColumnsOf = (model: Model): CarriedColumn[] => cached(found, model, () => findColumns(model));
