// The places on a raft between which distortion is measured: the feet of columns, the ends of walls, and point loads.
import { originOf } from '../../model/origin.ts';
import { project, type Point } from '../../geometry/plane.ts';
import { byId, findById } from '../../model/lookup.ts';
import { drawnModel } from '../../model/drawn.ts';
import { apart } from '../../model/face.ts';
import { WELD } from '../../model/mesh-schema.ts';
import { positionOf } from '../../model/geometry.ts';
import { raftsOf, type PlacedRaft } from './cells.ts';
import type { Model } from '../../model/schema.ts';

export interface Station {
  /** The raft's id, then the column's or the node's. */
  id: string;
  raft: string;
  node: string;
  /** The members that rise from it: their places in the model, and which of their ends is here. */
  feet: { member: number; end: 0 | 1 }[];
}

/** More loaded nodes than this share of the raft's are a spread load, and stand for no columns. */
const SPREAD = 0.25;

/** Where the foot of a wall ends, turns or meets another. */
function wallEnds(model: Model, { nodes, z }: PlacedRaft): string[] {
  const joined = new Map<string, Set<string>>();
  for (const plate of model.plates) {
    const foot = plate.nodes.filter((id) => nodes.has(id));
    if (foot.length !== 2 || !plate.nodes.some((id) => (findById(model.nodes, id)?.z ?? z) > z + WELD)) continue;
    foot.forEach((id, at) => joined.set(id, (joined.get(id) ?? new Set<string>()).add(foot[1 - at])));
  }
  const planOf = (id: string): Point => [byId(model.nodes, id).x, byId(model.nodes, id).y];
  return [...joined].flatMap(([id, others]) => {
    const [a, b] = [...others].map(planOf);
    return others.size === 2 && Math.abs(project(planOf(id), a, b).left) <= WELD ? [] : [id];
  });
}

function loadedNodes(model: Model, { nodes }: PlacedRaft): string[] {
  const { loadCases } = drawnModel(model);
  const spots = loadCases.flatMap(({ spot = [] }) => spot.map(({ position }) => position));
  const named = new Set(loadCases.flatMap(({ nodal = [] }) => nodal.map(({ node }) => node)));
  const loaded = [...nodes].filter(
    (id) => named.has(id) || spots.some((spot) => apart(spot, positionOf(byId(model.nodes, id))) <= WELD),
  );
  return loaded.length > SPREAD * nodes.size ? [] : loaded;
}

function findStations(model: Model): Station[] {
  const stations = new Map<string, Station>();
  const rafts = raftsOf(model);
  const heads = new Map(model.mesh?.heads.map(({ node, nodes }) => [node, nodes[0]]));
  const taken = new Set([...model.footings, ...model.pileCaps, ...model.rafts].map(({ id }) => id));
  function stationAt({ raft }: PlacedRaft, node: string): Station {
    const known = stations.get(node);
    if (known) return known;
    let id = `${raft.id}/${originOf(byId(model.nodes, node))?.id ?? node}`;
    while (taken.has(id)) id += '′';
    const station = { id, raft: raft.id, node, feet: [] };
    taken.add(id);
    stations.set(node, station);
    return station;
  }
  for (const placed of rafts) {
    model.members.forEach(({ start, end }, member) =>
      [start, end].forEach((node, at, ends) => {
        const owner = rafts.find(({ nodes }) => nodes.has(heads.get(node) ?? node));
        if (owner === placed && (findById(model.nodes, ends[1 - at])?.z ?? -Infinity) > placed.z + WELD)
          stationAt(placed, node).feet.push({ member, end: at ? 1 : 0 });
      }),
    );
    const standing = wallEnds(model, placed);
    const bare = !standing.length && ![...stations.values()].some(({ raft }) => raft === placed.raft.id);
    for (const node of bare ? loadedNodes(model, placed) : standing) stationAt(placed, node);
  }
  return [...stations.values()];
}

const found = new WeakMap<Model, Station[]>();

/** An outline has none until it is meshed. */
export function stationsOf(model: Model): Station[] {
  if (!found.has(model)) found.set(model, findStations(model));
  return found.get(model) ?? [];
}
