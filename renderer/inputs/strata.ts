// The weight, strength and consolidation of a borehole's readings, with the SPT's estimates in the empty cells.
import { ITEM_NAMES, valueAt } from '../../core/model/names.ts';
import type { Model, Reading } from '../../core/model/schema.ts';
import { DRAINAGE_NAMES } from '../../core/model/time-names.ts';
import { recompressionOf } from '../../core/soil/consolidation/compression.ts';
import { boreholeLayers, type LogStratum } from '../../core/soil/log-strata.ts';
import type { Estimated } from '../../core/soil/stratum.ts';
import { SOIL_CLASSES, TEIXEIRA_GODOY } from '../../core/standards/literature/soil-classes.ts';
import { text } from '../../core/text/language.ts';
import type { Quantity } from '../../core/text/units.ts';
import { FIELDS } from '../locales/fields.ts';
import { STRATA } from '../locales/strata.ts';
import { TIME_FIELDS, TIME_SHEETS } from '../locales/time.ts';
import { choice, computed, optional } from './fields.ts';
import { listTable, withValue, type Field, type InputTable, type Value } from './input-table.ts';

const NOTHING = text('–', '–');

export const CLASS_NAMES = Object.fromEntries(SOIL_CLASSES.map((soil) => [soil, TEIXEIRA_GODOY[soil].name]));

/** They have keys of their own, so that a problem with a reading leads to the table where it is typed. */
const WHICH_READING: Field<Reading>[] = [
  { ...computed<Reading>('at', FIELDS.depth, 'length', ({ depth }) => depth), width: 96 },
  { ...computed<Reading>('blows', 'N', 'number', ({ n }) => n), width: 44 },
  choice<Reading>('class', FIELDS.soilClass, CLASS_NAMES, { readOnly: true, width: 116, get: ({ soil }) => soil }),
];

function ofClay(
  key: string,
  label: Field['label'],
  quantity: Quantity,
  more?: Partial<Field<Reading>>,
): Field<Reading> {
  return optional(`consolidation.${key}`, label, quantity, { width: 56, ...more });
}

/** Creep needs both its values, so clearing one clears the other. */
function ofCreep(key: 'mv' | 'rate', label: Field['label'], quantity: Quantity, heading: string): Field<Reading> {
  return ofClay(`secondary.${key}`, label, quantity, {
    heading,
    width: 70,
    minor: true,
    set(reading, value) {
      const secondary = { mv: 0, rate: 0, ...reading.consolidation?.secondary, [key]: value };
      return withValue(reading, ['consolidation', 'secondary'], value === undefined ? undefined : secondary);
    },
  });
}

export function strataTables(place: number): InputTable[] {
  const stratumOf = ({ soil, boreholes }: Model, row: number): LogStratum | undefined =>
    boreholes[place] && boreholeLayers(soil, boreholes[place]).find(({ spt }) => spt.reading === row);
  const inForce = (key: Estimated, ...path: string[]): Partial<Field<Reading>> => ({
    fallback: (_, model, row) => valueAt(stratumOf(model, row), path) as Value,
    estimated: (model, row) => !!stratumOf(model, row)?.estimated.includes(key),
  });
  const common = {
    path: ['boreholes', place, 'readings'],
    step: 'soil' as const,
    itemName: ITEM_NAMES.readings,
    owner: { list: 'boreholes' as const, place },
  };
  const strength = listTable<Reading>({
    ...common,
    title: STRATA.strength,
    hint: STRATA.strengthHint,
    fields: () => [
      ...WHICH_READING,
      optional('unitWeight', FIELDS.unitWeight, 'unitWeight', inForce('unitWeight', 'unitWeight')),
      optional('cohesion', STRATA.cohesion, 'pressure', inForce('strength', 'strength', 'cohesion')),
      optional('frictionAngle', STRATA.friction, 'turn', inForce('strength', 'strength', 'frictionAngle')),
      optional('K0', 'K0', 'number', inForce('strength', 'strength', 'K0')),
    ],
  });
  const clay = listTable<Reading>({
    ...common,
    title: TIME_SHEETS.clay,
    hint: STRATA.clayHint,
    fields: () => [
      ...WHICH_READING,
      ofClay('cv', 'cv', 'diffusivity', { width: 84, ...inForce('cv', 'clay', 'cv') }),
      choice('consolidation.drainage', TIME_FIELDS.drainage, DRAINAGE_NAMES, {
        width: 110,
        blank: NOTHING,
        ...inForce('drainage', 'clay', 'drainage'),
      }),
      ofClay('mv', 'mv', 'compressibility', { width: 92, ...inForce('mv', 'clay', 'mv') }),
      ofClay('Cc', 'Cc', 'number'),
      ofClay('Cr', 'Cr', 'number', {
        fallback: ({ consolidation }) => consolidation?.Cc && recompressionOf(consolidation),
      }),
      ofClay('e0', 'e0', 'number'),
      ofClay('preconsolidation', TIME_FIELDS.preconsolidation, 'pressure', { heading: 'σ′p', minor: true, width: 70 }),
      ofClay('OCR', 'OCR', 'number'),
      ofCreep('mv', TIME_FIELDS.secondaryMv, 'compressibility', 'mv″'),
      ofCreep('rate', TIME_FIELDS.secondaryRate, 'rate', 'δ₁'),
    ],
  });
  return [strength, clay];
}
