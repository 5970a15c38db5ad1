// What a model says about time: stages, dates of loads, clay, and supports that creep or yield. Times are in days.
import { z } from 'zod';
import { DIRECTIONS } from './directions.ts';

export const DRAINAGES = ['single', 'double'] as const;
export const RHEOLOGICAL_TYPES = ['hooke', 'newton', 'maxwell', 'kelvin', 'rigid-plastic', 'elastic-plastic'] as const;

const id = z.string();
const number = z.number();
const optional = number.optional();
const object = z.strictObject;

export const stageSchema = object({ id, day: number, generated: z.string().optional() });

/** When a load begins: `delay` days after its stage. A single load's own values overrule its load case's. */
export const loadTiming = { stage: id.optional(), delay: optional };

export const loadCaseInTime = {
  ...loadTiming,
  /** In place of a stage. */
  day: optional,
  /** The days over which each load grows evenly from nothing; at once where left out. */
  ramp: optional,
  /** A wide fill on the ground, kPa. */
  surcharge: optional,
  /** How far the water table falls, m. */
  drawdown: optional,
};

export const consolidationSchema = object({
  /** 1/kPa. Or else Cc, Cr and e0, with `preconsolidation` (kPa) or `OCR`. */
  mv: optional,
  Cc: optional,
  Cr: optional,
  e0: optional,
  preconsolidation: optional,
  OCR: optional,
  /** m²/day. */
  cv: number,
  drainage: z.enum(DRAINAGES),
  /** Zaretsky's creep: 1/kPa and 1/day. */
  secondary: object({ mv: number, rate: number }).optional(),
});

/** On a borehole's reading, where what is left out is estimated. */
export const loggedConsolidationSchema = consolidationSchema.partial();

/** Those on one node and direction act in series. In kN, m and days, or kN·m and radians for a rotation. */
export const rheologySchema = object({
  node: id,
  direction: z.enum(DIRECTIONS),
  type: z.enum(RHEOLOGICAL_TYPES),
  stiffness: optional,
  viscosity: optional,
  strength: optional,
});

export const analysisInTime = {
  staged: z.boolean().optional(),
  times: z.array(number).optional(),
  /** Time steps for each tenfold of the time since the last change of load. */
  timeSteps: optional,
};

/** The pace of the works, from which a storey model makes its stages. */
export const constructionSchema = object({
  daysPerFloor: number,
  /** Floors, counted from 1, whose day is set by hand. Those above follow at the usual pace. */
  dates: z.array(object({ floor: number, day: number })).optional(),
  /** Days from a floor's frame to its walls, and to its finishes. */
  wallsAfter: optional,
  finishesAfter: optional,
  /** The part of the floors' dead load that is finishes. */
  finishesShare: optional,
  /** Days from the last floor's frame to the live load. */
  occupiedAfter: optional,
  /** Each floor's loads grow over `daysPerFloor`. */
  ramped: z.boolean().optional(),
});

export type Stage = z.infer<typeof stageSchema>;
export type Consolidation = z.infer<typeof consolidationSchema>;
export type RheologicalElement = z.infer<typeof rheologySchema>;
export type Construction = z.infer<typeof constructionSchema>;

export type RheologicalValue = 'stiffness' | 'viscosity' | 'strength';
export const RHEOLOGICAL_VALUES: Record<RheologicalElement['type'], RheologicalValue[]> = {
  hooke: ['stiffness'],
  newton: ['viscosity'],
  maxwell: ['stiffness', 'viscosity'],
  kelvin: ['stiffness', 'viscosity'],
  'rigid-plastic': ['strength'],
  'elastic-plastic': ['stiffness', 'strength'],
};

/** The lists of a load case whose items may have a timing of their own. */
export const TIMED_LISTS = [
  'nodal',
  'distributed',
  'point',
  'pressure',
  'area',
  'line',
  'spot',
  'settlements',
  'loadedAreas',
] as const;
