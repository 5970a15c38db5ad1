import { untrack } from 'svelte';
import { SvelteMap } from 'svelte/reactivity';
import type { Run, RunSummary } from '../../core/analysis/results/results.ts';
import { hasOlderModel } from '../../core/run/marks.ts';
import { call } from '../bridge.ts';
import { attempt } from './notices.svelte.ts';

/** Whole runs held besides those on show. A tower's run takes megabytes. */
const SPARE = 8;

class Runs {
  /** Oldest first. */
  all = $state.raw<RunSummary[]>([]);
  #shownId = $state<number>();
  #chosenIds = $state.raw<number[]>();
  readonly #loaded = new SvelteMap<number, Run>();

  /** The newest run of each analysis; only those of the present model, if there are any. */
  readonly #latest = $derived.by(() => {
    const pool = this.all.some((run) => run.current) ? this.all.filter((run) => run.current) : this.all;
    return pool.filter((run) => run === pool.findLast((other) => other.analysis === run.analysis));
  });

  /** The run on the Results step: at first the newest, of the current ones if there are any. */
  readonly shown = $derived(this.all.find((run) => run.id === this.#shownId) ?? this.#latest.at(-1));

  /** The runs to compare and to print. */
  readonly chosen = $derived(
    this.#chosenIds ? this.all.filter((run) => this.#chosenIds?.includes(run.id)) : this.#latest,
  );

  open(all: RunSummary[]): void {
    this.all = all;
    this.#loaded.clear();
    this.preferLatest();
  }

  /** A run that gains or loses its standing shows other parts of the model, and is fetched again. */
  update(all: RunSummary[]): void {
    for (const run of all) {
      const loaded = this.#loaded.get(run.id);
      if (loaded && hasOlderModel(loaded) !== hasOlderModel(run)) this.#loaded.delete(run.id);
    }
    this.all = all;
  }

  unload(): void {
    this.#loaded.clear();
  }

  preferLatest(): void {
    this.#shownId = this.#chosenIds = undefined;
  }

  show(id: number): void {
    this.#shownId = id;
  }

  /** Undefined for the latest runs. */
  choose(ids: number[] | undefined): void {
    this.#chosenIds = ids;
  }

  toggle(id: number): void {
    const ids = this.chosen.map((run) => run.id);
    this.#chosenIds = ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id];
  }

  /** The whole runs, with their present names and marks; undefined until `load` has fetched them all. */
  whole(summaries: RunSummary[]): Run[] | undefined {
    const found = summaries.flatMap((summary) => {
      const run = this.#loaded.get(summary.id);
      return run ? [{ ...run, ...summary }] : [];
    });
    return found.length === summaries.length ? found : undefined;
  }

  load(summaries: RunSummary[]): void {
    const ids = summaries.map((run) => run.id);
    untrack(() => {
      const spare = [...this.#loaded.keys()].filter((id) => !ids.includes(id));
      for (const id of spare.slice(0, -SPARE)) this.#loaded.delete(id);
      for (const id of ids.filter((id) => !this.#loaded.has(id))) {
        void attempt(async () => this.#loaded.set(id, await call('runs.get', { id })));
      }
    });
  }

  async rename(id: number, name: string): Promise<void> {
    this.all = await call('runs.rename', { id, name });
  }

  async delete(ids: number[]): Promise<void> {
    this.all = await call('runs.delete', { ids });
    for (const id of ids) this.#loaded.delete(id);
  }
}

export const runs = new Runs();
