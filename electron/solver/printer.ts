// A process that makes one PDF, and is then ended by the one that started it.
import { deserialize } from 'node:v8';
import { problemsOf } from '../system/failures.ts';
import type { PrintJob, WorkerMessage } from './jobs.ts';
import { memoPdf } from './memo.ts';
import type { JobPart } from './processes.ts';
import { useCores } from './threads.ts';

/** A utility process of Electron has this port, in place of the channel that Node gives a child. */
const { parentPort } = process as {
  parentPort?: {
    on(name: 'message', listener: (event: { data: JobPart }) => void): void;
    postMessage(message: WorkerMessage): void;
  };
};

function post(message: WorkerMessage): void {
  if (parentPort) parentPort.postMessage(message);
  else process.send?.(message);
}

async function perform(job: PrintJob): Promise<void> {
  if (job.kind === 'memo') return post({ type: 'pdf', ...(await memoPdf(job)) });
  useCores();
  (await import('./verify.ts')).verifyJob(job.language, post);
}

let received: Uint8Array | undefined;

function take({ bytes, at, of }: JobPart): void {
  (received ??= new Uint8Array(of)).set(bytes, at);
  if (at + bytes.length < of) return;
  const job = deserialize(received) as PrintJob;
  received = undefined;
  perform(job).then(
    () => post({ type: 'done' }),
    (cause) => post({ type: 'failed', problems: problemsOf(cause) }),
  );
}

// The listener stays, so that this process does not end before its last message has been read.
if (parentPort) parentPort.on('message', ({ data }) => take(data));
else process.on('message', take);
