import type { EventEmitter } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { phrase, text } from '../../core/text/language.ts';
import { InputError } from '../../core/text/problem.ts';
import { refusal } from '../system/failures.ts';
import { NODE_BUILD } from '../system/paths.ts';
import type { Job, Output, SolveJob, WorkerMessage } from './jobs.ts';
import { startProcess } from './processes.ts';

const STOPPED = {
  memo: text('The memo could not be finished', 'Não foi possível concluir a memória de cálculo'),
  other: text('The calculation stopped unexpectedly', 'O cálculo parou inesperadamente'),
};

function crash({ kind }: Job, detail: string): InputError {
  const message = phrase(
    '{0}, perhaps for lack of memory ({1}). The project and its runs are safe.',
    '{0}, talvez por falta de memória ({1}). O projeto e seus cálculos estão preservados.',
    kind === 'memo' ? STOPPED.memo : STOPPED.other,
    detail.split('\n')[0],
  );
  return refusal('worker-crashed', message);
}

/** For so long a worker that has solved waits for the next job, with the structure still factorised. */
const KEPT_FOR_MS = 10 * 60_000;

let waiting: { worker: Worker; script: string; timer: NodeJS.Timeout } | undefined;

/** Ends the waiting worker, if there is one, and so frees its memory. */
export function releaseSolver(): void {
  clearTimeout(waiting?.timer);
  void waiting?.worker.terminate();
  waiting = undefined;
}

function keep(worker: Worker, script: string): void {
  releaseSolver();
  waiting = { worker, script, timer: setTimeout(releaseSolver, KEPT_FOR_MS).unref() };
  worker.once('exit', () => waiting?.worker === worker && releaseSolver()).unref();
}

function workerFor(job: SolveJob, script: string): Worker {
  if (waiting?.script !== script) return new Worker(script, { workerData: job });
  const { worker, timer } = waiting;
  clearTimeout(timer);
  waiting = undefined;
  worker.removeAllListeners('error').removeAllListeners('exit').ref();
  worker.postMessage(job);
  return worker;
}

/**
 * A PDF is made in a process of its own. Typst is native code, so on a thread any fault in it would end the app, and
 * on Windows so could the mere end of that thread.
 */
function start(job: Job, script?: string): { events: EventEmitter; end(isDone: boolean): void } {
  if (job.kind !== 'solve') return startProcess(script ?? join(NODE_BUILD, 'printer.js'), job);
  const path = script ?? join(NODE_BUILD, 'worker.js');
  const worker = workerFor(job, path);
  return { events: worker, end: (isDone) => (isDone ? keep(worker, path) : void worker.terminate()) };
}

/** Does a job off this thread. An abort stops it at once, and no output comes after. So does a throw in `receive`. */
export function runJob(
  job: Job,
  receive: (output: Output) => void,
  signal?: AbortSignal,
  script?: string,
): Promise<'done' | 'cancelled'> {
  return new Promise((resolve, reject) => {
    const { events, end: release } = start(job, script);
    const cancel = (): void => end('cancelled');
    function end(outcome: 'done' | 'cancelled' | { cause: unknown }): void {
      events.removeAllListeners('message').removeAllListeners('exit');
      signal?.removeEventListener('abort', cancel);
      release(outcome === 'done');
      if (typeof outcome === 'string') resolve(outcome);
      else reject(outcome.cause);
    }
    signal?.addEventListener('abort', cancel);
    events.on('error', (cause) => end({ cause: crash(job, String(cause)) }));
    events.on('exit', (status, killer) => end({ cause: crash(job, killer ?? `exit ${status}`) }));
    events.on('message', (message: WorkerMessage) => {
      if (message.type === 'done') return end('done');
      if (message.type === 'failed') return end({ cause: new InputError(...message.problems) });
      try {
        receive(message);
      } catch (cause) {
        end({ cause });
      }
    });
  });
}
