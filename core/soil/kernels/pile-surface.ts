// The distances in plan between the points of a pile's surface, over which the soil's movement is averaged.

export interface Distance {
  /** In radii of the pile. */
  length: number;
  share: number;
}

/** Gauss-Legendre's eight points on [0, 1], with their weights. */
const GAUSS = [
  [0.1834346424956498, 0.362683783378362],
  [0.525532409916329, 0.3137066458778873],
  [0.7966664774136267, 0.2223810344533745],
  [0.9602898564975363, 0.1012285362903763],
].flatMap(([at, weight]) => [-at, at].map((side) => [(1 + side) / 2, weight / 2]));

/** Angles from 0 to π. They are π·t³, which crowds them where two points meet and the logarithm grows. */
const ANGLES = GAUSS.map(([t, weight]) => [Math.PI * t ** 3, 3 * weight * t * t]);

/** Between two points round the shaft. */
export const ROUND_SHAFT: Distance[] = ANGLES.map(([angle, share]) => ({ length: 2 * Math.sin(angle / 2), share }));

// The pressure under a rigid disc is the shadow of an even layer on a sphere, which gives the next two.

/** From a point round the shaft to the pressure under the base. */
export const SHAFT_TO_BASE: Distance[] = GAUSS.flatMap(([height, weight]) => {
  const radius = Math.sqrt(1 - height * height);
  return ANGLES.map(([angle, share]) => ({
    length: Math.sqrt(1 + radius * radius - 2 * radius * Math.cos(angle)),
    share: weight * share,
  }));
});

/** Within the pressure under the base: a chord of the sphere, foreshortened by its slope. */
export const WITHIN_BASE: Distance[] = GAUSS.flatMap(([chord, weight]) =>
  GAUSS.map(([slope, share]) => {
    const shortening = Math.cos((Math.PI * slope) / 2);
    return { length: 2 * chord * shortening, share: Math.PI * chord * weight * share * shortening };
  }),
);
