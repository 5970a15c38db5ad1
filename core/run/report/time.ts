import type { Model } from '../../model/schema.ts';
import type { Converged } from '../../analysis/results/results.ts';
import { extremesOf, FORCE_SYMBOLS, partsAt, resultAt, type Extreme } from '../../analysis/time/snapshots.ts';
import type { History, LifeCheck } from '../../analysis/time/results.ts';

type Parts = Record<string, Record<'immediate' | 'primary' | 'secondary' | 'total', number>>;
const OF_THE_RUN = ['status', 'settings', 'limitState', 'messages', 'iterations'] as const;

/** What `solve --json` adds for a run by stages or through time. `State` is the report of one moment. */
export interface TimeReport<State> {
  times?: (Partial<State> & { day: number; stage?: string; settlementParts: Parts })[];
  day?: number;
  settlementParts?: Parts;
  history?: History;
  lifeChecks?: LifeCheck[];
  memberExtremes?: Record<string, Record<string, Extreme>>;
  stepError?: number;
}

export function timeReport<State extends object>(
  model: Model,
  result: Converged,
  reportOf: (result: Converged) => State,
): TimeReport<State> {
  const { timeline, settings } = result;
  if (!timeline) return {};
  const { snapshots, history, checks, stepError } = timeline;
  const partsOf = (...given: Parameters<typeof partsAt>): Parts =>
    Object.fromEntries(partsAt(...given).map(({ id, load: _load, ...parts }) => [id, parts]));
  const times = settings.times.flatMap((day) => {
    const snapshot = snapshots.findLast((one) => one.day === day);
    if (!snapshot) return [];
    const then = { ...resultAt(result, snapshot), timeline: undefined };
    const state = Object.entries(reportOf(then)).filter(([key]) => !OF_THE_RUN.some((own) => own === key));
    const stage = settings.staged ? model.stages[snapshot.stage]?.id : undefined;
    return [
      { day, stage, ...(Object.fromEntries(state) as Partial<State>), settlementParts: partsOf(model, then, snapshot) },
    ];
  });
  const last = snapshots[snapshots.length - 1];
  const extremeOf = extremesOf(timeline);
  return {
    day: last.day,
    settlementParts: partsOf(model, result, last),
    ...(times.length > 0 && { times }),
    lifeChecks: checks,
    memberExtremes: Object.fromEntries(
      model.members.map(({ id }, member) => [
        id,
        Object.fromEntries(FORCE_SYMBOLS.map((name, force) => [name, extremeOf(member, force)])),
      ]),
    ),
    history,
    stepError,
  };
}
