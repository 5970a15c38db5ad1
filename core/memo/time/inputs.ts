// The stages, the dates of the loads, the clay and the rheological supports, as the memo lists them.
import { rheologicalSupports } from '../../elements/rheology.ts';
import { rheologyFigure } from '../../figures/rheology.ts';
import { paceOf } from '../../building/construction.ts';
import { scheduleOf, timingOf, type LoadEvent } from '../../model/schedule.ts';
import { DRAINAGE_NAMES, RHEOLOGY_NAMES, rheologicalQuantities } from '../../model/time-names.ts';
import type { RheologicalElement } from '../../model/time-schema.ts';
import { recompressionOf } from '../../soil/consolidation/compression.ts';
import { clayLayersOf, clayName, type ClayLayer } from '../../soil/consolidation/deposits.ts';
import type { Quantity } from '../../text/units.ts';
import { figures, math, paragraph, when, type Block, type Line } from '../blocks.ts';
import { grouped } from '../collections.ts';
import type { Context } from '../context.ts';
import { loggedClayNote, marked } from '../inputs/strata.ts';
import type { StudiedModel } from '../study.ts';
import { given, inputs, NONE, table, words, written, type Column } from '../tables.ts';

const MOST_RESPONSES = 4;

function stages({ t, format }: Context, { model, runs }: StudiedModel): Block[] {
  if (!runs.some(({ settings }) => settings.staged)) return [];
  const timing = timingOf(model, true);
  const rows = model.stages.map((stage, place) => ({
    ...stage,
    parts: [...timing.members, ...timing.plates].filter((birth) => birth === place).length,
  }));
  const pace = model.building?.construction && paceOf(model.building.construction);
  const days = (value: number): string => given(format, value, 'time');
  const note =
    pace &&
    t(
      'A floor takes {0}. Its walls come {1} after it, and its finishes, {2} of its dead load, {3} after it. The live load comes {4} after the last floor.',
      'Cada pavimento leva {0}. Suas paredes vêm {1} depois, e seus revestimentos, {2} da carga permanente, {3} depois. A carga variável vem {4} após o último pavimento.',
      days(pace.daysPerFloor),
      days(pace.wallsAfter),
      given(format, pace.finishesShare, 'percent'),
      days(pace.finishesAfter),
      days(pace.occupiedAfter),
    );
  return table(
    t('Stages of construction', 'Etapas da construção'),
    rows,
    [
      words(t('Stage', 'Etapa'), ({ id }) => id),
      inputs(format, t('Day', 'Dia'), 'number', ({ day }) => day),
      inputs(format, t('New parts', 'Peças novas'), 'number', ({ parts }) => parts),
    ],
    { note, folds: 3 },
  );
}

function loadDates({ t, format }: Context, { model, runs }: StudiedModel): Block[] {
  const timed = runs.filter(({ settings }) => settings.staged || settings.times.length);
  const rows = grouped(timed, ({ settings }) => [settings.load, settings.staged]).flatMap((same) =>
    grouped(scheduleOf(model, same[0].settings).events, ({ loadCase }) => loadCase.id).map((events) => ({
      runs: same.map(({ name }) => name).join(', '),
      events,
    })),
  );
  type Row = (typeof rows)[number];
  const site =
    (key: 'surcharge' | 'drawdown') =>
    ({ events }: Row) =>
      events.find(({ loadCase }) => loadCase[key])?.loadCase[key];
  const day = ({ start }: LoadEvent): string => format.exact(start.day, 'number');
  return table(t('When each load case acts', 'Quando atua cada caso de carga'), rows, [
    ...when(
      timed.length > 1,
      words<Row>(t('Run', 'Cálculo'), (row) => row.runs),
    ),
    words(t('Load case', 'Caso de carga'), ({ events }) => events[0].loadCase.id),
    written(t('Begins on day', 'Começa no dia'), ({ events }) =>
      [...new Set([day(events[0]), day(events[events.length - 1])])].join(' … '),
    ),
    inputs(format, t('Grows over', 'Cresce durante'), 'time', ({ events }) => events[0].ramp),
    ...when(
      rows.some(site('surcharge')),
      inputs(format, t('Wide fill', 'Aterro extenso'), 'pressure', site('surcharge')),
    ),
    ...when(rows.some(site('drawdown')), inputs(format, t('Drawdown', 'Rebaixamento'), 'length', site('drawdown'))),
  ]);
}

function clay(context: Context, { model }: StudiedModel): Block[] {
  const { t, format, language } = context;
  const [{ soil }, layers] = [model, clayLayersOf(model)];
  if (!soil || !layers.length) return [];
  const logged = !!layers[0].borehole;
  const ifGiven = (
    head: Line,
    quantity: Quantity,
    amount: (layer: ClayLayer) => number | undefined,
  ): Column<ClayLayer>[] =>
    when(
      layers.some((layer) => amount(layer) !== undefined),
      inputs(format, head, quantity, amount, 4),
    );
  const weights = ((!logged && soil.layers) || []).flatMap(({ unitWeight }, place) =>
    unitWeight === undefined ? [] : [`${place + 1}: ${given(format, unitWeight, 'unitWeight')}`],
  );
  return [
    ...table(
      t('Layers that consolidate', 'Camadas que adensam'),
      layers,
      [
        words(
          logged ? t('Borehole', 'Sondagem') : t('Layer', 'Camada'),
          (layer) => layer.borehole?.id ?? clayName(layer)[language],
        ),
        ...ifGiven(t('Top', 'Topo'), 'length', ({ top }) => top),
        ...ifGiven(t('Bottom', 'Base'), 'length', ({ bottom }) => bottom),
        marked(
          'drainage',
          words<ClayLayer>(t('Drainage', 'Drenagem'), (layer) => DRAINAGE_NAMES[layer.clay.drainage][language]),
        ),
        ...when(logged, ...ifGiven(math`H`, 'length', (layer) => layer.drainagePath)),
        ...ifGiven(math`c_v`, 'diffusivity', (layer) => layer.clay.cv).map((column) => marked('cv', column)),
        ...ifGiven(math`m_v`, 'compressibility', (layer) => layer.clay.mv).map((column) => marked('mv', column)),
        ...ifGiven(math`C_c`, 'number', (layer) => layer.clay.Cc),
        ...ifGiven(math`C_r`, 'number', (layer) => layer.clay.Cc && recompressionOf(layer.clay)),
        ...ifGiven(math`e_0`, 'number', (layer) => layer.clay.e0),
        ...ifGiven(math`sigma'_p`, 'pressure', (layer) => layer.clay.preconsolidation),
        ...ifGiven('OCR', 'number', (layer) => layer.clay.OCR),
        ...ifGiven(math`m''_v`, 'compressibility', (layer) => layer.clay.secondary?.mv),
        ...ifGiven(math`delta_1`, 'rate', (layer) => layer.clay.secondary?.rate),
      ],
      { note: logged ? loggedClayNote(context, layers) : undefined },
    ),
    ...when(
      weights.length > 0,
      paragraph(t('Unit weights, by layer — {0}.', 'Pesos específicos, por camada — {0}.', weights.join('; '))),
    ),
    ...when(
      soil.waterDepth !== undefined,
      paragraph(
        t(
          'The water table is {0} below the surface.',
          'O nível d’água está {0} abaixo da superfície.',
          given(format, soil.waterDepth ?? 0, 'length'),
        ),
      ),
    ),
  ];
}

function rheology({ t, format, language, canvas }: Context, { model }: StudiedModel): Block[] {
  const value = (head: Line, key: 'stiffness' | 'viscosity' | 'strength'): Column<RheologicalElement> =>
    written(head, (element) =>
      element[key] === undefined ? NONE : given(format, element[key], rheologicalQuantities(element.direction)[key]),
    );
  const kinds = grouped(rheologicalSupports(model), ({ series, dof }) => [series, dof % 6]).slice(0, MOST_RESPONSES);
  return [
    ...table(
      t('Rheological supports', 'Apoios reológicos'),
      model.rheology,
      [
        words(t('Node', 'Nó'), ({ node }) => node),
        words(t('Direction', 'Direção'), ({ direction }) => direction),
        words(t('Type', 'Tipo'), ({ type }) => RHEOLOGY_NAMES[type][language]),
        value(math`k`, 'stiffness'),
        value(math`eta`, 'viscosity'),
        value(t('Strength', 'Resistência'), 'strength'),
      ],
      {
        note: t(
          'Elements on the same node and direction act in series.',
          'Elementos no mesmo nó e direção atuam em série.',
        ),
      },
    ),
    ...kinds.map(
      ([
        {
          places: [place],
        },
      ]) =>
        figures(
          {
            caption: t('Creep and recovery of the support alone', 'Fluência e recuperação do apoio isolado'),
            svg: rheologyFigure(model, place, 'creep', canvas(210, 2)),
          },
          {
            caption: t('Its force against its movement', 'Sua força contra o deslocamento'),
            svg: rheologyFigure(model, place, 'cycle', canvas(210, 2)),
          },
        ),
    ),
  ];
}

export const timeInputs = (context: Context, studied: StudiedModel): Block[] =>
  [stages, loadDates, clay, rheology].flatMap((write) => write(context, studied));
