import { readSheets } from '../../core/exchange/sheets/read.ts';
import { doubtfulSoils, readLog, unknownSoils } from '../../core/exchange/spt/log.ts';
import { FACTS, ROLE_NAMES, type LogBorehole } from '../../core/exchange/spt/types.ts';
import { belowImported } from '../../core/soil/adopt.ts';
import { TEIXEIRA_GODOY } from '../../core/standards/literature/soil-classes.ts';
import { createFormat, type Format } from '../../core/text/format.ts';
import { text } from '../../core/text/language.ts';
import { InputError, warning } from '../../core/text/problem.ts';
import { readBytes } from '../system/input.ts';
import { EXIT, type Request } from './commands.ts';
import { sayUnused } from './sheet-options.ts';
import { table } from './table.ts';

const HEADINGS = [text('Soil', 'Solo'), text('Depth (m)', 'Prof. (m)'), ROLE_NAMES.n, text('Line', 'Linha')];
const UNKNOWN = text('(to be chosen)', '(a escolher)');
const BELOW = {
  rock: text('It ended in refusal: rock is assumed below.', 'Terminou no impenetrável: supõe-se rocha abaixo.'),
  'half-space': text(
    'No refusal: its last soil is taken to go on.',
    'Sem impenetrável: supõe-se que o último solo continue.',
  ),
};

function boreholeLines(borehole: LogBorehole, format: Format): string[] {
  const { language } = format;
  const facts = FACTS.flatMap((fact) => {
    const value = borehole[fact];
    return value === undefined ? [] : `${ROLE_NAMES[fact][language]}: ${format.withUnit(value, 'length')}`;
  });
  const rows = borehole.readings.map(({ soil, depth, n, line }) => [
    (soil ? TEIXEIRA_GODOY[soil].name : UNKNOWN)[language],
    format.value(depth, 'length'),
    format.fixed(n, Number.isInteger(n) ? 0 : 1),
    String(line),
  ]);
  return [
    [borehole.id, ...facts].join('   '),
    ...table([HEADINGS.map((heading) => heading[language]), ...rows], 1),
    `  ${BELOW[belowImported(borehole.readings)][language]}`,
    '',
  ];
}

export async function listBoreholes({ file, flags, terminal }: Request): Promise<number> {
  const log = readLog(await readSheets(readBytes(file)));
  if (!log.boreholes.length) throw new InputError(...log.problems);
  const unclassed = unknownSoils(log).map(({ code, message }) => warning(code, message));
  terminal.report([...log.problems, ...doubtfulSoils(log), ...unclassed]);
  sayUnused(log.unused, terminal);
  if (flags.has('json')) {
    const boreholes = log.boreholes.map(({ readings, ...borehole }) => ({
      ...borehole,
      belowLog: belowImported(readings),
      readings: readings.map(({ depth, n, soil, description, how }) => ({ depth, n, soil, description, how })),
    }));
    terminal.printJson({ boreholes });
  } else {
    const format = createFormat(terminal.language);
    terminal.print(log.boreholes.flatMap((borehole) => boreholeLines(borehole, format)).slice(0, -1));
  }
  return EXIT.done;
}
