// How many of the combinations that a run's verdicts depend on were run beside it.
import type { Result } from '../../analysis/results/results.ts';
import { coverageOf, type Scope } from '../../design/coverage.ts';
import { inService } from '../../model/limit-state.ts';
import type { Model } from '../../model/schema.ts';

/** For each kind of verdict that the run gives. `missing` are the ids of the combinations that were not run on its soil. */
export type CoverageReport = Partial<Record<Scope, { run: number; relevant: number; missing: string[] }>>;

/** `all` are the results that are printed together, `result` among them. */
export function coverageReport(model: Model, result: Result, all: Result[]): CoverageReport | undefined {
  if (result.status !== 'converged') return undefined;
  const { settings, sway } = result;
  const solved = all.filter((one) => one.status === 'converged');
  const swayKinds = (sway?.soil ?? sway?.fixed)?.checks.flatMap(({ kind, passed }) => (passed === null ? [] : kind));
  const scopes: Scope[] = [...(inService(model, settings) ? (['service'] as const) : []), ...(swayKinds ?? [])];
  return Object.fromEntries(
    scopes.map((scope) => {
      const giving = solved.filter((one) => scope === 'service' || one.sway).map((one) => one.settings);
      const { relevant, missing } = coverageOf(model, scope, settings.soil, giving);
      return [scope, { run: relevant.length - missing.length, relevant: relevant.length, missing }];
    }),
  );
}
