import { barStations, ownEnds } from '../../elements/bar-diagram.ts';
import type { Bar } from '../../elements/bar.ts';
import type { Station } from '../../elements/frame-diagram.ts';
import { directionsOf, shapesAt } from '../../elements/frame-shapes.ts';
import { bendingPlanes } from '../../elements/frame.ts';
import { mapLoads, NO_LOADS } from '../../elements/member-loads.ts';
import { scaled, toGlobal, type Vector } from '../../geometry/vectors.ts';
import type { Model } from '../../model/schema.ts';
import { loadsOnPiece, splitBars } from '../system/families/members.ts';
import { dofOf, framesOf } from '../system/frames.ts';
import { loadsOf, type Loads } from '../system/loads.ts';
import type { Converged } from './results.ts';

export type { Station };
export type Diagrams = (memberPlace: number, divisions?: number) => Station[];

function atEndsOf(bar: Bar, displacementAt: (dof: number) => number): Float64Array {
  const ends = new Float64Array(12);
  for (let direction = 0; direction < 12; direction++) ends[direction] = displacementAt(dofOf(bar, direction));
  return ends;
}

/** Forces and deflections along each member, rebuilt from a result and the model that gave it. */
export function diagramsOf(
  model: Model,
  result: Converged,
  { members }: Loads = loadsOf(model, result.settings.load),
): Diagrams {
  const { settings, pieces, displacements, limitFactor = 1 } = result;
  const bars = framesOf(model, settings);
  const split = splitBars(bars, pieces?.counts ?? [], model.nodes.length);
  let stored = 0;
  const firstStored = split.map(({ length }) => (length > 1 ? (stored += length) - length : -1));
  const displacementAt = (dof: number): number =>
    displacements[dof] ?? pieces?.displacements[dof - displacements.length];

  return (place, divisions = 12) => {
    const loads = mapLoads(members.get(place) ?? NO_LOADS, (load) => scaled(load, limitFactor));
    const count = split[place].length;
    return split[place].flatMap((bar, piece) => {
      const [list, at] =
        pieces && count > 1 ? [pieces.forces, firstStored[place] + piece] : [result.memberForces, place];
      const solved = {
        bar,
        loads: loadsOnPiece(bars[place], loads, piece, count),
        forces: list.slice(12 * at, 12 * at + 12),
        displacements: atEndsOf(bar, displacementAt),
        large: settings.order === 'large',
        secondOrder: settings.order === 'first' ? 0 : 1 / settings.effectFactor,
      };
      const stations = barStations(solved, Math.ceil(divisions / count));
      for (const station of stations) station.x += piece * bar.length;
      return piece ? stations.slice(1) : stations;
    });
  };
}

/** A buckling mode along each member: displacements in global axes at even steps, the largest about 1. */
export function modeShapeOf(
  model: Model,
  { settings, modes }: Converged,
  mode: number,
): (memberPlace: number) => Pick<Station, 'x' | 'displacement'>[] {
  const split = splitBars(framesOf(model, settings), modes?.counts ?? [], model.nodes.length);
  const shape = modes?.shapes[mode] ?? [];
  return (place) =>
    split[place].flatMap((bar, piece, { length: count }) => {
      const own = ownEnds(
        bar,
        atEndsOf(bar, (dof) => shape[dof] ?? 0),
        NO_LOADS,
      );
      const steps = Math.ceil(8 / count);
      return Array.from({ length: steps + 1 }, (_, step) => {
        const share = step / steps;
        const local: Vector = [(1 - share) * own[0] + share * own[6], 0, 0];
        for (const plane of bendingPlanes(bar)) {
          const { value } = shapesAt(bar.length, plane, share);
          local[plane.across] = directionsOf(plane).reduce((sum, direction, i) => sum + value[i] * own[direction], 0);
        }
        return { x: (piece + share) * bar.length, displacement: toGlobal(bar.axes, local) };
      }).slice(piece ? 1 : 0);
    });
}
