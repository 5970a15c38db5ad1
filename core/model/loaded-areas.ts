import type { LoadedArea } from './study-schema.ts';
import type { Model } from './schema.ts';
import { termsOf } from './terms.ts';

type Point = [number, number];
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

/** A point of the plan, from a rectangle's centre and along its sides. */
export function inOwnAxes({ x, y, angle = 0 }: Pick<Rectangle, 'x' | 'y' | 'angle'>, atX: number, atY: number): Point {
  if (!angle) return [atX - x, atY - y];
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return [(atX - x) * cos + (atY - y) * sin, (atY - y) * cos - (atX - x) * sin];
}

export function onPlan({ x, y, angle = 0 }: Rectangle, [along, across]: Point): Point {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return [x + along * cos - across * sin, y + along * sin + across * cos];
}

/** Its corners, anticlockwise. */
export function ringOf(area: Rectangle): Point[] {
  const [a, b] = [area.lx / 2, area.ly / 2];
  return [onPlan(area, [-a, -b]), onPlan(area, [a, -b]), onPlan(area, [a, b]), onPlan(area, [-a, b])];
}
