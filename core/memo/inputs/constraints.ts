import { findById } from '../../model/lookup.ts';
import type { Diaphragm, Member, Support } from '../../model/schema.ts';
import { math, when, type Block } from '../blocks.ts';
import { grouped } from '../collections.ts';
import type { Context } from '../context.ts';
import type { StudiedModel } from '../study.ts';
import { idList, inputs, NONE, table, under, words, written, type Column } from '../tables.ts';

const SIDES = ['start', 'end'] as const;

/** Releases, rigid offsets, diaphragms and inclined supports. */
export function constraintInputs(context: Context, { model }: StudiedModel): Block[] {
  const { t, format } = context;
  const sideNames = { start: t('Start', 'Início'), end: t('End', 'Fim') };
  const alike = (key: 'releases' | 'offsets'): Member[][] =>
    grouped(
      model.members.filter((member) => SIDES.some((side) => member[key]?.[side]?.some(Boolean))),
      (member) =>
        JSON.stringify(member[key], (_, value: unknown) =>
          typeof value === 'number' ? Math.round(1e6 * value) : value,
        ),
    );
  const members = words<Member[]>(t('Members', 'Barras'), (group) =>
    idList(
      context,
      group.map(({ id }) => id),
      8,
    ),
  );
  const arm = (side: 'start' | 'end'): Column<Member[]>[] =>
    under(
      sideNames[side],
      [math`d_X`, math`d_Y`, math`d_Z`].map((head, axis) =>
        inputs<Member[]>(format, head, 'length', ([one]) => Number((one.offsets?.[side]?.[axis] ?? 0).toFixed(4))),
      ),
    );
  const inclined = model.supports.filter(({ incline, azimuth }) => incline || azimuth);
  return [
    ...table<Member[]>(
      t('End releases', 'Liberações nas extremidades'),
      alike('releases'),
      [
        members,
        ...SIDES.map((side) => words<Member[]>(sideNames[side], ([one]) => one.releases?.[side]?.join(' ') || NONE)),
      ],
      { note: t('Directions are local.', 'As direções são locais.') },
    ),
    ...table<Member[]>(t('Rigid offsets', 'Trechos rígidos'), alike('offsets'), [members, ...SIDES.flatMap(arm)], {
      note: t(
        'From the node to the flexible end, in global axes. Lengths, member loads and self-weight are those of the flexible part.',
        'Do nó à extremidade flexível, nos eixos globais. Comprimentos, cargas nas barras e peso próprio são os da parte flexível.',
      ),
    }),
    ...table<Diaphragm>(
      t('Rigid diaphragms', 'Diafragmas rígidos'),
      model.diaphragms,
      [
        words(t('Diaphragm', 'Diafragma'), ({ id }) => id),
        inputs(format, math`Z`, 'length', ({ nodes }) => findById(model.nodes, nodes[0] ?? '')?.z),
        written(t('Nodes', 'Nós'), ({ nodes }) => format.fixed(nodes.length, 0)),
        ...when(
          model.diaphragms.some(({ generated }) => !generated),
          words<Diaphragm>(t('Names', 'Nomes'), ({ nodes }) => idList(context, nodes, 8)),
        ),
      ],
      { folds: model.diaphragms.length > 6 && model.diaphragms.every(({ generated }) => generated) ? 2 : 1 },
    ),
    ...table<Support>(
      t('Inclined supports', 'Apoios inclinados'),
      inclined,
      [
        words(t('Node', 'Nó'), ({ node }) => node),
        inputs(format, t('Incline', 'Inclinação'), 'turn', ({ incline = 0 }) => incline),
        inputs(format, t('Azimuth', 'Azimute'), 'turn', ({ azimuth = 0 }) => azimuth),
      ],
      {
        note: t(
          'Their directions are the global ones turned about Z by the azimuth, with x then raised by the incline.',
          'Suas direções são as globais giradas em torno de Z pelo azimute, com x depois elevado pela inclinação.',
        ),
      },
    ),
  ];
}
