import { PLATE_STATE_NAMES, PLATE_VALUES, plateExtremes, stateShares } from '../../core/analysis/plates/design.ts';
import type { Converged } from '../../core/analysis/results/results.ts';
import type { Model } from '../../core/model/schema.ts';
import type { Format } from '../../core/text/format.ts';
import { phrase, text } from '../../core/text/language.ts';
import { table } from './table.ts';

export function plateLines(model: Model, { plates }: Converged, format: Format): string[] {
  if (!plates) return [];
  const { language } = format;
  const node = text('Node', 'Nó');
  const headings = [text('Plates', 'Placas'), text('Minimum', 'Mínimo'), node, text('Maximum', 'Máximo'), node];
  const rows = plateExtremes(model, plates).map(({ key, least, most }) => {
    const { name, quantity } = PLATE_VALUES[key];
    const ends = [least, most].flatMap((point) => [format.value(point[key], quantity), point.node]);
    return [`${name[language]} (${format.unit(quantity)})`, ...ends];
  });
  const lines = ['', ...table([headings.map((heading) => heading[language]), ...rows], 1)];
  if (!plates.states) return lines;
  const shares = stateShares(model, plates.states).map(({ state, share }) => [
    phrase('{0} area', 'Área: {0}', PLATE_STATE_NAMES[state])[language],
    format.withUnit(share, 'percent'),
  ]);
  return [...lines, '', ...table(shares, 1)];
}
