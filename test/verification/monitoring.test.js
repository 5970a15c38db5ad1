import { describe, expect, test } from 'vitest';
import { checkModel } from '../../core/run/check.ts';
import { estimate } from '../../core/linalg/estimation.ts';
import { student95 } from '../../core/linalg/scatter.ts';
import { removeItems, renameItem } from '../../core/model/edits.ts';
import { withFactors } from '../../core/soil/adopt.ts';
import { fitCurve } from '../../core/soil/consolidation/curve-fit.ts';
import { slopeOf, slopeThrough } from '../../core/soil/consolidation/slope.ts';
import { expectClose } from '../support/close.js';
import { modelOf, node, runsOf } from '../support/models.js';
import { degrees, frameOnClay, normals, surveyed, truthOf } from '../support/monitoring.js';

const holds = ({ low, high }, value) => low <= value && value <= high;
const seeds = (count) => Array.from({ length: count }, (_, seed) => seed + 1);
const codes = ({ messages }) => messages.map(({ code }) => code);

test('NIST’s Misra1a gives its certified values and standard deviations', () => {
  const x = [77.6, 114.9, 141.1, 190.8, 239.9, 289, 332.8, 378.4, 434.8, 477.3, 536.8, 593.1, 689.1, 760];
  const values = [10.07, 14.73, 17.94, 23.93, 29.61, 35.18, 40.02, 44.82, 50.76, 55.05, 61.01, 66.4, 75.47, 81.78];
  const { factors, redundancy } = estimate(
    { values, series: x.map((_, place) => place), offsets: false },
    ([a, b]) => x.map((at) => 500 * Math.exp(a) * (1 - Math.exp(-1e-4 * Math.exp(b) * at))),
    [0, 0],
  );
  expect(redundancy).toBe(1);
  expectClose(500 * factors[0].value, 238.94212918, 1e-3);
  expectClose(1e-4 * factors[1].value, 5.5015643181e-4, 1e-3);
  expectClose(250 * (factors[0].high - factors[0].low), 2.1788 * 2.7070075241, 0.01);
  expectClose(0.5e-4 * (factors[1].high - factors[1].low), 2.1788 * 7.2668688436e-6, 0.01);
  for (const [free, tabled] of [
    [5, 2.571],
    [10, 2.228],
    [30, 2.042],
  ])
    expectClose(student95(free), tabled, 2e-3);
});

describe('a consolidation curve', () => {
  const TRUE = { cv: 0.008, mv: 8e-4, secondaryMv: 2.4e-4, secondaryRate: 5 };
  const times = Array.from({ length: 30 }, (_, place) => (0.1 * 14_400 ** (place / 29)) / 1440);
  const exact = times.map((time) => {
    const [primary, secondary] = degrees(TRUE.cv, 0.01, TRUE.secondaryRate, time);
    return { time, settlement: 5e-5 + 100 * 0.02 * (TRUE.mv * primary + TRUE.secondaryMv * secondary) };
  });
  const curve = (readings, more) => ({
    id: 'c',
    kind: 'oedometer',
    thickness: 0.02,
    drainage: 'double',
    stress: 100,
    readings,
    ...more,
  });

  test.each(['fitted', 'slope'])('from the series gives back its parameters, with δ₁ %s', (creep) => {
    const fit = fitCurve(curve([{ time: 0, settlement: 0 }, ...exact.toReversed()], { creep }));
    for (const { name, value } of fit.parameters) expectClose(value, TRUE[name], 3e-3);
    expect(fit.parameters).toHaveLength(4);
    expectClose(fit.offset, 5e-5, 0.01);
    expectClose(fit.slope.rate, 5, 3e-3);
    expect(fit.doubt).toBeUndefined();
  });

  test('with 5 % noise has ranges that hold the truth about 95 times in 100', () => {
    const fits = seeds(12).map((seed) => {
      const normal = normals(seed);
      return fitCurve(
        curve(exact.map(({ time, settlement }) => ({ time, settlement: settlement * (1 + 0.05 * normal()) }))),
      );
    });
    const all = fits.flatMap(({ parameters }) => parameters);
    expect(all.filter((one) => holds(one, TRUE[one.name])).length).toBeGreaterThanOrEqual(42);
    expect(fits.filter(({ parameters: [cv] }) => cv.high / cv.low < 3).length).toBeGreaterThanOrEqual(9);
  });

  test('under a ramp follows the mean of U over the ramp', () => {
    const readings = [10, 30, 60, 90, 150, 250, 400, 700, 1200].map((time) => {
      const starts = seeds(450)
        .map((slice) => (slice - 0.5) / 5)
        .filter((start) => start < time);
      return {
        time,
        settlement: starts.reduce(
          (sum, start) => sum + (40 * 5 * 1e-3 * degrees(0.05, 5, 0, time - start)[0]) / 450,
          0,
        ),
      };
    });
    const { clay } = fitCurve(
      curve(readings, { kind: 'field', thickness: 5, drainage: 'single', stress: 40, ramp: 90, creep: 'none' }),
    );
    expectClose(clay.cv, 0.05, 2e-3);
    expectClose(clay.mv, 1e-3, 2e-3);
  });

  test('that ends while it still follows √t does not determine cv or mv', () => {
    const normal = normals(3);
    const early = exact.slice(0, 9).map(({ time, settlement }) => ({ time, settlement: settlement + 2e-6 * normal() }));
    const { parameters, doubt } = fitCurve(curve(early, { creep: 'none' }));
    expect(parameters.map(({ determined }) => determined)).toEqual([false, false]);
    expect(doubt.en).toMatch(/do not determine/);
  });

  test('that is short or rises is refused', () => {
    expect(fitCurve(curve(exact.slice(0, 4))).fault.en).toMatch(/needs 7 readings/);
    expect(fitCurve(curve(exact.map((one) => ({ ...one, settlement: -one.settlement })))).fault.en).toMatch(
      /downward positive/,
    );
  });

  test('the slope method gives Krause’s δ₁, and is exact for a decay read at long intervals', () => {
    const points = [
      { time: 9.18e6, log: -23.33, weight: 1 },
      { time: 1.58e11, log: -31.48, weight: 1 },
    ];
    expectClose(slopeThrough(points).rate, 5.2e-11, 0.01);
    const decay = [100, 200, 400, 800, 1600].map((time) => ({ time, settlement: 1 - Math.exp(-0.003 * time) }));
    expectClose(slopeOf(decay, 1).rate, 0.003, 1e-6);
  });
});

describe('levelling readings', () => {
  const CLAY = { mv: 6e-4, cv: 0.015 };
  const GUESS = { mv: 3e-4, cv: 0.045 };
  const DAYS = [90, 150, 210, 300, 400, 550, 730, 900, 1100, 1460];
  const truth = truthOf(frameOnClay(CLAY), DAYS);
  const fitted = (readings, analysis, clay = GUESS, more = {}) =>
    runsOf(frameOnClay(clay, { monitoring: { readings }, analysis: { fit: ['cv', 'mv'], ...analysis }, ...more })).run;

  test('of a footing under a wide fill give Terzaghi’s cv and mv, though the first is late', () => {
    const at = (day) => 30 * 6 * 6e-4 * degrees(0.015, 3, 0, day)[0];
    const dates = ['2024-03-01', '2024-07-01', '2025-01-01', '2025-07-01', '2026-01-01', '2027-01-01'];
    const days = [60, 182, 366, 547, 731, 1096];
    const readings = dates.map((date, place) => ({ foundation: 'S', date, settlement: at(days[place]) - at(60) }));
    const run = runsOf(
      modelOf({
        nodes: [node('A', 0, 0, 0)],
        footings: [{ id: 'S', node: 'A', lx: 2, ly: 2, kv: 1e4 }],
        soil: {
          surface: 0,
          layers: [{ thickness: 6, E: 1e4, nu: 0.3, consolidation: { ...GUESS, drainage: 'double' } }],
        },
        loadCases: [{ id: 'G', surcharge: 30 }],
        monitoring: { dayZero: '2024-01-01', readings },
        analyses: [{ id: 'run', load: 'G', soil: 'winkler', times: [1200], fit: ['cv', 'mv'] }],
      }),
    ).run;
    expectClose(run.fit.factors.cv.value, 1 / 3, 1e-3);
    expectClose(run.fit.factors.mv.value, 2, 1e-3);
    expectClose(run.fit.forecast.S.last.value, at(1200), 1e-3);
    expectClose(run.fit.forecast.S.ultimate.value, 30 * 6 * 6e-4, 1e-3);
    expectClose(run.readings[0].unread, at(60), 1e-3);
    expectClose(
      run.readings[5].predicted,
      30 * 6 * 3e-4 * (degrees(0.045, 3, 0, 1096)[0] - degrees(0.045, 3, 0, 60)[0]),
      5e-3,
    );
    expect(codes(run)).toEqual([]);
  });

  test('with 5 % noise give ranges that hold the true cv, mv and final settlement about 95 times in 100', () => {
    const fits = seeds(12).map((seed) => fitted(surveyed(truth.readings, 0.05, seed), { timeSteps: 6 }).fit);
    const share = (holding) => fits.filter(holding).length / fits.length;
    const shares = [
      share(({ factors }) => holds(factors.cv, 1 / 3)),
      share(({ factors }) => holds(factors.mv, 2)),
      share(({ forecast }) => holds(forecast.S2.ultimate, truth.ultimate[1])),
    ];
    expect(Math.min(...shares)).toBeGreaterThanOrEqual(10 / 12);
    expect(share(({ factors: { cv, mv } }) => cv.high / cv.low < 2.5 && mv.high / mv.low < 1.4)).toBeGreaterThan(0.8);
  });

  test.each([{}, { order: 'second' }])('with no noise give E and the creep too, under %o', (analysis) => {
    const clay = { ...CLAY, secondary: { mv: 3e-4, rate: 4e-4 } };
    const { readings } = truthOf(frameOnClay(clay, { analysis }), [20, ...DAYS, 2500, 4000, 7000]);
    const fit = ['cv', 'mv', 'secondaryMv', 'secondaryRate', 'E'];
    const guess = { ...GUESS, secondary: { mv: 2e-4, rate: 2e-4 } };
    const { factors } = fitted(surveyed(readings, 0, 1), { ...analysis, fit }, guess, { E: 40_000 }).fit;
    [1 / 3, 2, 1.5, 2, 0.5].forEach((factor, place) => expectClose(factors[fit[place]].value, factor, 0.01));
  });

  test('that end early determine neither cv nor mv, and give no forecast', () => {
    const slow = truthOf(frameOnClay({ mv: 6e-4, cv: 0.001 }), [60, 120, 180, 240, 300, 360]).readings;
    const run = fitted(surveyed(slow, 0.05, 1), {}, { mv: 4e-4, cv: 0.002 });
    expect([run.fit.factors.cv.determined, run.fit.factors.mv.determined]).toEqual([false, false]);
    expect(run.fit.forecast.S2.ultimate).toBeNull();
    expect(codes(run)).toEqual(['undetermined', 'no-forecast']);
  });

  test('after the load has stopped growing say nothing of E, and so nothing of the whole settlement', () => {
    const late = truth.readings.filter(({ day }) => day > 200);
    const run = fitted(surveyed(late, 0.02, 1), { fit: ['cv', 'mv', 'E'] });
    expect(run.fit.factors.E.determined).toBe(false);
    expect(run.fit.forecast.S2.last).toBeNull();
    expect(run.messages[0].message).toMatch(/cannot determine E:/);
  });

  test('warn of a limit that the model’s soil meets and the forecast passes', () => {
    const run = fitted(surveyed(truth.readings, 0, 1), {}, GUESS, { limits: { settlement: 0.9 * truth.ultimate[1] } });
    expect(run.checks.find(({ kind }) => kind === 'settlement').passed).toBe(true);
    expect(codes(run)).toEqual(['forecast-limit']);
  });

  test('that are mistyped, too few or upside down are named', () => {
    const clean = surveyed(truth.readings, 0.01, 2);
    const mistyped = fitted(clean.with(16, { ...clean[16], settlement: clean[16].settlement + 0.02 }));
    expect(mistyped.messages.map(({ message }) => message).join()).toContain('“S2” on day 550');
    for (const [readings, cause] of [
      [clean.slice(0, 6), /too few readings/],
      [clean.map((one) => ({ ...one, settlement: -one.settlement })), /do not settle with time/],
    ]) {
      const run = fitted(readings);
      expect(run.fit).toBeUndefined();
      expect(run.messages[0].message).toMatch(cause);
    }
  });

  test.each([
    [{ readings: [{ foundation: 'S9', day: 5, settlement: 0 }] }, {}, /no foundation.* “S9”/],
    [
      { dayZero: '2024-01-01', readings: [{ foundation: 'S1', date: '03/04/2024', settlement: 0 }] },
      {},
      /“03\/04\/2024”.*ambiguous/,
    ],
    [{ readings: [{ foundation: 'S1', date: '2024-04-03', settlement: 0 }] }, {}, /dayZero/],
    [
      { dayZero: '2025-01-01', readings: [{ foundation: 'S1', date: '2024-04-03', settlement: 0 }] },
      {},
      /earlier than day 0/,
    ],
    [{}, { fit: ['cv'] }, /no levelling readings/],
    [{ readings: truth.readings }, { fit: ['cv'], times: [100] }, /go on to day 1460/],
    [{ readings: truth.readings }, { fit: ['secondaryMv'] }, /mv″ cannot be fitted/],
    [{ readings: truth.readings }, { fit: ['E'], soil: 'winkler' }, /springs take kv/],
  ])('bad input %# is refused by name', (monitoring, analysis, cause) => {
    const [problem] = checkModel(frameOnClay(CLAY, { monitoring, analysis }));
    expect(problem).toMatchObject({ severity: 'error', message: { en: expect.stringMatching(cause) } });
  });

  test('beside a loaded area give the clay’s values, and E is refused', () => {
    const [load] = frameOnClay(CLAY).loadCases;
    const loadCases = [{ ...load, loadedAreas: [{ id: 'tank', x: 16, y: 0, lx: 8, ly: 8, p: 80 }] }];
    const readings = surveyed(truthOf(frameOnClay(CLAY, { loadCases }), DAYS).readings, 0, 1);
    expectClose(fitted(readings, {}, GUESS, { loadCases }).fit.factors.mv.value, 2, 2e-3);
    expect(() => fitted(readings, { fit: ['E'] }, GUESS, { loadCases })).toThrow(/E cannot be fitted.*loaded areas/);
  });

  test('follow a renamed foundation, and outlive a deleted one', () => {
    const model = frameOnClay(CLAY, { monitoring: { readings: truth.readings } });
    expect(renameItem(model, 'footings', 'S1', '__proto__').monitoring.readings[0].foundation).toBe('__proto__');
    expect(removeItems(model, 'footings', ['S1']).monitoring.readings).toHaveLength(30);
  });

  test('a factor on E reaches the soil of a borehole', () => {
    const readings = [
      { depth: 1, n: 8, soil: 'sand' },
      { depth: 2, n: 5, soil: 'silty-clay', E: 9000 },
    ];
    const model = modelOf({
      nodes: [node('A', 0, 0, 0)],
      footings: [{ id: 'S', node: 'A', lx: 1, ly: 1 }],
      soil: { surface: 0, source: 'nearest' },
      boreholes: [{ id: 'SP', readings }],
      loadCases: [{ id: 'G', nodal: [{ node: 'A', fz: -100 }] }],
      analyses: [{ id: 'run', load: 'G', soil: 'continuum' }],
    });
    const [before, after] = [model, withFactors(model, { E: 2 })].map(
      (one) => runsOf(one).run.foundations.S.settlement,
    );
    expectClose(after, before / 2);
  });
});
