import type { Converged } from '../../core/analysis/results/results.ts';
import type { Analysis, Model } from '../../core/model/schema.ts';
import type { Text } from '../../core/text/language.ts';
import { DRAFT } from '../locales/draft.ts';
import type { LiveReply } from './live-worker.ts';

/** A model with more members waits for Run. */
const MOST_MEMBERS = 400;
/** A solution that takes longer is given up, milliseconds. */
const PATIENCE = 8000;

export const solvesLive = (model: Model): boolean =>
  model.kind === 'plane-frame' &&
  model.members.length <= MOST_MEMBERS &&
  !model.plates.length &&
  !model.surfaces.length;

interface Job {
  model: Model;
  analysis: Analysis;
}

export type Solved = Job & ({ result: Converged; fault?: undefined } | { result?: undefined; fault: Text | string });

/** Solves the model as it is edited, one job at a time, skipping those that a newer one overtakes. Nothing is stored. */
class Live {
  solved = $state.raw<Solved>();
  #worker: Worker | undefined;
  #running = false;
  #waiting: Job | undefined;

  ask(job: Job): void {
    this.#waiting = job;
    if (!this.#running) this.#start();
  }

  #start(): void {
    const job = this.#waiting;
    this.#waiting = undefined;
    this.#running = !!job;
    if (!job) return;
    const worker = (this.#worker ??= new Worker(new URL('./live-worker.ts', import.meta.url), { type: 'module' }));
    const finish = (reply: LiveReply): void => {
      clearTimeout(timer);
      if ('fault' in reply) this.solved = { ...job, ...reply };
      else if (reply.result.status === 'converged') this.solved = { ...job, result: reply.result };
      else this.solved = { ...job, fault: reply.result.problems[0].message };
      this.#start();
    };
    const giveUp = (): void => {
      worker.terminate();
      this.#worker = undefined;
      finish({ fault: DRAFT.tooSlow });
    };
    const timer = setTimeout(giveUp, PATIENCE);
    worker.onerror = giveUp;
    worker.onmessage = ({ data }: MessageEvent<LiveReply>) => finish(data);
    worker.postMessage({ ...job.model, analyses: [job.analysis] });
  }
}

export const live = new Live();
