import { say, type Listing, type Words } from '../../core/run/listings/listing.ts';
import { plainColumns } from '../../core/run/listings/plain.ts';
import type { Format } from '../../core/text/format.ts';
import { harmless } from './terminal.ts';

function aligned(rows: string[][], isLeft: (column: number) => boolean): string[] {
  const cells = rows.map((row) => row.map(harmless));
  const widths = cells[0].map((_, column) => cells.reduce((widest, row) => Math.max(widest, row[column].length), 0));
  const pad = (cell: string, column: number): string =>
    isLeft(column) ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return cells.map((row) => `  ${row.map(pad).join('  ')}`.trimEnd());
}

/** Lines of aligned columns. The first `textColumns` are set to the left, and the rest, being numbers, to the right. */
export const table = (rows: string[][], textColumns: number): string[] =>
  aligned(rows, (column) => column < textColumns);

/** After a blank line, and its title if it is given one. Nothing for no rows. */
export function listingLines(
  listing: Listing,
  format: Format,
  { title, rows }: { title?: Words; rows?: number[] } = {},
): string[] {
  if (!listing.count) return [];
  const columns = plainColumns(listing, format, rows);
  const lines = columns[0].cells.map((_, line) => columns.map(({ cells }) => cells[line]));
  return ['', ...(title ? table([[say(title, format)]], 1) : []), ...aligned(lines, (column) => columns[column].left)];
}
