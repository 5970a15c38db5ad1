import { describe, expect, test } from 'vitest';
import { checkModel } from '../../core/run/check.ts';
import { withFactors, withLoggedClay } from '../../core/soil/adopt.ts';
import { clayLayersOf } from '../../core/soil/consolidation/deposits.ts';
import { profileAt } from '../../core/soil/profile.ts';
import { expectClose } from '../support/close.js';
import { site } from '../support/ground.js';
import { modelOf, node, runsOf } from '../support/models.js';
import { printed, runsOf as storedRuns } from '../unit/memo/support.js';

const DEGREE = Math.PI / 180;
const log = (...runs) =>
  runs.flatMap(([count, reading]) => Array(count).fill(reading)).map((reading, at) => ({ depth: at + 1, ...reading }));
const SAND = { n: 20, soil: 'sand' };
const SOFT = { n: 2, soil: 'clay' };
const problems = (model, code) => checkModel(model).filter((problem) => problem.code === code);

/** Footings of 2 m on the surface, each under 400 kN. Sand to 3 m, clay to 9 m, and sand to 12 m. */
function onLog(clay, { xs = [0], soil, boreholes, analysis, loadCase } = {}) {
  return modelOf({
    nodes: xs.map((x) => node(`N${x}`, x, 0, 0)),
    footings: xs.map((x) => ({ id: `S${x}`, node: `N${x}`, lx: 2, ly: 2, kv: 2e4 })),
    soil: { surface: 0, source: 'nearest', ...soil },
    boreholes: boreholes ?? [
      { id: 'A', waterDepth: 2, readings: log([2, SAND], [6, { ...SOFT, ...clay }], [3, SAND]) },
    ],
    loadCases: [{ id: 'G', nodal: xs.map((x) => ({ node: `N${x}`, fz: -400 })), ...loadCase }],
    analyses: [{ id: 'run', load: 'G', soil: 'winkler', times: [0, 900, 1e6], ...analysis }],
  });
}

/** What a node has settled since day 0, on the later days. */
function consolidated(model, id = 'N0') {
  const [first, ...later] = runsOf(model).run.times.map(({ displacements }) => -displacements[id].uz);
  return later.map((settlement) => settlement - first);
}

describe('a log’s strata', () => {
  test('take their weight and strength from the published correlations, marked as estimates', () => {
    const { strata, waterDepth } = profileAt(onLog(), 0, 0);
    expect(waterDepth).toBe(2);
    expect(strata.slice(0, 3).map(({ unitWeight }) => unitWeight)).toEqual([20, 21, 13]);
    expectClose(strata[0].strength.frictionAngle, 35 * DEGREE, 1e-12);
    expect(strata[2]).toMatchObject({ strength: { cohesion: 20, frictionAngle: 0, K0: 1 } });
    expect(strata[2].estimated).toEqual(['unitWeight', 'strength']);
    expect(strata.some(({ clay }) => clay)).toBe(false);
  });

  test('never mix a typed strength with an estimated one', () => {
    const { strata } = profileAt(onLog({ frictionAngle: 25 * DEGREE, unitWeight: 16 }), 0, 0);
    expect(strata[2]).toMatchObject({ unitWeight: 16, strength: { cohesion: 0 }, estimated: [] });
  });

  test('give the map of yield the same answer as the same layers typed', () => {
    const logged = onLog({}, { xs: [0, 3, 9], analysis: { times: undefined } });
    const sand = { E: 54000, nu: 0.3, frictionAngle: 35 * DEGREE };
    const layers = [
      { ...sand, thickness: 2, unitWeight: 20 },
      { ...sand, thickness: 1, unitWeight: 21 },
      { thickness: 6, E: 2800, nu: 0.3, unitWeight: 13, cohesion: 20 },
      { ...sand, thickness: 3, unitWeight: 21 },
    ];
    const [own, typed] = [logged, { ...logged, soil: { ...logged.soil, waterDepth: 2, layers } }].map(
      (model) => runsOf(model).run.soilYield,
    );
    for (const id of ['S0', 'S3', 'S9']) {
      expectClose(own[id].ratios['mohr-coulomb'], typed[id].ratios['mohr-coulomb'], 5e-3);
      expect([own[id].estimated, typed[id].estimated]).toEqual([true, undefined]);
    }
  });
});

describe('clay in a log', () => {
  const consolidation = { mv: 5e-4, cv: 0.002, drainage: 'double' };
  const fill = { loadCase: { nodal: [], surcharge: 50 } };

  test('drains as one deposit: Terzaghi’s U is 50.4 % at T = 0.2', () => {
    const [then, final] = consolidated(onLog({ consolidation }, fill));
    expectClose(final, 5e-4 * 50 * 6, 1e-6);
    expectClose(then / final, 0.5041, 1e-3);
  });

  test('drains through readings of different cv as through their equivalent thickness', () => {
    const quick = { ...SOFT, consolidation: { ...consolidation, cv: 0.008 } };
    const readings = log([2, SAND], [4, { ...SOFT, consolidation }], [4, quick], [1, SAND]);
    const [then, final] = consolidated(onLog({}, { ...fill, boreholes: [{ id: 'A', readings }] }));
    expectClose(then / final, 0.5041, 1e-3);
  });

  test('given by Cc, settles as the same layer typed, on the log’s own weights and water', () => {
    const clay = { Cc: 0.6, e0: 2, cv: 0.002, drainage: 'double' };
    const layers = [
      { thickness: 2, E: 1e4, nu: 0.3, unitWeight: 20 },
      { thickness: 1, E: 1e4, nu: 0.3, unitWeight: 21 },
      { thickness: 6, E: 1e4, nu: 0.3, unitWeight: 13, consolidation: clay },
    ];
    const more = { xs: [0, 4], loadCase: { drawdown: 1 } };
    const typed = consolidated(onLog({}, { ...more, soil: { waterDepth: 2, layers } }));
    consolidated(onLog({ consolidation: clay }, more)).forEach((value, at) => expectClose(value, typed[at], 1e-9));
  });

  test('lies under each foundation by the weight of its borehole there', () => {
    const boreholes = [
      { id: 'A', x: -10, y: 0, readings: onLog({ consolidation }).boreholes[0].readings },
      { id: 'B', x: 20, y: 0, readings: log([11, SAND]) },
    ];
    const finalAt = (source, id) =>
      consolidated(onLog({}, { ...fill, xs: [0, 10], soil: { source }, boreholes }), id)[1];
    expectClose(finalAt('nearest', 'N0'), 0.15, 1e-6);
    expect(Math.abs(finalAt('nearest', 'N10'))).toBeLessThan(1e-12);
    expectClose(finalAt('interpolated', 'N0'), 0.8 * 0.15, 1e-6);
    expectClose(finalAt('interpolated', 'N10'), 0.2 * 0.15, 1e-6);
  });

  test('is estimated only once the engineer adopts it, and never below the end of the log', () => {
    const boreholes = [{ id: 'A', waterDepth: 2, readings: log([2, SAND], [6, SOFT]) }];
    const under = (softClay) => onLog({}, { ...fill, boreholes, soil: { softClay, belowLog: 'half-space' } });
    expect(consolidated(under(undefined))).toEqual([0, 0]);
    expectClose(consolidated(under('estimated'))[1], (50 * 6) / (450 * 2), 1e-6);
    expect(runsOf(under('estimated')).run.messages.map(({ code }) => code)).toEqual(['estimated-clay']);
    expect(clayLayersOf(under('estimated'))).toMatchObject([{ clay: { drainage: 'single' }, drainagePath: 6 }]);
  });

  test('takes the factors of a fit, estimated or not', () => {
    const [{ clay }] = clayLayersOf(withFactors(onLog({ consolidation: { cv: 0.01 } }), { mv: 0.9, cv: 3 }));
    expectClose(clay.mv, 0.001, 1e-12);
    expectClose(clay.cv, 0.03, 1e-12);
  });

  test('takes the values of an oedometer curve, and keeps its own drainage', () => {
    const curve = { mv: 2e-4, cv: 0.05, drainage: 'single' };
    const layers = clayLayersOf(withLoggedClay(onLog({}, { soil: { softClay: 'estimated' } }), curve));
    expect(layers).toMatchObject([{ top: 3, bottom: 9, clay: { ...curve, drainage: 'double' } }]);
  });

  test('overrules typed clay with a warning, and refuses two drainages in one deposit', () => {
    const layers = [{ thickness: 9, E: 1e4, nu: 0.3, consolidation: { ...consolidation, mv: 1e-3 } }];
    const both = onLog({ consolidation }, { ...fill, soil: { layers } });
    expect(problems(both, 'unused-clay')).toHaveLength(1);
    expectClose(consolidated(both)[1], 0.15, 1e-6);
    const readings = log(...['single', 'double'].map((drainage) => [2, { ...SOFT, consolidation: { drainage } }]));
    const [{ path }] = problems(onLog({}, { boreholes: [{ id: 'A', readings }] }), 'meaningless-options');
    expect(path).toEqual(['boreholes', 0, 'readings', 2, 'consolidation', 'drainage']);
  });

  test('is in the memo, with its estimates marked', async () => {
    const { text } = await printed(storedRuns(onLog({}, { soil: { softClay: 'estimated' } })));
    expect(text).toMatch(/A 3 9 \S.*? † 3 [\d.]+ † [\d.]+ †/);
    expect(text).toContain('Stroud and Butler (1975)');
    expect(text).toContain('Weight and strength of the layers of borehole A');
    expect(text).toContain('That strength is an estimate from the SPT.');
  });
});

describe('the checks of the ground', () => {
  test('ask for the consolidation of soft submerged clay, until the engineer has decided', () => {
    const podium = site('podium-on-springs');
    const [{ message, path }] = problems(podium, 'soft-clay');
    expect(message.en).toMatch(/^Borehole “SP-03”: there is 10 m of soft clay under the water table, from 10.3 m deep/);
    expect(path).toEqual(['boreholes', 2, 'readings', 10, 'consolidation', 'cv']);
    for (const softClay of ['estimated', 'elastic'])
      expect(problems({ ...podium, soil: { ...podium.soil, softClay } }, 'soft-clay')).toEqual([]);
    expect(problems(onLog(), 'soft-clay')).toHaveLength(1);
    expect(problems(onLog({ consolidation: { cv: 0.01 } }), 'soft-clay')).toEqual([]);
    expect(problems(onLog({}, { soil: { waterDepth: 9 } }), 'soft-clay')).toEqual([]);
  });

  test('warn of boreholes far from the building', () => {
    const [{ message }] = problems(site('boreholes-far-away'), 'far-borehole');
    expect(message.en).toMatch(/and 7408\d{3} m from it/);
    expect(problems(site('podium'), 'far-borehole')).toEqual([]);
  });

  test('warn of a neighbour whose base is in the rock', () => {
    const beside = (depth) =>
      onLog(
        {},
        {
          analysis: { soil: 'continuum', times: undefined },
          loadCase: { loadedAreas: [{ id: 'Next door', x: 9, y: 0, lx: 8, ly: 8, p: 100, depth }] },
        },
      );
    expect(runsOf(beside(13)).run.messages.map(({ code }) => code)).toContain('area-in-rock');
    expect(problems(beside(11), 'area-in-rock')).toEqual([]);
  });
});

describe('thirty boreholes at different levels', () => {
  const boreholes = Array.from({ length: 30 }, (_, hole) => ({
    id: `SP${hole}`,
    x: 5 * (hole % 6),
    y: 5 * Math.floor(hole / 6),
    level: 0.8 * Math.sin(hole),
    readings: Array.from({ length: 30 }, (_, at) => ({
      depth: at + 1,
      n: 4 + at + ((7 * at + hole) % 9),
      soil: 'sand',
    })),
  }));
  const model = onLog({}, { soil: { source: 'interpolated', belowLog: 'half-space' }, boreholes });

  test('make some sixty strata, which shorten under a wide load as the logs’ weighted mean does', () => {
    const shortening = (strata) =>
      strata.reduce((sum, { top, bottom, E }) => sum + Math.max(0, Math.min(bottom, 20) - Math.max(top, 1.5)) / E, 0);
    const { strata, sources } = profileAt(model, 7, 11);
    expect(strata.length).toBeLessThan(65);
    expect(strata.at(-1).bottom).toBe(Infinity);
    const mean = sources.reduce(
      (sum, { borehole: { x, y }, weight }) => sum + weight * shortening(profileAt(model, x, y).strata),
      0,
    );
    expectClose(shortening(strata), mean, 1e-9);
  });
});
