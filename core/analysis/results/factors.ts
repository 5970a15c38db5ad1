// A run's limit and buckling factors, as the window, the command line and the memo all word them.
import type { Format } from '../../text/format.ts';
import { phrase, text, type Text } from '../../text/language.ts';
import type { Converged, LoadPath } from './results.ts';
import type { Quantity } from '../../text/units.ts';

export const LOAD_FACTOR = text('Load factor', 'Fator de carga');

export const quantityWatched = ({ direction }: LoadPath): Quantity =>
  direction.startsWith('r') ? 'rotation' : 'displacement';

export const AT_THE_LIMIT = text(
  'The results are those at the limit load: the loads times this factor.',
  'Os resultados são os da carga limite: as cargas vezes este fator.',
);

/** To four digits. */
export function writeFactor(format: Format, factor: number): string {
  return format.fixed(factor, Math.min(12, Math.max(0, 3 - Math.floor(Math.log10(Math.abs(factor) || 1)))));
}

export function factorsOf({ limitFactor, bucklingFactors = [] }: Converged): { name: Text; factor: number }[] {
  return [
    ...(limitFactor === undefined
      ? []
      : [{ name: text('Limit load factor', 'Fator de carga limite'), factor: limitFactor }]),
    ...bucklingFactors.map((factor, mode) => ({
      name: phrase('Buckling factor {0}', 'Fator de flambagem {0}', mode + 1),
      factor,
    })),
  ];
}
