import { PLATES } from '../locales/plates.ts';
import { tableIn } from './columns.ts';
import type { SolvedRun, TableEntry } from './entries.ts';
import { platePointListing } from '../../core/run/listings/plates.ts';

const TURNS = [0, 15, 30, 45, 60, 75];

export const PLATE_TABLE: TableEntry<SolvedRun> = {
  name: PLATES.title,
  hint: PLATES.resultsHint,
  applies: ({ result }) => !!result.plates,
  selectors: [
    {
      label: PLATES.axes,
      options: () => [['own', PLATES.ownAxes], ...TURNS.map((turn) => [String(turn), PLATES.turned(turn)] as const)],
    },
  ],
  table({ model, result: { plates } }, format, [axes = 'own']) {
    const angle = axes === 'own' ? undefined : (Number(axes) * Math.PI) / 180;
    return tableIn(plates && platePointListing(model, plates, angle), format);
  },
};
