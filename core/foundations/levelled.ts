// What a levelling reading may be taken on.
import { findById } from '../model/lookup.ts';
import type { Model } from '../model/schema.ts';
import { carriedColumnsOf } from './columns.ts';
import { foundationsOf } from './site.ts';

/** The ids of the foundations, each followed by those of its columns where it is offset or shared. */
export const levelledIds = (model: Model): string[] =>
  foundationsOf(model).flatMap(({ id }) => [
    id,
    ...carriedColumnsOf(model).flatMap((column) => (column.foundation === id ? column.id : [])),
  ]);

/** The one of those that a reading names. Such a column may go by its node too. */
export function levelledId(model: Model, name: string): string {
  if (findById(foundationsOf(model), name)) return name;
  const columns = carriedColumnsOf(model);
  return (findById(columns, name) ?? columns.find(({ node }) => node === name))?.id ?? name;
}
