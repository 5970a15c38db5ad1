// A worker thread solves the job that it is started with, and any that is sent to it afterwards.
import { parentPort, workerData } from 'node:worker_threads';
import type { Memory } from '../../core/run/solve.ts';
import { problemsOf } from '../system/failures.ts';
import type { SolveJob, WorkerMessage } from './jobs.ts';
import { useCores } from './threads.ts';

const post = (message: WorkerMessage): void => parentPort?.postMessage(message);

const memory: Memory = {};

async function perform(job: SolveJob): Promise<void> {
  const { isRefused, solveEach } = await import('../../core/run/solve-each.ts');
  const { meshed } = await import('../../core/building/mesh/meshed.ts');
  let unsent = job.model.surfaces.length > 0;
  for (const result of solveEach(job.model, job.analyses, (progress) => post({ type: 'progress', progress }), memory)) {
    if (isRefused(result)) {
      post({ type: 'refused', refused: result });
      continue;
    }
    if (unsent) post({ type: 'meshed', model: meshed(memory.given ?? job.model) });
    unsent = false;
    post({ type: 'result', result });
  }
}

function take(job: SolveJob): void {
  perform(job).then(
    () => post({ type: 'done' }),
    (cause) => post({ type: 'failed', problems: problemsOf(cause) }),
  );
}

useCores();
take(workerData as SolveJob);
parentPort?.on('message', take);
