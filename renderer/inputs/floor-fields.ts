// What the storey model's own tables say about meshed floors.
import type { Beam, Panel, Storey } from '../../core/model/building/schema.ts';
import { BEAM_POSITION_NAMES, FLOOR_NAMES, USUAL_THICKNESS } from '../../core/model/building/slab-schema.ts';
import { BUILDING } from '../locales/building.ts';
import { SURFACES } from '../locales/surfaces.ts';
import { choice, optional } from './fields.ts';
import type { Field } from './input-table.ts';

export const FLOOR_FIELDS: Field<Storey>[] = [
  choice('floor', SURFACES.floor, FLOOR_NAMES, { fallback: () => 'shared', width: 150 }),
  optional('thickness', SURFACES.slabThickness, 'section', {
    applies: ({ floor }) => floor === 'meshed',
    fallback: ({ floor }) => (floor === 'meshed' ? USUAL_THICKNESS : undefined),
    width: 84,
  }),
  optional('meshSize', SURFACES.meshSize, 'length', { blank: SURFACES.automatic, width: 92 }),
];

export const BEAM_POSITION_FIELD = choice<Beam>('position', SURFACES.position, BEAM_POSITION_NAMES, {
  fallback: () => 'below',
});

export const PANEL_THICKNESS_FIELD = optional<Panel>('thickness', SURFACES.slabThickness, 'section', {
  blank: BUILDING.ofStorey,
});
