// The options that settle what a sheet of readings leaves open.
import {
  SENSES,
  TIME_UNITS,
  VALUE_UNITS,
  type Choices,
  type Question,
  type Read,
  type Sense,
} from '../../core/exchange/readings/types.ts';
import type { Sheet } from '../../core/exchange/sheets/types.ts';
import { DATE_ORDERS } from '../../core/text/dates.ts';
import { phrase } from '../../core/text/language.ts';
import { InputError, isError, type Problem } from '../../core/text/problem.ts';
import { refusal } from '../system/failures.ts';
import type { OptionName, Request } from './commands.ts';
import type { Terminal } from './terminal.ts';

const ANSWERS = {
  order: ['dates', DATE_ORDERS],
  unit: ['unit', VALUE_UNITS],
  timeUnit: ['time-unit', Object.keys(TIME_UNITS) as (keyof typeof TIME_UNITS)[]],
  sense: ['down', Object.keys(SENSES) as Sense[]],
} as const satisfies Record<Question, [OptionName, readonly string[]]>;

export function oneOf<Word extends string>(
  { optionOf }: Request,
  option: OptionName,
  words: readonly Word[],
): Word | undefined {
  const given = optionOf(option);
  const word = words.find((one) => one === given);
  if (word !== undefined || given === undefined) return word;
  throw refusal(
    'usage',
    phrase('--{0} must be {1}, not “{2}”.', '--{0} deve ser {1}, e não “{2}”.', option, words.join('|'), given),
  );
}

export function choicesOf(request: Request, sheets: Sheet[]): Choices {
  const names = sheets.map(({ name }) => name);
  const sheet = oneOf(request, 'sheet', names);
  return {
    sheet: sheet === undefined ? undefined : names.indexOf(sheet),
    order: oneOf(request, ...ANSWERS.order),
    unit: oneOf(request, ...ANSWERS.unit),
    timeUnit: oneOf(request, ...ANSWERS.timeUnit),
    sense: oneOf(request, ...ANSWERS.sense),
  };
}

/** The parts of a file that no result depends on. */
export function sayUnused(unused: Problem[], terminal: Terminal): void {
  for (const { message } of unused) terminal.say(phrase('Not used: {0}', 'Não usado: {0}', message));
}

/** Tells the warnings, or throws the errors, each with the option that would settle it. */
export function settle({ problems, unused }: Read<unknown>, { terminal }: Request): void {
  const told = problems.map(({ question, line: _line, ...problem }) => {
    const option = question
      ? `--${ANSWERS[question][0]} ${ANSWERS[question][1].join('|')}`
      : problem.code === 'unknown-foundation' && '--without';
    return option ? { ...problem, message: phrase('{0} ({1})', '{0} ({1})', problem.message, option) } : problem;
  });
  if (told.some(isError)) throw new InputError(...told.filter(isError));
  terminal.report(told);
  sayUnused(unused, terminal);
}
