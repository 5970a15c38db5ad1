import { max } from 'd3';
import { SvelteMap, SvelteSet } from 'svelte/reactivity';
import type { Sheet } from '../../core/exchange/sheets/types.ts';
import { changesIn, keepingTyped } from '../../core/exchange/spt/again.ts';
import { doubtfulSoils, readLog, toBoreholes, unknownSoils } from '../../core/exchange/spt/log.ts';
import { withBoreholes } from '../../core/exchange/spt/merge.ts';
import { classifySoil } from '../../core/exchange/spt/soils.ts';
import { FACTS, type Fact, type Role, type Table } from '../../core/exchange/spt/types.ts';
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
  /** Whether a borehole that is replaced keeps what the log does not give. */
  keep = $state(true);
  origin = $state<Partial<Record<Axis, number>>>({});

  constructor(name: Text | string, sheets: Sheet[], model: Model) {
    this.name = name;
    this.sheets = sheets;
    this.#model = model;
  }

  /** The classes that the project's boreholes give to descriptions which suggest none. */
  readonly #chosenBefore = $derived.by(() => {
    const readings = this.keep ? this.#model.boreholes.flatMap((borehole) => borehole.readings) : [];
    return [...Map.groupBy(readings, ({ description = '' }) => description)]
      .filter(([description]) => description && !classifySoil(description))
      .map(([description, [{ soil }]]) => [description, soil] as const);
  });

  readonly #whole = $derived(
    readLog(this.sheets, { tables: this.#tables, classes: new SvelteMap([...this.#chosenBefore, ...this.classes]) }),
  );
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
      columns.with(place, { ...columns[place], ...(role !== 'n' && { borehole: undefined }), role, guessed: false });
    this.#tables = this.tables.map((other) =>
      titles(other) === titles(table) ? { ...other, columns: corrected(other) } : other,
    );
  }

  /** What the log says of each borehole, in the model's axes. */
  readonly #logged: Facts[] = $derived.by(() => {
    const bare = this.found.map((borehole) => ({ ...borehole, readings: [] }));
    const read = bare.length ? toBoreholes({ ...this.#whole, boreholes: bare, descriptions: [] }, this.origin) : [];
    return read.map(({ readings, ...facts }) => facts);
  });

  /** What is typed prevails over the log, and the log over the borehole that it replaces. A cleared fact is undefined. */
  readonly facts: Facts[] = $derived(
    this.#logged.map((facts) => {
      const typed = this.typed.get(facts.id);
      const earlier = this.keep ? findById(this.#model.boreholes, typed?.id ?? facts.id) : undefined;
      return { ...Object.fromEntries(FACTS.map((fact) => [fact, earlier?.[fact]])), ...facts, ...typed };
    }),
  );

  readonly #places = $derived([...this.found.keys()].filter((place) => !this.skipped.has(this.found[place].id)));
  readonly #kept = $derived(this.#places.map((place) => this.facts[place]));
  readonly doubts = $derived([...this.log.problems, ...doubtfulSoils(this.log)]);

  #join = (earlier: Borehole, fresh: Borehole): Borehole =>
    this.keep ? keepingTyped(earlier, fresh, new SvelteSet(this.classes.keys())) : fresh;

  /** The project's boreholes that this log replaces, with what changes in each once every class is chosen. */
  readonly replaced = $derived.by(() => {
    const fresh = this.obstacle ? undefined : this.#boreholes();
    return this.#kept.flatMap(({ id }, place) => {
      const earlier = findById(this.#model.boreholes, id);
      if (!earlier || !fresh) return earlier ? { id, changes: [] } : [];
      const logged = { ...this.#logged[this.#places[place]], readings: fresh[place].readings };
      return { id, changes: changesIn(earlier, logged, this.#join(earlier, fresh[place])) };
    });
  });

  /** Why it cannot be imported yet. */
  readonly obstacle = $derived.by((): Text | undefined => {
    if (!this.found.length) return this.log.problems.at(-1)?.message;
    if (!this.#kept.length) return IMPORT.noneTicked;
    const twin = this.#kept.find(({ id }, place, all) => all.findIndex((other) => other.id === id) < place);
    return twin ? IMPORT.sameName(twin.id) : unknownSoils(this.log).at(0)?.message;
  });

  #boreholes(): Borehole[] {
    return toBoreholes(this.log).map(({ readings }, place) => ({ ...this.#kept[place], readings }));
  }

  /** The model with the ticked boreholes, and their names. */
  into(model: Model, adopt: boolean): { model: Model; ids: string[] } {
    const imported = this.#boreholes();
    return { model: withBoreholes(model, imported, adopt, this.#join), ids: imported.map(({ id }) => id) };
  }
}
