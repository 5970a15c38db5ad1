// The date that the Results step shows of a run through time.
import { standingAt } from '../../core/analysis/time/snapshots.ts';
import type { Snapshot } from '../../core/analysis/time/results.ts';
import type { SolvedRun } from './entries.ts';

/** For a run as it was on some day, the whole run and that day's snapshot. */
const origins = new WeakMap<SolvedRun, { whole: SolvedRun; snapshot: Snapshot }>();

class Dial {
  /** Unset, it shows the last day. It belongs to one run, so another run opens on its own last day. */
  #chosen = $state.raw<{ run: number; place: number }>();

  placeIn({ id, result }: SolvedRun): number {
    const last = (result.timeline?.snapshots.length ?? 0) - 1;
    return this.#chosen?.run === id ? Math.min(last, this.#chosen.place) : last;
  }

  turn({ id }: SolvedRun, place: number): void {
    this.#chosen = { run: id, place };
  }

  shown(whole: SolvedRun): SolvedRun {
    const snapshots = whole.result.timeline?.snapshots ?? [];
    const place = this.placeIn(whole);
    if (place === snapshots.length - 1) return whole;
    const then = { ...whole, ...standingAt(whole.model, whole.result, snapshots[place]) };
    origins.set(then, { whole, snapshot: snapshots[place] });
    return then;
  }
}

export const dial = new Dial();

export function originOf(run: SolvedRun): { whole: SolvedRun; snapshot: Snapshot | undefined } {
  return origins.get(run) ?? { whole: run, snapshot: run.result.timeline?.snapshots.at(-1) };
}
