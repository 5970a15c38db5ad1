// What the title of a column of readings says of its unit and its sign.
import { fold } from '../spt/cells.ts';
import { TIME_UNITS, VALUE_UNITS, type Choices } from './types.ts';

const TIME_WORDS: Record<keyof typeof TIME_UNITS, RegExp> = {
  s: /\b(s|se[cg]|seconds?|segundos?|secs)\b/,
  min: /\bmin(ut\w+|s)?\b/,
  h: /\b(h|hrs?|hours?|horas?)\b/,
  d: /\b(d|days?|dias?)\b/,
  weeks: /\b(weeks?|semanas?)\b/,
  months: /\b(months?|mes|meses)\b/,
  years: /\b(years?|anos?)\b/,
};
const SPELLED = { mm: 'mill?imet', cm: 'centimet', m: 'met' };
/** Units that cannot be chosen, and factors such as `0,01 mm` or `mm × 10`. */
const OTHER_SCALE =
  /\b(inch(es)?|pol|polegadas?|ft|feet|dm|um|mils?|micr\w+|div(is\w+)?|decimos|centesimos|tenths|hundredths)\b|\u03bc|[([]in\.?[)\]]| in$|[([][^)\]]*\d[^)\]]*(?<![a-z])(mm|cm|m)\b|\b(mm|cm|m)\)? ?[x×*/] ?\d|(^|[ ([])[x×*] ?10/;
/** The words that leave the meaning of a title as it is, besides the units. */
const PLAIN = new RegExp(
  `^(${[
    'em|in|d[aeo]s?|of|the|at|no|since|desde|\\w|\\d+|dh|mm|cm|(mill?i|centi)?met\\w+',
    '(recalq|settle|desloc|displac|deform|compress|leitura|reading|cota|level|eleva|extensom)\\w*|altura|height|dial|gauge|valor|value',
    'acum\\w*|cumul\\w+|total|abs\\w*|medid[oa]s?|measured|observ\\w+|vertical|amostra|specimen|sample',
    'tempo|time|elapsed|decorrido|idade|data|date|dt|survey|medicao|nivelamento|dd|aa|aaaa|yy|yyyy|inicio|start',
    '(fundac|foundation|sapata|footing|pilar|column|coluna|bloco|cap|pin|ponto|point|marco|marker|elemento)\\w*|id|nome|name',
  ].join('|')})$`,
);

const spaced = (words: string): string => fold(words).replace(/_|(?<=\d)(?=[a-z])/g, ' ');

export const timeUnitIn = (words: string): Choices['timeUnit'] =>
  (Object.keys(TIME_WORDS) as (keyof typeof TIME_UNITS)[]).find((unit) => TIME_WORDS[unit].test(spaced(words)));

/** The unit of length, where the words name one and no other. */
export function unitIn(words: string): Choices['unit'] {
  const named = VALUE_UNITS.filter((unit) =>
    new RegExp(`(?<![a-z/\\u03bc])(${unit}|${SPELLED[unit]}(r|er)[oe]?s?)(?![a-z\\d/-])`).test(spaced(words)),
  );
  return named.length === 1 ? named[0] : undefined;
}

export const hasOtherScale = (title: string): boolean => OTHER_SCALE.test(spaced(title));

/** The words of a title that are not understood. Where it is a foundation's name or a date, only those in brackets count. */
export function oddWordsIn(title: string, isName: boolean): string[] {
  const notes = isName ? [...title.matchAll(/[([](.*?)[)\]]/g)].map(([, note]) => note).join(' ') : title;
  const words = notes.match(/\p{L}+|\d+/gu) ?? [];
  return words.filter((word) => !PLAIN.test(fold(word)) && !timeUnitIn(word));
}

export const namesLevels = (title: string): boolean =>
  /\b(cotas?|levels?|elevation|altura|height)\b/.test(spaced(title));
export const namesRise = (title: string): boolean =>
  /\b(heave|uplift|rise|swell\w*|up(wards?)?|(so|)erguimento|expansao|empolamento|cima)\b/.test(spaced(title));
