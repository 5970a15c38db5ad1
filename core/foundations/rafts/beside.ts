// Rafts and footings in one continuum.
import { depthOf, raftsOf } from './cells.ts';
import type { Model } from '../../model/schema.ts';
import { mergeStrata } from '../../soil/kernels/layered.ts';
import { profileAt, strataBelow, type Stratum } from '../../soil/profile.ts';
import type { Shallow } from '../piles/group.ts';
import { coupler, flatOn, ONE_POINT, remember, type LoadSource, type Vertical } from '../continuum/sources.ts';
import { addCellFlexibility, type GroundedCell } from './flexibility.ts';

function groundedCells(model: Model): GroundedCell[] {
  const grounds = new Map<string, Stratum[]>();
  return raftsOf(model).flatMap(({ cells, z }) =>
    cells.map((cell) => {
      const strata = mergeStrata(strataBelow(profileAt(model, cell.x, cell.y).strata, depthOf(model, z)));
      return { ...cell, strata: remember(grounds, strata.map(Object.values).join(' '), () => strata) };
    }),
  );
}

/** The footings with the rafts' cells after them. */
export function withRafts(model: Model, footings: Shallow): Shallow {
  const cells = groundedCells(model);
  if (!cells.length) return footings;
  const start = footings.isolated.length;
  const size = start + cells.length;
  const flexibility = new Float64Array(size * size);
  for (let i = 0; i < start; i++) flexibility.set(footings.flexibility.subarray(i * start, (i + 1) * start), i * size);
  addCellFlexibility(cells, flexibility, size, start);

  const verticals = new Map<Stratum[], Vertical>();
  const sources = cells.map(({ x, y, area, strata }): LoadSource => {
    const vertical = remember(verticals, strata, () => flatOn(strata));
    return { x, y, lx: 0, ly: 0, least: Math.sqrt(area) / 2, vertical, spread: () => ONE_POINT };
  });
  const couple = coupler();
  footings.sources.forEach((footing, place) =>
    sources.forEach((cell, at) => {
      const back = couple(cell, footing);
      couple(footing, cell).forEach((value, mode) => {
        const [row, column] = [3 * place + mode, start + at];
        flexibility[row * size + column] = flexibility[column * size + row] = (value + back[mode]) / 2;
      });
    }),
  );

  // A cell is never alone: its spring is its secant under an even pressure on all the rafts, kept from running away
  // where an incompressible layer hardly lets it settle.
  const isolated = new Float64Array(size);
  isolated.set(footings.isolated);
  cells.forEach(({ area }, i) => {
    const row = (start + i) * size + start;
    const settlement = cells.reduce((sum, other, j) => sum + flexibility[row + j] * other.area, 0);
    isolated[start + i] = area / Math.max(settlement, flexibility[row + i] * area);
  });
  return { flexibility, isolated, sources: [...footings.sources, ...sources] };
}
