import { checkDecisions } from '../../core/model/check/studies.ts';
import { Findings } from '../../core/model/check/findings.ts';
import { inService, noSizingUnder } from '../../core/model/limit-state.ts';
import { findById } from '../../core/model/lookup.ts';
import type { Analysis, Model } from '../../core/model/schema.ts';
import type { Text } from '../../core/text/language.ts';
import { isError } from '../../core/text/problem.ts';

const SWITCHES = {
  soilRange: { soilRange: true },
  monteCarlo: { samples: 1000 },
  sizing: { sizing: 'pressure' },
} satisfies Record<string, Partial<Analysis>>;
export type Study = keyof typeof SWITCHES;

/** The model with a study switched on in one analysis, and what would refuse it. Undefined once the analysis is gone. */
export function withStudy(given: Model, id: string, study: Study): { model: Model; fault?: Text } | undefined {
  const before = findById(given.analyses, id);
  if (!before) return undefined;
  const after = { ...before, ...SWITCHES[study] };
  const model = { ...given, analyses: given.analyses.map((analysis) => (analysis === before ? after : analysis)) };
  if (study === 'sizing' && !inService(model, after)) return { model, fault: noSizingUnder(after.load) };
  const findings = new Findings(model);
  checkDecisions(findings, [after]);
  return { model, fault: findings.problems.find(isError)?.message };
}
