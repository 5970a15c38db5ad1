import { describe, expect, test } from 'vitest';
import { checkModel } from '../../../core/run/check.ts';
import { parseModel } from '../../../core/exchange/model-file.ts';
import { InputError } from '../../../core/text/problem.ts';
import { ALL, example, member, modelOf, node, referenceCase, resultsOf } from '../../support/models.js';

function problemsAfter(change, base = referenceCase('main/stiff-frame-on-soft-soil').model) {
  const model = structuredClone(base);
  change(model);
  try {
    return checkModel(parseModel(model));
  } catch (fault) {
    if (fault instanceof InputError) return fault.problems;
    throw fault;
  }
}

test('the examples have nothing to report', () => {
  for (const id of ['1-four-storeys', '2-stiff-frame', '3-portal']) expect(checkModel(example(id))).toEqual([]);
});

test.each([
  [(m) => (m.members[0].sectoin = 'x'), /Member “P1.0-P1.1”: unknown key “sectoin”. Did you mean “section”/],
  [(m) => (m.loadcases = []), /“loadcases”. Did you mean “loadCases”/],
  [(m) => (m.sections[0].H = 1), /Section “column”.*Did you mean “h”/],
  [(m) => delete m.nodes[1].z, /Node “P2.0”: “z” is missing/],
  [(m) => (m.materials[0].E = '28 GPa'), /Material “C”: “E” must be a number/],
  [(m) => (m.analyses[1].method = 'Chameki'), /Analysis “chamecki”.*Did you mean “chamecki”/],
  [(m) => (m.sections[0].shape = 'square'), /Section “column”: “shape” must be one of rectangle, circle, general/],
  [(m) => (m.combinations = [{ id: 'U', factors: { G: '1,4' } }]), /Combination “U”: “factors › G” must be a number/],
  [(m) => (m.version = 2), /version 2, newer/],
  [(m) => delete m.format, /not an Alicerce model/],
  [(m) => (m.members[0].end = 'P1,1'), /Member “P1.0-P1.1”: there is no node “P1,1”. Did you mean “P1.1”/],
  [(m) => (m.members[0].material = 'constructor'), /no material “constructor”/],
  [(m) => (m.analyses[0].load = 'Q'), /Analysis “direct”: there is no load case or combination “Q”/],
  [(m) => (m.combinations = [{ id: 'U', factors: { W: 1 } }]), /Combination “U”: there is no load case “W”/],
  [(m) => (m.combinations = [{ id: 'G', factors: { G: 1 } }]), /Combination “G”: this id is repeated/],
  [(m) => m.nodes.push(m.nodes[0]), /Node “P1.0”: this id is repeated/],
  [(m) => (m.members[0].end = 'P1.0'), /Member “P1.0-P1.1”: it has zero length/],
  [(m) => (m.materials[0].E = 0), /Material “C”: “E” is 0/],
  [(m) => (m.soil.layers[0].nu = 0.6), /Layer no. 1: “nu” is 0.6/],
  [(m) => (m.sections[1].h = -1), /Section “beam”: “h” is -1/],
  [(m) => (m.nodes[5].y = 1), /Node “P2.1”: y = 1 m is off the plane/],
  [(m) => (m.footings[1].lx = 5.7), /Footing “S2”: it overlaps footing “S1”/],
  [(m) => (m.soil.surface = -1), /Footing “S1”.*above the ground/],
  [
    (m) => (m.soil = { surface: 3, layers: [{ thickness: 3, E: 4000, nu: 0.3 }] }),
    /Footing “S1”.*below the end of the soil/,
  ],
  [(m) => m.soil.layers.push({ E: 9000, nu: 0.3 }), /Layer no. 1: only the last/],
  [(m) => delete m.soil, /analysis “direct” uses the continuum/],
  [(m) => (m.analyses[0].soil = 'winkler'), /Footing “S1”.*needs “kv”/],
  [(m) => (m.analyses[1].soil = 'fixed'), /Analysis “chamecki”: the method “chamecki”/],
  [(m) => (m.analyses[1].maxSteps = 2.5), /“maxSteps” is 2.5/],
  [(m) => (m.footings = []), /acts through foundations/],
  [(m) => (m.loadCases[0].distributed[0].to = 4.5), /member “P1.1-P2.1”: “to” is 4.5 m, outside/],
  [(m) => (m.loadCases[0].distributed[0].from = 4), /“from” \(4 m\) must come before/],
  [(m) => (m.loadCases[0].distributed[0].direction = 'y'), /plane-frame takes nothing in y/],
  [(m) => (m.loadCases[0].nodal = [{ node: 'P1.1', fy: 1 }]), /node “P1.1”: a plane-frame takes nothing in fy/],
  [(m) => (m.loadCases[0].settlements = [{ node: 'P1.1', uz: -1 }]), /node “P1.1”: nothing holds the node in uz/],
  [(m) => (m.supports = [{ node: 'P1.1', springs: { ux: -5 } }]), /Support at node “P1.1”: “ux” is -5/],
  [(m) => (m.limits = { distortion: 500 }), /0.002 for 1\/500/],
])('error %#: %s', (change, message) => {
  const [first] = problemsAfter(change);
  expect(first.message.en).toMatch(message);
  expect(first.severity).toBe('error');
  expect(first.message['pt-BR']).not.toBe(first.message.en);
});

test.each([
  [(m) => (m.materials[0].E = 28_000), /Material “C”.*MPa/],
  [(m) => (m.soil.layers[0].E = 4), /Layer no. 1.*MPa/],
  [(m) => Object.assign(m.sections[0], { b: 40, h: 60 }), /Section “column”.*cm/],
  [(m) => m.nodes.push({ ...m.nodes[5], id: 'twin' }), /Node “twin”.*node “P2.1”/],
  [(m) => m.members.push({ ...m.members[0], id: 'twin' }), /Member “twin”.*both count/],
  [(m) => (m.loadCases[0].selfWeight = delete m.materials[0].unitWeight), /Material “C”.*no self-weight/],
])('warning %#: %s', (change, message) => {
  expect(problemsAfter(change).map(({ severity, message }) => [severity, message.en])).toEqual([
    ['warning', expect.stringMatching(message)],
  ]);
});

test('N = 0 under a footing asks for a modulus, once', () => {
  const problems = problemsAfter((m) => (m.boreholes[0].readings[3].n = 0), example('1-four-storeys'));
  expect(problems.map(({ path }) => path)).toEqual([['boreholes', 0, 'readings', 3, 'E']]);
});

describe('a mechanism', () => {
  const nodes = [node('A', 0, 0, 0), node('B', 3, 4, 0), node('C', 6, 8, 0)];
  const members = [member('A', 'B'), member('B', 'C')];
  const pins = ['A', 'C'].map((id) => ({ node: id, fixed: ['ux', 'uy', 'uz'] }));
  const clamp = { node: 'A', fixed: ALL };
  const lone = [...nodes, node('D', 9, 9, 9)];

  test.each([
    ['with no supports', {}, /node “A” moves freely in ux/],
    ['that spins on a skew line of pins', { supports: pins }, /moves freely in ry/],
    [
      'on a spring of zero',
      { supports: [{ node: 'A', fixed: ALL.slice(0, 5), springs: { rz: 0 } }] },
      /“A” moves freely in rz/,
    ],
    ['of a loose node', { nodes: lone, supports: [clamp] }, /node “D” moves freely in ux/],
    [
      'of a moment on a node that nothing stiffens',
      {
        nodes: lone,
        supports: [clamp, { ...pins[0], node: 'D' }],
        loadCases: [{ id: 'G', nodal: [{ node: 'D', my: 1 }] }],
      },
      /node “D” moves freely in ry/,
    ],
    [
      'all but for a vanishing spring',
      { supports: [{ node: 'A', fixed: ALL.slice(1), springs: { ux: 1e-9 } }] },
      /nearly a mechanism/,
    ],
  ])('%s is refused, loaded or not', (_, parts, message) => {
    const [result] = resultsOf(modelOf({ nodes, members, ...parts }));
    expect(result.status).toBe('unstable');
    expect(result.problems[0].message.en).toMatch(message);
  });

  test('is not seen in a rotation that nothing stiffens or loads', () => {
    const [result] = resultsOf(modelOf({ nodes: lone, members, supports: [clamp, { ...pins[0], node: 'D' }] }));
    expect(result.status).toBe('converged');
  });
});
