import { compareFoundations, inputDifferences } from '../../run/compare.ts';
import type { Run } from '../../analysis/results/results.ts';
import { foundationBars } from '../../figures/foundation-bars.ts';
import { findById } from '../../model/lookup.ts';
import type { Quantity } from '../../text/units.ts';
import { figures, paragraph, topic, when, type Block } from '../blocks.ts';
import { chunks } from '../collections.ts';
import type { Context } from '../context.ts';
import { bendingOf, memberForcesOf } from '../member-forces.ts';
import { summarisedRuns, settles } from '../study.ts';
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

/** Each item's value in every run, with its change from the first. */
function sideBySide(
  { t, format }: Context,
  caption: string,
  item: string,
  names: string[],
  rows: { id: string; values: (number | undefined)[] }[],
  quantity: Quantity,
): Block[] {
  type Row = (typeof rows)[number];
  const changes = rows.some(({ values }) => values[0]);
  const columns = (place: number): Column<Row>[] => {
    const change = ({ values }: Row): number => (values[place] ?? NaN) - (values[0] ?? NaN);
    return under(names[place], [
      results<Row>(format, '', quantity, ({ values }) => values[place]),
      ...when(changes && place > 0, results(format, t('diff.', 'dif.'), quantity, change, 'signed')),
    ]);
  };
  const note = changes ? t('Differences are from “{0}”.', 'Diferenças em relação a “{0}”.', names[0]) : undefined;
  return chunks([...names.keys()], RUNS_ACROSS).flatMap((places) =>
    table<Row>(caption, rows, [words(item, ({ id }) => id), ...places.flatMap(columns)], { note }),
  );
}

function foundations(context: Context): Block[] {
  const { t, solved, canvas } = context;
  const compared = compareFoundations(solved);
  if (solved.length < 2 || !compared.length) return [];
  const names = solved.map(({ name }) => name);
  const listing = (caption: string, key: 'load' | 'settlement', quantity: Quantity): Block[] => {
    const rows = compared.map(({ name, values }) => ({ id: name, values: values.map((value) => value?.[key]) }));
    return sideBySide(context, caption, t('Foundation', 'Fundação'), names, rows, quantity);
  };
  const chart = (caption: string, quantity: 'load' | 'settlement' | 'loadChange'): Block =>
    figures({ caption, svg: foundationBars(context.runs, quantity, canvas(250)) });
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

function moments(context: Context): Block[] {
  const { t, full: solutions } = context;
  if (solutions.length < 2) return [];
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
  return sideBySide(
    context,
    caption,
    t('Member', 'Barra'),
    solutions.map(({ name }) => name),
    rows,
    'moment',
  );
}

export function comparison(context: Context): Block[] {
  const { t } = context;
  const summarised: Run[] = summarisedRuns(context);
  const kept = <One extends Run>(runs: One[]): One[] => runs.filter((run) => !summarised.includes(run));
  const printed = { ...context, runs: kept(context.runs), solved: kept(context.solved) };
  // Combinations of one analysis differ in their load alone, and their envelope compares them.
  const isOneCrowd = context.crowds.some(({ all }) => all.flatMap(({ runs }) => runs).length === context.runs.length);
  if (printed.runs.length < 2 || isOneCrowd) return [];
  const only = t('Of the runs that are printed in full.', 'Dos cálculos impressos por inteiro.');
  return [
    ...when(summarised.length > 0, paragraph(only)),
    ...topic(t('Inputs', 'Dados de entrada'), differences(printed)),
    ...topic(t('Foundations', 'Fundações'), foundations(printed)),
    ...topic(t('Bending moments', 'Momentos fletores'), moments(context)),
  ];
}
