// A table described once, for the window, the command line, the memo and the workbook.
import type { Format } from '../../text/format.ts';
import type { Text } from '../../text/language.ts';
import type { Quantity } from '../../text/units.ts';

export type Cell = number | string | Text | null | undefined;
/** A `ratio` is written as 1/500. */
export type Kind = Quantity | 'text' | 'ratio';

export interface ListingColumn {
  label: Text | string;
  kind: Kind;
  cells: Cell[];
}

export interface Listing {
  name: Text;
  note: Text;
  /** The foundation that each row is about, where rows are about foundations. */
  ids?: string[];
  columns: ListingColumn[];
}

export type Described<Row> = [label: Text | string, kind: Kind, read: (row: Row, place: number) => Cell];

/** Undefined for no rows. A column with nothing in it is left out. */
export function listing<Row>(
  head: Omit<Listing, 'columns'>,
  rows: readonly Row[],
  described: Described<Row>[],
): Listing | undefined {
  const columns = described
    .map(([label, kind, read]) => ({ label, kind, cells: rows.map(read) }))
    .filter(({ cells }) => cells.some((cell) => cell !== null && cell !== undefined));
  return rows.length ? { ...head, columns } : undefined;
}

export function writeCell(cell: Cell, kind: Kind, format: Format): string {
  if (cell === null || cell === undefined) return '–';
  if (typeof cell !== 'number') return typeof cell === 'string' ? cell : cell[format.language];
  if (kind === 'text') return String(cell);
  return kind === 'ratio' ? format.oneIn(cell) : format.value(cell, kind);
}

export const unitIn = ({ kind }: ListingColumn, format: Format): string =>
  kind === 'text' || kind === 'ratio' ? '' : format.unit(kind);

export function headingOf(column: ListingColumn, format: Format): string {
  const unit = unitIn(column, format);
  return writeCell(column.label, 'text', format) + (unit && ` (${unit})`);
}
