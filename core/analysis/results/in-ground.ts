// What a run does to the ground: the stresses under its foundations, and the settlement next door.
import { foundationsOf, type Foundation } from '../../foundations/site.ts';
import { actingAreas, onPlan } from '../../model/loaded-areas.ts';
import { findById } from '../../model/lookup.ts';
import type { Model } from '../../model/schema.ts';
import { termsOf } from '../../model/terms.ts';
import { kernelOf } from '../../foundations/continuum/kernel.ts';
import { clayOf } from '../../soil/consolidation/clay.ts';
import { clayLayersOf } from '../../soil/consolidation/deposits.ts';
import { freeSettlement, verticalStress, type Pressed } from '../../soil/free-field.ts';
import { profileAt } from '../../soil/profile.ts';
import { raftPatches } from './rafts/patches.ts';
import type { Converged } from './results.ts';
import { patchesOf } from '../time/creep.ts';

export interface LoadedBase extends Pressed {
  id: string;
  list: Foundation['list'] | 'loadedAreas';
  depth: number;
}

/** Each foundation's load as an even pressure: a footing's on its base, a cap's on its equivalent raft, a raft's on each of its cells. */
export function ownBases(model: Model, result: Converged): LoadedBase[] {
  const patches = patchesOf(model);
  return foundationsOf(model).flatMap(({ id, list }, place): LoadedBase | LoadedBase[] => {
    const found = findById(result.foundations, id);
    if (list === 'rafts')
      return raftPatches(model, result, id).map(({ load, ...cell }) => ({
        ...cell,
        id,
        list,
        p: load / (cell.lx * cell.ly),
      }));
    const patch = patches[place];
    return found ? { ...patch, id, list, p: found.load / (patch.lx * patch.ly) } : [];
  });
}

export function loadedBasesOf(model: Model, result: Converged): LoadedBase[] {
  const areas = actingAreas(model, result.settings.load);
  return [
    ...ownBases(model, result),
    ...areas.map((area): LoadedBase => ({ ...area, list: 'loadedAreas', depth: area.depth ?? 0 })),
  ];
}

/** The same with each raft whole, as its load spread on the rectangle round it. */
export function wholeBases(model: Model, result: Converged): LoadedBase[] {
  const rafts = foundationsOf(model).flatMap(({ id, list, footprint, depth }): LoadedBase[] => {
    const found = list === 'rafts' && findById(result.foundations, id);
    return found ? [{ id, list, ...footprint, depth, p: found.load / (footprint.lx * footprint.ly) }] : [];
  });
  return [...rafts, ...loadedBasesOf(model, result).filter(({ list }) => list !== 'rafts')];
}

/** The half-plane has stresses of its own. */
export const hasBulbs = (model: Model, { settings, foundations }: Converged): boolean =>
  foundations.length > 0 && settings.soil !== 'half-plane' && !!model.soil;

export interface Overlap {
  id: string;
  /** Its shorter side, and the vertical stress that far under its centre from itself and from all else. */
  width: number;
  own: number;
  others: number;
}

export function overlapsOf(model: Model, result: Converged): Overlap[] {
  const all = loadedBasesOf(model, result);
  return all.flatMap((one) => {
    if (one.list === 'loadedAreas' || one.list === 'rafts') return [];
    const width = Math.min(one.lx, one.ly);
    const [own, total] = [[one], all].map((areas) => verticalStress(areas, one.x, one.y, one.depth + width));
    return { id: one.id, width, own, others: total - own };
  });
}

/** The settlement of a loaded area's base that this building causes. The neighbour's own stiffness is left out. */
export interface Caused {
  most: number;
  least: number;
  /** The steepest between the points of the grid. */
  slope: number;
}

export interface NextDoor {
  id: string;
  loadCase: string;
  /** Its own pressure in this run. */
  acting: number;
  immediate: Caused;
  /** Once the clay has finished, where there is any. */
  final?: Caused;
}

/** Points along each side of an area. */
const GRID = 9;
const FOR_EVER = 1e14;

/** Areas of every load case count, so that a neighbour which settled long ago can be watched without loading the ground. */
export function nextDoorOf(model: Model, result: Converged): NextDoor[] {
  const { soil } = model;
  if (!soil || !hasBulbs(model, result) || !profileAt(model, 0, 0).strata.length) return [];
  const [own, kernel] = [ownBases(model, result), kernelOf(model, result.settings)];
  const terms = termsOf(model, result.settings.load);
  const shares = Array.from({ length: GRID }, (_, place) => place / (GRID - 1) - 0.5);
  return model.loadCases.flatMap((loadCase) =>
    (loadCase.loadedAreas ?? []).map((area): NextDoor => {
      const { id, lx, ly, depth = 0 } = area;
      const points = shares.flatMap((a) => shares.map((b) => onPlan(area, [a * lx, b * ly])));
      const causedBy = (w: number[]): Caused => {
        const slopes = w.flatMap((value, at) => [
          at % GRID ? Math.abs(value - w[at - 1]) / ly : 0,
          at >= GRID ? Math.abs(value - w[at - GRID]) / lx : 0,
        ]);
        return { most: Math.max(...w), least: Math.min(...w), slope: (GRID - 1) * Math.max(...slopes) };
      };
      const elastic = points.map(([x, y]) =>
        freeSettlement(kernel, own, profileAt(model, x, y).strata, { x, y, depth }),
      );
      const acting = area.p * (terms.find((term) => term.loadCase === loadCase)?.factor ?? 0);
      const found = { id, loadCase: loadCase.id, acting, immediate: causedBy(elastic) };
      if (!clayLayersOf(model).length) return found;
      const clay = clayOf(model, [...points.map(([x, y]) => ({ x, y, depth, lx: 1, ly: 1 })), ...own]);
      const loads = Float64Array.from([...points.map(() => 0), ...own.map((one) => one.p * one.lx * one.ly)]);
      const { settlements } = clay.step(clay.start, FOR_EVER, { surcharge: 0, drawdown: 0 })(loads);
      return { ...found, final: causedBy(elastic.map((value, at) => value + settlements[at])) };
    }),
  );
}
