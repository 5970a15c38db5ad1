import { z } from 'zod';
import type { Model } from '../model/schema.ts';
import type { Text } from '../text/language.ts';
import { InputError, isError } from '../text/problem.ts';
import { reportOf, type Report } from './report/report.ts';
import { solve } from './solve.ts';

/** Each path leads from an analysis id to a number in what `solve --json` prints. */
export const expectationSchema = z.object({
  source: z.string(),
  checks: z
    .array(
      z.object({
        path: z.array(z.union([z.string(), z.number()])).min(2),
        value: z.number(),
        within: z.number().nonnegative(),
      }),
    )
    .min(1),
});
type Expected = z.infer<typeof expectationSchema>['checks'][number];

export interface ReferenceCase {
  /** As `frames/elastica`. */
  name: string;
  area: Text;
  title: Text;
  source: Text;
  model: Model;
  checks: Expected[];
}

export interface Comparison extends Expected {
  /** Undefined where the run gave no such number. */
  computed: number | undefined;
  passed: boolean;
}

export interface Verdict extends ReferenceCase {
  checks: Comparison[];
  /** Why the model was refused, or a run gave no results. */
  errors: Text[];
  passed: boolean;
}

function compare(runs: Record<string, Report>, expected: Expected): Comparison {
  const found = expected.path.reduce<unknown>((tree, key) => (tree as Record<string, unknown> | null)?.[key], runs);
  const computed = Number.isFinite(found) ? (found as number) : undefined;
  const passed = computed !== undefined && Math.abs(computed - expected.value) <= expected.within;
  return { ...expected, computed, passed };
}

export function verifyCase(reference: ReferenceCase): Verdict {
  const { model } = reference;
  const runs: [string, Report][] = [];
  const errors: Text[] = [];
  const ids = model.analyses.map(({ id }) => id);
  try {
    for (const result of solve(model, ids)) {
      runs.push([result.settings.id, reportOf(model, result)]);
      errors.push(...result.problems.filter(isError).map(({ message }) => message));
    }
  } catch (cause) {
    if (!(cause instanceof InputError)) throw cause;
    errors.push(...cause.problems.map(({ message }) => message));
  }
  const byId = Object.fromEntries(runs);
  const checks = reference.checks.map((expected) => compare(byId, expected));
  return { ...reference, checks, errors, passed: checks.every(({ passed }) => passed) };
}
