import { ENVELOPE_PARTS, envelopeOf, type RunGroup } from '../../analysis/results/envelope.ts';
import { placeOf } from '../../model/lookup.ts';
import type { Model, Node } from '../../model/schema.ts';
import { paragraph, topic, when, type Block } from '../blocks.ts';
import { largest } from '../collections.ts';
import type { Context } from '../context.ts';
import { bendingOf, internalPlaces, memberForcesOf, peakOf, type MemberForces } from '../../design/member-peaks.ts';
import { memberGroups, type MemberGroup } from '../storey-groups.ts';
import { isSmall, LONGEST_LISTING, type Solution } from '../study.ts';
import { INTERNAL_FORCES, MOVEMENTS, placesOf, quantityAt } from '../../run/listings/columns.ts';
import { components, results, table, under, words, type Column } from '../tables.ts';
import { levelColumn, levelsOf } from './model-listing.ts';
import { displacementListing, endForceListing, type EndForces } from '../../run/listings/structure.ts';
import { listed } from '../listed.ts';

/** How many members are listed for each of the two criteria when there are too many to list. */
const MOST_LOADED = 25;

export function displacementTable(context: Context, { name, model, result }: Solution): Block[] {
  if (isSmall(model) || (!model.building && model.nodes.length <= LONGEST_LISTING))
    return listed(context, name, displacementListing(model, result));
  const { t, format, titled } = context;
  const movement = ({ id }: Node, place: number): number => result.displacements[6 * placeOf(model.nodes, id) + place];
  const columns: Column<Node[]>[] = components(format, MOVEMENTS, placesOf(model.kind), (nodes, place) =>
    largest(
      nodes.map((node) => movement(node, place)),
      Math.abs,
    ),
  );
  const summary = t(
    'The displacements of {0} nodes are summarised: for each level, the value of largest size, with its sign.',
    'Os deslocamentos de {0} nós estão resumidos: em cada nível, o valor de maior módulo, com o seu sinal.',
    format.fixed(model.nodes.length, 0),
  );
  const caption = titled(t('Largest displacements by level', 'Maiores deslocamentos por nível'), name);
  return [paragraph(summary), ...table(caption, levelsOf(model), [levelColumn(context), ...columns])];
}

/** As the diagrams have them. */
export function endForceTable(context: Context, solution: Solution): Block[] {
  const forces = memberForcesOf(solution);
  const ends: EndForces = {
    at: (member, isStart, component) => forces[member][isStart ? 'start' : 'end'][component],
    lengthOf: (member) => forces[member].length,
  };
  return listed(context, solution.name, endForceListing(solution.model, ends));
}

function groupColumns({ t }: Context, { building }: Model): Column<MemberGroup>[] {
  return [
    words(t('Member', 'Barra'), ({ name }) => name),
    ...when(
      !!building,
      words<MemberGroup>(t('Storey', 'Pavimento'), ({ storey }) => storey),
    ),
  ];
}

const overFloors = ({ t }: Context, { building }: Model): string[] =>
  when(
    !!building,
    t(
      'A column or a beam has one row for all its spans and all the floors of a storey.',
      'Cada pilar ou viga tem uma linha para todos os seus vãos e todos os pisos de um pavimento.',
    ),
  );

function peakTable(context: Context, solution: Solution): Block[] {
  const { t, format, titled } = context;
  const { model, name } = solution;
  const forces = new Map(memberForcesOf(solution).map((one) => [one.member, one]));
  const peak = ({ members }: MemberGroup, size: (one: MemberForces) => number): number =>
    largest(members.flatMap((member) => forces.get(member) ?? []).map(size), Math.abs);
  const all = memberGroups(model);
  const top = (size: (one: MemberForces) => number): MemberGroup[] =>
    all.toSorted((a, b) => Math.abs(peak(b, size)) - Math.abs(peak(a, size))).slice(0, MOST_LOADED);
  const shown =
    all.length <= LONGEST_LISTING ? all : [...new Set([...top((one) => peakOf(one, 0)), ...top(bendingOf)])];
  const summary = t(
    'The forces in {0} members are summarised: listed are the {1} with the largest axial force and the {1} with the largest bending moment.',
    'Os esforços de {0} barras estão resumidos: constam as {1} de maior esforço normal e as {1} de maior momento fletor.',
    ...[model.members.length, MOST_LOADED].map((count) => format.fixed(count, 0)),
  );
  const note = t(
    'The value of largest size along each member, with its sign. Those of one row may occur at different points.',
    'Valor de maior módulo ao longo de cada barra, com o seu sinal. Os valores de uma linha podem ocorrer em seções diferentes.',
  );
  return [
    ...(shown === all ? [] : [paragraph(summary)]),
    ...table<MemberGroup>(
      titled(t('Largest internal forces in each member', 'Esforços máximos em cada barra'), name),
      shown,
      [
        ...groupColumns(context, model),
        words(t('Section', 'Seção'), ({ members }) => members[0].section),
        ...components<MemberGroup>(format, INTERNAL_FORCES, internalPlaces(model), (group, place) =>
          peak(group, (one) => peakOf(one, place)),
        ),
      ],
      { note: [note, ...overFloors(context, model)].join(' ') },
    ),
  ];
}

/** All but the torque, to fit across the page. */
const ENVELOPED = [0, 1, 2, 4, 5];

function envelopeTable(context: Context, group: RunGroup): Block[] {
  const { t, format } = context;
  const [{ model }] = group.solved;
  const ranges = envelopeOf(group, 'members');
  const places = internalPlaces(model).filter((place) => ENVELOPED.includes(place));
  const column = (head: string, place: number, bound: 'min' | 'max'): Column<MemberGroup> =>
    results<MemberGroup>(format, head, quantityAt(INTERNAL_FORCES, place), ({ members }) =>
      Math[bound](...members.flatMap(({ id }) => ranges.get(id)?.[place]?.[bound].value ?? [])),
    );
  return table<MemberGroup>(
    t('Envelope of each member — {0}', 'Envoltória de cada barra — {0}', group.name),
    memberGroups(model),
    [
      ...groupColumns(context, model),
      ...places.flatMap((place) =>
        under(ENVELOPE_PARTS.members.measures[place].key, [
          column(t('min.', 'mín.'), place, 'min'),
          column(t('max.', 'máx.'), place, 'max'),
        ]),
      ),
    ],
    { note: overFloors(context, model).at(0) },
  );
}

export function resultListing(context: Context): Block[] {
  const { t } = context;
  const long = context.detailed.filter(({ model }) => !isSmall(model));
  const crowds = context.crowds.filter(
    ({ drawn: { model } }) => !isSmall(model) && memberGroups(model).length <= LONGEST_LISTING,
  );
  const alone = long.filter((solution) => !crowds.some(({ drawn }) => drawn === solution));
  return [
    ...topic(
      t('Displacements', 'Deslocamentos'),
      long.flatMap((solution) => displacementTable(context, solution)),
    ),
    ...topic(t('Member forces', 'Esforços nas barras'), [
      ...alone.flatMap((solution) => peakTable(context, solution)),
      ...crowds.flatMap(({ group }) => envelopeTable(context, group)),
    ]),
  ];
}
