// Stages, clay and rheological supports, and the fields about time that other sheets take in.
import { paceOf, stagesOf } from '../../core/building/construction.ts';
import { withBuilding } from '../../core/building/generate.ts';
import { DIRECTIONS, USED_DIRECTIONS } from '../../core/model/directions.ts';
import { ITEM_NAMES, valueAt } from '../../core/model/names.ts';
import { timingOf } from '../../core/model/schedule.ts';
import type { Analysis, Layer, LoadCase, Model } from '../../core/model/schema.ts';
import { settingsOf } from '../../core/model/settings.ts';
import { DRAINAGE_NAMES, RHEOLOGY_NAMES, rheologicalQuantities } from '../../core/model/time-names.ts';
import {
  RHEOLOGICAL_VALUES,
  type Consolidation,
  type Construction,
  type RheologicalElement,
  type Stage,
} from '../../core/model/time-schema.ts';
import { recompressionOf } from '../../core/soil/consolidation/compression.ts';
import { clayLayersOf } from '../../core/soil/consolidation/deposits.ts';
import { drainagePath } from '../../core/soil/consolidation/modes.ts';
import { typedLayers } from '../../core/soil/profile.ts';
import { text } from '../../core/text/language.ts';
import { parseQuantity } from '../../core/text/parse.ts';
import type { Quantity } from '../../core/text/units.ts';
import { FIELDS } from '../locales/fields.ts';
import { TIME_FIELDS as NAMES, TIME_SHEETS } from '../locales/time.ts';
import { choice, computed, ID, number, ON_NODE, optional, reference } from './fields.ts';
import { listTable, withValue, type Field, type Mark, type InputTable } from './input-table.ts';
import { setAside } from './set-aside.ts';

const hasClay = (model: Model): boolean => clayLayersOf(model).length > 0;
const holds = (items: object[] | undefined, ...keys: string[]): boolean =>
  !!items?.some((item) => keys.some((key) => Object.hasOwn(item, key)));

function stageField<Item>(fallback: Field<Item>['fallback']): Field<Item> {
  return { ...(reference('stage', ITEM_NAMES.stages, 'stages') as Field<Item>), optional: true, width: 80, fallback };
}

/** For members, plates and the like, once the model has stages. */
export const partStageFields = <Item>(model: Model, parts: object[]): Field<Item>[] =>
  model.stages.length || holds(parts, 'stage') ? [stageField(() => model.stages.at(0)?.id)] : [];

/** For single loads, which may have a timing of their own. */
export const loadTimingFields = <Item>(model: Model, loads: object[]): Field<Item>[] =>
  model.stages.length || holds(loads, 'stage', 'delay')
    ? [stageField(undefined), optional('delay', NAMES.delay, 'time')]
    : [];

export function loadCaseTimeFields(model: Model): Field<LoadCase>[] {
  const staged = model.stages.length > 0 || holds(model.loadCases, 'stage', 'delay');
  const wide = staged || hasClay(model) || holds(model.loadCases, 'surcharge', 'drawdown');
  const timed = staged || wide || model.rheology.length > 0 || holds(model.loadCases, 'day', 'ramp');
  const ofStage = [
    stageField<LoadCase>(({ day }) => (day === undefined ? model.stages.at(-1)?.id : undefined)),
    optional<LoadCase>('delay', NAMES.delay, 'time', { fallback: () => 0 }),
  ];
  const ofDay = [
    optional<LoadCase>('day', staged ? NAMES.ownDay : NAMES.day, 'time'),
    optional<LoadCase>('ramp', NAMES.ramp, 'time', { blank: NAMES.atOnce }),
  ];
  const ofSite = [
    optional<LoadCase>('surcharge', NAMES.surcharge, 'pressure'),
    optional<LoadCase>('drawdown', NAMES.drawdown, 'length'),
  ];
  return [...(staged ? ofStage : []), ...(timed ? ofDay : []), ...(wide ? ofSite : [])];
}

/** Its value is the days joined by semicolons. */
const times: Field<Analysis> = {
  key: 'times',
  label: NAMES.times,
  type: 'text',
  optional: true,
  blank: NAMES.timesBlank,
  width: 150,
  get: (analysis) => analysis.times?.join(';') || undefined,
  set: (analysis, days) => withValue(analysis, ['times'], days ? String(days).split(';').map(Number) : undefined),
  write: (days, format) =>
    String(days)
      .split(';')
      .map((day) => format.exact(Number(day), 'time'))
      .join('; '),
  read(typed, format) {
    const days = typed
      .split(/;|,\s/)
      .filter((part) => part.trim())
      .map((part) => parseQuantity(part.trim(), 'time', format));
    return (
      days.find((day) => 'fault' in day) ?? {
        value: days.map((day) => 'value' in day && day.value).join(';') || undefined,
      }
    );
  },
};

export const ANALYSIS_TIME_FIELDS: Field<Analysis>[] = [
  { key: 'staged', label: NAMES.staged, type: 'flag', width: 90 },
  times,
  optional('timeSteps', NAMES.timeSteps, 'number', {
    type: 'whole',
    applies: (analysis) => !!(analysis.staged || analysis.times?.length) || analysis.timeSteps !== undefined,
    fallback: (analysis) => (analysis.staged || analysis.times?.length ? settingsOf(analysis).timeSteps : undefined),
  }),
];

function partsBuilt(model: Model, ids: string[]): Mark[] {
  const timing = timingOf(model, true);
  return (['members', 'plates'] as const).flatMap((list) =>
    model[list].flatMap(({ id }, place) => (ids.includes(timing.stages[timing[list][place]].id) ? [{ list, id }] : [])),
  );
}

const stages = listTable<Stage>({
  path: ['stages'],
  step: 'loads',
  list: 'stages',
  title: TIME_SHEETS.stages,
  itemName: ITEM_NAMES.stages,
  hint: TIME_SHEETS.stagesHint,
  create: (_, last) => ({ day: last ? last.day + 30 : 0 }),
  store: (model, items) =>
    model.building ? withBuilding({ ...model, stages: items }, model.building) : { ...model, stages: items },
  marks: (model, items) =>
    partsBuilt(
      model,
      items.map(({ id }) => id),
    ),
  fields: () => [ID, number('day', NAMES.day, 'time')],
});

function withConstruction(model: Model, construction: Construction | undefined): Model {
  return model.building ? withBuilding(model, withValue(model.building, ['construction'], construction)) : model;
}

function paced(key: 'wallsAfter' | 'finishesAfter' | 'finishesShare' | 'occupiedAfter'): Field<Partial<Construction>> {
  return optional(key, NAMES[key], key === 'finishesShare' ? 'percent' : 'time', {
    applies: ({ daysPerFloor }) => daysPerFloor !== undefined,
    fallback: ({ daysPerFloor, ...rest }) => daysPerFloor && paceOf({ ...rest, daysPerFloor })[key],
  });
}

const construction: InputTable<Partial<Construction>> = {
  path: ['building', 'construction'],
  step: 'loads',
  single: true,
  title: TIME_SHEETS.construction,
  itemName: TIME_SHEETS.construction,
  shown: (model) => !!model.building,
  items: (model) => [model.building?.construction ?? {}],
  store(model, [{ daysPerFloor, ...rest }]) {
    const former = model.building?.construction;
    const kept = setAside.turn<Partial<Construction>>('construction', !former, former ?? false, {});
    return withConstruction(model, daysPerFloor === undefined ? undefined : { ...kept, ...rest, daysPerFloor });
  },
  fields: () => [
    optional('daysPerFloor', NAMES.daysPerFloor, 'time', { blank: NAMES.noStages }),
    ...(['wallsAfter', 'finishesAfter', 'finishesShare', 'occupiedAfter'] as const).map(paced),
    { key: 'ramped', label: NAMES.ramped, type: 'flag', applies: ({ daysPerFloor }) => daysPerFloor !== undefined },
  ],
};

/** Every floor has a row; the model keeps those that have a day. */
const floorDates = listTable<{ floor: number; day?: number }>({
  path: ['building', 'construction', 'dates'],
  step: 'loads',
  title: TIME_SHEETS.dates,
  itemName: NAMES.floor,
  hint: TIME_SHEETS.datesHint,
  shown: (model) => !!model.building?.construction,
  items: ({ building }) =>
    (building ? stagesOf(building) : []).map(
      (_, place) => building?.construction?.dates?.findLast(({ floor }) => floor === place + 1) ?? { floor: place + 1 },
    ),
  store(model, items) {
    const dates = items.filter(({ day }) => day !== undefined);
    return withConstruction(
      model,
      withValue(model.building?.construction, ['dates'], dates.length ? dates : undefined),
    );
  },
  fields: ({ building }) => [
    number('floor', NAMES.floor, 'number', { readOnly: true }),
    optional('day', NAMES.day, 'time', { fallback: ({ floor }) => building && stagesOf(building)[floor - 1]?.day }),
  ],
});

/** A first value makes the layer a clay, with the rest of what it needs left to be asked for. */
function ofClay(key: string, label: Field['label'], quantity: Quantity, more?: Partial<Field<Layer>>): Field<Layer> {
  const path = ['consolidation', ...key.split('.')];
  return optional(path.join('.'), label, quantity, {
    width: 70,
    set(layer, value) {
      const clay: Consolidation = layer.consolidation ?? { cv: 0, drainage: 'double' };
      if (key === 'cv' && value === undefined) return withValue(layer, ['consolidation'], undefined);
      if (!key.startsWith('secondary')) return withValue({ ...layer, consolidation: clay }, path, value);
      const secondary = value === undefined ? undefined : { mv: 0, rate: 0, ...clay.secondary, [path[2]]: value };
      return { ...layer, consolidation: withValue(clay, ['secondary'], secondary) };
    },
    ...more,
  });
}

const clay = listTable<Layer>({
  path: ['soil', 'layers'],
  step: 'soil',
  title: TIME_SHEETS.clay,
  itemName: ITEM_NAMES.layers,
  hint: TIME_SHEETS.clayHint,
  shown: ({ soil }) => !!soil?.layers?.length,
  fields: () => [
    computed('top', FIELDS.top, 'length', (_, { soil }, place) => typedLayers(soil?.layers ?? [])[place]?.top),
    ofClay('cv', 'cv', 'diffusivity'),
    choice('consolidation.drainage', NAMES.drainage, DRAINAGE_NAMES, {
      width: 96,
      applies: ({ consolidation }) => !!consolidation,
    }),
    ofClay('mv', 'mv', 'compressibility'),
    ofClay('Cc', 'Cc', 'number', { width: 56 }),
    ofClay('Cr', 'Cr', 'number', {
      width: 56,
      fallback: ({ consolidation }) => consolidation?.Cc && recompressionOf(consolidation),
    }),
    ofClay('e0', 'e0', 'number', { width: 56 }),
    ofClay('preconsolidation', NAMES.preconsolidation, 'pressure', { heading: 'σ′p' }),
    ofClay('OCR', 'OCR', 'number', { width: 56 }),
    optional('unitWeight', FIELDS.unitWeight, 'unitWeight', { heading: 'γ', width: 64 }),
    ofClay('secondary.mv', NAMES.secondaryMv, 'compressibility', { heading: 'mv″' }),
    ofClay('secondary.rate', NAMES.secondaryRate, 'rate', { heading: 'δ₁' }),
    {
      ...computed<Layer>(
        't90',
        NAMES.t90,
        'time',
        ({ consolidation, thickness = NaN }) =>
          consolidation && Math.round((0.848 * drainagePath(consolidation, thickness) ** 2) / consolidation.cv),
      ),
      heading: 't90',
      width: 70,
    },
  ],
});

/** A new type keeps the values that it shares with the old. */
function retype(element: RheologicalElement, value: unknown): RheologicalElement {
  const type = value as RheologicalElement['type'];
  const values = RHEOLOGICAL_VALUES[type].flatMap((key) => (element[key] === undefined ? [] : [[key, element[key]]]));
  return { node: element.node, direction: element.direction, type, ...Object.fromEntries(values) };
}

export const rheology = listTable<RheologicalElement>({
  path: ['rheology'],
  step: 'structure',
  title: TIME_SHEETS.rheology,
  itemName: ITEM_NAMES.rheology,
  hint: TIME_SHEETS.rheologyHint,
  restsOn: 'node',
  create: (model, last) => ({
    node: last?.node ?? model.nodes.at(0)?.id ?? '',
    direction: last?.direction ?? 'uz',
    type: 'kelvin',
    stiffness: 10_000,
    viscosity: 1e6,
  }),
  fields(model) {
    const directions = DIRECTIONS.filter(
      (name, place) =>
        USED_DIRECTIONS[model.kind].includes(place) || model.rheology.some(({ direction }) => direction === name),
    );
    const turns = ({ direction }: RheologicalElement): boolean => direction.startsWith('r');
    // A rotation has columns of its own, since its units differ.
    const values = (model.rheology.some(turns) ? (['uz', 'ry'] as const) : (['uz'] as const)).flatMap((like) =>
      (['stiffness', 'viscosity', 'strength'] as const).map((key) =>
        optional<RheologicalElement>(
          like === 'uz' ? key : `${key}.turning`,
          NAMES[key],
          rheologicalQuantities(like)[key],
          {
            applies: (element) =>
              turns(element) === (like === 'ry') && (RHEOLOGICAL_VALUES[element.type].includes(key) || key in element),
            get: (element) => valueAt(element, [key]) as number | undefined,
            set: (element, value) => withValue(element, [key], value),
          },
        ),
      ),
    );
    return [
      ON_NODE,
      choice('direction', FIELDS.direction, Object.fromEntries(directions.map((name) => [name, text(name, name)])), {
        width: 80,
      }),
      choice('type', NAMES.type, RHEOLOGY_NAMES, { set: retype }),
      ...values,
    ];
  },
});

export const TABLES_OF_TIME: InputTable[] = [rheology, clay, construction, floorDates, stages];
