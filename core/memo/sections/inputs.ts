import type { Run } from '../../analysis/results/results.ts';
import { METHOD_NAMES, RELAXATION_NAMES, SLIDING_NAMES, SOIL_MODEL_NAMES } from '../../model/names.ts';
import { math, topic, when, type Block } from '../blocks.ts';
import { modelTopic, type Context } from '../context.ts';
import { buildingInputs } from '../inputs/building.ts';
import { footingInputs, soilInputs } from '../inputs/ground.ts';
import { constraintInputs } from '../inputs/constraints.ts';
import { orderSettings } from './order.ts';
import { loadInputs } from '../inputs/loads.ts';
import { geometry, properties, supports } from '../inputs/structure.ts';
import { pileInputs } from '../piles/inputs.ts';
import { raftInputs } from '../rafts/inputs.ts';
import { plateInputs } from '../plates/inputs.ts';
import { asDrawn, outlineInputs, outlineLoads } from '../plates/outlines.ts';
import { hasFootings, iterates, type StudiedModel } from '../study.ts';
import { inputs, NONE, table, words, written } from '../tables.ts';
import { timeInputs } from '../time/inputs.ts';

function settings(context: Context): Block[] {
  const { t, format, language, runs } = context;
  if (!hasFootings(context)) return [];
  const maySlide = ({ model, settings: { soil } }: Run): boolean =>
    (soil === 'winkler' || soil === 'continuum') && model.kind !== 'grillage';
  const ifIterated = (cell: (run: Run) => string) => (run: Run) => (iterates(run) ? cell(run) : NONE);
  return table(t('Settings of each run', 'Parâmetros de cada cálculo'), runs, [
    words(t('Run', 'Cálculo'), (run) => run.name),
    words(t('Load', 'Carregamento'), (run) => run.settings.load),
    words(t('Soil', 'Solo'), (run) => SOIL_MODEL_NAMES[run.settings.soil][language]),
    words(t('Method', 'Método'), ({ settings: { soil, method } }) =>
      soil === 'fixed' ? NONE : METHOD_NAMES[method][language],
    ),
    ...when(
      runs.some(maySlide),
      words<Run>(t('Sliding', 'Deslizamento'), (run) =>
        maySlide(run) ? SLIDING_NAMES[run.settings.sliding][language] : NONE,
      ),
    ),
    ...when(
      runs.some(iterates),
      words(
        t('Relaxation', 'Relaxação'),
        ifIterated((run) => RELAXATION_NAMES[run.settings.relaxation][language]),
      ),
      inputs<Run>(format, math`omega`, 'number', (run) => (iterates(run) ? run.settings.relaxationFactor : null)),
      written(
        t('Tolerance', 'Tolerância'),
        ifIterated((run) => format.scientific(run.settings.tolerance)),
      ),
      written(
        t('Step limit', 'Máx. de passos'),
        ifIterated((run) => format.fixed(run.settings.maxSteps, 0)),
      ),
    ),
  ]);
}

export function inputData(context: Context): Block[] {
  const { t } = context;
  const parts = [
    [t('Building', 'Edifício'), buildingInputs],
    [t('Geometry', 'Geometria'), geometry],
    [t('Materials and sections', 'Materiais e seções'), properties],
    [t('Slabs and walls', 'Lajes e paredes'), outlineInputs],
    [t('Plates', 'Placas'), plateInputs],
    [t('Supports', 'Apoios'), (_: Context, studied: StudiedModel) => supports(context, asDrawn(studied))],
    [t('Releases and rigid parts', 'Liberações e partes rígidas'), constraintInputs],
    [
      t('Foundations', 'Fundações'),
      (...given: Parameters<typeof pileInputs>) => [
        ...footingInputs(...given),
        ...pileInputs(...given),
        ...raftInputs(...given),
      ],
    ],
    [t('Soil', 'Solo'), soilInputs],
    [
      t('Loads', 'Cargas'),
      (_: Context, studied: StudiedModel) => [
        ...loadInputs(context, asDrawn(studied)),
        ...outlineLoads(context, studied),
      ],
    ],
    [t('Construction and time', 'Construção e tempo'), timeInputs],
  ] as const;
  return [
    ...parts.flatMap(([title, write]) => modelTopic(context, title, (studied) => write(context, studied))),
    ...topic(t('Analysis settings', 'Parâmetros de análise'), [...settings(context), ...orderSettings(context)]),
  ];
}
