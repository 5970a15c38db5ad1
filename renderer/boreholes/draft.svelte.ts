import { max } from 'd3';
import { SvelteMap, SvelteSet } from 'svelte/reactivity';
import type { Sheet } from '../../core/exchange/sheets/types.ts';
import { readLog, toBoreholes, unknownSoils } from '../../core/exchange/spt/log.ts';
import type { Fact, Role, Table } from '../../core/exchange/spt/types.ts';
import { findById } from '../../core/model/lookup.ts';
import type { Borehole, Model } from '../../core/model/schema.ts';
import type { SoilClass } from '../../core/standards/literature/soil-classes.ts';
import type { Text } from '../../core/text/language.ts';
import { IMPORT } from '../locales/boreholes.ts';

export type Axis = Exclude<Fact, 'waterDepth'>;
export type Facts = Omit<Borehole, 'readings'>;

/** A log on its way into the model, with the engineer's corrections. Boreholes are known by their names in the log. */
export class Draft {
  readonly name: Text | string;
  readonly sheets: Sheet[] = [];
  readonly #model: Model;
  #tables = $state.raw<Table[]>();
  readonly classes = new SvelteMap<string, SoilClass>();
  readonly skipped = new SvelteSet<string>();
  readonly typed = new SvelteMap<string, Partial<Facts>>();
  origin = $state<Partial<Record<Axis, number>>>({});

  constructor(name: Text | string, sheets: Sheet[], model: Model) {
    this.name = name;
    this.sheets = sheets;
    this.#model = model;
  }

  readonly #whole = $derived(readLog(this.sheets, { tables: this.#tables, classes: this.classes }));
  readonly found = $derived(this.#whole.boreholes);

  /** Of the boreholes that are ticked. */
  readonly log = $derived.by(() => {
    const boreholes = this.found.filter(({ id }) => !this.skipped.has(id));
    const alike = Map.groupBy(
      boreholes.flatMap(({ readings }) => readings),
      ({ description }) => description,
    );
    const descriptions = this.#whole.descriptions.flatMap((description) => {
      const readings = alike.get(description.text)?.length;
      return readings ? [{ ...description, readings }] : [];
    });
    return { ...this.#whole, boreholes, descriptions };
  });

  /** Where none was recognised, each sheet is one table whose columns wait for their roles. */
  readonly tables = $derived.by((): Table[] => {
    if (this.#whole.tables.length || this.#whole.format === 'ags') return this.#whole.tables;
    return this.sheets.flatMap(({ rows }, sheet) => {
      const length = max(rows, ({ cells }) => cells.length) ?? 0;
      const columns = Array.from({ length }, () => ({ title: '', role: 'ignored' as const }));
      return length ? [{ sheet, headerRow: 0, headerRows: 0, columns }] : [];
    });
  });

  /** Tables with the same titles are corrected together. */
  setRole(table: Table, place: number, role: Role): void {
    const titles = ({ columns }: Table): string => JSON.stringify(columns.map(({ title }) => title));
    const corrected = ({ columns }: Table): Table['columns'] =>
      columns.with(place, { ...(role === 'n' ? columns[place] : { ...columns[place], borehole: undefined }), role });
    this.#tables = this.tables.map((other) =>
      titles(other) === titles(table) ? { ...other, columns: corrected(other) } : other,
    );
  }

  /** What is typed prevails over the log, and the log over the borehole that it replaces. */
  readonly facts: Facts[] = $derived.by(() => {
    const bare = this.found.map((borehole) => ({ ...borehole, readings: [] }));
    const read = bare.length ? toBoreholes({ ...this.#whole, boreholes: bare, descriptions: [] }, this.origin) : [];
    return read.map(({ readings, ...facts }) => {
      const typed = this.typed.get(facts.id);
      const { x, y, level } = findById(this.#model.boreholes, typed?.id ?? facts.id) ?? {};
      const merged = Object.entries({ id: facts.id, x, y, level, ...(facts as Partial<Facts>), ...typed });
      return Object.fromEntries(merged.filter(([, value]) => value !== undefined)) as Facts;
    });
  });

  readonly #kept = $derived(this.facts.filter((_, place) => !this.skipped.has(this.found[place].id)));
  readonly replaced = $derived(this.#kept.map(({ id }) => id).filter((id) => findById(this.#model.boreholes, id)));

  /** Why it cannot be imported yet. */
  readonly obstacle = $derived.by((): Text | undefined => {
    if (!this.found.length) return this.log.problems.at(-1)?.message;
    if (!this.#kept.length) return IMPORT.noneTicked;
    const twin = this.#kept.find(({ id }, place, all) => all.findIndex((other) => other.id === id) < place);
    return twin ? IMPORT.sameName(twin.id) : unknownSoils(this.log).at(0)?.message;
  });

  boreholes(): Borehole[] {
    return toBoreholes(this.log).map(({ readings }, place) => ({ ...this.#kept[place], readings }));
  }
}
