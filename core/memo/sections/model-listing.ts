import { drawnModel } from '../../model/drawn.ts';
import type { Member, Model, Node } from '../../model/schema.ts';
import { math, paragraph, type Block } from '../blocks.ts';
import { grouped, largest } from '../collections.ts';
import { modelTopic, type Context } from '../context.ts';
import { loadListing } from '../inputs/loads.ts';
import { memberEnds, memberTypes, nodeTable } from '../inputs/structure.ts';
import { lengthOf } from '../../design/member-peaks.ts';
import { plateListing } from '../plates/inputs.ts';
import { asDrawn } from '../plates/outlines.ts';
import { isByHand } from '../storey-groups.ts';
import { isSmall, LONGEST_LISTING, type StudiedModel } from '../study.ts';
import { idList, inputs, results, table, under, words, written, type Column } from '../tables.ts';

const MOST_GROUPS = 60;

/** The nodes of each level from the lowest, or of bands of levels where those are too many to list. */
export function levelsOf({ nodes }: Model): Node[][] {
  const levels = grouped(
    nodes.toSorted((a, b) => a.z - b.z),
    ({ z }) => z.toFixed(3),
  );
  const band = Math.ceil(levels.length / MOST_GROUPS);
  return grouped([...levels.entries()], ([place]) => Math.floor(place / band)).map((set) =>
    set.flatMap(([, level]) => level),
  );
}

export function levelColumn({ format }: Context): Column<Node[]> {
  const range = (level: Node[]): string => {
    const [low, high] = [level[0], level[level.length - 1]].map(({ z }) => format.value(z, 'length'));
    return low === high ? low : `${low} … ${high}`;
  };
  return written(math`Z`, range, format.unit('length'));
}

function summarised({ t, format }: Context, count: number, how: string): Block {
  return paragraph(
    t(
      'The {0} {1}. The model file holds each of them, and its hash identifies it.',
      '{0} {1}. O arquivo do modelo, identificado pelo hash, contém a relação completa.',
      format.fixed(count, 0),
      how,
    ),
  );
}

/** Those that are listed one by one. What a storey model generates follows from its own tables, and is only summarised. */
function listable<Item extends { id: string; generated?: string; partOf?: string }>(
  { building }: Model,
  drawn: Item[],
  meshed: Item[],
): Item[] {
  const own = new Set(drawn.filter(isByHand).map(({ id }) => id));
  const items = building ? meshed.filter(({ id, partOf }) => own.has(partOf ?? id)) : meshed;
  return items.length <= LONGEST_LISTING ? items : [];
}

function nodes(context: Context, { model }: StudiedModel): Block[] {
  const { t, format } = context;
  if (isSmall(model)) return [];
  const own = listable(model, drawnModel(model).nodes, model.nodes);
  const listed = nodeTable(context, { ...model, nodes: own });
  if (own.length === model.nodes.length) return listed;
  const extent = (axis: 'x' | 'y'): Column<Node[]>[] =>
    under(axis.toUpperCase(), [
      inputs(format, t('from', 'de'), 'length', (level) => largest(level, (node) => -node[axis])[axis]),
      inputs(format, t('to', 'até'), 'length', (level) => largest(level, (node) => node[axis])[axis]),
    ]);
  return [
    summarised(context, model.nodes.length, t('nodes are summarised by level', 'nós estão resumidos por nível')),
    ...table(t('Nodes by level', 'Nós por nível'), levelsOf(model), [
      levelColumn(context),
      written(t('Nodes', 'Nós'), (level) => format.fixed(level.length, 0)),
      ...extent('x'),
      ...extent('y'),
      words(t('Names', 'Nomes'), (level) =>
        idList(
          context,
          level.map(({ id }) => id),
          2,
        ),
      ),
    ]),
    ...listed,
  ];
}

function members(context: Context, { model }: StudiedModel): Block[] {
  const { t, format } = context;
  if (isSmall(model)) return [];
  const types = new Map(
    memberTypes(model).flatMap((type, place) => type.map((member) => [member, format.fixed(place + 1, 0)])),
  );
  const typeOf = (member: Member): string => types.get(member) ?? '';
  const note = t(
    'The types of member are in the inputs, under Geometry.',
    'Os tipos de barra constam dos dados de entrada, em Geometria.',
  );
  const own = listable(model, drawnModel(model).members, model.members);
  const columns = [...memberEnds(context, model), written(t('Type', 'Tipo'), typeOf)];
  const listed = table(t('Members', 'Barras'), own, columns, { folds: 2, note });
  if (own.length === model.members.length) return listed;
  const byLength = grouped(model.members, (member) => [typeOf(member), lengthOf(model, member).toFixed(3)]);
  const lengths = (sign: number) => (group: Member[]) =>
    lengthOf(
      model,
      largest(group, (member) => sign * lengthOf(model, member)),
    );
  return [
    summarised(
      context,
      model.members.length,
      t('members are summarised in groups', 'barras estão resumidas em grupos'),
    ),
    ...table<Member[]>(
      t('Groups of members', 'Grupos de barras'),
      byLength.length <= MOST_GROUPS ? byLength : memberTypes(model),
      [
        words(t('Type', 'Tipo'), ([first]) => typeOf(first)),
        results(format, math`L_min`, 'length', lengths(-1)),
        results(format, math`L_max`, 'length', lengths(1)),
        written(t('Members', 'Barras'), (group) => format.fixed(group.length, 0)),
        words(t('Names', 'Nomes'), (group) =>
          idList(
            context,
            group.map(({ id }) => id),
            6,
          ),
        ),
      ],
      { note },
    ),
    ...listed,
  ];
}

export function modelListing(context: Context): Block[] {
  const { t } = context;
  return [
    ...modelTopic(context, t('Nodes', 'Nós'), (studied) => nodes(context, studied)),
    ...modelTopic(context, t('Members', 'Barras'), (studied) => members(context, studied)),
    ...modelTopic(context, t('Plates', 'Placas'), (studied) => plateListing(context, asDrawn(studied))),
    ...modelTopic(context, t('Loads', 'Cargas'), (studied) => loadListing(context, asDrawn(studied))),
  ];
}
