import { describe, expect, it } from 'vitest';
import { checkModel } from '../../core/run/check.ts';
import { withBuilding } from '../../core/building/generate.ts';
import { printed, runsOf as storedRuns } from '../unit/memo/support.js';
import { ALL, example, member, modelOf, node, resultsOf, runsOf } from '../support/models.js';

const [L, EI, P, H] = [10, 3e5, 1500, 20];
const relative = (value, expected) => Math.abs(value / expected - 1);

/** A column in `count` equal members, loaded at its top. */
function cantilever({ count = 1, load = { fx: H, fz: -P }, analysis, ...more } = {}) {
  const nodes = Array.from({ length: count + 1 }, (_, at) => node(`N${at}`, 0, 0, (L * at) / count));
  return modelOf({
    sections: [{ id: 'S', shape: 'general', A: 1, Iy: 0.01, Iz: 0.01, J: 0.02 }],
    nodes,
    members: nodes.slice(1).map(({ id }, at) => member(`N${at}`, id)),
    supports: [{ node: 'N0', fixed: ALL }],
    loadCases: [{ id: 'G', nodal: [{ node: `N${count}`, ...load }] }],
    analyses: [{ id: 'run', load: 'G', sway: true, ...analysis }],
    ...more,
  });
}

/** M2/M1 of a beam-column on a rotational spring. */
function exact(load, spring = Infinity) {
  const k = Math.sqrt(load / EI);
  const reach = Math.tan(k * L) / k;
  return reach / L / (1 - (load * reach) / spring);
}

describe('a cantilever', () => {
  it('has the closed forms, whichever way it is pushed', () => {
    const { sway } = runsOf(cantilever({ load: { fx: -0.6 * H, fy: 0.8 * H, fz: -P } })).run;
    const amplifier = 1 / (1 - (P * L ** 2) / (3 * EI));
    expect(sway.heading).toBeCloseTo(Math.atan2(0.8, -0.6), 9);
    for (const value of [sway.fixed.gammaZ, sway.fixed.amplifier, sway.fixed.pDelta.amplification])
      expect(value).toBeCloseTo(amplifier, 7);
    expect(sway.fixed.uncracked.alpha).toBeCloseTo(L * Math.sqrt(P / EI), 9);
    expect(relative(sway.fixed.secondOrder.amplification, exact(P))).toBeLessThan(2e-4);
    expect(sway.fixed.checks[2].value).toBeCloseTo((H * L ** 2) / (3 * EI), 9);
  });

  it.each(['direct', 'aoki'])('sways more on a footing that rocks (%s)', (method) => {
    const footings = [{ id: 'F', node: 'N0', lx: 3, ly: 2, kv: 30_000 }];
    const spring = (30_000 * 2 * 3 ** 3) / 12;
    const { sway } = runsOf(cantilever({ supports: [], footings, analysis: { soil: 'winkler', method } })).run;
    const bending = (P * L ** 2) / (3 * EI);
    expect(sway.fixed.gammaZ).toBeCloseTo(1 / (1 - bending), 7);
    expect(sway.soil.gammaZ).toBeCloseTo(1 / (1 - bending - (P * L) / spring), 7);
    expect(relative(sway.soil.secondOrder.amplification, exact(P, spring))).toBeLessThan(2e-4);
  });

  it('sways more still on a footing that lifts', () => {
    const footings = [{ id: 'F', node: 'N0', lx: 3, ly: 2, kv: 30_000 }];
    const [bonded, lifting] = [false, true].map((liftOff) => {
      const load = { fx: 25, fz: -300 };
      return runsOf(cantilever({ load, supports: [], footings, analysis: { soil: 'winkler', liftOff } })).run.sway;
    });
    // With the resultant at e, the footing bears on a length 3(lx/2 − e), and turns by 2P/(kv·ly·length²).
    const turn = (2 * 300) / (30_000 * 2 * (3 * (1.5 - 250 / 300)) ** 2);
    expect(lifting.fixed).toEqual(bonded.fixed);
    expect(relative(lifting.soil.displacements[0] - lifting.fixed.displacements[0], turn * L)).toBeLessThan(0.01);
  });

  it('by P-Δ nears the exact result as the square of the storey height', () => {
    const errors = [2, 4, 8].map((count) =>
      relative(runsOf(cantilever({ count })).run.sway.fixed.pDelta.amplification, exact(P)),
    );
    expect(errors[0] / errors[1]).toBeCloseTo(4, 0);
    expect(errors[1] / errors[2]).toBeCloseTo(4, 1);
  });

  it('takes cracked sections and γf3 into γz, and neither them nor load factors into α', () => {
    const { sway } = runsOf(
      cantilever({
        combinations: [{ id: 'U', factors: { G: 1.4 } }],
        analysis: { load: 'U', order: 'second', columnStiffness: 0.8, effectFactor: 1.12 },
      }),
    ).run;
    expect(sway.fixed.gammaZ).toBeCloseTo(1 / (1 - (1.25 * P * L ** 2) / (3 * 0.8 * EI)), 7);
    expect(sway.fixed.uncracked.alpha).toBeCloseTo(L * Math.sqrt(P / EI), 9);
    expect(relative(sway.fixed.secondOrder.amplification, exact((1.25 * P) / 0.8))).toBeLessThan(5e-4);
  });

  it('under a spread wind in local axes has its own EI', () => {
    const loadCases = [
      { id: 'G', nodal: [{ node: 'N1', fz: -P, my: 300 }], distributed: [{ member: 'N0-N1', direction: 'z', w: 2 }] },
    ];
    const { sway } = runsOf(cantilever({ loadCases })).run;
    expect(sway.overturning).toBeCloseTo(100, 9);
    expect(relative(sway.fixed.displacements[0], (2 * L ** 4) / (8 * EI))).toBeLessThan(1e-9);
    expect(relative(sway.fixed.uncracked.EI, EI)).toBeLessThan(1e-9);
  });

  it('past buckling gives no amplifier, and warns', () => {
    const { sway, messages } = runsOf(cantilever({ load: { fx: 1, fz: -10_000 } })).run;
    expect(sway.fixed).toMatchObject({ gammaZ: null, amplifier: null, pDelta: null, secondOrder: null });
    expect(sway.fixed.checks[0].passed).toBe(false);
    expect(messages.map(({ code }) => code)).toContain('sway-unstable');
  });

  it('judges drifts on frequent combinations, and γz on ultimate ones', () => {
    const judged = (limitState) =>
      runsOf(
        cantilever({ combinations: [{ id: 'C', factors: { G: 1 }, limitState }], analysis: { load: 'C' } }),
      ).run.sway.fixed.checks.map(({ passed }) => passed);
    // γz = 1.2, α = 0.71 and the drift is 1/450.
    expect(judged('frequent')).toEqual([null, false, false, false]);
    expect(judged('ultimate')).toEqual([false, false, null, null]);
  });

  it('says why it has no sway', () => {
    const { sway, messages } = runsOf(cantilever({ load: { fz: -P } })).run;
    expect(sway).toBeUndefined();
    expect(messages[0].message).toMatch(/“run”.*no horizontal force/);
    const problems = checkModel(cantilever({ analysis: { order: 'large', limitLoad: true } }));
    expect(problems[0].message.en).toMatch(/“sway”.*“limitLoad”/);
  });
});

describe('the example of eighteen storeys', () => {
  const model = example('10-eighteen-storeys');
  const only = (id) => ({ ...model, analyses: model.analyses.filter((analysis) => analysis.id === id) });

  it('has a larger γz on the soil, and prints both', async () => {
    const runs = storedRuns(only('ultimate-soil'));
    const { fixed, soil, storeys } = runs[0].result.sway;
    expect(storeys.filter(({ z }) => z > 0)).toHaveLength(18);
    expect(soil.gammaZ).toBeGreaterThan(fixed.gammaZ + 0.01);
    for (const on of [fixed, soil]) {
      expect(relative(on.gammaZ, on.secondOrder.amplification)).toBeLessThan(0.02);
      expect(relative(on.pDelta.amplification, on.secondOrder.amplification)).toBeLessThan(0.01);
    }
    const { text } = await printed(runs, { sections: ['actions', 'sway'] });
    expect(text).toContain(`γz ${fixed.gammaZ.toFixed(3)} ${soil.gammaZ.toFixed(3)}`);
    expect(text).toContain('Wind on each floor');
  }, 60_000);

  it('is stiffer with its rigid zones', () => {
    const drift = (changes) => {
      const [{ sway }] = resultsOf(
        withBuilding(
          { ...model, analyses: [{ id: 'a', load: 'SF2.W90+e', sway: true }] },
          { ...model.building, ...changes },
        ),
      );
      return sway.fixed.displacements.at(-1);
    };
    expect(drift({})).toBeLessThan(0.95 * drift({ rigidZones: false }));
  }, 60_000);
});
