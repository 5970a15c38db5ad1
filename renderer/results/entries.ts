// What the lists of views and tables on the Results and Compare steps are made of.
import type { Component } from 'svelte';
import type { Converged, Run } from '../../core/analysis/results/results.ts';
import type { FigureOptions } from '../../core/figures/options.ts';
import type { Format } from '../../core/text/format.ts';
import type { Text } from '../../core/text/language.ts';
import type { Mark } from '../inputs/input-table.ts';
import type { Table } from './columns.ts';

export type SolvedRun = Run & { result: Converged };

export const isSolved = (run: Run): run is SolvedRun => run.result.status === 'converged';

/** A drop-down beside the tabs. The first option holds until the engineer picks another. */
export interface Selector<Subject> {
  label: Text;
  options(subject: Subject, format: Format): (readonly [value: string, name: Text | string])[];
  /** Where the options are ids of this list, the choice follows the selection and leads it. */
  list?: Mark['list'];
}

/** `Subject` is a run, or the runs being compared. */
export interface Entry<Subject> {
  name: Text;
  /** Always, where absent. */
  applies?(subject: Subject): boolean;
  /** Their values arrive as `chosen`, in this order. */
  selectors?: Selector<Subject>[];
}

export type Draw<Subject> = (subject: Subject, options: FigureOptions, chosen: string[]) => string;

/** A figure, several side by side, or a component that fills the place. */
export type View<Subject> = Entry<Subject> &
  (
    | { figure: Draw<Subject> }
    | { figures: { name: Text; figure: Draw<Subject> }[] }
    | { component: Component<{ subject: Subject; chosen: string[] }> }
  );

export interface TableEntry<Subject> extends Entry<Subject> {
  /** The signs and axes, shown under the table. */
  hint?: Text | ((subject: Subject, chosen: string[]) => Text | undefined);
  /** Shown over the table, where it gives one. */
  warning?(subject: Subject, chosen: string[]): Text | undefined;
  table(subject: Subject, format: Format, chosen: string[]): Table;
}

export const idOptions = (items: readonly { id: string }[]): [string, string][] => items.map(({ id }) => [id, id]);
