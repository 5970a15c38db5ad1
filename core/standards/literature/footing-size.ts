// The one rule by which footings are sized: the pressure stays within the allowable one, and the whole base presses.

/** Metres: what sides are rounded to unless an analysis says otherwise, and a side far beyond any footing's. */
export const [SIDE_STEP, WIDEST_FOOTING] = [0.05, 30];

/** What a base is too small for, if anything. `kern` is 1 where the least pressure is zero. */
export function shortfallOf(
  { max, kern }: { max: number; kern: number },
  allowable: number,
): 'pressure' | 'kern' | undefined {
  if (max <= allowable && kern <= 1) return undefined;
  return max > allowable ? 'pressure' : 'kern';
}

/** The least base that meets the rule under a centred load, m². */
export const areaFor = (load: number, allowable: number): number => load / allowable;
