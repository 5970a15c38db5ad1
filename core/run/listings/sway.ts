// The tables of a run's sway.
import { driftsOf } from '../../analysis/sway/methods.ts';
import type { Sway, SwayOn } from '../../analysis/sway/results.ts';
import { supportsOf, SWAY_NAME, swayRows, type SwayRow } from '../../analysis/sway/summary.ts';
import type { Settings } from '../../model/settings.ts';
import type { Format } from '../../text/format.ts';
import { math } from '../../text/formula.ts';
import { text, type Text } from '../../text/language.ts';
import { forEach, listing, type Columns, type Listing } from './listing.ts';

export function swayListing(sway: Sway, format: Format): Listing {
  const name = text('The approximate methods beside the rigorous one', 'Os métodos aproximados ao lado do rigoroso');
  return listing({ name }, swayRows(sway, format), {
    name: [SWAY_NAME, 'text', (row) => row.name],
    ...forEach(supportsOf(sway), (side, place): Columns<SwayRow> => ({
      [`side${place}`]: [side.name, 'figure', ({ values }) => values[place]],
    })),
    verdict: [
      text('Verdict', 'Verificação'),
      'text',
      ({ verdict }) => verdict,
      { tone: ({ passed }) => (passed === false ? 'error' : undefined) },
    ],
  });
}

/** From the top down, on each of those kinds of support. */
export function storeyListing(
  { storeys }: Sway,
  { effectFactor }: Settings,
  sides: { name: Text; on: SwayOn }[],
): Listing {
  return listing({ name: text('Storey by storey', 'Por pavimento') }, [...storeys.keys()].reverse(), {
    z: [text('Level', 'Cota'), 'length', (at) => storeys[at].z, { symbol: math`z` }],
    N: ['N', 'force', (at) => storeys[at].load / effectFactor, { symbol: math`N` }],
    V: ['V', 'force', (at) => storeys[at].shear, { symbol: math`V` }],
    ...forEach(sides, ({ name: group, on }, place): Columns<number> => {
      const [drifts, side] = [driftsOf(on.displacements), place || ''];
      // A dash says that the method found the structure unstable.
      const kept = { group, always: true };
      return {
        [`u${side}`]: ['u', 'displacement', (at) => on.displacements[at], { only: ['window'] }],
        [`d${side}`]: ['d', 'displacement', (at) => drifts[at], { group, symbol: math`d` }],
        [`q${side}`]: [
          'q',
          'figure',
          (at) => on.q[at],
          { ...kept, symbol: math`q`, write: (q, format) => format.fixed(q, 3) },
        ],
        [`H${side}`]: ['H', 'force', (at) => on.pDelta?.forces[at], { ...kept, symbol: math`H` }],
        [`pDelta${side}`]: [
          'u P-Δ',
          'displacement',
          (at) => on.pDelta?.displacements[at],
          { ...kept, only: ['window'] },
        ],
        [`second${side}`]: [
          text('u rigorous', 'u rigoroso'),
          'displacement',
          (at) => on.secondOrder?.displacements[at],
          { ...kept, only: ['window'] },
        ],
      };
    }),
  });
}
