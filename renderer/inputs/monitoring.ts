// Levelling readings, consolidation curves, and the fields that ask an analysis for a fit.
import { levelledIds } from '../../core/foundations/levelled.ts';
import { hasFoundations } from '../../core/model/founded.ts';
import {
  CREEP_NAMES,
  CURVE_KIND_NAMES,
  DATUM_NAMES,
  dayOf,
  FITTED,
  FITTED_SYMBOLS,
  timeQuantityOf,
  type ClayCurve,
  type Levelling,
  type Monitoring,
} from '../../core/model/monitoring.ts';
import { ITEM_NAMES } from '../../core/model/names.ts';
import type { Analysis, Model } from '../../core/model/schema.ts';
import { DRAINAGE_NAMES } from '../../core/model/time-names.ts';
import { QUANTITY_NAMES } from '../../core/figures/words.ts';
import { parseDate, writeCalendarDate } from '../../core/text/dates.ts';
import type { Language, Text } from '../../core/text/language.ts';
import { FIELDS } from '../locales/fields.ts';
import { CURVES, MONITORING } from '../locales/monitoring.ts';
import { TIME_FIELDS } from '../locales/time.ts';
import { choice, ID, number, optional } from './fields.ts';
import { listTable, recordTable, withValue, type Field, type InputTable } from './input-table.ts';

const step = 'soil';

export const readDate = (typed: string, language: Language): ReturnType<typeof parseDate> =>
  parseDate(typed, language === 'pt-BR' ? 'dmy' : undefined);

function dateField<Item>(key: string, label: Text, more?: Partial<Field<Item>>): Field<Item> {
  return {
    key,
    label,
    type: 'text',
    optional: true,
    read: (typed, { language }) => (typed.trim() ? readDate(typed, language) : { value: undefined }),
    write: (date, { language }) => writeCalendarDate(String(date), language),
    ...more,
  };
}

/** A date takes the place of a day, and a day that of a date. */
const instead =
  (key: 'date' | 'day', other: 'date' | 'day'): Field<Levelling>['set'] =>
  (reading, value) =>
    withValue(value === undefined ? reading : withValue(reading, [other], undefined), [key], value);

export const levelling = listTable<Levelling>({
  path: ['monitoring', 'readings'],
  step,
  title: MONITORING.levelling,
  itemName: ITEM_NAMES.readings,
  hint: MONITORING.levellingHint,
  shown: (model) => hasFoundations(model) || !!model.monitoring,
  store: (model, items) => withValue(model, ['monitoring', 'readings'], items.length ? items : undefined),
  create(model, last) {
    const ids = levelledIds(model);
    const next = ids[(ids.indexOf(last?.foundation ?? '') + 1) % ids.length] ?? '';
    return { ...(last ?? { day: 0 }), foundation: next, settlement: 0 };
  },
  fields: (model) => [
    {
      key: 'foundation',
      label: ITEM_NAMES.foundations,
      type: 'reference',
      names: levelledIds(model),
    },
    dateField('date', MONITORING.date, { set: instead('date', 'day') }),
    optional('day', TIME_FIELDS.day, 'time', {
      set: instead('day', 'date'),
      fallback: (reading, { monitoring = {} }) => dayOf(reading, monitoring),
    }),
    number('settlement', QUANTITY_NAMES.settlement, 'displacement'),
  ],
});

const survey = recordTable<Monitoring>(
  {
    path: ['monitoring'],
    step,
    title: ITEM_NAMES.monitoring,
    shown: ({ monitoring }) => !!monitoring,
    fields: () => [
      dateField('dayZero', MONITORING.dayZero),
      choice('datum', MONITORING.datum, DATUM_NAMES, { fallback: () => 'first-reading' }),
    ],
  },
  {},
);

export const clayCurves = listTable<ClayCurve>({
  path: ['clayCurves'],
  step,
  list: 'clayCurves',
  title: CURVES.title,
  itemName: ITEM_NAMES.clayCurves,
  hint: CURVES.hint,
  create: (_, last) => ({ kind: 'oedometer', thickness: 0.02, drainage: 'double', stress: 100, ...last, readings: [] }),
  fields: () => [
    ID,
    choice('kind', CURVES.kind, CURVE_KIND_NAMES),
    number('thickness', FIELDS.thickness, 'length'),
    choice('drainage', TIME_FIELDS.drainage, DRAINAGE_NAMES),
    number('stress', CURVES.stress, 'pressure', { heading: 'Δσ' }),
    optional('ramp', TIME_FIELDS.ramp, 'time', { blank: TIME_FIELDS.atOnce }),
    choice('creep', CURVES.creep, CREEP_NAMES, { fallback: () => 'fitted' }),
    optional('slopeFrom', CURVES.slopeFrom, 'time', { blank: CURVES.afterPrimary }),
  ],
});

export function curveTables(place: number): InputTable[] {
  const quantityIn = ({ clayCurves: curves }: Model): ReturnType<typeof timeQuantityOf> =>
    curves[place] ? timeQuantityOf(curves[place]) : 'time';
  const readings = listTable<ClayCurve['readings'][number]>({
    path: ['clayCurves', place, 'readings'],
    step,
    title: CURVES.readings,
    itemName: ITEM_NAMES.readings,
    hint: CURVES.readingsHint,
    owner: { list: 'clayCurves', place },
    create: (_, last) => ({ time: last ? Math.min(1e9, 2 * last.time) : 0, settlement: last?.settlement ?? 0 }),
    fields: (model) => [
      number('time', CURVES.time, quantityIn(model)),
      number('settlement', QUANTITY_NAMES.settlement, 'displacement'),
    ],
  });
  return [readings];
}

export function fitFields(model: Model): Field<Analysis>[] {
  if (!model.monitoring?.readings?.length && !model.analyses.some(({ fit }) => fit?.length)) return [];
  return FITTED.map((name) => ({
    key: `fit.${name}`,
    label: MONITORING.fitOf(FITTED_SYMBOLS[name]),
    heading: `≈ ${FITTED_SYMBOLS[name]}`,
    type: 'flag',
    width: 56,
    get: ({ fit }) => !!fit?.includes(name),
    set(analysis, on) {
      const fit = FITTED.filter((other) => (other === name ? on : analysis.fit?.includes(other)));
      return withValue(analysis, ['fit'], fit.length ? fit : undefined);
    },
  }));
}

export const MONITORING_TABLES: InputTable[] = [clayCurves, levelling, survey];
