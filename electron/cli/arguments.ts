import { parseArgs } from 'node:util';
import { didYouMean } from '../../core/model/suggest.ts';
import { languageOf, phrase, type Language, type Text } from '../../core/text/language.ts';
import type { InputError } from '../../core/text/problem.ts';
import { refusal } from '../system/failures.ts';
import { COMMANDS, OPTIONS, type Command, type OptionName, type Request } from './commands.ts';

interface Arguments {
  positionals: string[];
  options: { name: string; rawName: string; value?: string; inlineValue?: boolean }[];
  valuesOf(name: OptionName): string[];
}

/** Read leniently, so that each fault gets a message of ours, in the language asked for. */
export function splitArguments(args: string[]): Arguments {
  const { tokens, positionals } = parseArgs({ args, options: OPTIONS, strict: false, tokens: true });
  const options = tokens.filter((token) => token.kind === 'option');
  const valuesOf = (name: OptionName): string[] => options.flatMap((o) => (o.name === name ? (o.value ?? []) : []));
  return { positionals, options, valuesOf };
}

const isLanguage = (given: string): boolean => /^(pt|en)([-_][a-z]{2})?$/i.test(given);

export function languageAsked({ valuesOf }: Arguments): Language | undefined {
  const given = valuesOf('lang').find(isLanguage);
  return given === undefined ? undefined : languageOf(given);
}

function hint(given: string, known: string[]): Text {
  return phrase('See “alicerce --help”.{0}', 'Veja “alicerce --help”.{0}', didYouMean(given, known));
}

function misuse(en: string, portuguese: string, ...values: (string | Text)[]): InputError {
  return refusal('usage', phrase(en, portuguese, ...values));
}

function findCommand(name: string): Command {
  const command = COMMANDS.get(name);
  if (command) return command;
  throw misuse(
    'There is no command “{0}”. {1}',
    'Não existe o comando “{0}”. {1}',
    name,
    hint(name, [...COMMANDS.keys()]),
  );
}

function checkOptions({ options, valuesOf, positionals }: Arguments, allowed: OptionName[]): void {
  for (const { name, rawName, value, inlineValue } of options) {
    const known = allowed.find((option) => option === name);
    if (!known) {
      const advice = hint(
        rawName,
        allowed.map((option) => `--${option}`),
      );
      throw misuse('“{0}” has no option {1}. {2}', '“{0}” não tem a opção {1}. {2}', positionals[0], rawName, advice);
    }
    if (OPTIONS[known].type === 'boolean') {
      if (value !== undefined) throw misuse('{0} takes no value.', '{0} não aceita valor.', rawName);
    } else if (value === undefined || (!inlineValue && value.startsWith('--'))) {
      throw misuse('{0} needs a value.', '{0} precisa de um valor.', rawName);
    } else if (known !== 'only' && valuesOf(known).length > 1) {
      throw misuse('{0} was given more than once.', '{0} foi informado mais de uma vez.', rawName);
    } else if (known === 'lang' && !isLanguage(value)) {
      throw misuse('--lang must be pt-BR or en, not “{0}”.', '--lang deve ser pt-BR ou en, e não “{0}”.', value);
    }
  }
}

export function readRequest(given: Arguments): { command: Command; request: Omit<Request, 'terminal'> } {
  const [name, file = '', ...rest] = given.positionals;
  const command = findCommand(name);
  const other = command.takesOther ? rest.shift() : undefined;
  const [extra] = rest;
  checkOptions(given, [...command.options, 'lang']);
  const [output = ''] = given.valuesOf('output');
  const usage = phrase('Usage: alicerce {0}', 'Uso: alicerce {0}', command.usage);
  if (extra !== undefined)
    throw misuse('“{0}” is one argument too many. {1}', '“{0}” é um argumento a mais. {1}', extra, usage);
  if (!file && !command.fileOptional) throw misuse('Name the file to read. {0}', 'Indique o arquivo a ler. {0}', usage);
  if (!output && command.options.includes('output') && !command.outputOptional) {
    throw misuse('Name the file to write, with -o. {0}', 'Indique o arquivo a gravar, com -o. {0}', usage);
  }
  const flags = new Set(given.options.map((option) => option.name as OptionName));
  const [runs, without, logo, section] = (['runs', 'without', 'logo', 'section'] as const).map((option) =>
    given.valuesOf(option).at(0),
  );
  const optionOf = (option: OptionName): string | undefined => given.valuesOf(option).at(0);
  return {
    command,
    request: { file, other, output, only: given.valuesOf('only'), runs, without, logo, section, optionOf, flags },
  };
}
