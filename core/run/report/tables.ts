// The long parts of a report, first as flat numbers, so that another thread can write them out.
import type { Direction, Force } from '../../model/directions.ts';
import type { PlateMoments } from '../../analysis/plates/results.ts';

export type Movements = Record<Direction, number>;
export type Forces = Record<Force, number>;
type Numbers = ArrayLike<number>;

export function forces(v: Numbers, at = 0): Forces {
  return { fx: v[at], fy: v[at + 1], fz: v[at + 2], mx: v[at + 3], my: v[at + 4], mz: v[at + 5] };
}

interface Rows {
  movements: Movements;
  ends: { start: Forces; end: Forces };
  moments: PlateMoments;
}

const ROWS: { [Kind in keyof Rows]: (values: Numbers, place: number) => Rows[Kind] } = {
  movements(v, place) {
    const at = 6 * place;
    return { ux: v[at], uy: v[at + 1], uz: v[at + 2], rx: v[at + 3], ry: v[at + 4], rz: v[at + 5] };
  },
  ends: (v, place) => ({ start: forces(v, 12 * place), end: forces(v, 12 * place + 6) }),
  moments: (v, place) => ({ mx: v[3 * place], my: v[3 * place + 1], mxy: v[3 * place + 2] }),
};

export interface FlatTable<Kind extends keyof Rows = keyof Rows> {
  kind: Kind;
  ids: string[];
  values: Numbers;
}

export type Tabulate = <Kind extends keyof Rows>(table: FlatTable<Kind>) => Record<string, Rows[Kind]>;

export const tabulate: Tabulate = ({ kind, ids, values }) =>
  Object.fromEntries(ids.map((id, place) => [id, ROWS[kind](values, place)]));
