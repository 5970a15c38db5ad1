// The view and the tables of a run through time whose model has levelling readings.
import { comparedReadings, datedReadings } from '../../core/run/fit/readings.ts';
import { FIT_WORDS, fittedValues, threeDigits, writeEstimate } from '../../core/run/fit/words.ts';
import { writeDay } from '../../core/analysis/time/words.ts';
import { levellingChart, SPANS, type Span } from '../../core/figures/levelling.ts';
import { foundationMark } from '../../core/foundations/site.ts';
import { FITTED_SYMBOLS } from '../../core/model/monitoring.ts';
import { ITEM_NAMES } from '../../core/model/names.ts';
import type { Format } from '../../core/text/format.ts';
import { phrase } from '../../core/text/language.ts';
import { MONITORING } from '../locales/monitoring.ts';
import { TIME_FIELDS } from '../locales/time.ts';
import { tableOf, type Table } from '../results/columns.ts';
import type { SolvedRun, TableEntry, View } from '../results/entries.ts';
import { originOf } from '../results/time.svelte.ts';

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

function readings({ model, result }: SolvedRun, format: Format): Table {
  return tableOf(
    comparedReadings(model, result),
    format,
    ({ words, figure, amount }) => [
      words('id', ITEM_NAMES.foundations, ({ foundation }) => foundation),
      figure(
        'day',
        TIME_FIELDS.day,
        ({ day }) => day,
        (day) => writeDay(day, format),
      ),
      amount('read', FIT_WORDS.read, 'displacement', ({ settlement }) => settlement),
      amount('predicted', FIT_WORDS.predicted, 'displacement', ({ predicted }) => predicted),
      ...(result.fit ? [amount('fitted', FIT_WORDS.fitted, 'displacement', ({ fitted }) => fitted)] : []),
    ],
    ({ foundation }) => [foundationMark(model, foundation)],
  );
}

function forecast({ model, result: { fit } }: SolvedRun, format: Format): Table {
  const names = {
    last: phrase('{0} {1}', '{0} {1}', TIME_FIELDS.day, writeDay(fit?.days.at(-1) ?? 0, format)),
    ultimate: FIT_WORDS.ultimate,
  };
  return tableOf(
    fit?.foundations ?? [],
    format,
    ({ words, amount }) => [
      words('id', ITEM_NAMES.foundations, ({ id }) => id),
      ...(['last', 'ultimate'] as const).flatMap((key) => [
        amount(key, names[key], 'displacement', (row) => row[key]?.value),
        amount(`${key}Low`, MONITORING.from, 'displacement', (row) => row[key]?.low),
        amount(`${key}High`, MONITORING.to, 'displacement', (row) => row[key]?.high),
      ]),
    ],
    ({ id }) => [foundationMark(model, id)],
  );
}

function soil({ model, result: { fit } }: SolvedRun, format: Format): Table {
  return tableOf(fit ? fittedValues(model, fit) : [], format, ({ words }) => [
    words('layer', ITEM_NAMES.layers, ({ layer }) => layer[format.language]),
    words('name', FIT_WORDS.parameter, ({ name, isIndex, quantity }) =>
      isIndex ? 'Cc' : `${FITTED_SYMBOLS[name]} (${format.unit(quantity)})`,
    ),
    words('given', MONITORING.inModel, ({ given, quantity }) => threeDigits(given, quantity, format)),
    words('value', FIT_WORDS.fitted, (row) => writeEstimate(row, row.quantity, format).value),
    words('range', FIT_WORDS.range, (row) => writeEstimate(row, row.quantity, format).range),
  ]);
}

const PARTS = {
  forecast: { name: MONITORING.forecast, hint: MONITORING.forecastHint, table: forecast },
  soil: { name: MONITORING.fitted, hint: MONITORING.restIsModel, table: soil },
  readings: { name: MONITORING.levelling, hint: MONITORING.readingsHint, table: readings },
};
type Part = keyof typeof PARTS;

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
  table: (run, format, [part]) => PARTS[part as Part].table(originOf(run).whole, format),
};
