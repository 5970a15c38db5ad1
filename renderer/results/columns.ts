// A listing as the columns of a grid.
import {
  columnsIn,
  isWords,
  numberIn,
  say,
  unitIn,
  writeCell,
  type Listing,
  type ListingColumn,
  type Wording,
} from '../../core/run/listings/listing.ts';
import type { Format } from '../../core/text/format.ts';
import type { Mark } from '../inputs/input-table.ts';
import { RESULTS } from '../locales/results.ts';
import type { Column } from '../ui/grid/types.ts';

export interface Table {
  count: number;
  columns: Column[];
  /** The items of the drawing that a row is about. */
  marks?(row: number): Mark[];
}

const WORDING: Wording = { none: '–', verdicts: { passed: RESULTS.within, failed: RESULTS.beyond, none: '–' } };

function gridColumn(column: ListingColumn, format: Format): Column {
  const { key, kind, derived } = column;
  const text = (row: number): string => writeCell(column, row, format, WORDING);
  function value(row: number): number | null {
    const cell = column.cell(row);
    return typeof cell === 'number' ? cell : null;
  }
  return {
    key,
    label: say(column.label, format),
    kind: isWords(kind) ? 'text' : 'number',
    unit: unitIn(column, format) || undefined,
    width: 64,
    text,
    tone: kind === 'verdict' ? (row) => (column.cell(row) === false ? 'error' : undefined) : column.tone,
    ...(derived && { secondary: true, title: say(derived, format) }),
    ...(!isWords(kind) && { value }),
    // A figure has no unit in its heading, so a spreadsheet gets what its text says.
    ...(!isWords(kind) && kind !== 'figure' && { exported: (row) => numberIn(column, row, format) }),
  };
}

export const tableIn = (listing: Listing | undefined, format: Format): Table => ({
  count: listing?.count ?? 0,
  columns: listing ? columnsIn(listing, 'window').map((column) => gridColumn(column, format)) : [],
  marks: listing?.about,
});
