// A solved history run again on other soil, or with other steps. The structure is not factorised again.
import type { Model } from '../../model/schema.ts';
import type { Settings } from '../../model/settings.ts';
import { SolverCache } from '../cache.ts';
import { Chronicle } from './history.ts';
import { TimeStepping, type LoadPeriod } from './stepping.ts';
import type { History } from './results.ts';

/**
 * The cache's model may differ from the model that gave the periods in its soil and in the values of its rheological
 * elements. It is exact for a linear structure; a nonlinear one keeps the tangents that it had. Throws Failure.
 */
export function replay(cache: SolverCache | Model, settings: Settings, periods: LoadPeriod[]): History {
  const parts = cache instanceof SolverCache ? cache : new SolverCache(cache);
  const direct: Settings = { ...settings, method: 'direct' };
  const stepping = new TimeStepping(parts, direct, parts.subsoil(direct));
  const chronicle = new Chronicle(parts.model, settings, stepping);
  let now = stepping.start;
  for (const period of periods) {
    for (now of stepping.along(now, period)) chronicle.add(now);
    stepping.ground.commit?.();
  }
  return chronicle.history;
}

/** The largest change of a settlement, a movement or a force when every other step is left out, over the largest of its kind. */
export function stepErrorOf(cache: SolverCache, settings: Settings, periods: LoadPeriod[], history: History): number {
  const halved = periods.map((period) => ({
    ...period,
    days: period.days.filter((_, step, { length }) => (length - step) % 2),
  }));
  const kept = periods.flatMap(({ days }) => days.map((_, step) => (days.length - step) % 2 === 1));
  const seriesOf = ({ foundations, supports }: History): number[][][] => [
    [...foundations.map(({ settlement }) => settlement), ...supports.map(({ movement }) => movement)],
    [...foundations.map(({ load }) => load), ...supports.map(({ force }) => force)],
  ];
  const coarse = seriesOf(replay(cache, settings, halved));
  const errors = seriesOf(history).map((all, kind) => {
    let [largest, change] = [1e-6, 0];
    all.forEach((values, place) =>
      values
        .filter((_, step) => kept[step])
        .forEach((value, step) => {
          largest = Math.max(largest, Math.abs(value));
          change = Math.max(change, Math.abs(value - coarse[kind][place][step]));
        }),
    );
    return change / largest;
  });
  return Math.max(...errors);
}
