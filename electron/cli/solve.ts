import { plateForcesOf } from '../../core/run/report/plates.ts';
import { reportOf } from '../../core/run/report/report.ts';
import { isSolved } from '../../core/analysis/results/envelope.ts';
import type { Result } from '../../core/analysis/results/results.ts';
import { meshed } from '../../core/building/mesh/meshed.ts';
import { createFormat } from '../../core/text/format.ts';
import { EXIT, type Request } from './commands.ts';
import { envelopeGroups, envelopeJson, envelopeLines } from './envelopes.ts';
import { headlineLines } from './headlines.ts';
import { LongJson } from './long-json.ts';
import { chooseAnalyses, solveAnalyses } from './solving.ts';
import { withSource } from './source.ts';
import { summaryLines } from './summary.ts';

export function solveFile({ file, only, flags, terminal }: Request): Promise<number> {
  return withSource(file, async (source) => {
    const json = new LongJson();
    const reports: [string, unknown][] = [];
    function report(result: Result): void {
      const model = meshed(source.model);
      const plates = flags.has('plate-forces') && result.status === 'converged' ? result.plates : undefined;
      const plateForces = plates && plateForcesOf(model, plates);
      reports.push([result.settings.id, { ...reportOf(model, result, terminal.language, json.tabulate), plateForces }]);
    }
    const analyses = chooseAnalyses(source.model, only);
    const solved = await solveAnalyses(source, analyses, terminal, flags.has('json') ? report : undefined);
    const [model, results] = [meshed(source.model), solved.map(({ result }) => result)];
    const runs = results.map((result) => ({ name: result.settings.id, model, result }));
    const groups = flags.has('envelopes') ? envelopeGroups(runs) : undefined;
    if (flags.has('json')) {
      await json.print({
        runs: Object.fromEntries(reports),
        envelopes: groups?.map((group) => envelopeJson(group, terminal.language)),
      });
    } else {
      const format = createFormat(terminal.language);
      terminal.print(results.flatMap((result) => ['', ...summaryLines(model, result, format)]));
      terminal.print(headlineLines(runs.filter(isSolved), format));
      for (const group of groups ?? []) terminal.print(['', ...envelopeLines(group, format)]);
    }
    return results.every(({ status }) => status === 'converged') ? EXIT.done : EXIT.notSolved;
  });
}
