import { byId } from '../../model/lookup.ts';
import { curveOf, sectionOf, type CurvePoint, type ReinforcedSection } from '../../model/moment-curvature.ts';
import { plateGeometry } from '../../model/plate-geometry.ts';
import type { Plate } from '../../model/plate-schema.ts';
import type { Model } from '../../model/schema.ts';
import type { Quantity } from '../../text/units.ts';
import { equations, math, when, type Block } from '../blocks.ts';
import { grouped } from '../collections.ts';
import type { Context } from '../context.ts';
import { LONGEST_LISTING, type StudiedModel } from '../study.ts';
import { given, idList, inputs, results, table, under, words, written } from '../tables.ts';

/** Plates that are alike in all but their corners. */
interface Group extends Plate {
  name: string;
  plates: Plate[];
  E: number;
  nu: number;
}

function groupsOf(model: Model): Group[] {
  return grouped(model.plates, (plate) => ({ ...plate, id: '', nodes: 0, generated: '', partOf: '' })).map(
    (plates, place) => ({
      ...byId(model.materials, plates[0].material),
      ...plates[0],
      name: `G${place + 1}`,
      plates,
    }),
  );
}

const rigidity = ({ E, nu, thickness }: Group): number => (E * thickness ** 3) / (12 * (1 - nu ** 2));

export function plateInputs(context: Context, { model }: StudiedModel): Block[] {
  const { t, format } = context;
  const groups = groupsOf(model);
  const some = (key: keyof Plate): boolean => groups.some((group) => group[key] !== undefined);
  const area = ({ plates }: Group): number => plates.reduce((sum, plate) => sum + plateGeometry(model, plate).area, 0);
  const factor = (key: 'x' | 'y') => (group: Group) => group.orthotropy?.[key] ?? 1;
  const twist = (group: Group): number => group.orthotropy?.twist ?? Math.sqrt(factor('x')(group) * factor('y')(group));
  return table<Group>(
    t('Plates, in groups of equal properties', 'Placas, em grupos de propriedades iguais'),
    groups,
    [
      words(t('Group', 'Grupo'), ({ name }) => name),
      words(t('Material', 'Material'), ({ material }) => material),
      inputs(format, math`h`, 'section', ({ thickness }) => thickness),
      results(format, math`D`, 'moment', rigidity),
      words(t('Element', 'Elemento'), ({ element = 'T3AF' }) => element),
      ...when(
        some('bedding'),
        inputs<Group>(format, math`k_v`, 'subgradeModulus', ({ bedding }) => bedding),
      ),
      ...when(
        some('angle'),
        inputs<Group>(format, math`theta`, 'turn', ({ angle = 0 }) => angle, 4),
      ),
      ...when(
        some('orthotropy'),
        inputs(format, math`f_x`, 'number', factor('x')),
        inputs(format, math`f_y`, 'number', factor('y')),
        inputs(format, math`f_(x y)`, 'number', twist, 3),
      ),
      written(t('Area', 'Área'), (group) => format.fixed(area(group), 2), 'm²'),
      words(t('Plates', 'Placas'), ({ plates }) =>
        idList(
          context,
          plates.map(({ id }) => id),
          3,
        ),
      ),
    ],
    { note: math`D = E h^3 slash (12 (1 - nu^2))` },
  );
}

export function plateListing({ t }: Context, { model }: StudiedModel): Block[] {
  if (model.plates.length > LONGEST_LISTING) return [];
  const names = new Map(groupsOf(model).flatMap(({ name, plates }) => plates.map((plate) => [plate, name] as const)));
  return table<Plate>(
    t('Plates', 'Placas'),
    model.plates,
    [
      words(t('Plate', 'Placa'), ({ id }) => id),
      words(t('Corners', 'Cantos'), ({ nodes }) => nodes.join(', ')),
      words(t('Group', 'Grupo'), (plate) => names.get(plate) ?? ''),
    ],
    { folds: 2 },
  );
}

function workedCurve({ t, format }: Context, group: Group, section: ReinforcedSection): Block[] {
  const { cracking, yielding, ultimate } = section;
  const put = (value: number, quantity: Quantity): string => given(format, value, quantity, 4);
  const [E, Es, fc, ft, fy] = [group.E, section.Es, section.fc, section.ft, section.fy].map((one) =>
    put(one, 'modulus'),
  );
  const [h, d, x, xu, m] = [
    group.thickness,
    section.effectiveDepth,
    yielding.x,
    ultimate.x,
    (section.Es / group.E) * section.area,
  ].map((one) => put(one, 'section'));
  const As = put(section.area, 'steelArea');
  const [M0, M1, M2] = [cracking, yielding, ultimate].map(({ moment }) => put(moment, 'plateMoment'));
  const [k0, k1, k2] = [cracking, yielding, ultimate].map(({ curvature }) => put(curvature, 'curvature'));
  return [
    equations(
      t(
        'Group {0} cracks when the plain concrete reaches its tensile strength:',
        'O grupo {0} fissura quando o concreto simples atinge a resistência à tração:',
        group.name,
      ),
      math`M_0 = (f_t h^2) / 6 = (${ft} times (${h})^2) / 6 = ${M0}, quad chi_0 = (2 f_t) / (E h) = ${k0}`,
    ),
    equations(
      t('The steel yields in the cracked, elastic section:', 'O aço escoa na seção fissurada, ainda elástica:'),
      math`m = E_s / E a_s = (${Es}) / (${E}) times ${As} = ${m}, quad x = sqrt(m^2 + 2 m d) - m = ${x}`,
      math`M_1 = a_s f_y (d - x / 3) = ${As} times ${fy} times (${d} - (${x}) / 3) = ${M1}`,
      math`chi_1 = f_y / (E_s (d - x)) = (${fy}) / (${Es} times (${d} - ${x})) = ${k1}`,
    ),
    equations(
      t(
        'The section is spent when the concrete crushes or the steel reaches a strain of 1 %:',
        'A seção se esgota quando o concreto esmaga ou o aço atinge 1 % de deformação:',
      ),
      math`x_u = (a_s f_y) / (${format.fixed(0.8, 1)} f_c) = (${As} times ${fy}) / (${format.fixed(0.8, 1)} times ${fc}) = ${xu}, quad M_2 = a_s f_y (d - ${format.fixed(0.4, 1)} x_u) = ${M2}`,
      math`chi_2 = min((${format.fixed(0.0035, 4)}) / x_u, (${format.fixed(0.01, 3)}) / (d - x_u)) = ${k2}`,
    ),
  ];
}

export function plateCurves(context: Context, { model, runs }: StudiedModel): Block[] {
  const { t, format } = context;
  if (!runs.some(({ settings }) => settings.plasticity)) return [];
  const groups = groupsOf(model);
  const reinforced = groups.flatMap((group) =>
    group.reinforcement ? [{ group, ...sectionOf(group, group.E, group.reinforcement) }] : [],
  );
  type Point = CurvePoint & { name: string; at: number };
  const points = groups.flatMap((group) =>
    (curveOf(group, group.E) ?? []).map((point, at): Point => ({ ...point, name: at ? '' : group.name, at })),
  );
  type Steel = (typeof reinforced)[number];
  return [
    ...table<Steel>(
      t('Reinforcement of the plates', 'Armadura das placas'),
      reinforced,
      [
        words(t('Group', 'Grupo'), ({ group }) => group.name),
        ...under<Steel>(t('Concrete', 'Concreto'), [
          inputs(format, math`f_c`, 'modulus', ({ fc }) => fc),
          inputs(format, math`f_t`, 'modulus', ({ ft }) => ft, 3),
        ]),
        ...under<Steel>(t('Steel', 'Aço'), [
          inputs(format, math`a_s`, 'steelArea', ({ area }) => area),
          inputs(format, math`d`, 'section', ({ effectiveDepth }) => effectiveDepth),
          inputs(format, math`f_y`, 'modulus', ({ fy }) => fy),
          inputs(format, math`E_s`, 'modulus', ({ Es }) => Es),
        ]),
      ],
      {
        note: t(
          'The same steel runs each way, on whichever face is in tension. The strengths are used as given, with no partial factors.',
          'A mesma armadura corre em cada direção, na face que estiver tracionada. As resistências entram como dadas, sem coeficientes de ponderação.',
        ),
      },
    ),
    ...reinforced.slice(0, 1).flatMap((section) => workedCurve(context, section.group, section)),
    ...table<Point>(
      t('Moment-curvature curves', 'Curvas momento-curvatura'),
      points,
      [
        words(t('Group', 'Grupo'), ({ name }) => name),
        written(t('Point', 'Ponto'), ({ at }) => format.fixed(at, 0)),
        inputs(format, math`M`, 'plateMoment', ({ moment }) => moment, 4),
        inputs(format, math`chi`, 'curvature', ({ curvature }) => curvature, 4),
      ],
      {
        note: t(
          'A curve is elastic up to point 0 and level beyond its last. A moment above that of a later point is lowered to it.',
          'A curva é elástica até o ponto 0 e horizontal além do último. Um momento acima do de um ponto posterior é reduzido a ele.',
        ),
      },
    ),
  ];
}
