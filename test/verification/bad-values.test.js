// Each value that a feature adds to the model, made zero, negative, huge, empty or unknown in turn.
import { expect, test } from 'vitest';
import { reportOf } from '../../core/run/report/report.ts';
import { solve } from '../../core/run/solve.ts';
import { InputError } from '../../core/text/problem.ts';
import { expectAllClose } from '../support/close.js';
import { draftWith, expectFinite, FEATURES, UNSOUND } from '../support/features.js';
import { modelOf } from '../support/models.js';

const plain = (draft) => JSON.parse(JSON.stringify(draft));

/** The way to each value, lists included, that `before` lacks. Of the items of a list, one stands for all. */
function added(value, before, path = [], found = new Map()) {
  if (JSON.stringify(value) === JSON.stringify(before)) return found;
  const kind = path.filter((key) => typeof key === 'string').join('.');
  if ((typeof value !== 'object' || Array.isArray(value)) && before === undefined && !found.has(kind + typeof value))
    found.set(kind + typeof value, { path, value });
  if (typeof value === 'object')
    for (const key of Array.isArray(value) ? value.keys() : Object.keys(value))
      added(value[key], before?.[key], [...path, key], found);
  return found;
}

const WRONG = { number: [0, -1, 1e30], string: ['__proto__'], object: [[]], boolean: [] };

function expectAnswered(draft) {
  let said;
  try {
    const model = modelOf(draft);
    const [result] = solve(model, [model.analyses[0].id]);
    expectFinite(reportOf(model, result));
    said = result.problems;
    if (result.status === 'converged') expect(result.equilibrium.error).toBeLessThan(1e-4);
    else expect(said[0].message.en).toMatch(/“/);
  } catch (fault) {
    if (!(fault instanceof InputError)) throw fault;
    said = fault.problems;
    expect(said[0].message.en).toMatch(/“|no\. \d/);
  }
  for (const { message } of said) expect(message.en + message['pt-BR']).not.toMatch(UNSOUND);
}

test.each(Object.keys(FEATURES))('%s: a bad value is refused by name, or solved', (name) => {
  const draft = plain(draftWith([name]));
  const faults = [];
  for (const { path, value } of added(draft, plain(draftWith([name], { absent: name }))).values()) {
    // The frame's own nodes and members have their tests.
    if (path[0] === 'nodes' || (path[0] === 'analyses' && path[1] > 0)) continue;
    for (const wrong of WRONG[typeof value]) {
      const changed = plain(draft);
      path.slice(0, -1).reduce((item, key) => item[key], changed)[path.at(-1)] = wrong;
      try {
        expectAnswered(changed);
      } catch (fault) {
        faults.push(`${path.join('.')} = ${JSON.stringify(wrong)}: ${fault.message}`);
      }
    }
  }
  expect(faults).toEqual([]);
});

const ODD_IDS = ['__proto__', 'constructor', 'toString', 'valueOf', 'length', '0'];

test.each(Object.keys(FEATURES))('%s: ids that JavaScript has a use for change nothing', (name) => {
  const draft = draftWith([name]);
  const lists = [...Object.values(draft), draft.loadCases[0].loadedAreas].filter(Array.isArray);
  // The last item of each list is the feature's own, where it has any.
  const ids = [...new Set(lists.flatMap((list) => list.at(-1)?.id ?? []))];
  const solved = (json) => {
    const model = modelOf(JSON.parse(json));
    const [result] = solve(model, [model.analyses[0].id]);
    return { result, report: reportOf(model, result) };
  };
  const json = JSON.stringify(draft);
  const usual = solved(json);
  for (let from = 0; from < ids.length; from += ODD_IDS.length) {
    const renamed = ids
      .slice(from, from + ODD_IDS.length)
      .reduce((text, id, place) => text.replace(new RegExp(`"${id}"(?!:[[{"])`, 'g'), `"${ODD_IDS[place]}"`), json);
    const odd = solved(renamed);
    expectAllClose(odd.result.displacements, usual.result.displacements);
    for (const key of ['displacements', 'members', 'foundations'])
      expect(Object.keys(odd.report[key]).length).toBe(Object.keys(usual.report[key]).length);
  }
});
