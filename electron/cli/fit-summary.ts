import { comparedReadings, latestOf } from '../../core/run/fit/readings.ts';
import { whichSoil } from '../../core/run/fit/words.ts';
import type { Converged } from '../../core/analysis/results/results.ts';
import type { Model } from '../../core/model/schema.ts';
import type { Format } from '../../core/text/format.ts';
import { phrase, text } from '../../core/text/language.ts';
import { listingLines } from './table.ts';
import { fittedListing, forecastListing, readingListing } from '../../core/run/listings/fit.ts';

export function fitLines(model: Model, result: Converged, format: Format): string[] {
  const latest = latestOf(comparedReadings(model, result));
  if (!latest.length) return [];
  const { fit } = result;
  const lines = listingLines(readingListing(model, result, latest), format, {
    title: text('The latest readings', 'As últimas leituras'),
  });
  if (!fit) return lines;
  const title = phrase(
    'The soil fitted to the readings: scatter from {0} to {1}',
    'O solo ajustado às leituras: dispersão de {0} para {1}',
    ...[fit.scatterBefore, fit.scatter].map((value) => format.withUnit(value, 'displacement')),
  );
  const forecast = forecastListing(model, result, fit);
  return [
    ...lines,
    ...listingLines(fittedListing(model, fit), format, { title }),
    `  ${whichSoil(fit)[format.language]}`,
    ...listingLines(forecast, format, { title: forecast.name }),
  ];
}
