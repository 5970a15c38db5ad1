import { factoriseDense } from '../../../linalg/dense.ts';
import { NotPositiveDefinite } from '../../../linalg/types.ts';
import type { Radial } from '../../../soil/kernels/radial.ts';
import { cellInfluences, CELLS, gradedSide, isolatedFooting, MODES, type Side } from '../rigid.ts';
import { baseOnSprings, cornersOf, type Base, type Touch } from './base.ts';

const COUNT = CELLS * CELLS;
/** After this many rounds one cell changes at a time, the first that is wrong, which cannot cycle (Murty, 1974). */
const BLOCK_ROUNDS = 30;
const MOST_ROUNDS = 5000;

/** Each cell presses on the soil or is clear of it. Their flexibility is made symmetric, so that the contact has an energy. */
function baseOnCells(lx: number, ly: number, radial: Radial): Base {
  const sides: [Side, Side] = [gradedSide(lx, CELLS), gradedSide(ly, CELLS)];
  const cells = Array.from({ length: COUNT }, (_, cell) => {
    const [i, j] = [Math.floor(cell / CELLS), cell % CELLS];
    const [x0, y0, x1, y1] = [sides[0].edges[i], sides[1].edges[j], sides[0].edges[i + 1], sides[1].edges[j + 1]];
    return {
      x: sides[0].points[i],
      y: sides[1].points[j],
      area: (x1 - x0) * (y1 - y0),
      corners: cornersOf(x0, y0, x1, y1),
    };
  });
  const every = [...cells.keys()];
  const shapes = MODES.map((mode) => Float64Array.from(cells, ({ x, y }) => mode(x, y)));
  const rows = cells.map(({ x, y }) => cellInfluences(sides, radial, x, y));
  const flexibility = rows.map((row, i) => row.map((value, j) => (value + rows[j][i]) / 2));

  function solver(touching: number[]): (rises: Float64Array) => Float64Array {
    const part = new Float64Array(touching.length ** 2);
    let entry = 0;
    for (const i of touching) for (const j of touching) part[entry++] = flexibility[i][j];
    const factor = touching.length ? factoriseDense(part, touching.length) : undefined;
    return (rises) => {
      const forces = new Float64Array(COUNT);
      factor
        ?.solve(Float64Array.from(touching, (cell) => rises[cell]))
        .forEach((force, at) => (forces[touching[at]] = force));
      return forces;
    };
  }

  const dot = (a: Float64Array, b: Float64Array): number => a.reduce((sum, value, at) => sum + value * b[at], 0);
  const whole = solver(every);

  function touch(movement: ArrayLike<number>): Touch {
    const sinking = shapes[0].map(
      (_, cell) => -shapes.reduce((sum, shape, mode) => sum + shape[cell] * movement[mode], 0),
    );
    const noise = 1e-12 * Math.max(...sinking.map(Math.abs));
    let touching = every.filter((cell) => sinking[cell] >= 0);
    for (let round = 0; ; round++) {
      const solve = touching.length === COUNT ? whole : solver(touching);
      const forces = solve(sinking);
      const inContact = new Set(touching);
      const wrong = every.filter((cell) =>
        inContact.has(cell)
          ? forces[cell] * flexibility[cell][cell] < -noise
          : sinking[cell] > dot(flexibility[cell], forces) + noise,
      );
      if (wrong.length && round < MOST_ROUNDS) {
        const changing = new Set(round < BLOCK_ROUNDS ? wrong : wrong.slice(0, 1));
        touching = every.filter((cell) => inContact.has(cell) !== changing.has(cell));
        continue;
      }
      const patterns = shapes.map(solve);
      return {
        stiffness: Float64Array.from(shapes.flatMap((shape) => patterns.map((pattern) => dot(shape, pattern)))),
        share: touching.length === COUNT ? 1 : touching.reduce((sum, cell) => sum + cells[cell].area, 0) / (lx * ly),
        patches: () =>
          touching.map((cell) => {
            const { corners, area } = cells[cell];
            return { corners, pressureAt: () => forces[cell] / area };
          }),
      };
    }
  }
  return { springs: shapes.map((shape) => dot(shape, whole(shape))), touch };
}

/**
 * A thin stiff crust bends away from the middle of a footing, which then pulls on it even under a centred load.
 * There the pressure is taken as linear, on springs that rock as the continuum does.
 */
export function baseOnContinuum(lx: number, ly: number, radial: Radial): Base {
  try {
    const base = baseOnCells(lx, ly, radial);
    if (base.touch([-1, 0, 0]).share === 1) return base;
  } catch (fault) {
    if (!(fault instanceof NotPositiveDefinite)) throw fault;
  }
  const [, aboutX, aboutY] = isolatedFooting(lx, ly, radial).stiffness;
  return baseOnSprings(lx, ly, (12 * Math.sqrt(aboutX * aboutY)) / (lx * ly) ** 2);
}
