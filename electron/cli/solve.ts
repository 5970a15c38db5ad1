import { coverageReport } from '../../core/run/report/coverage.ts';
import { plateForcesOf } from '../../core/run/report/plates.ts';
import { reportOf } from '../../core/run/report/report.ts';
import { isSolved } from '../../core/analysis/results/envelope.ts';
import type { Result } from '../../core/analysis/results/results.ts';
import { meshed } from '../../core/building/mesh/meshed.ts';
import type { Model } from '../../core/model/schema.ts';
import { createFormat } from '../../core/text/format.ts';
import { phrase } from '../../core/text/language.ts';
import { InputError } from '../../core/text/problem.ts';
import { storedRuns } from './chosen-runs.ts';
import { EXIT, type Request } from './commands.ts';
import { envelopeGroups, envelopeJson, envelopeLines } from './envelopes.ts';
import { headlineLines } from './headlines.ts';
import { LongJson } from './long-json.ts';
import { chooseAnalyses, solveAnalyses } from './solving.ts';
import { withSource } from './source.ts';
import { summaryLines } from './summary.ts';

type Named = { name: string; model: Model; result: Result };

export function solveFile({ file, only, flags, terminal }: Request): Promise<number> {
  return withSource(file, async (source) => {
    const json = new LongJson();
    const analyses = chooseAnalyses(source.model, only);
    const found = new Map<string, Named & { report?: object | false }>();
    function take(result: Result, model = meshed(source.model)): void {
      const plates = flags.has('plate-forces') && result.status === 'converged' ? result.plates : undefined;
      const report = flags.has('json') && {
        ...reportOf(model, result, terminal.language, json.tabulate),
        plateForces: plates && plateForcesOf(model, plates),
      };
      found.set(result.settings.id, { name: result.settings.id, model, result, report });
    }
    for (const { id, analysis, model, result } of flags.has('skip-current') ? storedRuns(source, analyses) : []) {
      terminal.report(result.problems);
      terminal.say(
        phrase(
          'Analysis “{0}”: run {1} is current, and is kept',
          'Análise “{0}”: o cálculo {1} é atual, e foi mantido',
          analysis,
          id,
        ),
      );
      take(result, model);
    }
    const missing = analyses.filter((analysis) => !found.has(analysis));
    const refused: string[] = [];
    try {
      if (missing.length) await solveAnalyses(source, missing, terminal, take, (analysis) => refused.push(analysis));
    } catch (fault) {
      // The runs that were kept are printed, though none of the rest could be made.
      if (!(fault instanceof InputError) || missing.length === analyses.length) throw fault;
      terminal.report(fault.problems);
      refused.push(...missing);
    }
    const taken = analyses.flatMap((analysis) => found.get(analysis) ?? []);
    const runs = taken.map(({ report, ...run }): Named => run);
    const groups = flags.has('envelopes') ? envelopeGroups(runs) : undefined;
    if (flags.has('json')) {
      const results = runs.map(({ result }) => result);
      await json.print({
        runs: Object.fromEntries(
          taken.map(({ name, model, result, report }) => [
            name,
            { ...report, coverage: coverageReport(model, result, results) },
          ]),
        ),
        envelopes: groups?.map((group) => envelopeJson(group, terminal.language)),
      });
    } else {
      const format = createFormat(terminal.language);
      terminal.print(runs.flatMap(({ model, result }) => ['', ...summaryLines(model, result, format)]));
      terminal.print(headlineLines(runs.filter(isSolved), format));
      for (const group of groups ?? []) terminal.print(['', ...envelopeLines(group, format)]);
    }
    if (refused.length) return EXIT.badInput;
    return runs.every(({ result }) => result.status === 'converged') ? EXIT.done : EXIT.notSolved;
  });
}
