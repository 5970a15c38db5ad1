import { describe, expect, test } from 'vitest';
import { checkModel } from '../../core/run/check.ts';
import { ownBases } from '../../core/analysis/results/in-ground.ts';
import { Running } from '../../core/analysis/run.ts';
import { SolverCache } from '../../core/analysis/cache.ts';
import { solveInTime } from '../../core/analysis/time/procedure.ts';
import { replay } from '../../core/analysis/time/replay.ts';
import { settingsOf } from '../../core/model/settings.ts';
import { degreesAt } from '../../core/soil/consolidation/modes.ts';
import { expectAllClose, expectClose } from '../support/close.js';
import { member, modelOf, node, referenceCase, resultsOf, runsOf } from '../support/models.js';

const odd = (term, last = 40_001) =>
  Array.from({ length: (last + 1) / 2 }, (_, i) => 2 * i + 1).reduce((sum, m) => sum + term(m), 0);
const weight = (m) => 8 / (m * Math.PI) ** 2;
const simpson = (f, a, b, n = 400) =>
  Array.from({ length: n + 1 }, (_, i) => (i % n ? 2 + 2 * (i % 2) : 1) * f(a + ((b - a) * i) / n)).reduce(
    (sum, y) => sum + y,
  ) *
  ((b - a) / (3 * n));

describe('the chain of Kelvin elements', () => {
  test('gives Terzaghi’s U from the first instants to the end', () => {
    for (let power = -9; power <= 1; power += 0.25) {
      const T = 10 ** power;
      const exact =
        T < 0.01
          ? 2 * Math.sqrt(T / Math.PI)
          : 1 - odd((m) => weight(m) * Math.exp(-T * ((m * Math.PI) / 2) ** 2), 199);
      expect(Math.abs(degreesAt(Math.PI ** 2 / 4, 0, T).primary - exact)).toBeLessThan(1e-4);
    }
  });

  test.each([0.3, 1, 1 + 1e-13, 9, 500])('gives Zaretsky’s U″ where δ₁ is %f times λ₁', (rate) => {
    const t = 0.8;
    const term = (m) =>
      Math.abs(m * m - rate) < 1e-9
        ? rate * t * Math.exp(-rate * t)
        : (Math.exp(-m * m * t) - Math.exp(-rate * t)) / (1 - (m * m) / rate);
    expectClose(degreesAt(1, rate, t).secondary, 1 - Math.exp(-rate * t) - odd((m) => weight(m) * term(m)), 2e-6);
  });
});

const ROCK = { E: 1e12, nu: 0.3 };
const CLAY = { mv: 1e-3, cv: 0.02, drainage: 'double' };
const site = (soil, loadCases, times, parts) =>
  modelOf({
    nodes: [node('A', 0, 0, 0), node('B', 0, 0, 1)],
    members: [member('A', 'B')],
    footings: [{ id: 'F', node: 'A', lx: 2, ly: 3 }],
    soil: { surface: 0, ...soil },
    loadCases,
    combinations: [{ id: 'all', factors: Object.fromEntries(loadCases.map(({ id }) => [id, 1])) }],
    analyses: [{ id: 'run', load: 'all', soil: 'continuum', times }],
    ...parts,
  });
const settlementsOf = (model) => runsOf(model).run.times.map(({ foundations }) => foundations.F.settlement);

describe('a wide load', () => {
  test('that grows evenly follows Olson’s solution, from its own day', () => {
    const [start, ramp, days] = [20, 300, [10, 50, 320, 500, 3000]];
    const rate = (m) => 0.02 * ((m * Math.PI) / 8) ** 2;
    const rising = (t) => (t > 0 ? (t - odd((m) => (weight(m) * (1 - Math.exp(-rate(m) * t))) / rate(m))) / ramp : 0);
    const model = site(
      { layers: [{ thickness: 8, ...ROCK, consolidation: CLAY }] },
      [{ id: 'fill', surcharge: 50, day: start, ramp }],
      days,
    );
    expectAllClose(
      settlementsOf(model),
      days.map((t) => 0.4 * (rising(t - start) - rising(t - start - ramp))),
      1e-5,
    );
  });

  test('settles each of two clays at its own pace, and the date of a limit is that of the series', () => {
    const layers = [
      { thickness: 2, ...ROCK, consolidation: { ...CLAY, cv: 100 } },
      { thickness: 3, ...ROCK },
      { thickness: 10, ...ROCK, consolidation: { ...CLAY, cv: 0.01 } },
    ];
    const { run } = runsOf(
      site({ layers }, [{ id: 'fill', surcharge: 40 }], [18250], { limits: { settlement: 0.08 + 0.2 } }),
    );
    expectClose(run.lifeChecks[0].firstPassed, (0.19673 * 25) / 0.01, 3e-3);
    expectClose(run.history.foundations[0].ultimate, 0.48, 1e-8);
  });

  test('of a lowered water table is the weight of the water lost', () => {
    const model = site(
      { waterDepth: 1, layers: [{ thickness: 8, ...ROCK, consolidation: CLAY }] },
      [{ id: 'pump', drawdown: 2 }],
      [1e6],
    );
    expectClose(settlementsOf(model)[0], 1e-3 * 9.81 * (2 + 2 * 5), 1e-8);
  });

  test('follows Cr up to the preconsolidation stress and Cc beyond, and rebounds along Cr', () => {
    const clay = { Cc: 0.9, Cr: 0.1, e0: 2, preconsolidation: 70, cv: 0.02, drainage: 'double' };
    const layers = [
      { thickness: 3, ...ROCK, unitWeight: 18 },
      { thickness: 6, ...ROCK, unitWeight: 14, consolidation: clay },
    ];
    const atRest = (z) => 54 + 14 * (z - 3) - 9.81 * (z - 1);
    const loaded = simpson(
      (z) => (0.1 * Math.log10(70 / atRest(z)) + 0.9 * Math.log10((atRest(z) + 60) / 70)) / 3,
      3,
      9,
    );
    const rebound = simpson((z) => (0.1 * Math.log10((atRest(z) + 60) / (atRest(z) + 20))) / 3, 3, 9);
    const loadCases = [
      { id: 'fill', surcharge: 60 },
      { id: 'dig', surcharge: -40, day: 1e4 },
    ];
    const got = settlementsOf(site({ waterDepth: 1, layers }, loadCases, [(0.19673 * 9) / 0.02, 1e4, 1e5]));
    expectAllClose(got, [loaded / 2, loaded, loaded - rebound], 5e-4);
  });

  test('placed before the building takes its share of the settlement out of the building’s', () => {
    const parts = {
      stages: [{ id: 'built', day: (0.19673 * 16) / 0.02 }],
      analyses: [{ id: 'run', load: 'all', soil: 'continuum', staged: true, times: [5, 1e5] }],
    };
    const { times } = runsOf(
      site(
        { layers: [{ thickness: 8, ...ROCK, consolidation: CLAY }] },
        [{ id: 'fill', surcharge: 50, day: 0 }],
        [],
        parts,
      ),
    ).run;
    expect(times[0].foundations).toEqual({});
    expectClose(times[1].foundations.F.settlement, 0.2, 1e-4);
    expectClose(times[1].settlementParts.F.primary, 0.2, 1e-4);
  });
});

/** ∫σz dz under (x, 0) from a unit load on a square at the origin, by summing Boussinesq's point loads. */
const stressIntegral = (side, x, top, bottom) =>
  simpson(
    (z) =>
      simpson(
        (u) => simpson((v) => (3 * z ** 3) / (2 * Math.PI * Math.hypot(u - x, v, z) ** 5), -side / 2, side / 2, 8),
        -side / 2,
        side / 2,
        8,
      ),
    top,
    bottom,
    40,
  ) /
  side ** 2;

describe('a frame on clay', () => {
  const frame = referenceCase('time/frame-on-clay').model;
  const analysed = (changes, model = frame) =>
    runsOf({ ...model, analyses: [{ ...frame.analyses[0], ...changes }] }).run;
  const loadsOf = ({ foundations }) => Object.values(foundations).map(({ load }) => load);

  test('ends as the elastic structure on the final compressibility', () => {
    const sprung = { ...frame, footings: frame.footings.map((footing) => ({ ...footing, kv: 30_000 })) };
    const run = analysed({ soil: 'winkler', times: [1e6] }, sprung);
    const all = Object.values(run.foundations);
    const parts = Object.values(run.settlementParts);
    all.forEach(({ x, load }, place) => {
      const stress = all.reduce((sum, other) => sum + other.load * stressIntegral(1.8, x - other.x, 5, 9), 0);
      expectAllClose(
        ['immediate', 'primary', 'secondary'].map((part) => parts[place][part]),
        [load / (30_000 * 1.8 ** 2), 1e-3 * stress, 3e-4 * stress],
        1e-5,
      );
    });
    const settlements = all.map(({ node, settlement }) => ({ node, uz: -settlement }));
    const imposed = { ...frame, loadCases: [{ ...frame.loadCases[0], settlements }] };
    expectAllClose(loadsOf(analysed({ soil: 'fixed', times: [] }, imposed)), loadsOf(run));
    const early = analysed({ soil: 'winkler', times: [10] }, sprung).history.foundations;
    expectAllClose(
      early.map(({ ultimate }) => ultimate),
      all.map(({ settlement }) => settlement),
    );
  });

  test.each(['first', 'second'])(
    'gives on a day the same answer whichever other days are asked for, in %s order',
    (order) => {
      const [few, many] = [[777], [9000, 0.5, 776.9, 777, 13]].map((times) =>
        analysed({ order, times }).times.find(({ day }) => day === 777),
      );
      expectAllClose(loadsOf(many), loadsOf(few), 1e-12);
      expectClose(many.displacements['P2.5'].uz, few.displacements['P2.5'].uz, 1e-12);
    },
  );

  test('has an error that falls with the square of the step', () => {
    const [a, b, c] = [12, 24, 48].map((timeSteps) => analysed({ timeSteps, times: [1000] }).history);
    const day = a.days.find((one) => one > 100);
    const [coarse, middle, fine] = [a, b, c].map(
      ({ days, foundations }) => foundations[0].load[days.findLastIndex((one) => one <= day * (1 + 1e-9))],
    );
    expect(Math.log2((coarse - middle) / (middle - fine))).toBeGreaterThan(1.8);
  });

  test.each(['chamecki', 'aoki'])('reaches the direct answer by %s', (method) => {
    const run = analysed({ method });
    expect(run.iterations.length).toBeGreaterThan(1);
    expectAllClose(run.times.flatMap(loadsOf), analysed({}).times.flatMap(loadsOf), 1e-5);
  });

  test('with a footing that lifts is the static frame on the clay’s settlements', () => {
    const nodal = [{ node: 'P1.0', fz: 700 }];
    const members = frame.members.map(({ releases: _pin, ...bar }) => bar);
    const pulled = { ...frame, members, loadCases: [{ ...frame.loadCases[0], nodal }] };
    const run = analysed({ liftOff: true, times: [400], timeSteps: 4 }, pulled);
    expect(Math.abs(run.foundations.S1.load)).toBeLessThan(1e-3);
    const settlements = frame.footings.map(({ id, node }) => ({
      node,
      uz: -run.settlementParts[id].primary - run.settlementParts[id].secondary,
    }));
    const still = analysed(
      { liftOff: true, times: [] },
      { ...pulled, loadCases: [{ ...pulled.loadCases[0], settlements }] },
    );
    expectAllClose(loadsOf(run), loadsOf(still), 1e-5);
    expectClose(run.foundations.S2.settlement, still.foundations.S2.settlement, 1e-5);
  });

  test('is replayed on other soil as a new analysis would solve it', () => {
    const { periods } = solveInTime(new Running(new SolverCache(frame), settingsOf(frame.analyses[0])));
    const [sand, clay] = frame.soil.layers;
    const layers = [
      { ...sand, E: 20_000 },
      { ...clay, consolidation: { ...clay.consolidation, mv: 2e-3, cv: 0.004 } },
    ];
    const softer = { ...frame, soil: { ...frame.soil, layers } };
    const replayed = replay(softer, settingsOf(frame.analyses[0]), periods);
    expectAllClose(replayed.foundations[1].settlement, analysed({}, softer).history.foundations[1].settlement);
  });

  test.each([0, 0.6])('on piles settles the clay beneath their equivalent raft, turned by %s', (turn) => {
    const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
    const piles = [-0.7, 0.7].flatMap((x) =>
      [-0.7, 0.7].map((y) => ({ x: x * cos - y * sin, y: x * sin + y * cos, length: 9, diameter: 0.4, material: 'C' })),
    );
    const layers = [
      { thickness: 11, E: 30_000, nu: 0.3 },
      { thickness: 4, E: 20_000, nu: 0.4, consolidation: CLAY },
    ];
    const model = site({ layers }, [{ id: 'G', nodal: [{ node: 'B', fz: -900 }] }], [0, 1e5], {
      footings: [],
      pileCaps: [{ id: 'F', node: 'A', piles }],
    });
    const { run } = runsOf(model);
    // The stress bulbs spread the same load on the same raft.
    expectClose(ownBases(model, resultsOf(model)[0])[0].p, 900 / 1.8 ** 2, 1e-6);
    const [first, last] = run.times.map(({ foundations }) => foundations.F.settlement);
    expectClose(last - first, 0.9 * stressIntegral(1.8, 0, 5, 9), 1e-5);
    expectAllClose(run.times[1].pileCaps.F.pileLoads, [225, 225, 225, 225], 1e-6);
  });
});

test.each([
  [{ ...CLAY, Cc: 1 }, {}, 'give “mv” or “Cc”, not both'],
  [{ cv: 1, drainage: 'single', Cc: 1 }, {}, 'the clay has no “e0”'],
  [{ cv: 1, drainage: 'single', Cc: 1, e0: 2 }, {}, 'it has no “unitWeight”'],
  [{ cv: 1, drainage: 'single', Cc: 1, e0: 2 }, { unitWeight: 5 }, 'Unit weights are total'],
  [{ ...CLAY, cv: 0 }, {}, '“cv” is 0'],
  [CLAY, { thickness: undefined }, 'needs a “thickness”'],
])('bad clay is named: %j %j', (consolidation, layer, words) => {
  const model = site(
    { waterDepth: 0, layers: [{ thickness: 4, ...ROCK, consolidation, ...layer }] },
    [{ id: 'G', surcharge: 1 }],
    [1],
  );
  const [{ severity, message }] = checkModel(model);
  expect([severity, message.en]).toEqual(['error', expect.stringContaining(words)]);
  expect(message.en).toContain('Layer no. 1');
});
