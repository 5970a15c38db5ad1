import type { Format } from '../text/format.ts';
import type { Quantity } from '../text/units.ts';
import { when, type Block, type Heading, type Line, type Span } from './blocks.ts';
import { chunks } from './collections.ts';
import type { Context } from './context.ts';
import { quantityAt, type Components } from '../run/listings/columns.ts';

export const NONE = '—';

export interface Column<Item> extends Heading {
  cells(items: readonly Item[]): Span[];
}

type Amount<Item> = (item: Item) => number | null | undefined;
const present = (value: number | null | undefined): value is number => Number.isFinite(value);

export function words<Item>(head: Line, cell: (item: Item) => Span): Column<Item> {
  return { head, unit: '', align: 'left', cells: (items) => items.map(cell) };
}

/** Numbers that are written already. */
export function written<Item>(head: Line, cell: (item: Item) => Span, unit = ''): Column<Item> {
  return { ...words(head, cell), unit, align: 'right' };
}

/** Results, to the unit's usual decimals. Changes show their sign. */
export function results<Item>(
  format: Format,
  head: Line,
  quantity: Quantity,
  amount: Amount<Item>,
  style: 'value' | 'signed' = 'value',
): Column<Item> {
  const cell = (item: Item): string => {
    const value = amount(item);
    return present(value) ? format[style](value, quantity) : NONE;
  };
  return written(head, cell, format.unit(quantity));
}

/** The decimals that show a value to so many significant digits, without trailing zeros. */
function decimalsFor(value: number, digits: number): number {
  const [mantissa, exponent] = Number(value.toPrecision(digits)).toExponential().split('e');
  const decimals = (mantissa.split('.')[1]?.length ?? 0) - Number(exponent);
  // Beyond twelve decimals a value is the rounding noise of a generated coordinate.
  return Number(exponent) < -12 ? 0 : Math.min(Math.max(decimals, 0), 12);
}

/** Inputs, which must not be rounded like results: with the decimals that the most exacting of them needs. */
export function inputs<Item>(
  format: Format,
  head: Line,
  quantity: Quantity,
  amount: Amount<Item>,
  digits = 6,
): Column<Item> {
  const cells = (items: readonly Item[]): string[] => {
    const values = items.map(amount);
    // A survey coordinate needs more digits to keep its millimetres.
    const digitsOf = (value: number): number =>
      quantity === 'length' ? Math.max(digits, Math.ceil(Math.log10(Math.abs(value))) + 3) : digits;
    const needed = values.filter(present).map((value) => decimalsFor(format.convert(value, quantity), digitsOf(value)));
    const decimals = needed.reduce((most, count) => Math.max(most, count), 0);
    return values.map((value) => (present(value) ? format.value(value, quantity, decimals) : NONE));
  };
  return { head, unit: format.unit(quantity), align: 'right', cells };
}

/** A value with its unit, to so many significant digits, for putting into a formula. */
export function given(format: Format, value: number, quantity: Quantity, digits = 6): string {
  return format.withUnit(value, quantity, decimalsFor(format.convert(value, quantity), digits));
}

export const under = <Item>(group: string, columns: Column<Item>[]): Column<Item>[] =>
  columns.map((column) => ({ ...column, group }));

/** No table for no items. With `folds`, a narrow listing is cut into that many parts, side by side. */
export function table<Item>(
  caption: string,
  items: readonly Item[],
  columns: Column<Item>[],
  { note, folds: wanted = 1 }: { note?: Line; folds?: number } = {},
): Block[] {
  const cells = columns.map((column) => column.cells(items));
  const folds = items.length > 8 ? wanted : 1;
  const lines = items.map((_, place) => cells.map((column) => column[place]));
  const parts = chunks(lines, Math.ceil(lines.length / folds) || 1);
  const blank = columns.map(() => '');
  const rows = (parts[0] ?? []).map((_, row) =>
    Array.from({ length: folds }, (_, fold) => parts[fold]?.[row] ?? blank).flat(),
  );
  const headings = columns.map(({ cells: _cells, ...rest }) => rest);
  const block: Block = { type: 'table', caption, columns: Array(folds).fill(headings).flat(), rows, folds, note };
  return when(items.length > 0, block);
}

/** The ids of a group of equal rows, cut short where they are too many to read. */
export function idList({ t, format }: Context, ids: string[], most = 60): string {
  if (ids.length <= most) return ids.join(', ');
  const shown = Math.min(most, 6);
  return t('{0} and {1} more', '{0} e mais {1}', ids.slice(0, shown).join(', '), format.fixed(ids.length - shown, 0));
}

/** A column for each of those places. */
export function components<Item>(
  format: Format,
  family: Components,
  places: number[],
  amount: (item: Item, place: number) => number | undefined,
  column: (format: Format, head: Line, quantity: Quantity, amount: Amount<Item>) => Column<Item> = results,
): Column<Item>[] {
  return places.map((place) =>
    column(format, family.symbols[place], quantityAt(family, place), (item) => amount(item, place)),
  );
}

/** Names each row's run, where the memo has more than one. */
export function runColumn<Item>({ runs, t }: Context, name: (item: Item) => string): Column<Item>[] {
  const cells = (items: readonly Item[]): string[] =>
    items.map((item, place) => (place && name(items[place - 1]) === name(item) ? '' : name(item)));
  return when(runs.length > 1, { ...words(t('Run', 'Cálculo'), name), cells });
}
