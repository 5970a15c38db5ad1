import { phrase, text } from '../../text/language.ts';
import { hiddenDoubts, unusedCells, unusedColumns } from '../sheets/account.ts';
import type { Row, Sheet } from '../sheets/types.ts';
import { depthIn, fold, isBlank, numberIn } from './cells.ts';
import type { Collector } from './collector.ts';
import { takenAsMetres, titleDoubts } from './contents.ts';
import { headingIn, keyOf, nameIn, type Entry } from './heading.ts';
import { Restarts, type Step } from './restarts.ts';
import { cellOf, countInRow } from './row.ts';
import { FACTS, ROLE_NAMES, type Column, type Place, type Table } from './types.ts';

const SUMMARY = /^(limite|fim d[aoe]|termino|end of|total|media|average)\b/;
const DITTO = /^(idem|ditto|"|''|〃)\.?$/i;

const nameOf = (columns: Column[], cells: string[]): string => {
  const written = cellOf(columns, cells, 'borehole');
  return isBlank(written) || DITTO.test(written) ? '' : written;
};
const depthUnitOf = (columns: Column[]): number | undefined =>
  columns.find(({ role }) => role === 'depth')?.metresPerUnit;
const depthOf = (columns: Column[], cells: string[]): number | undefined =>
  depthIn(cellOf(columns, cells, 'depth'), depthUnitOf(columns));

/** Where boreholes share a column of depths and each has its own descriptions: their place, by the place of its blows. */
function ownSoilsOf(columns: Column[]): Map<number, number> {
  const places = (test: (column: Column) => boolean): number[] =>
    columns.flatMap((column, place) => (test(column) ? place : []));
  const blows = places(({ role, borehole }) => role === 'n' && borehole !== undefined);
  const soils = places(({ role }) => role === 'soil');
  return new Map(blows.length > 1 && soils.length === blows.length ? blows.map((at, k) => [at, soils[k]]) : []);
}

/** Whether a row begins with a label. A lone letter may be a borehole's name, so it counts only outside the readings. */
function isLabelled({ cells }: Row, outside: boolean): boolean {
  const first = cells.find(Boolean) ?? '';
  return first.endsWith(':') || SUMMARY.test(fold(first)) || ((outside || first.length > 1) && !!keyOf(first));
}

/** Reads one sheet from top to bottom, carrying the borehole and the description from row to row. */
export class SheetReader {
  readonly #sheet: Sheet;
  readonly #log: Collector;
  readonly #restarts: Restarts;
  /** The name in force, and the borehole that it stands for: another, once its depths have started again. */
  #name: string | undefined;
  #id: string | undefined;
  #madeUp = false;
  #depthUnit = 1;
  #description = '';
  /** The last description in each column, where boreholes side by side have their own. */
  readonly #descriptions = new Map<number, string>();
  /** What the headings and footers have said since the last reading. */
  #pending: (Entry & Place)[] = [];
  /** The keys that headings gave for the current borehole. */
  #stated = new Set<string>();
  #afterHeader = false;

  constructor(sheet: Sheet, log: Collector) {
    this.#sheet = sheet;
    this.#log = log;
    this.#restarts = new Restarts(log);
  }

  read(tables: Table[]): void {
    const { rows } = this.#sheet;
    const ordered = tables.toSorted((a, b) => a.headerRow - b.headerRow);
    for (const row of rows.slice(0, ordered[0].headerRow)) if (!this.#keepEntries(row)) this.#passOver(row);
    ordered.forEach((table, at) =>
      this.#readTable(table, rows.slice(table.headerRow + table.headerRows, ordered[at + 1]?.headerRow)),
    );
    if (this.#id !== undefined) this.#enter(this.#id);
    else for (const entry of this.#pending) this.#log.unused.push(unusedCells(entry, [entry.value]));
  }

  #placeOf({ line }: Row): Place {
    return { sheet: this.#sheet.name, line };
  }

  #passOver(row: Row, cells = row.cells): void {
    this.#log.unused.push(unusedCells(this.#placeOf(row), cells));
  }

  #readTable(table: Table, body: Row[]): void {
    const { columns } = table;
    const place = this.#placeOf(this.#sheet.rows[table.headerRow]);
    const hasDepth = (row: Row): boolean => !isLabelled(row, false) && depthOf(columns, row.cells) !== undefined;
    const last = body.findLastIndex((row) => hasDepth(row) && 'n' in countInRow(columns, row.cells).count);
    const lastName = body
      .slice(0, last + 1)
      .map(({ cells }) => nameOf(columns, cells))
      .findLast(Boolean);
    const isOutside = (row: Row, at: number): boolean =>
      depthOf(columns, row.cells) === undefined || (at > last && nameOf(columns, row.cells) !== lastName);
    const readings = body.filter((row, at) => hasDepth(row) && !isLabelled(row, isOutside(row, at)));
    this.#begin(table, place);
    this.#restarts.begin(
      readings.map(({ line, cells }) => ({ line, name: nameOf(columns, cells), depth: depthOf(columns, cells) ?? 0 })),
      place,
    );
    body.forEach((row, at) => this.#readRow(columns, row, isLabelled(row, isOutside(row, at))));
    const isUsed = (at: number): boolean => (columns[at]?.role ?? 'ignored') !== 'ignored';
    const aligned = readings.map((row) => ({ ...row, cells: this.#aligned(columns, row.cells) ?? [] }));
    const titles = columns.map(({ title }) => title);
    this.#log.unused.push(...unusedColumns(place, titles, aligned, isUsed));
    this.#log.problems.push(...hiddenDoubts(this.#sheet, readings, [...columns.keys()].filter(isUsed)));
  }

  #begin({ columns, headerRows }: Table, place: Place): void {
    this.#depthUnit = depthUnitOf(columns) ?? 1;
    for (const doubt of titleDoubts(columns)) this.#log.note('doubtful-title', place, doubt);
    this.#afterHeader = true;
    if (headerRows === 0) {
      const names = columns.map(({ role }) => ROLE_NAMES[role]);
      const list = text(names.map((name) => name.en).join('; '), names.map((name) => name['pt-BR']).join('; '));
      const cause = phrase(
        'there is no header. The columns were taken as: {0}.',
        'não há cabeçalho. As colunas foram lidas como: {0}.',
        list,
      );
      this.#log.note('no-header', place, cause);
    }
    for (const column of columns) {
      const first = columns.find(({ role, borehole }) => role === column.role && borehole === column.borehole);
      if (!first || first === column || column.role === 'ignored' || column.role === 'penetration') continue;
      if (column.role === 'soil' && ownSoilsOf(columns).size) continue;
      const cause = phrase(
        'the columns “{0}” and “{1}” seem to hold the same thing. Only the first was used.',
        'as colunas “{0}” e “{1}” parecem conter o mesmo dado. Só a primeira foi usada.',
        first.title,
        column.title,
      );
      this.#log.note('repeated-column', place, cause);
    }
  }

  #keepEntries(row: Row): boolean {
    const { entries, rest } = headingIn(row.cells);
    this.#pending.push(...entries.map((entry) => ({ ...entry, ...this.#placeOf(row) })));
    if (entries.length && rest.length) this.#passOver(row, rest);
    return entries.length > 0;
  }

  /** Between two boreholes, what comes before the new name is the old one's footer, unless its heading had said it. */
  #enter(id: string): void {
    const previous = this.#id;
    const stated = this.#stated;
    if (id !== previous) [this.#id, this.#description, this.#stated] = [id, '', new Set()];
    const names = this.#pending.filter(({ key }) => key === 'borehole');
    for (const entry of this.#pending.splice(0)) {
      const name = names.findLast(({ line }) => line <= entry.line);
      const footer = !name && previous !== undefined && !stated.has(entry.key);
      const owner = footer ? previous : name && name !== names.at(-1) ? name.value : id;
      if (owner === id) this.#stated.add(entry.key);
      // The water is often noted under a log, but a position or a level may as well head the next one.
      if (footer && id !== previous && entry.key !== 'waterDepth' && entry.key !== 'borehole') {
        const cause = phrase(
          '{0}: “{1}” lies between {2} and {3}, and was given to {2}.',
          '{0}: “{1}” está entre {2} e {3}, e foi atribuído a {2}.',
          ROLE_NAMES[entry.key],
          entry.value,
          previous,
          id,
        );
        this.#log.note('ambiguous-fact', entry, cause);
      }
      if (entry.key === 'borehole') this.#log.borehole(owner);
      else this.#log.setFact(owner, entry.key, entry.value, entry, entry.metresPerUnit);
      if (
        entry.key !== 'borehole' &&
        this.#depthUnit !== 1 &&
        !entry.metresPerUnit &&
        numberIn(entry.value) !== undefined
      )
        this.#log.note('ambiguous-fact', entry, takenAsMetres(entry.value));
    }
  }

  #unusedName(nameAt: (number: number) => string): string {
    let number = 1;
    while (this.#log.boreholes.has(nameAt(number))) number++;
    return nameAt(number);
  }

  #newName(): string {
    const own = nameIn(this.#sheet.name) ?? this.#sheet.name;
    if (own && !this.#log.boreholes.has(own)) return own;
    return this.#unusedName((number) => `SP-${String(number).padStart(2, '0')}`);
  }

  #nameFor(written: string, depth: number | undefined, place: Place): string {
    const named = written || this.#pending.findLast(({ key }) => key === 'borehole')?.value;
    if (named) this.#madeUp = false;
    if (named) return named;
    if (this.#name !== undefined) {
      // A header repeated on a new page goes on with the same borehole; depths that start again do not.
      const last = this.#log.boreholes.get(this.#id ?? '')?.readings.at(-1);
      if (!this.#afterHeader || !last || depth === undefined || depth > last.depth) return this.#name;
    }
    const id = this.#newName();
    this.#madeUp = true;
    this.#log.note(
      'unnamed-borehole',
      place,
      phrase('the borehole has no name, and was called {0}.', 'o furo não tem nome, e foi chamado de {0}.', id),
    );
    return id;
  }

  #boreholeFor(name: string, step: Step, place: Place): string {
    return this.#restarts.boreholeFor(name, step, place, () =>
      this.#madeUp ? this.#newName() : this.#unusedName((number) => `${name} (${number + 1})`),
    );
  }

  /** Unquoted commas split a description harmlessly, but a decimal comma moves every cell after it. */
  #aligned(columns: Column[], cells: string[]): string[] | undefined {
    const last = columns.length - 1;
    if (this.#sheet.delimiter !== ',' || !cells.slice(last + 1).some(Boolean)) return cells;
    if (!['soil', 'remark'].includes(columns[last].role) || numberIn(cells[last]) !== undefined) return undefined;
    return [...cells.slice(0, last), cells.slice(last).filter(Boolean).join(', ')];
  }

  #readRow(columns: Column[], row: Row, labelled: boolean): void {
    const place = this.#placeOf(row);
    const written = cellOf(columns, row.cells, 'depth');
    const depth = depthOf(columns, row.cells);
    const first = row.cells.find(Boolean) ?? '';
    if (depth === undefined || labelled) {
      const hasBlows = countInRow(columns, row.cells).raw !== '';
      if ((!hasBlows || labelled || /[:=]/.test(first)) && this.#keepEntries(row)) return;
      if (!hasBlows && (SUMMARY.test(fold(first)) || (first.endsWith(':') && !keyOf(first))))
        return this.#passOver(row);
      if (!hasBlows || labelled) {
        const content = row.cells.filter(Boolean).join(' | ');
        const cause = phrase(
          '“{0}” is not a reading, and was skipped.',
          '“{0}” não é uma leitura, e foi ignorado.',
          content,
        );
        return this.#log.note('skipped-row', place, cause);
      }
    }
    const cells = this.#aligned(columns, row.cells);
    const sideBySide = columns.filter(({ role, borehole }) => role === 'n' && borehole !== undefined);
    // Even a row that is left out names the borehole and the soil for those beneath it.
    const own = nameOf(columns, row.cells);
    const name = sideBySide[0]?.borehole ?? this.#nameFor(own, depth, place);
    const step = depth === undefined || !cells ? undefined : { line: row.line, name: own, depth };
    const id = step ? this.#boreholeFor(name, step, place) : name === this.#name ? (this.#id ?? name) : name;
    this.#name = name;
    this.#enter(id);
    this.#afterHeader = false;
    if (!cells) {
      const cause = text(
        'there are more cells than titles. With decimal commas, separate the cells with semicolons.',
        'há mais células do que títulos. Com vírgula decimal, separe as células com ponto e vírgula.',
      );
      return this.#log.leaveOut(place, cause);
    }
    const description = cellOf(columns, cells, 'soil');
    if (!isBlank(description) && !DITTO.test(description)) this.#description = description;
    for (const fact of FACTS) {
      const unit = columns.find(({ role }) => role === fact)?.metresPerUnit;
      this.#log.setFact(id, fact, cellOf(columns, cells, fact), place, unit);
    }
    if (!this.#log.acceptsDepth(place, written, depth)) return;
    if (!sideBySide.length) this.#addReading(id, columns, cells, { ...place, depth });
    for (const column of sideBySide) {
      const cell = cells[columns.indexOf(column)] ?? '';
      const soil = ownSoilsOf(columns).get(columns.indexOf(column));
      if (soil !== undefined) {
        if (!isBlank(cells[soil] ?? '') && !DITTO.test(cells[soil])) this.#descriptions.set(soil, cells[soil]);
        this.#description = this.#descriptions.get(soil) ?? '';
      }
      if (isBlank(cell)) continue;
      const hole = this.#boreholeFor(column.borehole ?? id, { line: row.line, name: own, depth }, place);
      this.#addReading(hole, [column], [cell], { ...place, depth });
    }
    const beside = (['borehole', 'remark'] as const).map((role) => cellOf(columns, cells, role));
    if (sideBySide.length && beside.some(Boolean)) this.#passOver(row, beside);
  }

  #addReading(id: string, columns: Column[], cells: string[], place: Place & { depth: number }): void {
    const { count, raw, doubts } = countInRow(columns, cells);
    if ('fault' in count) return this.#log.leaveOut(place, count.fault);
    const reading = { ...place, ...count, raw, description: this.#description };
    this.#log.add(id, reading);
    for (const doubt of doubts) this.#log.note('doubtful-n', place, doubt);
    if (count.how !== 'given' && count.how !== 'increments') this.#log.explain(id, reading);
    const remark = cellOf(columns, cells, 'remark');
    if (!isBlank(remark) && !raw.includes(remark)) this.#log.remark(id, reading, remark);
  }
}
