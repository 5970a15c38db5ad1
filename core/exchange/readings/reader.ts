// Turns the cells of a table of readings into dates, times and settlements. What a sheet leaves open is asked, not guessed.
import { dateAfter, datesIn, parseDate, spelledDate } from '../../text/dates.ts';
import { phrase, text, type Text } from '../../text/language.ts';
import { error, warning } from '../../text/problem.ts';
import { LENGTH_UNITS } from '../../text/units.ts';
import type { Row, Sheet } from '../sheets/types.ts';
import { fold, isBlank, numberIn } from '../spt/cells.ts';
import { findLayout, isComplete, isSerial } from './layout.ts';
import {
  TIME_UNITS,
  VALUE_UNITS,
  type Choices,
  type Layout,
  type Question,
  type Read,
  type SheetProblem,
} from './types.ts';

export interface Cell {
  line: number;
  text: string;
}

const TIME_WORDS: Record<keyof typeof TIME_UNITS, RegExp> = {
  s: /\b(s|se[cg]\w*)\b/,
  min: /\bmin(ut\w+|s)?\b/,
  h: /\b(h|hrs?|hours?|horas?)\b/,
  d: /\b(d|days?|dias?)\b/,
  weeks: /\b(weeks?|semanas?)\b/,
  months: /\b(months?|mes|meses)\b/,
  years: /\b(years?|anos?)\b/,
};
/** What surveyors write for a point that was not read. */
const NOT_READ =
  /^(n\/?[adl]\.?|s\/l|x|\*+|\?|nan|null|#n\/[ad]|\P{N}*(obstru|destru|destroy|perdid|lost|sem leitura|not read|inac+ess)\P{N}*)$/u;

const spaced = (words: string): string => fold(words).replace(/_|(?<=\d)(?=[a-z])/g, ' ');
const timeUnitIn = (words: string): Choices['timeUnit'] =>
  (Object.keys(TIME_WORDS) as (keyof typeof TIME_UNITS)[]).find((unit) => TIME_WORDS[unit].test(spaced(words)));
const unitsIn = (words: string): NonNullable<Choices['unit']>[] =>
  VALUE_UNITS.filter((unit) =>
    new RegExp(
      `(?<![a-z/])(${unit}|${{ mm: 'mill?imet', cm: 'centimet', m: 'met' }[unit]}(r|er)[oe]?s?)(?![a-z\\d/-])`,
    ).test(spaced(words)),
  );

const NO_TABLE = {
  levelling: text(
    'No readings were recognised. They need columns of foundation, date and settlement, or a table of foundations against dates.',
    'Nenhuma leitura foi reconhecida. São precisas colunas de fundação, data e recalque, ou uma tabela de fundações por datas.',
  ),
  curve: text(
    'No curve was recognised. It needs one column of times or dates, and one of settlements.',
    'Nenhuma curva foi reconhecida. São precisas uma coluna de tempos ou datas e uma de recalques.',
  ),
};
const ASK = {
  unit: text(
    'The sheet does not name one unit for the readings. Choose it.',
    'A planilha não indica uma unidade única para as leituras. Escolha-a.',
  ),
  timeUnit: text(
    'The sheet does not name the unit of time. Choose it.',
    'A planilha não indica a unidade de tempo. Escolha-a.',
  ),
  sense: text(
    'The values fall with time. Say whether down is negative, they are levels, or the ground rises.',
    'Os valores diminuem com o tempo. Diga se para baixo é negativo, se são cotas, ou se o terreno sobe.',
  ),
};

export class Reader {
  readonly layout: Layout;
  readonly taken: Choices;
  /** Below the titles, less repeated titles. Empty unless the layout is complete. */
  readonly rows: Row[] = [];
  readonly #questions = new Set<Question>();
  readonly #problems: SheetProblem[] = [];
  /** What stands above the titles. */
  readonly #preamble: string;
  readonly #kind: keyof typeof NO_TABLE;

  constructor(sheets: Sheet[], choices: Choices, kind: keyof typeof NO_TABLE) {
    const { layout, others } = findLayout(sheets, choices, kind === 'curve');
    const { rows, name, delimiter } = sheets[layout.sheet];
    [this.layout, this.taken, this.#kind] = [layout, { ...choices, sheet: layout.sheet }, kind];
    this.#preamble = rows
      .slice(0, layout.header < 0 ? layout.start : layout.header)
      .flatMap(({ cells }) => cells)
      .join(' ');
    if (others.length) {
      const message = phrase(
        'Only the sheet “{0}” is read, and not: {1}.',
        'Só a aba “{0}” é lida, e não: {1}.',
        name,
        others.join(', '),
      );
      this.warn('other-sheets', message);
    }
    if (!isComplete(layout, kind === 'curve')) return;
    const titles = rows[layout.header]?.cells.join();
    this.rows = rows.slice(layout.start).filter(({ cells, line }) => {
      if (delimiter !== ',' || !cells.slice(layout.roles.length).some(Boolean)) return cells.join() !== titles;
      const message = text(
        'it has more cells than there are titles. Put numbers with a decimal comma in quotes, or separate with semicolons.',
        'tem mais células que títulos. Ponha entre aspas os números com vírgula decimal, ou separe com ponto e vírgula.',
      );
      return this.fail('extra-cells', message, line);
    });
  }

  #add(problem: SheetProblem, line: number | undefined): undefined {
    const message = line ? phrase('Line {0}: {1}', 'Linha {0}: {1}', line, problem.message) : problem.message;
    if (this.#problems.length < 200 || problem.question) this.#problems.push({ ...problem, message, line });
  }

  fail(code: string, message: Text, line?: number, question?: Question): undefined {
    return this.#add({ ...error(code, message), question }, line);
  }

  warn(code: string, message: Text, line?: number): undefined {
    return this.#add(warning(code, message), line);
  }

  isUnread = (cell: string): boolean => isBlank(cell) || NOT_READ.test(fold(cell));

  /** The order of day and month is the one that every date of the sheet allows. */
  dates(cells: Cell[]): (string | undefined)[] {
    const both = cells.map((cell) => ({ ...cell, ...datesIn(cell.text) }));
    const open = both.filter(({ dmy, mdy }) => dmy !== mdy);
    const [dayFirst, monthFirst] = [open.find(({ mdy }) => !mdy), open.find(({ dmy }) => !dmy)];
    if (open.length) this.#questions.add('order');
    if (open.length && !this.taken.order) {
      const { text: written, dmy, mdy, line } = open[0];
      if (dayFirst && monthFirst) {
        const message = phrase(
          '“{0}” has the month first, and “{1}” in line {2} the day. Write all dates one way.',
          '“{0}” tem o mês primeiro, e “{1}” na linha {2}, o dia. Escreva todas as datas do mesmo modo.',
          monthFirst.text,
          dayFirst.text,
          dayFirst.line,
        );
        this.fail('ambiguous-date', message, monthFirst.line);
      } else if (dayFirst ?? monthFirst) this.taken.order = dayFirst ? 'dmy' : 'mdy';
      else if (dmy && mdy) {
        const message = phrase(
          'the date “{0}” is ambiguous: {1} or {2}. Choose the order of day and month.',
          'a data “{0}” é ambígua: {1} ou {2}. Escolha a ordem de dia e mês.',
          written,
          spelledDate(dmy),
          spelledDate(mdy),
        );
        this.fail('ambiguous-date', message, line, 'order');
      }
    }
    const converted = both.filter((cell) => /^\d{4}-/.test(cell.text) || isSerial(cell.text));
    if (open.length && converted.length && open.every(({ dmy, mdy }) => !dmy || !mdy)) {
      const message = phrase(
        '“{0}” is a date cell among dates in text. A spreadsheet in another language may have swapped its day and month: check them.',
        '“{0}” é uma célula de data entre datas em texto. Uma planilha em outro idioma pode ter trocado seu dia e mês: confira.',
        converted[0].text,
      );
      this.warn('mixed-dates', message, converted[0].line);
    }
    const serial = (cell: Cell): string => dateAfter('1899-12-30', parseInt(cell.text));
    const counted = cells.find((cell) => isSerial(cell.text));
    if (counted) {
      const message = phrase(
        '“{0}” is read as a spreadsheet’s count of days: {1}.',
        '“{0}” é lido como contagem de dias de planilha: {1}.',
        counted.text,
        spelledDate(serial(counted)),
      );
      this.warn('serial-date', message, counted.line);
    }
    return both.map((cell) => {
      if (isSerial(cell.text)) return serial(cell);
      if (cell.dmy !== cell.mdy && !this.taken.order) return undefined;
      const parsed = parseDate(cell.text, this.taken.order);
      return 'value' in parsed ? parsed.value : this.fail('bad-date', parsed.fault, cell.line);
    });
  }

  /** Each with the word after it. `1.234` is refused unless the other cells show which mark is the decimal one. */
  #numbers(cells: Cell[], mayBeThousands: boolean): ({ value: number; word: string } | undefined)[] {
    const parts = cells.map(
      ({ text }) =>
        /^(.*?) ?([a-z]*)$/s.exec(
          fold(text)
            .replace(/^\((.*)\)$/, '-$1')
            .replace(/^([+-]) /, '$1'),
        ) ?? [],
    );
    const grouped = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
    const marks = new Set(
      parts.flatMap(([, digits]) => (grouped.test(digits) ? [] : (/([.,])\d+$/.exec(digits)?.[1] ?? []))),
    );
    return parts.map(([, digits, word], place) => {
      const { text: written, line } = cells[place];
      const value = numberIn(digits);
      if (value === undefined)
        return this.fail('bad-number', phrase('“{0}” is not a number.', '“{0}” não é um número.', written), line);
      const doubtful = grouped.test(digits) && (marks.size ? !marks.has(digits.at(-4) ?? '') : mayBeThousands);
      if (!doubtful) return { value, word };
      const message = phrase(
        '“{0}” is ambiguous: its mark may set off thousands or decimals. Write it like the other numbers, with no mark for thousands.',
        '“{0}” é ambíguo: seu sinal pode separar milhares ou decimais. Escreva-o como os outros números, sem separador de milhares.',
        written,
      );
      return this.fail('bad-number', message, line);
    });
  }

  #sized(
    cells: Cell[],
    question: 'unit' | 'timeUnit',
    sizeOf: (word: string, place: number) => number | undefined,
  ): (number | undefined)[] {
    let asked = false;
    this.#questions.add(question);
    const whole = cells.some(({ text }) => /^[1-9]\d*$/.test(text));
    return this.#numbers(cells, question === 'timeUnit' && whole).map((found, place) => {
      if (!found) return undefined;
      const size = sizeOf(found.word, place);
      if (size !== undefined) return Number((found.value * size).toPrecision(12));
      const { line, text: written } = cells[place];
      if (found.word)
        return this.fail(
          'bad-number',
          phrase('the unit of “{0}” is not known.', 'a unidade de “{0}” é desconhecida.', written),
          line,
        );
      if (!asked) this.fail('no-unit', ASK[question], undefined, question);
      asked = true;
      return undefined;
    });
  }

  /** In days. */
  times(cells: Cell[], titles: string): (number | undefined)[] {
    this.taken.timeUnit ??= timeUnitIn(titles);
    return this.#sized(cells, 'timeUnit', (word) => {
      const unit = word ? timeUnitIn(word) : this.taken.timeUnit;
      return unit && TIME_UNITS[unit];
    });
  }

  /** In metres, with the sheet's own sign. Each cell comes with the title of its column. */
  values(cells: (Cell & { title: string })[]): (number | undefined)[] {
    const given = this.taken.unit;
    const only = (words: string): Choices['unit'] => (unitsIn(words).length === 1 ? unitsIn(words)[0] : undefined);
    const own = new Map([...new Set(cells.map(({ title }) => title))].map((title) => [title, only(title)]));
    const titled = new Set([...own.values()].filter(Boolean));
    const corner = this.layout.titles.filter((_, place) => this.layout.roles[place] !== 'ignored').join(' ');
    this.taken.unit ??= titled.size
      ? only([...titled].join(' '))
      : (only(corner) ?? only(this.#preamble.replace(/\d ?m\b/g, '')));
    return this.#sized(cells, 'unit', (word, place) => {
      const unit = word ? only(word) : (given ?? own.get(cells[place].title) ?? this.taken.unit);
      return unit && LENGTH_UNITS[unit];
    });
  }

  /** Makes each series, in order of time, downward positive. Values that grow are settlements; those that fall are asked about. */
  orient(series: { settlement: number }[][]): void {
    if (!series.length) return;
    this.#questions.add('sense');
    const trend = series.reduce(
      (sum, one) => sum + one[one.length - 1].settlement - (one.length > 1 ? one[0].settlement : 0),
      0,
    );
    const titles = this.layout.titles.filter((_, place) => this.layout.roles[place] === 'value');
    const levels = titles.every((title) => /\b(cotas?|levels?|elevation|altura|height)\b/.test(spaced(title)));
    this.taken.sense ??= titles.length && levels ? 'levels' : trend >= 0 ? 'positive' : undefined;
    const { sense } = this.taken;
    if (!sense) return this.fail('no-sign', ASK.sense, undefined, 'sense');
    for (const one of sense === 'positive' ? [] : series) {
      const zero = sense === 'levels' ? one[0].settlement : 0;
      for (const reading of one) reading.settlement = Number((zero - reading.settlement).toFixed(9));
    }
  }

  finish<Reading>(readings: Reading[]): Read<Reading> {
    if (!readings.length && !this.#problems.some(({ severity }) => severity === 'error'))
      this.fail('no-readings', NO_TABLE[this.#kind]);
    const distinct = new Map(this.#problems.map((problem) => [problem.message.en, problem]));
    return {
      layout: this.layout,
      taken: this.taken,
      questions: [...this.#questions],
      readings,
      problems: [...distinct.values()],
    };
  }
}
