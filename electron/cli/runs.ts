import { STATUS_NAMES } from '../../core/analysis/results/names.ts';
import type { RunSummary } from '../../core/analysis/results/results.ts';
import { text, type Language } from '../../core/text/language.ts';
import { EXIT, type Request } from './commands.ts';
import { withProject } from './source.ts';
import { table } from './table.ts';

const HEADINGS = [
  text('Id', 'Id'),
  text('Name', 'Nome'),
  text('Analysis', 'Análise'),
  text('Status', 'Situação'),
  text('Model', 'Modelo'),
  text('Date', 'Data'),
];

function runTable(runs: RunSummary[], language: Language): string[] {
  if (!runs.length) return [text('The project has no runs.', 'O projeto não tem cálculos.')[language]];
  const rows = runs.map((run) => [
    String(run.id),
    run.name,
    run.analysis,
    STATUS_NAMES[run.status][language],
    (run.current ? text('current', 'atual') : text('older', 'anterior'))[language],
    new Date(run.createdAt).toLocaleString(language, { dateStyle: 'medium', timeStyle: 'short' }),
  ]);
  return table([HEADINGS.map((heading) => heading[language]), ...rows], HEADINGS.length);
}

export async function listRuns({ file, flags, terminal }: Request): Promise<number> {
  const runs = await withProject(file, (project) => project.runs());
  if (!flags.has('json')) terminal.print(runTable(runs, terminal.language));
  else terminal.printJson({ runs: runs.map(({ id, analysis, status }) => ({ id, analysis, status })) });
  return EXIT.done;
}
