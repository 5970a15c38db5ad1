import { writeModel } from '../../core/exchange/model-file.ts';
import type { Model } from '../../core/model/schema.ts';
import { text } from '../../core/text/language.ts';
import { refusal } from '../system/failures.ts';
import { writeOutput } from '../system/output.ts';
import type { Request } from './commands.ts';
import { checkDestination, type Source } from './source.ts';

const NEEDS_OUTPUT = text(
  'A model file is never rewritten. Name the new one with -o.',
  'Um arquivo de modelo nunca é regravado. Indique o novo com -o.',
);

/** For a command with `--into`: the changed model goes to `-o`, or else into the project that it came from. */
export function keepModel(next: Model, { project }: Source, into: string, request: Request): void {
  const { output, flags, terminal } = request;
  if (output) {
    for (const file of [request.file, into]) checkDestination({ ...request, file }, flags.has('force'));
    writeOutput(output, flags.has('force'), writeModel(next));
  } else if (project) project.setModel(next);
  else throw refusal('usage', NEEDS_OUTPUT);
  terminal.sayWritten(output || into);
}
