import type { Run } from '../../core/analysis/results/results.ts';
import { meshed } from '../../core/building/mesh/meshed.ts';
import { phrase, text } from '../../core/text/language.ts';
import { error, warning } from '../../core/text/problem.ts';
import { UserState } from '../services/user-state.ts';
import { memoPdf } from '../solver/memo.ts';
import { fileRefusal, refusal } from '../system/failures.ts';
import { isDatabase, readBytes } from '../system/input.ts';
import { writeOutput } from '../system/output.ts';
import { VERSION } from '../system/paths.ts';
import { userFolders } from '../system/user.ts';
import { EXIT, type Request } from './commands.ts';
import { chooseAnalyses, reportOutcome, solveAnalyses } from './solving.ts';
import { checkDestination, withSource, type Source } from './source.ts';

const RUNS_USAGE = text(
  '--runs takes the ids of a project’s runs, such as 3,5, and does not go with --only. “alicerce runs PROJECT” lists them.',
  '--runs recebe os ids dos cálculos de um projeto, como 3,5, e não se combina com --only. “alicerce runs PROJETO” lista os ids.',
);
const NO_MEMO = text(
  'No memo was written, because there is an analysis with no results. Correct it, or choose others with --only or --runs.',
  'A memória de cálculo não foi gerada, porque há análise sem resultados. Corrija-a ou escolha outras com --only ou --runs.',
);

function namedRuns({ project }: Source, list: string, { only, terminal }: Request): Run[] {
  if (!project || only.length || !/^\s*\d{1,15}(\s*,\s*\d{1,15})*\s*$/.test(list)) throw refusal('usage', RUNS_USAGE);
  const runs = [...new Set(list.split(',').map(Number))].map((id) => project.run(id));
  for (const { id, result, current } of runs) {
    reportOutcome(result, terminal);
    const older = phrase(
      'Run {0} was made from an older model.',
      'O cálculo {0} foi feito com um modelo anterior.',
      id,
    );
    if (!current) terminal.report([warning('older-run', older)]);
  }
  return runs;
}

/** The latest current run of each analysis, solving those that have none. */
async function currentRuns(source: Source, { only, terminal }: Request): Promise<Run[]> {
  const { model, project } = source;
  const analyses = chooseAnalyses(model, only);
  const stored = project?.runs() ?? [];
  const runs = new Map<string, Run>();
  for (const analysis of analyses) {
    const latest = stored.findLast((run) => run.current && run.analysis === analysis);
    const run = latest && project?.run(latest.id);
    if (!run) continue;
    reportOutcome(run.result, terminal);
    runs.set(analysis, run);
  }
  const missing = analyses.filter((analysis) => !runs.has(analysis));
  for (const { id, result } of missing.length ? await solveAnalyses(source, missing, terminal) : []) {
    const { settings, status } = result;
    const made = { createdAt: new Date().toISOString(), program: VERSION, current: true, model: meshed(model) };
    runs.set(settings.id, { id, name: settings.id, analysis: settings.id, status, settings, ...made, result });
  }
  return analyses.flatMap((analysis) => runs.get(analysis) ?? []);
}

export function memo(request: Request): Promise<number> {
  const { file, output, runs: list, terminal } = request;
  return withSource(file, async (source) => {
    checkDestination(request, true);
    if (isDatabase(output)) throw fileRefusal('would-overwrite', output);
    const runs = list === undefined ? await currentRuns(source, request) : namedRuns(source, list, request);
    const converged = runs.filter(({ status }) => status === 'converged').length;
    // A failed run is printed, as failed, only when it was asked for by its id.
    if (converged < (list === undefined ? runs.length : 1)) {
      terminal.report([error('not-solved', NO_MEMO)]);
      return EXIT.notSolved;
    }
    const { language } = terminal;
    const user = new UserState(userFolders().config, language);
    const { units } = user.preferences();
    const logo = request.logo === undefined ? user.logo() : readBytes(request.logo);
    const without = request.without?.split(',').map((id) => id.trim()) ?? [];
    if (!request.flags.has('working')) without.push('working');
    writeOutput(output, true, (await memoPdf({ runs, model: source.model, language, units, without, logo })).bytes);
    terminal.sayWritten(output);
    return EXIT.done;
  });
}
