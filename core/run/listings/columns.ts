// Headings and columns that many tables share.
import { writeDay } from '../../analysis/time/words.ts';
import { foundationMark } from '../../foundations/site.ts';
import { DIRECTIONS, FORCES, USED_DIRECTIONS, type Kind } from '../../model/directions.ts';
import { ITEM_NAMES } from '../../model/names.ts';
import type { Model } from '../../model/schema.ts';
import { math, type Formula } from '../../text/formula.ts';
import { text } from '../../text/language.ts';
import type { Quantity } from '../../text/units.ts';
import { forEach, type Columns, type Described, type Item, type Tone } from './listing.ts';

export const HEADINGS = {
  load: text('Load', 'Carga'),
  change: text('Change', 'Variação'),
  settlement: text('Settlement', 'Recalque'),
  distortion: text('Distortion', 'Distorção'),
  check: text('Check', 'Verificação'),
  force: text('Force', 'Esforço'),
  day: text('Day', 'Dia'),
  step: text('Step', 'Passo'),
  run: text('Run', 'Cálculo'),
  least: text('Minimum', 'Mínimo'),
  most: text('Maximum', 'Máximo'),
};

export const FOUNDATION: Described<{ id: string }> = [ITEM_NAMES.foundations, 'text', ({ id }) => id];
export const NODE: Described<{ node: string }> = [ITEM_NAMES.nodes, 'text', ({ node }) => node];
export const DAY: Described<{ day: number }> = [HEADINGS.day, 'figure', ({ day }) => day, { write: writeDay }];

export const itsFoundation =
  (model: Model) =>
  ({ id }: { id: string }): Item[] => [foundationMark(model, id)];
export const itsNode = ({ node }: { node: string }): Item[] => [{ list: 'nodes', id: node }];
export const itsMember = ({ id }: { id: string }): Item[] => [{ list: 'members', id }];

export const beyond = (value: number | null | undefined, limit: number): Tone | undefined =>
  (value ?? 0) > limit ? 'error' : undefined;

export interface Components {
  names: readonly string[];
  symbols: Formula[];
  /** Of the first three components, and of the last three. */
  quantities: [Quantity, Quantity];
}

export const MOVEMENTS: Components = {
  names: DIRECTIONS,
  symbols: [math`u_x`, math`u_y`, math`u_z`, math`r_x`, math`r_y`, math`r_z`],
  quantities: ['displacement', 'rotation'],
};
export const ACTIONS: Components = {
  names: FORCES,
  symbols: [math`F_x`, math`F_y`, math`F_z`, math`M_x`, math`M_y`, math`M_z`],
  quantities: ['force', 'moment'],
};
export const INTERNAL_FORCES: Components = {
  names: ['N', 'Vy', 'Vz', 'T', 'My', 'Mz'],
  symbols: [math`N`, math`V_y`, math`V_z`, math`T`, math`M_y`, math`M_z`],
  quantities: ['force', 'moment'],
};

export const quantityAt = ({ quantities }: Components, place: number): Quantity => quantities[place < 3 ? 0 : 1];

/** The places in `DIRECTIONS` that any of these kinds of model uses. */
export const placesOf = (...kinds: Kind[]): number[] =>
  [...DIRECTIONS.keys()].filter((place) => kinds.some((kind) => USED_DIRECTIONS[kind].includes(place)));

export const ALL_SIX = placesOf('space-frame');

/** A column for each of those places. `at` is the row's own place among the rows. */
export const componentColumns = <Row>(
  family: Components,
  places: number[],
  read: (row: Row, place: number, at: number) => number,
  traits?: (place: number) => Described<Row>[3],
): Columns<Row> =>
  forEach(places, (place) => ({
    [family.names[place]]: [
      family.names[place],
      quantityAt(family, place),
      (row: Row, at: number) => read(row, place, at),
      { symbol: family.symbols[place], ...traits?.(place) },
    ],
  }));
