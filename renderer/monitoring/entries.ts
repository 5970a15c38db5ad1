// The view and the tables of a run through time whose model has levelling readings.
import { comparedReadings, datedReadings } from '../../core/run/fit/readings.ts';
import { levellingChart, SPANS, type Span } from '../../core/figures/levelling.ts';
import { ITEM_NAMES } from '../../core/model/names.ts';
import { MONITORING } from '../locales/monitoring.ts';
import { tableIn } from '../results/columns.ts';
import type { SolvedRun, TableEntry, View } from '../results/entries.ts';
import { originOf } from '../results/time.svelte.ts';
import { fittedListing, forecastListing, readingListing } from '../../core/run/listings/fit.ts';
import type { Listing } from '../../core/run/listings/listing.ts';

const isRead = ({ model, result }: SolvedRun): boolean => !!result.timeline && !!model.monitoring?.readings?.length;

export const READINGS_VIEW: View<SolvedRun> = {
  name: MONITORING.view,
  applies: isRead,
  selectors: [
    {
      label: ITEM_NAMES.foundations,
      // Ids are marked, so that none can be taken for the first choice.
      options: ({ model }) => [
        ['', MONITORING.extremes],
        ...[...new Set(datedReadings(model).map(({ foundation }) => foundation))].map((id) => [`#${id}`, id] as const),
      ],
    },
    { label: MONITORING.span, options: () => Object.entries(SPANS) },
  ],
  figure(run, options, [id, span]) {
    const { model, result } = originOf(run).whole;
    return levellingChart(model, result, { foundation: id ? id.slice(1) : undefined, span: span as Span }, options);
  },
};

const PARTS = {
  forecast: { name: MONITORING.forecast, hint: MONITORING.forecastHint },
  soil: { name: MONITORING.fitted, hint: MONITORING.restIsModel },
  readings: { name: MONITORING.levelling, hint: MONITORING.readingsHint },
};
type Part = keyof typeof PARTS;

function listingOf({ model, result }: SolvedRun, part: Part): Listing {
  if (part === 'readings' || !result.fit) return readingListing(model, result, comparedReadings(model, result));
  return part === 'soil' ? fittedListing(model, result.fit) : forecastListing(model, result, result.fit);
}

export const READINGS_TABLE: TableEntry<SolvedRun> = {
  name: MONITORING.view,
  applies: isRead,
  hint: (_, [part]) => PARTS[part as Part].hint,
  selectors: [
    {
      label: MONITORING.span,
      options: ({ result }) =>
        Object.entries(PARTS).flatMap(([key, { name }]) =>
          result.fit || key === 'readings' ? [[key, name] as const] : [],
        ),
    },
  ],
  table: (run, format, [part]) => tableIn(listingOf(originOf(run).whole, part as Part), format),
};
