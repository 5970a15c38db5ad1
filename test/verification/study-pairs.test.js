// The studies that solve a model again, with each feature: they match a solution made from scratch, or are refused by name.
import { randomLcg, randomNormal } from 'd3';
import { expect, test } from 'vitest';
import { levelledOf, settlementOn } from '../../core/run/fit/readings.ts';
import { reportOf } from '../../core/run/report/report.ts';
import { solve } from '../../core/run/solve.ts';
import { buildMemo } from '../../core/memo/memo.ts';
import { meshed } from '../../core/building/mesh/meshed.ts';
import { InputError } from '../../core/text/problem.ts';
import { expectAllClose, expectClose } from '../support/close.js';
import { draftWith, expectFinite, FEATURES, UNSOUND } from '../support/features.js';
import { modelOf } from '../support/models.js';
import { asRun, inputOf } from '../unit/memo/support.js';

/** The building with these features, its analysis changed by `options`, and then itself by `change`. */
function run(names, options, change) {
  const draft = JSON.parse(JSON.stringify(draftWith(names)));
  for (const analysis of draft.analyses) Object.assign(analysis, options);
  change?.(draft);
  const given = modelOf(draft);
  const [result] = solve(given, ['run']);
  expect(result.status, result.problems[0]?.message.en).toBe('converged');
  expectFinite(reportOf(meshed(given), result));
  // A memo costs ten times a solution.
  if (process.env.EVERY_MEMO)
    expect(JSON.stringify(buildMemo(inputOf([asRun(meshed(given), result)]))).match(UNSOUND)?.[0]).toBeUndefined();
  return result;
}

function expectSame({ loads, settlements }, { foundations }) {
  expectAllClose(
    loads,
    foundations.map(({ load }) => load),
    1e-4,
  );
  expectAllClose(
    settlements,
    foundations.map(({ settlement }) => settlement),
    1e-4,
  );
}

/** Stands the building on the continuum, unless the feature is a soil model. */
const onSoil = (name) => (FEATURES[name].key === 'soil' ? [name] : [name, 'continuum']);

function sizing(name) {
  function allowing(draft) {
    draft.limits = { pressure: 200 };
    for (const combination of draft.combinations ?? []) combination.limitState = 'characteristic';
  }
  const { rounds, held } = run([name], { sizing: 'pressure' }, allowing).sizing;
  const last = rounds.at(-1);
  expect([held, rounds.length > 1]).toEqual([true, true]);
  const resize = ({ footings }) => footings.forEach((one, place) => ([one.lx, one.ly] = last.sides[place]));
  expectSame(last, run([name], {}, resize));
}

function samples(name) {
  const { monteCarlo } = run(onSoil(name), { samples: 1, seed: 7e8, variation: 0.75, layerCorrelation: 1 });
  // Layers that are wholly correlated share the first draw of a lognormal factor whose mean is one.
  const sigma = Math.sqrt(Math.log(1 + 0.75 ** 2));
  const factor = Math.exp(sigma * randomNormal.source(randomLcg(7e8 / 2 ** 32))()() - sigma ** 2 / 2);
  const [loads, settlements] = [monteCarlo.loads, monteCarlo.settlements].map((all) => all.map(({ mean }) => mean));
  expect(Math.abs(factor - 1)).toBeGreaterThan(0.1);
  expectSame(
    { loads, settlements },
    run(onSoil(name), {}, ({ soil }) => soil.layers.forEach((one) => (one.E *= factor))),
  );
}

function fit(name) {
  const [names, days] = [
    [name, 'consolidation'],
    [25, 40, 60],
  ];
  const readingsOf = (settlement) => (draft) => {
    const readings = ['SB2', 'SC2'].flatMap((foundation) =>
      days.map((day) => ({ foundation, day, settlement: settlement(foundation, day) })),
    );
    draft.monitoring = { datum: 'construction', readings };
  };
  if (refusalOf('fit', name))
    return run(
      names,
      { fit: ['mv'] },
      readingsOf((_, day) => day / 1e4),
    );
  // Contact on the continuum is found cell by cell, in every step of every trial.
  const soil = name === 'lift-off' ? 'winkler' : 'continuum';
  const { history } = run(names, { soil, times: days }, (draft) => {
    draft.soil.layers[1].consolidation.mv *= 1.5;
    // A raft's columns are followed only where there are readings.
    readingsOf(() => 0)(draft);
  }).timeline;
  const found = run(
    names,
    { soil, fit: ['mv'] },
    readingsOf((id, day) => settlementOn(history, id, day)),
  ).fit;
  expectClose(found.factors[0].value, 1.5, 0.01);
  // Those that were not read follow too.
  expectAllClose(
    found.foundations.map(({ last }) => last.value),
    levelledOf(history).map(({ id }) => settlementOn(history, id, 60)),
    0.01,
  );
}

function meshCheck(name) {
  const names = [name, 'slabs'];
  const [checked, plain] = [true, false].map((asked) => run(names, { meshCheck: asked }));
  expect(checked.displacements).toEqual(plain.displacements);
  const { displacements } = run(names, {}, ({ surfaces }) => surfaces.forEach((one) => (one.meshSize /= 2)));
  const movements = displacements.map((_, at) => (at % 6 ? 0 : Math.hypot(...displacements.slice(at, at + 3))));
  const { finer } = checked.refinement.movements.find(({ measure }) => measure === 'displacement');
  expectClose(finer, Math.max(...movements), 0.02);
}

const STUDIES = { sizing, samples, fit, meshCheck };
const NOT_LINEAR = [
  'second order',
  'large',
  'plasticity',
  'nonlinear springs',
  'limit load',
  'consolidation',
  'rheology',
  'stages',
];

/** As the table in docs/methods.md has them. */
const REFUSED = [
  [['sizing', 'samples'], [...NOT_LINEAR, 'rafts'], /“(sizing|samples)”.*does not combine with “/],
  [['sizing', 'samples'], ['fixed'], /“(sizing|samples)” does not apply to “fixed”/],
  [['sizing'], ['half-plane'], /“sizing” does not apply to “half-plane”/],
  [['fit'], ['buckling', 'limit load', 'sway', 'soil range'], /“(bucklingModes|limitLoad|sway|soilRange)”.*“times”/],
  [['fit'], ['fixed'], /fixed supports have no soil to fit/],
  [['fit', 'meshCheck'], ['half-plane'], /half-plane|clay/],
  [['meshCheck'], ['large'], /“large” does not take plates/],
];
const refusalOf = (study, name) => REFUSED.find(([these, those]) => these.includes(study) && those.includes(name))?.[2];

const PAIRS = Object.keys(STUDIES).flatMap((study) => Object.keys(FEATURES).map((name) => [study, name]));

test.each(PAIRS)('%s with %s', (study, name) => {
  const [attempt, refusal] = [() => STUDIES[study](name), refusalOf(study, name)];
  if (!refusal) return attempt();
  expect(attempt).toThrow(InputError);
  expect(attempt).toThrow(refusal);
});

test('sizing, samples, the soil range and the finer mesh give together what each gives alone', () => {
  const asked = {
    sizing: { sizing: 'settlement' },
    monteCarlo: { samples: 3 },
    soilRange: { soilRange: true },
    refinement: { meshCheck: true },
  };
  const studied = (options) => run(['slabs', 'continuum'], options, (draft) => (draft.limits = { pressure: 200 }));
  const together = studied(Object.assign({}, ...Object.values(asked)));
  for (const [key, options] of Object.entries(asked)) {
    expect(together[key]).toBeDefined();
    expect(together[key]).toEqual(studied(options)[key]);
  }
});

test('the fit goes with the finer mesh, and is refused with sizing and samples', () => {
  const readings = [20, 30, 40, 60].map((day) => ({ foundation: 'SB2', day, settlement: Math.sqrt(day) / 2e3 }));
  const fitted = (options) =>
    run(['slabs', 'consolidation'], { fit: ['mv'], ...options }, (draft) =>
      Object.assign(draft, { monitoring: { readings }, limits: { pressure: 200 } }),
    );
  const checked = fitted({ meshCheck: true });
  expect(checked.fit.factors).toEqual(fitted().fit.factors);
  expect(checked.refinement.plates).toEqual([4, 16]);
  for (const options of [{ sizing: 'pressure' }, { samples: 3 }])
    expect(() => fitted(options)).toThrow(/“(sizing|samples)”.*“times”/);
});
