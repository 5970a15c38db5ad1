import { max, sum } from 'd3';
import { withColumns } from '../../core/analysis/results/rafts/results.ts';
import type { Converged, Result, Step } from '../../core/analysis/results/results.ts';
import { DIRECTIONS, FORCES, USED_DIRECTIONS } from '../../core/model/directions.ts';
import { foundationMark } from '../../core/foundations/site.ts';
import { ITEM_NAMES } from '../../core/model/names.ts';
import type { Model } from '../../core/model/schema.ts';
import type { Format } from '../../core/text/format.ts';
import type { Quantity } from '../../core/text/units.ts';
import { RESULT_TABLES, RESULTS } from '../locales/results.ts';
import { SPRINGS } from '../locales/springs.ts';
import type { Column } from '../ui/grid/types.ts';
import { tableOf, type ColumnMakers, type Table } from './columns.ts';
import { limitIn } from '../../core/analysis/results/verdicts.ts';

const INTERNAL_FORCES = ['N', 'Vy', 'Vz', 'T', 'My', 'Mz'];
const ALL_SIX = USED_DIRECTIONS['space-frame'];

export function components<Row>(
  { amount }: ColumnMakers<Row>,
  names: readonly string[],
  places: readonly number[],
  read: (row: Row, place: number) => number,
): Column[] {
  const [along, about]: Quantity[] = names === DIRECTIONS ? ['displacement', 'rotation'] : ['force', 'moment'];
  return places.map((place) =>
    amount(names[place], names[place], place < 3 ? along : about, (row) => read(row, place)),
  );
}

function foundations(model: Model, result: Converged, format: Format): Table {
  const rows = withColumns(result);
  return tableOf(
    rows,
    format,
    ({ words, amount, change }) => [
      words('id', ITEM_NAMES.foundations, (row) => row.id),
      amount('load', RESULTS.load, 'force', (row) => row.load),
      amount('fixedLoad', RESULTS.fixedLoad, 'force', (row) => row.fixedLoad),
      change('loadChange', RESULTS.loadChange, 'percent', (row) => row.loadChange),
      amount('settlement', RESULTS.settlement, 'displacement', (row) => row.settlement),
      // Caps on piles have no contact pressure.
      ...(result.foundations.some(({ pressure }) => pressure)
        ? [
            amount('mean', RESULTS.meanPressure, 'pressure', (row) => row.pressure?.mean),
            amount('max', RESULTS.maxPressure, 'pressure', (row) => row.pressure?.max),
            {
              ...amount('min', RESULTS.minPressure, 'pressure', (row) => row.pressure?.min),
              tone: (row: number) => ((rows[row].pressure?.min ?? 0) < 0 ? ('warning' as const) : undefined),
            },
          ]
        : []),
      ...(result.settings.liftOff ? [amount('contact', SPRINGS.inContact, 'percent', (row) => row.contact)] : []),
      amount('mx', 'mx', 'moment', (row) => row.mx),
      amount('my', 'my', 'moment', (row) => row.my),
    ],
    ({ id }) => [foundationMark(model, id)],
  );
}

function distortions(model: Model, result: Converged, format: Format): Table {
  const limit = limitIn(result, 'distortion');
  return tableOf(
    result.distortions,
    format,
    ({ words, amount, ratio }) => [
      words('from', RESULTS.from, (row) => row.from),
      words('to', RESULTS.to, (row) => row.to),
      amount('distance', RESULTS.distance, 'length', (row) => row.distance),
      amount('difference', RESULTS.difference, 'displacement', (row) => row.difference),
      ratio('ratio', RESULTS.distortion, (row) => row.ratio),
      {
        ...words('verdict', RESULTS.verdict, (row) =>
          limit === Infinity ? '–' : row.ratio > limit ? RESULTS.beyond : RESULTS.within,
        ),
        tone: (row) => (result.distortions[row].ratio > limit ? 'error' : undefined),
      },
    ],
    ({ from, to }) => [from, to].map((id) => foundationMark(model, id)),
  );
}

function reactions(model: Model, result: Converged, format: Format): Table {
  return tableOf(
    result.reactions,
    format,
    (make) => [
      make.words('id', ITEM_NAMES.nodes, (row) => row.node),
      ...components(make, FORCES, USED_DIRECTIONS[model.kind], (row, place) => row.force[place]),
    ],
    ({ node }) => [{ list: 'nodes', id: node }],
  );
}

function displacements(model: Model, result: Converged, format: Format): Table {
  return tableOf(
    model.nodes.map(({ id }, node) => ({ id, node })),
    format,
    (make) => [
      make.words('id', ITEM_NAMES.nodes, (row) => row.id),
      ...components(
        make,
        DIRECTIONS,
        USED_DIRECTIONS[model.kind],
        ({ node }, place) => result.displacements[6 * node + place],
      ),
    ],
    ({ id }) => [{ list: 'nodes', id }],
  );
}

function forces(model: Model, result: Converged, format: Format): Table {
  return tableOf(
    model.members.flatMap(({ id, start, end }, member) => [
      // The internal force at the start is the opposite of what acts on that end.
      { id, node: start, end: RESULTS.atStart, offset: 12 * member, sign: -1 },
      { id, node: end, end: RESULTS.atEnd, offset: 12 * member + 6, sign: 1 },
    ]),
    format,
    (make) => [
      make.words('id', ITEM_NAMES.members, (row) => row.id),
      make.words('end', RESULTS.end, (row) => row.end),
      make.words('node', ITEM_NAMES.nodes, (row) => row.node),
      ...components(
        make,
        INTERNAL_FORCES,
        ALL_SIX,
        ({ offset, sign }, place) => sign * result.memberForces[offset + place],
      ),
    ],
    ({ id }) => [{ list: 'members', id }],
  );
}

export function steps(_: Model, result: Result, format: Format): Table {
  return tableOf<Step & { index: number }>(
    result.steps.map((step, index) => ({ ...step, index })),
    format,
    ({ figure, amount }) => [
      figure('step', RESULTS.step, (row) => row.index, String),
      figure('residual', RESULTS.residual, (row) => row.residual, format.scientific),
      amount('load', RESULTS.totalLoad, 'force', (row) => sum(row.loads)),
      amount('settlement', RESULTS.largestSettlement, 'displacement', (row) => max(row.settlements)),
    ],
  );
}

function equilibrium(model: Model, result: Converged, format: Format): Table {
  const { applied, reactions } = result.equilibrium;
  const rows = [
    { name: RESULTS.applied, force: applied },
    { name: RESULT_TABLES.reactions, force: reactions },
    { name: RESULTS.sum, force: applied.map((value, place) => value + reactions[place]) },
  ];
  return tableOf(rows, format, (make) => [
    make.words('id', RESULTS.resultant, (row) => row.name),
    ...components(make, FORCES, USED_DIRECTIONS[model.kind], (row, place) => row.force[place]),
  ]);
}

export const TABLES = { foundations, distortions, reactions, displacements, forces, steps, equilibrium };
