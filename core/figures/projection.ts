import { extent } from 'd3';
import { cross, dot, type Vector } from '../geometry/vectors.ts';
import type { Paper } from './drawing/paper.ts';
import { polygons, strokes, type Box, type Child, type Point } from './drawing/svg.ts';
import { UNIT_AXES, unit } from './scene/vectors.ts';

/** From the model towards the eye. The oblique one avoids 45°, where the columns of a square grid hide one another. */
export const VIEWS = {
  oblique: unit([0.52, -0.85, 0.42]),
  front: [0, -1, 0],
  side: [1, 0, 0],
  top: unit([0, -1e-4, 1]),
} satisfies Record<string, Vector>;
export type View = keyof typeof VIEWS;

export type Projection = (point: Vector) => Point;

/** Parallel, with Z up, in metres, and y down as on a page. */
function flatten(view: View): Projection {
  const right = unit(cross([0, 0, 1], VIEWS[view]));
  const up = cross(VIEWS[view], right);
  return (point) => [dot(point, right), -dot(point, up)];
}

/** Centres the points in the box, as large as they fit. */
export function fitProjection(view: View, points: Vector[], box: Box): Projection {
  const flat = flatten(view);
  const shadows = points.map(flat);
  const [[x0 = 0, x1 = 0], [y0 = 0, y1 = 0]] = [0, 1].map((axis) => extent(shadows, (point) => point[axis]));
  const scale = Math.min(box.width / Math.max(x1 - x0, 1e-3), box.height / Math.max(y1 - y0, 1e-3));
  return (point) => {
    const [x, y] = flat(point);
    return [box.x + box.width / 2 + scale * (x - (x0 + x1) / 2), box.y + box.height / 2 + scale * (y - (y0 + y1) / 2)];
  };
}

/** Lines with a head at the end of each. One seen end-on has none. */
export function arrows(paths: Point[][], colour: string, head: number, width: number): Child {
  const heads = paths.flatMap((path): Point[][] => {
    const [[x0, y0], [x, y]] = path.slice(-2);
    const length = Math.hypot(x - x0, y - y0);
    if (length < 0.05) return [];
    const reach = (path.length > 2 ? head : Math.min(head, 0.7 * length)) / length;
    const [dx, dy] = [(x - x0) * reach, (y - y0) * reach];
    return [[[x, y], ...[0.36, -0.36].map((side): Point => [x - dx + side * dy, y - dy - side * dx])]];
  });
  return [strokes(paths, colour, { 'stroke-width': width }), polygons(heads, colour)];
}

/** The global axes, drawn from a point of the page. */
export function triad(paper: Paper, view: View, [x, y]: Point): Child {
  const { muted } = paper.colours;
  return UNIT_AXES.map(flatten(view)).map(([dx, dy], axis) => {
    const [size, tip] = [Math.hypot(dx, dy), [x + 20 * dx, y + 20 * dy] as Point];
    if (size < 0.1) return undefined;
    const name = paper.write('XYZ'[axis], tip[0] + (7 * dx) / size, tip[1] + (7 * dy) / size, {
      'text-anchor': 'middle',
      fill: muted,
    });
    return [arrows([[[x, y], tip]], muted, 5, 1), name];
  });
}
