// Which nodes stand on a foundation. The model may be unchecked.
import { findById } from './lookup.ts';
import { nodesOn } from './placement.ts';
import type { Plate } from './plate-schema.ts';
import type { Raft } from './raft-schema.ts';
import type { Model } from './schema.ts';

export const hasFoundations = ({ footings, pileCaps, rafts }: Model): boolean =>
  footings.length + pileCaps.length + rafts.length > 0;

export const isOnFootingOrCap = ({ footings, pileCaps }: Model, id: string): boolean =>
  [footings, pileCaps].some((list) => list.some((foundation) => nodesOn(foundation).includes(id)));

/** Those that it lists, and those that its outlines were meshed into. */
export function platesOfRaft(model: Model, { plates = [], surfaces = [] }: Raft): Plate[] {
  const outlines = new Set(surfaces);
  const meshed = outlines.size ? model.plates.filter(({ partOf }) => partOf !== undefined && outlines.has(partOf)) : [];
  return [...new Set([...plates.flatMap((id) => findById(model.plates, id) ?? []), ...meshed])];
}

export const isOnRaft = (model: Model, id: string): boolean =>
  model.rafts.some((raft) => platesOfRaft(model, raft).some(({ nodes }) => nodes.includes(id)));
