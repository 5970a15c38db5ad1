import { PLATE_STATE_NAMES, plateExtremes, stateShares } from '../../core/analysis/plates/design.ts';
import type { Converged } from '../../core/analysis/results/results.ts';
import type { Model } from '../../core/model/schema.ts';
import type { Format } from '../../core/text/format.ts';
import { phrase } from '../../core/text/language.ts';
import { table, listingLines } from './table.ts';
import { cutsOf } from '../../core/analysis/plates/cuts.ts';
import { deflectionsOf } from '../../core/analysis/plates/deflections.ts';
import { hasPlates } from '../../core/analysis/plates/fields.ts';
import { worstRows } from '../../core/run/listings/listing.ts';
import {
  cutListing,
  deflectionListing,
  plateExtremeListing,
  refinementListing,
} from '../../core/run/listings/plates.ts';

export function plateLines(model: Model, { plates }: Converged, format: Format): string[] {
  if (!plates) return [];
  const { language } = format;
  const lines = listingLines(plateExtremeListing(plateExtremes(model, plates)), format);
  if (!plates.states) return lines;
  const shares = stateShares(model, plates.states).map(({ state, share }) => [
    phrase('{0} area', 'Área: {0}', PLATE_STATE_NAMES[state])[language],
    format.withUnit(share, 'percent'),
  ]);
  return [...lines, '', ...table(shares, 1)];
}

/** The worst so many slabs are listed, and all that exceed their limit. */
const MOST_SLABS = 10;

export function slabLines(model: Model, result: Converged, format: Format): string[] {
  if (!hasPlates(result)) return [];
  const deflections = deflectionListing(model, deflectionsOf(model, result));
  return [
    ...listingLines(deflections, format, { rows: worstRows(deflections, MOST_SLABS) }),
    ...listingLines(cutListing(model, cutsOf(model, result)), format),
    ...(result.refinement ? listingLines(refinementListing(result.refinement), format) : []),
  ];
}
