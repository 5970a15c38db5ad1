// A list of ids in one cell.
import { findById } from '../../core/model/lookup.ts';

type Items = { id: string }[];

/**
 * Ids with semicolons between. An id may hold one itself, so the longest known id is taken at each point. Commas and
 * spaces part ids too, where every word between them is a known id.
 */
export function idsIn(items: Items, typed: string): string[] {
  const parts = typed.split(';');
  const ids: string[] = [];
  while (parts.length) {
    const spellings = (count: number): string[] => {
      const whole = parts.slice(0, count).join(';');
      return [whole.trim(), whole.replace(/^ /, '')].filter((id) => findById(items, id));
    };
    const count = parts.slice(0, 8).findLastIndex((_, last) => spellings(last + 1).length) + 1;
    ids.push(...(count ? [spellings(count)[0]] : wordsIn(items, parts[0].trim())));
    parts.splice(0, count || 1);
  }
  return ids.filter(Boolean);
}

function wordsIn(items: Items, typed: string): string[] {
  const words = typed.split(/[\s,]+/).filter(Boolean);
  return words.every((word) => findById(items, word)) ? words : [typed];
}
