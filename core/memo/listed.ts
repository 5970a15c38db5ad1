// A listing as a table of the memo.
import {
  columnsIn,
  isWords,
  rowsOf,
  say,
  unitIn,
  writeCell,
  type Listing,
  type ListingColumn,
  type Wording,
} from '../run/listings/listing.ts';
import { text } from '../text/language.ts';
import { strong, type Block, type Line, type Span } from './blocks.ts';
import type { Context } from './context.ts';
import { forgedRun } from './forged.ts';
import { NONE, table, type Column } from './tables.ts';

const WORDING: Wording = {
  none: NONE,
  verdicts: { passed: text('within', 'atende'), failed: text('exceeds', 'excede'), none: NONE },
};

interface Printing {
  /** In place of the listing's name, and of its note. */
  caption?: string;
  note?: Line;
  /** All, where absent. */
  rows?: number[];
  folds?: number;
}

/** A number beyond its limit has an asterisk as well as a colour, for a page in black and white. */
function spanOf(column: ListingColumn, row: number, { format }: Context): Span {
  const [cell, written] = [column.cell(row), writeCell(column, row, format, WORDING)];
  if (typeof written !== 'string') throw forgedRun();
  const tone = typeof cell === 'boolean' ? (cell ? 'good' : 'error') : column.tone?.(row);
  if (!isWords(column.kind)) return tone === 'error' ? strong(`${written} *`, 'bad') : written;
  return tone ? strong(written, tone === 'good' ? 'good' : 'bad') : written;
}

export const memoColumns = (context: Context, listing: Listing): Column<number>[] =>
  columnsIn(listing, 'memo').map((column) => {
    const { format } = context;
    return {
      head: column.symbol ?? say(column.label, format),
      unit: unitIn(column, format),
      align: isWords(column.kind) ? 'left' : 'right',
      ...(column.group && { group: say(column.group, format) }),
      cells: (rows) =>
        rows.map((row, at) =>
          column.leads && at && column.cell(rows[at - 1]) === column.cell(row) ? '' : spanOf(column, row, context),
        ),
    };
  });

/** The caption names the run, where one is given and the memo has several. */
export function listed(
  context: Context,
  run: string | undefined,
  listing: Listing | undefined,
  printing: Printing = {},
): Block[] {
  if (!listing) return [];
  const { format, language, titled } = context;
  const {
    caption = say(listing.name, format),
    note = listing.note?.[language],
    rows = rowsOf(listing),
    folds,
  } = printing;
  return table(run === undefined ? caption : titled(caption, run), rows, memoColumns(context, listing), {
    note,
    folds,
  });
}
