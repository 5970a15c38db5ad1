import { supportsOf, SWAY_NAME } from '../../core/analysis/sway/summary.ts';
import { swayFigure } from '../../core/figures/sway.ts';
import { ACTIONS } from '../locales/actions.ts';
import { tableIn } from './columns.ts';
import type { SolvedRun, TableEntry, View } from './entries.ts';
import { storeyListing, swayListing } from '../../core/run/listings/sway.ts';

const applies = ({ result }: SolvedRun): boolean => !!result.sway;
const sidesOf = ({ result }: SolvedRun): ReturnType<typeof supportsOf> => (result.sway ? supportsOf(result.sway) : []);

export const SWAY_VIEW: View<SolvedRun> = {
  name: SWAY_NAME,
  applies,
  figure: ({ result }, options) => (result.sway ? swayFigure(result.sway, options) : ''),
};

/** The indexes, or the storeys on one kind of support. */
export const SWAY_TABLE: TableEntry<SolvedRun> = {
  name: SWAY_NAME,
  applies,
  selectors: [
    {
      label: ACTIONS.show,
      options: (run) => [
        ['', ACTIONS.indexes],
        ...sidesOf(run).map(({ name }, place) => [String(place), ACTIONS.storeysOn(name)] as const),
      ],
    },
  ],
  hint: (_, [side]) => (side ? ACTIONS.storeysHint : ACTIONS.swayHint),
  table({ result: { sway }, settings }, format, [side]) {
    const listing =
      sway && (side ? storeyListing(sway, settings, [supportsOf(sway)[Number(side)]]) : swayListing(sway, format));
    return tableIn(listing, format);
  },
};
