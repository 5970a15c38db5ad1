// Rafts, and the strength of the soil's layers.
import { withBuilding } from '../../core/building/generate.ts';
import { RAFT_ID, raftMeshSize, USUAL_OVERHANG } from '../../core/building/raft.ts';
import { isLevel, plateGeometry } from '../../core/model/plate-geometry.ts';
import { findById } from '../../core/model/lookup.ts';
import { faceOf, isFloor } from '../../core/model/face.ts';
import { ITEM_NAMES } from '../../core/model/names.ts';
import type { BuildingRaft, Raft } from '../../core/model/raft-schema.ts';
import type { Layer, Model } from '../../core/model/schema.ts';
import { typedLayers } from '../../core/soil/profile.ts';
import { FIELDS } from '../locales/fields.ts';
import { PLATES } from '../locales/plates.ts';
import { RAFTS } from '../locales/rafts.ts';
import { SURFACES } from '../locales/surfaces.ts';
import { buildingOf } from './building.ts';
import { computed, ID, line, number, optional } from './fields.ts';
import { pointsField } from './points.ts';
import { idOf, listTable, withValue, type Field, type Mark, type InputTable } from './input-table.ts';
import { inPlan } from './slabs.ts';
import { setAside } from './set-aside.ts';

const step = 'foundations';

const MODULI: Field[] = [
  optional('kv', RAFTS.kv, 'subgradeModulus', { heading: 'kv' }),
  optional('kh', RAFTS.kh, 'subgradeModulus', { heading: 'kh', blank: RAFTS.held }),
];

function idsField(key: 'plates' | 'surfaces', label: Field['label']): Field<Raft> {
  return {
    ...line(key, label, { width: 150 }),
    get: (raft) => raft[key]?.join('; '),
    set(raft, typed = '') {
      const ids = String(typed)
        .split(';')
        .map((id) => id.trim())
        .filter(Boolean);
      return withValue(raft, [key], ids.length ? ids : undefined);
    },
  };
}

/** The lowest of the level slabs, or else of the level plates, that no raft has yet. */
function lowestParts(model: Model): Pick<Raft, 'plates' | 'surfaces'> {
  const lowest = (list: 'plates' | 'surfaces', parts: { id: string; z: number }[]): string[] => {
    const taken = new Set(model.rafts.flatMap((raft) => raft[list] ?? []));
    const free = parts.filter(({ id }) => !taken.has(id));
    const level = free.reduce((least, { z }) => Math.min(least, z), Infinity);
    return free.filter(({ z }) => z < level + 1e-6).map(idOf);
  };
  const slabs = model.surfaces.flatMap((surface) => {
    const face = surface.generated === undefined && faceOf(surface);
    return face && isFloor(face) ? { id: surface.id, z: face.origin[2] } : [];
  });
  const surfaces = lowest('surfaces', slabs);
  if (surfaces.length) return { surfaces };
  const plates = model.plates
    .filter(({ nodes }) => nodes.length > 2 && nodes.every((node) => findById(model.nodes, node)))
    .flatMap((plate) => {
      const { axes, centre } = plateGeometry(model, plate);
      return isLevel(axes) ? { id: plate.id, z: centre[2] } : [];
    });
  return plates.length ? { plates: lowest('plates', plates) } : {};
}

const partsOf = ({ plates = [], surfaces = [] }: Raft): Mark[] => [
  ...surfaces.map((id): Mark => ({ list: 'surfaces', id })),
  ...plates.map((id): Mark => ({ list: 'plates', id })),
];

const byHand = ({ generated }: { generated?: string }): boolean => generated === undefined;

const rafts = listTable<Raft>({
  path: ['rafts'],
  step,
  list: 'rafts',
  title: RAFTS.title,
  itemName: ITEM_NAMES.rafts,
  hint: RAFTS.hint,
  shown: (model) =>
    model.rafts.some(byHand) || (model.kind !== 'plane-frame' && (!model.building || model.surfaces.some(byHand))),
  main: (model) => model.rafts.some(byHand) && !model.footings.length,
  marks: (_, items) => items.flatMap(partsOf),
  create: (model, last) => ({ ...lowestParts(model), ...(last?.kv !== undefined && { kv: last.kv }) }),
  fields: () => [ID, idsField('surfaces', RAFTS.slabs), idsField('plates', RAFTS.plates), ...MODULI],
});

/** With no thickness there is no raft. */
type Drafted = Partial<BuildingRaft>;
const NO_RAFT: Drafted = {};
const stands = ({ thickness }: Drafted): boolean => thickness !== undefined;
/** m. */
const FIRST_THICKNESS = 0.6;

export const buildingRaft: InputTable<Drafted> = {
  path: ['building', 'raft'],
  step,
  single: true,
  title: RAFTS.ofBuilding,
  itemName: ITEM_NAMES.rafts,
  hint: RAFTS.ofBuildingHint,
  shown: (model) => !!model.building,
  items: (model) => [model.building?.raft ?? NO_RAFT],
  store: (model, [item]) =>
    withBuilding(model, withValue(buildingOf(model), ['raft'], stands(item) ? item : undefined)),
  marks: () => [{ list: 'surfaces', id: RAFT_ID }],
  fields(model) {
    const plan = buildingOf(model);
    const fields: Field<Drafted>[] = [
      number('thickness', PLATES.thickness, 'section'),
      pointsField('outline', SURFACES.outline, inPlan(plan), { optional: true, blank: RAFTS.roundColumns }),
      pointsField('openings', SURFACES.openings, inPlan(plan), { several: true, optional: true }),
      optional<Drafted>('overhang', RAFTS.overhang, 'length', {
        applies: (raft) => stands(raft) && !raft.outline,
        fallback: (raft) => (stands(raft) && !raft.outline ? USUAL_OVERHANG : undefined),
      }),
      optional<Drafted>('meshSize', SURFACES.meshSize, 'length', {
        fallback: (raft) => (stands(raft) ? raftMeshSize(plan) : undefined),
      }),
      ...MODULI,
      optional('dead', RAFTS.dead, 'areaLoad'),
      optional('live', RAFTS.live, 'areaLoad'),
    ];
    return [
      {
        key: 'stands',
        label: RAFTS.stands,
        type: 'flag',
        get: stands,
        set: (raft, on) =>
          setAside.turn<Drafted>('raft', on, stands(raft) && raft, { thickness: FIRST_THICKNESS }) ?? {},
      },
      ...fields.map((field) => ({ applies: stands, ...field })),
    ];
  },
};

const strength = listTable<Layer>({
  path: ['soil', 'layers'],
  step: 'soil',
  title: RAFTS.strength,
  itemName: ITEM_NAMES.layers,
  hint: RAFTS.strengthHint,
  shown: ({ soil }) => !!soil?.layers?.length,
  fields: () => [
    computed('top', FIELDS.top, 'length', (_, { soil }, place) => typedLayers(soil?.layers ?? [])[place]?.top),
    optional('unitWeight', FIELDS.unitWeight, 'unitWeight'),
    optional('cohesion', RAFTS.cohesion, 'pressure'),
    optional('frictionAngle', RAFTS.friction, 'turn'),
    optional<Layer>('K0', 'K0', 'number', {
      fallback: ({ cohesion, frictionAngle }) =>
        (cohesion ?? frictionAngle) === undefined ? undefined : Number((1 - Math.sin(frictionAngle ?? 0)).toFixed(3)),
    }),
  ],
});

export const RAFT_TABLES: InputTable[] = [buildingRaft, rafts, strength];
