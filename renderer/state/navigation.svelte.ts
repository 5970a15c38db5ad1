import { STEP_NAMES } from '../locales/shell.ts';
import { analyses } from '../inputs/analyses.ts';
import { inputTablesOf, type Spot } from '../inputs/catalogue.ts';
import type { InputTable } from '../inputs/input-table.ts';
import { project } from './project.svelte.ts';
import { selection } from './selection.svelte.ts';
import { commitTyping } from './typing.ts';

export type Step = keyof typeof STEP_NAMES;
export const STEPS = Object.keys(STEP_NAMES) as Step[];

class Navigation {
  step = $state<Step>('structure');
  panel = $state<'table' | 'problems'>('table');
  /** Of the tables below the drawing, in pixels. */
  panelHeight = $state(270);
  /** Whether the tree shows its folded tables. */
  unfolded = $state(false);
  /** The field of the form that should take the focus, or with no field, the form to scroll to. */
  wantedField = $state.raw<Spot>();
  #tables = $state.raw<Partial<Record<Step, InputTable>>>({});

  readonly sheets = $derived(inputTablesOf(project.model));

  /** The table last opened on this step, or else its main one. */
  readonly table = $derived.by(() => {
    const tables = this.sheets.filter((sheet) => sheet.step === this.step && !sheet.single);
    const opened = tables.find((sheet) => sheet === this.#tables[this.step]);
    return opened ?? tables.find((sheet) => sheet.main?.(project.model)) ?? tables.at(0);
  });

  reset(): void {
    this.#tables = {};
    this.step = 'structure';
    this.panel = 'table';
    selection.clear();
  }

  /** Opens a step. Selected nodes and members stay selected, so that loads and footings can be put on them. */
  go(step: Step): void {
    commitTyping();
    const keeps = selection.isGeometry && step !== 'soil' && step !== 'analyses';
    if (step !== this.step && !keeps) selection.clear();
    selection.dropAbsent();
    // Most of an analysis's settings are in its form alone.
    if (step === 'analyses' && step !== this.step && project.model.analyses.length) selection.select(analyses, [0]);
    this.step = step;
  }

  open(sheet: InputTable): void {
    this.go(sheet.step);
    if (
      sheet.single ||
      (selection.sheet !== sheet &&
        !(selection.isGeometry && (sheet.restsOn || sheet.list === 'members' || sheet.list === 'plates')))
    )
      selection.clear();
    this.wantedField = sheet.single ? { sheet } : undefined;
    if (sheet.single) return;
    this.#tables = { ...this.#tables, [sheet.step]: sheet };
    this.panel = 'table';
  }

  /** Shows an item in its table, the drawing and the form. */
  reveal(spot: Spot): void {
    this.open(spot.sheet);
    if (!spot.sheet.single && spot.place !== undefined) selection.select(spot.sheet, [spot.place]);
    if (spot.field !== undefined) this.wantedField = spot;
  }
}

export const navigation = new Navigation();
