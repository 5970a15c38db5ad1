// A raft that slides: the ground's flexibility between its panels.
import { factoriseDense } from '../../linalg/dense.ts';
import type { SiteRaft } from '../site.ts';
import { once, type Body, type Spot } from './body.ts';
import type { Panel } from './panels.ts';
import { flatAt, type ShearGround } from './shear-ground.ts';

/** A part of a panel, taken as a disc of its area. `share` is its part of the panel's shear. */
interface Disc {
  x: number;
  y: number;
  radius: number;
  share: number;
}

/** Cells nearer than this many times the sum of their radii are summed piece by piece. */
const NEAR = 3.1;

/** `places` hold the `directions`, of ux and uy, of each panel in turn. */
export function raftBody(
  { id, footprint, depth }: SiteRaft,
  panels: Panel[],
  ground: ShearGround,
  directions: readonly number[],
  places: number[],
): Body {
  const cells = panels.flatMap((own, panel) => {
    const disc = (x: number, y: number, area: number): Disc => {
      return { x, y, radius: Math.sqrt(area / Math.PI), share: area / own.area };
    };
    return own.cells.map(({ x, y, area, pieces }) => ({
      whole: disc(x, y, area),
      pieces: pieces.map(({ centroid, area: part }) => disc(...centroid, part)),
      first: panel * directions.length,
    }));
  });
  const kernel = ground.kernel(flatAt(depth), flatAt(depth));
  const size = places.length;
  const half = new Float64Array(size * size);
  const tensor = new Float64Array(3);

  function add(a: Disc, b: Disc, corner: number, times: number): void {
    if (a === b) tensor.fill(kernel.underDisc(a.radius))[1] = 0;
    else kernel.at(a.x - b.x, a.y - b.y, (a.radius + b.radius) / 2, tensor);
    const weight = times * a.share * b.share;
    for (let i = 0; i < directions.length; i++) {
      for (let j = 0; j < directions.length; j++)
        half[corner + i * size + j] += weight * tensor[directions[i] + directions[j]];
    }
  }
  cells.forEach(({ whole, pieces, first }, i) => {
    for (let j = 0; j <= i; j++) {
      const { whole: other, pieces: parts } = cells[j];
      const corner = first * size + cells[j].first;
      const isFar = (whole.x - other.x) ** 2 + (whole.y - other.y) ** 2 > (NEAR * (whole.radius + other.radius)) ** 2;
      if (isFar) add(whole, other, corner, 1);
      else for (const a of pieces) for (const b of parts) add(a, b, corner, i === j ? 0.5 : 1);
    }
  });
  const flexibility = half.map((value, entry) => value + half[(entry % size) * size + Math.floor(entry / size)]);

  const spots = once(() =>
    cells.map(({ whole: { x, y, radius, share }, first }): Spot => {
      const terms = directions.flatMap((direction, i) => [first + i, direction ? 0 : share, direction ? share : 0]);
      return { x, y, radius, bearing: 0, terms };
    }),
  );
  return {
    places,
    stiffness: factoriseDense(flexibility, size).inverse(),
    flexibility: () => flexibility,
    footprint,
    key: `raft ${id}`,
    ground,
    bearings: [flatAt(depth)],
    spots,
  };
}
