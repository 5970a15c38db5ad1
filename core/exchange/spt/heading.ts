import { fold, lengthIn } from './cells.ts';
import type { Fact } from './types.ts';

export type Key = Fact | 'borehole';

const KEYS: [Key, RegExp][] = [
  [
    'borehole',
    /^((no|id|nome|codigo)( d[aoe])? )?(furo|sondagem|bore ?hole|boring|hole|bh|loca(tion)? id)( de sondagem| spt)?( no?| id| name| number)?$/,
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
const DRY = /^(-*|seco|dry|ausente|none|n\.?e\.?|nfe|(nao|not) .*)$/;

/** A title's bare words: no accents, signs or units. */
export function wordsOf(title: string): string {
  return fold(title)
    .replace(/[^a-z\d+]+/g, ' ')
    .replace(/(?<![a-z])(mm|cm|m|ft)\b/g, '')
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
}

function entriesInCell(cell: string): Entry[] {
  return cell.split(/[;,] | - (?=\D)| (?=(?:[XYEN]|N\.?A\.?|Cota) ?[:=])/).flatMap((part) => {
    const [, label = '', value] =
      /([^:=]*)[:=] ?([^:=]+)$/.exec(part) ?? /^(\D+) (-?\d[\d.,]*(?: ?m)?)$/.exec(part) ?? [];
    const key = keyOf(label);
    return key ? [{ key, value }] : [];
  });
}

/** What a row outside the table says: `Furo:;SP-01;N.A. (m):;13,48`, `Cota: 712,5` or just `SP-02`. */
export function entriesIn(row: string[]): Entry[] {
  const cells = row.filter(Boolean);
  const entries = cells.flatMap((cell, place): Entry[] => {
    const [key, value] = [keyOf(cell), cells[place + 1]];
    if (!key) return entriesInCell(cell.slice(0, 200));
    if (value === undefined || value.endsWith(':') || keyOf(value)) return [];
    return /[:=]$/.test(cell) || key === 'borehole' || lengthIn(value) !== undefined ? [{ key, value }] : [];
  });
  const name = nameIn(cells[0] ?? '');
  const titled = name === cells[0] || /^(\w+ de )?(furo|sondagem|borehole|perfil)\b/.test(fold(cells[0] ?? ''));
  const named = entries.some(({ key }) => key === 'borehole');
  if (name && titled && !named && (cells.length === 1 || entries.length))
    entries.unshift({ key: 'borehole', value: name });
  return entries;
}
