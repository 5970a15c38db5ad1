// The weight, strength and clay of a borehole's strata, with the estimates marked, and how they are estimated.
import type { Borehole, Model } from '../../model/schema.ts';
import { loggedClay, type ClayLayer } from '../../soil/consolidation/deposits.ts';
import { boreholeLayers, waterIn, type LogStratum } from '../../soil/log-strata.ts';
import type { Estimated } from '../../soil/stratum.ts';
import { strengthSource } from '../../soil/strength-check.ts';
import {
  OEDOMETRIC_PER_BLOW,
  SPT_SOURCES,
  STEEPEST_ESTIMATE,
  UNDRAINED_PER_BLOW,
  USUAL_CV,
} from '../../standards/literature/spt.ts';
import { math, when, type Block, type Line } from '../blocks.ts';
import type { Context } from '../context.ts';
import { given, inputs, table, written, type Column } from '../tables.ts';

const MARK = '†';

/** The column, with a mark on each value that is an estimate. */
export function marked<Row extends { estimated: Estimated[] }>(key: Estimated, column: Column<Row>): Column<Row> {
  const cells: Column<Row>['cells'] = (rows) =>
    column.cells(rows).map((cell, at) => (rows[at].estimated.includes(key) ? `${cell as string} ${MARK}` : cell));
  return { ...column, cells };
}

/** Whether the map of yield or the consolidation reads the logs. */
export const readsStrata = (model: Model): boolean => strengthSource(model) === 'logs' || loggedClay(model).length > 0;

const WORKS = {
  godoy: 'GODOY, N. S. (1972). Fundações: notas de aula. São Carlos: Universidade de São Paulo.',
  stroud:
    'STROUD, M. A.; BUTLER, F. G. (1975). The standard penetration test and the engineering properties of glacial materials. Symposium on the Engineering Behaviour of Glacial Materials, Birmingham.',
  teixeira:
    'TEIXEIRA, A. H. (1996). Projeto e execução de fundações. 3º Seminário de Engenharia de Fundações Especiais e Geotecnia, São Paulo.',
};

export const strataWorks = ({ models }: Context): string[] => [
  ...when(
    models.some(({ model }) => readsStrata(model)),
    WORKS.godoy,
    WORKS.teixeira,
  ),
  ...when(
    models.some(({ model }) => loggedClay(model).some(({ estimated }) => estimated.includes('mv'))),
    WORKS.stroud,
  ),
];

export function strataTable(context: Context, model: Model, borehole: Borehole, depths: Column<LogStratum>[]): Block[] {
  const { t, say, format, language } = context;
  if (!readsStrata(model)) return [];
  const strata = boreholeLayers(model.soil, borehole);
  const water = waterIn(model.soil, borehole);
  const strengths: Column<LogStratum>[] = [
    inputs(format, math`c`, 'pressure', ({ strength }) => strength.cohesion, 4),
    inputs(format, math`phi`, 'turn', ({ strength }) => strength.frictionAngle, 3),
  ];
  const estimates = say(
    ' {0} Estimated from the SPT, and not measured: {1} by {2}; in sands and silts, {3}, at most {4}°, by {5}; in clays and clayey silt, the undrained {6} kPa by {7}.',
    ' {0} Estimado pelo SPT, e não medido: {1} por {2}; em areias e siltes, {3}, no máximo {4}°, por {5}; em argilas e silte argiloso, a coesão não drenada {6} kPa por {7}.',
    MARK,
    math`gamma`,
    SPT_SOURCES.unitWeight[language],
    math`phi = sqrt(20 N) + 15 degree`,
    String(STEEPEST_ESTIMATE),
    SPT_SOURCES.frictionAngle[language],
    math`c = ${String(UNDRAINED_PER_BLOW)} N`,
    SPT_SOURCES.cohesion[language],
  );
  const note = [
    water === undefined
      ? t(
          'Depths are below the ground surface. No water table is given.',
          'Profundidades a partir da superfície do terreno. Não há nível d’água informado.',
        )
      : t(
          'Depths are below the ground surface, and the water table is taken at {0}.',
          'Profundidades a partir da superfície do terreno, com o nível d’água a {0}.',
          given(format, water, 'length'),
        ),
    ...when(
      strata.some(({ estimated }) => estimated.includes('unitWeight') || estimated.includes('strength')),
      ...estimates,
    ),
  ];
  return table<LogStratum>(
    t(
      'Weight and strength of the layers of borehole {0}',
      'Peso e resistência das camadas da sondagem {0}',
      borehole.id,
    ),
    strata,
    [
      ...depths,
      marked<LogStratum>(
        'unitWeight',
        inputs(format, math`gamma`, 'unitWeight', ({ unitWeight }) => unitWeight, 4),
      ),
      ...when(
        strengthSource(model) === 'logs',
        ...strengths.map((column) => marked('strength', column)),
        written<LogStratum>(math`K_0`, ({ strength }) => format.fixed(strength.K0, 2)),
      ),
    ],
    { note, folds: 2 },
  );
}

export function loggedClayNote({ t, say, format, language }: Context, layers: ClayLayer[]): Line {
  return [
    t(
      'Touching layers of a borehole drain as one deposit; H is its drainage path, as if all of it had that layer’s cv. A foundation settles by each borehole’s clay times that borehole’s weight in its profile.',
      'Camadas contíguas de uma sondagem drenam como um só depósito; H é o seu caminho de drenagem, como se todo ele tivesse o cv daquela camada. Cada fundação recalca pela argila de cada sondagem vezes o peso dessa sondagem no seu perfil.',
    ),
    ...when(
      layers.some(({ estimated }) => estimated.some((key) => ['mv', 'cv', 'drainage'].includes(key))),
      ...say(
        ' {0} Estimated, and not measured: {1} in m²/kN, by {2}; {3}, a usual value that may be out tenfold; double drainage where sand or silt lies beneath.',
        ' {0} Estimado, e não medido: {1} em m²/kN, por {2}; {3}, valor usual que pode errar por dez vezes; drenagem dupla onde há areia ou silte abaixo.',
        MARK,
        math`m_v = 1 slash (${String(OEDOMETRIC_PER_BLOW)} N)`,
        SPT_SOURCES.mv[language],
        math`c_v = ${given(format, USUAL_CV, 'diffusivity', 2)}`,
      ),
    ),
  ];
}
