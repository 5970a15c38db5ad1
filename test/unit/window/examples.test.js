import { expect, test } from 'vitest';
import { checkModel } from '../../../core/run/check.ts';
import { exampleIn } from '../../../renderer/start/example.ts';
import { example, EXAMPLES, resultsOf } from '../../support/models.js';

const title = { en: 'Title', 'pt-BR': 'Título' };
const withoutNames = (model) =>
  JSON.stringify(model, (_, value) => (typeof value === 'string' ? '' : value)).replace(/"[^"]*":/g, '');

test.each(EXAMPLES)('%s in Portuguese differs in its names alone, and they still refer to one another', (id) => {
  const model = example(id);
  const translated = exampleIn({ model, title }, 'pt-BR');
  expect(translated.analyses[0].id).not.toBe(model.analyses[0].id);
  expect(withoutNames(translated)).toBe(withoutNames(model));
  expect(checkModel(translated).length).toBe(checkModel(model).length);
});

test('no pile of the example on piles is overloaded, in a wind along either of its axes', () => {
  const model = example('11-eighteen-storeys-on-piles');
  const rare = model.combinations.filter(({ id }) => /^SR\d\.W9?0\+e/.test(id));
  const analyses = rare.map(({ id }) => ({ id, load: id, soil: 'continuum' }));
  const checks = resultsOf({ ...model, analyses }).flatMap((result) => result.checks);
  expect(checks.filter(({ kind }) => kind === 'pileUse')).toHaveLength(4);
  expect(checks.filter(({ passed }) => passed === false)).toEqual([]);
});

test('the synthetic readings say so, and give back the clay that made them', () => {
  const model = example('12-levelling');
  expect(model.title).toContain('synthetic');
  const [cv, mv] = resultsOf(model)[0].fit.factors;
  expect([cv.low < 0.6, cv.high > 0.6, mv.low < 1.3, mv.high > 1.3]).toEqual([true, true, true, true]);
});
