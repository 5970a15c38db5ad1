import { STATUS_NAMES } from '../../core/analysis/results/names.ts';
import type { RunSummary } from '../../core/analysis/results/results.ts';
import { describeMethod } from '../../core/model/names.ts';
import { standingOf } from '../../core/run/marks.ts';
import { phrase, text, type Language } from '../../core/text/language.ts';
import { refusal } from '../system/failures.ts';
import { idsIn, runJson } from './chosen-runs.ts';
import { EXIT, type Request } from './commands.ts';
import { withProject } from './source.ts';
import { table } from './table.ts';

const HEADINGS = [
  text('Id', 'Id'),
  text('Name', 'Nome'),
  text('Analysis', 'Análise'),
  text('Status', 'Situação'),
  text('Standing', 'Vigência'),
  text('Date', 'Data'),
  text('Soil and method', 'Solo e método'),
];

function runTable(runs: RunSummary[], language: Language): string[] {
  if (!runs.length) return [text('The project has no runs.', 'O projeto não tem cálculos.')[language]];
  const rows = runs.map((run) => [
    String(run.id),
    run.name,
    run.analysis,
    STATUS_NAMES[run.status][language],
    standingOf(run)[language],
    new Date(run.createdAt).toLocaleString(language, { dateStyle: 'medium', timeStyle: 'short' }),
    describeMethod(run.settings)[language],
  ]);
  return table([HEADINGS.map((heading) => heading[language]), ...rows], HEADINGS.length);
}

const DELETE_USAGE = text(
  '--delete takes the ids of runs, such as 3,5; or “older”, for those that are not current; or “repeated”, for current runs that were made again. Nothing was deleted.',
  '--delete recebe ids de cálculos, como 3,5; ou “older”, para os desatualizados; ou “repeated”, para os atuais que foram refeitos. Nada foi excluído.',
);

function doomed(runs: RunSummary[], which: string): number[] {
  const older = runs.filter(({ current }) => !current);
  // A run that the engineer has named is not taken for a repeat.
  const repeated = runs.filter(
    ({ id, name, analysis, current }) =>
      current &&
      name === analysis &&
      runs.some((later) => later.id > id && later.current && later.analysis === analysis),
  );
  const ids = which === 'older' || which === 'repeated' ? { older, repeated }[which].map(({ id }) => id) : idsIn(which);
  if (!ids) throw refusal('usage', DELETE_USAGE);
  return ids;
}

export async function listRuns({ file, flags, optionOf, terminal }: Request): Promise<number> {
  const which = optionOf('delete');
  const { runs, deleted } = await withProject(file, (project) => {
    const ids = which === undefined ? undefined : doomed(project.runs(), which);
    if (ids?.length) project.deleteRuns(ids);
    return { runs: project.runs(), deleted: ids };
  });
  if (deleted?.length) terminal.say(phrase('Runs deleted: {0}.', 'Cálculos excluídos: {0}.', deleted.join(', ')));
  else if (deleted) terminal.say(text('There was no such run to delete.', 'Não havia cálculo desse tipo a excluir.'));
  if (!flags.has('json')) terminal.print(runTable(runs, terminal.language));
  else terminal.printJson({ runs: runs.map(runJson), deleted });
  return EXIT.done;
}
