import { contextOf } from '../../core/memo/context.ts';
import { MEMO_SECTIONS } from '../../core/memo/memo.ts';
import { inputOf } from '../unit/memo/support.js';
import { modelOf, node } from './models.js';

export const checkOf = ({ checks }, kind) => checks.find((check) => check.kind === kind);
export const codesOf = ({ problems }) => problems.map(({ code }) => code);

/** One footing of 2 × 2 m on 25,000 kN/m³: each 100 kN gives 25 kPa and 1 mm. G is 800 kN and Q is 200 kN. */
export function padModel(combinations, analysis, more) {
  return modelOf({
    nodes: [node('A', 0, 0, 0)],
    footings: [{ id: 'S', node: 'A', lx: 2, ly: 2, kv: 25_000 }],
    loadCases: [
      { id: 'G', nodal: [{ node: 'A', fz: -800 }] },
      { id: 'Q', nodal: [{ node: 'A', fz: -200 }] },
    ],
    limits: { settlement: 0.012, pressure: 300, eccentricity: 1 },
    combinations,
    analyses: combinations.map(({ id }) => ({ id, load: id, soil: 'winkler', ...analysis })),
    ...more,
  });
}

export const ULTIMATE = { id: 'U', factors: { G: 1.4, Q: 1.4 }, limitState: 'ultimate' };
export const RARE = { id: 'R', factors: { G: 1, Q: 1 }, limitState: 'rare' };
export const LASTING = { id: 'QP', factors: { G: 1, Q: 0.3 }, limitState: 'quasi-permanent' };

export const plain = (line) =>
  [line]
    .flat()
    .map((span) => span.strong ?? (typeof span === 'string' ? span : ''))
    .join('');

export const sectionOf = (runs, id) => MEMO_SECTIONS.find((one) => one.id === id).write(contextOf(inputOf(runs)));

/** The memo's first list, each line as its spans. */
export const headlinesOf = (runs) => sectionOf(runs, 'findings')[0].items;
export const headline = (runs, start) => headlinesOf(runs).find((line) => plain(line).startsWith(start));
export const tonesOf = (line) => line.flatMap(({ tone }) => (tone && tone !== 'plain' ? tone : []));
