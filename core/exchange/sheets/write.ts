import Papa from 'papaparse';
import writeWorkbook, { type Cell } from 'write-excel-file/universal';
import type { Language } from '../../text/language.ts';

export type Value = string | number | null;

export interface ExportedTable {
  name: string;
  header: string[];
  rows: Value[][];
}

const FORMULA_START = /^[=+\-@\t\r]/;
/** Excel's limits. */
const MAX_NAME_LENGTH = 31;
const MAX_CELL_LENGTH = 32767;

/** A spreadsheet has no infinity and no NaN. */
function storable(value: Value): Value {
  if (typeof value !== 'number' || Number.isFinite(value)) return value;
  return Number.isNaN(value) ? null : String(value).replace('Infinity', '∞').replace('-', '−');
}

/** As Excel opens it in that language. An apostrophe keeps text from being run as a formula. */
export function toCsv({ header, rows }: ExportedTable, language: Language): string {
  const [delimiter, decimal] = language === 'en' ? [',', '.'] : [';', ','];
  const write = (value: Value): string => {
    if (typeof value === 'number') return String(Number(value.toPrecision(15))).replace('.', decimal);
    return value && FORMULA_START.test(value) ? `'${value}` : (value ?? '');
  };
  const lines = [header, ...rows].map((row) => row.map(storable).map(write));
  return `\uFEFF${Papa.unparse(lines, { delimiter, newline: '\r\n' })}\r\n`;
}

function xmlSafe(written: string, length: number): string {
  return written
    .replace(/(?![\t\n\r])[\p{Cc}\uFFFE\uFFFF]/gu, '')
    .slice(0, length)
    .toWellFormed();
}

/** Excel reads `_x0041_` as the character of that code, unless its first sign is written so too (ECMA-376, ST_Xstring). */
const escaped = (written: string): string => written.replace(/_(?=x[0-9A-Fa-f]{4}_)/g, '_x005F_');

/** Excel refuses a workbook whose sheet names are long, repeated or hold certain signs. */
function sheetName(wanted: string, taken: Set<string>): string {
  const stem = wanted.replace(/(?:[\\/?*:[\]\s]|_(?=x[0-9A-Fa-f]{4}_))+/g, ' ');
  for (let copy = 1; ; copy++) {
    const suffix = copy > 1 ? ` (${copy})` : '';
    const name = (xmlSafe(stem, MAX_NAME_LENGTH - suffix.length).replace(/^[' ]+|[' ]+$/g, '') || '1') + suffix;
    if (taken.has(name.toLowerCase())) continue;
    taken.add(name.toLowerCase());
    return name;
  }
}

function toCell(value: Value, bold = false): Cell {
  if (typeof value !== 'string') return value;
  return {
    type: String,
    value: escaped(xmlSafe(value, MAX_CELL_LENGTH)),
    format: '@',
    ...(bold && { fontWeight: 'bold' }),
  };
}

/** One sheet for each table, with a bold header that stays in view. */
export async function toXlsx(tables: ExportedTable[]): Promise<Uint8Array> {
  const taken = new Set<string>();
  const sheets = tables.map(({ name, header, rows }) => ({
    sheet: sheetName(name, taken),
    data: [header.map((title) => toCell(title, true)), ...rows.map((row) => row.map((cell) => toCell(storable(cell))))],
    columns: header.map((title) => ({ width: Math.min(40, Math.max(12, title.length + 3)) })),
    stickyRowsCount: 1,
  }));
  return new Uint8Array(await (await writeWorkbook(sheets).toBlob()).arrayBuffer());
}
