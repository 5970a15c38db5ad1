// The cells of an .xlsx file. Its XML is mended first, where the library would refuse a valid file or lose a cell.
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { strikeTest, type StrikeTest } from './struck.ts';
import { cleanCell, isFilled, type Hidden, type Sheet } from './types.ts';
import { attributesIn, elements, isSet } from './xml.ts';

const MAX_UNPACKED_BYTES = 100e6;
const BOOK = 'xl/workbook.xml';

const [ROW, CELL, COLUMN, SHEET, RELATION] = ['row', 'c', 'col', 'sheet', 'Relationship'].map(elements);

const lettersOf = (column: number): string =>
  column ? lettersOf(Math.floor((column - 1) / 26)) + String.fromCharCode(65 + ((column - 1) % 26)) : '';
const columnOf = (reference: string): number =>
  [...reference.replace(/\d+$/, '')].reduce((column, letter) => 26 * column + letter.charCodeAt(0) - 64, 0);

/** An error such as #DIV/0!, and a formula that was never worked out, become text, so that a reader can report them. */
function mendedCell(reference: string, attributes: Map<string, string>, content: string): string {
  const [type, style] = [attributes.get('t') ?? 'n', attributes.get('s')];
  const value = /<(?:\w+:)?v(?:\s[^<>]*)?>([^<]*)</.exec(content)?.[1];
  const formula = /<(?:\w+:)?f(?:[\s/][^<>]*)?>([^<]*)/.exec(content)?.[1];
  const unworked = formula !== undefined && (type === 'str' ? value === undefined : type !== 'inlineStr' && !value);
  if (unworked || type === 'e')
    return `<c r="${reference}" t="str"><v>${unworked ? `=${formula.trim()}` : value || '#N/A'}</v></c>`;
  return `<c r="${reference}" t="${type}"${style ? ` s="${style}"` : ''}>${content}</c>`;
}

type Marks = Required<Pick<Sheet, 'hidden' | 'struck'>>;

/** A row or a cell with no reference follows the one before it. */
function mendedSheet(xml: string, { hidden, struck }: Marks, isStruck: StrikeTest): string {
  for (const [, , written] of xml.matchAll(COLUMN)) {
    const attributes = attributesIn(written);
    if (isSet(attributes.get('hidden')))
      hidden.columns.push([Number(attributes.get('min')) - 1, Number(attributes.get('max')) - 1]);
  }
  let line = 0;
  return xml.replace(ROW, (_row, _prefix, written: string, cells: string = '') => {
    const attributes = attributesIn(written);
    line = Number(attributes.get('r') ?? /\sr=["'][A-Z]+(\d+)/.exec(cells)?.[1] ?? line + 1);
    if (isSet(attributes.get('hidden'))) hidden.lines.add(line);
    let column = 0;
    const mended = cells.replace(CELL, (_cell, _own, given: string, content: string = '') => {
      const own = attributesIn(given);
      column = columnOf(own.get('r') ?? '') || column + 1;
      const reference = `${lettersOf(column)}${line}`;
      if (isStruck(own, content)) struck.push(reference);
      return mendedCell(reference, own, content);
    });
    return `<row r="${line}">${mended}</row>`;
  });
}

/** Unpacking here bounds the size, and spares the library the workers that a page's security policy forbids. */
function unpacked(bytes: Uint8Array): Record<string, Uint8Array> {
  let size = 0;
  const parts = unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (!/\.(xml|rels)$/.test(name)) return false;
      size += originalSize;
      if (size > MAX_UNPACKED_BYTES) throw new RangeError('The workbook is too large.');
      return true;
    },
  });
  return Object.fromEntries(Object.entries(parts).map(([name, part]) => [name.replaceAll('\\', '/'), part]));
}

function cellText(value: unknown): string {
  if (value instanceof Date) {
    // A cell formatted as a time holds a fraction of a day, which is no date.
    const [date, time] = new Date(Math.round(value.getTime() / 1000) * 1000).toISOString().split(/[T.]/);
    return date < '1900-01-01' ? time : date;
  }
  // Fifteen digits drop the binary noise that a formula leaves.
  return typeof value === 'number' ? String(Number(value.toPrecision(15))) : cleanCell(String(value ?? ''));
}

/** The worksheets, hidden ones too. A sheet that is only a chart has no cells. Throws where the file is damaged. */
export async function workbookSheets(bytes: Uint8Array): Promise<Sheet[]> {
  const parts = unpacked(bytes);
  const paths = new Map<string | undefined, string>();
  for (const [, , written] of strFromU8(parts['xl/_rels/workbook.xml.rels']).matchAll(RELATION)) {
    const attributes = attributesIn(written);
    const target = attributes.get('Target') ?? '';
    if (attributes.get('Type')?.endsWith('/worksheet'))
      paths.set(attributes.get('Id'), target.startsWith('/') ? target.slice(1) : `xl/${target}`);
  }
  const textOf = (path: string): string => (parts[path] ? strFromU8(parts[path]) : '');
  const isStruck = strikeTest(textOf('xl/styles.xml'), textOf('xl/sharedStrings.xml'));
  const marksIn: Marks[] = [];
  const book = strFromU8(parts[BOOK]).replace(SHEET, (sheet, _prefix, written: string) => {
    const attributes = attributesIn(written);
    const path = paths.get(attributes.get('id'));
    if (!path) return '';
    const hidden: Hidden = { whole: /hidden/i.test(attributes.get('state') ?? ''), lines: new Set(), columns: [] };
    const marks: Marks = { hidden, struck: [] };
    parts[path] = strToU8(mendedSheet(strFromU8(parts[path]), marks, isStruck));
    marksIn.push(marks);
    return sheet;
  });
  // LibreOffice writes this flag as a word, which the library would take as false: four years on every date.
  parts[BOOK] = strToU8(book.replace(/date1904=["']true["']/, 'date1904="1"'));
  const sheets = await readWorkbook(new Uint8Array(zipSync(parts, { level: 0 })).buffer);
  if (!sheets.length) throw new RangeError('The workbook has no worksheet.');
  return sheets.map(({ sheet, data }, place) => ({
    name: sheet,
    rows: data.map((cells, row) => ({ line: row + 1, cells: cells.map(cellText) })).filter(isFilled),
    ...marksIn[place],
  }));
}
