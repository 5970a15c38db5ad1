// A storey model is listed as it was given: a column or a beam once for all the floors of a storey.
import { originOf } from '../model/origin.ts';
import { levelsOf } from '../building/layout.ts';
import { COINCIDENT } from '../geometry/vectors.ts';
import { byId } from '../model/lookup.ts';
import { drawnModel } from '../model/drawn.ts';
import type { Member, Model } from '../model/schema.ts';
import { grouped } from './collections.ts';

export interface MemberGroup {
  name: string;
  /** Empty for a member that was added by hand, or in a model with no storeys. */
  storey: string;
  members: Member[];
}

export const isByHand = ({ generated }: { generated?: string }): boolean => generated === undefined;

export function memberGroups(model: Model): MemberGroup[] {
  const levels = model.building ? levelsOf(model.building) : [];
  const named = model.members.map((member) => {
    const origin = originOf(byId(drawnModel(model).members, member.partOf ?? member.id));
    const { z } = byId(model.nodes, member.end);
    const level = origin && levels.find((one) => one.z > z - COINCIDENT);
    return level
      ? { list: origin.list, name: origin.id, storey: level.storey.id, member }
      : { name: member.id, storey: '', member };
  });
  return grouped(named, ({ list, name, storey }) => [list, name, storey]).map((same) => ({
    name: same[0].name,
    storey: same[0].storey,
    members: same.map(({ member }) => member),
  }));
}
