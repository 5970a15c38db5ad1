import { SOIL_DIRECTIONS } from '../model/directions.ts';
import { foundationsOf } from './site.ts';
import { byId, placeOf } from '../model/lookup.ts';
import { areaOfRaft, raftsOf, raftUnder, type PlacedRaft } from './rafts/cells.ts';
import type { Model } from '../model/schema.ts';
import type { SoilModel } from '../model/settings.ts';
import type { Path } from '../text/problem.ts';
import { STRIP_DIRECTIONS } from './half-plane/strips.ts';
import { capDirections } from './piles/kinematics.ts';
import { heldInPlan } from './rafts/sliding.ts';

/** A point where the structure meets the soil. The contact vector is the directions of all of them, end to end. */
export interface ContactPoint {
  /** Of its foundation, which may have many points. */
  id: string;
  path: Path;
  /** The place of its foundation in `foundationsOf`. */
  foundation: number;
  /** Its place in the model's nodes. */
  node: number;
  /** Those of 0 to 5 that the soil carries, in order. uz is always among them. */
  directions: readonly number[];
  /** For each direction: 1 for a movement, and for a rotation the distance to the edge, which turns it into one. */
  reach: number[];
  /** Its weight in the mean settlement of its foundation. */
  share: number;
  /**
   * At a node of a raft, with or without piles: the directions that are held. The rest are left alone. Elsewhere all
   * that the soil does not carry are held, unless a support gives them springs.
   */
  ofRaft?: { held: number[] };
}

export const UZ = 2;

/**
 * Footings, then the rafts' nodes, then caps. Fixed supports have the contacts of springs and the continuum, so that
 * one factorisation serves all three.
 */
export function contactsOf(model: Model, { soil }: SoilModel): ContactPoint[] {
  const holding = (raft: PlacedRaft): { held: number[] } => ({
    held: soil === 'fixed' ? [0, 1] : heldInPlan(model, raft),
  });
  const contacts = foundationsOf(model).flatMap(({ id, list, path, node, lx, ly }, foundation): ContactPoint[] => {
    const own = list === 'rafts' && raftsOf(model).find(({ place }) => place === path[1]);
    if (own) {
      const [common, area] = [
        { id, path, foundation, directions: [UZ], reach: [1], ofRaft: holding(own) },
        areaOfRaft(own),
      ];
      return own.cells.map((cell) => ({ ...common, node: cell.node, share: cell.tributary / area }));
    }
    const raft = raftUnder(model, node);
    const onFooting = soil === 'half-plane' ? STRIP_DIRECTIONS : SOIL_DIRECTIONS;
    const directions = list === 'pileCaps' ? capDirections(byId(model.pileCaps, id)) : onFooting;
    const reach = [1, 1, 1, ly / 2, lx / 2, Math.hypot(lx, ly) / 2];
    return [
      {
        id,
        path,
        foundation,
        node: placeOf(model.nodes, node),
        directions,
        reach: directions.map((direction) => reach[direction]),
        share: 1,
        ...(raft && { ofRaft: holding(raft) }),
      },
    ];
  });
  return contacts.sort((a, b) => Number(a.path[0] === 'pileCaps') - Number(b.path[0] === 'pileCaps'));
}

/** For each foundation, the mean over its contacts of a value given by the place of their uz in the contact vector. */
export function verticalMeans(contacts: ContactPoint[], valueAt: (place: number) => number): number[] {
  const means: number[] = [];
  let start = 0;
  for (const { foundation, directions, share } of contacts) {
    means[foundation] = (means[foundation] ?? 0) + share * valueAt(start + directions.indexOf(UZ));
    start += directions.length;
  }
  return means;
}

/** For each entry of the contact vector, its place among the six directions of every node. */
export function contactDofs(contacts: ContactPoint[]): number[] {
  return contacts.flatMap(({ node, directions }) => directions.map((direction) => 6 * node + direction));
}

/** Where each contact starts in the contact vector; one more entry gives the vector's length. */
export function contactStarts(contacts: ContactPoint[]): number[] {
  let start = 0;
  return [0, ...contacts.map(({ directions }) => (start += directions.length))];
}

/** For each foundation, the places of its contacts' uz in the contact vector. */
export function verticalPlaces(contacts: ContactPoint[]): number[][] {
  const starts = contactStarts(contacts);
  const places: number[][] = [];
  contacts.forEach(({ foundation, directions }, place) =>
    (places[foundation] ??= []).push(starts[place] + directions.indexOf(UZ)),
  );
  return places;
}
