// After NBR 6118. The limits of γz, α and the drifts are as public implementations give them.
// θ1, θa, the 30 % rule and the flexible reach are usual values, unchecked against the standard's text.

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

export const alphaLimit = (storeys: number): number => (storeys <= 3 ? (2 + storeys) / 10 : 0.6);

/** Beyond these the amplifiers γz and 1/(1 − q) are outside the range for which they were proposed. */
export const AMPLIFIER_RANGE = { gammaZ: 1.3, q: 0.2 };
