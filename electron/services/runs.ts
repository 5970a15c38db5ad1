import type { Progress, RunSummary } from '../../core/analysis/results/results.ts';
import type { Caller, Solved, Solving } from '../../core/api.ts';
import { findById } from '../../core/model/lookup.ts';
import type { Refused } from '../../core/run/solve-each.ts';
import { text } from '../../core/text/language.ts';
import type { Job, Output } from '../solver/jobs.ts';
import { runJob } from '../solver/run-job.ts';
import { refusal } from '../system/failures.ts';
import type { Handlers } from './host.ts';
import { shownProject } from './project.ts';
import type { Session } from './session.ts';

const BUSY = text(
  'A calculation is under way. Wait for it to end, or cancel it.',
  'Há um cálculo em andamento. Aguarde o término ou cancele-o.',
);

/** Does a job that `runs.cancel` can stop, of which there is one at a time. */
export async function runAlone(
  session: Session,
  caller: Caller,
  job: Job,
  receive: (output: Output) => void,
): Promise<'done' | 'cancelled'> {
  if (session.job) throw refusal('solver-busy', BUSY);
  session.job = { stop: new AbortController(), caller };
  try {
    return await runJob(job, receive, session.job.stop.signal);
  } finally {
    session.job = undefined;
  }
}

/** What a page that is loaded meanwhile needs, to show the progress so far. */
function record(state: Solving, progress: Progress): void {
  state.progress = progress;
  if (progress.phase !== 'step') return;
  const last = state.residuals.at(-1);
  if (last?.analysis === progress.analysis) last.values.push(progress.step.residual);
  else state.residuals.push({ analysis: progress.analysis, values: [progress.step.residual] });
}

function runsOf({ projects }: Session, caller: Caller): RunSummary[] {
  return projects.pathOf(caller) === undefined ? [] : projects.of(caller).runs();
}

async function solve(session: Session, caller: Caller, analyses: string[]): Promise<Solved> {
  if (session.job) throw refusal('solver-busy', BUSY);
  const { projects } = session;
  const { path: project, model: asked } = shownProject(session, caller);
  // The engineer may go on editing: the runs belong to the model as it is now.
  let model = asked;
  const state: Solving = { analyses: analyses.flatMap((id) => findById(asked.analyses, id) ?? []), residuals: [] };
  const [made, refused]: [number[], Refused[]] = [[], []];
  function receive(output: Output): void {
    if (output.type === 'progress') {
      record(state, output.progress);
      session.emitAbout(project, output);
    }
    if (output.type === 'meshed') model = output.model;
    if (output.type === 'refused') refused.push(output.refused);
    if (output.type !== 'result') return;
    made.push(projects.of({ project }).addRun(model, output.result));
    session.emitAbout(project, { type: 'runs', runs: runsOf(session, { project }) });
  }
  const outcome = runAlone(session, { ...caller, project }, { kind: 'solve', model, analyses }, receive).then(
    // A caller that names no project may have gone on to another, or to none.
    (end) => ({
      runs: runsOf(session, caller),
      made,
      cancelled: end === 'cancelled',
      ...(refused.length > 0 && { refused }),
    }),
  );
  const solving: Session['solving'] = (session.solving = { project, state, outcome });
  return outcome.finally(() => (solving.state = undefined));
}

export function runHandlers(session: Session): Handlers<'runs'> {
  const { projects } = session;
  return {
    'runs.solve': ({ analyses }, caller) => solve(session, caller, [...new Set(analyses)]),
    async 'runs.follow'(_, caller) {
      const { solving } = session;
      const outcome = solving?.project === projects.of(caller).path ? await solving.outcome : undefined;
      return { made: [], cancelled: false, ...outcome, runs: runsOf(session, caller) };
    },
    'runs.cancel'(_, { project, page }) {
      const { job } = session;
      // The verification is of no project, and belongs to the page that asked for it.
      const isOwn =
        typeof job?.caller.project === 'string' ? job.caller.project === project : job?.caller.page === page;
      if (isOwn || project === undefined) job?.stop.abort();
      return null;
    },
    'runs.get': ({ id }, caller) => projects.of(caller).run(id),
    'runs.rename'({ id, name }, caller) {
      projects.of(caller).renameRun(id, name);
      return runsOf(session, caller);
    },
    'runs.delete'({ ids }, caller) {
      projects.of(caller).deleteRuns(ids);
      return runsOf(session, caller);
    },
  };
}
