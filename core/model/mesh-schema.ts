// Slabs, walls and rafts as outlines, with what stands on them and what holds their edges.
import { z } from 'zod';
import { DIRECTIONS } from './directions.ts';
import { plateOptions } from './plate-schema.ts';
import { loadTiming } from './time-schema.ts';

const id = z.string();
const number = z.number();
const optional = number.optional();
const object = z.strictObject;

/** x, y, z. */
const position = z.tuple([number, number, number]);
const positions = z.array(position);
const direction = z.enum(['X', 'Y', 'Z']).optional();

/** What an outline has besides its shape, in a plain model and in a building. */
export const surfaceOptions = {
  thickness: number,
  /** The longest side of a plate, m. */
  meshSize: optional,
  /** For the deflection check, in place of the span that the supports give. */
  span: optional,
  ...plateOptions,
};

export const surfaceSchema = object({
  id,
  /** Its corners in order, all in one plane. */
  outline: positions,
  openings: z.array(positions).optional(),
  material: id,
  ...surfaceOptions,
  stage: id.optional(),
  generated: z.string().optional(),
});

/** Holds every node of the mesh along a line. */
export const lineSupportSchema = object({
  id,
  points: positions,
  fixed: z.array(z.enum(DIRECTIONS)),
  generated: z.string().optional(),
});

/** A straight line across plates, along which their forces are summed. It changes no result. */
export const cutSchema = object({ id, points: positions });

/** kPa, on the whole of a `surface`, on all that lies within an `outline`, or on the part of the one within the other. */
const areaLoad = object({
  surface: id.optional(),
  outline: positions.optional(),
  p: number,
  /** `z` is the normal of the surface. */
  direction: z.enum(['X', 'Y', 'Z', 'z']).optional(),
  ...loadTiming,
});

/** kN/m, varying linearly from the first point to the last. */
const lineLoad = object({ points: positions, w: number, wEnd: optional, direction, ...loadTiming });
const spotLoad = object({ position, force: number, direction, ...loadTiming });

/** The lists of a load case that lie on outlines. Each acts along +Z unless its `direction` says otherwise. */
export const surfaceLoads = {
  area: z.array(areaLoad).optional(),
  line: z.array(lineLoad).optional(),
  spot: z.array(spotLoad).optional(),
};

/** A column's node moves as the mean of the slab over its section. `weights` add up to one. */
const head = object({ node: id, nodes: z.array(id), weights: z.array(number) });

/** The foot of a wall moves rigidly with the node of the footing beneath it. */
const foot = object({ node: id, nodes: z.array(id) });

/** Only the model of a run has this. `drawn` holds the lists that meshing replaced, as they were. */
export const meshSchema = object({
  drawn: z.record(z.string(), z.array(z.unknown())),
  heads: z.array(head),
  feet: z.array(foot),
});

export type Surface = z.infer<typeof surfaceSchema>;
export type LineSupport = z.infer<typeof lineSupportSchema>;
export type Cut = z.infer<typeof cutSchema>;
export type AreaLoad = z.infer<typeof areaLoad>;
export type LineLoad = z.infer<typeof lineLoad>;
export type SpotLoad = z.infer<typeof spotLoad>;
export type Head = z.infer<typeof head>;
export type Foot = z.infer<typeof foot>;

/** Points closer than this are one node of the mesh, m. */
export const WELD = 1e-3;
/** In one model. About 600,000 unknowns, which is as much as the solver's memory holds. */
export const MOST_PLATES = 100_000;
/** Of one outline with its openings. */
export const MOST_CORNERS = 2000;
