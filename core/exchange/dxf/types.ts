import type { Problem } from '../../text/problem.ts';

export type Point = [x: number, y: number];

/** In drawing units. A closed one does not repeat its first point. */
export interface Polyline {
  layer: string;
  points: Point[];
  closed: boolean;
  /** Some of its segments stand for arcs. */
  curved: boolean;
}

export interface DrawingText {
  layer: string;
  text: string;
  x: number;
  y: number;
  height: number;
  /** Degrees, anticlockwise from X. */
  angle: number;
}

export const DRAWING_UNITS = { mm: 0.001, cm: 0.01, dm: 0.1, m: 1, in: 0.0254, ft: 0.3048 };
export type DrawingUnit = keyof typeof DRAWING_UNITS;

export interface Drawing {
  /** `count` is of polylines and texts. */
  layers: { name: string; count: number }[];
  /** `suggested` is the declared unit, unless that is missing or gives the plan an unlikely size. */
  units: { declared: DrawingUnit | null; suggested: DrawingUnit };
  extent: { min: Point; max: Point };
  polylines: Polyline[];
  texts: DrawingText[];
  /** Warnings: what was skipped, and doubts about the unit. */
  problems: Problem[];
}
