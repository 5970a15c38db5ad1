import type { Converged } from '../analysis/results/results.ts';
import { enlargedFor, type Enlarged } from '../design/enlarge.ts';
import { inService } from '../model/limit-state.ts';
import type { Model } from '../model/schema.ts';
import { NO_STUDIES } from '../model/study-schema.ts';
import { text } from '../text/language.ts';
import { error, InputError } from '../text/problem.ts';
import { solve, type Memory } from './solve.ts';

const NO_SERVICE_LOAD = text(
  'The allowable pressure is for service loads, and no analysis has one. Add an analysis of a rare or characteristic combination.',
  'A tensão admissível vale para cargas de serviço, e nenhuma análise tem uma. Inclua uma análise de combinação rara ou característica.',
);

function resultsOf(model: Model, memory: Memory): Converged[] {
  const analyses = model.analyses
    .filter((analysis) => inService(model, analysis))
    .map((analysis) => ({ ...analysis, ...NO_STUDIES, meshCheck: false, fit: [] }));
  if (!analyses.length) throw new InputError(error('no-service-load', NO_SERVICE_LOAD));
  const ids = analyses.map(({ id }) => id);
  return [...solve({ ...model, analyses }, ids, undefined, memory)].map((result) => {
    if (result.status !== 'converged') throw new InputError(result.problems[0]);
    return result;
  });
}

/** Sides for a building's footings that hold in all its analyses under service loads. Throws InputError if one fails. */
export function enlargeFootings(model: Model): Enlarged {
  const memory: Memory = {};
  return enlargedFor(model, (resized) => resultsOf(resized, memory));
}
