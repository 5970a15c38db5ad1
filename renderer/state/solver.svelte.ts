import type { Progress } from '../../core/analysis/results/results.ts';
import type { Solved, Solving } from '../../core/api.ts';
import type { Analysis } from '../../core/model/schema.ts';
import { settingsOf } from '../../core/model/settings.ts';
import { call } from '../bridge.ts';
import { ANALYSES } from '../locales/analyses.ts';
import { notices } from './notices.svelte.ts';
import { project } from './project.svelte.ts';
import { runs } from './runs.svelte.ts';

export interface Series {
  name: string;
  residuals: number[];
  tolerance: number;
}

/** Milliseconds between redraws. Steps can arrive by the thousand each second, and Cancel must still answer. */
const REDRAW = 80;

const seriesOf = (analysis: Analysis, residuals: number[]): Series[] =>
  residuals.length ? [{ name: analysis.id, residuals, tolerance: settingsOf(analysis).tolerance }] : [];

class Solver {
  /** The analyses being solved, as they were when asked for. */
  queue = $state.raw<Analysis[]>([]);
  progress = $state.raw<Progress>();
  /** The residuals of the latest solve, kept after it ends. */
  series = $state.raw<Series[]>([]);
  cancelled = $state(false);
  /** The ids of those of the latest solve that errors of their own kept from running. */
  refused = $state.raw<string[]>([]);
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
    this.refused = [];
  }

  solve(analyses: Analysis[]): Promise<void> {
    return this.#await(analyses, async () => {
      await project.flush();
      return this.cancelled ? undefined : call('runs.solve', { analyses: analyses.map(({ id }) => id) });
    });
  }

  /** Takes up the solving that was under way when the page was loaded. */
  resume({ analyses, progress, residuals }: Solving): Promise<void> {
    return this.#await(analyses, () => {
      this.progress = progress;
      this.series = analyses.flatMap((analysis) =>
        seriesOf(analysis, residuals.find((one) => one.analysis === analysis.id)?.values ?? []),
      );
      return call('runs.follow', null);
    });
  }

  async #await(analyses: Analysis[], ask: () => Promise<Solved | undefined>): Promise<void> {
    this.clear();
    this.queue = this.#asked = analyses;
    try {
      const outcome = await ask();
      if (!outcome) return;
      const { refused = [] } = outcome;
      runs.update(outcome.runs);
      this.cancelled = outcome.cancelled;
      this.refused = refused.map(({ analysis }) => analysis);
      if (outcome.made.length) runs.preferLatest();
      if (refused.length) {
        const causes = refused.flatMap(({ problems }) => problems.map(({ message }) => message));
        const distinct = causes.filter(({ en }, place) => causes.findIndex((other) => other.en === en) === place);
        notices.add('error', ANALYSES.leftOut(this.refused), ...distinct);
      }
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
      return seriesOf(analysis, known.concat(fresh));
    });
  }

  async cancel(): Promise<void> {
    this.cancelled = true;
    await call('runs.cancel', null);
  }
}

export const solver = new Solver();
