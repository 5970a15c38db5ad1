// One floor or line of walls, with a field as filled contours or with its cracked and yielded zones.
import { greatest, least } from 'd3';
import { cutsOf, type PlacedCut } from '../../analysis/plates/cuts.ts';
import { PLATE_STATE_NAMES } from '../../analysis/plates/design.ts';
import {
  fieldValues,
  PLATE_FIELDS,
  pointsOfPlate,
  type PlateField,
  type WithPlates,
} from '../../analysis/plates/fields.ts';
import { axisName, cornerPlaces, nodeOnPane, type Pane } from '../../analysis/plates/panes.ts';
import { PLATE_STATES } from '../../analysis/plates/results.ts';
import type { Cut } from '../../model/mesh-schema.ts';
import type { Model } from '../../model/schema.ts';
import { text } from '../../text/language.ts';
import { unitOf } from '../../text/units.ts';
import { bandsOf } from '../contours.ts';
import { AROUND } from '../drawing/labels.ts';
import { boxSwatch, colourBar, colourBarWidth, legendOf, type Bands, type Entry } from '../drawing/legend.ts';
import { MARGIN, paperOf, type Paper } from '../drawing/paper.ts';
import { clipped, polygons, rectangle, tag, type Child, type Point } from '../drawing/svg.ts';
import type { FigureOptions } from '../options.ts';
import { planView, type PlanView } from '../plan-view.ts';
import { bandRings, signedBands, type Corner } from './bands.ts';
import { cutMarks, INK, structureMarks } from './marks.ts';

export type MapField = PlateField | 'state';

export const STATE_MAP = text('Cracked and yielded zones', 'Zonas fissuradas e plastificadas');
/** As in `PLATE_STATES`. They differ in lightness too, for print. */
export const STATE_COLOURS = ['#e9edf1', '#f5c35a', '#b3261e'];

/** On screen, more plates than this are drawn without smoothing, which takes seconds without a graphics card. */
const MOST_SMOOTH = 300;

const SIGNS = {
  displacement: text('Downward positive', 'Positiva para baixo'),
  plateMoment: text('Sagging positive', 'Positivo quando traciona embaixo'),
  membrane: text('Tension positive', 'Tração positiva'),
};

export interface Zoom {
  share: number;
  shift: Point;
}

export interface MapChoice {
  pane: Pane;
  field: MapField;
  /** Whether the plates' sides are drawn. */
  mesh?: boolean;
  /** In place of the model's own. */
  cuts?: Cut[];
  /** Each point p of the pane's outline is taken to be at `shift` + `share` · p when the view is fitted. */
  zoom?: Zoom;
}

export interface PlateMap {
  svg: string;
  view: PlanView;
  /** In pixels, each with its values in the units of the files. */
  cells: Corner[][];
}

interface Painting {
  entries: Entry[];
  bands?: Bands;
  paint(cells: Corner[][], view: PlanView): { under: Child; over?: Child };
}

/** Each band's outline is drawn by its neighbour too, which makes the isoline between them. */
function filled(cells: Corner[][], levels: number[], colours: string[]): Child {
  const isoline = { stroke: INK, 'stroke-opacity': 0.25, 'stroke-width': 0.6, 'stroke-linejoin': 'bevel' };
  return bandRings(cells, levels).map((rings, band) => polygons(rings, colours[band], isoline));
}

function statePainting({ say }: Paper): Painting {
  return {
    entries: PLATE_STATES.map((state, at) => ({
      text: say(PLATE_STATE_NAMES[state]),
      swatch: boxSwatch({ fill: STATE_COLOURS[at], stroke: INK, 'stroke-width': 0.4 }),
    })),
    paint: (cells) => ({ under: filled(cells, [0.5, 1.5], STATE_COLOURS) }),
  };
}

function fieldPainting(paper: Paper, field: PlateField, level: boolean, values: number[]): Painting {
  const { format, say } = paper;
  const { name, quantity } = PLATE_FIELDS[field];
  const { size, decimals } = unitOf(quantity, format.units);
  const resolution = 10 ** -decimals;
  // Rounding about zero must not speckle the band beside it.
  const shown = (value: number): number => (Math.abs(value / size) < resolution / 2 ? 0 : value / size);
  const bands = (field === 'w' ? bandsOf : signedBands)(
    paper,
    paper.heading(name, quantity),
    values.map(shown),
    resolution,
  );
  const sign = /^n[xy]$/.test(field)
    ? SIGNS.membrane
    : level && /^(w|m[xy12])$/.test(field) && SIGNS[quantity as keyof typeof SIGNS];
  return {
    // A deflection grows downward, and so does its bar.
    bands: field === 'w' ? bands : { ...bands, colours: bands.colours.toReversed(), edges: bands.edges.toReversed() },
    entries: sign ? [{ text: say(sign) }] : [],
    paint(cells, view) {
      const levels = bands.edges.slice(1, -1).map(({ value }) => value);
      const converted = cells.map((cell) => cell.map(([x, y, value]): Corner => [x, y, shown(value)]));
      const corners = cells.flat();
      const extremes = [greatest(corners, ([, , value]) => value), least(corners, ([, , value]) => value)];
      return {
        under: filled(converted, levels, bands.colours),
        over: extremes.map((corner) => {
          if (!corner || !shown(corner[2]) || bands.edges.length < 2) return false;
          const [x, y, value] = corner;
          const lines = [format.value(value, quantity)];
          const dot = tag('circle', { cx: x, cy: y, r: 2.6, fill: '#fff', stroke: INK });
          return [dot, paper.label(lines, view.placer.place(lines, [x, y], AROUND, [6, 6]))];
        }),
      };
    },
  };
}

export function plateMap(
  model: Model,
  result: WithPlates,
  { pane, field, mesh, cuts, zoom }: MapChoice,
  options: FigureOptions,
): PlateMap {
  const paper = paperOf(options);
  const { plates } = result;
  const values = field === 'state' ? undefined : fieldValues(model, result, field);
  const onPane = pane.plates.map((place) =>
    pointsOfPlate(plates, place).map((point, corner): Corner => [
      ...nodeOnPane(model, pane, cornerPlaces(model)[place][corner]),
      values ? values[point] : (plates.states?.[place] ?? 0),
    ]),
  );
  const corners = onPane.flat();
  const painting =
    field === 'state'
      ? statePainting(paper)
      : fieldPainting(
          paper,
          field,
          pane.level,
          corners.map(([, , value]) => value),
        );
  const { bands } = painting;
  const legend = legendOf(paper, painting.entries);
  const names = [0, 1].map((axis) => axisName(pane.axes[axis]) ?? 'xy'[axis]);
  const view = planView(
    paper,
    corners.map(([x, y]): Point => (zoom ? [zoom.shift[0] + zoom.share * x, zoom.shift[1] + zoom.share * y] : [x, y])),
    bands ? colourBarWidth(bands) : 0,
    legend.height,
    16,
    names,
  );
  const cells = onPane.map((cell) => cell.map(([x, y, value]): Corner => [...view.at(x, y), value]));
  const { under, over } = painting.paint(cells, view);
  const { box } = view;
  const barHeight = Math.min(box.height - 12, bands?.edges.length === 1 ? 24 : 260);
  const placed: PlacedCut[] = cutsOf(model, result, cuts).filter((cut) => cut.pane === pane);
  const isRough = options.live && cells.length > MOST_SMOOTH;
  const svg = paper.finish(
    paper.say(field === 'state' ? STATE_MAP : PLATE_FIELDS[field].name),
    view.axes,
    clipped(
      rectangle(box),
      tag(
        'g',
        { 'shape-rendering': isRough ? 'crispEdges' : undefined },
        under,
        structureMarks(model, pane, view, !!mesh),
      ),
      over,
      cutMarks(paper, view, placed, field),
    ),
    bands && colourBar(paper, bands, box.x + box.width, box.y + (box.height - barHeight) / 2, barHeight),
    legend.draw(paper.height - MARGIN - legend.height),
  );
  return { svg, view, cells };
}
