import type { Problem } from '../../text/problem.ts';

export type Point = [x: number, y: number];

/** In drawing units. A closed one does not repeat its first point. */
export interface Polyline {
  layer: string;
  points: Point[];
  closed: boolean;
  /** Some of its segments stand for arcs. */
  curved: boolean;
  /** It bounds a hatch. */
  filled?: boolean;
  /** Of a wide line, which lies half to each side of the points. */
  width?: number;
  /** It lies far from the plan. */
  stray?: boolean;
}

export interface DrawingText {
  layer: string;
  text: string;
  x: number;
  y: number;
  height: number;
  /** Degrees, anticlockwise from X. */
  angle: number;
  /** Where x and y lie along it; at its left end where left out. */
  align?: 'centre' | 'right';
  stray?: boolean;
}

export const DRAWING_UNITS = { mm: 0.001, cm: 0.01, dm: 0.1, m: 1, in: 0.0254, ft: 0.3048 };
export type DrawingUnit = keyof typeof DRAWING_UNITS;

export interface Drawing {
  /** `count` is of polylines and texts. A `hidden` layer is off or frozen in the file. */
  layers: { name: string; count: number; hidden?: boolean }[];
  /** `suggested` is the declared unit, unless that is missing or gives the plan or its columns an unlikely size. */
  units: { declared: DrawingUnit | null; suggested: DrawingUnit };
  /** Without the strays. */
  extent: { min: Point; max: Point };
  polylines: Polyline[];
  texts: DrawingText[];
  /** The entities that are neither. */
  skipped: { type: string; layer: string }[];
  /** Warnings: what was skipped, and doubts about the unit. */
  problems: Problem[];
}
