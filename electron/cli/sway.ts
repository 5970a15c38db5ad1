import type { Converged } from '../../core/analysis/results/results.ts';
import { supportsOf, SWAY_NAME, swayRows } from '../../core/analysis/sway/summary.ts';
import type { Format } from '../../core/text/format.ts';
import { table } from './table.ts';

export function swayLines({ sway }: Converged, format: Format): string[] {
  if (!sway) return [];
  const headings = [SWAY_NAME, ...supportsOf(sway).map(({ name }) => name)].map((name) => name[format.language]);
  const rows = swayRows(sway, format).map(({ name, values, verdict }) => [name, ...values, verdict]);
  return ['', ...table([[...headings, ''], ...rows], headings.length + 1)];
}
