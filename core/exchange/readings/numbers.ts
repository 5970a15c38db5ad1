import { phrase } from '../../text/language.ts';
import { fold, numberIn } from '../spt/cells.ts';
import type { Cell, Reader } from './reader.ts';

/** Each with the word after it. `1.234` is refused unless the other cells show which mark is the decimal one. */
export function numbersOf(
  reader: Reader,
  cells: Cell[],
  mayBeThousands: boolean,
): ({ value: number; word: string } | undefined)[] {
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
      return reader.fail('bad-number', phrase('“{0}” is not a number.', '“{0}” não é um número.', written), line);
    const doubtful = grouped.test(digits) && (marks.size ? !marks.has(digits.at(-4) ?? '') : mayBeThousands);
    if (!doubtful) return { value, word };
    const message = phrase(
      '“{0}” is ambiguous: its mark may set off thousands or decimals. Write it like the other numbers, with no mark for thousands.',
      '“{0}” é ambíguo: seu sinal pode separar milhares ou decimais. Escreva-o como os outros números, sem separador de milhares.',
      written,
    );
    return reader.fail('bad-number', message, line);
  });
}
