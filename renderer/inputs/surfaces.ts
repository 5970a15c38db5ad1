// Slabs and walls as outlines, with their supports, loads and section cuts.
import { DIRECTIONS, type Direction } from '../../core/model/directions.ts';
import type { Vector } from '../../core/geometry/vectors.ts';
import { faceOf, meshSizeOf } from '../../core/model/face.ts';
import type { AreaLoad, Cut, LineLoad, LineSupport, SpotLoad, Surface } from '../../core/model/mesh-schema.ts';
import { ITEM_NAMES } from '../../core/model/names.ts';
import type { Analysis, Limits, Model } from '../../core/model/schema.ts';
import { DEFAULT_DEFLECTION_LIMIT } from '../../core/standards/nbr6118/deflection.ts';
import { FIELDS, HINTS } from '../locales/fields.ts';
import { PLATES } from '../locales/plates.ts';
import { SURFACES } from '../locales/surfaces.ts';
import { choice, computed, ID, number, optional, perDirection, reference } from './fields.ts';
import { curveFields, PLATE_OPTION_FIELDS } from './plates.ts';
import { IN_SPACE, pointsField } from './points.ts';
import { listTable, recordTable, type Field, type InputTable } from './input-table.ts';
import { loadTimingFields, partStageFields } from './time.ts';

const byHand = (model: Model): Surface[] => model.surfaces.filter(({ generated }) => generated === undefined);
const isFlat = ({ outline }: Surface): boolean => outline.every(([, , z]) => z === outline[0][2]);
const firstEdge = (model: Model): Vector[] => model.surfaces.at(0)?.outline.slice(0, 2) ?? [];

/** A square beside the last one, in the plane of the model. */
function nextOutline({ kind, nodes }: Model, last: Surface | undefined): Vector[] {
  const x = last?.outline.length ? Math.max(...last.outline.map(([along]) => along)) : 0;
  const [, y, z] = last?.outline.at(0) ?? [0, kind === 'plane-frame' ? (nodes.at(0)?.y ?? 0) : 0, nodes.at(-1)?.z ?? 0];
  const corner = (along: number, across: number): Vector =>
    kind === 'plane-frame' ? [x + along, y, across] : [x + along, y + across, z];
  return [corner(0, 0), corner(4, 0), corner(4, 4), corner(0, 4)];
}

const OF_SURFACES = {
  path: ['surfaces'],
  step: 'structure',
  itemName: ITEM_NAMES.surfaces,
} satisfies Partial<InputTable>;

export const SPAN_FIELD: Field = optional('span', SURFACES.span, 'length', { blank: SURFACES.automatic });

export const surfaces = listTable<Surface>({
  ...OF_SURFACES,
  list: 'surfaces',
  title: SURFACES.title,
  hint: SURFACES.hint,

  create: (model, last) => ({
    outline: nextOutline(model, last),
    material: last?.material ?? model.materials.at(0)?.id ?? '',
    thickness: last?.thickness ?? 0.15,
  }),
  fields: (model) => [
    ID,
    pointsField('outline', SURFACES.outline, IN_SPACE),
    pointsField('openings', SURFACES.openings, IN_SPACE, { several: true, optional: true, width: 130 }),
    number<Surface>('z', SURFACES.level, 'length', {
      width: 76,
      applies: isFlat,
      get: ({ outline }) => outline.at(0)?.[2],
      set(surface, z) {
        const moved = (ring: Vector[]): Vector[] => ring.map(([x, y]) => [x, y, Number(z)]);
        return {
          ...surface,
          outline: moved(surface.outline),
          ...(surface.openings && { openings: surface.openings.map(moved) }),
        };
      },
    }),
    reference('material', ITEM_NAMES.materials, 'materials'),
    number('thickness', PLATES.thickness, 'section'),
    optional<Surface>('meshSize', SURFACES.meshSize, 'length', {
      fallback(surface) {
        const face = faceOf(surface);
        return face && meshSizeOf(surface, face);
      },
    }),
    computed<Surface>('area', SURFACES.area, 'number', (surface) => faceOf(surface)?.area),
    SPAN_FIELD,
    ...partStageFields<Surface>(model, model.surfaces),
    ...PLATE_OPTION_FIELDS,
  ],
});

const surfaceCurves = listTable<Surface>({
  ...OF_SURFACES,
  title: SURFACES.curves,
  hint: PLATES.curvesHint,
  shown: (model) => byHand(model).length > 0,
  marks: (_, items) => items.map(({ id }) => ({ list: 'surfaces', id })),
  fields: (model) => [{ ...ID, readOnly: true }, ...curveFields(model.surfaces, model)],
});

export const lineSupports = listTable<LineSupport>({
  path: ['lineSupports'],
  step: 'structure',
  list: 'lineSupports',
  itemName: ITEM_NAMES.lineSupports,
  title: SURFACES.lineSupports,
  hint: SURFACES.lineSupportsHint,
  shown: (model) => byHand(model).length > 0 || model.lineSupports.length > 0,
  create: (model, last) => ({ points: firstEdge(model), fixed: last?.fixed ?? ['ux', 'uy', 'uz'] }),
  fields: (model) => [
    ID,
    pointsField('points', SURFACES.points, IN_SPACE),
    ...perDirection<LineSupport>(
      model,
      DIRECTIONS,
      () => false,
      (name) => ({
        key: `fixed.${name}`,
        label: name,
        type: 'flag',
        width: 52,
        get: ({ fixed }) => fixed.includes(name as Direction),
        set: (support, on) => ({
          ...support,
          fixed: DIRECTIONS.filter((one) => (one === name ? on : support.fixed.includes(one))),
        }),
      }),
    ),
  ],
});

const cuts = listTable<Cut>({
  path: ['cuts'],
  step: 'structure',
  list: 'cuts',
  itemName: ITEM_NAMES.cuts,
  title: SURFACES.cuts,
  hint: SURFACES.cutsHint,
  shown: (model) => model.surfaces.length + model.plates.length + model.cuts.length > 0,
  create: (model) => ({ points: firstEdge(model) }),
  fields: () => [ID, pointsField('points', SURFACES.points, IN_SPACE)],
});

function direction(...axes: string[]): Field {
  const names = axes.map((axis) => [axis, axis === 'z' ? FIELDS.local(axis) : FIELDS.global(axis)]);
  return choice('direction', FIELDS.direction, Object.fromEntries(names), { fallback: () => 'Z' });
}

export function surfaceLoadTables(place: number): InputTable[] {
  const part = (key: 'area' | 'line' | 'spot'): Omit<InputTable, 'fields' | 'items' | 'store' | 'create'> => ({
    path: ['loadCases', place, key],
    step: 'loads',
    title: SURFACES.loads[key],
    itemName: ITEM_NAMES[key],
    hint: HINTS.loads,
    owner: { list: 'loadCases', place },
    main: (model) => !!model.loadCases[place][key]?.length,
    shown: (model) => model.surfaces.length > 0 || !!model.loadCases[place]?.[key]?.length,
  });
  const area = listTable<AreaLoad>({
    ...part('area'),
    marks: (_, items) =>
      items.flatMap(({ surface }) => (surface === undefined ? [] : { list: 'surfaces', id: surface })),
    create: (model) => ({ surface: model.surfaces.at(0)?.id, p: 0 }),
    fields: () => [
      { ...reference('surface', ITEM_NAMES.surfaces, 'surfaces'), optional: true, blank: SURFACES.any },
      pointsField('outline', SURFACES.outline, IN_SPACE, { optional: true, blank: SURFACES.whole }),
      direction('X', 'Y', 'Z', 'z'),
      number('p', PLATES.pressure, 'areaLoad'),
    ],
  });
  const line = listTable<LineLoad>({
    ...part('line'),
    create: (model) => ({ points: firstEdge(model), w: 0 }),
    fields: () => [
      pointsField('points', SURFACES.points, IN_SPACE),
      direction('X', 'Y', 'Z'),
      number('w', FIELDS.w, 'lineLoad'),
      optional<LineLoad>('wEnd', FIELDS.wEnd, 'lineLoad', { fallback: ({ w }) => w }),
    ],
  });
  const spot = listTable<SpotLoad>({
    ...part('spot'),
    create: (model) => ({ position: firstEdge(model).at(0) ?? [0, 0, 0], force: 0 }),
    fields: () => [
      ...[...'xyz'].map((axis, at) =>
        number<SpotLoad>(`position.${at}`, axis, 'length', {
          set: (load, value) => ({ ...load, position: load.position.with(at, Number(value)) }),
        }),
      ),
      direction('X', 'Y', 'Z'),
      number('force', FIELDS.force, 'force'),
    ],
  });
  return [area, line, spot].map((sheet: InputTable) => ({
    ...sheet,
    fields: (model) => [...sheet.fields(model), ...loadTimingFields<object>(model, sheet.items(model))],
  }));
}

export const meshCheckFields = ({ surfaces: drawn, analyses }: Model): Field<Analysis>[] =>
  drawn.length || analyses.some(({ meshCheck }) => meshCheck)
    ? [{ key: 'meshCheck', label: SURFACES.meshCheck, type: 'flag' }]
    : [];

const deflectionLimits = recordTable<Limits>(
  {
    path: ['limits'],
    step: 'structure',
    title: SURFACES.deflectionCheck,
    shown: (model) => model.surfaces.length + model.plates.length > 0,
    fields: () => [
      {
        key: 'deflection',
        label: SURFACES.deflectionLimit,
        type: 'ratio',
        optional: true,
        fallback: () => DEFAULT_DEFLECTION_LIMIT,
      },
      optional('creep', SURFACES.creep, 'number', { fallback: () => 0 }),
    ],
  },
  {},
);

export const SURFACE_TABLES: InputTable[] = [surfaces, surfaceCurves, lineSupports, cuts, deflectionLimits];
