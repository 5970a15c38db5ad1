// The levelling readings beside a history.
import { levelledId } from '../../foundations/levelled.ts';
import { cached, findById } from '../../model/lookup.ts';
import { dayOf } from '../../model/monitoring.ts';
import type { Model } from '../../model/schema.ts';
import type { Converged } from '../../analysis/results/results.ts';
import type { ColumnHistory, History } from '../../analysis/time/results.ts';

export interface Dated {
  /** In the model's readings. */
  place: number;
  /** A foundation, or one of its columns. */
  foundation: string;
  day: number;
  settlement: number;
}

export interface Compared extends Dated {
  /** Both on the readings' own zero. Null beyond the run's last day, and without a fit. */
  predicted: number | null;
  fitted: number | null;
  /** The settlement that came before that zero, by the fit if there is one. */
  unread: number;
}

/** In order of time. */
export function datedReadings(model: Model): Dated[] {
  const { monitoring = {} } = model;
  return (monitoring.readings ?? [])
    .map((reading, place) => {
      const { foundation, settlement } = reading;
      return { place, foundation: levelledId(model, foundation), day: dayOf(reading, monitoring), settlement };
    })
    .filter(({ day }) => day >= 0)
    .sort((a, b) => a.day - b.day);
}

export const countsFromFirst = ({ monitoring }: Model): boolean => monitoring?.datum !== 'construction';

export type Levelled = ColumnHistory & { from: number };

const levelled = new WeakMap<History, Levelled[]>();

/** Each foundation of a finished history, followed by the columns that settle otherwise than it does. */
export const levelledOf = (history: History): Levelled[] =>
  cached(levelled, history, () =>
    history.foundations.flatMap((one) => [
      one,
      ...(one.columns ?? one.levelled ?? []).map((column) => ({ ...column, from: one.from })),
    ]),
  );

/** After all that happens on that day; on a straight line between steps. NaN beyond the last. */
export function settlementOn(history: History, foundation: string, day: number): number {
  const { days } = history;
  const values = findById(levelledOf(history), foundation)?.settlement ?? [];
  const step = days.findLastIndex((other) => other <= day);
  if (step < 0) return 0;
  if (days[step] === day) return values[step];
  return values[step] + ((values[step + 1] - values[step]) * (day - days[step])) / (days[step + 1] - days[step]);
}

export function comparedReadings(model: Model, { timeline, fit }: Converged): Compared[] {
  if (!timeline) return [];
  const before = new Map<string, number>();
  return datedReadings(model).map((reading) => {
    const { foundation, day, settlement, place } = reading;
    const total = settlementOn(timeline.history, foundation, day);
    const zero = before.get(foundation) ?? (countsFromFirst(model) ? total - settlement : 0);
    before.set(foundation, zero);
    return {
      ...reading,
      predicted: Number.isFinite(total) ? total - zero : null,
      fitted: fit ? settlement - fit.residuals[place] : null,
      unread: (fit && findById(fit.foundations, foundation)?.unread) ?? (zero || 0),
    };
  });
}

/** Each monitored foundation's latest reading. */
export const latestOf = (readings: Compared[]): Compared[] => [
  ...new Map(readings.map((reading) => [reading.foundation, reading])).values(),
];
