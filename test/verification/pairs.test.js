// Every pair of features on one building: it works, or it is refused by name.
import { describe, expect, test } from 'vitest';
import { diagramsOf } from '../../core/analysis/results/diagrams.ts';
import { reportOf } from '../../core/run/report/report.ts';
import { solve } from '../../core/run/solve.ts';
import { buildMemo } from '../../core/memo/memo.ts';
import { meshed } from '../../core/building/mesh/meshed.ts';
import { InputError } from '../../core/text/problem.ts';
import { buildingWith, expectFinite, FEATURES, LIMIT, UNSOUND } from '../support/features.js';
import { asRun, inputOf } from '../unit/memo/support.js';

const NAMES = Object.keys(FEATURES);
/** A memo costs ten times a solution, so each feature has one unless this is set. */
const EVERY_MEMO = !!process.env.EVERY_MEMO;
const IN_TIME = ['consolidation', 'rheology', 'stages'];
const NONLINEAR = ['nonlinear springs', 'plasticity', 'second order', 'large'];
const PLATES = ['plates', 'plasticity', 'slabs', 'rafts'];

/** The table in docs/methods.md: any of the first with any of the second, and what the message says. */
const REFUSED = [
  [['buckling', 'limit load', 'sway'], IN_TIME, /“(bucklingModes|limitLoad|sway)”.*“(times|staged)”/],
  [['limit load'], ['sway'], /“sway”.*“limitLoad”/],
  [['large'], PLATES, /“large” does not take plates, such as “(P00|roof|mat)”/],
  [['fixed'], ['chamecki', 'aoki', 'lift-off', 'soil range'], /“(chamecki|aoki|liftOff|soilRange)”.*fixed/i],
  [['half-plane'], ['diaphragms', ...PLATES, 'piles', 'hinged caps', 'lift-off', 'loaded areas'], /half-plane/],
  [['half-plane'], ['consolidation'], /clay/],
  [
    ['soil range'],
    ['second order', 'large', 'plasticity', 'nonlinear springs', 'limit load', 'rafts', ...IN_TIME],
    /“soilRange”.*does not combine with “/,
  ],
];
const refusalOf = ([a, b]) =>
  REFUSED.find(
    ([these, those]) => (these.includes(a) && those.includes(b)) || (these.includes(b) && those.includes(a)),
  )?.[2];

/** Fixed supports stand for any foundation, on ground that does not move. */
const OF_THE_GROUND = ['rafts', 'piles', 'hinged caps', 'loaded areas', 'consolidation'];
const isIdle = (name, names) =>
  FEATURES[name].passive ||
  (names.includes('fixed') && OF_THE_GROUND.includes(name)) ||
  (name === 'sliding' && names.some((other) => other === 'fixed' || other === 'half-plane')) ||
  (name === 'continuum' && names.some((other) => FEATURES[other].soil));

const known = new Map();
function solved(given) {
  const key = JSON.stringify(given);
  if (!known.has(key)) {
    const [result] = solve(
      given,
      given.analyses.map(({ id }) => id),
    );
    expect(result.status, result.problems[0]?.message.en).toBe('converged');
    known.set(key, { model: meshed(given), result });
  }
  return known.get(key);
}

const largest = (values) => Math.max(...values.map(Math.abs));
const apart = (a, b) => largest(a.map((value, place) => value - b[place])) / largest(a);

/** Of the frame's own nodes, which every model has. */
const movementsOf = ({ model, result }) =>
  model.nodes.flatMap(({ id }, place) =>
    /^[ABC]\d\d$/.test(id) ? result.displacements.slice(6 * place, 6 * place + 6) : [],
  );
const movedBy = (a, b) => apart(movementsOf(a), movementsOf(b));
const loadsOf = ({ result }, key) => result.foundations.map((foundation) => foundation[key]);

function expectSound({ model, result }) {
  // Second order keeps only the moments of the axial forces.
  expect(result.equilibrium.error).toBeLessThan(result.settings.order === 'first' ? 1e-6 : 1e-5);
  const stationsOf = diagramsOf(model, result);
  const ends = model.members.flatMap((_, place) => {
    const stations = stationsOf(place);
    return [...stations[0].forces, ...stations.at(-1).forces];
  });
  expect(apart(result.memberForces.map(Math.abs), ends.map(Math.abs)), 'diagrams').toBeLessThan(1e-4);
  expectFinite(reportOf(model, result));
}

function expectMemo({ model, result }, language) {
  const memo = JSON.stringify(buildMemo(inputOf([asRun(model, result)], { language })));
  expect(memo.match(UNSOUND)?.[0]).toBeUndefined();
}

function expectHonoured(name, names, run) {
  const without = solved(buildingWith(names, { absent: name }));
  if (isIdle(name, names)) expect(movedBy(run, without), `${name} changes nothing`).toBeLessThan(1e-5);
  else expect(movedBy(run, without), `${name} changes something`).toBeGreaterThan(1e-5);
  if (!FEATURES[name].neutral) return;
  const neutral = solved(buildingWith(names, { neutral: name }));
  expect(movedBy(neutral, without), `neutral ${name}`).toBeLessThan(1e-5);
  expect(apart(loadsOf(neutral, 'load'), loadsOf(without, 'load'))).toBeLessThan(1e-5);
  // Through time, a nonlinear structure's load on fixed supports is summed from its tangents.
  const estimated = IN_TIME.includes(name) && names.some((other) => NONLINEAR.includes(other));
  expect(apart(loadsOf(neutral, 'fixedLoad'), loadsOf(without, 'fixedLoad'))).toBeLessThan(estimated ? 1e-2 : 1e-5);
}

describe.each(NAMES)('%s', (first) => {
  const { key } = FEATURES[first];
  const later = NAMES.slice(NAMES.indexOf(first) + 1).filter((other) => !key || FEATURES[other].key !== key);
  test.each([['alone', [first]], ...later.map((second) => [`with ${second}`, [first, second]])])('%s', (_, names) => {
    const refusal = refusalOf(names);
    if (refusal) {
      const attempt = () => solved(buildingWith(names));
      expect(attempt).toThrow(InputError);
      return expect(attempt).toThrow(refusal);
    }
    const run = solved(buildingWith(names));
    expectSound(run);
    if (EVERY_MEMO || names[1] === later.find((other) => !refusalOf([first, other])))
      expectMemo(run, names.join().length % 2 ? 'en' : 'pt-BR');
    for (const name of names) expectHonoured(name, names, run);
    const { limitFactor, bucklingFactors, sway, soilRange } = run.result;
    if (names.includes('limit load'))
      expect(limitFactor * (names.includes('combinations') ? 1.2 : 1)).toBeCloseTo(LIMIT, 2);
    if (names.includes('buckling')) expect(bucklingFactors[0]).toBeGreaterThan(1);
    if (names.includes('sway')) expect(sway.fixed.gammaZ).toBeGreaterThan(1);
    if (names.includes('soil range')) expect(soilRange).toBeDefined();
    if (names.includes('lift-off') && !names.includes('rafts'))
      expect(run.result.foundations[0].contact).toBeLessThan(1);
  });
});

/** The whole load, the settlements among it, a ten-thousandth of its size. */
function lightly(model) {
  const [run] = model.analyses;
  const factors = Object.fromEntries(model.loadCases.map(({ id }) => [id, 1e-4]));
  return { ...model, combinations: [{ id: 'light', factors }], analyses: [{ ...run, load: 'light' }] };
}

describe.each(['second order', 'large'])('under a tiny load, %s is first order', (order) => {
  const others = NAMES.filter(
    (name) => FEATURES[name].key !== 'order' && name !== 'limit load' && !refusalOf([order, name]),
  );
  test.each(others)('with %s', (name) => {
    const [first, higher] = [[name], [name, order]].map((names) => solved(lightly(buildingWith(names))));
    expect(movedBy(first, higher)).toBeLessThan(1e-4);
    expect(apart(first.result.memberForces, higher.result.memberForces)).toBeLessThan(1e-4);
  });
});
