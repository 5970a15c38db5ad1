// The tables of the structure's reactions, movements and forces.
import type { Converged, Run } from '../../analysis/results/results.ts';
import { internalPlaces } from '../../design/member-peaks.ts';
import { ITEM_NAMES } from '../../model/names.ts';
import type { Model } from '../../model/schema.ts';
import { math } from '../../text/formula.ts';
import { text } from '../../text/language.ts';
import {
  ACTIONS,
  ALL_SIX,
  componentColumns,
  HEADINGS,
  INTERNAL_FORCES,
  itsMember,
  itsNode,
  MOVEMENTS,
  placesOf,
} from './columns.ts';
import { listing, type Listing } from './listing.ts';

const [START, END] = [text('start', 'inicial'), text('end', 'final')];

export function reactionListing({ kind }: Model, reactions: Converged['reactions']): Listing {
  const used = placesOf(kind);
  type Row = (typeof reactions)[number];
  const name = text('Reactions on the structure', 'Reações sobre a estrutura');
  return listing<Row>({ name, about: itsNode }, reactions, {
    id: [ITEM_NAMES.nodes, 'text', ({ node }) => node, { called: { terminal: text('Reaction', 'Reação') } }],
    ...componentColumns<Row>(
      ACTIONS,
      ALL_SIX,
      ({ force }, place) => force[place],
      (place) => ({
        called: { terminal: ['Fx', 'Fy', 'Fz', 'Mx', 'My', 'Mz'][place] },
        only: used.includes(place) ? undefined : ['terminal'],
      }),
    ),
  });
}

export function displacementListing({ kind, nodes }: Model, { displacements }: Converged): Listing {
  const name = text('Displacements of the nodes', 'Deslocamentos nodais');
  return listing({ name, about: ({ id }) => itsNode({ node: id }) }, nodes, {
    id: [ITEM_NAMES.nodes, 'text', ({ id }) => id],
    ...componentColumns(MOVEMENTS, placesOf(kind), (_, place, at) => displacements[6 * at + place]),
  });
}

/** The internal forces at the ends of the member at a place in the model's list. */
export interface EndForces {
  at(member: number, isStart: boolean, component: number): number;
  lengthOf?(member: number): number;
}

/** Straight from the solution, which is quick for any number of members. At the start it is the opposite of what acts on that end. */
export const solvedEnds = ({ memberForces }: Converged): EndForces => ({
  at: (member, isStart, component) =>
    isStart ? -memberForces[12 * member + component] : memberForces[12 * member + 6 + component],
});

/** Two rows for each member: its start, then its end. */
export function endForceListing(model: Model, { at, lengthOf }: EndForces): Listing {
  const [{ members }, carried] = [model, internalPlaces(model)];
  const rows = Array<number>(2 * members.length);
  for (let row = 0; row < rows.length; row++) rows[row] = row;
  const isStart = (row: number): boolean => row % 2 === 0;
  const name = text('Internal forces at the ends of the members', 'Esforços nas extremidades das barras');
  return listing({ name, about: (row) => itsMember(members[row >> 1]) }, rows, {
    id: [ITEM_NAMES.members, 'text', (row) => members[row >> 1].id, { leads: true }],
    end: [text('End', 'Extremidade'), 'text', (row) => (isStart(row) ? START : END), { only: ['window'] }],
    node: [ITEM_NAMES.nodes, 'text', (row) => members[row >> 1][isStart(row) ? 'start' : 'end']],
    x: !!lengthOf && ['x', 'length', (row) => (isStart(row) ? 0 : lengthOf(row >> 1)), { symbol: math`x` }],
    ...componentColumns<number>(
      INTERNAL_FORCES,
      ALL_SIX,
      (row, place) => at(row >> 1, isStart(row), place),
      (place) => ({ only: carried.includes(place) ? undefined : ['window'] }),
    ),
  });
}

export function equilibriumListing(
  runs: (Pick<Run, 'name' | 'model'> & { result: Converged })[],
  named = false,
): Listing {
  const rows = runs.flatMap(({ name, result }) => {
    const { applied, reactions, error } = result.equilibrium;
    const sum = applied.map((value, place) => value + reactions[place]);
    return [
      { name, label: text('Applied loads', 'Cargas aplicadas'), forces: applied, error: undefined },
      { name, label: text('Reactions', 'Reações'), forces: reactions, error: undefined },
      { name, label: text('Sum', 'Soma'), forces: sum, error },
    ];
  });
  type Row = (typeof rows)[number];
  const places = placesOf(...runs.map(({ model }) => model.kind));
  return listing<Row>({ name: text('Global equilibrium', 'Equilíbrio global') }, rows, {
    run: named && [HEADINGS.run, 'text', ({ name }) => name, { leads: true }],
    id: [text('Resultant', 'Resultante'), 'text', ({ label }) => label],
    ...componentColumns<Row>(ACTIONS, places, ({ forces }, place) => forces[place]),
    error: [
      text('Error', 'Erro'),
      'figure',
      ({ error }) => error ?? '',
      { write: (error, format) => format.scientific(error), only: ['memo'] },
    ],
  });
}
