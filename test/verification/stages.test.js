import { describe, expect, test } from 'vitest';
import { checkModel } from '../../core/run/check.ts';
import { diagramsOf } from '../../core/analysis/results/diagrams.ts';
import { standingAt } from '../../core/analysis/time/snapshots.ts';
import { withBuilding } from '../../core/building/generate.ts';
import { levelsOf } from '../../core/building/layout.ts';
import { DEFAULT_FORM, newBuilding } from '../../core/building/template.ts';
import { renameItem } from '../../core/model/edits.ts';
import { parseModel, writeModel } from '../../core/exchange/model-file.ts';
import { expectAllClose, expectClose } from '../support/close.js';
import { ALL, member, modelOf, node, resultsOf, runsOf } from '../support/models.js';

const [L, w] = [5, 12];
const spread = (id, stage) => ({ id, stage, distributed: [{ member: id, direction: 'Z', w: -w }] });
const twoSpans = (parts) =>
  modelOf({
    kind: 'plane-frame',
    nodes: [node('A', 0, 0, 0), node('B', L, 0, 0), node('C', 2 * L, 0, 0)],
    members: [
      member('A', 'B', { theory: 'euler-bernoulli' }),
      member('B', 'C', { theory: 'euler-bernoulli', stage: 'second' }),
    ],
    supports: [
      { node: 'A', fixed: ['ux', 'uz'] },
      { node: 'B', fixed: ['uz'] },
      { node: 'C', fixed: ['uz'] },
    ],
    stages: [
      { id: 'first', day: 0 },
      { id: 'second', day: 7 },
    ],
    loadCases: [spread('A-B', 'first'), spread('B-C')],
    combinations: [{ id: 'G', factors: { 'A-B': 1, 'B-C': 1 } }],
    analyses: [{ id: 'run', load: 'G', staged: true }],
    ...parts,
  });

describe('a beam built span by span', () => {
  test.each([7, 0])('has half the support moment of the whole one, with the second span on day %i', (day) => {
    const { run } = runsOf(
      twoSpans({
        stages: [
          { id: 'first', day: 0 },
          { id: 'second', day },
        ],
      }),
    );
    expectClose(run.members['A-B'].end.my, (w * L * L) / 16);
    expectClose(run.memberExtremes['A-B'].My.least, (-w * L * L) / 8, 1e-6);
    expect(run.memberExtremes['A-B'].My).toMatchObject({ leastDay: 0, greatestDay: day });
  });

  test('brings each span’s own weight with it', () => {
    const { run } = runsOf(twoSpans({ loadCases: [{ id: 'G', selfWeight: true, stage: 'first' }], combinations: [] }));
    expectClose(run.members['A-B'].end.my, (2.5 * L * L) / 16);
  });

  test('is drawn on an earlier day with only what stood and acted then', () => {
    const model = twoSpans();
    const [result] = JSON.parse(JSON.stringify(resultsOf(model)));
    const then = standingAt(model, result, result.timeline.snapshots[0]);
    expect(then.model.members.map(({ id }) => id)).toEqual(['A-B']);
    expectClose(diagramsOf(then.model, then.result)(0, 2)[1].forces[4], (-w * L * L) / 8, 1e-6);
  });

  test('follows a renamed stage', () => {
    const renamed = renameItem(renameItem(twoSpans(), 'stages', 'first', '__proto__'), 'stages', 'second', 'late');
    expectClose(runsOf(renamed).run.members['A-B'].end.my, (w * L * L) / 16);
  });

  test.each([
    [
      {
        stages: [
          { id: 'first', day: 9 },
          { id: 'second', day: 7 },
        ],
      },
      'Stage “second”: it is out of order',
    ],
    [
      { loadCases: [spread('A-B', 'first'), spread('B-C', 'first')] },
      'not yet built: member “B-C” comes in stage “second”',
    ],
    [{ loadCases: [spread('A-B', 'frist'), spread('B-C')] }, 'there is no stage “frist”'],
    [{ analyses: [{ id: 'run', load: 'G', staged: true, bucklingModes: 1 }] }, 'does not go with “staged”'],
    [{ analyses: [{ id: 'run', load: 'G', times: [-1] }] }, '“times” is -1'],
  ])('is refused by name: %#', (parts, words) => {
    expect(checkModel(twoSpans(parts))[0]).toMatchObject({
      severity: 'error',
      message: { en: expect.stringContaining(words) },
    });
  });

  test('names the stage that cannot stand', () => {
    const [result] = resultsOf(
      twoSpans({
        supports: [
          { node: 'A', fixed: ['ux', 'uz'] },
          { node: 'C', fixed: ['uz'] },
        ],
      }),
    );
    expect(result.status).toBe('unstable');
    expect(result.problems[0].message.en).toMatch(/^Stage “first”, day 0: The structure is unstable/);
  });
});

test('a slab cast in two halves carries the first half’s weight as a cantilever', () => {
  const xs = [0, 0.5, 1, 1.5, 2];
  const model = modelOf({
    materials: [{ id: 'C', E: 3e7, nu: 0, unitWeight: 25 }],
    nodes: xs.flatMap((x, i) => [node(`a${i}`, x, 0, 0), node(`b${i}`, x, 0.5, 0)]),
    plates: [0, 1, 2, 3].map((i) => ({
      id: `p${i}`,
      nodes: [`a${i}`, `a${i + 1}`, `b${i + 1}`, `b${i}`],
      material: 'C',
      thickness: 0.2,
      stage: i < 2 ? 'first' : 'second',
    })),
    supports: ['a0', 'b0'].map((id) => ({ node: id, fixed: ALL })),
    stages: [
      { id: 'first', day: 0 },
      { id: 'second', day: 7 },
    ],
    loadCases: [{ id: 'G', stage: 'first', selfWeight: true }],
    analyses: [{ id: 'run', load: 'G', staged: true, times: [0, 7] }],
  });
  const { times } = runsOf(model).run;
  expectAllClose(
    times.map(({ reactions }) => reactions.a0.my + reactions.b0.my),
    [-1.25, -5],
  );
  expectClose(times[0].plateMoments.a0.mx + times[0].plateMoments.b0.mx, -5, 0.1);
});

describe('the storey model', () => {
  const plain = newBuilding({ ...DEFAULT_FORM, spansX: [5, 4], spansY: [5] }, 'en');
  const [{ load }] = plain.analyses;
  const paced = (construction, analysis) => ({
    ...withBuilding(plain, { ...plain.building, construction }),
    analyses: [{ id: 'run', load, soil: 'continuum', ...analysis }],
  });

  test('makes a stage for each floor, and a date moves those above it', () => {
    const model = paced({ daysPerFloor: 10, dates: [{ floor: 3, day: 50 }] });
    expect(model.stages.slice(0, 4).map(({ day }) => day)).toEqual([0, 10, 50, 60]);
    expect(parseModel(JSON.parse(writeModel(model)))).toEqual(model);
  });

  test('splits its loads among the dates without changing their sum', () => {
    const [whole, split] = [undefined, { daysPerFloor: 10 }].map((construction) => resultsOf(paced(construction))[0]);
    expectAllClose(split.memberForces, whole.memberForces);
    const { run } = runsOf(
      paced(
        { daysPerFloor: 10, wallsAfter: 100, finishesAfter: 200, occupiedAfter: 300, ramped: true },
        { staged: true, times: [5, 10, 99, 199, 299] },
      ),
    );
    const weights = [...run.times, run].map(({ equilibrium }) => equilibrium.reactions.fz);
    expectClose(weights[0], weights[1] / 2);
    expect(weights.slice(1).every((later, place) => later > 1.02 * weights[place])).toBe(true);
    expectClose(weights.at(-1), whole.equilibrium.reactions[2]);
    expect(run.day).toBe(10 * (levelsOf(plain.building).length - 1) + 300 + 10);
  });

  test('in second order stays near the first-order stages, and by Aoki agrees with the direct method', () => {
    const loads = (analysis) =>
      resultsOf(
        paced({ daysPerFloor: 10, wallsAfter: 0, finishesAfter: 0 }, { staged: true, ...analysis }),
      )[0].foundations.map((one) => one.load);
    const first = loads({});
    expectAllClose(loads({ order: 'second' }), first, 5e-3);
    expectAllClose(loads({ method: 'aoki' }), first, 1e-5);
  });
});
