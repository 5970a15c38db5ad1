// A footing that slides, as its node feels it.
import { pointOn } from '../../geometry/footprint.ts';
import { turned } from '../../geometry/plane.ts';
import { factoriseDense } from '../../linalg/dense.ts';
import { dotProduct } from '../../linalg/vectors.ts';
import type { SiteFooting } from '../site.ts';
import { once, type Body, type Spot } from './body.ts';
import { IN_PLAN } from './directions.ts';
import { CELLS, type RigidBase } from './rigid-base.ts';
import { flatAt, type ShearGround } from './shear-ground.ts';

/** How many Chebyshev points interpolate along a side, to about e⁻⁵, a movement whose source is `gap` away. */
const pointsNeeded = (length: number, gap: number): number =>
  Math.min(CELLS, Math.max(2, Math.ceil(5 / Math.acosh(1 + (2 * Math.max(gap, 0)) / length))));

/** Chebyshev points, and the share of each cell's force that Lagrange's polynomials give to each. */
function sharesAlong(length: number, points: number[], count: number): { at: number; shares: number[] }[] {
  const all = Array.from({ length: count }, (_, place) => (-length / 2) * Math.cos((Math.PI * (place + 0.5)) / count));
  return all.map((at) => ({
    at,
    shares: points.map((x) =>
      all.reduce((product, other) => (other === at ? product : (product * (x - other)) / (at - other)), 1),
    ),
  }));
}

/** `directions` are those of its node that the ground carries, and `places` theirs in the contact vector. */
export function footingBody(
  { footprint, depth, carries: [{ arm }] }: SiteFooting,
  ground: ShearGround,
  directions: readonly number[],
  places: number[],
): Body {
  const { lx, ly, angle } = footprint;
  const base: RigidBase = ground.rigidBase(depth, lx, ly);
  const [c, s] = [Math.cos(angle), Math.sin(angle)];
  /** What a unit force at the node is at the centre, in the footing's own axes. */
  const atCentre = directions.map(
    (direction) =>
      [
        [c, -s, -arm[1]],
        [s, c, arm[0]],
        [0, 0, 1],
      ][IN_PLAN.indexOf(direction)],
  );
  const flexibility = Float64Array.from(
    atCentre.flatMap((one) => {
      const moved = one.map((force, mode) => force / base.stiffness[mode]);
      return atCentre.map((other) => dotProduct(moved, other));
    }),
  );
  const patterns = once(() =>
    atCentre.map((forces) =>
      base.patterns[0].map((_, at) => forces.reduce((sum, force, mode) => sum + force * base.patterns[mode][at], 0)),
    ),
  );

  function gathered(countX: number, countY: number): Spot[] {
    const radius = Math.sqrt((lx * ly) / (countX * countY)) / 3;
    const alongY = sharesAlong(ly, base.points[1], countY);
    return sharesAlong(lx, base.points[0], countX).flatMap((u) =>
      alongY.map((v): Spot => {
        const terms = patterns().flatMap((pattern, direction) => {
          let [along, across] = [0, 0];
          for (let cell = 0; cell < CELLS * CELLS; cell++) {
            const share = u.shares[Math.floor(cell / CELLS)] * v.shares[cell % CELLS];
            along += share * pattern[2 * cell];
            across += share * pattern[2 * cell + 1];
          }
          return [direction, ...turned([along, across], angle)];
        });
        const [x, y] = pointOn(footprint, [u.at, v.at]);
        return { x, y, radius, bearing: 0, terms };
      }),
    );
  }
  const known: Spot[][] = [];

  return {
    places,
    stiffness: factoriseDense(flexibility, places.length).inverse(),
    flexibility: () => flexibility,
    footprint,
    key: JSON.stringify([depth, lx, ly, angle, arm, directions]),
    ground,
    bearings: [flatAt(depth)],
    spots(gap) {
      const [countX, countY] = [pointsNeeded(lx, gap), pointsNeeded(ly, gap)];
      return (known[countX * (CELLS + 1) + countY] ??= gathered(countX, countY));
    },
  };
}
