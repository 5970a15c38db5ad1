import { findById } from '../../core/model/lookup.ts';
import { curveOf, sectionOf, type CurvePoint } from '../../core/model/moment-curvature.ts';
import { ITEM_NAMES } from '../../core/model/names.ts';
import { PLATE_ELEMENTS, YIELD_SURFACE_NAMES, type Plate, type PlateSection } from '../../core/model/plate-schema.ts';
import type { Analysis, Model } from '../../core/model/schema.ts';
import { classStrength, concreteOf } from '../../core/standards/nbr6118/concrete.ts';
import { text } from '../../core/text/language.ts';
import { PLATES } from '../locales/plates.ts';
import { choice, ID, number, optional, reference } from './fields.ts';
import { listTable, withValue, type Field, type InputTable } from './input-table.ts';
import { partStageFields } from './time.ts';

const ELEMENTS = Object.fromEntries(PLATE_ELEMENTS.map((name) => [name, text(name, name)]));

export const PLATE_OPTION_FIELDS: Field<PlateSection>[] = [
  choice('element', PLATES.element, ELEMENTS, { fallback: () => 'T3AF' }),
  optional('bedding', PLATES.bedding, 'subgradeModulus'),
  optional('angle', PLATES.angle, 'turn', { fallback: () => 0 }),
  optional('orthotropy.x', PLATES.factorX, 'number', { fallback: () => 1 }),
  optional('orthotropy.y', PLATES.factorY, 'number', { fallback: () => 1 }),
  optional('orthotropy.twist', PLATES.factorTwist, 'number', {
    fallback: ({ orthotropy: { x = 1, y = 1 } = {} }) => Math.sqrt(x * y),
  }),
];

/** A concrete class gives its own strength. Any other material starts from C25's, or from C20's if it is less stiff. */
function firstStrength({ material }: PlateSection, model: Model | undefined): { fc?: number } {
  if (classStrength(material) !== undefined) return {};
  const E = findById(model?.materials ?? [], material)?.E ?? Infinity;
  return { fc: concreteOf(E < concreteOf('C25').Ecs ? 'C20' : 'C25').fck };
}

function steelFields(model: Model | undefined): Field<PlateSection>[] {
  const applies = ({ reinforcement }: PlateSection): boolean => !!reinforcement;
  const usual = (key: 'fc' | 'ft' | 'Es'): Field<PlateSection> =>
    optional(`reinforcement.${key}`, PLATES[key], 'modulus', {
      heading: key,
      applies,
      fallback: (plate) => plate.reinforcement && sectionOf(plate, 1, plate.reinforcement)[key],
    });
  return [
    optional('reinforcement.area', PLATES.area, 'steelArea', {
      heading: 'As',
      set(plate, area) {
        const effectiveDepth = Number(Math.max(plate.thickness - 0.03, 0.7 * plate.thickness).toPrecision(6));
        const steel = { effectiveDepth, ...firstStrength(plate, model), fy: 500_000, ...plate.reinforcement, area };
        if (area === undefined) return withValue(plate, ['reinforcement'], undefined);
        return { ...withValue(plate, ['momentCurvature'], undefined), reinforcement: steel };
      },
    }),
    number('reinforcement.effectiveDepth', PLATES.effectiveDepth, 'section', { heading: 'd', applies }),
    usual('fc'),
    usual('ft'),
    number('reinforcement.fy', PLATES.fy, 'modulus', { heading: 'fy', applies }),
    usual('Es'),
  ];
}

const derived = (plate: PlateSection, model: Model): CurvePoint[] | undefined =>
  curveOf(plate, findById(model.materials, plate.material)?.E ?? NaN);

function pointFields(at: number): Field<PlateSection>[] {
  const pointsOf = (plate: PlateSection): CurvePoint[] => plate.momentCurvature?.branches ?? [];
  return (['moment', 'curvature'] as const).map((key) =>
    optional(`momentCurvature.branches.${key}.${at}`, PLATES[key](at + 1), key === 'moment' ? 'plateMoment' : key, {
      heading: `${key === 'moment' ? 'M' : 'χ'}${at + 1}`,
      applies: (plate) => !!plate.momentCurvature && at <= pointsOf(plate).length,
      get: (plate) => pointsOf(plate).at(at)?.[key],
      fallback: (plate, model) => derived(plate, model)?.at(at + 1)?.[key],
      set(plate, value) {
        const points = pointsOf(plate);
        const typed = value === undefined ? [] : [{ moment: 0, curvature: 0, ...points.at(at), [key]: Number(value) }];
        return withValue(plate, ['momentCurvature', 'branches'], points.toSpliced(at, 1, ...typed));
      },
    }),
  );
}

/** The reinforcement, with the curve that it gives in grey; or a typed curve, with room for one more point. */
export function curveFields(items: PlateSection[], model?: Model): Field<PlateSection>[] {
  const count = items.reduce((most, plate) => Math.max(most, (plate.momentCurvature?.branches?.length ?? 0) + 1), 2);
  return [
    ...steelFields(model),
    optional('momentCurvature.yieldMoment', PLATES.yieldMoment, 'plateMoment', {
      heading: 'M0',
      applies: (plate) => !plate.reinforcement || !!plate.momentCurvature,
      fallback: (plate, model) => derived(plate, model)?.[0].moment,
      set: (plate, moment) =>
        withValue(plate, moment === undefined ? ['momentCurvature'] : ['momentCurvature', 'yieldMoment'], moment),
    }),
    ...Array.from({ length: count }, (_, at) => pointFields(at)).flat(),
  ];
}

function corner(at: number): Field<Plate> {
  return {
    ...reference(`nodes.${at}`, PLATES.corner(at + 1), 'nodes'),
    optional: at === 3,
    get: ({ nodes }) => nodes.at(at),
    set: (plate, node) => ({
      ...plate,
      nodes: plate.nodes.toSpliced(at, 1, ...(node === undefined ? [] : [String(node)])),
    }),
  };
}

const OF_PLATES = { path: ['plates'], step: 'structure', itemName: ITEM_NAMES.plates } satisfies Partial<InputTable>;

export const plates = listTable<Plate>({
  ...OF_PLATES,
  list: 'plates',
  title: PLATES.title,
  hint: PLATES.hint,
  create: ({ nodes, materials }, last) => ({
    nodes: [0, 1, 2].map((at) => nodes.at(at)?.id ?? ''),
    material: last?.material ?? materials.at(0)?.id ?? '',
    thickness: last?.thickness ?? 0.12,
  }),
  fields: (model) => [
    ID,
    ...[0, 1, 2, 3].map(corner),
    reference('material', ITEM_NAMES.materials, 'materials'),
    number('thickness', PLATES.thickness, 'section'),
    ...PLATE_OPTION_FIELDS,
    ...partStageFields(model, model.plates),
  ],
});

export const plateCurves = listTable<Plate>({
  ...OF_PLATES,
  title: PLATES.curves,
  hint: PLATES.curvesHint,
  shown: (model) => model.plates.length > 0,
  marks: (_, items) => items.map(({ id }) => ({ list: 'plates', id })),
  fields: (model) => [{ ...ID, readOnly: true }, ...curveFields(model.plates, model)],
});

export const PLASTICITY_FIELDS: Field<Analysis>[] = [
  { key: 'plasticity', label: PLATES.plasticity, type: 'flag' },
  choice('yieldSurface', PLATES.yieldSurface, YIELD_SURFACE_NAMES, {
    applies: ({ plasticity, yieldSurface }) => !!(plasticity || yieldSurface),
    fallback: ({ plasticity }) => (plasticity ? 'von-mises' : undefined),
  }),
];
