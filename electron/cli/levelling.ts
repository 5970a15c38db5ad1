import { checkModel } from '../../core/run/check.ts';
import { readLevelling } from '../../core/exchange/readings/levelling.ts';
import { levellingSummary } from '../../core/exchange/readings/summary.ts';
import { readSheets } from '../../core/exchange/sheets/read.ts';
import { withReadings, type Levelling } from '../../core/model/monitoring.ts';
import { ITEM_NAMES } from '../../core/model/names.ts';
import { parseDate, writeCalendarDate } from '../../core/text/dates.ts';
import { createFormat } from '../../core/text/format.ts';
import { phrase, text } from '../../core/text/language.ts';
import { InputError, isError } from '../../core/text/problem.ts';
import { refusal } from '../system/failures.ts';
import { readBytes } from '../system/input.ts';
import { EXIT, type Request } from './commands.ts';
import { keepModel } from './keep-model.ts';
import { choicesOf, settle } from './sheet-options.ts';
import { withSource, type Source } from './source.ts';
import { table } from './table.ts';

const NEEDS_MODEL = text('-o and --day-zero need --into.', '-o e --day-zero precisam de --into.');

function keep(readings: Levelling[], source: Source, into: string, request: Request): void {
  const [{ model }, { terminal, optionOf }] = [source, request];
  const typed = optionOf('day-zero');
  const zero = typed === undefined ? undefined : parseDate(typed, undefined);
  if (zero && 'fault' in zero) throw refusal('bad-date', zero.fault);
  const next = {
    ...model,
    monitoring: { ...withReadings(model.monitoring, readings), ...(zero && { dayZero: zero.value }) },
  };
  const problems = checkModel(next, []).filter(({ path }) => path?.[0] === 'monitoring');
  const hinted = problems.map((problem) =>
    problem.path?.[1] === 'dayZero'
      ? { ...problem, message: phrase('{0} (--day-zero)', '{0} (--day-zero)', problem.message) }
      : problem,
  );
  if (problems.some(isError)) throw new InputError(...hinted.filter(isError).slice(0, 20));
  terminal.report(problems);
  keepModel(next, source, into, request);
}

export async function importLevelling(request: Request): Promise<number> {
  const { file, output, without, flags, terminal, optionOf } = request;
  const { language } = terminal;
  const format = createFormat(language);
  const sheets = await readSheets(readBytes(file));
  const names = new Map(without?.split(',').map((name) => [name.trim(), null]));
  function read(source?: Source): Levelling[] {
    const found = readLevelling(sheets, { ...choicesOf(request, sheets), names }, source?.model);
    settle(found, request);
    for (const [name, id] of found.names)
      if (id) terminal.say(phrase('“{0}” is taken as “{1}”.', '“{0}” é tomado como “{1}”.', name, id));
    terminal.say(levellingSummary(found.readings, format));
    if (source && into !== undefined) keep(found.readings, source, into, request);
    return found.readings;
  }
  const into = optionOf('into');
  if (into === undefined && (output || flags.has('day-zero'))) throw refusal('usage', NEEDS_MODEL);
  const readings = into === undefined ? read() : await withSource(into, read);

  if (flags.has('json')) terminal.printJson({ readings });
  else if (into === undefined) {
    const headings = [
      ITEM_NAMES.foundations,
      text('Date or day', 'Data ou dia'),
      phrase('Settlement ({0})', 'Recalque ({0})', format.unit('displacement')),
    ];
    const rows = readings.map(({ foundation, date, day = 0, settlement }) => [
      foundation,
      date ? writeCalendarDate(date, language) : format.exact(day, 'time'),
      format.value(settlement, 'displacement'),
    ]);
    terminal.print(table([headings.map((heading) => heading[language]), ...rows], 1));
  }
  return EXIT.done;
}
