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
  NODE,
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
  return listing<number>({ name, about: (at) => itsNode({ node: nodes[at].id }) }, [...nodes.keys()], {
    id: [ITEM_NAMES.nodes, 'text', (at) => nodes[at].id],
    ...componentColumns<number>(MOVEMENTS, placesOf(kind), (at, place) => displacements[6 * at + place]),
  });
}

export interface MemberEnd {
  id: string;
  node: string;
  isStart: boolean;
  /** From the member's start, m. */
  x?: number;
  force(place: number): number;
}

/** Straight from the solution, which is quick for any number of members. */
export const solvedEnds = ({ members }: Model, { memberForces }: Converged): MemberEnd[] =>
  members.flatMap(({ id, start, end }, member): MemberEnd[] => [
    // The internal force at the start is the opposite of what acts on that end.
    { id, node: start, isStart: true, force: (place) => -memberForces[12 * member + place] },
    { id, node: end, isStart: false, force: (place) => memberForces[12 * member + 6 + place] },
  ]);

export function endForceListing(model: Model, ends: MemberEnd[]): Listing {
  const carried = internalPlaces(model);
  const name = text('Internal forces at the ends of the members', 'Esforços nas extremidades das barras');
  return listing<MemberEnd>({ name, about: itsMember }, ends, {
    id: [ITEM_NAMES.members, 'text', ({ id }) => id, { leads: true }],
    end: [text('End', 'Extremidade'), 'text', ({ isStart }) => (isStart ? START : END), { only: ['window'] }],
    node: NODE,
    x: ['x', 'length', ({ x }) => x, { symbol: math`x`, only: ['memo'] }],
    ...componentColumns<MemberEnd>(
      INTERNAL_FORCES,
      ALL_SIX,
      ({ force }, place) => force(place),
      (place) => ({
        only: carried.includes(place) ? undefined : ['window'],
      }),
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
