import type { Converged } from '../../core/analysis/results/results.ts';
import type { PileResult } from '../../core/foundations/piles/results.ts';
import { ITEM_NAMES } from '../../core/model/names.ts';
import type { Format } from '../../core/text/format.ts';
import { text, type Text } from '../../core/text/language.ts';
import type { Quantity } from '../../core/text/units.ts';
import { table } from './table.ts';

export function capTable({ foundations }: Converged, format: Format): string[] {
  const caps = foundations.flatMap((cap) => (cap.piles ? [{ ...cap, piles: cap.piles }] : []));
  type Cap = (typeof caps)[number];
  const extreme = (pick: typeof Math.max, read: (pile: PileResult) => number | null | undefined) => (cap: Cap) => {
    const values = cap.piles.flatMap((pile) => read(pile) ?? []);
    return values.length ? pick(...values) : null;
  };
  const column = (
    name: Text,
    quantity: Quantity,
    read: (cap: Cap) => number | null,
    style: 'value' | 'signed' = 'value',
  ): string[][] => {
    const values = caps.map(read);
    const cells = values.map((value) => (value === null ? '–' : format[style](value, quantity)));
    return values.some((value) => value !== null)
      ? [[`${name[format.language]} (${format.unit(quantity)})`, ...cells]]
      : [];
  };
  const columns = [
    [ITEM_NAMES.pileCaps[format.language], ...caps.map(({ id }) => id)],
    [ITEM_NAMES.piling[format.language], ...caps.map(({ piles }) => String(piles.length))],
    ...column(text('Load', 'Carga'), 'force', ({ load }) => load),
    ...column(text('Change', 'Variação'), 'percent', ({ loadChange }) => loadChange, 'signed'),
    ...column(text('Settlement', 'Recalque'), 'displacement', ({ settlement }) => settlement),
    ...column(
      text('N max', 'N máx'),
      'force',
      extreme(Math.max, ({ load }) => load),
    ),
    ...column(
      text('N min', 'N mín'),
      'force',
      extreme(Math.min, ({ load }) => load),
    ),
    ...column(
      text('Use', 'Utilização'),
      'percent',
      extreme(Math.max, ({ use }) => use),
    ),
    ...column(
      text('M max', 'M máx'),
      'moment',
      extreme(Math.max, ({ lateral }) => lateral?.moment),
    ),
  ];
  return caps.length
    ? [
        '',
        ...table(
          columns[0].map((_, row) => columns.map((cells) => cells[row])),
          1,
        ),
      ]
    : [];
}
