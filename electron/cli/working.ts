import { solve } from '../../core/run/solve.ts';
import { slices, writeCell, type Panel } from '../../core/analysis/working/panels.ts';
import { agreement, workingOf, type Working } from '../../core/analysis/working/working.ts';
import { createFormat, type Format } from '../../core/text/format.ts';
import { phrase } from '../../core/text/language.ts';
import { error } from '../../core/text/problem.ts';
import { EXIT, type Request } from './commands.ts';
import { chooseAnalyses, reportOutcome } from './solving.ts';
import { withSource } from './source.ts';
import { table } from './table.ts';

const COLUMNS = 9;

function panelLines({ name, member, rows, columns, cells }: Panel, { language }: Format): string[] {
  const body = cells.map((row, at) => [rows[at], ...row.map((cell) => writeCell(cell, language))]);
  return ['', ...table([[member === undefined ? name : `${name} · ${member}`, ...columns], ...body], 1)];
}

function workingLines(id: string, { formulations, gaps }: Working, format: Format): string[] {
  return formulations.flatMap(({ name, steps }, at) => [
    '',
    `${id} · ${name[format.language]}`,
    ...steps.flatMap(({ title, formula, note, panels }, order) => [
      '',
      `${order + 1}. ${title}${formula && `:  ${formula}`}`,
      note,
      ...panels.flatMap((panel) => slices(panel, COLUMNS)).flatMap((part) => panelLines(part, format)),
    ]),
    '',
    agreement(gaps[at], format),
  ]);
}

/** A project keeps no run from it. */
export function showWorking({ file, only, flags, terminal }: Request): Promise<number> {
  return withSource(file, async ({ model }) => {
    const shown: [string, Working][] = [];
    let exit = EXIT.done;
    for (const result of solve(model, chooseAnalyses(model, only))) {
      const { id } = result.settings;
      reportOutcome(result, terminal);
      const working = result.status === 'converged' && workingOf(model, result, terminal.language);
      if (!working) exit = EXIT.notSolved;
      else if ('refusal' in working) {
        terminal.report([
          error('no-working', phrase('Analysis “{0}”: {1}', 'Análise “{0}”: {1}', id, working.refusal)),
        ]);
        exit = Math.max(exit, EXIT.badInput);
      } else shown.push([id, working]);
    }
    const format = createFormat(terminal.language);
    if (flags.has('json')) terminal.printJson({ workings: Object.fromEntries(shown) });
    else terminal.print(shown.flatMap(([id, working]) => workingLines(id, working, format)));
    return exit;
  });
}
