// Load factors of NBR 8681 and NBR 6118, as public implementations give them.
import { text, type Text } from '../../text/language.ts';

export const LIMIT_STATES = ['ultimate', 'characteristic', 'rare', 'frequent', 'quasi-permanent'] as const;
export type LimitState = (typeof LIMIT_STATES)[number];

export const LIMIT_STATE_NAMES: Record<LimitState, Text> = {
  ultimate: text('Ultimate', 'Última'),
  characteristic: text('Characteristic', 'Característica'),
  rare: text('Rare', 'Rara'),
  frequent: text('Frequent', 'Frequente'),
  'quasi-permanent': text('Quasi-permanent', 'Quase permanente'),
};

export const OCCUPANCIES = ['dwellings', 'offices', 'storage'] as const;
export type Occupancy = (typeof OCCUPANCIES)[number];

export const OCCUPANCY_NAMES: Record<Occupancy, Text> = {
  dwellings: text('Dwellings', 'Residencial'),
  offices: text('Offices', 'Comercial'),
  storage: text('Libraries, garages', 'Bibliotecas, garagens'),
};

const LIVE_FACTORS = {
  dwellings: { psi0: 0.5, psi1: 0.4, psi2: 0.3 },
  offices: { psi0: 0.7, psi1: 0.6, psi2: 0.4 },
  storage: { psi0: 0.8, psi1: 0.7, psi2: 0.6 },
};

/** Each factor's symbol. Q is the live load, and W the wind. */
export const FACTOR_SYMBOLS = {
  gammaG: 'γg',
  gammaGFavourable: 'γg,fav',
  gammaQ: 'γq',
  gammaW: 'γw',
  psi0: 'ψ0',
  psi1: 'ψ1',
  psi2: 'ψ2',
  psi0W: 'ψ0,w',
  psi1W: 'ψ1,w',
};
export type LoadFactors = Record<keyof typeof FACTOR_SYMBOLS, number>;
export const FACTOR_KEYS = Object.keys(FACTOR_SYMBOLS) as (keyof LoadFactors)[];

/** The wind's ψ2 is zero, so it never accompanies another action in service. */
export function usualFactors(occupancy: Occupancy): LoadFactors {
  const partial = { gammaG: 1.4, gammaGFavourable: 1, gammaQ: 1.4, gammaW: 1.4 };
  return { ...partial, ...LIVE_FACTORS[occupancy], psi0W: 0.6, psi1W: 0.3 };
}
