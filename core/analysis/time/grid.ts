// The days on which the whole structure is solved, and the finer steps of the soil between them. Neither depends on
// the days asked for. Steps grow as the square at first, which suits the √t of early consolidation, then geometrically.
import { compareMoments, type StageDay, type Schedule } from '../../model/schedule.ts';

export interface Pace {
  /** Days. Well before this, nothing has had time to move. */
  quickest: number;
  /** Steps for each tenfold of the time since the last change of load. */
  steps: number;
  /** In tenfolds: the first solution of the whole structure after a change, and those that follow; half as many between changes. */
  first: number;
  every: number;
}

/** The way from one solution of the whole structure to the next. Loads change evenly on it, or at once. */
export interface Stretch extends StageDay {
  /** The ends of its steps; the last is `day`. */
  days: number[];
}

/** With no pace nothing creeps, and a stretch is one step. The last stretch may end after `until`. */
export function* stretchesOf({ stages, events }: Schedule, pace: Pace | undefined, until: number): Generator<Stretch> {
  const stageOn = (day: number): number => stages.findLastIndex((stage) => stage.day <= day);
  const changes: StageDay[] = [
    ...stages.map(({ day }, stage) => ({ day, stage })),
    ...events.map(({ start }) => start),
    ...events.flatMap(({ start, ramp }) => (ramp ? [{ day: start.day + ramp, stage: stageOn(start.day + ramp) }] : [])),
  ].sort(compareMoments);

  function* waiting({ day: since, stage }: StageDay, end: number): Generator<Stretch> {
    if (!pace) return yield { day: Math.min(end, until), stage, days: [Math.min(end, until)] };
    const tenfolds = 2 * Math.log10(1 + Math.sqrt((end - since) / pace.quickest));
    const dayAt = (u: number): number => (u === tenfolds ? end : since + pace.quickest * (10 ** (u / 2) - 1) ** 2);
    const every = end < Infinity ? 2 * pace.every : pace.every;
    for (let from = 0; from < tenfolds && (end < Infinity || dayAt(from) < until);) {
      const next = from ? from + every : pace.first;
      const to = next > tenfolds - every / 2 ? tenfolds : next;
      const count = Math.ceil((to - from) * pace.steps - 1e-9) || 1;
      const days = Array.from({ length: count }, (_, step) =>
        dayAt(step + 1 < count ? from + ((to - from) * (step + 1)) / count : to),
      );
      yield { day: dayAt(to), stage, days };
      from = to;
    }
  }

  let last: StageDay = { day: 0, stage: -1 };
  let started = false;
  for (const change of changes) {
    if (started && compareMoments(change, last) === 0) continue;
    if (started && change.day > last.day) yield* waiting(last, change.day);
    yield { ...change, days: [change.day] };
    [last, started] = [change, true];
  }
  if (until > last.day) yield* waiting(last, Infinity);
}
