// What every reader of sheets says of the parts that it passed over, or that the engineer cannot see.
import { phrase, text, type Text } from '../../text/language.ts';
import { warning, type Problem } from '../../text/problem.ts';
import type { Row, Sheet } from './types.ts';

export interface Place {
  sheet: string;
  line: number;
}

/** A part of a file that no result depends on. `code` says what kind of part it is. */
export type Unused = Problem & Partial<Place>;

export function located({ sheet, line }: Place, cause: Text | string): Text {
  return sheet
    ? phrase('Sheet “{0}”, row {1}: {2}', 'Planilha “{0}”, linha {1}: {2}', sheet, line, cause)
    : phrase('Line {0}: {1}', 'Linha {0}: {1}', line, cause);
}

export const shortened = (words: string, most = 120): string =>
  words.length > most ? `${words.slice(0, most - 1)}…` : words;

/** Numbers of lines, with each run as `4–9`. */
export function linesIn(lines: number[]): string {
  const runs: number[][] = [];
  for (const line of [...new Set(lines)].sort((a, b) => a - b)) {
    const run = runs.at(-1);
    if (run?.[1] === line - 1) run[1] = line;
    else runs.push([line, line]);
  }
  return runs.map(([first, last]) => (first === last ? first : `${first}–${last}`)).join(', ');
}

export function unusedCells({ sheet, line }: Place, cells: string[]): Unused {
  const words = `“${shortened(cells.filter(Boolean).join(' | '))}”`;
  return { ...warning('unused-cells', located({ sheet, line }, words)), sheet, line };
}

/** Every column that has a title or a cell in `rows` and is not used, by its title, or else by its number. */
export function unusedColumns(at: Place, titles: string[], rows: Row[], isUsed: (place: number) => boolean): Unused[] {
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), titles.length);
  return Array.from({ length: width }, (_, place) => place).flatMap((place) => {
    const first = isUsed(place) ? undefined : rows.find(({ cells }) => cells[place])?.cells[place];
    if (isUsed(place) || !(first ?? titles[place])) return [];
    const name = titles[place] ? `“${shortened(titles[place])}”` : place + 1;
    const words = first
      ? phrase(
          'the column {0}, which starts with “{1}”',
          'a coluna {0}, que começa com “{1}”',
          name,
          shortened(first, 40),
        )
      : phrase('the empty column {0}', 'a coluna vazia {0}', name);
    return { ...warning('unused-column', located(at, words)), sheet: at.sheet, line: at.line };
  });
}

export function unusedSheets(sheets: Sheet[], used: number): Unused[] {
  return sheets
    .filter(({ rows }, place) => place !== used && rows.length)
    .map(({ name }) => warning('unused-sheet', phrase('The sheet “{0}”', 'A planilha “{0}”', name)));
}

/** Hidden cells are read like the others, but whoever hid them may have meant to withdraw them. */
export function hiddenDoubts({ name, hidden }: Sheet, rows: Row[], columns: number[]): Problem[] {
  if (!hidden) return [];
  const lines = rows.map(({ line }) => line).filter((line) => hidden.lines.has(line));
  const places = columns.filter((place) => hidden.columns.some(([first, last]) => place >= first && place <= last));
  const parts = [
    hidden.whole && text('the whole sheet', 'a planilha inteira'),
    lines.length > 0 && phrase('rows {0}', 'linhas {0}', linesIn(lines)),
    places.length > 0 && phrase('columns {0}', 'colunas {0}', linesIn(places.map((place) => place + 1))),
  ];
  return parts
    .filter((part) => part !== false)
    .map((part) =>
      warning(
        'hidden-cells',
        phrase(
          'Sheet “{0}” has hidden cells, which were read like the others: {1}.',
          'A planilha “{0}” tem células ocultas, que foram lidas como as demais: {1}.',
          name,
          part,
        ),
      ),
    );
}

/** Whoever struck a cell out most likely withdrew it, but only the engineer can say what stands in its place. */
export function struckDoubts({ name, struck = [] }: Sheet): Problem[] {
  if (!struck.length) return [];
  const message = phrase(
    'Sheet “{0}” has cells that are struck out, which were read like the others: {1}. If they were withdrawn, clear them and import again.',
    'A planilha “{0}” tem células riscadas, que foram lidas como as demais: {1}. Se foram descartadas, apague-as e importe de novo.',
    name,
    shortened(struck.join(', '), 300),
  );
  return [warning('struck-cells', message)];
}

/** `#DIV/0!` and its kin in any language, or a formula that was saved with no result. */
export function isFormulaError(cell: string): boolean {
  return /^(#[\p{L}/0_]+[!?]?|#{3,}|Err[o:].?\d+|=.*)$/u.test(cell);
}
