import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diagramsOf } from '../../core/analysis/results/diagrams.ts';
import { expectAllClose } from '../support/close.js';
import { resultsOf, runsOf } from '../support/models.js';
import { real, SEEDED, skewFrames } from '../support/random-models.js';

const check = (...args) => fc.assert(fc.property(...args), SEEDED);

test('the reactions balance the loads', () =>
  check(skewFrames, (model) => {
    const [{ equilibrium }] = resultsOf(model);
    expectAllClose(
      equilibrium.reactions,
      equilibrium.applied.map((force) => -force),
    );
    expect(equilibrium.error).toBeLessThan(1e-9);
  }));

test("Maxwell's reciprocity holds", () =>
  check(skewFrames, fc.nat(5), fc.nat(5), (model, i, j) => {
    const forces = ['fx', 'fy', 'fz', 'mx', 'my', 'mz'];
    const unit = (node, force) =>
      resultsOf({ ...model, loadCases: [{ id: 'G', nodal: [{ node, [force]: 1 }] }] })[0].displacements;
    const [first, second] = [unit('N1', forces[i]), unit('N2', forces[j])];
    expect(Math.abs(first[12 + j] - second[6 + i])).toBeLessThan(1e-9 * Math.sqrt(first[6 + i] * second[12 + j]));
  }));

test('turning the model about Z and moving it to survey coordinates changes no member force', () =>
  check(skewFrames, real(0, 6.28), (model, angle) => {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const nodes = model.nodes.map(({ id, x, y, z }) => ({
      id,
      x: 2.5e5 + x * cos - y * sin,
      y: 7.2e6 + x * sin + y * cos,
      z,
    }));
    expectAllClose(resultsOf({ ...model, nodes })[0].memberForces, resultsOf(model)[0].memberForces, 1e-6);
  }));

test('the order of nodes and members changes nothing', () =>
  check(skewFrames, (model) => {
    const flat = (run) => model.nodes.flatMap(({ id }) => Object.values(run.displacements[id]));
    const reversed = { ...model, nodes: model.nodes.toReversed(), members: model.members.toReversed() };
    expectAllClose(flat(runsOf(reversed).run), flat(runsOf(model).run));
  }));

test('diagrams integrated from the start arrive at the forces and displacements of the end', () =>
  check(skewFrames, (model) => {
    const [result] = resultsOf(model);
    const diagrams = diagramsOf(model, result);
    const ends = model.members.map((_, place) => diagrams(place).at(-1));
    const { members, displacements } = runsOf(model).run;
    expectAllClose(
      ends.flatMap(({ forces }) => forces),
      model.members.flatMap(({ id }) => Object.values(members[id].end)),
    );
    expectAllClose(
      ends.flatMap(({ displacement }) => displacement),
      model.members.flatMap(({ end }) => Object.values(displacements[end]).slice(0, 3)),
    );
  }));

test('no point of a member passes the peaks of its diagram', () =>
  check(skewFrames, (model) => {
    const diagrams = diagramsOf(model, resultsOf(model)[0]);
    const peaks = (divisions) =>
      [0, 1, 2, 4, 5].map((force) => Math.max(...diagrams(0, divisions).map(({ forces }) => forces[force])));
    expectAllClose(peaks(1), peaks(500));
  }));

test('a combination is the factored sum of its cases, settlements included', () =>
  check(skewFrames, real(-2, 2), real(0.1, 2), (model, a, b) => {
    const [g, r, both] = resultsOf({
      ...model,
      loadCases: [...model.loadCases, { id: 'R', settlements: [{ node: 'N0', uz: -0.01, rx: 0.002 }] }],
      combinations: [{ id: 'U', factors: { G: a, R: b } }],
      analyses: ['G', 'R', 'U'].map((load) => ({ id: load, load })),
    });
    expectAllClose(
      both.memberForces,
      g.memberForces.map((force, i) => a * force + b * r.memberForces[i]),
    );
  }));
