// How far a verdict reaches: over which combinations, up to which day, and on which soil.
import { describe, expect, test } from 'vitest';
import { allRuns, envelopeOf, incompleteness, remarksOn, runGroups } from '../../core/analysis/results/envelope.ts';
import { lifeVerdict } from '../../core/analysis/time/life.ts';
import { withBuilding } from '../../core/building/generate.ts';
import { meshed } from '../../core/building/mesh/meshed.ts';
import { DEFAULT_FORM, newBuilding } from '../../core/building/template.ts';
import { toFourDigits, withFactors } from '../../core/soil/adopt.ts';
import { createFormat } from '../../core/text/format.ts';
import { example, node, resultsOf } from '../support/models.js';
import { raftGrid, runOn } from '../support/rafts.js';
import { checkOf, codesOf, headline, padModel, plain, RARE, sectionOf, tonesOf } from '../support/verdicts.js';
import { runsOf } from '../unit/memo/support.js';

const start = newBuilding({ ...DEFAULT_FORM, spansX: [5], spansY: [5], storeys: 5 }, 'en');
const wind = { speed: 35, terrain: 'IV', dragX: 1.1, dragY: 1.3 };
const windy = (changes, more) => ({
  ...withBuilding(start, { ...start.building, wind, combinations: { occupancy: 'dwellings' }, ...changes }),
  ...more,
});
const analysed = (model, loads, settings) => ({
  ...model,
  analyses: loads.map((load) => ({ id: load, load, ...settings })),
});
const ultimate = windy()
  .combinations.filter(({ limitState }) => limitState === 'ultimate')
  .map(({ id }) => id);

describe('the sway verdicts', () => {
  const model = windy({}, { limits: { gammaZ: 1.3 } });

  test('count the combinations with wind, and are green only when all were run', () => {
    // Three families, four headings and two eccentricities; U1 has no wind.
    const one = headline(runsOf(analysed(model, ['U3.W90+e'], { sway: true })), 'γz');
    expect(plain(one)).toMatch(/under U3\.W90\+e: non-sway.*Ultimate combinations with horizontal load run: 1 of 24/);
    const all = headline(runsOf(analysed(model, ultimate, { sway: true })), 'γz');
    // The heaviest weight governs, whatever the wind's factor.
    expect(plain(all)).toMatch(/under U2\..*24 of 24/);
    expect([tonesOf(one), tonesOf(all)]).toEqual([[], ['good']]);
  });

  test('say what was not judged', () => {
    const runs = runsOf(analysed(model, ['SF2.W0+e'], { sway: true }));
    expect(plain(headline(runs, 'Drift of the top'))).toContain('horizontal load run: 1 of 8');
    expect(plain(headline(runs, 'Not judged'))).toContain('γz');
  });

  test('never pass γz on unfactored loads', () => {
    const combinations = [1, 1.4].map((factor) => ({ id: `C${factor}`, factors: { G: factor, W0: factor } }));
    const results = resultsOf(analysed({ ...model, combinations }, ['C1', 'C1.4'], { sway: true }));
    expect(results.map(({ sway }) => checkOf(sway.fixed, 'gammaZ').passed)).toEqual([null, true]);
  });

  const columns = start.building.columns.with(0, { ...start.building.columns[0], bx: 1.2, by: 0.2 });
  const walls = [{ id: 'W', start: { x: 0, y: 0 }, end: { x: 0, y: 5 }, thickness: 0.2, meshSize: 5 }];
  test.each([
    ['frames alone', {}, {}, 0.5],
    ['a column that is a wall', { columns }, {}, 0.6],
    ['a wall', { walls }, {}, 0.6],
    ['walls alone, as stated', { walls }, { bracing: 'walls' }, 0.7],
    ['a limit that is typed', {}, { bracing: 'walls', alpha: 0.55 }, 0.55],
  ])('give α the limit for %s', (_, changes, limits, limit) => {
    const [{ sway }] = resultsOf(meshed(analysed(windy(changes, { limits }), ['U3.W0+e'], { sway: true })));
    expect(checkOf(sway.fixed, 'alpha').limit).toBe(limit);
  });
});

describe('the envelope of 25 ultimate combinations', () => {
  const first = runsOf(analysed(windy(), ultimate));
  const second = runsOf(analysed(windy(), ultimate, { order: 'second' }));
  const leastMoment = (group) => Math.min(...[...envelopeOf(group, 'members').values()].map((all) => all[4].min.value));

  test.each([1, 20])('stays one and whole with %i of them in second order', (count) => {
    const runs = [...first.slice(0, 1), ...second.slice(1, 1 + count), ...first.slice(1 + count)];
    const groups = runGroups(runs);
    expect(groups.map(({ solved }) => solved.length)).toEqual([25]);
    expect(incompleteness(groups[0])).toBeUndefined();
    expect(remarksOn(groups[0])[0].en).toMatch(new RegExp(`Second order \\(${count}\\)`, 'i'));
    expect(leastMoment(groups[0])).toBeCloseTo(Math.min(...runs.map((run) => leastMoment(allRuns([run])))), 6);
  });

  test('is two, of different names, where each order has them all', () => {
    const groups = runGroups([...first, ...second]);
    expect(groups.map(({ solved }) => solved.length)).toEqual([25, 25]);
    expect(groups[0].name.en).not.toBe(groups[1].name.en);
  });

  test('names a combination that was left out, or run on other supports', () => {
    const [onSprings] = runsOf(analysed(windy(), ['U2.W0+e'], { soil: 'winkler' }));
    const runs = [...first.filter(({ name }) => name !== 'U2.W0+e'), onSprings];
    const words = 'Incomplete envelope: it lacks 1 of the 25 combinations (U2.W0+e).';
    expect(runGroups(runs).map((group) => incompleteness(group).en)).toEqual([words]);
    expect(sectionOf(runs, 'envelopes').find(({ type }) => type === 'notice').items).toEqual([words]);
  });

  test('says so when service runs are mixed in', () => {
    const group = allRuns([...first, ...runsOf(analysed(windy(), ['SQP']))]);
    expect(remarksOn(group).map(({ en }) => en)).toEqual(['It mixes ultimate and service loads.']);
  });
});

describe('a footing on a support that creeps', () => {
  // A Kelvin support under 1000 kN: w = 20 mm × (1 − e^(−t/100)), which reaches 12 mm on day 100·ln 2.5 = 91.6.
  const creeping = (times) =>
    runsOf(
      padModel(
        [RARE],
        { soil: 'fixed', times, timeSteps: 48 },
        { rheology: [{ node: 'A', direction: 'uz', type: 'kelvin', stiffness: 5e4, viscosity: 5e6 }] },
      ),
    );
  const verdictOf = ([{ result }]) =>
    lifeVerdict(checkOf(result.timeline, 'settlement'), result.timeline, createFormat('en'));

  test('is within its limit up to the run’s last day, and is said to exceed it later', () => {
    const runs = creeping([60]);
    expect(verdictOf(runs)).toMatchObject({
      words: { en: 'Within 12.00 mm up to day 60; exceeds it later, reaching 20.00 mm' },
      tone: 'warning',
    });
    expect(codesOf(runs[0].result)).toContain('exceeded-later');
    const line = headline(runs, 'Largest settlement');
    expect([plain(line).includes('Within the limit (12.00 mm) on day 60'), tonesOf(line)]).toEqual([true, []]);
    const { rows } = sectionOf(runs, 'findings').find(({ caption }) => caption === 'Checks against the limits');
    expect(rows[0].at(-1)).toEqual({ strong: 'Within the limit on day 60', tone: 'plain' });
    expect(JSON.stringify(sectionOf(runs, 'time'))).toContain('up to day 60; exceeds it later');
  });

  test('exceeds it on the day of the closed form, once the run goes that far', () => {
    const runs = creeping([200]);
    expect(checkOf(runs[0].result.timeline, 'settlement').firstPassed).toBeCloseTo(100 * Math.log(2.5), 0);
    expect([verdictOf(runs).tone, codesOf(runs[0].result)]).toEqual(['error', []]);
  });
});

describe('in the long run', () => {
  const longRunOf = ({ timeline }, kind) => checkOf(timeline, kind).longRun;

  test('a building that creeps at one end is said to pass its limit of tilt', () => {
    // 800 kN on a Kelvin support of 20,000 kN/m ends at 40 mm, and the other footing, 10 m away, stays.
    const model = padModel(
      [RARE],
      { soil: 'fixed', times: [10] },
      {
        nodes: [node('A', 0, 0, 0), node('B', 10, 0, 0)],
        footings: ['A', 'B'].map((id) => ({ id, node: id, lx: 2, ly: 2 })),
        loadCases: [{ id: 'G', nodal: [{ node: 'A', fz: -800 }] }, { id: 'Q' }],
        rheology: [{ node: 'A', direction: 'uz', type: 'kelvin', stiffness: 2e4, viscosity: 2e6 }],
        limits: { tilt: 1 / 500, distortion: 0.01 },
      },
    );
    const [result] = resultsOf(model);
    expect(checkOf(result, 'tilt').passed).toBe(true);
    expect(longRunOf(result, 'tilt')).toBeCloseTo(0.04 / 10, 9);
    expect(result.problems.find(({ code }) => code === 'exceeded-later').message.en).toMatch(/^Tilt.*reaches 1\/250/);
  });

  test('a raft’s checks are those that a run over centuries reaches', () => {
    const consolidation = { mv: 3e-4, cv: 0.01, drainage: 'double' };
    const layers = [
      { thickness: 2, E: 3e4, nu: 0.3 },
      { thickness: 4, E: 2e4, nu: 0.3, consolidation },
    ];
    const raft = raftGrid({ nx: 4, thickness: 0.3 }, { soil: { surface: 0, layers } });
    raft.loadCases[0].nodal = [{ node: '1/2', fz: -2000 }];
    const until = (day, limits) => runOn({ ...raft, limits }, { soil: 'continuum', times: [day] }).result;
    const late = until(1e5);
    const [mean, greatest] = [late.foundations[0].settlement, checkOf(late, 'settlement').value];
    const early = until(5, { settlement: (mean + greatest) / 2 });
    for (const kind of ['settlement', 'differentialSettlement', 'distortion', 'tilt', 'pressure'])
      expect(longRunOf(early, kind) / checkOf(late, kind).value, kind).toBeCloseTo(1, 3);
    expect(early.problems.map(({ message }) => message.en)).toContainEqual(
      expect.stringMatching(/^Largest settlement: the run ends on day 5, within/),
    );
  });
});

test('once a fit is adopted, the memo says that the results are for the fitted soil', () => {
  const model = example('12-levelling');
  const before = runsOf(model);
  const factors = Object.fromEntries(before[0].result.fit.factors.map(({ name, value }) => [name, value]));
  const after = runsOf(withFactors(model, factors, toFourDigits));
  const [unadopted, adopted] = [before, after].map((runs) => JSON.stringify(sectionOf(runs, 'findings')));
  expect(unadopted).toContain('not for the fitted one');
  expect(adopted).toContain('The model has the fitted soil');
  expect(adopted).not.toContain('not for the fitted one');
}, 120_000);
