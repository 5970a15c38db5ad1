import {
  allRuns,
  ENVELOPE_PARTS,
  envelopeOf,
  incompleteness,
  PART_KEYS,
  remarksOn,
  runGroups,
  type NamedRun,
  type PartKey,
  type RunGroup,
} from '../../core/analysis/results/envelope.ts';
import type { Format } from '../../core/text/format.ts';
import { phrase, type Language } from '../../core/text/language.ts';
import { table, listingLines } from './table.ts';
import { envelopeListing, envelopeRows } from '../../core/run/listings/envelopes.ts';

/** Where no runs differ in their load alone, all of them together. */
export function envelopeGroups(runs: NamedRun[]): RunGroup[] {
  const groups = runGroups(runs);
  return groups.length ? groups : [allRuns(runs)];
}

function partJson(group: RunGroup, part: PartKey): object {
  const { measures } = ENVELOPE_PARTS[part];
  const items = [...envelopeOf(group, part)];
  return Object.fromEntries(
    items.map(([id, ranges]) => [id, Object.fromEntries(measures.map(({ key }, place) => [key, ranges[place]]))]),
  );
}

export function envelopeJson(group: RunGroup, language: Language): object {
  return {
    name: group.name[language],
    limitState: group.limitState,
    runs: group.solved.map(({ name }) => name),
    failed: group.failed.map(({ name }) => name),
    missing: group.missing,
    ...Object.fromEntries(PART_KEYS.map((part) => [part, partJson(group, part)])),
  };
}

/** The foundations, or the reactions where there are none. */
export function envelopeLines(group: RunGroup, format: Format): string[] {
  const { language } = format;
  const part = group.solved.some(({ result }) => result.foundations.length) ? 'foundations' : 'reactions';
  const remarks = [incompleteness(group) ?? [], remarksOn(group)].flat();
  return [
    phrase('Envelope: {0}', 'Envoltória: {0}', group.name)[language],
    ...remarks.flatMap((remark) => table([[remark[language]]], 1)),
    ...listingLines(envelopeListing(group, part, envelopeRows(group, part)), format),
  ];
}
