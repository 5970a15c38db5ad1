import { numberAt, pointAt, stringAt, type Entity } from './parse.ts';
import type { DrawingText, Point } from './types.ts';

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

/** By a text's horizontal justification. One that is aligned or fitted between two points starts at the first. */
const ALIGNMENTS = [undefined, 'centre', 'right', undefined, 'centre', undefined] as const;

/** A justified text stands at its second point. Many programs leave the first at zero. */
function anchorOf(entity: Entity): Pick<DrawingText, 'align'> & { at: Point } {
  if (entity.type === 'MTEXT') return { at: pointAt(entity, 10), align: ALIGNMENTS[(numberAt(entity, 71, 1) - 1) % 3] };
  const [across, up] = [numberAt(entity, 72), numberAt(entity, entity.type === 'TEXT' ? 73 : 74)];
  const align = ALIGNMENTS[across];
  const justified = (align ?? (across === 0 && up !== 0)) && entity.groups.some(({ code }) => code === 11);
  return justified ? { at: pointAt(entity, 11), align } : { at: pointAt(entity, 10) };
}

/** A text's words, anchor and baseline angle in radians, or undefined for other entities. */
export function textOf(entity: Entity): (Pick<DrawingText, 'text' | 'angle' | 'align'> & { at: Point }) | undefined {
  const { type, groups } = entity;
  if (!['TEXT', 'MTEXT', 'ATTRIB', 'ATTDEF'].includes(type)) return undefined;
  const has = (code: number): boolean => groups.some((group) => group.code === code);
  let written = unescaped(stringAt(entity, 1));
  let angle = (numberAt(entity, 50) * Math.PI) / 180;
  if (type === 'MTEXT') {
    const chunks = groups.filter(({ code }) => code === 3).map(({ value }) => value);
    written = withoutFormatting(unescaped(chunks.join('')) + written);
    if (has(11)) angle = Math.atan2(numberAt(entity, 21), numberAt(entity, 11));
  }
  const text = written.replace(/%%([cdpuo%])/gi, (_, sign: string) => SYMBOLS[sign.toLowerCase()]).trim();
  return { text, angle, ...anchorOf(entity) };
}
