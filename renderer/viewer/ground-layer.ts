import { extent, ticks } from 'd3';
import type { Palette } from '../../core/figures/drawing/palette.ts';
import { placedBoreholes } from '../../core/figures/plan-view.ts';
import { skeletonOf } from '../../core/figures/scene/skeleton.ts';
import { GROUND_TINTS } from '../../core/figures/soil-hatch.ts';
import type { Axes, Vector } from '../../core/geometry/vectors.ts';
import type { Model } from '../../core/model/schema.ts';
import { boreholeLayers } from '../../core/soil/profile.ts';
import { faces, lines, solids, tint, type Solid } from './batches.ts';
import type { Layer } from './types.ts';

const UPRIGHT: Axes = [
  [0, 0, 1],
  [0, 1, 0],
  [-1, 0, 0],
];

/** Each located borehole as a core of strata from the ground down. Its width is only for show. */
export function coresOf(model: Model): { id: string; ends: Vector[]; pieces: Solid[] }[] {
  const width = 0.09 * skeletonOf(model).span;
  return placedBoreholes(model).map((borehole) => {
    const { id, x, y, level } = borehole;
    const at = (depth: number): Vector => [x, y, (model.soil?.surface ?? level ?? 0) - depth];
    let foot = 0;
    const pieces = boreholeLayers(model.soil, borehole).map(({ top, bottom, spt }): Solid => {
      foot = bottom === Infinity ? top + 1 : bottom;
      const colour = tint(GROUND_TINTS[spt?.soil ?? 'layer']);
      return { centre: at((top + foot) / 2), axes: UPRIGHT, size: [foot - top, width, width], colour };
    });
    return { id, ends: [at(0), at(foot)], pieces };
  });
}

/** The ground's surface as a sheet that lets the footings show through, and the boreholes. */
export function groundLayer(model: Model, colours: Palette): Layer {
  const { low, high, span } = skeletonOf(model);
  const cores = coresOf(model);
  const objects = solids(
    cores.flatMap(({ pieces }) => pieces),
    'cylinder',
  );
  if (model.soil) {
    const points = [low, high, ...cores.map(({ ends }) => ends[0])];
    const [[x0, x1], [y0, y1]] = [0, 1].map((axis) => {
      const [least = 0, most = 0] = extent(points, (point) => point[axis]);
      return [least - 0.4 * span, most + 0.4 * span];
    });
    const at = (x: number, y: number): Vector => [x, y, model.soil?.surface ?? 0];
    const [a, b, c, d] = [at(x0, y0), at(x1, y0), at(x1, y1), at(x0, y1)];
    const step = Math.max(x1 - x0, y1 - y0) / 12;
    const grid = [
      ...ticks(x0, x1, (x1 - x0) / step).map((x) => [at(x, y0), at(x, y1)]),
      ...ticks(y0, y1, (y1 - y0) / step).map((y) => [at(x0, y), at(x1, y)]),
    ];
    objects.push(
      ...faces([a, b, c, a, c, d], colours.ground, 0.12),
      ...lines(grid, colours.ground, 1, 0.2),
      ...lines([[a, b, c, d, a]], colours.ground),
    );
  }
  return { objects, labels: cores.map(({ id, ends }) => ({ at: ends[0], text: id, colour: colours.ink })) };
}
