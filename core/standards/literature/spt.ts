// What an SPT reading suggests of a soil's weight, strength and consolidation. The values come from public
// reproductions of the works named, not from their text. They are first estimates, and no substitute for tests.
import { text } from '../../text/language.ts';
import { TEIXEIRA_GODOY, type SoilClass } from './soil-classes.ts';

/** Clays and clayey silt. The other silts go with the sands. */
export const isCohesive = (soil: SoilClass): boolean =>
  TEIXEIRA_GODOY[soil].family === 'clay' || soil === 'clayey-silt';

/** Godoy (1972), kN/m³: each row serves up to its N. */
export const GODOY_WEIGHTS = {
  cohesive: [
    { upTo: 2, moist: 13, saturated: 13 },
    { upTo: 5, moist: 15, saturated: 15 },
    { upTo: 10, moist: 17, saturated: 17 },
    { upTo: 19, moist: 19, saturated: 19 },
    { upTo: Infinity, moist: 21, saturated: 21 },
  ],
  granular: [
    { upTo: 8, moist: 18, saturated: 19 },
    { upTo: 18, moist: 19, saturated: 20 },
    { upTo: Infinity, moist: 20, saturated: 21 },
  ],
};

export function unitWeightFromSpt(soil: SoilClass, n: number, submerged: boolean): number {
  const rows = GODOY_WEIGHTS[isCohesive(soil) ? 'cohesive' : 'granular'];
  const row = rows.find(({ upTo }) => n <= upTo) ?? rows[0];
  return submerged ? row.saturated : row.moist;
}

/** Teixeira and Godoy (1996): a clay's undrained strength, kPa for each blow. */
export const UNDRAINED_PER_BLOW = 10;
/** Where Teixeira's (1996) φ = √(20·N) + 15° is cut off, in degrees. */
export const STEEPEST_ESTIMATE = 45;

/** A cohesive soil's is undrained, with no friction; a granular soil's is drained, with no cohesion. */
export function strengthFromSpt(soil: SoilClass, n: number): { cohesion: number; frictionAngle: number } {
  if (isCohesive(soil)) return { cohesion: UNDRAINED_PER_BLOW * n, frictionAngle: 0 };
  const degrees = Math.min(STEEPEST_ESTIMATE, Math.sqrt(20 * Math.max(0, n)) + 15);
  return { cohesion: 0, frictionAngle: (degrees * Math.PI) / 180 };
}

/** Stroud and Butler's (1975) f₂ for plastic clays: the oedometric modulus, kPa for each blow. */
export const OEDOMETRIC_PER_BLOW = 450;

/** 1/kPa. A reading under one blow counts as one. */
export const mvFromSpt = (n: number): number => 1 / (OEDOMETRIC_PER_BLOW * Math.max(1, n));

/** The SPT says nothing of cv. This is 2 m²/year in m²/day, usual in soft clay, which may differ from it tenfold. */
export const USUAL_CV = 2 / 365;

/** NBR 6484's bands of N: a clay is soft up to the first, and hard above the second. */
export const CLAY_BANDS = { soft: 5, stiff: 19 };

/** A log whose last reading has this N ended in refusal. */
export const REFUSAL = 50;

export const SPT_SOURCES = {
  unitWeight: text('Godoy (1972)', 'Godoy (1972)'),
  frictionAngle: text('Teixeira (1996)', 'Teixeira (1996)'),
  cohesion: text('Teixeira and Godoy (1996)', 'Teixeira e Godoy (1996)'),
  mv: text('Stroud and Butler (1975)', 'Stroud e Butler (1975)'),
};
