import { parseNumber } from '../../text/parse.ts';
import { LENGTH_UNITS } from '../../text/units.ts';

const METRES = new Map(Object.entries({ ...LENGTH_UNITS, ft: 0.3048, feet: 0.3048, pes: 0.3048 }));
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

/** The size in metres of the unit that a title names, as in `Prof. (cm)`. */
export function unitIn(title: string): number | undefined {
  return METRES.get(/(?<![a-z])(mm|cm|m|ft|feet|pes)(?![a-z])/.exec(fold(title))?.[1] ?? '');
}

/** Metres from `1,45`, `1.45 m` or `145 cm`. */
export function lengthIn(cell: string, metresPerUnit = 1): number | undefined {
  const [, digits, unit] = /^(.*?) ?(mm|cm|m|ft|metros?)?\.?$/s.exec(fold(cell)) ?? [];
  const value = numberIn(digits);
  if (value === undefined) return undefined;
  return Number((value * (unit ? (METRES.get(unit) ?? 1) : metresPerUnit)).toPrecision(12));
}

/** A depth, or the top of a range such as `1,00-1,45`. */
export function depthIn(cell: string, metresPerUnit = 1): number | undefined {
  const range = /^(?:de )?([\d.,]+ ?[a-z]{0,2}?) ?(?:-|a|to|ate) ?([\d.,]+ ?[a-z]{0,2})$/.exec(fold(cell));
  if (!range) return lengthIn(cell, metresPerUnit);
  const [top, bottom] = range.slice(1).map((end) => lengthIn(end, unitIn(range[2]) ?? metresPerUnit));
  return top !== undefined && bottom !== undefined && top < bottom ? top : undefined;
}
