// From what is typed in the new-building form to its values.
import type { BuildingForm } from '../../core/building/template.ts';
import type { Format } from '../../core/text/format.ts';
import type { Text } from '../../core/text/language.ts';
import { parseQuantity, type Parsed } from '../../core/text/parse.ts';
import type { Quantity } from '../../core/text/units.ts';
import { NEW_BUILDING } from '../locales/building.ts';
import { FAULTS } from '../locales/editor.ts';

export type Entry = Exclude<keyof BuildingForm, 'title' | 'concrete'>;

/** The limits, in the units of the files, catch a wrong unit or a slip of the keyboard. The sheets have none. */
export const ENTRIES: Record<Entry, [quantity: Quantity, least: number, most: number]> = {
  storeys: ['number', 1, 100],
  storeyHeight: ['length', 1, 20],
  spansX: ['length', 1, 30],
  spansY: ['length', 1, 30],
  dead: ['areaLoad', 0, 100],
  live: ['areaLoad', 0, 100],
  wall: ['lineLoad', 0, 100],
  footingDepth: ['length', 0, 20],
  allowablePressure: ['pressure', 10, 10_000],
  kv: ['subgradeModulus', 100, 1e7],
  soilModulus: ['modulus', 100, 1e7],
  soilThickness: ['length', 1, 500],
};

const MOST_SPANS = 15;

function readOne(entry: Entry, typed: string, format: Format): Parsed {
  const [quantity, least, most] = ENTRIES[entry];
  const parsed = typed.trim() ? parseQuantity(typed, quantity, format) : { fault: FAULTS.required };
  if ('fault' in parsed) return parsed;
  if (entry === 'storeys' && !Number.isInteger(parsed.value)) return { fault: FAULTS.whole(typed) };
  if (parsed.value >= least && parsed.value <= most) return parsed;
  const [from, to] = [least, most].map((limit) =>
    format.exact(Number(format.convert(limit, quantity).toPrecision(3)), 'number'),
  );
  return { fault: NEW_BUILDING.between(from, to) };
}

/** Spans stand apart by spaces, semicolons or plus signs; `3×5` is three of 5. */
function readSpans(entry: Entry, typed: string, format: Format): { value: number[] } | { fault: Text } {
  const words = typed.replace(/\s*[x×*]\s*/gi, '×').split(/,?\s+(?=[\d.,])|\s*[;+]\s*/);
  const value: number[] = [];
  for (const word of words.filter((one) => one.trim())) {
    const [, times = '1', span] = /^(?:(\d+)×)?(.*)$/s.exec(word.trim()) ?? [];
    const read = readOne(entry, span, format);
    if ('fault' in read) return read;
    value.push(...Array<number>(Math.min(Number(times), MOST_SPANS + 1)).fill(read.value));
  }
  return value.length && value.length <= MOST_SPANS ? { value } : { fault: NEW_BUILDING.spanCount(MOST_SPANS) };
}

export function readEntry(entry: Entry, typed: string, format: Format): { value: number | number[] } | { fault: Text } {
  return (entry === 'spansX' || entry === 'spansY' ? readSpans : readOne)(entry, typed, format);
}

export function writeEntry(entry: Entry, value: number | number[], format: Format): string {
  const shown = (one: number): number => Number(format.convert(one, ENTRIES[entry][0]).toPrecision(4));
  return [value]
    .flat()
    .map((one) => format.exact(shown(one), 'number'))
    .join('  ');
}
