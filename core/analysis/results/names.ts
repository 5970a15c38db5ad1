import type { Format } from '../../text/format.ts';
import { text, type Text } from '../../text/language.ts';
import type { Check, Status } from './results.ts';

export const STATUS_NAMES: Record<Status, Text> = {
  converged: text('Converged', 'Convergiu'),
  unstable: text('Unstable', 'Instável'),
  diverged: text('Diverged', 'Divergiu'),
  'not-converged': text('Did not converge', 'Não convergiu'),
};

export const CHECK_NAMES: Record<Check['kind'], Text> = {
  settlement: text('Largest settlement', 'Recalque máximo'),
  differentialSettlement: text('Largest differential settlement', 'Recalque diferencial máximo'),
  distortion: text('Largest angular distortion', 'Distorção angular máxima'),
  pressure: text('Largest contact pressure', 'Pressão de contato máxima'),
  tilt: text('Tilt of the building', 'Inclinação do edifício'),
  eccentricity: text('Largest eccentricity, over the kern', 'Excentricidade máxima, sobre o núcleo'),
  pileUse: text('Largest use of a pile', 'Utilização máxima de estaca'),
};

export const NO_VERDICT = text('No verdict', 'Não verificado');

/** Why a check that has a limit has no verdict. */
export const WITHHELD_NAMES: Record<NonNullable<Check['withheld']>, Text> = {
  ultimate: text('No verdict: not a service load', 'Não verificado: carga majorada'),
  'limit-load': text('No verdict: load at collapse', 'Não verificado: carga de colapso'),
  springs: text('No verdict: springs ignore their neighbours', 'Não verificado: as molas ignoram as vizinhas'),
};

/** A check's value or limit, with its unit. */
export function writeCheck(kind: Check['kind'], value: number, format: Format): string {
  if (kind === 'distortion' || kind === 'tilt') return format.oneIn(value);
  if (kind === 'eccentricity') return format.withUnit(value, 'percent');
  return format.withUnit(value, kind === 'pressure' ? 'pressure' : kind === 'pileUse' ? 'percent' : 'displacement');
}
