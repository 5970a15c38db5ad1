import { deflectionsOf } from '../../core/analysis/plates/deflections.ts';
import { governing, type SolvedRun } from '../../core/analysis/results/envelope.ts';
import { CHECK_NAMES, writeCheck } from '../../core/analysis/results/names.ts';
import type { Check, Converged } from '../../core/analysis/results/results.ts';
import { bracingNote, SWAY_CHECK_NAMES, swayVerdict, writeSwayCheck } from '../../core/analysis/sway/summary.ts';
import { lifeVerdict } from '../../core/analysis/time/life.ts';
import { describeCoverage, type Coverage } from '../../core/design/coverage.ts';
import { checkHeadlines, coverageAmong, swayHeadlines, unjudged } from '../../core/design/headlines.ts';
import { largest } from '../../core/linalg/largest.ts';
import type { Format } from '../../core/text/format.ts';
import { phrase, text } from '../../core/text/language.ts';
import { checkVerdict } from './summary.ts';
import { table } from './table.ts';

interface Row {
  cells: string[];
  covered: string;
}

const TITLE = text('The worst of each check, over these runs', 'O pior de cada verificação, nestes cálculos');

/** Through time, a pass on the last day is not the whole verdict. */
function verdictOf(check: Check, result: Converged, format: Format): string {
  const { timeline } = result;
  const life = timeline?.checks.find(({ kind }) => kind === check.kind);
  const inTime = timeline && life && check.passed && lifeVerdict(life, timeline, format);
  return inTime ? inTime.words[format.language] : checkVerdict(check, result, format);
}

/** The slab that comes nearest its limit, or goes furthest past it. */
function slabRows(runs: SolvedRun[], format: Format): Row[] {
  const judged = runs.flatMap((run) =>
    deflectionsOf(run.model, run.result)
      .slice(0, 1)
      .flatMap((worst) => (worst.passed === null ? [] : { run, ...worst })),
  );
  if (!judged.length) return [];
  const { run, slab, deflection, allowed, passed } = largest(judged, (one) => one.deflection / one.allowed);
  const [value, limit] = [deflection, allowed].map((length) => format.withUnit(length, 'displacement'));
  const verdict = passed
    ? phrase('within the limit of {0}', 'dentro do limite de {0}', limit)
    : phrase('EXCEEDS the limit of {0}', 'EXCEDE o limite de {0}', limit);
  const name = phrase('Deflection of slab {0}', 'Flecha da laje {0}', slab);
  const load = governing({ run: run.name, load: run.result.settings.load });
  const covered = describeCoverage(coverageAmong(runs, run, 'service'))?.[format.language] ?? '';
  return [{ cells: [name[format.language], value, load, verdict[format.language]], covered }];
}

/** Closes the summary, with the checks grouped by the combinations that they rest on. */
export function headlineLines(runs: SolvedRun[], format: Format): string[] {
  const { language } = format;
  const row = (name: string, value: string, run: SolvedRun, verdict: string, coverage: Coverage): Row => ({
    cells: [name, value, governing({ run: run.name, load: run.result.settings.load }), verdict],
    covered: describeCoverage(coverage)?.[language] ?? '',
  });
  const rows = [
    ...checkHeadlines(runs).map(({ run, check, coverage }) => {
      const [name, value] = [CHECK_NAMES[check.kind][language], writeCheck(check.kind, check.value, format)];
      return row(name, value, run, verdictOf(check, run.result, format), coverage);
    }),
    ...slabRows(runs, format),
    ...swayHeadlines(runs).map(({ run, check, coverage }) => {
      const [name, value] = [SWAY_CHECK_NAMES[check.kind][language], writeSwayCheck(check.kind, check.value, format)];
      return row(name, value, run, swayVerdict(check, format) + bracingNote(check, format), coverage);
    }),
  ];
  const left = unjudged(runs).map((sentence) => `  ${sentence[language]}`);
  const isPartial = rows.some(({ covered }) => covered) || left.length > 0;
  if (!isPartial && (runs.length < 2 || !rows.length)) return [];
  const lines = rows.length
    ? table(
        rows.map(({ cells }) => cells),
        4,
      )
    : [];
  const groups = [...Map.groupBy(rows.keys(), (place) => rows[place].covered)].flatMap(([covered, places]) => [
    '',
    ...(covered ? [`  ${covered}`] : []),
    ...places.map((place) => `  ${lines[place]}`),
  ]);
  return ['', TITLE[language], ...groups, ...(left.length ? ['', ...left] : [])];
}
