import { untrack } from 'svelte';
import type { Text } from '../../../core/text/language.ts';
import { GRID } from '../../locales/editor.ts';
import { copyRange, pasteEdits } from './clipboard.ts';
import { isCharacter, moveFor, span } from './keys.ts';
import { nextSorting, orderRows } from './order.ts';
import type { Cell, CellEdit, Column, Sorting } from './types.ts';

export interface GridSource {
  count: number;
  columns: Column[];
  filter: string;
  selected: number[];
  onselect: (rows: number[]) => void;
  /** Returns why the edits were refused. Absent for a table of results. */
  onedit?: (edits: CellEdit[]) => Text | undefined;
}

const within = (value: number, count: number): number => Math.max(0, Math.min(count - 1, value));

/** A table's cursor, range and entry, and what the keyboard does to them. */
export class GridState {
  readonly #source: () => GridSource;
  sorting = $state.raw<Sorting>();
  #anchor = $state.raw<Cell>({ line: 0, column: 0 });
  #cursor = $state.raw<Cell>({ line: 0, column: 0 });
  /** The entry under way. `replacing`: it began with a typed character, so the arrows leave the cell. */
  entry = $state.raw<{ row: number; key: string; text: string; replacing: boolean }>();
  fault = $state.raw<Text>();
  #sent: number[] | undefined;

  constructor(source: () => GridSource) {
    this.#source = source;
  }

  readonly #count = $derived.by(() => this.#source().count);
  readonly #filter = $derived.by(() => this.#source().filter);
  readonly #editable = $derived.by(() => !!this.#source().onedit);
  readonly #columns = $derived.by(() => this.#source().columns);

  /** The rows on show. As in a spreadsheet, an edit does not move its row until the next sort. */
  readonly rows = $derived.by(() => {
    const [count, sorting, filter] = [this.#count, this.sorting, this.#filter];
    const order = (): number[] => orderRows(count, this.#columns, sorting, filter);
    return this.#editable ? untrack(order) : order();
  });

  readonly cursor = $derived(this.#inside(this.#cursor));
  readonly anchor = $derived(this.#inside(this.#anchor));
  readonly firstColumn = $derived(Math.min(this.anchor.column, this.cursor.column));
  readonly lastColumn = $derived(Math.max(this.anchor.column, this.cursor.column));
  // eslint-disable-next-line svelte/prefer-svelte-reactivity -- made anew for each selection, and never changed
  readonly selected: ReadonlySet<number> = $derived.by(() => new Set(this.#source().selected));

  #inside({ line, column }: Cell): Cell {
    return { line: within(line, this.rows.length), column: within(column, this.#columns.length) };
  }

  #select(rows: number[]): void {
    this.#source().onselect((this.#sent = rows));
  }

  /** Brings the cursor to a selection made elsewhere. */
  follow(selected: number[]): void {
    if (selected === this.#sent || !selected.length) return;
    this.#anchor = this.#cursor = {
      line: this.rows.indexOf(selected[selected.length - 1]),
      column: this.cursor.column,
    };
  }

  /** Whether the filter keeps any of these rows out of sight. */
  hides(rows: number[]): boolean {
    if (!this.#filter.trim()) return false;
    // eslint-disable-next-line svelte/prefer-svelte-reactivity -- made for this one question
    const shown = new Set(this.rows);
    return rows.some((row) => !shown.has(row));
  }

  /** A row out of sight is not selected, so that nothing is done to it unseen. */
  dropHidden(): void {
    if (this.hides(this.#source().selected)) this.#select(this.rows.filter((row) => this.selected.has(row)));
  }

  moveTo(cell: Cell, extend = false): void {
    if (!this.rows.length) return;
    this.fault = undefined;
    this.#cursor = this.#inside(cell);
    if (!extend) this.#anchor = this.#cursor;
    this.#select(span(this.anchor.line, this.cursor.line).map((line) => this.rows[line]));
  }

  toggle(cell: Cell): void {
    const { selected } = this.#source();
    const row = this.rows[cell.line];
    this.#anchor = this.#cursor = cell;
    this.#select(selected.includes(row) ? selected.filter((other) => other !== row) : [...selected, row]);
  }

  /** Widens the range to whole rows. */
  widen(): void {
    this.#anchor = { ...this.anchor, column: Infinity };
    this.#cursor = { ...this.cursor, column: 0 };
  }

  sortBy(key: string): void {
    this.sorting = nextSorting(this.sorting, key);
  }

  #range(): { rows: number[]; columns: Column[] } {
    const rows = this.rows.filter((row) => this.selected.has(row));
    const { line } = this.cursor;
    return {
      rows: rows.length ? rows : this.rows.slice(line, line + 1),
      columns: this.#columns.slice(this.firstColumn, this.lastColumn + 1),
    };
  }

  #edit(edits: CellEdit[]): boolean {
    this.fault = this.#source().onedit?.(edits);
    return !this.fault;
  }

  /** Starts an entry in the cursor's cell, or turns its tick over. */
  begin(typed?: string): void {
    const [row, column] = [this.rows[this.cursor.line], this.#columns[this.cursor.column]];
    if (row === undefined || !column.editable?.(row)) return;
    const { key } = column;
    if (column.kind === 'flag') this.#edit([{ row, key, text: typed?.trim() || (column.value?.(row) ? '0' : '1') }]);
    else this.entry = { row, key, text: typed ?? column.text(row), replacing: typed !== undefined };
  }

  /** False if the text was refused, in which case the entry stays open. */
  commit(text: string): boolean {
    const { entry } = this;
    if (entry && !this.#edit([{ row: entry.row, key: entry.key, text }])) return false;
    this.entry = undefined;
    return true;
  }

  cancel(): void {
    this.entry = this.fault = undefined;
  }

  copy(): string {
    const { rows, columns } = this.#range();
    return copyRange(rows, columns);
  }

  paste(text: string): void {
    if (!text || !this.#editable) return;
    const range = this.#range();
    const rowsOnward = this.rows.slice(Math.max(0, this.rows.indexOf(range.rows[0])));
    const edits = pasteEdits(text, {
      ...range,
      rowsOnward,
      columnsOnward: this.#columns.slice(this.firstColumn),
      count: this.#count,
    });
    if (!edits) this.fault = GRID.tooWide;
    else if (this.#filter.trim() && edits.some(({ row }) => row >= this.#count)) this.fault = GRID.tooLong;
    else this.#edit(edits);
  }

  #fill(textOf: (column: Column, firstRow: number) => string): void {
    const { rows, columns } = this.#range();
    const cellsOf = (row: number): CellEdit[] =>
      columns
        .filter((column) => column.editable?.(row))
        .map((column) => ({ row, key: column.key, text: textOf(column, rows[0]) }));
    this.#edit(rows.flatMap(cellsOf));
  }

  /** Whether the key was the table's. `page` is the number of rows in view. */
  press(event: KeyboardEvent, page: number): boolean {
    const { key, shiftKey } = event;
    const command = event.ctrlKey || event.metaKey;
    const { line, column } = this.cursor;
    const move = moveFor(event, this.cursor, page);
    if (event.altKey && key === 'ArrowDown') this.sortBy(this.#columns[column].key);
    else if (move) this.moveTo(move, shiftKey);
    else if (key === 'Tab') {
      // At either end of the row Tab leaves the table, so that the keyboard is never trapped.
      const next = column + (shiftKey ? -1 : 1);
      if (!this.#columns[next] || !this.rows.length) return false;
      this.moveTo({ line, column: next });
    } else if (command && key === 'a') {
      this.#select(this.rows);
      this.widen();
    } else if (command && key === 'd') this.#fill((source, firstRow) => source.text(firstRow));
    else if (command && !event.altKey) return false;
    else if (key === 'Escape') {
      this.cancel();
      this.#select([]);
    } else if (key === 'Delete' || key === 'Backspace') this.#fill(() => '');
    else if (key === 'Enter' || key === 'F2') this.begin();
    else if (isCharacter(event)) this.begin(key);
    else if (key === 'Dead' || key === 'Process') this.begin('');
    else return false;
    return true;
  }
}
