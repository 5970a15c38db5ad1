// Turns the cells of a table of readings into times and settlements. What a sheet leaves open is asked, not guessed.
import { phrase, text, type Text } from '../../text/language.ts';
import { error, isError, warning } from '../../text/problem.ts';
import { LENGTH_UNITS } from '../../text/units.ts';
import {
  hiddenDoubts,
  struckDoubts,
  isFormulaError,
  linesIn,
  unusedCells,
  unusedColumns,
  unusedSheets,
  type Unused,
} from '../sheets/account.ts';
import type { Row, Sheet } from '../sheets/types.ts';
import { fold, isBlank } from '../spt/cells.ts';
import { findLayout, isComplete } from './layout.ts';
import { numbersOf } from './numbers.ts';
import { hasOtherScale, namesLevels, namesRise, oddWordsIn, timeUnitIn, unitIn } from './titles.ts';
import {
  COLUMN_ROLES,
  TIME_UNITS,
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

/** What surveyors write for a point that was not read. */
const NOT_READ =
  /^(n\/?[adl]\.?|s\/l|x|\*+|\?|nan|null|\P{N}*(obstru|destru|destroy|perdid|lost|sem leitura|not read|inac+ess)\P{N}*)$/u;

const MOST_ERRORS = 200;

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
  rise: text(
    'The sheet speaks of an upward movement. Say which sign is down.',
    'A planilha fala de um movimento para cima. Diga qual sinal é para baixo.',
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
  #errors = 0;
  readonly #unused: Unused[] = [];
  /** The lines of the cells with no reading, by what they hold. */
  readonly #unread = new Map<string, number[]>();
  readonly #sheetName: string;
  /** What stands above the titles. */
  readonly #preamble: string;
  readonly #kind: keyof typeof NO_TABLE;

  constructor(sheets: Sheet[], choices: Choices, kind: keyof typeof NO_TABLE) {
    const { layout, others } = findLayout(sheets, choices, kind === 'curve');
    const { rows, name, delimiter } = sheets[layout.sheet];
    [this.layout, this.taken, this.#kind] = [layout, { ...choices, sheet: layout.sheet }, kind];
    this.#sheetName = name;
    const above = rows.slice(0, layout.header < 0 ? layout.start : layout.header);
    this.#preamble = above.flatMap(({ cells }) => cells).join(' ');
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
    this.#checkTitles();
    for (const row of above) this.passOver(row);
    const isUsed = (place: number): boolean => (layout.roles[place] ?? 'ignored') !== 'ignored';
    const titled = { sheet: name, line: rows[layout.header < 0 ? layout.start : layout.header]?.line ?? 1 };
    this.#unused.push(
      ...unusedColumns(titled, layout.titles, this.rows, isUsed),
      ...unusedSheets(sheets, layout.sheet),
    );
    this.#problems.push(...struckDoubts(sheets[layout.sheet]));
    this.#problems.push(...hiddenDoubts(sheets[layout.sheet], this.rows, [...layout.roles.keys()].filter(isUsed)));
  }

  #checkTitles(): void {
    const { titles, roles } = this.layout;
    const isAcross =
      this.#kind === 'levelling' && new Set(roles.filter((role) => role !== 'ignored' && role !== 'value')).size < 2;
    titles.forEach((title, place) => {
      const odd = roles[place] === 'ignored' ? [] : oddWordsIn(title, isAcross && roles[place] === 'value');
      const message = phrase(
        '“{0}” in the title “{1}” was not understood. The column was read as “{2}”.',
        '“{0}” no título “{1}” não foi entendido. A coluna foi lida como “{2}”.',
        odd.join(' '),
        title,
        COLUMN_ROLES[roles[place] ?? 'ignored'],
      );
      if (odd.length && !hasOtherScale(title) && !namesRise(title)) this.warn('doubtful-title', message);
    });
  }

  passOver({ line, cells }: Row): undefined {
    this.#unused.push(unusedCells({ sheet: this.#sheetName, line }, cells));
  }

  #add(problem: SheetProblem, line: number | undefined): undefined {
    const message = line ? phrase('Line {0}: {1}', 'Linha {0}: {1}', line, problem.message) : problem.message;
    // Warnings are all kept, and so is the first error, which stops the import.
    if (!isError(problem) || problem.question || this.#errors++ < MOST_ERRORS)
      this.#problems.push({ ...problem, message, line });
  }

  fail(code: string, message: Text, line?: number, question?: Question): undefined {
    return this.#add({ ...error(code, message), question }, line);
  }

  warn(code: string, message: Text, line?: number): undefined {
    return this.#add(warning(code, message), line);
  }

  /** Whether a cell of readings holds one. If not, it is reported. */
  holdsReading({ text: written, line }: Cell): boolean {
    if (isFormulaError(written)) {
      const message = phrase(
        '“{0}” is a formula with no result, so that reading is left out. Correct it in the spreadsheet.',
        '“{0}” é uma fórmula sem resultado, e essa leitura fica de fora. Corrija-a na planilha.',
        written,
      );
      this.warn('formula-error', message, line);
      return false;
    }
    if (!isBlank(written) && !NOT_READ.test(fold(written))) return true;
    if (!this.#unread.get(written)?.push(line)) this.#unread.set(written, [line]);
    return false;
  }

  ask(question: Question): void {
    this.#questions.add(question);
  }

  #sized(
    cells: Cell[],
    question: 'unit' | 'timeUnit',
    sizeOf: (word: string, place: number) => number | undefined,
  ): (number | undefined)[] {
    let asked = false;
    this.#questions.add(question);
    const whole = cells.some(({ text }) => /^[1-9]\d*$/.test(text));
    return numbersOf(this, cells, question === 'timeUnit' && whole).map((found, place) => {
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
    const scaled = /[x×*] ?10|10 ?(\^|-\d|[⁻²³])/.test(titles);
    const message = phrase(
      '“{0}” has a factor, which is not applied.',
      '“{0}” tem um fator, que não é aplicado.',
      titles,
    );
    if (scaled) this.warn('doubtful-unit', message);
    this.taken.timeUnit ??= timeUnitIn(titles);
    return this.#sized(cells, 'timeUnit', (word) => {
      const unit = word ? timeUnitIn(word) : this.taken.timeUnit;
      return unit && TIME_UNITS[unit];
    });
  }

  /** In metres, with the sheet's own sign. Each cell comes with the title of its column. */
  values(cells: (Cell & { title: string })[]): (number | undefined)[] {
    const given = this.taken.unit;
    const titles = [...new Set(cells.map(({ title }) => title))];
    const own = new Map(titles.map((title) => [title, unitIn(title)]));
    const titled = new Set([...own.values()].filter(Boolean));
    const corner = this.layout.titles.filter((_, place) => this.layout.roles[place] !== 'ignored').join(' ');
    this.taken.unit ??= titled.size
      ? unitIn([...titled].join(' '))
      : (unitIn(corner) ?? unitIn(this.#preamble.replace(/\d ?m\b/g, '')));
    const sources = titled.size ? titles : [...titles, unitIn(corner) ? corner : this.#preamble];
    const scaled = sources.find(hasOtherScale);
    if (scaled !== undefined) {
      const message = phrase(
        '“{0}” has a unit or a factor that is not converted. Give the readings in mm, cm or m, and choose which.',
        '“{0}” tem uma unidade ou um fator que não é convertido. Dê as leituras em mm, cm ou m, e escolha qual.',
        scaled,
      );
      this.taken.unit = given;
      if (given) this.warn('doubtful-unit', message);
      else this.fail('doubtful-unit', message, undefined, 'unit');
      this.#questions.add('unit');
      if (!given) return cells.map(() => undefined);
    }
    return this.#sized(cells, 'unit', (word, place) => {
      const unit = word ? unitIn(word) : (given ?? own.get(cells[place].title) ?? this.taken.unit);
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
    const levels = titles.every(namesLevels);
    const rises = [
      ...this.layout.titles.filter((_, place) => this.layout.roles[place] !== 'ignored'),
      this.#preamble,
    ].some(namesRise);
    this.taken.sense ??= titles.length && levels ? 'levels' : trend >= 0 && !rises ? 'positive' : undefined;
    const { sense } = this.taken;
    if (!sense) return this.fail('no-sign', trend < 0 ? ASK.sense : ASK.rise, undefined, 'sense');
    for (const one of sense === 'positive' ? [] : series) {
      const zero = sense === 'levels' ? one[0].settlement : 0;
      for (const reading of one) reading.settlement = Number((zero - reading.settlement).toFixed(9));
    }
  }

  finish<Reading>(readings: Reading[]): Read<Reading> {
    if (!readings.length && !this.#problems.some(({ severity }) => severity === 'error'))
      this.fail('no-readings', NO_TABLE[this.#kind]);
    for (const [written, lines] of this.#unread) {
      const words = written
        ? phrase(
            '“{0}” in place of a reading, on line(s) {1}',
            '“{0}” no lugar de uma leitura, na(s) linha(s) {1}',
            written,
            linesIn(lines),
          )
        : phrase(
            'Empty cells in place of readings, on line(s) {0}',
            'Células vazias no lugar de leituras, na(s) linha(s) {0}',
            linesIn(lines),
          );
      this.#unused.push(warning('unread-cells', words));
    }
    const distinct = new Map(this.#problems.map((problem) => [problem.message.en, problem]));
    return {
      layout: this.layout,
      taken: this.taken,
      questions: [...this.#questions],
      readings,
      problems: [...distinct.values()],
      unused: this.#unused,
    };
  }
}
