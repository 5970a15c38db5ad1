// A listing as plain text, for the command line and the drawings.
import type { Format } from '../../text/format.ts';
import { text } from '../../text/language.ts';
import { columnsIn, headingOf, isWords, rowsOf, writeCell, type Listing, type Wording } from './listing.ts';

export const PLAIN: Wording = {
  none: '–',
  verdicts: {
    passed: text('within', 'atende'),
    failed: text('EXCEEDS', 'EXCEDE'),
    none: text('no verdict', 'não verificado'),
  },
};

/** The cells of each column, from its heading down. */
export const plainColumns = (
  table: Listing,
  format: Format,
  rows = rowsOf(table),
): { cells: string[]; left: boolean }[] =>
  columnsIn(table, 'terminal').map((column) => ({
    cells: [headingOf(column, format), ...rows.map((row) => writeCell(column, row, format, PLAIN))],
    left: isWords(column.kind),
  }));
