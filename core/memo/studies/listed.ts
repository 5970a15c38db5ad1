import { unitIn, writeCell, type Listing } from '../../run/listings/listing.ts';
import type { Block } from '../blocks.ts';
import type { Context } from '../context.ts';
import { table, words, written } from '../tables.ts';

export function listed({ format, language, titled }: Context, run: string, listing: Listing | undefined): Block[] {
  if (!listing) return [];
  const columns = listing.columns.map((column) => {
    const head = writeCell(column.label, 'text', format);
    const cell = (row: number): string => writeCell(column.cells[row], column.kind, format);
    return column.kind === 'text' ? words(head, cell) : written(head, cell, unitIn(column, format));
  });
  const rows = [...listing.columns[0].cells.keys()];
  return table(titled(listing.name[language], run), rows, columns, { note: listing.note[language] });
}
