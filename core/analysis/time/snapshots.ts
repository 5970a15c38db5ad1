// A run through time as it was at one of its snapshots.
import { foundationsOf } from '../../foundations/site.ts';
import { placeOf } from '../../model/lookup.ts';
import { scheduleOf } from '../../model/schedule.ts';
import type { Model } from '../../model/schema.ts';
import type { PlateResults } from '../plates/results.ts';
import type { Converged } from '../results/results.ts';
import { sharesAt, withShares } from './loads.ts';
import { unpack } from './packing.ts';
import type { Snapshot, Timeline } from './results.ts';

/** Its lists follow the whole model, with zeros for what is not built, except that it has only the foundations that stand. */
export function resultAt(result: Converged, { state }: Snapshot): Converged {
  return { ...result, ...(unpack(state) as Partial<Converged>) };
}

/** The least and the greatest of one force in one member, each with its day. */
export interface Extreme {
  least: number;
  leastDay: number;
  greatest: number;
  greatestDay: number;
}

export const FORCE_SYMBOLS = ['N', 'Vy', 'Vz', 'T', 'My', 'Mz'] as const;

export function extremesOf({ extremes }: Timeline): (member: number, force: number) => Extreme {
  const values = unpack(extremes) as number[];
  return (member, force) => {
    const [least, leastDay, greatest, greatestDay] = values.slice(24 * member + 4 * force, 24 * member + 4 * force + 4);
    return { least, leastDay, greatest, greatestDay };
  };
}

/** Each foundation's settlement at a snapshot, in parts. */
export function partsAt(
  model: Model,
  { foundations }: Converged,
  { primary, secondary }: Snapshot,
): { id: string; load: number; immediate: number; primary: number; secondary: number; total: number }[] {
  return foundations.map(({ id, load, settlement }) => {
    const place = placeOf(foundationsOf(model), id);
    return {
      id,
      load,
      immediate: settlement - primary[place] - secondary[place],
      primary: primary[place],
      secondary: secondary[place],
      total: settlement,
    };
  });
}

const only = <Item>(items: Item[], stands: boolean[], each = 1): Item[] =>
  items.filter((_, place) => stands[Math.floor(place / each)]);

/** With the points of the plates that stand, and their nodes numbered among those that stand. */
function platesOf(
  { points, corners, forces, states }: PlateResults,
  plates: boolean[],
  nodes: boolean[],
): PlateResults {
  let count = 0;
  const nodePlaces = nodes.map((stands) => (stands ? count++ : -1));
  const own = only(corners, plates, 4);
  const used = [...new Set(own)].filter((point) => point >= 0);
  const places = new Map(used.map((point, place) => [point, place]));
  return {
    points: used.map((point) => nodePlaces[points[point]]),
    corners: own.map((point) => places.get(point) ?? -1),
    forces: used.flatMap((point) => forces.slice(8 * point, 8 * point + 8)),
    states: states && only(states, plates),
  };
}

/** A model of just what stood and acted then, with its result: any drawing or table can show them. */
export function standingAt(model: Model, final: Converged, snapshot: Snapshot): { model: Model; result: Converged } {
  const schedule = scheduleOf(model, final.settings);
  const loaded = withShares(model, schedule, sharesAt(schedule, snapshot), final.settings.load);
  const result = resultAt(final, snapshot);
  const built = (list: 'nodes' | 'members' | 'plates'): boolean[] =>
    schedule[list].map((birth) => birth <= snapshot.stage);
  const [nodes, members, plates] = [built('nodes'), built('members'), built('plates')];
  if ([nodes, members, plates].every((list) => list.every(Boolean))) return { model: loaded, result };

  const stands = (node: string): boolean => nodes[placeOf(model.nodes, node)];
  const on = <Item extends { node: string }>(items: Item[]): Item[] => items.filter(({ node }) => stands(node));
  const { pieces } = result;
  const spread = (size: (count: number) => number): boolean[] =>
    pieces?.counts.flatMap((count, member) => new Array<boolean>(size(count)).fill(members[member])) ?? [];
  return {
    model: {
      ...loaded,
      nodes: only(model.nodes, nodes),
      members: only(model.members, members),
      plates: only(model.plates, plates),
      diaphragms: model.diaphragms
        .map((floor) => ({ ...floor, nodes: floor.nodes.filter(stands) }))
        .filter((floor) => floor.nodes.length > 1),
      supports: on(model.supports),
      rheology: on(model.rheology),
      footings: on(model.footings),
      pileCaps: on(model.pileCaps),
    },
    result: {
      ...result,
      displacements: only(result.displacements, nodes, 6),
      memberForces: only(result.memberForces, members, 12),
      reactions: on(result.reactions),
      plates: result.plates && platesOf(result.plates, plates, nodes),
      pieces: pieces && {
        counts: only(pieces.counts, members),
        displacements: only(
          pieces.displacements,
          spread((count) => count - 1),
          6,
        ),
        forces: only(
          pieces.forces,
          spread((count) => (count > 1 ? count : 0)),
          12,
        ),
      },
    },
  };
}

/** For each force that the structure has, the member in which it is ever largest in size. */
export function worstForces(
  model: Model,
  timeline: Timeline,
): { force: number; member: string; value: number; day: number }[] {
  const extremeOf = extremesOf(timeline);
  return FORCE_SYMBOLS.flatMap((_, force) => {
    let worst = { force, member: '', value: 0, day: 0 };
    model.members.forEach(({ id }, place) => {
      const { least, leastDay, greatest, greatestDay } = extremeOf(place, force);
      const [value, day] = -least > greatest ? [least, leastDay] : [greatest, greatestDay];
      if (Math.abs(value) > (1 + 1e-6) * Math.abs(worst.value)) worst = { force, member: id, value, day };
    });
    return Math.abs(worst.value) > 1e-4 ? [worst] : [];
  });
}

/** The snapshots that a short table shows: those asked for, or else a few of the stages; and the last. */
export function keySnapshots({ snapshots }: Timeline, most = 12): Snapshot[] {
  const last = snapshots[snapshots.length - 1];
  const asked = snapshots.filter((one) => one.asked);
  const chosen = asked.length
    ? asked
    : snapshots.filter(({ stage }, place) => stage > (snapshots[place - 1]?.stage ?? -1));
  const every = Math.ceil(chosen.length / most);
  return [...new Set([...chosen.filter((_, place) => place % every === 0), last])];
}

/** The foundation that settles most by the end. */
export const mostSettled = ({ foundations }: Converged): string | undefined =>
  foundations.toSorted((a, b) => Math.abs(b.settlement) - Math.abs(a.settlement)).at(0)?.id;
