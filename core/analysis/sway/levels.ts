import { levelsOf } from '../../building/layout.ts';
import { byId } from '../../model/lookup.ts';
import type { Model } from '../../model/schema.ts';
import type { Particle } from './loading.ts';

/** Nodes closer than this in z are on one level, m. */
const SAME_LEVEL = 0.01;

/** A level's nodes, each with its share of the level's vertical load. */
export interface Level {
  z: number;
  nodes: { place: number; share: number }[];
}

/** The building's floors; or else the heights of diaphragms, level members and level plates; or else those of all nodes. */
function floorHeights(model: Model, base: number): number[] {
  if (model.building) return levelsOf(model.building).map(({ z }) => z);
  const flat = [
    ...model.diaphragms.map(({ nodes }) => nodes),
    ...model.members.map(({ start, end }) => [start, end]),
    ...model.plates.map(({ nodes }) => nodes),
  ].flatMap((ids) => {
    const [first, ...rest] = ids.map((id) => byId(model.nodes, id).z);
    return first > base + SAME_LEVEL && rest.every((z) => Math.abs(z - first) <= SAME_LEVEL) ? [first] : [];
  });
  return flat.length ? flat : model.nodes.map(({ z }) => z);
}

/** From the base, which is the level of the lowest of `supported`, up. Loads above the last floor add a level at their top. */
export function swayLevels(model: Model, supported: string[], particles: Particle[]): Level[] {
  const base = supported.reduce((lowest, id) => Math.min(lowest, byId(model.nodes, id).z), Infinity);
  const top = particles.reduce((highest, { node }) => Math.max(highest, model.nodes[node].z), base);
  const heights = [base];
  for (const z of [...floorHeights(model, base), top].sort((a, b) => a - b)) {
    if (z > heights[heights.length - 1] + 2 * SAME_LEVEL) heights.push(z);
  }
  const weights = new Float64Array(model.nodes.length);
  for (const { node, force } of particles) weights[node] -= force[2];
  const held = new Set(supported);
  return heights.flatMap((z, number) => {
    const places = [...model.nodes.keys()].filter((place) => {
      const node = model.nodes[place];
      return Math.abs(node.z - z) <= SAME_LEVEL && (number > 0 || held.has(node.id));
    });
    const weightAt = (place: number): number => (number ? Math.max(0, weights[place]) : 0);
    const total = places.reduce((sum, place) => sum + weightAt(place), 0);
    const nodes = places.map((place) => ({ place, share: total ? weightAt(place) / total : 1 / places.length }));
    return nodes.length ? [{ z, nodes }] : [];
  });
}
