import { readdirSync, readFileSync } from 'node:fs';
import { reportOf } from '../../core/run/report/report.ts';
import { solve } from '../../core/run/solve.ts';
import { parseModel, readModel } from '../../core/exchange/model-file.ts';

export const ALL = ['ux', 'uy', 'uz', 'rx', 'ry', 'rz'];

export function referenceCase(name) {
  const file = (kind) => readFileSync(new URL(`../../resources/verification/${name}.${kind}.json`, import.meta.url));
  return { model: readModel(file('model')), checks: JSON.parse(file('expect')).checks };
}

/** In the order of the start screen. */
export const EXAMPLES = readdirSync(new URL('../../resources/examples', import.meta.url))
  .map((name) => name.replace(/\.json$/, ''))
  .sort((a, b) => parseInt(a) - parseInt(b));

export function example(id) {
  return parseModel(JSON.parse(readFileSync(new URL(`../../resources/examples/${id}.json`, import.meta.url))).model);
}

/** The reference cases hold their bases, and the examples let them slide. */
export const withBasesHeld = (model) => ({
  ...model,
  analyses: model.analyses.map((analysis) => ({ ...analysis, sliding: 'held' })),
});

/** A model with one concrete C, one section S and one analysis `run` of load case G, unless `parts` says otherwise. */
export function modelOf(parts) {
  return parseModel({
    format: 'alicerce-model',
    version: 1,
    kind: 'space-frame',
    materials: [{ id: 'C', E: 3e7, nu: 0.25, unitWeight: 25 }],
    sections: [{ id: 'S', shape: 'rectangle', b: 0.2, h: 0.5 }],
    loadCases: [{ id: 'G' }],
    analyses: [{ id: 'run', load: 'G' }],
    ...parts,
  });
}

export const node = (id, x, y, z) => ({ id, x, y, z });
export const member = (start, end, more) => ({
  id: `${start}-${end}`,
  start,
  end,
  material: 'C',
  section: 'S',
  ...more,
});

export function resultsOf(model) {
  return [
    ...solve(
      model,
      model.analyses.map(({ id }) => id),
    ),
  ];
}

/** The runs as `solve --json` prints them. */
export function runsOf(model) {
  return Object.fromEntries(resultsOf(model).map((result) => [result.settings.id, reportOf(model, result)]));
}
