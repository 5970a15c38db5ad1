// The tables of how a run reached its solution.
import { max, sum } from 'd3';
import { LOAD_FACTOR, quantityWatched, writeFactor } from '../../analysis/results/factors.ts';
import type { LoadPath, Step } from '../../analysis/results/results.ts';
import type { Format } from '../../text/format.ts';
import { math } from '../../text/formula.ts';
import { text } from '../../text/language.ts';
import { HEADINGS } from './columns.ts';
import { listing, type Listing } from './listing.ts';

const scientific = (value: number, format: Format): string => format.scientific(value);

/** `watched` is the place of a foundation whose own load and settlement are wanted. */
export function stepListing(steps: Step[], watched = -1): Listing {
  return listing({ name: text('Steps of the iteration', 'Passos da iteração') }, steps, {
    step: [HEADINGS.step, 'figure', (_, place) => place],
    residual: [text('Residual', 'Resíduo'), 'figure', ({ residual }) => residual, { write: scientific, always: true }],
    load: [text('Total load', 'Carga total'), 'force', ({ loads }) => sum(loads), { only: ['window'] }],
    settlement: [
      text('Largest settlement', 'Recalque máximo'),
      'displacement',
      (step) => max(step.settlements),
      { only: ['window'] },
    ],
    ownLoad: watched >= 0 && [HEADINGS.load, 'force', ({ loads }) => loads[watched], { symbol: math`P` }],
    ownSettlement: watched >= 0 && [
      HEADINGS.settlement,
      'displacement',
      (step) => step.settlements[watched],
      { symbol: math`w` },
    ],
  });
}

export function loadStepListing(path: LoadPath): Listing {
  return listing({ name: text('Load steps', 'Passos de carga') }, path.increments, {
    step: [HEADINGS.step, 'figure', (_, place) => place + 1],
    factor: [
      LOAD_FACTOR,
      'figure',
      ({ factor }) => factor,
      { symbol: math`lambda`, write: (factor, format) => writeFactor(format, factor) },
    ],
    movement: [path.direction, quantityWatched(path), ({ movement }) => movement],
    iterations: [text('Iterations', 'Iterações'), 'figure', ({ residuals }) => residuals.length],
    residual: [
      text('Last residual', 'Último resíduo'),
      'figure',
      ({ residuals }) => residuals.at(-1),
      { write: scientific, only: ['window'] },
    ],
  });
}
