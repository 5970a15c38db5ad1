// A building's raft and its openings, on every storey's plan.
import { beamEndAt } from '../../../core/building/edits.ts';
import { withBuilding } from '../../../core/building/generate.ts';
import { RAFT_ID, raftRings } from '../../../core/building/raft.ts';
import type { BeamEnd } from '../../../core/model/building/schema.ts';
import { RAFT_TOOLS } from '../../locales/rafts.ts';
import { SURFACES } from '../../locales/surfaces.ts';
import { buildingOf } from '../../inputs/building.ts';
import { pointsField } from '../../inputs/points.ts';
import { buildingRaft } from '../../inputs/rafts.ts';
import { withValue, type InputTable } from '../../inputs/input-table.ts';
import { inPlan } from '../../inputs/slabs.ts';
import { offset, type Layer, type Point, type Shape } from '../board.ts';

export const raftOpenings: InputTable<{ outline: BeamEnd[] }> = {
  path: ['building', 'raft', 'openings'],
  step: 'foundations',
  title: SURFACES.openings,
  itemName: RAFT_TOOLS.opening,
  marks: () => [{ list: 'surfaces', id: RAFT_ID }],
  fields: (model) => [pointsField('outline', SURFACES.outline, inPlan(buildingOf(model)))],
  items: (model) => model.building?.raft?.openings?.map((outline) => ({ outline })) ?? [],
  store(model, items) {
    const openings = items.length ? items.map(({ outline }) => outline) : undefined;
    return withBuilding(model, withValue(buildingOf(model), ['raft', 'openings'], openings));
  },
};

export const raftLayer: Layer = {
  applies: ({ storey, model }) => !!storey && !!model.building?.raft,
  shapes({ model, storey, format }) {
    const building = buildingOf(model);
    const rings = raftRings(building);
    if (!building.raft || !rings[0].length) return [];
    // Only the edges are picked, so that a click on the floor above does not take the raft.
    const edges = rings.flatMap((ring, place): Shape[] => {
      const owner = place ? { sheet: raftOpenings, place: place - 1 } : { sheet: buildingRaft, place };
      const snaps = ring.map((at) => ({ at }));
      return ring.length ? [{ tone: 'ground', lines: [[...ring, ring[0]]], width: 2, dashed: true, snaps, owner }] : [];
    });
    const [at] = rings[0];
    const text = `${RAFT_ID} h=${format.exact(building.raft.thickness, 'section')}`;
    const labels = [{ at, from: offset(at, [-1, 1]), text }];
    return [{ tone: 'ground', rings, wash: storey === building.storeys[0] ? 0.14 : 0.04, width: 0, labels }, ...edges];
  },
  shift(board, model, placesIn, by, copy) {
    const [whole, chosen] = [placesIn(buildingRaft).length > 0, placesIn(raftOpenings)];
    if (!whole && !chosen.length) return model;
    if (whole && copy) return { fault: RAFT_TOOLS.onlyOne };
    const building = buildingOf(model);
    const [outline, ...rings] = raftRings(buildingOf(board.model));
    const moved = (ring: Point[]): BeamEnd[] => ring.map((point) => beamEndAt(building, offset(point, by)));
    const before = raftOpenings.items(model);
    const openings = copy
      ? [...before, ...chosen.map((place) => ({ outline: moved(rings[place]) }))]
      : before.map((one, place) => (whole || chosen.includes(place) ? { outline: moved(rings[place]) } : one));
    const next = whole ? withBuilding(model, withValue(building, ['raft', 'outline'], moved(outline))) : model;
    return raftOpenings.store(next, openings);
  },
};
