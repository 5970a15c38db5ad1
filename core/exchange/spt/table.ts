import { phrase, text } from '../../text/language.ts';
import type { Row, Sheet } from '../sheets/types.ts';
import { depthIn, fold, isBlank, numberIn } from './cells.ts';
import type { Collector } from './collector.ts';
import { entriesIn, keyOf, nameIn, type Entry } from './heading.ts';
import { cellOf, countInRow } from './row.ts';
import { FACTS, ROLE_NAMES, type Column, type Place, type Table } from './types.ts';

const SUMMARY = /^(limite|fim d[aoe]|termino|end of|total|media|average)\b/;
const DITTO = /^(idem|ditto|"|''|〃)\.?$/i;

/** Reads one sheet from top to bottom, carrying the borehole and the description from row to row. */
export class SheetReader {
  readonly #sheet: Sheet;
  readonly #log: Collector;
  #id: string | undefined;
  #description = '';
  /** What the headings and footers have said since the last reading. */
  #pending: (Entry & Place)[] = [];
  /** The keys that headings gave for the current borehole. */
  #stated = new Set<string>();
  #afterHeader = false;

  constructor(sheet: Sheet, log: Collector) {
    this.#sheet = sheet;
    this.#log = log;
  }

  read(tables: Table[]): void {
    let table: Table | undefined;
    const starts = new Map(tables.map((each) => [each.headerRow, each]));
    this.#sheet.rows.forEach((row, index) => {
      const place = { sheet: this.#sheet.name, line: row.line };
      const starting = starts.get(index);
      if (starting) this.#begin((table = starting), place);
      if (!table) this.#keepEntries(row, place);
      else if (index >= table.headerRow + table.headerRows) this.#readRow(table.columns, row, place);
    });
    if (this.#id !== undefined) this.#enter(this.#id);
  }

  #begin({ columns, headerRows }: Table, place: Place): void {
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
      const cause = phrase(
        'the columns “{0}” and “{1}” seem to hold the same thing. Only the first was used.',
        'as colunas “{0}” e “{1}” parecem conter o mesmo dado. Só a primeira foi usada.',
        first.title,
        column.title,
      );
      this.#log.note('repeated-column', place, cause);
    }
  }

  #keepEntries({ cells }: Row, place: Place): boolean {
    const entries = entriesIn(cells);
    this.#pending.push(...entries.map((entry) => ({ ...entry, ...place })));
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
      if (entry.key === 'borehole') this.#log.borehole(owner);
      else this.#log.setFact(owner, entry.key, entry.value, entry);
    }
  }

  #nameFor(written: string, depth: number | undefined, place: Place): string {
    const named =
      isBlank(written) || DITTO.test(written)
        ? this.#pending.findLast(({ key }) => key === 'borehole')?.value
        : written;
    if (named) return named;
    if (this.#id !== undefined) {
      // A header repeated on a new page goes on with the same borehole; depths that start again do not.
      const last = this.#log.borehole(this.#id).readings.at(-1);
      if (!this.#afterHeader || !last || depth === undefined || depth > last.depth) return this.#id;
    }
    let id = nameIn(this.#sheet.name) ?? this.#sheet.name;
    for (let number = 1; !id || this.#log.boreholes.has(id); number++) id = `SP-${String(number).padStart(2, '0')}`;
    this.#log.note(
      'unnamed-borehole',
      place,
      phrase('the borehole has no name, and was called {0}.', 'o furo não tem nome, e foi chamado de {0}.', id),
    );
    return id;
  }

  /** Unquoted commas split a description harmlessly, but a decimal comma moves every cell after it. */
  #aligned(columns: Column[], cells: string[]): string[] | undefined {
    const last = columns.length - 1;
    if (this.#sheet.delimiter !== ',' || !cells.slice(last + 1).some(Boolean)) return cells;
    if (!['soil', 'remark'].includes(columns[last].role) || numberIn(cells[last]) !== undefined) return undefined;
    return [...cells.slice(0, last), cells.slice(last).filter(Boolean).join(', ')];
  }

  #readRow(columns: Column[], row: Row, place: Place): void {
    const written = cellOf(columns, row.cells, 'depth');
    const depth = depthIn(written, columns.find(({ role }) => role === 'depth')?.metresPerUnit);
    const first = row.cells.find(Boolean) ?? '';
    const labelled =
      first.endsWith(':') || SUMMARY.test(fold(first)) || (first.length > 1 && keyOf(first) !== undefined);
    if (depth === undefined || labelled) {
      const hasBlows = countInRow(columns, row.cells).raw !== '';
      if ((!hasBlows || labelled || /[:=]/.test(first)) && this.#keepEntries(row, place)) return;
      if (!hasBlows && (SUMMARY.test(fold(first)) || (first.endsWith(':') && !keyOf(first)))) return;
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
    const id = sideBySide[0]?.borehole ?? this.#nameFor(cellOf(columns, row.cells, 'borehole'), depth, place);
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
      if (!isBlank(cell)) this.#addReading(column.borehole ?? id, [column], [cell], { ...place, depth });
    }
  }

  #addReading(id: string, columns: Column[], cells: string[], place: Place & { depth: number }): void {
    const { count, raw, doubt } = countInRow(columns, cells);
    if ('fault' in count) return this.#log.leaveOut(place, count.fault);
    const reading = { ...place, ...count, raw, description: this.#description };
    this.#log.add(id, reading);
    if (doubt) this.#log.note('doubtful-n', place, doubt);
    if (count.how !== 'given' && count.how !== 'increments') this.#log.explain(id, reading);
  }
}
