// Finds the table of readings in a workbook, and what each of its columns holds.
import { datesIn } from '../../text/dates.ts';
import { isFormulaError } from '../sheets/account.ts';
import type { Row, Sheet } from '../sheets/types.ts';
import { fold, isBlank } from '../spt/cells.ts';
import type { Choices, ColumnRole, Layout } from './types.ts';

const FOUNDATION =
  /\b(fundac|foundation|sapata|footing|pilar|column|coluna|bloco|cap\b|pino|pin\b|ponto|point|marco|marker|id\b|nome|name|elemento)/;
const DATE = /^(data|date|dt)|\b(data|date)\b/;
const TIME = /\b(tempo|time|elapsed|dias?|days?|idade|min|minutos|minutes)\b|^t\b/;
const VALUE =
  /recalq|settle|desloc|displac|deform|compress|leitura|reading|\bcotas?\b|\blevels?\b|eleva|altura|height|\bdial\b|extensom|^(s|r|w|dh|mm|cm)\b/;
/** Titles of what is worked out from the readings, or said about them. */
const DERIVED =
  /parcia|partial|increm|veloc|\brate\b|taxa|\/ ?(d|mes|month|ano|year)|difer|differ|media|medio|mean|average|^max|^min\w+m|raiz|sqrt|√|root|^log|\b(obs|not[ae]|remark|coment|comment|carga|load|tensao|stress|vazios|void)|%|^(no?|#|item|[xy])\.?( ?\(.*\))?$/;
const PREFERRED = /recalq|settle|acumul|cumul|total/;
const SAMPLE = 60;

const wordsOf = (title: string): string => fold(title).replaceAll('_', ' ');

export const looksLikeDate = (cell: string): boolean => Object.values(datesIn(cell)).some(Boolean);
export const looksLikeNumber = (cell: string): boolean =>
  /^[(+-]? ?[\d.,][\d., ]*(e[+-]?\d+)?\)? ?[a-z]{0,7}$/.test(fold(cell));
export const isDerived = (title: string): boolean => DERIVED.test(wordsOf(title));

/** A spreadsheet's count of days, from 1954 to 2119. */
export const isSerial = (cell: string): boolean => /^[2-7]\d{4}([.,]\d+)?$/.test(cell);

/** The title of a column of one survey: a date, or a time such as `30` or `day 30`, less any words about it. */
export const surveyIn = (title: string): string =>
  title
    .replace(/\(.*?\)|\[.*?\]/g, '')
    .replace(/^\D*?(?:recalque|settlement|leitura|reading|cota|level|day|dia)s?\b\W*(?:em|on)?/i, '')
    .trim();

function rolesOf(titles: string[], rows: Row[], width: number, curve: boolean): ColumnRole[] {
  const columns = Array.from({ length: width }, (_, place) => {
    const cells = rows.map((row) => row.cells[place] ?? '').filter((cell) => !isBlank(cell));
    const mostly = (test: (cell: string) => boolean): boolean => 2 * cells.filter(test).length > cells.length;
    const title = wordsOf(titles[place] ?? '');
    const dates = mostly(
      (cell) => looksLikeDate(cell) || (isSerial(cell) && (DATE.test(title) || cells.some(looksLikeDate))),
    );
    // Words, as for a point that was destroyed, do not make a column of readings any less one.
    const figures = cells.filter((cell) => /\d/.test(cell) && !isFormulaError(cell));
    const numbers = !dates && 2 * figures.filter(looksLikeNumber).length > figures.length;
    return { place, title, dates, numbers, filled: cells.length > 0 };
  }).filter(({ filled, title }) => filled && !DERIVED.test(title));
  const titled = (pattern: RegExp, among = columns): typeof columns => among.filter(({ title }) => pattern.test(title));
  const numbers = columns.filter((column) => column.numbers);
  const surveys = curve
    ? []
    : columns.filter(({ place }) =>
        [surveyIn(titles[place] ?? '')].some((one) => looksLikeDate(one) || looksLikeNumber(one)),
      );

  const date = columns.find(({ dates }) => dates) ?? titled(DATE).at(0);
  const times = titled(TIME, numbers).filter((column) => !surveys.includes(column));
  const time = times.at(0) ?? (curve && !date ? numbers.at(0) : undefined);
  const rest = columns.filter((column) => column !== date && column !== time && !times.includes(column));
  const named = titled(FOUNDATION, rest).filter(
    ({ title, numbers }) => !numbers || !(/\d/.test(title) || VALUE.test(title)),
  );
  const amounts = rest.filter((column) => column.numbers && column !== named[0]);
  const unnamed =
    amounts.length < 2 || !(date ?? time) ? rest.find((column) => !column.numbers && !column.dates) : undefined;
  const foundation = curve ? undefined : (named.at(0) ?? unnamed);
  const candidates = titled(VALUE, amounts);
  const one =
    titled(PREFERRED, candidates).at(0) ??
    titled(/\b(mm|cm|m)\b/, candidates).at(0) ??
    candidates.at(0) ??
    (curve || amounts.length === 1 ? amounts.at(0) : undefined);

  const roles = Array.from({ length: width }, (): ColumnRole => 'ignored');
  const when = curve ? (time ?? date) : (date ?? time);
  const long = curve || (foundation && when && surveys.length < 2);
  for (const column of long ? [one] : foundation ? surveys : rest.filter((column) => column.numbers))
    if (column) roles[column.place] = 'value';
  if (foundation) roles[foundation.place] = 'foundation';
  if (when && (long || !foundation)) roles[when.place] = when === date ? 'date' : 'time';
  const hasValues = (from: number, to: number): boolean => roles.slice(from, to).includes('value');
  // Foundations side by side may each have their own dates.
  const own = when === date ? columns.filter(({ dates }) => dates) : times.filter(({ title }) => title === when?.title);
  for (const { place } of when && !long && !foundation ? own : [])
    if (when && hasValues(when.place, place) && (hasValues(place, width) || hasValues(0, when.place)))
      roles[place] = roles[when.place];
  return roles;
}

function layoutOf({ rows }: Sheet, sheet: number, curve: boolean): Layout {
  const amounts = ({ cells }: Row): number =>
    cells.filter((cell) => looksLikeNumber(cell) || looksLikeDate(cell) || isFormulaError(cell)).length;
  const filled = ({ cells }: Row): number => cells.filter(Boolean).length;
  const namesTime = ({ cells }: Row): boolean =>
    cells.some((cell) => [DATE, TIME, FOUNDATION].some((word) => word.test(wordsOf(cell))));
  const isData = (row: Row | undefined): boolean => !!row && amounts(row) > 1;
  const isUnits = ({ cells }: Row): boolean =>
    cells.every((cell) => /^[([]?(mm|cm|m|s|min|h|d|dias|days|-|)[)\]]?$/i.test(cell));
  // Dates that alternate with numbers, or stand over or under other dates, are readings side by side.
  function isSurveys(row: Row, place: number): boolean {
    const isAlone = (at: number): boolean =>
      [-1, 1].every((step) => !looksLikeDate(rows[place + step]?.cells[at] ?? ''));
    return row.cells.filter((cell, at) => looksLikeDate(cell) && isAlone(at)).length > Math.max(1, amounts(row) / 2);
  }
  // Titles may be dates or numbers themselves, so the first row of readings is the first that has a settlement in it.
  const isTitles = (row: Row, place: number): boolean =>
    isSurveys(row, place) ||
    (namesTime({ ...row, cells: row.cells.filter((cell) => !/\d/.test(cell)) }) &&
      !curve &&
      filled(row) >= filled(rows[place + 1] ?? row) &&
      !row.cells.some(looksLikeDate));
  const sample = rows.slice(0, SAMPLE);
  const block = (row: Row, place: number): boolean => isData(row) && !isTitles(row, place);
  const found = [
    sample.findIndex((row, place) => block(row, place) && isData(rows[place + 1])),
    sample.findIndex(block),
  ];
  const first = Math.max(0, found.find((place) => place >= 0) ?? 1);
  // Rows with a name or a date and nothing read yet may stand between the titles and the first full row.
  const width = sample.slice(first).reduce((most, row) => Math.max(most, filled(row)), 0);
  const header = sample
    .slice(0, first)
    .findLastIndex(
      (row, place) =>
        !isUnits(row) &&
        filled(row) > 1 &&
        (isTitles(row, place) || (!amounts(row) && 2 * filled(row) > width) || !row.cells[0]),
    );
  const units = header >= 0 && rows[header + 1] && isUnits(rows[header + 1]) ? rows[header + 1].cells : undefined;
  const titles = (rows[header]?.cells ?? []).map((title, place) =>
    units?.[place] ? `${title} (${units[place].replace(/[()[\]]/g, '')})` : title,
  );
  const start = header < 0 ? first : header + (units ? 2 : 1);
  const body = rows.slice(start, start + 5 * SAMPLE);
  const columns = header < 0 ? body.reduce((most, { cells }) => Math.max(most, cells.length), 0) : titles.length;
  return { sheet, header, start, titles, roles: rolesOf(titles, body, columns, curve) };
}

/** Whether the roles say where, when and how much. A curve has no where. */
export function isComplete({ roles, header }: Layout, curve: boolean): boolean {
  const count = (...wanted: ColumnRole[]): number => roles.filter((role) => wanted.includes(role)).length;
  const [names, whens, values] = [count('foundation'), count('date', 'time'), count('value')];
  if (curve) return !names && whens === 1 && values === 1;
  if (names === 1 && whens === 1) return values === 1;
  const hasSide = names ? names === 1 && !whens : !count('date') !== !count('time');
  return hasSide && values > 0 && header >= 0;
}

/** The chosen sheet, or the first that holds readings, with the names of the others that do. */
export function findLayout(sheets: Sheet[], choices: Choices, curve: boolean): { layout: Layout; others: string[] } {
  const all = sheets.map((sheet, place) => layoutOf(sheet, place, curve));
  const complete = all.filter((layout) => isComplete(layout, curve));
  const layout = all[choices.sheet ?? complete.at(0)?.sheet ?? 0];
  const others = choices.sheet === undefined ? complete.slice(1).map(({ sheet }) => sheets[sheet].name) : [];
  return { layout: { ...layout, roles: choices.roles ?? layout.roles }, others };
}
