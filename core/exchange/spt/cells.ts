import { parseNumber } from '../../text/parse.ts';
import { LENGTH_UNITS } from '../../text/units.ts';

const LENGTHS: [words: string, metres: number][] = [
  ['mm|mill?imet(?:r[eo]|er)s?', LENGTH_UNITS.mm],
  ['cm|centimet(?:r[eo]|er)s?', LENGTH_UNITS.cm],
  ['dm', 0.1],
  ['m|mbgl|met(?:r[eo]|er)s?', 1],
  ['ft|feet|foot|pes', 0.3048],
  ['in|inch(?:es)?|pol|polegadas?', 0.0254],
];
/** Every name of a unit of length, for use within a pattern. */
export const LENGTH_WORDS = LENGTHS.map(([words]) => words).join('|');
const UNITS = LENGTHS.map(([words, metres]) => ({ name: new RegExp(`^(?:${words})$`), metres }));
// “In” is a unit only where no word follows it: “Depth in feet”.
const NAMED_UNIT = new RegExp(`(?<![a-z\\u03bc])(?!in [a-z])(${LENGTH_WORDS})(?![a-z])`);
const LENGTH = new RegExp(`^(.*?) ?(${LENGTH_WORDS})?\\.?$`, 's');
const MONTH = '(jan|fe[bv]|mar|a[pb]r|ma[iy]|jun|jul|a[ug][go]|se[pt]|o[cu]t|nov|de[cz])[a-z]*\\.?';
const DATE = new RegExp(`^(\\d{4}-\\d\\d-\\d\\d.*|\\d\\d?/\\d\\d?/\\d{4}.*|\\d+[/ -]${MONTH}.*|${MONTH}[/ -]\\d+)$`);

export function withoutAccents(cell: string): string {
  return cell.replaceAll('°', 'o').replace(/[´’`]/g, "'").normalize('NFKD').replace(/\p{M}/gu, '');
}

/** Lower case, with no accents and one kind of dash and slash. */
export function fold(cell: string): string {
  return withoutAccents(cell)
    .toLowerCase()
    .replace(/[\u2010-\u2015−]/g, '-')
    .replaceAll('⁄', '/');
}

export function isBlank(cell: string): boolean {
  return /^[-\s]*$/.test(fold(cell));
}

export function isDate(cell: string): boolean {
  return DATE.test(fold(cell));
}

/** A lone point or comma marks decimals: no depth or blow count reaches a thousand. */
export function numberIn(cell: string): number | undefined {
  const parsed = parseNumber(cell, cell.includes(',') ? 'pt-BR' : 'en');
  return 'value' in parsed ? parsed.value : undefined;
}

/** The size in metres of a unit, by its name alone. */
export function metresIn(unit: string): number | undefined {
  return UNITS.find(({ name }) => name.test(fold(unit)))?.metres;
}

/** The size in metres of the unit that a title names, as in `Prof. (cm)`. */
export function unitIn(title: string): number | undefined {
  const words = fold(title).replace("(')", 'ft').replace('(")', 'inch');
  return metresIn(NAMED_UNIT.exec(words)?.[1] ?? '');
}

/** Metres from `1,45`, `1.45 m` or `145 cm`. In centimetres or millimetres, `1.500` has a mark for thousands. */
export function lengthIn(cell: string, metresPerUnit = 1): number | undefined {
  const [, digits, unit = ''] = LENGTH.exec(fold(cell)) ?? [];
  const size = metresIn(unit) ?? metresPerUnit;
  const grouped = size <= LENGTH_UNITS.cm && /^[1-9]\d?[.,]\d{3}$/.test(digits);
  const value = numberIn(grouped ? digits.replace(/[.,]/, '') : digits);
  return value === undefined ? undefined : Number((value * size).toPrecision(12));
}

/** A depth, or the top of a range such as `1,00-1,45`. */
export function depthIn(cell: string, metresPerUnit = 1): number | undefined {
  const range = /^(?:de )?([\d.,]+ ?[a-z]{0,2}?) ?(?:-|a|to|ate) ?([\d.,]+ ?[a-z]{0,2})$/.exec(fold(cell));
  if (!range) return lengthIn(cell, metresPerUnit);
  const [top, bottom] = range.slice(1).map((end) => lengthIn(end, unitIn(range[2]) ?? metresPerUnit));
  return top !== undefined && bottom !== undefined && top < bottom ? top : undefined;
}
