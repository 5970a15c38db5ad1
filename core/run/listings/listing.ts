// A table described once, for the window, the memo, the command line and the workbook.
import type { IdList } from '../../model/schema.ts';
import type { Format } from '../../text/format.ts';
import type { Formula } from '../../text/formula.ts';
import type { Text } from '../../text/language.ts';
import type { Quantity } from '../../text/units.ts';

export type Place = 'window' | 'memo' | 'terminal' | 'workbook';

/** A function gives words that hold a unit or a number. */
export type Words = Text | string | ((format: Format) => string);
/** A boolean says whether a check passed. */
export type Cell = number | boolean | Words | null | undefined;
/** A `ratio` is written as 1/500. A `figure` stands as a number does, but has no unit in its heading. */
export type Kind = Quantity | 'text' | 'ratio' | 'figure' | 'verdict';
export type Tone = 'good' | 'warning' | 'error';

interface Traits {
  /** The places that show it; all, where absent. */
  only?: Place[];
  /** Its heading where a place has another. */
  called?: Partial<Record<Place, Words>>;
  /** Its heading in the memo. */
  symbol?: Formula;
  /** In the memo, neighbouring columns of one group share a heading above their own. */
  group?: Words;
  /** A change, written with its sign. */
  signed?: boolean;
  /** How a figure is written. */
  write?(value: number, format: Format): string;
  /** It names a run of rows, so the memo prints it on the first of them only. */
  leads?: boolean;
  /** Its dashes say something, so it stays even with nothing else in it. */
  always?: boolean;
  /** For a column derived from the one before it, its heading in full. */
  derived?: Words;
}

export interface ListingColumn extends Traits {
  key: string;
  label: Words;
  kind: Kind;
  /** Read only when asked for: the window shows a screenful of tens of thousands of rows. */
  cell(row: number): Cell;
  /** An error is a value beyond its limit. */
  tone?(row: number): Tone | undefined;
}

export interface Item {
  list: IdList;
  id: string;
}

export interface Listing {
  name: Words;
  note?: Text;
  count: number;
  columns: ListingColumn[];
  /** The items of the model that a row is about. */
  about?(row: number): Item[];
}

export type Described<Row> = [
  label: Words,
  kind: Kind,
  read: (row: Row, place: number) => Cell,
  traits?: Traits & { tone?(row: Row): Tone | undefined },
];
/** By key. False for a column that does not apply. */
export type Columns<Row> = Record<string, Described<Row> | false>;

export const isEmpty = (cell: Cell): cell is null | undefined =>
  cell === null || cell === undefined || (typeof cell === 'number' && !Number.isFinite(cell));

/** A column with nothing in any row is left out. Columns in a list have their places as keys. */
export function listing<Row>(
  { about, ...head }: Pick<Listing, 'name' | 'note'> & { about?(row: NoInfer<Row>): Item[] },
  rows: readonly Row[],
  described: NoInfer<Columns<Row> | Described<Row>[]>,
): Listing {
  const columns = Object.entries(described).flatMap(([key, one]): ListingColumn[] => {
    if (!one) return [];
    const [label, kind, read, { tone, ...traits } = {}] = one;
    if (rows.length && !traits.always && rows.every((row, place) => isEmpty(read(row, place)))) return [];
    const cell = (row: number): Cell => read(rows[row], row);
    return [{ key, label, kind, ...traits, cell, tone: tone && ((row) => tone(rows[row])) }];
  });
  return { ...head, count: rows.length, columns, about: about && ((row) => about(rows[row])) };
}

/** The same columns for each of several items, such as directions or runs. */
export const forEach = <Row, Each>(
  items: readonly Each[],
  describe: (item: Each, place: number) => Columns<Row>,
): Columns<Row> => Object.assign({}, ...items.map(describe));

export const rowsOf = ({ count }: Listing): number[] => [...Array(count).keys()];

/** The first so many rows, and every later one that fails a check. */
export const worstRows = (table: Listing, most: number): number[] =>
  rowsOf(table).filter(
    (row) => row < most || table.columns.some(({ cell, tone }) => cell(row) === false || tone?.(row) === 'error'),
  );

/** The columns that a place shows, under the headings that it gives them. */
export const columnsIn = ({ columns }: Listing, place: Place): ListingColumn[] =>
  columns
    .filter(({ only }) => !only || only.includes(place))
    .map((column) => ({ ...column, label: column.called?.[place] ?? column.label }));

export const say = (words: Words, format: Format): string =>
  typeof words === 'function' ? words(format) : typeof words === 'string' ? words : words[format.language];

/** Each place has its own words for a verdict, and its own dash. */
export interface Wording {
  none: string;
  verdicts: Record<'passed' | 'failed' | 'none', Words>;
}

export function writeCell(column: ListingColumn, row: number, format: Format, { none, verdicts }: Wording): string {
  const [cell, { kind, signed, write }] = [column.cell(row), column];
  if (isEmpty(cell)) return kind === 'verdict' ? say(verdicts.none, format) : none;
  if (typeof cell === 'boolean') return say(cell ? verdicts.passed : verdicts.failed, format);
  if (typeof cell !== 'number') return say(cell, format);
  if (kind === 'ratio') return format.oneIn(cell);
  if (!isQuantity(kind)) return write ? write(cell, format) : String(cell);
  return signed ? format.signed(cell, kind) : format.value(cell, kind);
}

export const isWords = (kind: Kind): kind is 'text' | 'verdict' => kind === 'text' || kind === 'verdict';
export const isQuantity = (kind: Kind): kind is Quantity => !isWords(kind) && kind !== 'ratio' && kind !== 'figure';

export const unitIn = ({ kind }: Pick<ListingColumn, 'kind'>, format: Format): string =>
  isQuantity(kind) ? format.unit(kind) : '';

export function headingOf(column: Pick<ListingColumn, 'label' | 'kind'>, format: Format): string {
  const unit = unitIn(column, format);
  return say(column.label, format) + (unit && ` (${unit})`);
}

/** Names a row whose unit is its own, as in “Load (kN)”. */
export const withItsUnit =
  (label: Words, kind: Quantity): Words =>
  (format) =>
    headingOf({ label, kind }, format);

/** Unrounded and in the unit of the heading, as a spreadsheet takes it. It would read the text 1/2000 as a date. */
export function numberIn({ cell, kind }: ListingColumn, row: number, format: Format): number | null {
  const value = cell(row);
  if (typeof value !== 'number' || isEmpty(value)) return null;
  return isQuantity(kind) ? format.convert(value, kind) : value;
}
