// Values at the corners of cells as filled contours, on graduated axes at one scale, with a colour bar.
import { greatest, least } from 'd3';
import { planView, type PlanView } from '../plan-view.ts';
import { bandRings, type Corner } from '../plates/bands.ts';
import { INK } from '../plates/marks.ts';
import { AROUND } from './labels.ts';
import { colourBar, colourBarWidth, legendOf, type Bands, type Entry } from './legend.ts';
import { MARGIN, type Paper } from './paper.ts';
import { clipped, polygons, rectangle, tag, titled, type Child, type Point } from './svg.ts';

export interface ContourMap {
  title: string;
  /** In metres, with values in the unit of the bands. */
  cells: Corner[][];
  /** In rising order. The first and the last take in whatever lies beyond them. */
  bands: Bands;
  entries: Entry[];
  /** Whether the bar has its greatest value on top. */
  rising: boolean;
  write(value: number): string;
  /** Whether the greatest and the least value are marked. */
  extremes?: boolean;
  /** Whether the last band has a heavier outline. */
  stressed?: boolean;
  /** Other points to keep in sight. */
  around?: Point[];
  names?: string[];
  over(view: PlanView): Child;
}

export function contourMap(paper: Paper, map: ContourMap): string {
  const { bands, around = [] } = map;
  const legend = legendOf(paper, map.entries);
  const points = [...map.cells.flat().map(([x, y]): Point => [x, y]), ...around];
  const view = planView(paper, points, colourBarWidth(bands), legend.height, 16, map.names);
  const { box } = view;
  const cells = map.cells.map((cell) => cell.map(([x, y, value]): Corner => [...view.at(x, y), value]));
  const levels = bands.edges.slice(1, -1).map(({ value }) => value);
  const fills = bandRings(cells, levels);
  const over = map.over(view);
  const marked = map.extremes && levels.length ? [greatest, least] : [];
  const extremes = marked.flatMap((pick): Child[] => {
    const [x, y, value] = pick(cells.flat(), (corner: Corner) => corner[2]) ?? [0, 0, 0];
    const lines = [map.write(value)];
    const dot = tag('circle', { cx: x, cy: y, r: 2.6, fill: '#fff', stroke: INK });
    return [dot, paper.label(lines, view.placer.place(lines, [x, y], AROUND, [6, 6]))];
  });
  const probes = (paper.live ? cells : []).map((cell) =>
    titled(
      map.write(cell.reduce((sum, corner) => sum + corner[2], 0) / cell.length),
      polygons([cell.map(([x, y]): Point => [x, y])], 'transparent'),
    ),
  );
  const bar = map.rising ? { ...bands, colours: bands.colours.toReversed(), edges: bands.edges.toReversed() } : bands;
  const barHeight = Math.min(box.height - 12, bands.edges.length === 1 ? 24 : 260);
  return paper.finish(
    map.title,
    view.axes,
    clipped(
      rectangle(box),
      fills.map((rings, band) => {
        const heavy = map.stressed && band === levels.length;
        const isoline = { stroke: INK, 'stroke-opacity': heavy ? 1 : 0.25, 'stroke-width': heavy ? 1.2 : 0.6 };
        return polygons(rings, bands.colours[band], isoline);
      }),
      probes,
      over,
      extremes,
    ),
    colourBar(paper, bar, box.x + box.width, box.y + (box.height - barHeight) / 2, barHeight),
    legend.draw(paper.height - MARGIN - legend.height),
  );
}
