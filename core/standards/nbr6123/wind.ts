// NBR 6123's static wind (1988). The formulas for q and S2, and b, p and Fr, are as public implementations give them.
// The bounds of the size classes, the least heights and the eccentricity are usual values, unchecked against the standard's text.
import { text, type Text } from '../../text/language.ts';

export const TERRAINS = ['I', 'II', 'III', 'IV', 'V'] as const;
export const SIZE_CLASSES = ['A', 'B', 'C'] as const;
export type Terrain = (typeof TERRAINS)[number];
export type SizeClass = (typeof SIZE_CLASSES)[number];

export const TERRAIN_NAMES: Record<Terrain, Text> = {
  I: text('I: sea, lakes', 'I: mar, lagos'),
  II: text('II: open country', 'II: campo aberto'),
  III: text('III: farms, low houses', 'III: sítios, casas baixas'),
  IV: text('IV: towns, forests', 'IV: cidades, bosques'),
  V: text('V: city centres', 'V: grandes centros'),
};

/** S2 = b·Fr·(z/10)^p. */
export interface Profile {
  b: number;
  p: number;
  Fr: number;
}

/** b and p in the order of `TERRAINS`. */
const PROFILES: Record<SizeClass, { Fr: number; b: number[]; p: number[] }> = {
  A: { Fr: 1, b: [1.1, 1, 0.94, 0.86, 0.74], p: [0.06, 0.085, 0.1, 0.12, 0.15] },
  B: { Fr: 0.98, b: [1.11, 1, 0.94, 0.85, 0.73], p: [0.065, 0.09, 0.105, 0.125, 0.16] },
  C: { Fr: 0.95, b: [1.12, 1, 0.93, 0.84, 0.71], p: [0.07, 0.1, 0.115, 0.135, 0.175] },
};

export function profileOf(terrain: Terrain, size: SizeClass): Profile {
  const [{ Fr, b, p }, place] = [PROFILES[size], TERRAINS.indexOf(terrain)];
  return { b: b[place], p: p[place], Fr };
}

/** From the largest dimension of the face that the wind meets, m. */
export const sizeClassOf = (largest: number): SizeClass => (largest <= 20 ? 'A' : largest <= 50 ? 'B' : 'C');

/** Below this height S2 stays as it is there, m. */
export const lowestHeight = (terrain: Terrain): number => (terrain === 'V' ? 10 : 5);

export const roughnessFactor = ({ b, p, Fr }: Profile, z: number): number => b * Fr * (z / 10) ** p;

/** kPa, from m/s. */
export const dynamicPressure = (speed: number): number => 0.613e-3 * speed ** 2;

/** Of the face's width, for a building that stands alone. Tall neighbours call for 0.15. */
export const WIND_ECCENTRICITY = 0.075;
