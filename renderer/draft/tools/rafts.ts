// The tools that draw a raft: a building's, from any storey's plan, or one at the level of a plain model's plan.
import { raftRings } from '../../../core/building/raft.ts';
import { findById } from '../../../core/model/lookup.ts';
import type { Surface } from '../../../core/model/mesh-schema.ts';
import { ITEM_NAMES } from '../../../core/model/names.ts';
import type { BuildingRaft, Raft } from '../../../core/model/raft-schema.ts';
import { RAFT_TOOLS as WORDS } from '../../locales/rafts.ts';
import { SURFACE_TOOLS } from '../../locales/surfaces.ts';
import { buildingOf } from '../../inputs/building.ts';
import { tableOfList } from '../../inputs/catalogue.ts';
import { buildingRaft } from '../../inputs/rafts.ts';
import { surfaces } from '../../inputs/surfaces.ts';
import type { Tool } from '../board.ts';
import { raftOpenings } from '../layers/raft.ts';
import { isPlain, onStorey, outlineFields, placed, refusalOf, spotsOf, withItem } from './outlines.ts';
import { fieldsOf } from './storey.ts';

/** m. */
const FIRST_THICKNESS = 0.6;

const RAFT = {
  name: ITEM_NAMES.rafts,
  key: 'r',
  icon: 'M2 13h20v4H2zM7 4v9M17 4v9M6 17l-2 4M11 17l-2 4M16 17l-2 4M21 17l-2 4',
  takes: 'outline',
} as const;

const underBuilding: Tool<Pick<BuildingRaft, 'thickness' | 'kv'>> = {
  ...RAFT,
  hint: WORDS.underBuilding,
  applies: onStorey,
  options: {
    first(model) {
      const { thickness = FIRST_THICKNESS, kv } = buildingOf(model).raft ?? {};
      return { thickness, ...(kv !== undefined && { kv }) };
    },
    fields: (board) => fieldsOf(buildingRaft, board, /^(thickness|kv)$/),
  },
  apply(board, { points }, options) {
    const building = buildingOf(board.model);
    const { overhang: _overhang, ...kept } = building.raft ?? {};
    const rings = raftRings(building).with(0, points);
    return (
      refusalOf(rings.map((ring) => placed(board, ring))) ??
      buildingRaft.store(board.model, [{ ...kept, ...options, outline: spotsOf(board, points) }])
    );
  },
};

const opening: Tool = {
  name: WORDS.opening,
  hint: SURFACE_TOOLS.outlineHint,
  key: 'e',
  icon: 'M2 9h6v6H2zM16 9h6v6h-6zM8 9l8 6M16 9l-8 6M5 15l-2 4M21 15l-2 4',
  applies: (board) => onStorey(board) && !!board.model.building?.raft,
  takes: 'outline',
  apply(board, { points }) {
    const { model } = board;
    return (
      refusalOf([...raftRings(buildingOf(model)), points].map((ring) => placed(board, ring))) ??
      raftOpenings.store(model, [...raftOpenings.items(model), { outline: spotsOf(board, points) }])
    );
  },
};

const atThisLevel: Tool<Pick<Surface, 'material' | 'thickness' | 'meshSize'> & Pick<Raft, 'kv'>> = {
  ...RAFT,
  hint: WORDS.atThisLevel,
  applies: (board) => isPlain(board) && board.plane.normal === 2,
  options: {
    first: ({ materials }) => ({ material: materials.at(0)?.id ?? '', thickness: FIRST_THICKNESS }),
    fields: (board) => [
      ...outlineFields(surfaces, board, /^(material|thickness|meshSize)$/),
      ...fieldsOf(tableOfList('rafts'), board, /^kv$/),
    ],
  },
  apply(board, { points }, { kv, ...options }) {
    if (!findById(board.model.materials, options.material)) return { fault: SURFACE_TOOLS.noMaterial };
    const outline = placed(board, points);
    const refusal = refusalOf([outline]);
    if (refusal) return refusal;
    const model = withItem(board, surfaces, { outline, ...options });
    const raft = { surfaces: model.surfaces.slice(-1).map(({ id }) => id), ...(kv !== undefined && { kv }) };
    return withItem({ ...board, model }, tableOfList('rafts'), raft);
  },
};

export const RAFT_TOOLS: Tool[] = [underBuilding, opening, atThisLevel];
