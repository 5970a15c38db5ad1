// Slabs and walls as they were drawn, with their loads, and how they were meshed.
import type { Vector } from '../../geometry/vectors.ts';
import { drawnModel } from '../../model/drawn.ts';
import { faceOf, meshSizeOf, type Face } from '../../model/face.ts';
import type { LineSupport, Surface } from '../../model/mesh-schema.ts';
import type { Quantity } from '../../text/units.ts';
import { termsOf } from '../../analysis/system/loads.ts';
import { list, math, when, type Block } from '../blocks.ts';
import { grouped } from '../collections.ts';
import type { Context } from '../context.ts';
import type { StudiedModel } from '../study.ts';
import { given, idList, inputs, NONE, table, words, written } from '../tables.ts';

/** For the sections that print what the engineer gave, and not what the mesher made of it. */
export const asDrawn = (studied: StudiedModel): StudiedModel => ({ ...studied, model: drawnModel(studied.model) });

function pointList({ format }: Context, points: Vector[], axes = 3): string {
  const write = (value: number): string => format.exact(Number(value.toFixed(4)), 'length');
  return points.map((point) => `(${point.slice(0, axes).map(write).join('; ')})`).join(' ');
}

function outlineTable(context: Context, { model }: StudiedModel): Block[] {
  const { t, format } = context;
  const counts = Map.groupBy(model.plates, ({ partOf }) => partOf);
  const isLevel = ({ outline }: Surface): boolean => outline.every(([, , z]) => z === outline[0][2]);
  // A building's slab or wall is the same on each floor of a storey, but for its level.
  const groups = grouped(model.surfaces, (one) => [
    one.generated ?? one.id,
    one.thickness,
    one.material,
    faceOf(one)?.area.toFixed(6),
  ]);
  const shape = ([one]: Surface[]): string => {
    const [outline, ...openings] = [one.outline, ...(one.openings ?? [])].map((ring) =>
      pointList(context, ring, isLevel(one) ? 2 : 3),
    );
    const cut = openings.map((ring) => t('; opening {0}', '; abertura {0}', ring)).join('');
    return `${outline}${cut}${isLevel(one) ? `; z = ${format.exact(one.outline[0][2], 'length')}` : ''}`;
  };
  return table<Surface[]>(
    t('Slabs and walls', 'Lajes e paredes'),
    groups,
    [
      words(t('Name', 'Nome'), (group) =>
        idList(
          context,
          group.map(({ id }) => id),
          3,
        ),
      ),
      { ...words(t('Corners', 'Cantos'), shape), unit: format.unit('length') },
      inputs(format, math`h`, 'section', ([{ thickness }]) => thickness),
      written(t('Area', 'Área'), ([one]) => format.fixed(faceOf(one)?.area ?? 0, 2), 'm²'),
      inputs(format, t('Mesh', 'Malha'), 'length', ([one]) => meshSizeOf(one, faceOf(one) as Face), 3),
      written(t('Plates', 'Placas'), ([{ id }]) => format.fixed(counts.get(id)?.length ?? 0, 0)),
    ],
    {
      note:
        groups.length < model.surfaces.length
          ? t('Each row gives the lowest of those it names.', 'Cada linha traz a mais baixa das que nomeia.')
          : undefined,
    },
  );
}

export function outlineInputs(context: Context, studied: StudiedModel): Block[] {
  const { t, format } = context;
  return [
    ...outlineTable(context, studied),
    ...table<LineSupport>(t('Line supports', 'Apoios lineares'), studied.model.lineSupports, [
      words(t('Name', 'Nome'), ({ id }) => id),
      {
        ...words<LineSupport>(t('Along', 'Ao longo de'), ({ points }) => pointList(context, points)),
        unit: format.unit('length'),
      },
      words(t('Fixed', 'Fixo'), ({ fixed }) => fixed.join(' ') || NONE),
    ]),
  ];
}

export function outlineLoads(context: Context, { model, runs }: StudiedModel): Block[] {
  const { t, format } = context;
  const drawn = drawnModel(model);
  const used = new Set(runs.flatMap(({ settings }) => termsOf(drawn, settings.load).map(({ loadCase }) => loadCase)));
  const put = (quantity: Quantity, ...values: (number | undefined)[]): string =>
    values.flatMap((value) => (value === undefined ? [] : given(format, value, quantity))).join(' → ');
  const loads = [...used].flatMap(({ id, area = [], line = [], spot = [] }) =>
    [
      ...area.map((load) => ({
        ...load,
        where: [load.surface ?? [], load.outline ? pointList(context, load.outline) : []].flat().join(' '),
        value: put('areaLoad', load.p),
      })),
      ...line.map((load) => ({
        ...load,
        where: pointList(context, load.points),
        value: put('lineLoad', load.w, load.wEnd),
      })),
      ...spot.map((load) => ({ ...load, where: pointList(context, [load.position]), value: put('force', load.force) })),
    ].map(({ where, value, direction = 'Z' }) => ({ id, where, value, direction })),
  );
  return table<typeof loads>(
    t('Loads on slabs and walls', 'Cargas em lajes e paredes'),
    grouped(loads, ({ id, value, direction }) => [id, value, direction]),
    [
      words(t('Case', 'Caso'), ([{ id }]) => id),
      words(t('On', 'Sobre'), (group) =>
        idList(
          context,
          group.map(({ where }) => where),
          24,
        ),
      ),
      words(t('Direction', 'Direção'), ([{ direction }]) => direction),
      written(t('Value', 'Valor'), ([{ value }]) => value),
    ],
    {
      note: t(
        'The plates’ own weight is not in these: it is part of self-weight.',
        'O peso das placas não está nestas: ele faz parte do peso próprio.',
      ),
    },
  );
}

export function meshMethod({ t, say, models }: Context): Block[] {
  const meshes = models.flatMap(({ model }) => model.mesh ?? []);
  if (!meshes.length) return [];
  return list([
    t(
      'Slabs and walls are meshed from their outlines: a grid through their edges, beams, columns and loads, a constrained Delaunay triangulation, and triangles paired into quadrilaterals. What touches within 1 mm is joined, and beams are split at the nodes. A line load rests on the nodes along it, keeping its resultant and moment.',
      'Lajes e paredes têm a malha gerada do contorno: uma grade pelas bordas, vigas, pilares e cargas, uma triangulação de Delaunay restrita, e triângulos unidos em quadriláteros. O que se toca a menos de 1 mm fica ligado, e as vigas são divididas nos nós. Uma carga linear apoia-se nos nós ao longo dela, mantendo a resultante e o momento.',
    ),
    ...when(
      models.some(({ model }) =>
        model.members.some(({ partOf, offsets }) => partOf !== undefined && offsets?.start?.[2]),
      ),
      t(
        'A beam below or above the slab is tied to it by rigid arms, so the slab is its flange. Part of the moment is then carried by the beam’s normal force; a section cut gives the whole.',
        'Uma viga abaixo ou acima da laje liga-se a ela por braços rígidos, e a laje é a sua mesa. Parte do momento passa então ao esforço normal da viga; um corte fornece o total.',
      ),
    ),
    ...when(
      meshes.some(({ heads }) => heads.length),
      say(
        'A column that meets no beam or wall bears on the slab over its section. Its node moves as the rigid body that best fits the slab there, {0}, so its forces reach the slab as a linear pressure and the moment over it is finite. Punching is not checked.',
        'Um pilar sem viga nem parede recebe a laje em toda a sua seção. Seu nó move-se como o corpo rígido que melhor se ajusta à laje ali, {0}, de modo que seus esforços chegam à laje como pressão linear e o momento sobre ele é finito. A punção não é verificada.',
        math`min sum A_i abs(u_i - u - theta times r_i)^2`,
      ),
    ),
    ...when(
      meshes.some(({ feet }) => feet.length),
      t(
        'The foot of a wall moves rigidly with the footing beneath it.',
        'O pé de uma parede move-se rigidamente com a sapata sob ele.',
      ),
    ),
  ]);
}
