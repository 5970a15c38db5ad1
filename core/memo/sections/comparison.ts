import { compareFoundations, inputDifferences } from '../../run/compare.ts';
import type { Run } from '../../analysis/results/results.ts';
import { foundationBars } from '../../figures/foundation-bars.ts';
import { limitStateOf, LOAD_STATE_NAMES, type LoadState } from '../../model/limit-state.ts';
import { findById } from '../../model/lookup.ts';
import type { Quantity } from '../../text/units.ts';
import { figures, paragraph, topic, when, type Block } from '../blocks.ts';
import { chunks, grouped } from '../collections.ts';
import type { Context } from '../context.ts';
import { bendingOf, memberForcesOf } from '../../design/member-peaks.ts';
import { summarisedRuns, settles, type Solution, type Solved } from '../study.ts';
import { results, table, under, words, type Column } from '../tables.ts';

/** More runs than this do not fit across the page, and go on in another table. */
const RUNS_ACROSS = 5;
const MEMBERS_COMPARED = 12;

function differences({ t, runs, format }: Context): Block[] {
  const rows = inputDifferences(runs, format);
  if (!rows.length)
    return [paragraph(t('The runs have the same inputs.', 'Os cálculos têm os mesmos dados de entrada.'))];
  type Row = (typeof rows)[number];
  return chunks([...runs.entries()], RUNS_ACROSS).flatMap((some) =>
    table<Row>(t('What differed in the inputs', 'Diferenças nos dados de entrada'), rows, [
      words(t('Input', 'Dado'), ({ label }) => label),
      ...some.map(([place, { name }]) => words<Row>(name, ({ values }) => values[place])),
    ]),
  );
}

type Compared = Pick<Solution, 'name' | 'model' | 'result'>;

/** The runs of each limit state, with those under one load side by side. A state with a single run has nothing to compare. */
function alikeSets<Run extends Compared>({ language }: Context, runs: Run[]): { suffix: string; set: Run[] }[] {
  const stateOf = ({ model, result }: Run): LoadState => limitStateOf(model, result.settings).state;
  const sets = grouped(runs, stateOf);
  return sets
    .filter((set) => set.length > 1)
    .map((set) => ({
      suffix: sets.length > 1 ? ` — ${LOAD_STATE_NAMES[stateOf(set[0])][language]}` : '',
      set: grouped(set, ({ result }) => result.settings.load).flat(),
    }));
}

/** Each item's value in every run, with its change from the first run under the same load. */
function sideBySide(
  { t, format }: Context,
  caption: string,
  item: string,
  runs: Compared[],
  rows: { id: string; values: (number | undefined)[] }[],
  quantity: Quantity,
): Block[] {
  type Row = (typeof rows)[number];
  const loads = runs.map(({ result }) => result.settings.load);
  const referenceOf = (place: number): number => loads.indexOf(loads[place]);
  const changes = (place: number): boolean =>
    referenceOf(place) < place && rows.some(({ values }) => values[referenceOf(place)]);
  const columns = (place: number): Column<Row>[] => {
    const change = ({ values }: Row): number => (values[place] ?? NaN) - (values[referenceOf(place)] ?? NaN);
    return under(runs[place].name, [
      results<Row>(format, '', quantity, ({ values }) => values[place]),
      ...when(changes(place), results(format, t('diff.', 'dif.'), quantity, change, 'signed')),
    ]);
  };
  const noteOn = (places: number[]): string | undefined => {
    const references = [...new Set(places.filter(changes).map(referenceOf))].map((place) => `“${runs[place].name}”`);
    const sentences = [
      ...when(
        references.length > 0,
        t('Differences are from {0}.', 'Diferenças em relação a {0}.', references.join(', ')),
      ),
      ...when(
        new Set(loads).size > 1,
        t(
          'A difference is taken only between runs under the same load.',
          'Só se subtraem cálculos com o mesmo carregamento.',
        ),
      ),
    ];
    return sentences.length ? sentences.join(' ') : undefined;
  };
  return chunks([...runs.keys()], RUNS_ACROSS).flatMap((places) =>
    table<Row>(caption, rows, [words(item, ({ id }) => id), ...places.flatMap(columns)], { note: noteOn(places) }),
  );
}

function foundations(context: Context, solved: Solved[], suffix: string): Block[] {
  const { t, canvas } = context;
  const compared = compareFoundations(solved);
  if (!compared.length) return [];
  const listing = (caption: string, key: 'load' | 'settlement', quantity: Quantity): Block[] => {
    const rows = compared.map(({ name, values }) => ({ id: name, values: values.map((value) => value?.[key]) }));
    return sideBySide(context, caption + suffix, t('Foundation', 'Fundação'), solved, rows, quantity);
  };
  const chart = (caption: string, quantity: 'load' | 'settlement' | 'loadChange'): Block =>
    figures({ caption: caption + suffix, svg: foundationBars(solved, quantity, canvas(250)) });
  const [loads, settlements] = [
    t('Load on each foundation', 'Carga em cada fundação'),
    t('Settlement of each foundation', 'Recalque de cada fundação'),
  ];
  if (!solved.some(({ result }) => settles(result))) return [...listing(loads, 'load', 'force'), chart(loads, 'load')];
  return [
    ...listing(loads, 'load', 'force'),
    chart(
      t('Change of load from fixed supports', 'Variação de carga em relação aos apoios indeslocáveis'),
      'loadChange',
    ),
    ...listing(settlements, 'settlement', 'displacement'),
    chart(settlements, 'settlement'),
  ];
}

function moments(context: Context, solutions: Solution[], suffix: string): Block[] {
  const { t } = context;
  const sizes = solutions.map((solution) =>
    memberForcesOf(solution).map((one) => ({ id: one.member.id, size: bendingOf(one) })),
  );
  const rows = sizes[0]
    .map(({ id }) => {
      const values = sizes.map((members) => findById(members, id)?.size);
      const known = values.filter((value) => value !== undefined);
      return { id, values, spread: Math.max(...known) - Math.min(...known) };
    })
    .sort((a, b) => b.spread - a.spread)
    .slice(0, MEMBERS_COMPARED);
  const caption = t(
    'Size of the largest bending moment, in the members where it differs most',
    'Módulo do maior momento fletor, nas barras em que ele mais varia',
  );
  return sideBySide(context, caption + suffix, t('Member', 'Barra'), solutions, rows, 'moment');
}

export function comparison(context: Context): Block[] {
  const { t } = context;
  const summarised: Run[] = summarisedRuns(context);
  const kept = <One extends Run>(runs: One[]): One[] => runs.filter((run) => !summarised.includes(run));
  const printed = { ...context, runs: kept(context.runs), solved: kept(context.solved) };
  // Combinations of one analysis differ in their load alone, and their envelope compares them.
  const isOneCrowd = context.crowds.some(({ all }) => all.flatMap(({ runs }) => runs).length === context.runs.length);
  if (printed.runs.length < 2 || isOneCrowd) return [];
  const states = grouped(printed.solved, ({ model, settings }) => limitStateOf(model, settings).state);
  const apart = t(
    'Results are compared within one limit state only; a run that is alone in its limit state is in no table of results here.',
    'Os resultados só são comparados dentro de um mesmo estado-limite; um cálculo que é o único do seu não entra nas tabelas de resultados desta seção.',
  );
  const only = t('Of the runs that are printed in full.', 'Dos cálculos impressos por inteiro.');
  return [
    ...when(summarised.length > 0, paragraph(only)),
    ...when(states.length > 1, paragraph(apart)),
    ...topic(t('Inputs', 'Dados de entrada'), differences(printed)),
    ...topic(
      t('Foundations', 'Fundações'),
      alikeSets(context, printed.solved).flatMap(({ set, suffix }) => foundations(context, set, suffix)),
    ),
    ...topic(
      t('Bending moments', 'Momentos fletores'),
      alikeSets(context, context.full).flatMap(({ set, suffix }) => moments(context, set, suffix)),
    ),
  ];
}
