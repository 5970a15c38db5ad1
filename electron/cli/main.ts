import { InputError } from '../../core/text/problem.ts';
import { codeOf, problemsOf } from '../system/failures.ts';
import { VERSION } from '../system/paths.ts';
import { systemLanguage } from '../system/user.ts';
import { languageAsked, readRequest, splitArguments } from './arguments.ts';
import { EXIT } from './commands.ts';
import { helpLines } from './help.ts';
import { Terminal } from './terminal.ts';

const given = splitArguments(process.argv.slice(2));
const terminal = new Terminal(languageAsked(given) ?? systemLanguage());

async function run(): Promise<number> {
  const has = (name: string): boolean => given.options.some((option) => option.name === name);
  if (has('help') || given.positionals[0] === 'help') terminal.print(helpLines(terminal.language));
  else if (has('version')) terminal.print([VERSION]);
  else if (!given.positionals.length) {
    process.stderr.write(`${helpLines(terminal.language).join('\n')}\n`);
    return EXIT.badInput;
  } else {
    const { command, request } = readRequest(given);
    (await import('./source.ts')).tellNewsOn(terminal);
    return (await command.load())({ ...request, terminal });
  }
  return EXIT.done;
}

function fail(cause: unknown): number {
  terminal.report(problemsOf(cause));
  return cause instanceof InputError ? EXIT.badInput : EXIT.fault;
}

// A reader that stops early, such as `head`, is no fault.
process.stdout.on('error', (cause) => codeOf(cause) === 'EPIPE' || process.exit(fail(cause)));
process.stderr.on('error', () => undefined);
process.on('uncaughtException', (cause) => process.exit(fail(cause)));
// Not process.exit, which would cut off output still on its way down a pipe.
void run()
  .catch(fail)
  .then((status) => (process.exitCode = status));
