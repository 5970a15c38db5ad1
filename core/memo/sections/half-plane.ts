import { stripTractions } from '../../analysis/results/strip-contact.ts';
import { soilStresses, STRESS_NAMES, stripPressures } from '../../figures/half-plane.ts';
import { elementsOn, halfPlaneOf } from '../../foundations/half-plane/strips.ts';
import { stressesAt, type Traction } from '../../soil/half-plane.ts';
import { equations, figures, math, paragraph, topic, type Block } from '../blocks.ts';
import type { Context } from '../context.ts';
import type { Solution } from '../study.ts';
import { given, inputs, results, table, words } from '../tables.ts';

function kernel({ t, say, format }: Context, { model }: Solution): Block[] {
  const { E, nu, referenceDistance } = halfPlaneOf(model);
  const G = E / (2 * (1 + nu));
  const [modulus, shear, poisson] = [
    given(format, E, 'modulus'),
    given(format, G, 'modulus', 5),
    given(format, nu, 'number'),
  ];
  return [
    equations(
      say(
        'The soil is an elastic half-plane in plane strain, and all is per metre of depth (Brito, 2015). A line load {0} moves the surface at a distance {1} along itself, and across itself towards a downward load, by:',
        'O solo é um semiplano elástico em estado plano de deformação, e tudo vale por metro de profundidade (Brito, 2015). Uma carga linear {0} desloca a superfície à distância {1} na sua direção, e na transversal no sentido de uma carga para baixo, de:',
        math`P`,
        math`r`,
      ),
      math`u_parallel = -P (1 - nu) / (pi G) ln r / R, quad u_perp = P (1 - 2 nu) / (4 G)`,
      math`G = E_s / (2 (1 + nu)) = ${modulus} / (2 (1 + ${poisson})) = ${shear}, quad R = ${given(format, referenceDistance, 'length')}`,
    ),
    paragraph(
      t(
        'Absolute movements depend on the reference distance R; differences between strips and the forces in a frame that stands on the soil alone do not. Each footing is a rigid strip bonded to the surface, in {0} boundary elements graded to its edges, and the soil carries its horizontal and vertical movement and its rotation. The stresses in the soil follow Melan’s solution, and leave out the soil’s own weight.',
        'Os deslocamentos absolutos dependem da distância de referência R; as diferenças entre faixas e os esforços de um pórtico apoiado só no solo, não. Cada sapata é uma faixa rígida aderida à superfície, com {0} elementos de contorno refinados nas bordas, e o solo responde pelos seus deslocamentos horizontal e vertical e pela sua rotação. As tensões no solo seguem a solução de Melan e não incluem o peso próprio do solo.',
        format.fixed(elementsOn(model.footings.length), 0),
      ),
    ),
  ];
}

function outcome({ t, format, language, titled, canvas }: Context, { name, model, result }: Solution): Block[] {
  const meshes = stripTractions(model, result);
  const strips = model.footings.map((footing, place) => ({
    ...footing,
    mesh: meshes[place],
    middle: meshes[place][meshes[place].length / 2],
  }));
  type Strip = (typeof strips)[number];
  const total = (mesh: Traction[], key: 'pressure' | 'shear'): number =>
    mesh.reduce((sum, one) => sum + one[key] * (one.to - one.from), 0);
  return [
    figures({
      caption: titled(t('Contact under the strips', 'Contato sob as faixas'), name),
      svg: stripPressures(model, result, canvas(240)),
    }),
    figures({ caption: titled(STRESS_NAMES.sz[language], name), svg: soilStresses(model, result, 'sz', canvas(280)) }),
    figures(
      ...(['sx', 'txz'] as const).map((stress) => ({
        caption: titled(STRESS_NAMES[stress][language], name),
        svg: soilStresses(model, result, stress, canvas(190, 2)),
      })),
    ),
    ...table<Strip>(
      titled(t('What the strips exert on the soil', 'Ações das faixas no solo'), name),
      strips,
      [
        words(t('Footing', 'Sapata'), ({ id }) => id),
        inputs(format, math`l_x`, 'length', ({ lx }) => lx),
        results(format, math`integral p thin d x`, 'lineLoad', ({ mesh }) => total(mesh, 'pressure')),
        results(format, math`integral tau thin d x`, 'lineLoad', ({ mesh }) => total(mesh, 'shear')),
        ...[0.5, 1, 2].map((share) =>
          results<Strip>(
            format,
            math`sigma_z (${format.exact(share, 'number')} thin l_x)`,
            'pressure',
            ({ middle, lx }) => stressesAt(meshes.flat(), middle.from, share * lx).sz,
          ),
        ),
      ],
      {
        note: t(
          'Stresses are at those depths under each strip’s centre.',
          'Tensões a essas profundidades sob o centro de cada faixa.',
        ),
      },
    ),
  ];
}

export function halfPlane(context: Context): Block[] {
  const { t } = context;
  const solutions = context.solutions.filter(({ result }) => result.settings.soil === 'half-plane');
  const kernels = new Map(
    solutions.map((one) => kernel(context, one)).map((blocks) => [JSON.stringify(blocks), blocks]),
  );
  return [
    ...topic(t('The half-plane', 'O semiplano'), [...kernels.values()].flat()),
    ...topic(
      t('Contact pressures and stresses in the soil', 'Pressões de contato e tensões no solo'),
      solutions.flatMap((one) => outcome(context, one)),
    ),
  ];
}
