// The contours of slabs and walls, their deflections, their section cuts, and the check on a finer mesh.
import { extent, greatest } from 'd3';
import { cutsOf } from '../../analysis/plates/cuts.ts';
import { deflectionsOf, type Deflection } from '../../analysis/plates/deflections.ts';
import {
  fieldValues,
  hasPlates,
  PLATE_FIELDS,
  plateFieldsOf,
  pointsOfPlate,
  type WithPlates,
} from '../../analysis/plates/fields.ts';
import { cornerPlaces, nodeOnPane, paneName, panesOf, type Pane } from '../../analysis/plates/panes.ts';
import { describeCoverage } from '../../design/coverage.ts';
import { coverageAmong } from '../../design/headlines.ts';
import { plateMap, STATE_MAP, type MapField } from '../../figures/plates/map.ts';
import type { Model } from '../../model/schema.ts';
import { equations, figures, math, paragraph, strong, topic, when, type Block, type Span } from '../blocks.ts';
import { chunks, largest } from '../collections.ts';
import type { Context } from '../context.ts';
import type { Solution } from '../study.ts';
import { given, NONE, results, table, words } from '../tables.ts';
import { isHeldRaft } from './results.ts';
import { worstRows } from '../../run/listings/listing.ts';
import { cutListing, deflectionListing, refinementListing } from '../../run/listings/plates.ts';
import { listed } from '../listed.ts';

/** Beyond so many floors, or lines of walls, only the one with the greatest forces is drawn. */
const MOST_PANES = 3;
const MOST_DRAWN_SOLUTIONS = 4;
const MOST_SLABS = 30;

function verdict({ t }: Context, { passed }: Deflection, isWhole: boolean): Span {
  return passed === null
    ? NONE
    : passed
      ? strong(t('within', 'atende'), isWhole ? 'good' : 'plain')
      : strong(t('exceeds', 'excede'), 'bad');
}

/** Whether the worst slab passes, for each solution in which the slabs are checked. */
export const slabVerdicts = ({ solutions }: Context): boolean[] =>
  solutions.flatMap(({ model, result }) => deflectionsOf(model, result).at(0)?.passed ?? []);

/** The worst slab of each solution, for the findings. */
export function slabFindings(context: Context): Block[] {
  const { t, format, language, solutions } = context;
  const all = solutions.flatMap((solution) =>
    deflectionsOf(solution.model, solution.result)
      .slice(0, 1)
      .map((worst) => ({ solution, creep: solution.model.limits?.creep ?? 0, ...worst })),
  );
  const rows = all.filter(({ passed }) => passed !== null);
  if (!rows.length) {
    const none = t(
      'The slabs’ deflections are not judged: no service load was run.',
      'As flechas das lajes não foram verificadas: nenhuma carga de serviço foi calculada.',
    );
    return when(all.length > 0, paragraph(none));
  }
  const { solution: worst } = largest(rows, ({ deflection, allowed }) => deflection / allowed);
  const coverage = coverageAmong(solutions, worst, 'service');
  const covered = describeCoverage(coverage);
  const note = [
    ...(covered ? [`${covered[language]}.`] : []),
    ...when(
      rows.some(({ creep }) => !creep),
      t('With αf = 0 the deflection is immediate, without creep.', 'Com αf = 0 a flecha é imediata, sem fluência.'),
    ),
  ];
  return table<(typeof rows)[number]>(
    t('Worst deflection of the slabs', 'Pior flecha das lajes'),
    rows,
    [
      words(t('Run', 'Cálculo'), ({ solution }) => solution.name),
      words(t('Load', 'Carregamento'), ({ solution }) => solution.result.settings.load),
      words(t('Slab', 'Laje'), ({ slab }) => slab),
      results(format, math`alpha_f`, 'number', ({ creep }) => creep),
      results(format, t('Deflection', 'Flecha'), 'displacement', ({ deflection }) => deflection),
      results(format, t('Limit', 'Limite'), 'displacement', ({ allowed }) => allowed),
      words(t('Check', 'Verificação'), (row) => verdict(context, row, !coverage.missing.length)),
    ],
    { note: note.length ? note.join(' ') : undefined },
  );
}

function deflectionBlocks(context: Context, { name, model, result }: Solution): Block[] {
  const { t, format, titled } = context;
  const all = deflectionsOf(model, result).filter(({ passed }) => passed !== null);
  if (!all.length) return [];
  const listing = deflectionListing(model, all);
  const rows = worstRows(listing, MOST_SLABS);
  const caption = rows.length < all.length ? t('The worst deflections', 'As piores flechas') : undefined;
  const [{ slab, total, supports, deflection, span, allowed }] = all;
  const [w, ws, f, limit] = [total, supports, deflection, allowed].map((value) =>
    format.withUnit(value, 'displacement'),
  );
  const [creep, over] = [model.limits?.creep ?? 0, span / allowed].map((value) => given(format, value, 'number', 4));
  const note = t(
    'w is the movement at the lowest point of the sag, and ws that of the columns and walls around it. Unless typed, the span is the diameter of the widest circle free of supports there: the shorter side of a bay, the diagonal of a flat slab’s panel, or twice a cantilever.',
    'w é o deslocamento no ponto mais baixo da flecha, e ws o dos pilares e paredes em volta. Salvo se digitado, o vão é o diâmetro do maior círculo livre de apoios ali: o menor lado de um painel, a diagonal de um painel de laje lisa, ou o dobro de um balanço.',
  );
  return [
    equations(
      titled(t('The worst sag, in {0}', 'A pior flecha, em {0}', slab), name),
      math`f = (w - w_s)(1 + alpha_f) = (${w} - (${ws}))(1 + ${creep}) = ${f}`,
      math`f_"lim" = L / ${over} = (${format.withUnit(span, 'length')}) / ${over} = ${limit}`,
    ),
    ...listed(context, name, listing, { rows, caption, note }),
  ];
}

function panesToDraw(model: Model, result: WithPlates): Pane[] {
  const cut = new Set(cutsOf(model, result).map(({ pane }) => pane));
  return [true, false].flatMap((level) => {
    const panes = panesOf(model).filter((pane) => pane.level === level);
    if (panes.length <= MOST_PANES) return panes;
    const values = (level ? (['m1', 'm2'] as const) : (['ny'] as const)).map((field) =>
      fieldValues(model, result, field),
    );
    const peak = ({ plates }: Pane): number =>
      plates
        .flatMap((place) => pointsOfPlate(result.plates, place))
        .reduce((most, point) => Math.max(most, ...values.map((one) => Math.abs(one[point]))), 0);
    const worst = greatest(panes, peak);
    return panes.filter((pane) => pane === worst || cut.has(pane));
  });
}

function maps({ format, language, titled, canvas }: Context, { name, model, result }: Solution): Block[] {
  if (!hasPlates(result)) return [];
  return panesToDraw(model, result).flatMap((pane) => {
    const wanted: MapField[] = pane.level
      ? ['w', 'v', 'mx', 'my', 'bottomX', 'bottomY', 'topX', 'topY']
      : ['ny', 'nxy', 'nx', 'my'];
    const fields = wanted.filter((field) => plateFieldsOf(model).some((one) => one === field));
    const rows: MapField[][] = [
      ...when<MapField[]>(pane.level && !!result.plates.states, ['state']),
      ...chunks(fields, 2),
    ];
    const points = pane.plates.flatMap((place) =>
      cornerPlaces(model)[place].map((node) => nodeOnPane(model, pane, node)),
    );
    const [wide, tall] = [0, 1]
      .map((axis) => extent(points, (point) => point[axis]))
      .map(([low = 0, high = 0]) => high - low);
    return rows.map((row) =>
      figures(
        ...row.map((field) => {
          const title = (field === 'state' ? STATE_MAP : PLATE_FIELDS[field].name)[language];
          const height = Math.min(360, Math.max(220, 90 + (210 * tall) / wide));
          const choice = {
            pane,
            field,
            mesh: field === 'w' || field === 'state' || field === 'nx',
            cuts: field === 'mx' || field === 'ny' ? model.cuts : [],
          };
          return {
            caption: titled(`${title}, ${paneName(model, pane, format)}`, name),
            svg: plateMap(model, result, choice, canvas(row.length > 1 ? height : 1.3 * height, row.length)).svg,
          };
        }),
      ),
    );
  });
}

function cutTable(context: Context, { name, model, result }: Solution): Block[] {
  const note = context.t(
    'The plates’ forces are integrated along each cut, and those of the beams that it crosses are added, about its middle. M is sagging and N tension; V is the slope of M towards the right of the arrow; S and Mp are the shear and the moment in the plane.',
    'Os esforços das placas são integrados ao longo de cada corte e somados aos das vigas que ele cruza, em torno do seu meio. M traciona embaixo e N é tração; V é a inclinação de M para a direita da seta; S e Mp são o cortante e o momento no plano.',
  );
  return listed(context, name, cutListing(model, hasPlates(result) ? cutsOf(model, result) : []), { note });
}

function refinementTable(context: Context, { runs }: Solution): Block[] {
  const run = runs.find(({ result }) => result.refinement);
  if (!run?.result.refinement) return [];
  const note = context.t(
    'Everything else in this memo is from the first mesh.',
    'Todo o resto desta memória vem da primeira malha.',
  );
  return listed(context, run.name, refinementListing(run.result.refinement), { note });
}

export function slabSection(context: Context): Block[] {
  const { t } = context;
  const solutions = context.solutions.filter((one) => hasPlates(one.result) && !isHeldRaft(one));
  const each = (write: (context: Context, solution: Solution) => Block[], some = solutions): Block[] =>
    some.flatMap((one) => write(context, one));
  const full = solutions.filter((solution) => context.full.includes(solution));
  const drawn = full.slice(0, MOST_DRAWN_SOLUTIONS);
  const partial =
    drawn.length < solutions.length ||
    drawn.some(({ model, result }) => panesToDraw(model, result as WithPlates).length < panesOf(model).length);
  const limited = t(
    'Not all are drawn: at most four runs, and of many floors or walls the one with the greatest forces and those with a cut.',
    'Nem todos são desenhados: no máximo quatro cálculos e, de muitos pisos ou paredes, o de maiores esforços e os que têm corte.',
  );
  return [
    ...topic(t('Deflections', 'Flechas'), each(deflectionBlocks, full)),
    ...topic(t('Section cuts', 'Cortes'), each(cutTable)),
    ...topic(t('Check on a finer mesh', 'Conferência com malha mais fina'), each(refinementTable)),
    ...topic(t('Contours', 'Mapas de esforços'), [...when(partial, paragraph(limited)), ...each(maps, drawn)]),
  ];
}
