// What a run found on its rafts.
import { findById } from '../../../model/lookup.ts';
import type { Converged, FoundationResult } from '../results.ts';

/** A place whose settlement is checked. */
export type Settling = Pick<FoundationResult, 'id' | 'node' | 'x' | 'y' | 'settlement'>;

/** A footing, a cap, a raft, or a column on a shared one. A column has no load on fixed supports in a run through time. */
export type Bearer = Omit<FoundationResult, 'fixedLoad'> & { fixedLoad: number | null };

/** Its total load, mean settlement and pressures are among the run's foundations, under the same id. */
export interface RaftResult {
  id: string;
  /** Of its base, m². */
  area: number;
  /** The nodes that rest on the soil. */
  nodes: string[];
  /** At each, compression positive. On fixed supports, the plane that a rigid raft on springs would have. */
  pressures: number[];
  /** Where it settles most, and least. */
  most: Settling;
  least: Settling;
  /** What each column brings down, and how its foot moves. */
  columns: Bearer[];
  /** The other places between which distortion is measured: the ends of walls, point loads, or else `most` and `least`. */
  marks: Settling[];
}

export interface Founded {
  foundations: FoundationResult[];
  rafts?: RaftResult[];
}

/** The foundations, each one that is shared or offset followed by the columns on it. */
export function withColumns({ foundations, rafts = [] }: Founded): Bearer[] {
  return foundations.flatMap((one) => [one, ...(one.columns ?? findById(rafts, one.id)?.columns ?? [])]);
}

/** What carries the structure: the foundations, with a shared one's columns in place of it, and a raft's of the caps beneath them too. */
export function bearersOf(founded: Founded): Bearer[] {
  const { foundations, rafts = [] } = founded;
  const columns = rafts.flatMap((raft) => raft.columns);
  const [nodes, ids] = [
    new Set(columns.map(({ node }) => node)),
    rafts.flatMap((raft) => (raft.columns.length ? raft.id : [])),
  ];
  return [
    ...foundations
      .filter(({ id, node, piles }) => !ids.includes(id) && !(piles && nodes.has(node)))
      .flatMap((one): Bearer[] => one.columns ?? [one]),
    ...columns,
  ];
}

/** The places between which distortion is measured, each at a node of its own. */
export function settlingOf({ foundations, rafts = [] }: Founded): Settling[] {
  const own = rafts.flatMap(({ columns, marks }) => [...columns, ...marks]);
  const [nodes, ids] = [new Set(own.map(({ node }) => node)), new Set(rafts.map(({ id }) => id))];
  return [
    ...foundations
      .filter(({ id, node }) => !ids.has(id) && !nodes.has(node))
      .flatMap((one): Settling[] => one.columns ?? [one]),
    ...own,
  ];
}

type Checked = Pick<FoundationResult, 'id' | 'settlement' | 'pressure' | 'piles'>;

/** What the checks go through. A raft counts with its greatest and least settlements, and any other with its columns'. */
export function checkedOf({ foundations, rafts = [] }: Founded): Checked[] {
  return [
    ...rafts.flatMap(({ columns, marks }) => [...columns, ...marks.map((mark) => ({ ...mark, pressure: null }))]),
    ...foundations.flatMap((one): Checked[] => {
      const raft = findById(rafts, one.id);
      if (!raft) return [...(one.columns ?? []), { ...one, settlement: (one.columns?.[0] ?? one).settlement }];
      const [far, near] =
        -raft.least.settlement > raft.most.settlement ? [raft.least, raft.most] : [raft.most, raft.least];
      return [
        { ...one, settlement: far.settlement },
        { ...near, pressure: null },
      ];
    }),
  ];
}

/** The reactions, without those at the rafts' many nodes. */
export function offRafts({ reactions, rafts = [] }: Converged): Converged['reactions'] {
  const resting = new Set(rafts.flatMap(({ nodes }) => nodes));
  return reactions.filter(({ node }) => !resting.has(node));
}

/** kN/m³; null where the raft lifts, pulls or does not settle. */
export const equivalentKv = (pressure: number, settlement: number): number | null =>
  pressure > 0 && settlement > 0 ? pressure / settlement : null;

export const pressuresByNode = (rafts: RaftResult[]): Map<string, number> =>
  new Map(rafts.flatMap(({ nodes, pressures }) => nodes.map((node, at) => [node, pressures[at]] as const)));
