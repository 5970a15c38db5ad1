import { cross, dot, plus, scaled, type Axes, type Vector } from '../geometry/vectors.ts';
import { positionOf } from './geometry.ts';
import { byId } from './lookup.ts';
import type { Plate } from './plate-schema.ts';
import type { Model } from './schema.ts';

/** A component of a unit normal below this counts as zero when a plate is judged level or upright. */
const SQUARE = 1e-3;

export interface PlateGeometry {
  /** The mean of the corners. */
  centre: Vector;
  axes: Axes;
  area: number;
  /** Whether the corners run anticlockwise about the plate's z. */
  anticlockwise: boolean;
}

const unit = (v: Vector): Vector => scaled(v, 1 / Math.sqrt(dot(v, v)));

export const isLevel = ([, , normal]: Axes): boolean => Math.hypot(normal[0], normal[1]) < SQUARE;

/**
 * The axes of a plane, whichever way its normal was given. Unless it is upright, z points up and x follows global X.
 * On a wall y points up, and x runs towards +X, or towards +Y where the wall lies along Y.
 */
export function planeAxes(normal: Vector): Axes {
  const upright = Math.abs(normal[2]) < SQUARE;
  const sense = !upright ? normal[2] : Math.abs(normal[1]) < SQUARE ? normal[0] : -normal[1];
  const z = scaled(normal, Math.sign(sense));
  const x = unit(upright ? cross([0, 0, 1], z) : plus([1, 0, 0], z, -z[0]));
  return [x, cross(z, x), z];
}

/** Of three or four corners. A warped quadrilateral lies in the plane that is parallel to both its diagonals. */
export function geometryOfCorners(corners: Vector[]): PlateGeometry {
  const twice = cross(plus(corners[2], corners[0], -1), plus(corners[3] ?? corners[0], corners[1], -1));
  const axes = planeAxes(unit(twice));
  const sum = corners.reduce((total, corner) => plus(total, corner));
  const signed = dot(twice, axes[2]) / 2;
  return { centre: scaled(sum, 1 / corners.length), axes, area: Math.abs(signed), anticlockwise: signed > 0 };
}

export const cornersOf = ({ nodes }: Model, plate: Plate): Vector[] =>
  plate.nodes.map((id) => positionOf(byId(nodes, id)));

export const plateGeometry = (model: Model, plate: Plate): PlateGeometry => geometryOfCorners(cornersOf(model, plate));
