import { dateAfter, datesIn, parseDate, spelledDate } from '../../text/dates.ts';
import { phrase } from '../../text/language.ts';
import { isSerial } from './layout.ts';
import type { Cell, Reader } from './reader.ts';

/** The order of day and month is the one that every date of the sheet allows. */
export function datesOf(reader: Reader, cells: Cell[]): (string | undefined)[] {
  const both = cells.map((cell) => ({ ...cell, ...datesIn(cell.text) }));
  const open = both.filter(({ dmy, mdy }) => dmy !== mdy);
  const [dayFirst, monthFirst] = [open.find(({ mdy }) => !mdy), open.find(({ dmy }) => !dmy)];
  if (open.length) reader.ask('order');
  if (open.length && !reader.taken.order) {
    const { text: written, dmy, mdy, line } = open[0];
    if (dayFirst && monthFirst) {
      const message = phrase(
        '“{0}” has the month first, and “{1}” in line {2} the day. Write all dates one way.',
        '“{0}” tem o mês primeiro, e “{1}” na linha {2}, o dia. Escreva todas as datas do mesmo modo.',
        monthFirst.text,
        dayFirst.text,
        dayFirst.line,
      );
      reader.fail('ambiguous-date', message, monthFirst.line);
    } else if (dayFirst ?? monthFirst) reader.taken.order = dayFirst ? 'dmy' : 'mdy';
    else if (dmy && mdy) {
      const message = phrase(
        'the date “{0}” is ambiguous: {1} or {2}. Choose the order of day and month.',
        'a data “{0}” é ambígua: {1} ou {2}. Escolha a ordem de dia e mês.',
        written,
        spelledDate(dmy),
        spelledDate(mdy),
      );
      reader.fail('ambiguous-date', message, line, 'order');
    }
  }
  const converted = both.filter((cell) => /^\d{4}-/.test(cell.text) || isSerial(cell.text));
  if (open.length && converted.length && open.every(({ dmy, mdy }) => !dmy || !mdy)) {
    const message = phrase(
      '“{0}” is a date cell among dates in text. A spreadsheet in another language may have swapped its day and month: check them.',
      '“{0}” é uma célula de data entre datas em texto. Uma planilha em outro idioma pode ter trocado seu dia e mês: confira.',
      converted[0].text,
    );
    reader.warn('mixed-dates', message, converted[0].line);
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
    reader.warn('serial-date', message, counted.line);
  }
  return both.map((cell) => {
    if (isSerial(cell.text)) return serial(cell);
    if (cell.dmy !== cell.mdy && !reader.taken.order) return undefined;
    const parsed = parseDate(cell.text, reader.taken.order);
    return 'value' in parsed ? parsed.value : reader.fail('bad-date', parsed.fault, cell.line);
  });
}
