// A run's history on other soil, many times over.
import type { Ground } from '../../foundations/ground.ts';
import type { Model } from '../../model/schema.ts';
import type { SoilModel } from '../../model/settings.ts';
import { withFactors, type Factors } from '../../soil/adopt.ts';
import { Failure } from '../../analysis/failure.ts';
import type { Supports } from '../../analysis/system/restraints.ts';
import type { Running } from '../../analysis/run.ts';
import { SolverCache } from '../../analysis/cache.ts';
import type { LoadPeriod } from '../../analysis/time/stepping.ts';
import { replay } from '../../analysis/time/replay.ts';
import type { History } from '../../analysis/time/results.ts';

/** Only the clay differs, so the supports and the elastic ground are not made again. */
class OtherClay extends SolverCache {
  readonly #elastic: SolverCache;

  constructor(model: Model, elastic: SolverCache) {
    super(model);
    this.#elastic = elastic;
  }

  override supports(soilModel: SoilModel): Supports {
    return this.#elastic.supports(soilModel);
  }

  override ground(soilModel: SoilModel): Ground {
    return this.#elastic.ground(soilModel);
  }
}

/** A step ends on each of the days, so that nothing is interpolated. */
export function through(periods: LoadPeriod[], days: number[]): LoadPeriod[] {
  let from = 0;
  return periods.map((period) => {
    const [start, end] = [from, period.days.at(-1) ?? from];
    from = end;
    const inside = days.filter((day) => day > start && day < end);
    return inside.length
      ? { ...period, days: [...new Set([...period.days, ...inside])].sort((a, b) => a - b) }
      : period;
  });
}

/** Those that bear on a day. */
export const upTo = (periods: LoadPeriod[], day: number): LoadPeriod[] =>
  periods.filter((_, place) => (periods[place - 1]?.days.at(-1) ?? 0) <= day);

/** The history is undefined for a soil on which the structure finds no equilibrium. */
export function trialsOf({
  model,
  settings,
  cache,
}: Running): (factors: Factors, periods: LoadPeriod[]) => History | undefined {
  let elastic = { factor: 1, cache };
  return (factors, periods) => {
    const other = withFactors(model, factors);
    const { E = 1 } = factors;
    if (E !== elastic.factor) elastic = { factor: E, cache: new SolverCache(other) };
    try {
      return replay(new OtherClay(other, elastic.cache), settings, periods);
    } catch (fault) {
      if (fault instanceof Failure) return undefined;
      throw fault;
    }
  };
}
