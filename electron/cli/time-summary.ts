import type { Converged } from '../../core/analysis/results/results.ts';
import { lastDayOf } from '../../core/analysis/time/life.ts';
import { mostSettled, worstForces } from '../../core/analysis/time/snapshots.ts';
import { writeDate } from '../../core/analysis/time/words.ts';
import type { Model } from '../../core/model/schema.ts';
import type { Format } from '../../core/text/format.ts';
import { phrase } from '../../core/text/language.ts';
import { listingLines } from './table.ts';
import { placeOf } from '../../core/model/lookup.ts';
import { dateListing, lifeListing, worstForceListing } from '../../core/run/listings/time.ts';

export function timeLines(model: Model, result: Converged, format: Format): string[] {
  const { timeline } = result;
  if (!timeline) return [];
  const [last, id] = [writeDate(lastDayOf(timeline), format), mostSettled(result)];
  const wanted = worstForces(model, timeline).map(({ force, member }) => ({
    force,
    member: placeOf(model.members, member),
  }));
  const forces = worstForceListing(model, timeline, wanted);
  const dates = (of: string): string[] =>
    listingLines(dateListing(model, result, timeline, of), format, {
      title: phrase('Settlement of “{0}” through time', 'Recalque de “{0}” no tempo', of),
    });
  return [
    '',
    phrase('  The values above are for {0}.', '  Os valores acima são do {0}.', last)[format.language],
    ...(id === undefined ? [] : dates(id)),
    ...listingLines(lifeListing(timeline, format), format, {
      title: phrase('The worst up to {0}', 'O pior até o {0}', last),
    }),
    ...listingLines(forces, format, { title: forces.name }),
  ];
}
