// The extremes over several runs. Each run was solved by itself and nothing is added up, so nonlinear runs may take part.
import { DIRECTIONS, FORCES, USED_DIRECTIONS } from '../../model/directions.ts';
import { modelHash } from '../../model/hash.ts';
import { findById } from '../../model/lookup.ts';
import { describeSettings } from '../../model/names.ts';
import { LIMIT_STATE_NAMES, type LimitState } from '../../standards/nbr8681/combinations.ts';
import { phrase, text, type Text } from '../../text/language.ts';
import type { Quantity } from '../../text/units.ts';
import { diagramsOf } from './diagrams.ts';
import { PLATE_VALUES, platePoints, plateValuesOf, type PlateValue } from '../plates/design.ts';
import type { Converged, Run } from './results.ts';
import { withColumns } from './rafts/results.ts';

export type NamedRun = Pick<Run, 'name' | 'model' | 'result'>;
type Solved = NamedRun & { result: Converged };

/** Runs to be enveloped together. */
export interface RunGroup {
  name: Text;
  limitState?: LimitState;
  solved: Solved[];
  /** They have no results, so the envelope is incomplete. */
  failed: NamedRun[];
}

export interface Extreme {
  value: number;
  /** The run that governs, and its load case or combination. Of equal values, the first run's. */
  run: string;
  load: string;
  /** For a member: metres from its start. */
  x?: number;
}

export interface Range {
  max: Extreme;
  min: Extreme;
}

export interface Measure {
  key: string;
  name: Text | string;
  quantity: Quantity;
}

interface Part {
  name: Text;
  item: Text;
  measures: Measure[];
  /** Gives `take` each item's values, in the order of `measures`. */
  read(run: Solved, take: (id: string, values: ArrayLike<number | undefined>, x?: number) => void): void;
}

const six = (keys: readonly string[], along: Quantity, about: Quantity): Measure[] =>
  keys.map((key, place) => ({ key, name: key, quantity: place < 3 ? along : about }));

const NODE = text('Node', 'Nó');
const PLATE_KEYS = Object.keys(PLATE_VALUES) as PlateValue[];

/** A pile goes by its cap's id and its number, as in “B1/3”. */
export const capOfPile = (id: string): string => id.slice(0, id.lastIndexOf('/'));

export const ENVELOPE_PARTS = {
  foundations: {
    name: text('Foundations', 'Fundações'),
    item: text('Foundation', 'Fundação'),
    measures: [
      { key: 'load', name: text('Load', 'Carga'), quantity: 'force' },
      { key: 'mx', name: 'mx', quantity: 'moment' },
      { key: 'my', name: 'my', quantity: 'moment' },
      { key: 'settlement', name: text('Settlement', 'Recalque'), quantity: 'displacement' },
      { key: 'pressure', name: text('Pressure', 'Pressão'), quantity: 'pressure' },
    ],
    read({ result }, take) {
      for (const { id, load, mx, my, settlement, pressure } of withColumns(result))
        for (const corner of [pressure?.max, pressure?.min]) take(id, [load, mx, my, settlement, corner]);
    },
  },
  piles: {
    name: text('Piles', 'Estacas'),
    item: text('Pile', 'Estaca'),
    measures: [
      { key: 'load', name: text('Load', 'Carga'), quantity: 'force' },
      { key: 'use', name: text('Use', 'Utilização'), quantity: 'percent' },
      { key: 'shear', name: text('Shear', 'Cortante'), quantity: 'force' },
      { key: 'moment', name: text('Moment', 'Momento'), quantity: 'moment' },
    ],
    read({ result }, take) {
      for (const { id, piles = [] } of result.foundations) {
        piles.forEach(({ load, use, lateral }, place) =>
          take(`${id}/${place + 1}`, [load, use ?? undefined, lateral?.shear, lateral?.moment]),
        );
      }
    },
  },
  reactions: {
    name: text('Reactions', 'Reações'),
    item: NODE,
    measures: six(FORCES, 'force', 'moment'),
    read: ({ result }, take) => result.reactions.forEach(({ node, force }) => take(node, force)),
  },
  displacements: {
    name: text('Displacements', 'Deslocamentos'),
    item: NODE,
    measures: six(DIRECTIONS, 'displacement', 'rotation'),
    read: ({ model, result }, take) =>
      model.nodes.forEach(({ id }, place) => take(id, result.displacements.slice(6 * place, 6 * place + 6))),
  },
  members: {
    name: text('Member forces', 'Esforços'),
    item: text('Member', 'Barra'),
    measures: six(['N', 'Vy', 'Vz', 'T', 'My', 'Mz'], 'force', 'moment'),
    read({ model, result }, take) {
      const diagrams = diagramsOf(model, result);
      model.members.forEach(({ id }, place) => diagrams(place).forEach(({ forces, x }) => take(id, forces, x)));
    },
  },
  plates: {
    name: text('Plate forces', 'Esforços nas placas'),
    item: text('Plate', 'Placa'),
    measures: PLATE_KEYS.map((key) => ({ key, ...PLATE_VALUES[key] })),
    read({ model, result: { plates } }, take) {
      if (!plates) return;
      const points = platePoints(model, plates).map((point) => PLATE_KEYS.map((key) => point[key]));
      plates.corners.forEach((point, at) => point >= 0 && take(model.plates[at >> 2].id, points[point]));
    },
  },
} satisfies Record<string, Part>;
export type PartKey = keyof typeof ENVELOPE_PARTS;
export const PART_KEYS = Object.keys(ENVELOPE_PARTS) as PartKey[];

/** By item, then in the order of the part's measures; undefined where no run has that value. */
export type Envelope = Map<string, (Range | undefined)[]>;

/** Values closer than this share of their size are equal, so that rounding does not choose the governing run. */
const TIE = 1e-10;

/** Items are matched by id. */
export function envelopeOf({ solved }: RunGroup, part: PartKey): Envelope {
  const envelope: Envelope = new Map();
  const { measures, read }: Part = ENVELOPE_PARTS[part];
  for (const run of solved) {
    read(run, (id, values, x) => {
      const ranges = envelope.get(id) ?? measures.map(() => undefined);
      envelope.set(id, ranges);
      ranges.forEach((range, place) => {
        const value = values[place];
        if (value === undefined) return;
        const here = (): Extreme => ({ value, run: run.name, load: run.result.settings.load, x });
        const tie = TIE * Math.abs(value);
        if (!range) ranges[place] = { max: here(), min: here() };
        else if (value > range.max.value + tie) range.max = here();
        else if (value < range.min.value - tie) range.min = here();
      });
    });
  }
  return envelope;
}

/** The places of the measures that mean something for these runs' kinds of model. */
export function measuresOf({ solved }: RunGroup, part: PartKey): number[] {
  const places = [...ENVELOPE_PARTS[part].measures.keys()];
  if (part === 'plates')
    return places.filter((place) => solved.some(({ model }) => plateValuesOf(model).includes(PLATE_KEYS[place])));
  if (part !== 'reactions' && part !== 'displacements') return places;
  return places.filter((place) => solved.some(({ model }) => USED_DIRECTIONS[model.kind].includes(place)));
}

/** The run's name, with its combination unless the name already says it. */
export const governing = ({ run, load }: Extreme): string =>
  ` ${run} `.includes(` ${load} `) ? run : `${run} (${load})`;

const isSolved = (run: NamedRun): run is Solved => run.result.status === 'converged';
const groupOf = (name: Text, runs: NamedRun[], limitState?: LimitState): RunGroup => ({
  name,
  limitState,
  solved: runs.filter(isSolved),
  failed: runs.filter((run) => !isSolved(run)),
});

export const allRuns = (runs: NamedRun[]): RunGroup => groupOf(text('All these runs', 'Todos estes cálculos'), runs);

const limitStateOf = ({ model, result }: NamedRun): LimitState | undefined =>
  findById(model.combinations, result.settings.load)?.limitState;

/** Runs of one model, analysed in one way, under two or more loads of one limit state. */
export function runGroups(runs: NamedRun[]): RunGroup[] {
  const alike = Map.groupBy(runs, (run) =>
    JSON.stringify([modelHash(run.model), limitStateOf(run), describeSettings(run.result.settings).en]),
  );
  const sets = [...alike.values()].filter(
    (set) => set.some(isSolved) && new Set(set.map(({ result }) => result.settings.load)).size > 1,
  );
  const names = sets.map(([first]) => {
    const [state, how] = [limitStateOf(first), describeSettings(first.result.settings)];
    return state ? phrase('{0} · {1}', '{0} · {1}', LIMIT_STATE_NAMES[state], how) : how;
  });
  return sets.map((set, place) => {
    const earlier = names.slice(0, place).filter(({ en }) => en === names[place].en).length;
    const name = earlier ? phrase('{0} ({1})', '{0} ({1})', names[place], earlier + 1) : names[place];
    return groupOf(name, set, limitStateOf(set[0]));
  });
}

/** Undefined where every run of the group has results. */
export function incompleteness({ failed }: RunGroup): Text | undefined {
  const names = failed.map(({ name }) => name).join(', ');
  return failed.length
    ? phrase('Incomplete envelope: no results for {0}.', 'Envoltória incompleta: sem resultados para {0}.', names)
    : undefined;
}
