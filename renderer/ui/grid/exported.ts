import type { ExportedTable, Value } from '../../../core/exchange/sheets/write.ts';
import type { Language } from '../../../core/text/language.ts';
import { headingOf, shownText, type Column } from './types.ts';

/** A number as the window writes it; anything else, such as `1/500` or `12 mm`, stays text. */
function valueOf(column: Column, row: number, language: Language): Value {
  if (column.exported) return column.exported(row);
  const shown = shownText(column, row);
  if (column.kind !== 'number') return shown || null;
  if (shown === '' || shown === '–') return null;
  const plain = language === 'en' ? shown.replaceAll(',', '') : shown.replaceAll('.', '').replace(',', '.');
  return /^[+-]?\d+(\.\d+)?(e[+-]?\d+)?$/.test(plain) ? Number(plain) : shown;
}

/** The rows on show, in their order and in the display units. */
export function exportedTable(name: string, rows: number[], columns: Column[], language: Language): ExportedTable {
  return {
    name,
    header: columns.map((column) => headingOf({ ...column, label: column.title ?? column.label })),
    rows: rows.map((row) => columns.map((column) => valueOf(column, row, language))),
  };
}
