// Logs that stand side by side under repeated titles, each in its own band of columns.
import { isFilled, type Sheet } from '../sheets/types.ts';
import { depthIn, fold } from './cells.ts';
import { headingIn, wordsOf } from './heading.ts';
import type { Column, Role, Table } from './types.ts';

/** The first column, and the one after the last. */
type Band = [number, number];

const TOTALS = /^(total|media|average)\b/;
const COUNTING: Role[] = ['n', 'lastTwo', 'blows3'];
const counts = ({ role }: Column): boolean => COUNTING.includes(role);

export function isReadable(columns: Column[]): boolean {
  return columns.some(({ role }) => role === 'depth') && columns.some(counts);
}

/** A new band starts where the title of the depths returns, with blows on either side of it. */
export function bandsOf(columns: Column[]): Band[] {
  const first = columns.findIndex(({ role }) => role === 'depth');
  const lead = columns.slice(0, Math.max(0, first)).flatMap(({ title }) => wordsOf(title) || []);
  const starts = [0];
  for (const [place, { role, title }] of columns.entries()) {
    if (place <= first || role !== 'depth' || wordsOf(title) !== wordsOf(columns[first].title)) continue;
    let start = place;
    while (place - start < lead.length && lead.includes(wordsOf(columns[start - 1].title))) start--;
    if (isReadable(columns.slice(starts.at(-1), start)) && isReadable(columns.slice(start))) starts.push(start);
  }
  return starts.map((start, place) => [start, starts[place + 1] ?? Infinity]);
}

const isWithin = ([start, end]: Band, place: number): boolean => place >= start && place < end;

/** The columns keep their places, so that messages count them as the sheet does. */
function columnsIn(band: Band, columns: Column[]): Column[] {
  return columns.map((column, place) => (isWithin(band, place) ? column : { title: '', role: 'ignored' }));
}

interface Part {
  sheet: Sheet;
  tables: Table[];
}

function partIn(band: Band, { sheet, tables }: Part): Part {
  const width = Math.max(...tables.map(({ columns }) => columns.length));
  // Cells past the last title show that a decimal comma has moved the others.
  const isKept = (place: number): boolean => isWithin(band, place) || (sheet.delimiter === ',' && place >= width);
  // A row of totals has its one label in the first band.
  const rows = sheet.rows.map((row) => ({
    ...row,
    cells: row.cells.map((cell, at) => (isKept(at) || (at === 0 && TOTALS.test(fold(cell))) ? cell : '')),
  }));
  const filledBefore = (place: number): number => rows.slice(0, place).filter(isFilled).length;
  const own = tables.map((table) => ({
    ...table,
    headerRow: filledBefore(table.headerRow),
    headerRows: filledBefore(table.headerRow + table.headerRows) - filledBefore(table.headerRow),
    columns: columnsIn(band, table.columns),
  }));
  return {
    sheet: { ...sheet, rows: rows.filter(isFilled) },
    tables: own.filter(({ columns }) => columns.some(({ role }) => role !== 'ignored')),
  };
}

function stacked(upper: Part, lower: Part): Part {
  const moved = lower.tables.map((table) => ({ ...table, headerRow: table.headerRow + upper.sheet.rows.length }));
  return {
    sheet: { ...upper.sheet, rows: [...upper.sheet.rows, ...lower.sheet.rows] },
    tables: [...upper.tables, ...moved],
  };
}

function depthsIn({ sheet, tables }: Part): number[] {
  const [{ columns, headerRow, headerRows }] = tables;
  const place = columns.findIndex(({ role }) => role === 'depth');
  return sheet.rows.slice(headerRow + headerRows).flatMap(({ cells }) => depthIn(cells[place] ?? '') ?? []);
}

/** Whether a band with no name above it takes up the depths where the one before it ended. */
function goesOn(before: Part, part: Part): boolean {
  const above = part.sheet.rows.slice(0, part.tables[0].headerRow).flatMap(({ cells }) => headingIn(cells).entries);
  return !above.some(({ key }) => key === 'borehole') && depthsIn(part)[0] > Math.max(...depthsIn(before));
}

/** The sheet as parts, each to be read from top to bottom. */
export function partsOf(sheet: Sheet, tables: Table[]): Part[] {
  const [bands] = tables.map(({ columns }) => bandsOf(columns)).sort((a, b) => b.length - a.length);
  if (bands.length < 2) return [{ sheet, tables }];
  const parts = bands.map((band) => partIn(band, { sheet, tables }));
  if (!parts.every((part) => part.tables.every(({ columns }) => isReadable(columns)))) return [{ sheet, tables }];
  const joined: Part[] = [];
  for (const [place, part] of parts.entries()) {
    const before = tables.length === 1 && place > 0 && goesOn(parts[place - 1], part) ? joined.pop() : undefined;
    joined.push(before ? stacked(before, part) : part);
  }
  return joined;
}
