import type { Progress } from '../../core/analysis/results/results.ts';
import type { Analysis } from '../../core/model/schema.ts';
import { settingsOf } from '../../core/model/settings.ts';
import { call } from '../bridge.ts';
import { project } from './project.svelte.ts';
import { runs } from './runs.svelte.ts';

export interface Series {
  name: string;
  residuals: number[];
  tolerance: number;
}

/** Milliseconds between redraws. Steps can arrive by the thousand each second, and Cancel must still answer. */
const REDRAW = 80;

class Solver {
  /** The analyses being solved, as they were when asked for. */
  queue = $state.raw<Analysis[]>([]);
  progress = $state.raw<Progress>();
  /** The residuals of the latest solve, kept after it ends. */
  series = $state.raw<Series[]>([]);
  cancelled = $state(false);
  /** Outlasts the queue: events travel apart from the reply, so the last steps can arrive after it. */
  #asked: Analysis[] = [];
  #unread: Progress[] = [];

  readonly busy = $derived(this.queue.length > 0);
  /** How many of the queue have ended. */
  readonly done = $derived(
    Math.max(
      0,
      this.queue.findIndex(({ id }) => id === this.progress?.analysis),
    ),
  );

  clear(): void {
    this.progress = undefined;
    this.series = [];
    this.#unread = [];
    this.cancelled = false;
  }

  async solve(analyses: Analysis[]): Promise<void> {
    this.clear();
    this.queue = this.#asked = analyses;
    try {
      await project.flush();
      if (this.cancelled) return;
      const outcome = await call('runs.solve', { analyses: analyses.map(({ id }) => id) });
      runs.all = outcome.runs;
      this.cancelled = outcome.cancelled;
      if (outcome.made.length) runs.preferLatest();
    } finally {
      this.queue = [];
    }
  }

  hear(progress: Progress): void {
    if (this.#unread.push(progress) === 1) setTimeout(() => this.#read(), REDRAW);
  }

  #read(): void {
    const events = this.#unread.splice(0);
    this.progress = events.at(-1) ?? this.progress;
    this.series = this.#asked.flatMap((analysis) => {
      const known = this.series.find(({ name }) => name === analysis.id)?.residuals ?? [];
      const fresh = events.flatMap((event) =>
        event.analysis === analysis.id && event.phase === 'step' ? [event.step.residual] : [],
      );
      const residuals = known.concat(fresh);
      return residuals.length ? [{ name: analysis.id, residuals, tolerance: settingsOf(analysis).tolerance }] : [];
    });
  }

  async cancel(): Promise<void> {
    this.cancelled = true;
    await call('runs.cancel', null);
  }
}

export const solver = new Solver();
