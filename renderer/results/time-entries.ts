// The views and tables of a run through time.
import { compareFoundations } from '../../core/run/compare.ts';
import type { Run } from '../../core/analysis/results/results.ts';
import { FORCE_SYMBOLS } from '../../core/analysis/time/snapshots.ts';
import { diagramsFor } from '../../core/figures/scene/results.ts';
import { plotsOf, TIME_PLOTS, timeChart, timeComparison, type TimePlot } from '../../core/figures/time.ts';
import type { Text } from '../../core/text/language.ts';
import { TIME_RESULTS as NAMES } from '../locales/time.ts';
import { tableIn } from './columns.ts';
import { idOptions, isSolved, type Selector, type SolvedRun, type TableEntry, type View } from './entries.ts';
import { originOf } from './time.svelte.ts';
import type { Listing } from '../../core/run/listings/listing.ts';
import { historyListing, partListing, worstForceListing } from '../../core/run/listings/time.ts';

const plotsIn = ({ result: { timeline } }: SolvedRun): TimePlot[] => (timeline ? plotsOf(timeline) : []);

/** Ids are marked, so that none can be taken for the choice of all. */
const FOUNDATION: Selector<SolvedRun> = {
  label: NAMES.foundation,
  options: ({ result }) => [
    ['', NAMES.all],
    ...(result.timeline?.history.foundations ?? []).map(({ id }) => [`#${id}`, id] as const),
  ],
};

const SCALE: Selector<unknown> = {
  label: NAMES.scale,
  options: () => [
    ['linear', NAMES.linear],
    ['logarithmic', NAMES.logarithmic],
  ],
};

export const TIME_COMPARISON: View<Run[]> = {
  name: NAMES.view,
  applies: (runs) => runs.some((run) => isSolved(run) && plotsIn(run).includes('load')),
  selectors: [
    { label: NAMES.foundation, list: 'footings', options: (runs) => idOptions(compareFoundations(runs)) },
    SCALE,
  ],
  figures: (['settlement', 'load'] as const).map((key) => ({
    name: TIME_PLOTS[key],
    figure: (runs, options, [id, scale]) => timeComparison(runs, id, key, scale === 'logarithmic', options),
  })),
};

export const TIME_VIEW: View<SolvedRun> = {
  name: NAMES.view,
  applies: (run) => plotsIn(run).length > 0,
  selectors: [
    { label: NAMES.plot, options: (run) => plotsIn(run).map((plot) => [plot, TIME_PLOTS[plot]]) },
    FOUNDATION,
    SCALE,
  ],
  figure(run, options, [plot, foundation, scale]) {
    const { whole, snapshot } = originOf(run);
    const choice = {
      plot: plot as TimePlot,
      logarithmic: scale === 'logarithmic',
      day: whole === run ? undefined : snapshot?.day,
    };
    return timeChart(
      run.result.timeline,
      { ...choice, foundation: foundation ? foundation.slice(1) : undefined },
      options,
    );
  },
};

function tablesIn(run: SolvedRun): [string, Text][] {
  const [{ model }, plots] = [originOf(run).whole, plotsIn(run)];
  const forces = model.members.length ? diagramsFor(model).filter((name) => name !== 'deformed') : [];
  const listed: [string, Text, boolean][] = [
    ['parts', NAMES.parts, plots.includes('parts')],
    ...forces.map((name): [string, Text, boolean] => [name, NAMES.worst(name), true]),
    ['settlements', NAMES.settlements, plots.length > 0],
    ['loads', NAMES.loads, plots.length > 0],
  ];
  return listed.flatMap(([key, name, applies]): [string, Text][] => (applies ? [[key, name]] : []));
}

const forceNamed = (name: string): number => FORCE_SYMBOLS.findIndex((symbol) => symbol === name);

function listingOf(run: SolvedRun, chosen: string): Listing | undefined {
  const { whole, snapshot } = originOf(run);
  const [
    {
      model,
      result: { timeline },
    },
    force,
  ] = [whole, forceNamed(chosen)];
  if (!timeline || !snapshot) return undefined;
  if (chosen === 'parts') return partListing(model, run.result, snapshot);
  if (force < 0) return historyListing((run.result.timeline ?? timeline).history, chosen === 'loads');
  return worstForceListing(
    model,
    timeline,
    model.members.map((_, member) => ({ member, force })),
    force,
  );
}

export const TIME_TABLE: TableEntry<SolvedRun> = {
  name: NAMES.view,
  applies: (run) => !!run.result.timeline && tablesIn(run).length > 0,
  selectors: [{ label: NAMES.table, options: tablesIn }],
  hint: (_, [chosen]) =>
    chosen === 'parts' ? NAMES.partsHint : forceNamed(chosen) < 0 ? NAMES.historyHint : NAMES.worstHint,
  table: (run, format, [chosen]) => tableIn(listingOf(run, chosen), format),
};
