import { limitIn } from '../../core/analysis/results/verdicts.ts';
import { ITEM_NAMES } from '../../core/model/names.ts';
import { PILES } from '../locales/piles.ts';
import { tableOf } from './columns.ts';
import type { SolvedRun, TableEntry } from './entries.ts';

export const PILE_TABLE: TableEntry<SolvedRun> = {
  name: ITEM_NAMES.piling,
  hint: PILES.resultsHint,
  applies: ({ model }) => model.pileCaps.length > 0,
  table({ result }, format) {
    const rows = result.foundations.flatMap(({ id, piles = [] }) =>
      piles.map((pile, place) => ({ ...pile, id, place })),
    );
    return tableOf(
      rows,
      format,
      ({ words, figure, amount }) =>
        [
          words('cap', ITEM_NAMES.pileCaps, (row) => row.id),
          figure('pile', PILES.pile, (row) => row.place + 1, String),
          amount('load', PILES.load, 'force', (row) => row.load),
          amount('tip', PILES.tip, 'force', (row) => row.transfer?.forces.at(-1)),
          amount('ultimate', PILES.ultimate, 'force', (row) => row.ultimate),
          amount('allowable', PILES.allowable, 'force', (row) => row.allowable),
          {
            ...amount('use', PILES.use, 'percent', (row) => row.use),
            tone: (row: number) =>
              (rows[row].use ?? 0) > limitIn(result, 'pileUse') ? ('warning' as const) : undefined,
          },
          amount('deflection', PILES.deflection, 'displacement', (row) => row.lateral?.deflection),
          amount('shear', PILES.shear, 'force', (row) => row.lateral?.shear),
          amount('moment', PILES.moment, 'moment', (row) => row.lateral?.moment),
        ].filter(({ value }) => !value || rows.some((_, row) => typeof value(row) === 'number')),
      ({ id }) => [{ list: 'pileCaps', id }],
    );
  },
};
