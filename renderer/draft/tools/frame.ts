// The tools that draw a frame and hold it.
import { distance } from '../../../core/geometry/plane.ts';
import { DIRECTIONS, USED_DIRECTIONS } from '../../../core/model/directions.ts';
import { drawMember, withNodeAt } from '../../../core/model/frame-edits.ts';
import { positionOf } from '../../../core/model/geometry.ts';
import { findById } from '../../../core/model/lookup.ts';
import { ITEM_NAMES } from '../../../core/model/names.ts';
import type { Member, Model, Support } from '../../../core/model/schema.ts';
import { DRAFT, SUPPORT_KINDS, TOOL_HINTS } from '../../locales/draft.ts';
import { FAULTS } from '../../locales/editor.ts';
import { choice } from '../../inputs/fields.ts';
import { withValue, type Field } from '../../inputs/input-table.ts';
import { flatten, inSpace, type Board, type Point, type Refusal, type Tool } from '../board.ts';
import { isFrame, MEMBERS, NODES, prefixesOf, SUPPORTS } from '../layers/frame.ts';
import { fieldsOf } from './storey.ts';

/** A building's members cannot be cut, so what is drawn on one must end at its nodes. */
function refusal({ model, plane }: Board, points: Point[]): Refusal | undefined {
  const isNode = (point: Point): boolean =>
    model.nodes.some(
      (node) => Math.hypot(...inSpace(plane, point).map((value, axis) => value - positionOf(node)[axis])) < 1e-4,
    );
  return model.building && !points.every(isNode) ? { fault: DRAFT.onlyNodes } : undefined;
}

const node: Tool = {
  name: ITEM_NAMES.nodes,
  hint: TOOL_HINTS.node,
  key: 'n',
  icon: 'M9 12a3 3 0 1 0 6 0 3 3 0 1 0-6 0M11 12h2M12 11v2M3 12h3M18 12h3M12 3v3M12 18v3',
  applies: (board) => isFrame(board) && !board.model.building,
  takes: 'point',
  apply: (board, { points: [point] }) => withNodeAt(board.model, inSpace(board.plane, point), prefixesOf(board)).model,
};

const member: Tool<Omit<Member, 'id' | 'start' | 'end'>> = {
  name: ITEM_NAMES.members,
  hint: TOOL_HINTS.chain,
  key: 'b',
  icon: 'M3 19a2 2 0 1 0 4 0 2 2 0 1 0-4 0M17 5a2 2 0 1 0 4 0 2 2 0 1 0-4 0M6.5 17.5l11-11',
  applies: isFrame,
  takes: 'chain',
  options: {
    first: ({ members, materials, sections }) => ({
      material: members.at(-1)?.material ?? materials.at(0)?.id ?? '',
      section: members.at(-1)?.section ?? sections.at(0)?.id ?? '',
    }),
    fields: (board) => fieldsOf(MEMBERS, board, /^(material|section|theory)$/),
  },
  apply(board, { points }, like) {
    const { model, plane } = board;
    if (!findById(model.materials, like.material) || !findById(model.sections, like.section))
      return { fault: DRAFT.noSection };
    return (
      refusal(board, points) ??
      drawMember(
        model,
        points.map((point) => inSpace(plane, point)),
        like,
        prefixesOf(board),
      )
    );
  },
};

type Restraints = Omit<Support, 'node'>;

/** The directions that each usual support fixes, of those that the model uses. */
function usualSupports({ kind }: Model): [string, Support['fixed']][] {
  const used = USED_DIRECTIONS[kind].map((place) => DIRECTIONS[place]);
  return [
    ['fixed', used],
    ['pinned', used.filter((name) => name.startsWith('u'))],
    ['roller', ['uz']],
    ['none', undefined],
  ];
}

function supportKind(model: Model): Field<Restraints> {
  const usual = usualSupports(model);
  return choice<Restraints>('kind', DRAFT.supportKind, SUPPORT_KINDS, {
    get: ({ fixed }) => usual.find(([, held]) => held?.join() === fixed?.join())?.[0] ?? 'other',
    set: (support, kind) =>
      kind === 'other' ? support : withValue(support, ['fixed'], new Map(usual).get(String(kind))),
  });
}

const support: Tool<Restraints> = {
  name: DRAFT.support,
  hint: TOOL_HINTS.support,
  key: 's',
  icon: 'M12 4l6 11H6zM3 15h18M7 15l-3 5M12 15l-3 5M17 15l-3 5M21 16l-2.5 4',
  applies: isFrame,
  takes: NODES,
  options: {
    first: (model) => ({ fixed: usualSupports(model)[0][1] }),
    fields: (board) => [supportKind(board.model), ...fieldsOf(SUPPORTS, board, /^(fixed\.|springs\.|incline$)/)],
  },
  apply({ model }, { places }, restraints) {
    const ids = places.map((place) => model.nodes[place].id);
    const made = restraints.fixed || restraints.springs ? ids.map((id) => ({ node: id, ...restraints })) : [];
    return { ...model, supports: [...model.supports.filter(({ node: id }) => !ids.includes(id)), ...made] };
  },
};

/** Frees the bending of the nearer end, or of both ends of boxed members; or makes it rigid again. */
const hinge: Tool = {
  name: DRAFT.hinge,
  hint: TOOL_HINTS.hinge,
  key: 'h',
  icon: 'M8.5 12a3.5 3.5 0 1 0 7 0 3.5 3.5 0 1 0-7 0M2 12h6.5M15.5 12H22',
  applies: (board) => isFrame(board) && !board.model.building,
  takes: MEMBERS,
  apply({ model, plane }, { points: [point], places }) {
    if (places.some((place) => model.members[place].generated !== undefined)) return { fault: FAULTS.generated };
    const gap = (id: string): number => {
      const end = findById(model.nodes, id);
      return end ? distance(flatten(plane, positionOf(end)), point) : Infinity;
    };
    const toggled = (one: Member, side: 'start' | 'end'): Member => {
      const before = one.releases?.[side] ?? [];
      const bending = model.kind === 'space-frame' ? (['ry', 'rz'] as const) : (['ry'] as const);
      const others = before.filter((name) => !bending.some((freed) => freed === name));
      const after = others.length < before.length ? others : [...others, ...bending];
      return withValue(one, ['releases', side], after.length ? after : undefined);
    };
    const members = model.members.map((one, place) => {
      if (!places.includes(place)) return one;
      return point
        ? toggled(one, gap(one.start) <= gap(one.end) ? 'start' : 'end')
        : toggled(toggled(one, 'start'), 'end');
    });
    return { ...model, members };
  },
};

export const FRAME_TOOLS: Tool[] = [member, node, support, hinge];
