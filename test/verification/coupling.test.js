import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { neighbours } from '../../core/analysis/results/distortion.ts';
import { expectAllClose, expectClose } from '../support/close.js';
import { member, modelOf, node, referenceCase, resultsOf, runsOf } from '../support/models.js';
import { buildings, SEEDED } from '../support/random-models.js';

const withAnalyses = (model, ...analyses) => ({
  ...model,
  analyses: analyses.map((analysis, place) => ({ id: `${place}`, load: 'G', soil: 'continuum', ...analysis })),
});
const loads = (result) => result.foundations.map(({ load }) => load);

describe('on random buildings', () => {
  test.each(['winkler', 'continuum'])('the three methods agree on %s soil, and balance', (soil) =>
    fc.assert(
      fc.property(buildings, (model) => {
        const methods = ['direct', 'chamecki', 'aoki'].map((method) => ({ soil, method }));
        const [direct, ...iterated] = resultsOf(withAnalyses(model, ...methods));
        for (const result of iterated) {
          expect(result.status).toBe('converged');
          expect(result.equilibrium.error).toBeLessThan(1e-9);
          expectAllClose(loads(result), loads(direct), 1e-4);
          expectAllClose(result.displacements, direct.displacements, 1e-4);
        }
      }),
      SEEDED,
    ),
  );

  test('a quarter turn and a new order of the footings change no load or settlement', () =>
    fc.assert(
      fc.property(buildings, (model) => {
        const [{ nodal, ...rest }] = model.loadCases;
        const [turned] = resultsOf({
          ...model,
          nodes: model.nodes.map(({ id, x, y, z }) => ({ id, x: -y, y: x, z })),
          footings: model.footings.map((footing) => ({ ...footing, lx: footing.ly, ly: footing.lx })).reverse(),
          loadCases: [{ ...rest, nodal: nodal.map(({ node, fx, fy }) => ({ node, fx: -fy, fy: fx })) }],
        });
        const [plain] = resultsOf(model);
        for (const key of ['load', 'settlement']) {
          expectAllClose(
            turned.foundations.map((footing) => footing[key]).reverse(),
            plain.foundations.map((footing) => footing[key]),
          );
        }
      }),
      { ...SEEDED, numRuns: 10 },
    ));
});

describe('the steps', () => {
  const { model } = referenceCase('main/four-storey-building');
  const stiff = referenceCase('main/stiff-frame-on-soft-soil').model;
  const plain = { method: 'chamecki', relaxation: 'fixed' };

  test.each(['chamecki', 'aoki'])('of %s start from fixed supports and end at the result', (method) => {
    const [fixed, result] = resultsOf(withAnalyses(model, { soil: 'fixed' }, { method }));
    expectAllClose(result.steps[0].loads, loads(fixed));
    expectAllClose(
      result.foundations.map(({ fixedLoad }) => fixedLoad),
      loads(fixed),
    );
    expectAllClose(result.steps.at(-1).loads, loads(result));
    expectAllClose(
      result.steps.at(-1).settlements,
      result.foundations.map(({ settlement }) => settlement),
      1e-5,
    );
    expect(result.steps.at(-1).residual).toBeLessThanOrEqual(1e-6);
  });

  test('grow, undamped, at the spectral radius of 38, and give no result', () => {
    // The largest eigenvalue belongs to an antisymmetric mode, which a load on one inner column excites.
    const loadCases = [{ id: 'G', nodal: [{ node: 'P2.1', fz: -100 }] }];
    const run = runsOf(withAnalyses({ ...stiff, loadCases }, plain))[0];
    expect(run.status).toBe('diverged');
    expect(Object.keys(run)).toEqual(['status', 'settings', 'limitState', 'messages', 'iterations']);
    expectClose(run.iterations.at(-1).residual / run.iterations.at(-2).residual, 38, 0.05);
  });

  test('converge with a fixed factor below 2/(1 + 38), and with Aitken', () => {
    const [direct, ...others] = resultsOf(
      withAnalyses(
        stiff,
        {},
        { ...plain, relaxationFactor: 0.04, maxSteps: 500 },
        { ...plain, relaxation: 'aitken' },
        { ...plain, method: 'aoki' },
      ),
    );
    for (const result of others) expectAllClose(loads(result), loads(direct), 1e-4);
  });

  test('stop at the step limit, and sooner with a looser tolerance', () => {
    const method = 'chamecki';
    const [cut, loose, tight] = resultsOf(
      withAnalyses(model, { method, maxSteps: 3 }, { method, tolerance: 1e-2 }, { method, tolerance: 1e-12 }),
    );
    expect([cut.status, cut.steps.length, loose.status, tight.status]).toEqual([
      'not-converged',
      4,
      'converged',
      'converged',
    ]);
    expect(loose.steps.length).toBeLessThan(tight.steps.length);
  });

  test('end at once under no load', () => {
    const [result] = resultsOf(withAnalyses({ ...model, loadCases: [{ id: 'G' }] }, { method: 'aoki' }));
    expect([result.status, result.steps.length, result.foundations[0].loadChange]).toEqual(['converged', 1, null]);
  });
});

describe.each(['direct', 'chamecki', 'aoki'])('a column on a Winkler footing, by %s', (method) => {
  const column = (load, supports = []) =>
    runsOf(
      modelOf({
        nodes: [node('A', 0, 0, 0), node('B', 0, 0, 2)],
        members: [member('A', 'B')],
        supports,
        footings: [{ id: 'F', node: 'A', lx: 3, ly: 2, kv: 1e4 }],
        limits: { settlement: 0.008, pressure: 200 },
        loadCases: [{ id: 'G', nodal: [{ node: 'B', fz: -600, fx: 30, mx: 20 }], ...load }],
        analyses: [{ id: 'run', load: 'G', soil: 'winkler', method }],
      }),
    ).run;

  test('settles P/kv·A, turns M/kv·I and presses P/A ± M/W', () => {
    const { foundations, checks, messages } = column();
    expectAllClose([foundations.F.settlement, foundations.F.rx, foundations.F.ry], [0.01, 20 / 2e4, 60 / 4.5e4]);
    expectAllClose(Object.values(foundations.F.pressure), [100, 130, 70]);
    expect(checks.map(({ kind, passed }) => `${kind} ${passed}`)).toEqual(['settlement false', 'pressure true']);
    expect(messages).toEqual([]);
  });

  test('adds a prescribed settlement of its base', () => {
    expectClose(column({ settlements: [{ node: 'A', uz: -0.005 }] }).foundations.F.settlement, 0.015);
  });

  test('slides on a horizontal spring, shares with a vertical one, and keeps a fixed direction fixed', () => {
    const { displacements, reactions, foundations } = column({}, [
      { node: 'A', fixed: ['ry'], springs: { ux: 3000, uz: 2e4 } },
    ]);
    expectAllClose([displacements.A.ux, displacements.A.uz, displacements.A.ry], [0.01, -0.0075, 0], 1e-5);
    expectAllClose([reactions.A.fx, reactions.A.fz, reactions.A.my, foundations.F.load], [-30, 600, -60, 450], 1e-5);
  });

  test('warns when the contact would have to pull', () => {
    const { messages } = column({ nodal: [{ node: 'B', fz: -60, my: 45 }] });
    expect(messages.map(({ message }) => message)).toEqual([expect.stringMatching(/Footing “F”.* -5 kPa/)]);
  });
});

test('a footing held by a support still steadies its neighbour, by every method', () => {
  const { model } = referenceCase('main/stiff-frame-on-soft-soil');
  const [direct, ...others] = resultsOf({ ...model, supports: [{ node: 'P2.0', fixed: ['uz'] }] });
  expect(direct.foundations[1].settlement).toBe(0);
  for (const result of others) expectAllClose(result.steps.at(-1).loads, loads(direct), 1e-4);
});

describe('angular distortion', () => {
  test('is taken along the lines of a grid, and between next neighbours on a line', () => {
    const grid = [0, 5, 9].flatMap((x) => [0, 4].map((y) => ({ x, y })));
    expect(neighbours(grid).map(String).sort()).toEqual(['0,1', '0,2', '1,3', '2,3', '2,4', '3,5', '4,5']);
    expect(neighbours([0, 8, 3].map((x) => ({ x, y: 0 })))).toEqual([
      [0, 2],
      [1, 2],
    ]);
  });

  test('follows from the reference settlements, against 1/500', () => {
    const { model, checks } = referenceCase('main/four-storey-building');
    const uz = (id) => checks.find(({ path }) => path.join() === `winkler,displacements,${id},uz`).value;
    const { winkler, direct, fixed } = runsOf(model);
    const pair = winkler.distortions.find(({ from, to }) => from === 'S1' && to === 'S2');
    expectClose(pair.ratio, (uz('P1.0') - uz('P2.0')) / 5, 1e-3);
    expect(direct.checks.find(({ kind }) => kind === 'distortion')).toMatchObject({ limit: 0.002, passed: true });
    expect(fixed.checks.map(({ kind }) => kind)).toEqual(['pressure']);
  });
});
