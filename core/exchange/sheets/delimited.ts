import Papa from 'papaparse';
import { cleanCell, isFilled, type Row, type Sheet } from './types.ts';

/** The comma is last, because it also marks decimals. */
const DELIMITERS = ['\t', ';', '|', ','];
const SAMPLE_LINES = 300;

/** One line's cells, untrimmed. A quote ends a cell only before a delimiter, so an inch mark within it is kept. */
export function splitLine(line: string, delimiter: string): string[] {
  const mark = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const cell = new RegExp(`(?:^|${mark})(?: *"(?! *${mark}(?!.*"))(.*?)" *(?=${mark}|$)|([^${mark}]*))`, 'gs');
  // An empty first cell would match nothing, and the delimiter after it would be passed over.
  return [...(line.startsWith(delimiter) ? ` ${line}` : line).matchAll(cell)].map(
    ([, quoted, plain]) => quoted?.replaceAll('""', '"') ?? plain.replace(/^ *"(?=.)/, ''),
  );
}

/** Two stray quotes, such as ditto marks, make one cell of the rows between them. */
function swallowsRows(cells: string[], delimiter: string): boolean {
  const isRow = (parts: string[]): boolean =>
    parts.length >= Math.max(2, cells.length) && parts.some((part) => /^[\d.,]+$/.test(part.trim()));
  return cells.some((cell) =>
    cell
      .split('\n')
      .slice(1)
      .some((line) => isRow(line.split(delimiter))),
  );
}

/** A quote that never closes would swallow the rows after it, so its line is split alone and reading starts again. */
function splitRows(text: string, delimiter: string): Row[] {
  const rows: Row[] = [];
  let line = 1;
  let rest = text;
  while (rest) {
    const input = rest;
    let start = 0;
    rest = '';
    Papa.parse<string[]>(input, {
      delimiter,
      newline: '\n',
      step({ data, errors, meta }, parser) {
        const written = input.slice(start, meta.cursor);
        if (errors.length || swallowsRows(data, delimiter)) {
          const [first] = written.split('\n', 1);
          rows.push({ line: line++, cells: splitLine(first, delimiter).map(cleanCell) });
          rest = input.slice(start + first.length + 1).replace(/^\uFEFF+/, '');
          parser.abort();
          return;
        }
        rows.push({ line, cells: data.map((cell) => cleanCell(cell.replace(/^\s+"(.*)"\s*$/, '$1'))) });
        line += written.split('\n').length - 1;
        start = meta.cursor;
      },
    });
  }
  return rows.filter(isFilled);
}

/** The first that sets numbers apart in a fair share of the rows. Title rows defeat papaparse's own guess. */
function guessDelimiter(text: string): string | undefined {
  if (/^\s*"?GROUP"?\s*,|^\s*"\*\w+_\w+"\s*,/m.test(text.slice(0, 2000))) return ',';
  const sample = text.split('\n', SAMPLE_LINES).join('\n');
  const isData = ({ cells }: Row): boolean => cells.length > 1 && cells.some((cell) => /^[\d.,/ -]+[cm]*$/.test(cell));
  const scores = DELIMITERS.map((delimiter) => splitRows(sample, delimiter).filter(isData).length);
  const best = Math.max(...scores);
  if (best === 0 && !/\d/.test(sample)) return DELIMITERS.find((delimiter) => sample.includes(delimiter));
  return DELIMITERS.find((_, place) => scores[place] > 0 && 2 * scores[place] >= best);
}

/** The cells of a CSV or AGS file, or of a paste from a spreadsheet. */
export function sheetsFromText(written: string): Sheet[] {
  let text = written.replaceAll('\uFEFF', '').replace(/\r*\n|\r/g, '\n');
  const declared = /^"?sep=([^\n"])"?[^\n]*/i.exec(text);
  if (declared) text = text.slice(declared[0].length);
  const delimiter = declared?.[1] ?? guessDelimiter(text);
  if (!delimiter) return [{ name: '', delimiter: '\t', rows: splitRows(text.replace(/ {2,}/g, '\t'), '\t') }];
  const rows = splitRows(text, delimiter);
  const lines = /^\s*"?\*\*[A-Z]{4}\b/m.test(text) ? text.split('\n') : undefined;
  return [{ name: '', delimiter, rows: lines ? rows.map((row) => ({ ...row, written: lines[row.line - 1] })) : rows }];
}
