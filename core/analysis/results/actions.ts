// The six concurrent forces on each foundation, and on each column that stands on a shared one. They are worked out
// when asked for, so that stored runs have them too.
import { inAxesAt, type BaseForces } from '../../foundations/footings/pressure.ts';
import { stationsOf } from '../../foundations/rafts/stations.ts';
import { foundationsOf, type Foundation } from '../../foundations/site.ts';
import { turned } from '../../geometry/plane.ts';
import { byId, cached, findById } from '../../model/lookup.ts';
import type { Model } from '../../model/schema.ts';
import { exertedOn } from './rafts/columns.ts';
import type { Bearer } from './rafts/results.ts';
import type { Converged, Six } from './results.ts';

const known = new WeakMap<Converged['reactions'], Map<string, Six>>();

const reactionsOf = ({ reactions }: Converged): Map<string, Six> =>
  cached(known, reactions, () => new Map(reactions.map(({ node, force }) => [node, force])));

type Spot = { node: string; dx: number; dy: number };

/** fx, fy and mz of the reactions at some nodes, about the point that their `dx` and `dy` count from. */
function inPlan(result: Converged, spots: Spot[]): [fx: number, fy: number, mz: number] {
  const sum: [number, number, number] = [0, 0, 0];
  for (const { node, dx, dy } of spots) {
    const [fx = 0, fy = 0, , , , mz = 0] = reactionsOf(result).get(node) ?? [];
    [fx, fy, mz + dx * fy - dy * fx].forEach((part, at) => (sum[at] += part));
  }
  return sum;
}

/**
 * What the foundation exerts on the structure, in global axes: on a column at its node, and on all that a footing, a
 * cap or a raft bears, about the `x` and `y` of its result.
 */
export function sixOf(model: Model, result: Converged, { id, node, x, y, load, mx, my }: Bearer): Six {
  const station = findById(stationsOf(model), id);
  if (station) return exertedOn(model, station, result.memberForces);
  const nodes = findById(result.rafts ?? [], id)?.nodes ??
    findById(foundationsOf(model), id)?.carries.map((one) => one.node) ?? [node];
  const spots = nodes.flatMap((each) => {
    const at = findById(model.nodes, each);
    return at ? { node: each, dx: at.x - x, dy: at.y - y } : [];
  });
  const [fx, fy, mz] = inPlan(result, spots);
  return [fx, fy, load, mx, my, mz];
}

/** What the ground exerts on a foundation, so that `load` is positive where that presses down. */
export interface BaseActions extends BaseForces {
  fx: number;
  fy: number;
  mz: number;
}

/** About the centre of its footprint, in its own axes. It must be among the run's foundations. */
export function actionsOn(foundation: Foundation, result: Converged): BaseActions {
  const { id, footprint, carries } = foundation;
  const { x, y, load, mx, my } = byId(result.foundations, id);
  const spots =
    foundation.list === 'rafts'
      ? foundation.raft.cells.map(({ id: node, at }) => ({ node, dx: at[0] - footprint.x, dy: at[1] - footprint.y }))
      : carries.map(({ node, arm: [dx, dy] }) => ({ node, dx, dy }));
  const [alongX, alongY, mz] = inPlan(result, spots);
  const [fx, fy] = turned([alongX, alongY], -footprint.angle);
  const centred = { load, mx: mx + (y - footprint.y) * load, my: my - (x - footprint.x) * load };
  return { ...inAxesAt(footprint.angle, centred), fx, fy, mz };
}
