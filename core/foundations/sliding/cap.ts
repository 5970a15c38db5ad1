// A cap whose piles bend in the ground. Within the cap every span of every pile loads all the others.
import { factoriseDense, multiply } from '../../linalg/dense.ts';
import { addScaled, dotProduct } from '../../linalg/vectors.ts';
import { byId, cached } from '../../model/lookup.ts';
import type { Model } from '../../model/schema.ts';
import { lateralRows, twistingRow } from '../piles/kinematics.ts';
import type { Bent } from '../piles/lateral.ts';
import { placeCap, type PlacedPile } from '../piles/placed.ts';
import type { SiteCap } from '../site.ts';
import { once, type Body, type Spot } from './body.ts';
import { bendingOf, bendingShaft, stationsAlong, twistingStiffness, type BendingShaft } from './shaft.ts';
import type { ShearGround } from './shear-ground.ts';

/** One of the two planes in which a pile bends. Its rows turn the unknowns of the cap into the movements of its head. */
interface Plane {
  pile: PlacedPile;
  shaft: BendingShaft;
  deflection: Float64Array;
  slope: Float64Array;
  /** Its direction, along X and Y. */
  across: number[];
  /** The place of its first span among all the cap's. */
  first: number;
}

/** A cap with no neighbours. Its unknowns are its six directions, then the slope of each plane where heads are pinned. */
export interface CapAlone {
  planes: Plane[];
  /** For a unit of each of its six directions: all its unknowns, the force of each span, and the six forces on it. */
  modes: { unknowns: Float64Array; forces: Float64Array; resisted: Float64Array }[];
}

/** Twelve give a pile's stiffness within 0.1 % of forty in uniform ground. A large group takes fewer, to keep its matrix small. */
export const spansFor = (piles: number): number => (piles <= 50 ? 12 : 8);

function flexibilityOf(planes: Plane[], ground: ShearGround, count: number): Float64Array {
  const size = planes.length * count;
  const matrix = new Float64Array(size * size);
  planes.forEach((to, place) => {
    for (const from of planes.slice(0, place + 1)) {
      if (to.pile === from.pile && to !== from) continue;
      const [dx, dy] = [to.pile.x - from.pile.x, to.pile.y - from.pile.y];
      const r = Math.hypot(dx, dy);
      const [mean, spread] = to === from ? [ground.shaftAlone(to.shaft)] : ground.between(to.shaft, from.shaft, r);
      const parallel = to === from ? 1 : dotProduct(to.across, from.across);
      const radial = (2 * dotProduct(to.across, [dx, dy]) * dotProduct(from.across, [dx, dy])) / (r * r) - parallel;
      for (let entry = 0; entry < mean.length; entry++) {
        const [i, j] = [to.first + Math.floor(entry / count), from.first + (entry % count)];
        matrix[i * size + j] = matrix[j * size + i] = parallel * mean[entry] + (spread ? radial * spread[entry] : 0);
      }
    }
  });
  return matrix;
}

/** `loose` are the directions in which something else holds the cap, so that its piles take no force there. */
function solveAlone(
  model: Model,
  piles: PlacedPile[],
  pinned: boolean,
  loose: number[],
  ground: ShearGround,
): CapAlone {
  const [count, size] = [spansFor(piles.length), 6 + (pinned ? 2 * piles.length : 0)];
  const padded = (row: number[]): Float64Array => new Float64Array(size).map((_, i) => row[i] ?? 0);
  const unit = (place: number): Float64Array => new Float64Array(size).fill(1, place, place + 1);
  const planes = piles.flatMap((pile, order) =>
    lateralRows(pile).map(([deflection, slope], side): Plane => {
      const place = 2 * order + side;
      return {
        pile,
        shaft: bendingShaft(pile, count),
        deflection: padded(deflection),
        slope: pinned ? unit(6 + place) : padded(slope),
        across: deflection.slice(0, 2),
        first: place * count,
      };
    }),
  );
  const factor = factoriseDense(flexibilityOf(planes, ground, count), planes.length * count);
  const moved = Array.from({ length: size }, (_, i) =>
    Float64Array.from(
      planes.flatMap(({ shaft, deflection, slope }) => shaft.middles.map((at) => deflection[i] + slope[i] * at)),
    ),
  );
  const twists = piles.map((pile) => ({
    row: padded(twistingRow(pile)),
    k: twistingStiffness(pile, pile.E / (2 * (1 + byId(model.materials, pile.material).nu)), ground.strata),
  }));
  const modes = moved.map((movement, i) => {
    const forces = factor.solve(movement);
    const resisted = Float64Array.from(moved, (other) => dotProduct(other, forces));
    for (const { row, k } of twists) addScaled(resisted, k * row[i], row);
    return { unknowns: unit(i), forces, resisted };
  });
  const freed = [...loose, ...[...modes.keys()].slice(6)];
  freed.forEach((free, order) => {
    modes.forEach((mode, i) => {
      if (freed.lastIndexOf(i, order) >= 0) return;
      const share = -mode.resisted[free] / modes[free].resisted[free];
      for (const key of ['unknowns', 'forces', 'resisted'] as const) addScaled(mode[key], share, modes[free][key]);
    });
  });
  return { planes, modes: modes.slice(0, 6) };
}

export interface CapBody extends Body {
  /** Its piles, from how far it moves and how much of that its own forces cause. Both follow its `places`. */
  bent(movements: Float64Array, own: Float64Array): Bent[];
}

/** `directions` are those of its contact, which starts at `start`. */
export function capBody(
  model: Model,
  { cap, footprint }: SiteCap,
  ground: ShearGround,
  { directions, start, loose }: { directions: readonly number[]; start: number; loose: number[] },
): CapBody {
  const { x, y, piles } = placeCap(model, cap);
  const pinned = cap.head === 'pinned';
  const key = JSON.stringify([piles, pinned, loose]);
  const { planes, modes: all } = cached(ground.caps, key, () => solveAlone(model, piles, pinned, loose, ground));
  const bending = directions.filter((one) => !loose.includes(one) && all[one].resisted[one] > 0);
  const modes = bending.map((direction) => all[direction]);
  const stiffness = Float64Array.from(
    bending.flatMap((i) => bending.map((j) => (all[i].resisted[j] + all[j].resisted[i]) / 2)),
  );
  const flexibility = once(() => factoriseDense(stiffness, bending.length).inverse());
  const spansOf = ({ first, shaft }: Plane, forces: Float64Array): Float64Array =>
    forces.subarray(first, first + shaft.spans.length);

  // To other foundations a pile is its head's shear and moment, each spread down it as if it stood alone.
  const shafts = [...new Map(planes.map(({ shaft }) => [shaft.key, shaft])).values()];
  const spots = once(() =>
    piles.flatMap((pile, order) => {
      const own = planes.slice(2 * order, 2 * order + 2);
      const [{ shaft }] = own;
      const { middles, radius } = shaft;
      return [middles.map(() => 1), middles].map((arms, action): Spot => {
        const [first, second] = own.map((plane) =>
          multiply(
            flexibility(),
            Float64Array.from(modes, ({ forces }) => dotProduct(arms, spansOf(plane, forces))),
          ),
        );
        return {
          x: x + pile.x,
          y: y + pile.y,
          radius,
          bearing: 2 * shafts.findIndex((other) => other.key === shaft.key) + action,
          terms: modes.flatMap((_, i) => [
            i,
            ...[0, 1].map((axis) => first[i] * own[0].across[axis] + second[i] * own[1].across[axis]),
          ]),
        };
      });
    }),
  );

  function bent(movements: Float64Array, own: Float64Array): Bent[] {
    const blend = (part: 'unknowns' | 'forces', shares: Float64Array): Float64Array =>
      modes.reduce<Float64Array>(
        (sum, mode, i) => addScaled(sum, shares[i], mode[part]),
        new Float64Array(all[0][part].length),
      );
    const [whole, alone, forces] = [blend('unknowns', movements), blend('unknowns', own), blend('forces', own)];
    // The ground that the neighbours move is taken to carry the whole pile along with its head.
    return piles.map((_, order) => ({
      stations: stationsAlong(planes[2 * order].shaft),
      planes: () =>
        planes
          .slice(2 * order, 2 * order + 2)
          .map((plane) =>
            bendingOf(
              plane.shaft,
              spansOf(plane, forces),
              dotProduct(plane.deflection, whole),
              dotProduct(plane.slope, alone),
            ),
          ),
    }));
  }

  return {
    places: bending.map((direction) => start + directions.indexOf(direction)),
    stiffness,
    flexibility,
    footprint,
    key,
    ground,
    bearings: shafts.flatMap((shaft) =>
      [0, 1].map((action) => ({ key: shaft.key, spans: shaft.spans, shaft, action })),
    ),
    spots,
    bent,
  };
}
