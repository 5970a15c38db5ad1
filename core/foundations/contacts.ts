import { footprintRound, cornersOf } from '../geometry/footprint.ts';
import type { Point } from '../geometry/plane.ts';
import { SOIL_DIRECTIONS } from '../model/directions.ts';
import { byKind, foundationsOf, type Foundation } from './site.ts';
import { placeOf } from '../model/lookup.ts';
import { areaOfRaft, raftUnder, type PlacedRaft } from './rafts/cells.ts';
import type { Model } from '../model/schema.ts';
import type { SoilModel } from '../model/settings.ts';
import type { Path } from '../text/problem.ts';
import { STRIP_DIRECTIONS } from './half-plane/strips.ts';
import { toOwnIn } from './own-axes.ts';
import { capDirections } from './piles/kinematics.ts';
import { heldInPlan } from './rafts/sliding.ts';
import { withSliding } from './sliding/contacts.ts';

/** A point where the structure meets the soil. The contact vector is the directions of all of them, end to end. */
export interface ContactPoint {
  /** Of its foundation, which may have many points. */
  id: string;
  path: Path;
  /** The place of its foundation in `foundationsOf`. */
  foundation: number;
  /** Its place in the model's nodes. */
  node: number;
  /** Those of 0 to 5 that the soil carries, in order. uz is among them, except in a contact that only slides. */
  directions: readonly number[];
  /** Where bases slide: those of ux, uy and rz in which the elastic ground holds its foundation. */
  slides?: readonly number[];
  /** For each direction: 1 for a movement, and for a rotation the distance to the edge, which turns it into one. */
  reach: number[];
  /** Its weight in the mean settlement of its foundation. */
  share: number;
  /** From its node to the point whose settlement counts, where that is elsewhere. */
  offset?: Point;
  /** For a turned or offset footing: gives its directions at its centre and in its own axes from those at its node. */
  toOwn?: number[];
  /**
   * At a node of a raft, with or without piles: the directions that are held. The rest are left alone. Elsewhere all
   * that the soil does not carry are held, unless a support gives them springs.
   */
  ofRaft?: { held: number[] };
}

export const UZ = 2;

const ORDER: Record<Foundation['list'], number> = { footings: 0, rafts: 1, pileCaps: 2 };

/**
 * Footings, then the rafts' nodes, then caps, then those that only slide. Fixed supports have the contacts of springs and
 * the continuum, so that one factorisation serves all three.
 */
export function contactsOf(model: Model, soilModel: SoilModel): ContactPoint[] {
  const { soil } = soilModel;
  const holding = (raft: PlacedRaft): { held: number[] } => ({
    held: soil === 'fixed' ? [0, 1] : heldInPlan(model, raft),
  });
  const foundations = foundationsOf(model);
  const contacts = foundations.flatMap((placed, foundation): ContactPoint[] => {
    const { id, path, node, footprint, offset } = placed;
    if (placed.list === 'rafts') {
      const own = placed.raft;
      const [common, area] = [
        { id, path, foundation, directions: [UZ], reach: [1], ofRaft: holding(own) },
        areaOfRaft(own),
      ];
      return own.cells.map((cell) => ({ ...common, node: cell.node, share: cell.tributary / area }));
    }
    const raft = raftUnder(model, node);
    const onFooting = soil === 'half-plane' ? STRIP_DIRECTIONS : SOIL_DIRECTIONS;
    const directions = byKind(placed, { footings: () => onFooting, pileCaps: ({ cap }) => capDirections(cap) });
    const { lx, ly } = footprint.angle
      ? footprintRound(
          cornersOf(footprint).map(([x, y]) => ({ x, y })),
          0,
        )
      : footprint;
    const toOwn = byKind(placed, { footings: (one) => toOwnIn(one, directions), pileCaps: () => undefined });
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
        ...(offset.some(Boolean) && { offset }),
        ...(toOwn && { toOwn }),
        ...(raft && { ofRaft: holding(raft) }),
      },
    ];
  });
  contacts.sort((a, b) => ORDER[foundations[a.foundation].list] - ORDER[foundations[b.foundation].list]);
  return withSliding(model, soilModel, contacts);
}

/** Whether it carries load, and does not only slide. */
export const bears = ({ directions }: Pick<ContactPoint, 'directions'>): boolean => directions.includes(UZ);

/** For each foundation, the mean over its contacts of a value given by the place of their uz in the contact vector. */
export function verticalMeans(contacts: ContactPoint[], valueAt: (place: number) => number): number[] {
  const means: number[] = [];
  let start = 0;
  for (const { foundation, directions, share } of contacts) {
    if (bears({ directions }))
      means[foundation] = (means[foundation] ?? 0) + share * valueAt(start + directions.indexOf(UZ));
    start += directions.length;
  }
  return means;
}

/** How far a contact goes down at a point `dx` and `dy` from its node. `start` is its place in the contact vector. */
export function sinkingOf(
  { directions }: ContactPoint,
  start: number,
  [dx, dy]: Point,
  movements: ArrayLike<number>,
): number {
  const weights = [0, 0, 1, dy, -dx, 0];
  return directions.reduce((sum, direction, at) => sum - weights[direction] * movements[start + at], 0);
}

/** For each foundation, downward positive: at the centre of a footing or a cap, and the mean of a raft. */
export function settlementsOf(contacts: ContactPoint[], movements: ArrayLike<number>): number[] {
  const [means, starts] = [[] as number[], contactStarts(contacts)];
  contacts.forEach((contact, place) => {
    const { foundation, share, offset = [0, 0] } = contact;
    means[foundation] = (means[foundation] ?? 0) + share * sinkingOf(contact, starts[place], offset, movements);
  });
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
  contacts
    .filter(bears)
    .forEach(({ foundation, directions }, place) =>
      (places[foundation] ??= []).push(starts[place] + directions.indexOf(UZ)),
    );
  return places;
}
