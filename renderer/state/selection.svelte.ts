import { indexById } from '../../core/model/lookup.ts';
import { tableOfList } from '../inputs/catalogue.ts';
import { marksOf, type Mark, type InputTable } from '../inputs/input-table.ts';
import { project } from './project.svelte.ts';
import { commitTyping } from './typing.ts';

const NONE: number[] = [];

/** Some items of one sheet. */
export interface Group {
  sheet: InputTable;
  places: number[];
}

/** The one selection that the drawing, the tree, the tables and the form share. A box in the drawing may take several sheets. */
class Selection {
  groups = $state.raw<Group[]>([]);
  /** Items of an older run that the model no longer has. */
  #absent = $state.raw<Mark[]>([]);

  readonly sheet = $derived(this.groups.at(0)?.sheet);
  readonly places = $derived(this.groups.at(0)?.places ?? NONE);
  readonly isGeometry = $derived(this.sheet?.list === 'nodes' || this.sheet?.list === 'members');

  /** What the drawings highlight. */
  readonly marks: Mark[] = $derived([
    ...this.groups.flatMap(({ sheet, places }) => marksOf(project.model, sheet, places)),
    ...this.#absent,
  ]);

  placesIn(sheet: InputTable): number[] {
    return this.groups.find((group) => group.sheet === sheet)?.places ?? NONE;
  }

  select(sheet: InputTable, places: number[]): void {
    this.selectGroups([{ sheet, places }]);
  }

  selectGroups(groups: Group[]): void {
    commitTyping();
    this.groups = groups.filter(({ places }) => places.length);
    this.#absent = [];
  }

  /** Selects items of one list by their ids, as a run knows them. */
  selectMarks(marks: Mark[]): void {
    if (!marks.length) return this.clear();
    const { list } = marks[0];
    const index = indexById(project.model[list]);
    this.select(
      tableOfList(list),
      marks.flatMap(({ id }) => index.get(id) ?? []),
    );
    this.#absent = marks.filter(({ id }) => !index.has(id));
  }

  dropAbsent(): void {
    this.#absent = [];
  }

  /** Adds the places, or takes them away if all are selected already. */
  toggle(sheet: InputTable, places: number[]): void {
    const before = this.placesIn(sheet);
    const others = before.filter((place) => !places.includes(place));
    this.select(sheet, before.length - others.length === places.length ? others : [...others, ...places]);
  }

  clear(): void {
    commitTyping();
    this.groups = [];
    this.dropAbsent();
  }
}

export const selection = new Selection();
