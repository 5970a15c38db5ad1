// A log imported again: what the engineer typed into the project's borehole outlives the new readings.
import type { Borehole } from '../../model/schema.ts';
import { phrase, text, type Text } from '../../text/language.ts';
import { FACTS, ROLE_NAMES } from './types.ts';

type Reading = Borehole['readings'][number];

/** What a log gives. Any other key of a reading, present or future, is the engineer's. */
const LOGGED = ['depth', 'n', 'soil', 'description'];

const typedIn = (reading: Reading): Partial<Reading> =>
  Object.fromEntries(Object.entries(reading).filter(([key, value]) => !LOGGED.includes(key) && value !== undefined));
const hasTyped = (reading: Reading): boolean => Object.keys(typedIn(reading)).length > 0;
const readingAt = ({ readings }: Borehole, depth: number): Reading | undefined =>
  readings.find((reading) => Math.abs(reading.depth - depth) < 0.005);

/**
 * The fresh borehole with all that the earlier one has and it lacks. A key that is present and undefined was cleared on
 * purpose. A reading keeps its class while its description is the same, unless that is among those just `chosen`.
 */
export function keepingTyped(earlier: Borehole, fresh: Borehole, chosen: ReadonlySet<string> = new Set()): Borehole {
  const readings = fresh.readings.map((reading) => {
    const before = readingAt(earlier, reading.depth);
    if (!before) return reading;
    const description = reading.description ?? '';
    const classed = description === (before.description ?? '') && !chosen.has(description);
    return { ...typedIn(before), ...reading, ...(classed && { soil: before.soil }) };
  });
  return { ...earlier, ...fresh, readings };
}

function depthsOf(readings: Reading[]): Text {
  const depths = readings.map(({ depth }) => phrase('{0}', '{0}', depth));
  return text(depths.map(({ en }) => en).join(', '), depths.map((depth) => depth['pt-BR']).join('; '));
}

/** How the `result` differs from the project's borehole, and what it keeps that is not in the `logged` one. */
export function changesIn(earlier: Borehole, logged: Borehole, result: Borehole): Text[] {
  const facts = FACTS.flatMap((fact) => {
    const [name, before, after] = [ROLE_NAMES[fact], earlier[fact], result[fact]];
    if (before === undefined) return [];
    if (after === undefined) return phrase('{0}: {1} m is erased.', '{0}: {1} m é apagado.', name, before);
    if (after !== before) return phrase('{0}: {1} m becomes {2} m.', '{0}: {1} m passa a {2} m.', name, before, after);
    return logged[fact] === undefined ? phrase('{0}: {1} m is kept.', '{0}: {1} m é mantido.', name, before) : [];
  });
  const at = (test: (before: Reading, after?: Reading) => boolean, en: string, portuguese: string): Text[] => {
    const found = earlier.readings.filter((before) => test(before, readingAt(result, before.depth)));
    return found.length ? [phrase(en, portuguese, depthsOf(found))] : [];
  };
  return [
    ...facts,
    ...at((before, after) => !!after && after.n !== before.n, 'N changes at {0} m.', 'N muda a {0} m.'),
    ...at(
      (before, after) => !!after && after.soil !== before.soil,
      'The class changes at {0} m.',
      'A classe muda a {0} m.',
    ),
    ...at(
      (before, after) => after?.soil === before.soil && readingAt(logged, before.depth)?.soil !== before.soil,
      'The project’s class is kept at {0} m, though the log’s description suggests another.',
      'A classe do projeto é mantida a {0} m, embora a descrição do boletim sugira outra.',
    ),
    ...at(
      (_, after) => !!after && hasTyped(after),
      'The values typed at {0} m are kept.',
      'Os valores digitados a {0} m são mantidos.',
    ),
    ...at((_, after) => !after, 'The readings at {0} m are removed.', 'As leituras a {0} m são removidas.'),
    ...at(
      (before, after) => hasTyped(before) && !(after && hasTyped(after)),
      'The values typed at {0} m are lost.',
      'Os valores digitados a {0} m são perdidos.',
    ),
  ];
}
