import { basename } from 'node:path';
import { STATUS_NAMES } from '../../core/analysis/results/names.ts';
import type { Run } from '../../core/analysis/results/results.ts';
import { limitStateOf, LOAD_STATE_NAMES } from '../../core/model/limit-state.ts';
import { describeMethod } from '../../core/model/names.ts';
import { compareFoundations, inputDifferences, referencesOf } from '../../core/run/compare.ts';
import { withMarkedNames } from '../../core/run/marks.ts';
import { createFormat, type Format } from '../../core/text/format.ts';
import { text, type Text } from '../../core/text/language.ts';
import { refusal } from '../system/failures.ts';
import { currentRuns, namedRuns, runJson } from './chosen-runs.ts';
import { EXIT, type Request } from './commands.ts';
import { withSource } from './source.ts';
import { table, listingLines } from './table.ts';
import {
  foundationsSideBySide,
  hasValues,
  inputListing,
  numberOf,
  sideBySideListing,
} from '../../core/run/listings/comparison.ts';
import type { Listing } from '../../core/run/listings/listing.ts';

const WORDS = {
  tooFew: text(
    'A comparison takes two runs or more. Name them with --runs or --only, or name a second file.',
    'Uma comparação precisa de dois cálculos ou mais. Indique-os com --runs ou --only, ou indique um segundo arquivo.',
  ),
  runsOfOne: text(
    '--runs takes the runs of one project. To compare two files, choose their analyses with --only.',
    '--runs recebe cálculos de um só projeto. Para comparar dois arquivos, escolha as análises com --only.',
  ),
  run: text('Run', 'Cálculo'),
  load: text('Load', 'Carregamento'),
  state: text('Kind', 'Tipo'),
  method: text('Soil and method', 'Solo e método'),
  status: text('Status', 'Situação'),
  differed: text('What differed', 'O que mudou'),
  same: text('The runs have the same inputs.', 'Os cálculos têm os mesmos dados de entrada.'),
  unlike: text(
    'A difference is taken only between runs under the same load, of the same limit state.',
    'Só se subtraem cálculos com o mesmo carregamento, do mesmo estado-limite.',
  ),
};

const MEASURES = [
  { key: 'load', title: text('Loads', 'Cargas') },
  { key: 'settlement', title: text('Settlements', 'Recalques') },
] as const;

async function runsAsked(request: Request): Promise<Run[]> {
  const { file, other, runs: list } = request;
  const runsIn = (path: string): Promise<Run[]> =>
    withSource(path, (source) =>
      list === undefined ? currentRuns(source, request) : namedRuns(source, list, request),
    );
  if (other === undefined) return runsIn(file);
  if (list !== undefined) throw refusal('usage', WORDS.runsOfOne);
  const nameOf = (path: string): string => (basename(file) === basename(other) ? path : basename(path));
  const runs: Run[] = [];
  for (const path of [file, other])
    runs.push(...(await runsIn(path)).map((run) => ({ ...run, name: `${nameOf(path)}: ${run.name}` })));
  return runs;
}

/** A table under a title at the margin. */
const titled = (title: Text, listing: Listing, format: Format): string[] =>
  listingLines(listing, format).toSpliced(1, 0, title[format.language]);

function measureLines(runs: Run[], { key, title }: (typeof MEASURES)[number], format: Format): string[] {
  const compared = foundationsSideBySide(runs, key);
  return hasValues(compared) ? titled(title, sideBySideListing(compared, runs, referencesOf(runs)), format) : [];
}

function comparisonLines(given: Run[], format: Format): string[] {
  const { language } = format;
  const runs = withMarkedNames(given, language);
  const legend = runs.map(({ name, model, settings, status }, place) => [
    numberOf(place),
    name,
    settings.load,
    LOAD_STATE_NAMES[limitStateOf(model, settings).state][language],
    describeMethod(settings)[language],
    STATUS_NAMES[status][language],
  ]);
  const differences = inputListing(inputDifferences(runs, format), runs);
  const measures = MEASURES.flatMap((measure) => measureLines(runs, measure, format));
  const isMixed = new Set(legend.map(([, , load, state]) => `${state} ${load}`)).size > 1;
  return [
    ...table(
      [
        ['', ...[WORDS.run, WORDS.load, WORDS.state, WORDS.method, WORDS.status].map((word) => word[language])],
        ...legend,
      ],
      6,
    ),
    ...(differences.count ? titled(WORDS.differed, differences, format) : ['', WORDS.same[language]]),
    ...measures,
    ...(isMixed && measures.length ? ['', WORDS.unlike[language]] : []),
  ];
}

function comparisonJson(runs: Run[], format: Format): object {
  const foundations = compareFoundations(runs).map(({ id, ids, values }) => [
    id,
    {
      ids: ids.map((own) => own ?? null),
      ...Object.fromEntries(MEASURES.map(({ key }) => [key, values.map((value) => value?.[key] ?? null)])),
    },
  ]);
  return {
    runs: runs.map((run) => ({
      ...runJson(run),
      name: run.name,
      settings: run.settings,
      limitState: limitStateOf(run.model, run.settings),
    })),
    differences: inputDifferences(runs, format, Infinity),
    foundations: Object.fromEntries(foundations),
  };
}

export async function compare(request: Request): Promise<number> {
  const { flags, terminal } = request;
  const runs = await runsAsked(request);
  if (runs.length < 2) throw refusal('usage', WORDS.tooFew);
  const format = createFormat(terminal.language);
  if (flags.has('json')) terminal.printJson(comparisonJson(runs, format));
  else terminal.print(comparisonLines(runs, format));
  return runs.every(({ status }) => status === 'converged') ? EXIT.done : EXIT.notSolved;
}
