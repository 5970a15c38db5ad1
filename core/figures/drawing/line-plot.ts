import type { Axis } from './axes.ts';
import { AXIS_HEIGHT, bottomAxis, leftAxis, leftOf } from './axes.ts';
import { legendOf, lineSwatch, type Entry } from './legend.ts';
import { MARGIN, type Paper } from './paper.ts';
import { clipped, rectangle, strokes, titled, type Attributes, type Box, type Child, type Point } from './svg.ts';

export interface Line {
  name: string;
  /** In the units of the axes. */
  points: Point[];
  colour: string;
  dash?: string;
  /** Thin, and left out of the legend. */
  faint?: boolean;
  /** Left out of the legend, whose other entries explain it. */
  unlisted?: boolean;
}

export interface LinePlot {
  lines: Line[];
  /** Each is given its range of pixels; the upright one from the bottom to the top. */
  x(range: Point): Axis;
  y(range: Point): Axis;
  /** More entries for the legend, and what is drawn under and over the lines. */
  entries?: Entry[];
  under?(x: Axis, y: Axis, box: Box): Child;
  over?(x: Axis, y: Axis, box: Box): Child;
}

export function linePlot(paper: Paper, plot: LinePlot): string {
  const look = ({ dash, faint }: Line): Attributes => ({ 'stroke-width': faint ? 0.8 : 1.7, 'stroke-dasharray': dash });
  const named = plot.lines.filter(({ faint }) => !faint);
  const legend = legendOf(paper, [
    ...named
      .filter(({ unlisted }) => !unlisted)
      .map((line) => ({ text: line.name, swatch: lineSwatch(line.colour, look(line)) })),
    ...(plot.entries ?? []),
  ]);
  const [top, bottom] = [MARGIN + legend.height + 10, paper.height - AXIS_HEIGHT - 2];
  const y = plot.y([bottom, top]);
  const box = { x: leftOf(y), y: top, width: paper.width - MARGIN - 6 - leftOf(y), height: bottom - top };
  const x = plot.x([box.x, box.x + box.width]);
  const drawn = [...plot.lines.filter(({ faint }) => faint), ...named].map((line) =>
    titled(line.name, strokes([line.points.map(([a, b]) => [x.at(a), y.at(b)])], line.colour, look(line))),
  );
  return paper.finish(
    `${y.title} × ${x.title}`,
    legend.draw(MARGIN),
    plot.under?.(x, y, box),
    leftAxis(paper, y, box),
    bottomAxis(paper, x, box, true),
    clipped(rectangle({ x: box.x - 2, y: top - 4, width: box.width + 4, height: box.height + 8 }), drawn),
    plot.over?.(x, y, box),
  );
}
