import { meshed } from '../building/mesh/meshed.ts';
import type { Model } from '../model/schema.ts';
import type { Language } from '../text/language.ts';
import { coverageReport } from './report/coverage.ts';
import { reportOf, type Report } from './report/report.ts';
import { solve } from './solve.ts';

export interface AnalyseOptions {
  /** The ids of the analyses to run; all of them where left out. */
  only?: string[];
  /** Of the runs' messages. */
  language?: Language;
}

/** Solves a model, and gives its runs by analysis id as `solve --json` prints them. Throws InputError for a model with errors. */
export function analyse(model: Model, { only, language }: AnalyseOptions = {}): Record<string, Report> {
  const results = [...solve(model, only ?? model.analyses.map(({ id }) => id))];
  return Object.fromEntries(
    results.map((result) => [
      result.settings.id,
      { ...reportOf(model, result, language), coverage: coverageReport(meshed(model), result, results) },
    ]),
  );
}
