import { compareFoundations, inputDifferences } from '../../run/compare.ts';
import type { Run } from '../../analysis/results/results.ts';
import { foundationBars } from '../../figures/foundation-bars.ts';
import { limitStateOf, LOAD_STATE_NAMES, type LoadState } from '../../model/limit-state.ts';
import { figures, paragraph, topic, when, type Block } from '../blocks.ts';
import { chunks, grouped } from '../collections.ts';
import type { Context } from '../context.ts';
import { summarisedRuns, settles, type Solution, type Solved } from '../study.ts';
import {
  COMPARED,
  foundationsSideBySide,
  inputListing,
  momentsSideBySide,
  sideBySideListing,
  type SideBySide,
} from '../../run/listings/comparison.ts';
import { say } from '../../run/listings/listing.ts';
import { listed } from '../listed.ts';

/** More runs than this do not fit across the page, and go on in another table. */
const RUNS_ACROSS = 5;
const MEMBERS_COMPARED = 12;

function differences(context: Context): Block[] {
  const { t, runs, format } = context;
  const rows = inputDifferences(runs, format);
  if (!rows.length)
    return [paragraph(t('The runs have the same inputs.', 'Os cálculos têm os mesmos dados de entrada.'))];
  return chunks([...runs.keys()], RUNS_ACROSS).flatMap((places) =>
    listed(context, undefined, inputListing(rows, runs, places)),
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
function sideBySide(context: Context, compared: SideBySide, runs: Compared[], suffix: string): Block[] {
  const { t, format } = context;
  const loads = runs.map(({ result }) => result.settings.load);
  const references = loads.map((load, place) => {
    const first = loads.indexOf(load);
    return first < place && compared.rows.some(({ values }) => values[first]) ? first : null;
  });
  const noteOn = (places: number[]): string | undefined => {
    const names = [...new Set(places.flatMap((place) => references[place] ?? []))].map(
      (place) => `“${runs[place].name}”`,
    );
    const sentences = [
      ...when(names.length > 0, t('Differences are from {0}.', 'Diferenças em relação a {0}.', names.join(', '))),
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
  const caption = say(compared.name, format) + suffix;
  // Runs are told apart by their places here, since a memo may be given runs that have no ids of their own.
  const named = runs.map(({ name }) => ({ name }));
  return chunks([...runs.keys()], RUNS_ACROSS).flatMap((places) =>
    listed(context, undefined, sideBySideListing(compared, named, references, places), {
      caption,
      note: noteOn(places),
    }),
  );
}

function foundations(context: Context, solved: Solved[], suffix: string): Block[] {
  const { t, language, canvas } = context;
  if (!compareFoundations(solved).length) return [];
  const listing = (key: 'load' | 'settlement'): Block[] =>
    sideBySide(context, foundationsSideBySide(solved, key), solved, suffix);
  const chart = (caption: string, quantity: 'load' | 'settlement' | 'loadChange'): Block =>
    figures({ caption: caption + suffix, svg: foundationBars(solved, quantity, canvas(250)) });
  const [loads, settlements] = [COMPARED.load.name[language], COMPARED.settlement.name[language]];
  if (!solved.some(({ result }) => settles(result))) return [...listing('load'), chart(loads, 'load')];
  return [
    ...listing('load'),
    chart(
      t('Change of load from fixed supports', 'Variação de carga em relação aos apoios indeslocáveis'),
      'loadChange',
    ),
    ...listing('settlement'),
    chart(settlements, 'settlement'),
  ];
}

const moments = (context: Context, solutions: Solution[], suffix: string): Block[] =>
  sideBySide(context, momentsSideBySide(solutions, MEMBERS_COMPARED), solutions, suffix);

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
