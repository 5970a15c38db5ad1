// Tables of results: fixed rows, described by what each column reads from them.
import type { Format } from '../../core/text/format.ts';
import type { Text } from '../../core/text/language.ts';
import type { Quantity } from '../../core/text/units.ts';
import type { Mark } from '../inputs/input-table.ts';
import type { Column } from '../ui/grid/types.ts';

export interface Table {
  count: number;
  columns: Column[];
  /** The items of the drawing that a row is about. */
  marks?(row: number): Mark[];
}

type Label = Text | string;
type Amount = number | null | undefined;

export interface ColumnMakers<Row> {
  words(key: string, label: Label, read: (row: Row) => Label): Column;
  /** A number written by `write`; a dash where there is none. */
  figure(key: string, label: Label, read: (row: Row) => Amount, write: (value: number) => string): Column;
  amount(key: string, label: Label, quantity: Quantity, read: (row: Row) => Amount): Column;
  /** Written as `1/500`. */
  ratio(key: string, label: Label, read: (row: Row) => Amount): Column;
  /** An amount with its sign. */
  change(key: string, label: Label, quantity: Quantity, read: (row: Row) => Amount): Column;
}

export function tableOf<Row>(
  rows: readonly Row[],
  format: Format,
  describe: (make: ColumnMakers<Row>) => Column[],
  marks?: (row: Row) => Mark[],
): Table {
  const say = (label: Label): string => (typeof label === 'string' ? label : label[format.language]);
  const figure: ColumnMakers<Row>['figure'] = (key, label, read, write) => ({
    key,
    label: say(label),
    kind: 'number',
    width: 64,
    value: (row) => read(rows[row]),
    text(row) {
      const value = read(rows[row]);
      return typeof value === 'number' && Number.isFinite(value) ? write(value) : '–';
    },
  });
  const measured =
    (style: 'value' | 'signed'): ColumnMakers<Row>['amount'] =>
    (key, label, quantity, read) => ({
      ...figure(key, label, read, (value) => format[style](value, quantity)),
      unit: format.unit(quantity),
      exported(row) {
        const value = read(rows[row]);
        return typeof value === 'number' ? format.convert(value, quantity) : null;
      },
    });
  const columns = describe({
    words: (key, label, read) => ({
      key,
      label: say(label),
      kind: 'text',
      width: 64,
      text: (row) => say(read(rows[row])),
    }),
    figure,
    // A spreadsheet would take the text 1/2000 for a date.
    ratio: (key, label, read) => ({
      ...figure(key, label, read, format.oneIn),
      exported: (row) => read(rows[row]) ?? null,
    }),
    amount: measured('value'),
    change: measured('signed'),
  });
  return { count: rows.length, columns, marks: marks && ((row) => marks(rows[row])) };
}
