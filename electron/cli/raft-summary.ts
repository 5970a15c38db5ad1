import { equivalentKv } from '../../core/analysis/results/rafts/results.ts';
import type { Converged } from '../../core/analysis/results/results.ts';
import { nearestYield } from '../../core/analysis/results/soil-yield.ts';
import { byId } from '../../core/model/lookup.ts';
import { ITEM_NAMES } from '../../core/model/names.ts';
import type { Model } from '../../core/model/schema.ts';
import type { Format } from '../../core/text/format.ts';
import { phrase, text } from '../../core/text/language.ts';
import { table } from './table.ts';

const HEADINGS = [
  ITEM_NAMES.rafts,
  text('Settlement, least – most', 'Recalque, mín. – máx.'),
  text('Pressure, least – most', 'Pressão, mín. – máx.'),
  text('Equivalent kv', 'kv equivalente'),
];

/** The range on each raft, and the foundation whose soil is nearest to yield. */
export function raftLines(model: Model, result: Converged, format: Format): string[] {
  const { language } = format;
  const rows = (result.rafts ?? []).map(({ id, most, least }) => {
    const { pressure, settlement } = byId(result.foundations, id);
    const { min = 0, max = 0, mean = 0 } = pressure ?? {};
    const kv = equivalentKv(mean, settlement);
    return [
      id,
      `${format.value(least.settlement, 'displacement')} – ${format.withUnit(most.settlement, 'displacement')}`,
      `${format.value(min, 'pressure')} – ${format.withUnit(max, 'pressure')}`,
      kv === null ? '–' : format.withUnit(kv, 'subgradeModulus'),
    ];
  });
  const worst = nearestYield(model, result);
  const yielding =
    worst &&
    phrase(
      '  Soil nearest to yield, away from the edges: under {0}, {1} deep, at {2} % of its Mohr-Coulomb strength{3}',
      '  Solo mais próximo da plastificação, fora das bordas: sob {0}, a {1} de profundidade, com {2} % da resistência de Mohr-Coulomb{3}',
      worst.id,
      format.withUnit(worst.depth, 'length'),
      Math.round(100 * worst.ratios['mohr-coulomb']),
      worst.state.estimated ? text(', estimated from the SPT', ', estimada pelo SPT') : '',
    );
  return [
    ...(rows.length ? ['', ...table([HEADINGS.map((heading) => heading[language]), ...rows], 1)] : []),
    ...(yielding ? ['', yielding[language]] : []),
  ];
}
