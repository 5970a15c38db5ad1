// The views and tables of a run through time.
import { compareFoundations } from '../../core/run/compare.ts';
import type { Run } from '../../core/analysis/results/results.ts';
import { extremesOf, FORCE_SYMBOLS, partsAt } from '../../core/analysis/time/snapshots.ts';
import { PART_NAMES, writeDay } from '../../core/analysis/time/words.ts';
import { diagramsFor } from '../../core/figures/scene/results.ts';
import { plotsOf, TIME_PLOTS, timeChart, timeComparison, type TimePlot } from '../../core/figures/time.ts';
import { QUANTITY_NAMES } from '../../core/figures/words.ts';
import { foundationMark } from '../../core/foundations/site.ts';
import { findById } from '../../core/model/lookup.ts';
import { ITEM_NAMES } from '../../core/model/names.ts';
import { rheologicalQuantities } from '../../core/model/time-names.ts';
import type { Format } from '../../core/text/format.ts';
import type { Text } from '../../core/text/language.ts';
import { TIME_FIELDS, TIME_RESULTS as NAMES } from '../locales/time.ts';
import { tableOf, type Table } from './columns.ts';
import { idOptions, isSolved, type Selector, type SolvedRun, type TableEntry, type View } from './entries.ts';
import { originOf } from './time.svelte.ts';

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

function parts(run: SolvedRun, format: Format): Table {
  const { whole, snapshot } = originOf(run);
  const histories = run.result.timeline?.history.foundations ?? [];
  return tableOf(
    snapshot ? partsAt(whole.model, run.result, snapshot) : [],
    format,
    ({ words, amount }) => [
      words('id', NAMES.foundation, ({ id }) => id),
      amount('load', QUANTITY_NAMES.load, 'force', ({ load }) => load),
      ...(['immediate', 'primary', 'secondary', 'total'] as const).map((key) =>
        amount(key, PART_NAMES[key], 'displacement', (row) => row[key]),
      ),
      amount('ultimate', NAMES.ultimate, 'displacement', ({ id }) => findById(histories, id)?.ultimate),
    ],
    ({ id }) => [foundationMark(whole.model, id)],
  );
}

function worst({ model, result }: SolvedRun, force: number, format: Format): Table {
  const extremeOf = result.timeline && extremesOf(result.timeline);
  return tableOf(
    extremeOf ? model.members.map(({ id }, member) => ({ id, ...extremeOf(member, force) })) : [],
    format,
    ({ words, amount, figure }) => [
      words('id', ITEM_NAMES.members, ({ id }) => id),
      ...(['least', 'greatest'] as const).flatMap((key) => [
        amount(key, NAMES[key], force < 3 ? 'force' : 'moment', (row) => row[key]),
        figure(
          `${key}Day`,
          NAMES.onDay,
          (row) => row[`${key}Day`],
          (day) => writeDay(day, format),
        ),
      ]),
    ],
    ({ id }) => [{ list: 'members', id }],
  );
}

function history({ result }: SolvedRun, loads: boolean, format: Format): Table {
  const { days = [], foundations = [], supports = [], distortion = [] } = result.timeline?.history ?? {};
  return tableOf([...days.keys()], format, ({ amount, figure, ratio }) => [
    figure(
      'day',
      TIME_FIELDS.day,
      (step) => days[step],
      (day) => writeDay(day, format),
    ),
    ...(distortion.length && !loads ? [ratio('distortion', TIME_PLOTS.distortion, (step) => distortion[step])] : []),
    ...foundations.map((one) =>
      amount(`#${one.id}`, one.id, loads ? 'force' : 'displacement', (step) =>
        step < one.from ? null : one[loads ? 'load' : 'settlement'][step],
      ),
    ),
    ...supports.map(({ node, direction, force, movement }, place) =>
      amount(
        String(place),
        `${node} · ${direction}`,
        rheologicalQuantities(direction)[loads ? 'strength' : 'movement'],
        (step) => (loads ? force : movement)[step],
      ),
    ),
  ]);
}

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

export const TIME_TABLE: TableEntry<SolvedRun> = {
  name: NAMES.view,
  applies: (run) => !!run.result.timeline && tablesIn(run).length > 0,
  selectors: [{ label: NAMES.table, options: tablesIn }],
  hint: (_, [chosen]) =>
    chosen === 'parts' ? NAMES.partsHint : forceNamed(chosen) < 0 ? NAMES.historyHint : NAMES.worstHint,
  table(run, format, [chosen]) {
    if (chosen === 'parts') return parts(run, format);
    const force = forceNamed(chosen);
    return force < 0 ? history(run, chosen === 'loads', format) : worst(originOf(run).whole, force, format);
  },
};
