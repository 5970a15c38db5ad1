import { checkModel } from '../../core/run/check.ts';
import { writeModel } from '../../core/exchange/model-file.ts';
import { phrase } from '../../core/text/language.ts';
import { InputError, isError } from '../../core/text/problem.ts';
import { createProject } from '../store/project.ts';
import { refusal } from '../system/failures.ts';
import { isDatabase, readModelFile } from '../system/input.ts';
import { writeOutput } from '../system/output.ts';
import { EXIT, type Request } from './commands.ts';
import { checkDestination, withProject } from './source.ts';

export function importModel(request: Request): number {
  const { file, output, flags, terminal } = request;
  if (isDatabase(file)) {
    const message = phrase(
      '“{0}” is a project or another database, and import takes a model in JSON.',
      '“{0}” é um projeto ou outro banco de dados, e import recebe um modelo em JSON.',
      file,
    );
    throw refusal('not-a-model', message);
  }
  const model = readModelFile(file);
  const problems = checkModel(model);
  if (problems.some(isError)) throw new InputError(...problems);
  checkDestination(request, flags.has('force'));
  terminal.report(problems);
  createProject(output, model, { replace: flags.has('force') });
  terminal.sayWritten(output);
  return EXIT.done;
}

export function exportModel(request: Request): Promise<number> {
  const { file, output, flags, terminal } = request;
  return withProject(file, ({ model }) => {
    checkDestination(request, flags.has('force'));
    writeOutput(output, flags.has('force'), writeModel(model));
    terminal.sayWritten(output);
    return EXIT.done;
  });
}
