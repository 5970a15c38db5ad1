import { checkModel } from '../../core/run/check.ts';
import type { Model } from '../../core/model/schema.ts';
import { isError, type Problem } from '../../core/text/problem.ts';
import { locate, type Spot } from '../inputs/catalogue.ts';

export interface PlacedProblem extends Problem {
  spot: Spot;
}

/** Milliseconds of quiet before a check, which keeps it off the path of an edit. */
const DELAY = 200;

class Problems {
  /** Errors first. */
  all = $state.raw<PlacedProblem[]>([]);
  readonly errors = $derived(this.all.filter(isError).length);

  check(model: Model): void {
    const found = checkModel(model).map((problem) => ({ ...problem, spot: locate(model, problem.path ?? []) }));
    this.all = found.sort((a, b) => Number(isError(b)) - Number(isError(a)));
  }

  /** Returns the function that calls it off. */
  checkSoon(model: Model): () => void {
    const timer = setTimeout(() => this.check(model), DELAY);
    return () => clearTimeout(timer);
  }
}

export const problems = new Problems();
