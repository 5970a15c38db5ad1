// The soil's parameters from the levelling readings, through the coupled model, and the forecast that follows.
import { estimate, freedomOf, type Estimate, type Ranged } from '../../linalg/estimation.ts';
import { sumOfSquares } from '../../linalg/least-squares.ts';
import { weighted, type Observed } from '../../linalg/scatter.ts';
import { placeOf } from '../../model/lookup.ts';
import { FITTED } from '../../model/monitoring.ts';
import { withFactors, type Factors } from '../../soil/adopt.ts';
import { phrase, text, type Text } from '../../text/language.ts';
import { Failure } from '../../analysis/failure.ts';
import { analysisProblem } from '../../analysis/newton/stalled.ts';
import type { Converged } from '../../analysis/results/results.ts';
import { Running } from '../../analysis/run.ts';
import { SolverCache } from '../../analysis/cache.ts';
import type { LoadPeriod } from '../../analysis/time/stepping.ts';
import { FOR_EVER, solveInTime } from '../../analysis/time/procedure.ts';
import type { History } from '../../analysis/time/results.ts';
import { doubtsOf, limitPassed } from './doubts.ts';
import { countsFromFirst, datedReadings, levelledOf, settlementOn } from './readings.ts';
import type { Forecast, SoilFit } from '../../analysis/results/fit.ts';
import { through, trialsOf, upTo } from './trials.ts';

/** Of the curves that are kept for drawing. */
const MOST_DAYS = 240;
/** A forecast is withheld if an open range moves it by more than this share of the largest. */
const OPEN = 0.1;

const LOST = text(
  'the fit to the readings did not converge, and gives no values. Fit fewer parameters, or start from closer ones.',
  'o ajuste às leituras não convergiu, e não dá valores. Ajuste menos parâmetros, ou parta de valores mais próximos.',
);
const STILL = text(
  'the readings do not settle with time, so nothing was fitted. Settlements are downward positive.',
  'as leituras não recalcam com o tempo, então nada foi ajustado. Recalques são positivos para baixo.',
);

function forecastsOf(
  history: History,
  found: Estimate,
  historyAt: (logs: number[]) => History | undefined,
  unreadOf: (id: string) => number | null,
): Pick<SoilFit, 'days' | 'foundations'> | undefined {
  const [{ days }, foundations] = [history, levelledOf(history)];
  const every = Math.ceil(days.length / MOST_DAYS);
  const steps = [...days.keys()].filter((step) => (days.length - 1 - step) % every === 0);
  const ranges = found.follow((logs) => {
    const tried = historyAt(logs);
    return (
      tried &&
      levelledOf(tried).flatMap(({ settlement }) => [
        ...steps.map((step) => settlement[step]),
        settlement[settlement.length - 1],
      ])
    );
  });
  if (!ranges) return undefined;
  const rows = foundations.map((_, place) =>
    ranges.slice(place * (steps.length + 1), (place + 1) * (steps.length + 1)),
  );
  function stated(column: number): (Ranged | null)[] {
    const all = rows.map((row) => row[column]);
    const largest = Math.max(...all.map(({ value }) => Math.abs(value)));
    const known = all.every(({ low, high, open }) => open <= OPEN * largest && high - low <= 1.5 * largest);
    return all.map(({ value, low, high }) => (known ? { value, low, high } : null));
  }
  const [last, ultimate] = [stated(steps.length - 1), stated(steps.length)];
  return {
    days: steps.map((step) => days[step]),
    foundations: foundations.map(({ id, ultimate: ends }, place): Forecast => {
      const [value, low, high] = (['value', 'low', 'high'] as const).map((key) =>
        rows[place].slice(0, -1).map((range) => Number(range[key].toPrecision(5))),
      );
      const forEver = ends === null ? null : ultimate[place];
      return { id, last: last[place], ultimate: forEver, unread: unreadOf(id), value, low, high };
    }),
  };
}

/** Adds the fit to the result, or a warning that says why there is none. `onTrial` hears of each soil that is tried. */
export function withFit(
  run: Running,
  result: Converged,
  given: LoadPeriod[],
  onTrial: (count: number) => void,
): Converged {
  const { model, settings, cache } = run;
  const history = result.timeline?.history;
  if (!history || !settings.fit.length) return result;
  const warned = (code: string, cause: Text): Converged['problems'][number] => ({
    ...analysisProblem(model, settings, code, cause),
    severity: 'warning',
  });
  const without = (cause: Text): Converged => ({ ...result, problems: [warned('no-fit', cause), ...result.problems] });

  const names = FITTED.filter((name) => settings.fit.includes(name));
  const readings = datedReadings(model);
  const days = readings.map(({ day }) => day);
  const observed: Observed = {
    values: readings.map(({ settlement }) => settlement),
    series: readings.map(({ foundation }) => placeOf(levelledOf(history), foundation)),
    offsets: countsFromFirst(model),
    occasions: days,
  };
  const ones = days.map(() => 1);
  const short = 2 - freedomOf(observed, names.length);
  if (short > 0) {
    return without(
      phrase(
        'there are too few readings to fit these parameters. It takes at least {0} more.',
        'há poucas leituras para ajustar estes parâmetros. Faltam ao menos {0}.',
        short,
      ),
    );
  }
  const risen = weighted(observed, Array(days.length).fill(0), ones);
  if (!(risen.reduce((sum, value, place) => sum + value * days[place], 0) > 1e-12)) return without(STILL);

  const trial = trialsOf(run);
  let count = 0;
  const factorsAt = (logs: number[]): Factors =>
    Object.fromEntries(names.map((name, at) => [name, Math.exp(logs[at])]));
  function historyAt(logs: number[], periods: LoadPeriod[]): History | undefined {
    onTrial(++count);
    return trial(factorsAt(logs), periods);
  }
  const predictedBy = (one: History): number[] =>
    readings.map(({ foundation, day }) => settlementOn(one, foundation, day));
  function fitOn(periods: LoadPeriod[], start: number[]): Estimate | undefined {
    const read = upTo(through(periods, days), days[days.length - 1]);
    return estimate(
      observed,
      (logs) => {
        const one = historyAt(logs, read);
        return one && predictedBy(one);
      },
      start,
    );
  }

  let [periods, grid] = [given, history];
  let found = fitOn(periods, Array(names.length).fill(0));
  // A nonlinear structure's tangents belong to the soil that they were found on, so they are found again on the fitted one.
  if (found && !cache.structure(settings).mesh.linear) {
    try {
      const again = solveInTime(new Running(new SolverCache(withFactors(model, factorsAt(found.at))), settings));
      [periods, grid] = [again.periods, again.result.timeline?.history ?? history];
    } catch (fault) {
      if (!(fault instanceof Failure)) throw fault;
      return without(
        phrase(
          'on the fitted soil it has no result. {0}',
          'no solo ajustado ela não tem resultado. {0}',
          fault.problem.message,
        ),
      );
    }
    found = fitOn(periods, found.at);
  }
  if (!found) return without(LOST);

  const end = periods[periods.length - 1];
  const ends = grid.foundations.every(({ ultimate }) => ultimate !== null);
  const whole = ends ? [...periods, { ...end, days: [FOR_EVER], added: end.added.map(() => 0) }] : periods;
  const { offsets, residuals, scatter, free, student, redundancy } = found;
  const unread = new Map(readings.map(({ foundation }, place) => [foundation, 0 - offsets[place]]));
  const forecasts = forecastsOf(
    grid,
    found,
    (logs) => historyAt(logs, whole),
    (id) => unread.get(id) ?? null,
  );
  if (!forecasts) return without(LOST);
  const inOrder = readings.map((reading, at) => ({ ...reading, at })).sort((a, b) => a.place - b.place);
  const fit: SoilFit = {
    factors: found.factors.map((factor, place) => ({ name: names[place], ...factor })),
    residuals: inOrder.map(({ at }) => residuals[at]),
    scatterBefore: Math.sqrt(sumOfSquares(weighted(observed, predictedBy(history), ones)) / days.length),
    scatter,
    free,
    student,
    redundancy,
    ...forecasts,
  };
  const doubts = [...limitPassed(fit, model.limits?.settlement), ...doubtsOf(fit, grid, readings, found.scores)].map(
    ([code, cause]) => warned(code, cause),
  );
  return { ...result, fit, problems: [...doubts, ...result.problems] };
}
