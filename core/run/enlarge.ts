import type { Converged } from '../analysis/results/results.ts';
import { enlargedFor, type Enlarged } from '../design/enlarge.ts';
import type { Model } from '../model/schema.ts';
import { NO_STUDIES } from '../model/study-schema.ts';
import { InputError } from '../text/problem.ts';
import { solve, type Memory } from './solve.ts';

function resultsOf(model: Model, memory: Memory): Converged[] {
  const analyses = model.analyses.map((analysis) => ({ ...analysis, ...NO_STUDIES, meshCheck: false, fit: [] }));
  const ids = analyses.map(({ id }) => id);
  return [...solve({ ...model, analyses }, ids, undefined, memory)].map((result) => {
    if (result.status !== 'converged') throw new InputError(result.problems[0]);
    return result;
  });
}

/** Sides for a building's footings that hold in all its analyses. Throws InputError if one fails. */
export function enlargeFootings(model: Model): Enlarged {
  const memory: Memory = {};
  return enlargedFor(model, (resized) => resultsOf(resized, memory));
}
