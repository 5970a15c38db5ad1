import { settlingOf } from '../../analysis/results/rafts/results.ts';
import { isOn, lineName, sectionLines, settlementSection } from '../../figures/section.ts';
import { figures, type Block } from '../blocks.ts';
import { largest } from '../collections.ts';
import type { Context } from '../context.ts';
import type { Solution } from '../study.ts';

/** Along X and along Y, through the foundation that settles most. */
export function settlementSections({ t, format, titled, canvas, detailed }: Context, solution: Solution): Block[] {
  const { name, model, result } = solution;
  const points = settlingOf(result);
  if (!detailed.includes(solution) || points.length < 3) return [];
  const deepest = largest(points, ({ settlement }) => settlement);
  const through = sectionLines(model).filter((line) => isOn(line, deepest));
  const lines = (['y', 'x'] as const).flatMap((axis) => through.find(({ across }) => across === axis) ?? []);
  const drawn = lines.map((line) => ({
    caption: titled(t('Settlements along {0}', 'Recalques ao longo de {0}', lineName(line, format)), name),
    svg: settlementSection([solution], line, canvas(220, lines.length)),
  }));
  return drawn.length ? [figures(...drawn)] : [];
}
