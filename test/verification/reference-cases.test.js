import { expect, test } from 'vitest';
import { verifyCase } from '../../core/run/verification.ts';
import { readCases } from '../../electron/solver/verify.ts';
import { example, withBasesHeld } from '../support/models.js';

const cases = readCases();
const misses = (reference) => verifyCase(reference).checks.filter(({ passed }) => !passed);

test.each(cases)('$name gives its reference values', (reference) => {
  expect(misses(reference)).toEqual([]);
});

test('the four-storey example, from its SPT log, gives the values of the same building on typed layers', () => {
  const reference = cases.find(({ name }) => name === 'main/four-storey-building');
  expect(misses({ ...reference, model: withBasesHeld(example('1-four-storeys')) })).toEqual([]);
});
