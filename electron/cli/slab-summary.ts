import { cutsOf, RESULTANTS, type Resultants } from '../../core/analysis/plates/cuts.ts';
import { deflectionsOf } from '../../core/analysis/plates/deflections.ts';
import { hasPlates } from '../../core/analysis/plates/fields.ts';
import { MEASURES } from '../../core/analysis/plates/refinement.ts';
import type { Converged } from '../../core/analysis/results/results.ts';
import { ITEM_NAMES } from '../../core/model/names.ts';
import type { Model } from '../../core/model/schema.ts';
import type { Format } from '../../core/text/format.ts';
import { phrase } from '../../core/text/language.ts';
import type { Quantity } from '../../core/text/units.ts';
import { table } from './table.ts';

/** The worst so many slabs are listed, and all that exceed their limit. */
const MOST_SLABS = 10;

export function slabLines(model: Model, result: Converged, format: Format): string[] {
  if (!hasPlates(result)) return [];
  const t = (...given: Parameters<typeof phrase>): string => phrase(...given)[format.language];
  const unit = (name: string, quantity: Quantity): string =>
    format.unit(quantity) ? `${name} (${format.unit(quantity)})` : name;
  const block = (headings: string[], rows: string[][]): string[] =>
    rows.length ? ['', ...table([headings, ...rows], 1)] : [];
  const keys = Object.keys(RESULTANTS) as (keyof Resultants)[];
  const { plates: [first, finer] = [0, 0], movements = [] } = result.refinement ?? {};
  const creep = model.limits?.creep;
  return [
    ...block(
      [
        ITEM_NAMES.slabs[format.language],
        unit(
          creep ? t('Deflection × {0}', 'Flecha × {0}', 1 + creep) : t('Immediate deflection', 'Flecha imediata'),
          'displacement',
        ),
        unit(t('Span', 'Vão'), 'length'),
        unit(t('Limit', 'Limite'), 'displacement'),
        '',
      ],
      deflectionsOf(model, result)
        .filter(({ passed }, place) => place < MOST_SLABS || passed === false)
        .map(({ slab, deflection, span, allowed, passed }) => [
          slab,
          format.value(deflection, 'displacement'),
          format.value(span, 'length'),
          passed === null ? '–' : format.value(allowed, 'displacement'),
          passed === null ? t('no verdict', 'não verificado') : passed ? t('within', 'atende') : t('EXCEEDS', 'EXCEDE'),
        ]),
    ),
    ...block(
      [
        ITEM_NAMES.cuts[format.language],
        unit(t('Length', 'Comprimento'), 'length'),
        ...keys.map((key) => unit(key, RESULTANTS[key].quantity)),
      ],
      cutsOf(model, result).map(({ id, length, total }) => [
        id,
        format.value(length, 'length'),
        ...keys.map((key) => format.value(total[key], RESULTANTS[key].quantity)),
      ]),
    ),
    ...block(
      [
        t('Finer mesh', 'Malha mais fina'),
        ...[first, finer].map((count) => t('{0} plates', '{0} placas', count)),
        unit(t('Change', 'Variação'), 'percent'),
      ],
      movements.map(({ measure, value, finer: after, change }) => {
        const { name, quantity } = MEASURES[measure];
        return [
          unit(name[format.language], quantity),
          format.value(value, quantity),
          format.value(after, quantity),
          format.signed(change, 'percent'),
        ];
      }),
    ),
  ];
}
