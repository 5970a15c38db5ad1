// The building's lean, as horizontal forces on its floors.
import { concreteOf } from '../standards/nbr6118/concrete.ts';
import { basicLean, leanReduction, NEGLIGIBLE_ACTION } from '../standards/nbr6118/sway.ts';
import type { OutOfPlumb } from '../model/building/action-schema.ts';
import { floorOf } from './floor.ts';
import { levelsOf } from './layout.ts';
import { liftOf } from './offsets.ts';
import { between, distance, type Point } from '../geometry/plane.ts';
import type { Building, Storey } from '../model/building/schema.ts';
import { meshedWeights } from './slabs.ts';
import { inActionAxes, windAlong, type PlanAxis } from './wind.ts';

export interface Weight {
  weight: number;
  centre: Point;
}

export interface LeanAlong {
  /** From the footings to the top floor. */
  height: number;
  /** The most columns that one beam joins in this direction. */
  lines: number;
  /** θ1 and θa. */
  basic: number;
  lean: number;
  levels: (Weight & { number: number; z: number; force: number })[];
  /** About the footings, as they were compared: the lean's is without the floor on θ1. */
  moments: { lean: number; wind: number };
  /** What the ultimate combinations take. */
  acts: 'wind' | 'both' | 'lean';
}

/** G + Q of a storey: its floor, its walls and beams, and the columns beneath. */
function weightOf(building: Building, storey: Storey): Weight {
  const { bays, spans, joints } = floorOf(building, storey);
  const { unitWeight } = concreteOf(storey.concrete ?? building.concrete);
  const parts: Weight[] = [
    ...meshedWeights(building, storey, unitWeight),
    // A bay is the sum of the signed triangles from one corner to its edges. From the origin, survey coordinates would lose the digits.
    ...bays.flatMap(({ rings, dead, live }) => {
      const [x, y] = rings[0][0].a;
      return rings.flat().map(({ a, b }): Weight => ({
        weight: ((dead + live) * ((a[0] - x) * (b[1] - y) - (a[1] - y) * (b[0] - x))) / 2,
        centre: [(x + a[0] + b[0]) / 3, (y + a[1] + b[1]) / 3],
      }));
    }),
    ...spans.map(({ beam: { b, h, wall = 0 }, start, end }) => ({
      weight: (unitWeight * b * h + (storey.walls === false ? 0 : wall)) * distance(start.point, end.point),
      centre: between(start.point, end.point, 0.5),
    })),
    ...joints.flatMap(({ column, point }) => {
      if (!column) return [];
      const { bx, by, round } = liftOf(building, column, storey);
      return [{ weight: unitWeight * storey.height * bx * (round ? (Math.PI * bx) / 4 : by), centre: point }];
    }),
  ];
  const weight = parts.reduce((sum, part) => sum + part.weight, 0);
  const mean = (axis: PlanAxis): number =>
    weight ? parts.reduce((sum, part) => sum + part.weight * part.centre[axis], 0) / weight : 0;
  return { weight, centre: [mean(0), mean(1)] };
}

function linesOf(building: Building, axis: PlanAxis): number {
  const counts = building.storeys.flatMap((storey) => {
    const along = floorOf(building, storey).spans.filter(
      ({ start, end }) =>
        Math.abs(inActionAxes(building, end.point)[axis] - inActionAxes(building, start.point)[axis]) >
        Math.SQRT1_2 * distance(start.point, end.point),
    );
    return [...Map.groupBy(along, ({ beam }) => beam).values()].map(
      (spans) => new Set(spans.flatMap(({ start, end }) => [start.column ?? [], end.column ?? []].flat())).size,
    );
  });
  return Math.max(1, ...counts);
}

export function leanAlong(building: Building, { use = 'rule', lean: given }: OutOfPlumb, axis: PlanAxis): LeanAlong {
  const weights = new Map(building.storeys.map((storey) => [storey, weightOf(building, storey)]));
  const floors = levelsOf(building).flatMap(({ number, z, storey }) => {
    const weight = weights.get(storey);
    return weight?.weight ? [{ number, z, ...weight }] : [];
  });
  const height = (floors.at(-1)?.z ?? building.base) - building.base;
  const lines = linesOf(building, axis);
  const leanOf = (alone: boolean): number => given ?? basicLean(height, alone) * leanReduction(lines);
  const moments = {
    lean: leanOf(false) * floors.reduce((sum, { weight, z }) => sum + weight * (z - building.base), 0),
    wind: building.wind ? windAlong(building, building.wind, axis).moment : 0,
  };
  let acts: LeanAlong['acts'] = moments.wind ? 'both' : 'lean';
  if (use === 'rule' && moments.lean < NEGLIGIBLE_ACTION * moments.wind) acts = 'wind';
  if (use === 'rule' && moments.wind < NEGLIGIBLE_ACTION * moments.lean) acts = 'lean';
  // Where the wind is the negligible one and is kept, the lean must not come out smaller than it would alone.
  const alone = moments.wind < NEGLIGIBLE_ACTION * moments.lean;
  const lean = leanOf(alone);
  const levels = floors.map((floor) => ({ ...floor, force: lean * floor.weight }));
  return { height, lines, basic: basicLean(height, alone), lean, levels, moments, acts };
}
