// What a levelling reading may be taken on.
import { encloses, type Point } from '../geometry/plane.ts';
import { isOnFootingOrCap } from '../model/founded.ts';
import { cached, findById } from '../model/lookup.ts';
import { WELD } from '../model/mesh-schema.ts';
import { originOf } from '../model/origin.ts';
import type { Model } from '../model/schema.ts';
import { carriedColumnsOf, type CarriedColumn } from './columns.ts';
import { stationsOf } from './rafts/stations.ts';

export type LevelledColumn = Pick<CarriedColumn, 'id' | 'foundation' | 'node'>;

/** The feet within the rafts' outlines, under the names that they will have once those are meshed. */
function feetOnOutlines(model: Model): LevelledColumn[] {
  const feet = new Set(
    model.members.flatMap(({ start, end }) => {
      const [a, b] = [start, end].map((id) => findById(model.nodes, id));
      return a && b && Math.abs(a.z - b.z) > WELD ? (a.z < b.z ? a : b) : [];
    }),
  );
  return model.rafts.flatMap(({ id: foundation, surfaces = [] }) => {
    const outlines = surfaces.flatMap((id) => findById(model.surfaces, id) ?? []).map(({ outline }) => outline);
    const covers = (outline: number[][], [x, y]: Point, z: number): boolean =>
      Math.abs(outline[0]?.[2] - z) <= WELD &&
      [-WELD, WELD].some((dx) => [-WELD, WELD].some((dy) => encloses(outline as Point[], [x + dx, y + dy])));
    return [...feet]
      .filter(({ id, x, y, z }) => outlines.some((one) => covers(one, [x, y], z)) && !isOnFootingOrCap(model, id))
      .map((foot) => ({ id: `${foundation}/${originOf(foot)?.id ?? foot.id}`, foundation, node: foot.id }));
  });
}

/** Those that rise from a raft, other than straight over a cap, which is read itself. */
export function raftColumnsOf(model: Model): LevelledColumn[] {
  const stations = stationsOf(model)
    .filter(({ feet, node }) => feet.length && !isOnFootingOrCap(model, node))
    .map(({ id, raft, node }) => ({ id, foundation: raft, node }));
  return model.mesh ? stations : [...stations, ...feetOnOutlines(model)];
}

const found = new WeakMap<Model, LevelledColumn[]>();

/** The columns that settle otherwise than their foundation: those on a raft, or on a footing or a cap that is offset or shared. */
export const levelledColumnsOf = (model: Model): LevelledColumn[] =>
  cached(found, model, () => [...carriedColumnsOf(model), ...raftColumnsOf(model)]);

const foundationIds = ({ footings, pileCaps, rafts }: Model): string[] =>
  [...footings, ...pileCaps, ...rafts].map(({ id }) => id);

/** The ids of the foundations, each followed by those of such columns. */
export const levelledIds = (model: Model): string[] =>
  foundationIds(model).flatMap((id) => [
    id,
    ...levelledColumnsOf(model).flatMap((column) => (column.foundation === id ? column.id : [])),
  ]);

/** The one of those that a reading names. A column may go by its node too. */
export function levelledId(model: Model, name: string): string {
  if (foundationIds(model).includes(name)) return name;
  const columns = levelledColumnsOf(model);
  return (findById(columns, name) ?? columns.find(({ node }) => node === name))?.id ?? name;
}
