import type { Model } from '../../core/model/schema.ts';
import { phrase, text } from '../../core/text/language.ts';
import { InputError } from '../../core/text/problem.ts';
import type { Project } from '../store/project.ts';
import { fileRefusal, refusal } from '../system/failures.ts';
import { isDatabase, readModelFile } from '../system/input.ts';
import { checkOutput, isSameFile } from '../system/output.ts';
import type { Request } from './commands.ts';
import type { Terminal } from './terminal.ts';

export interface Source {
  model: Model;
  project?: Project;
}

/** The window's way out of these faults is Save as, which the command line lacks. `{0}` is the project. */
const ADVICE = new Map([
  [
    'moved',
    text(
      '“{0}” was moved, replaced or deleted while this command ran, so it took no more changes. Run the command again on the file where it is now.',
      '“{0}” foi movido, substituído ou excluído durante este comando, e não recebeu mais alterações. Repita o comando com o arquivo onde ele está agora.',
    ),
  ],
  [
    'conflict',
    text(
      'A window or another program changed the model in “{0}” while this command ran, so nothing was saved. Run the command again.',
      'Uma janela ou outro programa alterou o modelo em “{0}” durante este comando, e nada foi salvo. Repita o comando.',
    ),
  ],
]);

let listener: Terminal | undefined;

/** Whatever the command, a project with runs of a replaced method says so there, once. */
export function tellNewsOn(terminal: Terminal): void {
  listener = terminal;
}

export async function withProject<Value>(file: string, work: (project: Project) => Value): Promise<Awaited<Value>> {
  const { Project } = await import('../store/project.ts');
  const project = new Project(file);
  try {
    const news = listener ? project.news('toldOnCommandLine') : [];
    listener?.report(news);
    if (news.length) project.markTold('toldOnCommandLine');
    return await work(project);
  } catch (cause) {
    const code = cause instanceof InputError ? cause.problems[0].code : '';
    const advice = ADVICE.get(code);
    throw advice ? refusal(code, phrase(advice.en, advice['pt-BR'], project.path)) : cause;
  } finally {
    project.close();
  }
}

/** For a command that takes a model or a project. */
export async function withSource<Value>(file: string, work: (source: Source) => Value): Promise<Awaited<Value>> {
  if (isDatabase(file)) return await withProject(file, (project) => work({ model: project.model, project }));
  return await work({ model: readModelFile(file) });
}

/** Not even --force writes over the input. */
export function checkDestination({ file, output }: Request, replace: boolean): void {
  if (isSameFile(file, output)) throw fileRefusal('would-overwrite', output);
  checkOutput(output, replace);
}
