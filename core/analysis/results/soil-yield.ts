// How near the soil beneath a run's foundations is to yield: the stresses at rest, plus the elastic ones from the loads.
import { cross, greatest, range, sum } from 'd3';
import { foundationsOf } from '../../foundations/site.ts';
import { actingAreas, inOwnAxes } from '../../model/loaded-areas.ts';
import { byId, findById } from '../../model/lookup.ts';
import { depthOf } from '../../foundations/rafts/cells.ts';
import type { Model, Soil } from '../../model/schema.ts';
import { termsOf } from '../../model/terms.ts';
import { stressAtRest, type Patch } from '../../soil/consolidation/stress.ts';
import { typedLayers } from '../../soil/profile.ts';
import { hasStrength } from '../../soil/strength-check.ts';
import { SOIL_CRITERIA, yieldRatio, type SoilCriterion, type Strength } from '../../soil/strength.ts';
import { addTurned, stressesUnder, type LoadedPatch, type Tensor } from '../../soil/stress-tensor.ts';
import { raftPatches } from './rafts/patches.ts';
import type { Converged } from './results.ts';

export const mapsYield = ({ soil }: Model, { settings, foundations }: Converged): boolean =>
  !!soil && hasStrength(soil) && foundations.length > 0 && settings.soil !== 'half-plane';

/** The rectangle round each foundation, at the level where its load enters the ground. */
export function basesOf(model: Model, { foundations }: Converged): (Patch & { id: string })[] {
  return foundationsOf(model).flatMap(({ id, node, dx, dy, lx, ly, drop }) => {
    const { x, y, z } = byId(model.nodes, node);
    return findById(foundations, id) ? { id, x: x + dx, y: y + dy, lx, ly, depth: depthOf(model, z - drop) } : [];
  });
}

/** A footing or cap presses evenly on Meyerhof's effective area. A raft takes the place of the soil dug out for it. */
function loadsOn(model: Model, soil: Soil, result: Converged): LoadedPatch[] {
  const dry = { ...soil, waterDepth: undefined };
  const rigid = basesOf(model, result).flatMap((base): LoadedPatch[] => {
    if (findById(model.rafts, base.id)) return [];
    const { load, mx, my, x, y } = byId(result.foundations, base.id);
    const [ex, ey] = [x - base.x - my / load, y - base.y + mx / load];
    const [lx, ly] = [base.lx - 2 * Math.abs(ex), base.ly - 2 * Math.abs(ey)];
    return [
      load > 0 && lx > 0 && ly > 0 ? { ...base, x: base.x + ex, y: base.y + ey, lx, ly, load } : { ...base, load },
    ];
  });
  const cells = model.rafts
    .flatMap(({ id }) => raftPatches(model, result, id))
    .map((patch) => ({
      ...patch,
      load: patch.load - stressAtRest(dry, patch.depth) * patch.lx * patch.ly,
    }));
  return [...rigid, ...cells];
}

export interface SoilState {
  /** Effective. */
  stress: Tensor;
  strength: Strength;
}

/** Undefined in the rock. For a run that `mapsYield`. */
export function soilStates(
  model: Model,
  result: Converged,
): (x: number, y: number, depth: number) => SoilState | undefined {
  const { soil = { surface: 0 } } = model;
  const { layers = [] } = soil;
  const strata = typedLayers(layers);
  const loads = loadsOn(model, soil, result);
  const [fill, drawdown] = (['surcharge', 'drawdown'] as const).map((key) =>
    sum(termsOf(model, result.settings.load), ({ loadCase, factor }) => factor * (loadCase[key] ?? 0)),
  );
  const areas = actingAreas(model, result.settings.load).map((area) => {
    const { lx, ly, p, depth = 0 } = area;
    return { ...area, own: { x: 0, y: 0, lx, ly, depth, load: p * lx * ly } };
  });
  const drained = { ...soil, waterDepth: (soil.waterDepth ?? Infinity) + drawdown };
  return (x, y, depth) => {
    const place = strata.findIndex(({ bottom }) => depth <= bottom);
    if (place < 0) return undefined;
    const { nu, cohesion = 0, frictionAngle = 0, K0 = 1 - Math.sin(frictionAngle) } = layers[place];
    const vertical = stressAtRest(drained, depth) + fill;
    const stress = stressesUnder(loads, x, y, depth, nu);
    for (const area of areas)
      addTurned(stress, stressesUnder([area.own], ...inOwnAxes(area, x, y), depth, nu), area.angle ?? 0);
    [K0, K0, 1].forEach((share, axis) => (stress[axis] += share * vertical));
    return { stress, strength: { cohesion, frictionAngle } };
  };
}

/** Elastic stresses always yield a little at an edge, so a foundation is judged this share of its width below its base. */
export const JUDGED_AT = 0.25;
/** And at the top of each layer beneath, down to this many widths, since one may be weaker. */
const DEEPEST = 2;

export interface YieldUnder {
  id: string;
  /** Where Mohr-Coulomb's ratio is greatest. */
  x: number;
  y: number;
  depth: number;
  state: SoilState;
  /** The greatest of each, over all the points judged. */
  ratios: Record<SoilCriterion, number>;
}

const known = new WeakMap<Converged, YieldUnder[]>();

function judge(model: Model, result: Converged): YieldUnder[] {
  const stateAt = soilStates(model, result);
  const strata = typedLayers(model.soil?.layers ?? []);
  const end = strata.at(-1)?.bottom ?? 0;
  return basesOf(model, result).flatMap((base) => {
    const width = Math.min(base.lx, base.ly);
    const first = Math.min(end, base.depth + JUDGED_AT * width);
    const tops = strata.map(({ top }) => top + 1e-9).filter((top) => top > first && top < base.depth + DEEPEST * width);
    // The worst point lies near an edge, so the points crowd there, however long the side.
    const along = (side: number): number[] => [
      0,
      ...range(-1, 5).flatMap((step) => [-1, 1].map((sign) => sign * (side / 2 - (step * width) / 12))),
    ];
    const points = cross(along(base.lx), along(base.ly)).flatMap(([dx, dy]) =>
      [first, ...tops].flatMap((depth) => {
        const state = depth > base.depth ? stateAt(base.x + dx, base.y + dy, depth) : undefined;
        return state ? { x: base.x + dx, y: base.y + dy, depth, state } : [];
      }),
    );
    const ratioOf = ({ state }: { state: SoilState }, criterion: SoilCriterion): number =>
      yieldRatio(state.stress, state.strength, criterion);
    const worst = greatest(points, (point) => ratioOf(point, 'mohr-coulomb'));
    const ratios = SOIL_CRITERIA.map((criterion) => [
      criterion,
      Math.max(...points.map((point) => ratioOf(point, criterion))),
    ]);
    return worst ? { id: base.id, ...worst, ratios: Object.fromEntries(ratios) as YieldUnder['ratios'] } : [];
  });
}

/** For each foundation with soil beneath it; empty where the layers have no strength. */
export function yieldUnder(model: Model, result: Converged): YieldUnder[] {
  if (!known.has(result)) known.set(result, mapsYield(model, result) ? judge(model, result) : []);
  return known.get(result) ?? [];
}

export const nearestYield = (model: Model, result: Converged): YieldUnder | undefined =>
  greatest(yieldUnder(model, result), ({ ratios }) => ratios['mohr-coulomb']);
