// A small frame laid out for dense matrices: what both formulations start from.
import { Matrix } from 'ml-matrix';
import { toEnds, type Bar } from '../../elements/bar.ts';
import { NO_LOADS, type MemberLoads } from '../../elements/member-loads.ts';
import { contactsOf } from '../../foundations/contacts.ts';
import { groundOf } from '../../foundations/ground.ts';
import { DIRECTIONS, USED_DIRECTIONS } from '../../model/directions.ts';
import type { Model } from '../../model/schema.ts';
import type { Settings } from '../../model/settings.ts';
import { framesOf } from '../system/frames.ts';
import { loadsOf } from '../system/loads.ts';
import { supportsOf } from '../system/restraints.ts';

export interface SchemeBar {
  id: string;
  bar: Bar;
  loads: MemberLoads;
  /** Those of its twelve local directions that the model's kind moves. */
  local: number[];
  /** Where its nodes' directions stand among the frame's. */
  places: number[];
  /** From those directions to the local ones, rigid offsets included. */
  rotation: Matrix;
}

export interface Scheme {
  model: Model;
  /** The frame's directions, as places among six for each node. Every vector and matrix below follows them. */
  dofs: number[];
  labels: string[];
  bars: SchemeBar[];
  /** Whether a support prescribes the direction. */
  held: boolean[];
  /** Of the supports and the soil. */
  springs: Matrix;
  nodal: number[];
  /** Of a held direction, or of a spring's base. */
  settlements: number[];
}

/** A formulation's answer. */
export interface Answer {
  displacements: number[];
  /** For each bar, in its `local` directions. */
  forces: number[][];
}

/** A deflection and the rotation that goes with it are solved together. */
const PARTNER = [0, 5, 4, 3, 2, 1];

function barOf(model: Model, bar: Bar): Pick<SchemeBar, 'local' | 'places' | 'rotation'> {
  const used = USED_DIRECTIONS[model.kind];
  const columns = [0, 6].flatMap((end) =>
    used.map((direction) =>
      toEnds(
        bar,
        Float64Array.from({ length: 12 }, (_, at) => Number(at === end + direction)),
      ),
    ),
  );
  const moves = (direction: number): boolean =>
    columns.some((column) => Math.abs(column[direction]) + Math.abs(column[direction + 6]) > 1e-12);
  const local = [...Array(12).keys()].filter((at) => moves(at % 6) || moves(PARTNER[at % 6]));
  return {
    local,
    places: [bar.start, bar.end].flatMap((node) => used.map((_, at) => used.length * node + at)),
    rotation: new Matrix(local.map((row) => columns.map((column) => column[row]))),
  };
}

export function schemeOf(model: Model, settings: Settings): Scheme {
  const dofs = model.nodes.flatMap((_, node) => USED_DIRECTIONS[model.kind].map((direction) => 6 * node + direction));
  const loads = loadsOf(model, settings.load);
  const { roles, contact } = supportsOf(model, contactsOf(model, settings), settings.soil !== 'fixed');
  const held = dofs.map((dof) => roles[dof] === 'held' || (roles[dof] === 'soil' && settings.soil === 'fixed'));
  const springOf = (dof: number): number =>
    model.supports.find(({ node }) => node === model.nodes[Math.floor(dof / 6)].id)?.springs?.[DIRECTIONS[dof % 6]] ??
    0;
  const springs = Matrix.diag(dofs.map((dof, at) => (held[at] ? 0 : springOf(dof))));
  if (settings.soil !== 'fixed') {
    const carried = contact.map((dof) => roles[dof] === 'soil');
    const { stiffness, movedBy } = groundOf(model, settings, carried);
    if (loads.areas.length) movedBy?.(loads.areas).forEach((value, at) => (loads.settlements[contact[at]] += value));
    const places = contact.flatMap((dof, at) => (carried[at] ? [{ at, place: dofs.indexOf(dof) }] : []));
    for (const row of places) {
      for (const { at, place } of places) {
        springs.set(row.place, place, springs.get(row.place, place) + stiffness[row.at * contact.length + at]);
      }
    }
  }
  return {
    model,
    dofs,
    labels: dofs.map((dof) => `${model.nodes[Math.floor(dof / 6)].id} ${DIRECTIONS[dof % 6]}`),
    bars: framesOf(model, settings).map((bar, place) => ({
      id: model.members[place].id,
      bar,
      loads: loads.members.get(place) ?? NO_LOADS,
      ...barOf(model, bar),
    })),
    held,
    springs,
    nodal: dofs.map((dof) => loads.nodal[dof]),
    settlements: dofs.map((dof) => loads.settlements[dof]),
  };
}

export const times = (matrix: Matrix, vector: number[]): number[] =>
  matrix.to2DArray().map((row) => row.reduce((sum, value, at) => sum + value * vector[at], 0));

/** Rounding left by a product is set to zero. */
export function cleared(values: number[], scale = Math.max(...values.map(Math.abs))): number[] {
  return values.map((value) => (Math.abs(value) > 1e-11 * scale ? value : 0));
}
