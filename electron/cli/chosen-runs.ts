// The runs that a command works on: those named by id, or the current one of each analysis.
import type { Run, RunSummary } from '../../core/analysis/results/results.ts';
import { meshed } from '../../core/building/mesh/meshed.ts';
import { whyReplaced } from '../../core/run/editions.ts';
import { hasOlderMethod, hasOlderModel } from '../../core/run/marks.ts';
import { phrase, text } from '../../core/text/language.ts';
import { warning } from '../../core/text/problem.ts';
import { refusal } from '../system/failures.ts';
import { VERSION } from '../system/paths.ts';
import type { Request } from './commands.ts';
import { chooseAnalyses, reportOutcome, solveAnalyses } from './solving.ts';
import type { Source } from './source.ts';

const RUNS_USAGE = text(
  '--runs takes the ids of a project’s runs, such as 3,5, and does not go with --only. “alicerce runs PROJECT” lists them.',
  '--runs recebe os ids dos cálculos de um projeto, como 3,5, e não se combina com --only. “alicerce runs PROJETO” lista os ids.',
);

/** Undefined unless the text is a list of ids, as 3,5. */
export const idsIn = (list: string): number[] | undefined =>
  /^\s*\d{1,15}(\s*,\s*\d{1,15})*\s*$/.test(list) ? [...new Set(list.split(',').map(Number))] : undefined;

/** A run in JSON. It has `layering` only where the layers gave its answer, and `outdated` only once it is not current. */
export function runJson(run: RunSummary): object {
  const { id, analysis, status, current, settings } = run;
  const { soil, layering } = settings;
  const outdated = [...(hasOlderModel(run) ? ['model'] : []), ...(hasOlderMethod(run) ? ['method'] : [])];
  return {
    id,
    analysis,
    status,
    ...((soil === 'continuum' || layering === 'steinbrenner') && { layering }),
    ...(!current && { outdated }),
  };
}

export function namedRuns({ project }: Source, list: string, { only, terminal }: Request): Run[] {
  const ids = idsIn(list);
  if (!project || only.length || !ids) throw refusal('usage', RUNS_USAGE);
  const runs = ids.map((id) => project.run(id));
  for (const run of runs) {
    reportOutcome(run.result, terminal);
    const older = phrase(
      'Run {0} was made from an older model.',
      'O cálculo {0} foi feito com um modelo anterior.',
      run.id,
    );
    if (hasOlderModel(run)) terminal.report([warning('older-run', older)]);
    const replaced = whyReplaced([run]).map((why) =>
      phrase(
        'Run {0} was made by an older method. {1}',
        'O cálculo {0} foi feito por um método anterior. {1}',
        run.id,
        why,
      ),
    );
    terminal.report(replaced.map((message) => warning('older-method', message)));
  }
  return runs;
}

/** The latest current run of each of these analyses that has one. */
export function storedRuns({ project }: Source, analyses: string[]): Run[] {
  const stored = project?.runs() ?? [];
  return analyses.flatMap((analysis) => {
    const latest = stored.findLast((run) => run.current && run.analysis === analysis);
    return (latest && project?.run(latest.id)) ?? [];
  });
}

/** The latest current run of each analysis, solving those that have none. */
export async function currentRuns(source: Source, { only, terminal }: Request): Promise<Run[]> {
  const { model } = source;
  const analyses = chooseAnalyses(model, only);
  const runs = new Map(storedRuns(source, analyses).map((run) => [run.analysis, run]));
  for (const { result } of runs.values()) reportOutcome(result, terminal);
  const missing = analyses.filter((analysis) => !runs.has(analysis));
  for (const { id, result } of missing.length ? await solveAnalyses(source, missing, terminal) : []) {
    const { settings, status } = result;
    const made = { createdAt: new Date().toISOString(), program: VERSION, current: true, model: meshed(model) };
    runs.set(settings.id, { id, name: settings.id, analysis: settings.id, status, settings, ...made, result });
  }
  return analyses.flatMap((analysis) => runs.get(analysis) ?? []);
}
