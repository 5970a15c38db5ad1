// The tables of nonlinear springs, and of the beds under members.
import { peakReaction, type BedExtremes } from '../../analysis/results/bed-reactions.ts';
import type { SpringResult } from '../../analysis/results/results.ts';
import { SPRING_STATE_NAMES } from '../../analysis/results/spring-names.ts';
import { ITEM_NAMES } from '../../model/names.ts';
import type { Model } from '../../model/schema.ts';
import { math } from '../../text/formula.ts';
import { text } from '../../text/language.ts';
import { itsNode } from './columns.ts';
import { listing, type Listing, type Words } from './listing.ts';

export const turns = ({ direction }: { direction: string }): boolean => direction.startsWith('r');

/** `lawOf` spells out a spring's law, for a place that has room for it. */
export function nonlinearSpringListing(springs: SpringResult[], lawOf?: (spring: SpringResult) => Words): Listing {
  return listing({ name: text('Nonlinear springs', 'Molas não lineares'), about: itsNode }, springs, {
    node: [ITEM_NAMES.nodes, 'text', ({ node }) => node, { called: { terminal: text('Spring', 'Mola') } }],
    direction: [text('Direction', 'Direção'), 'text', ({ direction }) => direction],
    law: !!lawOf && [text('Law', 'Lei'), 'text', lawOf],
    state: [text('State', 'Estado'), 'text', ({ state }) => SPRING_STATE_NAMES[state]],
    movement: [text('Movement', 'Deslocamento'), 'displacement', (one) => (turns(one) ? null : one.movement)],
    force: [text('Force', 'Força'), 'force', (one) => (turns(one) ? null : one.force)],
    rotation: [text('Rotation', 'Rotação'), 'rotation', (one) => (turns(one) ? one.movement : null)],
    moment: [text('Moment', 'Momento'), 'moment', (one) => (turns(one) ? one.force : null)],
  });
}

export function bedListing({ members }: Model, beds: BedExtremes[]): Listing {
  return listing({ name: text('Reactions of the beds', 'Reações das bases elásticas') }, beds, {
    id: [
      ITEM_NAMES.members,
      'text',
      ({ member }) => members[member].id,
      { called: { terminal: text('Bed', 'Base elástica') } },
    ],
    axis: [text('Local axis', 'Eixo local'), 'text', ({ axis }) => axis],
    bedding: [
      'k',
      'areaLoad',
      ({ bedding }) =>
        (format) =>
          format.value(bedding, 'areaLoad', Number.isInteger(format.convert(bedding, 'areaLoad')) ? 0 : undefined),
      { symbol: math`k`, only: ['memo'] },
    ],
    min: [text('Least reaction', 'Reação mínima'), 'lineLoad', ({ min }) => min, { symbol: math`p_min` }],
    max: [text('Largest reaction', 'Reação máxima'), 'lineLoad', ({ max }) => max, { symbol: math`p_max` }],
    pressure: [
      'σ',
      'pressure',
      (bed) => bed.width && peakReaction(bed) / bed.width,
      { symbol: math`abs(sigma)_max`, only: ['memo'] },
    ],
  });
}
