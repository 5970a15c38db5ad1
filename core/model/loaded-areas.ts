import * as footprint from '../geometry/footprint.ts';
import type { Point } from '../geometry/plane.ts';
import type { LoadedArea } from './study-schema.ts';
import type { Model } from './schema.ts';
import { termsOf } from './terms.ts';

type Rectangle = Pick<LoadedArea, 'x' | 'y' | 'lx' | 'ly' | 'angle'>;

/** Those of every load case. */
export const loadedAreasOf = ({ loadCases }: Model): LoadedArea[] =>
  loadCases.flatMap(({ loadedAreas = [] }) => loadedAreas);

/** Those that press on the ground under a load case or a combination, with their pressures factored. */
export function actingAreas(model: Model, loadId: string): LoadedArea[] {
  return termsOf(model, loadId).flatMap(({ loadCase: { loadedAreas = [] }, factor }) =>
    loadedAreas.flatMap((area) => (area.p ? { ...area, p: factor * area.p } : [])),
  );
}

/** An area that gives no angle lies along X and Y. */
const footprintOf = ({ x, y, lx, ly, angle = 0 }: Rectangle): footprint.Footprint => ({ x, y, lx, ly, angle });

/** A point of the plan, from a rectangle's centre and along its sides. */
export function inOwnAxes(area: Rectangle, atX: number, atY: number): Point {
  // The stresses in the ground ask this in their innermost loop, mostly of areas that are not turned.
  return area.angle ? footprint.inOwnAxes(footprintOf(area), [atX, atY]) : [atX - area.x, atY - area.y];
}

export const onPlan = (area: Rectangle, own: Point): Point => footprint.pointOn(footprintOf(area), own);

/** Its corners, anticlockwise. */
export const ringOf = (area: Rectangle): Point[] => footprint.cornersOf(footprintOf(area));
