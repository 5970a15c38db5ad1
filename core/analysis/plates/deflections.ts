// The sags of each floor, measured from its columns and walls and held against their spans.
import { greatest, mean } from 'd3';
import { Matrix, solve } from 'ml-matrix';
import type { Point } from '../../geometry/plane.ts';
import { inService } from '../../model/limit-state.ts';
import { findById } from '../../model/lookup.ts';
import type { Model } from '../../model/schema.ts';
import { DEFAULT_DEFLECTION_LIMIT } from '../../standards/nbr6118/deflection.ts';
import type { Converged } from '../results/results.ts';
import { floorsOf, type Floor, type FloorNode } from './floors.ts';

/** The worst sag of one slab. */
export interface Deflection {
  /** The outline, or a plate where the mesh was given. */
  slab: string;
  /** The nearest to the lowest point. */
  node: string;
  /** Downward: that point's movement, and that of the columns and walls around it. */
  total: number;
  supports: number;
  /** (total − supports) × (1 + creep). */
  deflection: number;
  span: number;
  /** span × the limit. */
  allowed: number;
  /** Null under an ultimate combination, to which the limit does not apply. */
  passed: boolean | null;
}

/** Less than this is not a sag, m. */
const NOISE = 1e-9;

/** The plane that best fits the movements of the supports. */
function planeThrough(points: Point[], values: number[]): (at: Point) => number {
  const [x0, y0, middle] = [mean(points, ([x]) => x) ?? 0, mean(points, ([, y]) => y) ?? 0, mean(values) ?? 0];
  const arms = new Matrix(points.map(([x, y]) => [x - x0, y - y0]));
  // Supports in a row tell nothing of the slope across it, which the small addition then makes zero.
  const normal = arms
    .transpose()
    .mmul(arms)
    .add(Matrix.eye(2).mul(1e-4 * points.length));
  const [byX, byY] = solve(normal, arms.transpose().mmul(Matrix.columnVector(values))).to1DArray();
  return (at) => middle + byX * (at[0] - x0) + byY * (at[1] - y0);
}

/** `sag` is scratch space, with a place for each node of the model. */
function sagsOf(model: Model, result: Converged, floor: Floor, sag: Float64Array): Omit<Deflection, 'passed'>[] {
  const { nodes, plates, surfaces, limits } = model;
  const sinking = (node: number): number => 0 - result.displacements[6 * node + 2];
  const plane = planeThrough(
    floor.firm.map(({ at }) => at),
    floor.firm.map(({ node }) => sinking(node)),
  );
  // Between supports: that plane, plus what the nearest ones depart from it.
  const departures = floor.firm.map(({ node, at }) => sinking(node) - plane(at));
  for (const { node, at, nearby, shares } of floor.nodes) {
    sag[node] = sinking(node) - plane(at);
    for (let i = 0; i < nearby.length; i++) sag[node] -= shares[i] * departures[nearby[i]];
  }

  /** The lowest point may lie between nodes. From one to the next, the slab is the cubic that their slopes give. */
  function lowestBeside({ node, at, neighbours }: FloorNode): { total: number; sag: number } {
    let lowest = { total: sinking(node), sag: sag[node] };
    for (const next of neighbours) {
      const chord = sinking(next.node) - sinking(node);
      const [first, last] = [node, next.node].map(
        (end) =>
          (next.at[0] - at[0]) * result.displacements[6 * end + 4] -
          (next.at[1] - at[1]) * result.displacements[6 * end + 3] -
          chord,
      );
      for (const share of [0.25, 0.5]) {
        const bulge = share * (1 - share) * ((1 - share) * first - share * last);
        const there = sag[node] + share * (sag[next.node] - sag[node]) + bulge;
        if (there > lowest.sag + NOISE) lowest = { total: sinking(node) + share * chord + bulge, sag: there };
      }
    }
    return lowest;
  }

  const sags = floor.nodes
    .filter(
      ({ node, neighbours }) => sag[node] > NOISE && neighbours.every((next) => sag[next.node] <= sag[node] + NOISE),
    )
    .map((lowest) => {
      const [{ node }, plate] = [lowest, plates[lowest.plate]];
      const span = (plate.partOf !== undefined && findById(surfaces, plate.partOf)?.span) || floor.spanAt(lowest);
      const { total, sag: own } = lowestBeside(lowest);
      const found = { node: nodes[node].id, total, supports: total - own, span };
      const [deflection, allowed] = [
        own * (1 + (limits?.creep ?? 0)),
        span * (limits?.deflection ?? DEFAULT_DEFLECTION_LIMIT),
      ];
      return { group: plate.partOf, sag: { slab: plate.partOf ?? plate.id, ...found, deflection, allowed } };
    })
    .filter(({ sag: { span } }) => span > 0);
  return [...Map.groupBy(sags, ({ group }) => group).values()].flatMap(
    (group) => greatest(group, ({ sag }) => Math.round((1e6 * sag.deflection) / sag.allowed))?.sag ?? [],
  );
}

const known = new WeakMap<Converged, Deflection[]>();

/** The worst first. */
export function deflectionsOf(model: Model, result: Converged): Deflection[] {
  if (!model.plates.length) return [];
  let deflections = known.get(result);
  if (!deflections) {
    const sag = new Float64Array(model.nodes.length);
    const isJudged = inService(model, result.settings);
    deflections = floorsOf(model)
      .flatMap((floor) => sagsOf(model, result, floor, sag))
      .map((sag) => ({ ...sag, passed: isJudged ? sag.deflection <= sag.allowed : null }))
      .sort((p, q) => q.deflection / q.allowed - p.deflection / p.allowed);
    known.set(result, deflections);
  }
  return deflections;
}
