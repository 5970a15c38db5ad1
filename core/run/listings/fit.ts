// The tables of levelling readings, and of the soil fitted to them.
import type { Forecast, SoilFit } from '../../analysis/results/fit.ts';
import type { Converged } from '../../analysis/results/results.ts';
import { writeDate, writeDay } from '../../analysis/time/words.ts';
import { FITTED_SYMBOLS } from '../../model/monitoring.ts';
import { ITEM_NAMES } from '../../model/names.ts';
import type { Model } from '../../model/schema.ts';
import { phrase, text } from '../../text/language.ts';
import type { Compared } from '../fit/readings.ts';
import { FIT_WORDS, fittedValues, threeDigits, writeEstimate, writeForecast } from '../fit/words.ts';
import { DAY, FOUNDATION, HEADINGS, itsFoundation } from './columns.ts';
import { listing, withItsUnit, type Columns, type Listing, type Words } from './listing.ts';
import { withColumns } from '../../analysis/results/rafts/results.ts';
import { findById } from '../../model/lookup.ts';

const MODEL = text('Model', 'Modelo');

export function readingListing(model: Model, { fit }: Converged, readings: Compared[]): Listing {
  const name = text('The latest readings, on their own zero', 'As últimas leituras, no seu próprio zero');
  const group = HEADINGS.settlement;
  return listing<Compared>({ name, about: ({ foundation }) => itsFoundation(model)({ id: foundation }) }, readings, {
    id: [ITEM_NAMES.foundations, 'text', ({ foundation }) => foundation],
    day: DAY,
    read: [FIT_WORDS.read, 'displacement', ({ settlement }) => settlement, { group }],
    predicted: [FIT_WORDS.predicted, 'displacement', ({ predicted }) => predicted, { group, always: true }],
    fitted: !!fit && [FIT_WORDS.fitted, 'displacement', ({ fitted }) => fitted, { group, always: true }],
  });
}

/** The factors, and then each value of the layers that they change. */
export function fittedListing(model: Model, fit: SoilFit): Listing {
  const where = text('Factor, all layers', 'Fator, todas as camadas');
  const rows = [
    ...fit.factors.map((one) => ({ ...one, where, isIndex: false, quantity: 'number' as const, given: 1 })),
    ...fittedValues(model, fit).map((one) => ({ ...one, where: phrase('Layer {0}', 'Camada {0}', one.layer) })),
  ];
  return listing({ name: text('The soil fitted to the readings', 'O solo ajustado às leituras') }, rows, {
    layer: [text('Where', 'Onde'), 'text', (row) => row.where],
    name: [
      FIT_WORDS.parameter,
      'text',
      ({ name, isIndex, quantity }) => withItsUnit(isIndex ? 'Cc' : FITTED_SYMBOLS[name], quantity),
    ],
    given: [
      MODEL,
      'figure',
      ({ given, quantity }) =>
        (format) =>
          threeDigits(given, quantity, format),
    ],
    value: [FIT_WORDS.fitted, 'figure', (row) => (format) => writeEstimate(row, row.quantity, format).value],
    range: [FIT_WORDS.range, 'figure', (row) => (format) => writeEstimate(row, row.quantity, format).range],
  });
}

export function forecastListing(model: Model, result: Converged, fit: SoilFit): Listing {
  const [day, bearers] = [fit.days[fit.days.length - 1], withColumns(result)];
  /** The window has room for a range's ends in columns of their own, by which it can sort. */
  const ranged = (key: 'last' | 'ultimate', label: Words, onPaper: Words, inTerminal: Words): Columns<Forecast> => {
    const apart = { only: ['window' as const], always: true };
    return {
      [key]: [label, 'displacement', (row) => row[key]?.value, apart],
      [`${key}Low`]: [text('from', 'de'), 'displacement', (row) => row[key]?.low, apart],
      [`${key}High`]: [text('to', 'a'), 'displacement', (row) => row[key]?.high, apart],
      [`${key}Range`]: [
        onPaper,
        'displacement',
        (row) => (format) => writeForecast(row[key], format),
        { only: ['memo', 'terminal'], called: { terminal: inTerminal } },
      ],
    };
  };
  const name = text(
    'Forecast of the whole settlement, with 95 % ranges',
    'Previsão do recalque total, com faixas de 95 %',
  );
  return listing<Forecast>({ name, about: itsFoundation(model) }, fit.foundations, {
    id: FOUNDATION,
    unread: [FIT_WORDS.unread, 'displacement', ({ unread }) => unread, { only: ['memo'] }],
    predicted: [MODEL, 'displacement', ({ id }) => findById(bearers, id)?.settlement, { only: ['memo'] }],
    ...ranged(
      'last',
      (format) => `${HEADINGS.day[format.language]} ${writeDay(day, format)}`,
      FIT_WORDS.fitted,
      (format) => writeDate(day, format),
    ),
    ...ranged('ultimate', FIT_WORDS.ultimate, FIT_WORDS.ultimate, FIT_WORDS.ultimate),
  });
}
