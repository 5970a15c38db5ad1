// After NBR 6118. The limits of γz, α and the drifts are as public implementations give them.
// θ1, θa, the 30 % rule and the flexible reach are usual values, unchecked against the standard's text.
// So are the limits of α for frames alone and for walls alone, and the ratio that makes a column a wall.
import { text, type Text } from '../../text/language.ts';

/** θ1 = 1/(100√H), H in m. Its floor of 1/300 holds only where the lean acts without the wind. */
export const basicLean = (height: number, alone: boolean): number =>
  Math.min(1 / 200, Math.max(alone ? 1 / 300 : 0, 1 / (100 * Math.sqrt(height))));

/** θa/θ1, for so many lines of columns in one frame. */
export const leanReduction = (lines: number): number => Math.sqrt((1 + 1 / lines) / 2);

/** Of wind and lean, one is dropped when its base moment is below this part of the other's. */
export const NEGLIGIBLE_ACTION = 0.3;

/** A beam stays flexible for this part of its depth beyond the column's face. */
export const FLEXIBLE_REACH = 0.3;

/** The drifts are for the frequent combination. */
export const SWAY_LIMITS = { gammaZ: 1.1, drift: 1 / 1700, storeyDrift: 1 / 850 };

export const BRACINGS = ['frames', 'mixed', 'walls'] as const;
export type Bracing = (typeof BRACINGS)[number];

export const BRACING_NAMES: Record<Bracing, Text> = {
  frames: text('Frames alone', 'Só pórticos'),
  mixed: text('Frames and walls', 'Pórticos e pilares-parede'),
  walls: text('Walls alone', 'Só pilares-parede'),
};

/** A column is a wall where its longer side is more than this many times the shorter. */
export const WALL_COLUMN_RATIO = 5;

/** Up to so many storeys, α's limit goes by their number and not by the bracing. */
export const FEW_STOREYS = 3;

export const alphaLimit = (storeys: number, bracing: Bracing): number =>
  storeys <= FEW_STOREYS ? (2 + storeys) / 10 : { frames: 0.5, mixed: 0.6, walls: 0.7 }[bracing];

/** Beyond these the amplifiers γz and 1/(1 − q) are outside the range for which they were proposed. */
export const AMPLIFIER_RANGE = { gammaZ: 1.3, q: 0.2 };
