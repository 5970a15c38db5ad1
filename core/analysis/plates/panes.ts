// Plates gathered by the plane they lie in: each floor, and each line of walls.
import type { Point } from '../../geometry/plane.ts';
import { dot, type Axes, type Vector } from '../../geometry/vectors.ts';
import { positionOf } from '../../model/geometry.ts';
import { placeOf } from '../../model/lookup.ts';
import { WELD } from '../../model/mesh-schema.ts';
import { isLevel, plateGeometry } from '../../model/plate-geometry.ts';
import { byParts } from '../../model/parts.ts';
import type { Model } from '../../model/schema.ts';
import type { Format } from '../../text/format.ts';

export interface Pane {
  axes: Axes;
  /** From the origin, along its normal: the level of a floor. */
  offset: number;
  level: boolean;
  /** Places in the model. */
  plates: number[];
}

function gather(model: Model): { panes: Pane[]; corners: number[][] } {
  const panes: Pane[] = [];
  let last: Pane | undefined;
  model.plates.forEach((plate, place) => {
    const { axes, centre } = plateGeometry(model, plate);
    const fits = (pane: Pane): boolean =>
      dot(pane.axes[2], axes[2]) > 1 - 1e-4 && Math.abs(dot(centre, pane.axes[2]) - pane.offset) <= 5 * WELD;
    last = last && fits(last) ? last : panes.find(fits);
    if (!last) panes.push((last = { axes, offset: dot(centre, axes[2]), level: isLevel(axes), plates: [] }));
    last.plates.push(place);
  });
  panes.sort((p, q) => Number(q.level) - Number(p.level) || (p.level ? p.offset - q.offset : 0));
  return { panes, corners: model.plates.map(({ nodes }) => nodes.map((id) => placeOf(model.nodes, id))) };
}

const gathered = byParts(gather);

/** Floors from the lowest, then the rest. */
export const panesOf = (model: Model): Pane[] => gathered(model).panes;

/** For each plate, the places of its nodes. */
export const cornerPlaces = (model: Model): number[][] => gathered(model).corners;

/** X and Y on a floor; on a wall, along it and up. */
export const onPane = ({ axes }: Pane, point: Vector): Point => [dot(point, axes[0]), dot(point, axes[1])];
export const nodeOnPane = (model: Model, pane: Pane, node: number): Point =>
  onPane(pane, positionOf(model.nodes[node]));

export const isOnPane = ({ axes, offset }: Pane, point: Vector): boolean =>
  Math.abs(dot(point, axes[2]) - offset) <= 5 * WELD;

/** The global axis that a direction follows, if it follows one. */
export const axisName = (direction: Vector): string | undefined =>
  'XYZ'[direction.findIndex((part) => Math.abs(part) > 1 - 1e-6)];

/** As `Z = 3.00 m`, with the name of its outline where it has only one. */
export function paneName(model: Model, { axes, offset, plates }: Pane, format: Format): string {
  const axis = axisName(axes[2]);
  const names = [...new Set(plates.map((place) => model.plates[place].partOf))];
  const where = axis && `${axis} = ${format.withUnit(offset * Math.sign(axes[2]['XYZ'.indexOf(axis)]), 'length')}`;
  if (!where) return `${names[0] ?? model.plates[plates[0]].id}${names.length > 1 ? '…' : ''}`;
  return names.length === 1 && names[0] !== undefined ? `${names[0]} · ${where}` : where;
}
