import type { Progress, Result } from '../analysis/results/results.ts';
import { byId, findById } from '../model/lookup.ts';
import type { Analysis, Model } from '../model/schema.ts';
import { InputError, type Problem } from '../text/problem.ts';
import { solvable } from './meshing.ts';
import { solve, type Memory } from './solve.ts';

/** An analysis that was not run, for errors that concern it and not the whole model. */
export interface Refused {
  analysis: string;
  problems: Problem[];
}

function errorsOf(model: Model, analyses: Analysis[]): Problem[] {
  try {
    solvable(model, analyses);
    return [];
  } catch (fault) {
    if (fault instanceof InputError) return fault.problems;
    throw fault;
  }
}

/** The analyses to blame for a fault. Where the checks blame none, it arose in solving the first. */
function blamed(model: Model, ids: string[], fault: InputError): Refused[] {
  if (ids.some((id) => !findById(model.analyses, id)) || errorsOf(model, []).length) throw fault;
  const refused = ids
    .map((analysis) => ({ analysis, problems: errorsOf(model, [byId(model.analyses, analysis)]) }))
    .filter(({ problems }) => problems.length);
  return refused.length ? refused : [{ analysis: ids[0], problems: fault.problems }];
}

/**
 * As `solve`, but one analysis's error stops that one alone. It still throws InputError for an error of the whole model,
 * and where the checks let none of the analyses through.
 */
export function* solveEach(
  model: Model,
  analysisIds: string[],
  onProgress?: (progress: Progress) => void,
  memory: Memory = {},
): Generator<Result | Refused> {
  let left = analysisIds;
  do {
    try {
      for (const result of solve(model, left, onProgress, memory)) {
        left = left.slice(1);
        yield result;
      }
    } catch (fault) {
      if (!(fault instanceof InputError) || !left.length) throw fault;
      const refused = blamed(memory.given ?? model, left, fault);
      if (refused.length === analysisIds.length) throw fault;
      left = left.filter((id) => !refused.some(({ analysis }) => analysis === id));
      yield* refused;
    }
  } while (left.length);
}

export const isRefused = (outcome: Result | Refused): outcome is Refused => !('status' in outcome);
