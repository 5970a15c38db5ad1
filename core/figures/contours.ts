import { contours, extent, interpolateRgb, interpolateViridis, nice, range, ticks } from 'd3';
import { ticksOf } from './drawing/axes.ts';
import type { Bands } from './drawing/legend.ts';
import type { Paper } from './drawing/paper.ts';
import { pathData, rectangle, tag, type Box, type Child, type Point } from './drawing/svg.ts';
import type { Field } from './interpolation.ts';

/** Cells along the longer side of the grid that is contoured. */
const CELLS = 130;

/** Round bands over the values, light to dark. Values closer together than `resolution` make one band. */
export function bandsOf(paper: Paper, title: string, values: number[], resolution: number): Bands {
  const [low = 0, high = 0] = extent(values);
  const colour = (share: number): string => interpolateRgb(interpolateViridis(1 - 0.92 * share), '#fff')(0.12);
  if (high - low < resolution) {
    const decimals = Math.round(-Math.log10(resolution));
    return { title, colours: [colour(0.5)], edges: [{ value: low, text: paper.format.fixed(low, decimals) }] };
  }
  const count = paper.height < 300 ? 6 : 9;
  const edges = ticksOf(paper.format, ticks(...nice(low, high, count), count));
  return { title, edges, colours: range(edges.length - 1).map((band) => colour((band + 0.5) / (edges.length - 1))) };
}

/** For each level, the rings around the part of the box where the field reaches it. */
export function contourRings(field: Field, box: Box, levels: number[]): Point[][][] {
  const cell = Math.max(box.width, box.height) / CELLS;
  // Two more cells on each side keep the rings' closing edges out of the box.
  const [columns, rows] = [Math.ceil(box.width / cell) + 4, Math.ceil(box.height / cell) + 4];
  const onPage = ([column, row]: number[]): Point => [box.x + (column - 2) * cell, box.y + (row - 2) * cell];
  const grid = range(columns * rows).map((at) =>
    field(...onPage([(at % columns) + 0.5, Math.floor(at / columns) + 0.5])),
  );
  const generator = contours().size([columns, rows]);
  return levels.map((level) =>
    generator
      .contour(grid, level)
      .coordinates.flat()
      .map((ring) => ring.map(onPage)),
  );
}

export function filledContours(field: Field, box: Box, { colours, edges }: Bands): Child {
  const levels = edges.slice(1, -1);
  const rings = contourRings(
    field,
    box,
    levels.map(({ value }) => value),
  );
  const isoline = { stroke: '#1c2430', 'stroke-opacity': 0.45, 'stroke-width': 0.6, 'fill-rule': 'evenodd' };
  return [
    rectangle(box, { fill: colours[0] }),
    levels.map(
      ({ value }, band) =>
        rings[band].length > 0 &&
        tag('path', {
          'data-level': String(value),
          d: pathData(rings[band], true),
          fill: colours[band + 1],
          ...isoline,
        }),
    ),
  ];
}
