// Words that more than one figure uses.
import { phrase, text, type Text } from '../text/language.ts';
import type { Format } from '../text/format.ts';

export const QUANTITY_NAMES = {
  load: text('Load', 'Carga'),
  settlement: text('Settlement', 'Recalque'),
  loadChange: text('Change in load', 'Variação da carga'),
};

export const QUANTITY_UNITS = { load: 'force', settlement: 'displacement', loadChange: 'percent' } as const;

export const CONTACT_PRESSURE = text('Contact pressure', 'Pressão de contato');
export const DISPLACEMENT = text('Displacement', 'Deslocamento');
export const NO_FOOTINGS = text('The model has no foundations.', 'O modelo não tem fundações.');

/** Nothing where the run gives no verdict on distortion, and its limit is infinite. */
export const limitNote = (limit: number, format: Format): Text =>
  limit < Infinity ? phrase(' (limit {0})', ' (limite {0})', format.oneIn(limit)) : text('', '');

export const worstDistortion = (ratio: number, limit: number, format: Format): Text =>
  phrase('Worst distortion {0}{1}', 'Distorção máxima {0}{1}', format.oneIn(ratio), limitNote(limit, format));
