// What is made of several runs together: envelopes, the memo of many combinations, and the comparison.
import { expect, test } from 'vitest';
import { compareFoundations, inputDifferences } from '../../core/run/compare.ts';
import { allRuns, ENVELOPE_PARTS, envelopeOf } from '../../core/analysis/results/envelope.ts';
import { stepChart } from '../../core/figures/convergence.ts';
import { foundationBars } from '../../core/figures/foundation-bars.ts';
import { buildMemo } from '../../core/memo/memo.ts';
import { meshed } from '../../core/building/mesh/meshed.ts';
import { expectClose } from '../support/close.js';
import { buildingWith, draftWith } from '../support/features.js';
import { modelOf, node } from '../support/models.js';
import { OPTIONS, textsOf } from '../unit/figures/read-svg.js';
import { inputOf, runsOf } from '../unit/memo/support.js';

const underEach = (parts, factors, analysis) =>
  runsOf(
    modelOf({
      ...parts,
      combinations: factors.map((own, place) => ({ id: `U${place}`, factors: own, limitState: 'ultimate' })),
      analyses: factors.map((_, place) => ({ id: `U${place}`, load: `U${place}`, ...analysis })),
    }),
  );
const rangeOf = (runs, part, id, key) =>
  envelopeOf(allRuns(runs), part).get(id)[ENVELOPE_PARTS[part].measures.findIndex((one) => one.key === key)];
const tablesOf = ({ sections }) => sections.flatMap(({ blocks }) => blocks).filter(({ type }) => type === 'table');

test('each pile is enveloped: P/n ± M/s', () => {
  const piles = [-1, 1].flatMap((x) =>
    [-1, 1].map((y) => ({ x, y, length: 8, diameter: 0.4, stiffness: 5e4, material: 'C' })),
  );
  const parts = {
    nodes: [node('A', 0, 0, 0)],
    pileCaps: [{ id: 'B/1', node: 'A', piles }],
    loadCases: [
      { id: 'G', nodal: [{ node: 'A', fz: -400 }] },
      { id: 'W', nodal: [{ node: 'A', my: 600 }] },
    ],
  };
  const runs = underEach(
    parts,
    [
      { G: 1, W: 1 },
      { G: 1.4, W: -1 },
    ],
    { soil: 'winkler' },
  );
  const { max, min } = rangeOf(runs, 'piles', 'B/1/1', 'load');
  expectClose(max.value, 140 + 150);
  expectClose(min.value, 100 - 150);
  expect([max.run, min.run]).toEqual(['U1', 'U0']);
  expect(
    tablesOf(buildMemo(inputOf(runs))).find(({ caption }) => caption.startsWith('Envelope: Piles')).rows,
  ).toHaveLength(4);
});

test('plates are enveloped: a strip under end moments', () => {
  const parts = {
    materials: [{ id: 'C', E: 3e7, nu: 0 }],
    nodes: [node('A', 0, 0, 0), node('B', 2, 0, 0), node('C', 2, 1, 0), node('D', 0, 1, 0)],
    plates: [{ id: 'P', nodes: ['A', 'B', 'C', 'D'], material: 'C', thickness: 0.2 }],
    supports: ['A', 'D'].map((id) => ({ node: id, fixed: ['ux', 'uy', 'uz', 'rx', 'ry', 'rz'] })),
    loadCases: [{ id: 'G', nodal: ['B', 'C'].map((id) => ({ node: id, my: 5 })) }],
  };
  const runs = underEach(parts, [{ G: 1.4 }, { G: -0.5 }]);
  const { max, min } = rangeOf(runs, 'plates', 'P', 'mx');
  expectClose(max.value, 5, 1e-6);
  expectClose(min.value, -14, 1e-6);
  expect([max.run, min.run]).toEqual(['U1', 'U0']);
  expect(tablesOf(buildMemo(inputOf(runs))).some(({ caption }) => caption.startsWith('Envelope: Plate forces'))).toBe(
    true,
  );
});

test('of many combinations the memo prints those that govern, and says so', () => {
  const draft = draftWith([]);
  draft.loadCases.push({ id: 'W', nodal: [{ node: 'A12', fy: 100 }] });
  const factors = [{ G: 1 }, { G: 2 }, { G: 1.1 }, { G: 0.9, W: 1 }, { G: 1.2 }, { G: 0.8 }];
  const runs = underEach({ ...draft, limits: { distortion: 0.01 } }, factors, { soil: 'winkler' });
  const tables = tablesOf(buildMemo(inputOf(runs)));
  const summary = tables.find(({ caption }) => caption === 'Largest values in each run');
  expect(summary.rows.map((row) => row.at(-1) === 'Yes')).toEqual([false, true, false, true, false, false]);
  const named = tables.flatMap(({ caption }) => caption.match(/ — (U\d)$/)?.[1] ?? []);
  expect(new Set(named)).toEqual(new Set(['U1', 'U3']));
  expect(tables.find(({ caption }) => caption.startsWith('Envelope: Foundations')).rows.flat()).toContain('U5');
});

test('a large model lists each member once, over all the combinations', () => {
  const draft = draftWith(['slabs']);
  draft.surfaces[0].meshSize = 1;
  const runs = underEach(draft, [{ G: 1 }, { G: 2 }, { G: 0.5 }, { G: 1.2 }]);
  const listing = buildMemo(inputOf(runs.map((run) => ({ ...run, model: meshed(run.model) })))).sections.at(-1);
  const [displacements, members] = tablesOf({ sections: [listing] });
  expect(displacements.caption).toMatch(/U1$/);
  const force = -runs[0].result.memberForces[0];
  const [least, most] = members.rows[0].slice(1).map((cell) => Number(cell.replace('−', '-').replace(',', '')));
  expectClose(least, 2 * force, 1e-3);
  expectClose(most, 0.5 * runs[0].result.memberForces[6], 1e-3);
});

test('a footing lines up with the cap, or the column on a raft, that takes its place', () => {
  const runs = runsOf(...[['chamecki'], ['piles', 'chamecki'], ['rafts', 'piles']].map((names) => buildingWith(names)));
  const rows = compareFoundations(runs);
  expect(rows.map(({ name }) => name)).toEqual(['SA1 / R/A10', 'SB1 / BB1', 'SC1', 'SA2 / R/A20', 'SB2', 'SC2', 'R']);
  expect(rows[1].values.map(({ id }) => id)).toEqual(['SB1', 'BB1', 'BB1']);
  expect(textsOf(foundationBars(runs, 'load', OPTIONS))).toContain('SB1 / BB1');
  expect(textsOf(stepChart(runs, 'SB1', 'load', OPTIONS)).filter((words) => words.startsWith('run'))).toHaveLength(3);
});

test('runs that differ only in lift-off or in their days are said to differ', () => {
  const runs = runsOf(...['lift-off', 'rheology'].map((name) => buildingWith([name], { neutral: name })));
  expect(inputDifferences(runs, OPTIONS.format).map(({ label }) => label)).toEqual(['Footings may lift', 'Days']);
});
