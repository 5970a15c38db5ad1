// What a building asks to have generated besides its weight. A value left out is the usual one, from core/standards.
import { z } from 'zod';
import { OCCUPANCIES } from '../../standards/nbr8681/combinations.ts';
import { SIZE_CLASSES, TERRAINS } from '../../standards/nbr6123/wind.ts';

const number = z.number();
const optional = number.optional();

export const windSchema = z.strictObject({
  /** V0, m/s. */
  speed: number,
  terrain: z.enum(TERRAINS),
  /** Ca for wind along X and along Y, read from the standard's chart or from a wind tunnel. */
  dragX: number,
  dragY: number,
  sizeClass: z.enum(SIZE_CLASSES).optional(),
  S1: optional,
  S3: optional,
  /** b, p and Fr, in place of those of the terrain and class. */
  profile: z.strictObject({ b: optional, p: optional, Fr: optional }).optional(),
  /** As a part of the face's width. */
  eccentricity: optional,
  /** The level from which heights count; 0 where left out. */
  ground: optional,
  /** What stands above the top floor and takes wind, m. */
  parapet: optional,
});

/** `rule` keeps wind, lean or both by their base moments; `always` keeps both. */
export const LEAN_USES = ['rule', 'always'] as const;

export const outOfPlumbSchema = z.strictObject({
  use: z.enum(LEAN_USES).optional(),
  /** θa, as a ratio, in place of the formula's. */
  lean: optional,
});

export const combinationRulesSchema = z.strictObject({
  occupancy: z.enum(OCCUPANCIES),
  gammaG: optional,
  gammaGFavourable: optional,
  gammaQ: optional,
  gammaW: optional,
  psi0: optional,
  psi1: optional,
  psi2: optional,
  psi0W: optional,
  psi1W: optional,
});

export type Wind = z.infer<typeof windSchema>;
export type OutOfPlumb = z.infer<typeof outOfPlumbSchema>;
export type CombinationRules = z.infer<typeof combinationRulesSchema>;
