import { numberAt, pointAt, stringAt, type Entity } from './parse.ts';
import type { Point } from './types.ts';

const SYMBOLS: Record<string, string> = { c: 'Ø', d: '°', p: '±', '%': '%', u: '', o: '' };

/** Older files write letters outside their code page as \U+00E7. */
export function unescaped(written: string): string {
  return written.replace(/\\U\+([\da-f]{4})/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

function withoutFormatting(written: string): string {
  return written.replace(
    /\\([\\{}])|\\S([^;]*);|\\[ACcFfHQTWp][^;]*;|\\[LlOoKk]|(\\[P~])|[{}]/g,
    (_, literal?: string, stacked?: string, gap?: string) =>
      gap ? ' ' : (literal ?? stacked?.replace(/[#^]/, '/') ?? ''),
  );
}

/** A text's words, anchor and baseline angle in radians, or undefined for other entities. */
export function textOf(entity: Entity): { text: string; at: Point; angle: number } | undefined {
  const { type, groups } = entity;
  if (!['TEXT', 'MTEXT', 'ATTRIB'].includes(type)) return undefined;
  const has = (code: number): boolean => groups.some((group) => group.code === code);
  let written = unescaped(stringAt(entity, 1));
  let angle = (numberAt(entity, 50) * Math.PI) / 180;
  if (type === 'MTEXT') {
    const chunks = groups.filter(({ code }) => code === 3).map(({ value }) => value);
    written = withoutFormatting(unescaped(chunks.join('')) + written);
    if (has(11)) angle = Math.atan2(numberAt(entity, 21), numberAt(entity, 11));
  }
  const text = written.replace(/%%([cdpuo%])/gi, (_, sign: string) => SYMBOLS[sign.toLowerCase()]).trim();
  return { text, at: pointAt(entity, 10), angle };
}
