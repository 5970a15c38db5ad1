// The tools that load a frame. A new load takes the place of its like, so that zero removes one.
import { ITEM_NAMES } from '../../../core/model/names.ts';
import type { DistributedLoad, LoadCase, Model, NodalLoad } from '../../../core/model/schema.ts';
import { DRAFT, TOOL_HINTS } from '../../locales/draft.ts';
import { loadTables } from '../../inputs/loads.ts';
import { withValue } from '../../inputs/input-table.ts';
import type { Board, Refusal, Tool } from '../board.ts';
import { isFrame, MEMBERS, NODES } from '../layers/frame.ts';
import { fieldsOf } from './storey.ts';

const applies = (board: Board): boolean => isFrame(board) && !board.model.building;
const [NODAL, DISTRIBUTED] = ['nodal', 'distributed'].map(
  (key) => loadTables(0).filter(({ path }) => path[2] === key)[0],
);

const isDated = ({ stage, delay }: NodalLoad | DistributedLoad): boolean => (stage ?? delay) !== undefined;

function inCase(
  { model, loadId }: Board,
  key: keyof LoadCase,
  loads: (loadCase: LoadCase) => object[],
): Model | Refusal {
  const place = model.loadCases.findIndex(({ id }) => id === loadId);
  if (place < 0 || model.loadCases[place].generated !== undefined) return { fault: DRAFT.noLoadCase };
  return withValue(model, ['loadCases', place, key], loads(model.loadCases[place]));
}

const force: Tool<Omit<NodalLoad, 'node'>> = {
  name: ITEM_NAMES.nodal,
  hint: TOOL_HINTS.force,
  key: 'p',
  icon: 'M12 2v13M8 11l4 5 4-5M10 20a2 2 0 1 0 4 0 2 2 0 1 0-4 0',
  applies,
  takes: NODES,
  options: { first: () => ({ fz: -10 }), fields: (board) => fieldsOf(NODAL, board, /^[fm][xyz]$/) },
  apply(board, { places }, forces) {
    const ids = places.map((place) => board.model.nodes[place].id);
    const made = Object.values(forces).some(Boolean) ? ids.map((node) => ({ node, ...forces })) : [];
    return inCase(board, 'nodal', ({ nodal = [] }) => [
      ...nodal.filter((one) => !ids.includes(one.node) || isDated(one)),
      ...made,
    ]);
  },
};

const spread: Tool<Omit<DistributedLoad, 'member'>> = {
  name: ITEM_NAMES.distributed,
  hint: TOOL_HINTS.spread,
  key: 'q',
  icon: 'M4 5h16M4 5v11M12 5v11M20 5v11M2 13l2 3 2-3M10 13l2 3 2-3M18 13l2 3 2-3M2 20h20',
  applies,
  takes: MEMBERS,
  options: {
    first: () => ({ direction: 'Z', w: -10 }),
    fields: (board) => fieldsOf(DISTRIBUTED, board, /^(direction|w|wEnd)$/),
  },
  apply(board, { places }, load) {
    const ids = places.map((place) => board.model.members[place].id);
    const isLike = (one: DistributedLoad): boolean =>
      ids.includes(one.member) &&
      one.direction === load.direction &&
      (one.from ?? one.to) === undefined &&
      !isDated(one);
    const made = load.w || load.wEnd ? ids.map((member) => ({ member, ...load })) : [];
    return inCase(board, 'distributed', ({ distributed = [] }) => [
      ...distributed.filter((one) => !isLike(one)),
      ...made,
    ]);
  },
};

export const LOAD_TOOLS: Tool[] = [force, spread];
