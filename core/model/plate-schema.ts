import { z } from 'zod';
import { text, type Text } from '../text/language.ts';

export const PLATE_ELEMENTS = ['T3AF', 'T3AE'] as const;
export const YIELD_SURFACES = ['von-mises', 'tresca'] as const;

const number = z.number();
const optional = number.optional();
const object = z.strictObject;

/** What a plate may have besides its corners, material and thickness. */
export const plateOptions = {
  element: z.enum(PLATE_ELEMENTS).optional(),
  /** kN/m³, against movement normal to the plate. */
  bedding: optional,
  /** Turns the plate's own x and y, which its ribs, its bars and its reported forces follow, about its normal. */
  angle: optional,
  /** Factors on the bending stiffness along its own x and y, and in twist. */
  orthotropy: object({ x: optional, y: optional, twist: optional }).optional(),
  /** kN·m/m and 1/m: the points after first yield. The curve is flat beyond the last. */
  momentCurvature: object({
    yieldMoment: number,
    branches: z.array(object({ moment: number, curvature: number })).optional(),
  }).optional(),
  /** Gives the curve in place of `momentCurvature`. `area` is m² for each metre, each way, on whichever face is in tension. */
  reinforcement: object({
    area: number,
    effectiveDepth: number,
    /** Where left out, the fck of the concrete class that is the plate's material. */
    fc: optional,
    ft: optional,
    fy: number,
    Es: optional,
  }).optional(),
};

export const plateSchema = object({
  id: z.string(),
  /** Three or four corners, in either direction. */
  nodes: z.array(z.string()),
  material: z.string(),
  thickness: number,
  ...plateOptions,
  stage: z.string().optional(),
  /** In the model of a run: the slab or wall that was meshed. */
  partOf: z.string().optional(),
  generated: z.string().optional(),
});

export type Plate = z.infer<typeof plateSchema>;
export type PlateElement = (typeof PLATE_ELEMENTS)[number];
export type YieldSurface = (typeof YIELD_SURFACES)[number];
export type Reinforcement = NonNullable<Plate['reinforcement']>;
/** A plate without its corners, or anything that is divided into plates. */
export type PlateSection = Omit<Plate, 'nodes'>;

export const YIELD_SURFACE_NAMES: Record<YieldSurface, Text> = {
  'von-mises': text('von Mises', 'von Mises'),
  tresca: text('Tresca', 'Tresca'),
};
