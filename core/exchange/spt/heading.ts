import { fold, LENGTH_WORDS, lengthIn, unitIn } from './cells.ts';
import type { Fact } from './types.ts';

export type Key = Fact | 'borehole';

const KEYS: [Key, RegExp][] = [
  [
    'borehole',
    /^((no?|num(ero)?|id|ident\w*|nome|cod(igo)?)( d[aoe])? ?)?(furos?|sond(agem|agens)?|(bore|drill|exploratory)? ?hole|boring|bh|(loca(tion)?|point) ?id)( de sondagem| spt)?( ?(no?|nr|num|id|ref|code|name|number))?$/,
  ],
  [
    'waterDepth',
    /^(prof(undidade)? (d[oe] )?|depth (to|of) )?(n ?a|nivel (d[ae]? ?agua|freatico)|lencol( freatico)?|(ground ?)?water( level| table| depth)?|gwl)( final| estabilizado| 24 ?h)?$/,
  ],
  ['level', /^(cota( d[aoe] (boca|furo|terreno|topo)( do furo)?)?|(ground )?(level|elevation)|gl)$/],
  ['x', /^(coord(enadas?|inates?)? )?(utm )?(x|e|l?este|east(ing)?)$/],
  ['y', /^(coord(enadas?|inates?)? )?(utm )?(y|n|norte|north(ing)?)$/],
];
const NAME = /(?<![a-z])(?:SPT?|SM|BH|F)[ -]?\d+[a-z]?$/i;
const DRY =
  /^(-*|seco|dry|ausente|none|n\.?e\.?|nfe|(nao|not) (foi )?(enco|ating|observ|detect|found|struck|reach).*)$/;
const UNIT = new RegExp(`(?<![a-z])((em|in) )?(${LENGTH_WORDS})\\b( bgl)?`, 'g');

/** A title's bare words: no accents, signs or units. */
export function wordsOf(title: string): string {
  return fold(title)
    .replace(/[^a-z\d+]+/g, ' ')
    .replace(UNIT, '')
    .replace(/ +/g, ' ')
    .trim();
}

export function keyOf(title: string): Key | undefined {
  const words = wordsOf(title);
  return KEYS.find(([, pattern]) => pattern.test(words))?.[0];
}

/** The borehole's name at the end of a title such as `Sondagem SP-02`. */
export function nameIn(title: string): string | undefined {
  return NAME.exec(title)?.[0];
}

export function saysNoWater(value: string): boolean {
  return DRY.test(fold(value));
}

export interface Entry {
  key: Key;
  value: string;
  /** Where its label names a unit. */
  metresPerUnit?: number;
}

/** What a row outside the table says, and the words in it that say nothing known. */
export interface Heading {
  entries: Entry[];
  rest: string[];
}

function readCell(cell: string, { entries, rest }: Heading): void {
  const parts = cell.length > 200 ? [] : cell.split(/[;,] | - (?=\D)| (?=(?:[XYEN]|N\.?A\.?|Cota) ?[:=])/);
  const others = parts.flatMap((part) => {
    const [, before = '', label = '', value] =
      /^(.*[:=]|)([^:=]*)[:=] ?([^:=]+)$/.exec(part) ?? /^()(\D+) (-?\d[\d.,]*(?: ?m)?)$/.exec(part) ?? [];
    const key = keyOf(label);
    if (key) entries.push({ key, value, metresPerUnit: unitIn(label) });
    return key ? before || [] : part;
  });
  rest.push(...(others.length === parts.length && others.every((part) => parts.includes(part)) ? [cell] : others));
}

/** Reads `Furo:;SP-01;N.A. (m):;13,48`, `Cota: 712,5` or just `SP-02`. */
export function headingIn(row: string[]): Heading {
  const cells = row.filter(Boolean);
  const heading: Heading = { entries: [], rest: [] };
  const { entries, rest } = heading;
  for (let place = 0; place < cells.length; place++) {
    const [cell, value = ':'] = [cells[place], cells[place + 1]];
    const key = keyOf(cell);
    const fits = /[:=]$/.test(cell) || key === 'borehole' || lengthIn(value) !== undefined || saysNoWater(value);
    if (!key) readCell(cell, heading);
    else if (value.endsWith(':') || keyOf(value) || !fits) rest.push(cell);
    else {
      entries.push({ key, value, metresPerUnit: unitIn(cell) });
      place++;
    }
  }
  const name = nameIn(cells[0] ?? '');
  const titled = name === cells[0] || /^(\w+ de )?(furo|sondagem|borehole|perfil)\b/.test(fold(cells[0] ?? ''));
  const named = entries.some(({ key }) => key === 'borehole');
  if (!name || !titled || named || (cells.length > 1 && !entries.length)) return heading;
  return { entries: [{ key: 'borehole', value: name }, ...entries], rest: rest.filter((cell) => cell !== cells[0]) };
}
