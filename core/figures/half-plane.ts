import { range } from 'd3';
import type { Converged } from '../analysis/results/results.ts';
import { stripTractions } from '../analysis/results/strip-contact.ts';
import type { Model } from '../model/schema.ts';
import { stressesAt, type Stresses, type Traction } from '../soil/half-plane.ts';
import { text, type Text } from '../text/language.ts';
import { unitOf } from '../text/units.ts';
import { bandsOf, filledContours } from './contours.ts';
import { AXIS_HEIGHT, bottomAxis, leftAxis, leftOf, linearAxis } from './drawing/axes.ts';
import { shorten } from './drawing/labels.ts';
import { colourBar, colourBarWidth, legendOf, lineSwatch } from './drawing/legend.ts';
import { MARGIN, paperOf } from './drawing/paper.ts';
import { clipped, item, polygons, rectangle, segment, strokes, type Point } from './drawing/svg.ts';
import type { FigureOptions } from './options.ts';
import { CONTACT_PRESSURE } from './words.ts';

export const STRESS_NAMES: Record<keyof Stresses, Text> = {
  sz: text('Vertical stress σz', 'Tensão vertical σz'),
  sx: text('Horizontal stress σx', 'Tensão horizontal σx'),
  txz: text('Shear stress τxz', 'Tensão cisalhante τxz'),
};
const SHEAR = text('Shear on the soil, along +X', 'Cisalhamento no solo, segundo +X');
const CUT_SHORT = text(
  'The peaks at the edges, endless in theory, are cut short',
  'Os picos nas bordas, infinitos em teoria, estão cortados',
);
const DEPTH = text('Depth', 'Profundidade');

/** The share of a strip's width at each edge whose values set no scale. */
const EDGE = 0.02;

function extentOf(strips: Traction[][]): { left: number; right: number; widest: number } {
  const ends = strips.map((mesh) => [mesh[0].from, mesh[mesh.length - 1].to]);
  const widest = Math.max(...ends.map(([from, to]) => to - from));
  return { left: Math.min(...ends.flat()), right: Math.max(...ends.flat()), widest };
}

/** The pressure and the shear under every strip, along X. */
export function stripPressures(model: Model, result: Converged, options: FigureOptions): string {
  const paper = paperOf(options);
  const { format, colours, say } = paper;
  const strips = stripTractions(model, result);
  const { left, right, widest } = extentOf(strips);
  const legend = legendOf(paper, [
    { text: say(CONTACT_PRESSURE), swatch: lineSwatch(colours.positive, { 'stroke-width': 1.5 }) },
    { text: say(SHEAR), swatch: lineSwatch(colours.negative, { 'stroke-width': 1.5, 'stroke-dasharray': '4 2' }) },
    { text: say(CUT_SHORT) },
  ]);
  const inner = strips.flatMap((mesh) => {
    const { left, right, widest } = extentOf([mesh]);
    return mesh.filter(({ from, to }) => from > left + EDGE * widest && to < right - EDGE * widest);
  });
  const values = inner.flatMap(({ pressure, shear }) =>
    [pressure, shear].map((one) => format.convert(one, 'pressure')),
  );
  const [top, bottom] = [MARGIN + legend.height + 22, paper.height - AXIS_HEIGHT - 2];
  const y = linearAxis(format, paper.heading(CONTACT_PRESSURE, 'pressure'), [0, ...values], [top, bottom], {
    spacing: 30,
  });
  const box = { x: leftOf(y), y: top, width: paper.width - MARGIN - leftOf(y), height: bottom - top };
  const ends = [left - widest / 4, right + widest / 4].map((end) => format.convert(end, 'length'));
  const x = linearAxis(format, `X (${format.unit('length')})`, ends, [box.x, box.x + box.width], { nice: false });
  const at = (along: number, value: number): Point => [
    x.at(format.convert(along, 'length')),
    y.at(format.convert(value, 'pressure')),
  ];

  const drawn = strips.map((mesh, place) => {
    const { id, lx } = model.footings[place];
    const curve = (key: 'pressure' | 'shear'): Point[] => mesh.map((one) => at((one.from + one.to) / 2, one[key]));
    const [start, end] = [at(mesh[0].from, 0), at(mesh[mesh.length - 1].to, 0)];
    const mean = mesh.reduce((sum, { from, to, pressure }) => sum + pressure * (to - from), 0) / lx;
    return item(
      'footings',
      id,
      `${id}\nP/A = ${format.withUnit(mean, 'pressure')}`,
      clipped(
        rectangle(box),
        polygons([[start, ...curve('pressure'), end]], colours.positive, { 'fill-opacity': 0.2 }),
        strokes([curve('pressure')], colours.positive, { 'stroke-width': 1.5 }),
        strokes([curve('shear')], colours.negative, { 'stroke-width': 1.5, 'stroke-dasharray': '4 2' }),
      ),
      strokes([[start, end]], colours.ink, { 'stroke-width': 3 }),
      paper.write(shorten(id, end[0] - start[0] + 16), (start[0] + end[0]) / 2, top - 9, { 'text-anchor': 'middle' }),
    );
  });
  const zero = strokes([segment(box.x, y.at(0), box.x + box.width, y.at(0))], colours.axis);
  return paper.finish(
    say(CONTACT_PRESSURE),
    legend.draw(MARGIN),
    leftAxis(paper, y, box),
    bottomAxis(paper, x, box),
    zero,
    drawn,
  );
}

/** One stress that the strips add in the soil, to scale. */
export function soilStresses(model: Model, result: Converged, stress: keyof Stresses, options: FigureOptions): string {
  const paper = paperOf(options);
  const { format, colours } = paper;
  const strips = stripTractions(model, result);
  const tractions = strips.flat();
  const { left, right, widest } = extentOf(strips);
  const valueAt = (x: number, depth: number): number =>
    format.convert(stressesAt(tractions, x, depth)[stress], 'pressure');

  // The scale is set a little under the surface, clear of the edges' peaks.
  const samples = strips.flatMap((mesh) => {
    const own = extentOf([mesh]);
    return range(-4, 25).map((step) => valueAt(own.left + (step * own.widest) / 20, own.widest / 8));
  });
  const title = paper.heading(STRESS_NAMES[stress], 'pressure');
  const bands = bandsOf(paper, title, [0, ...samples], 10 ** -unitOf('pressure', format.units).decimals);
  const [x0, top] = [MARGIN + 52, MARGIN + 22];
  const box = {
    x: x0,
    y: top,
    width: paper.width - x0 - colourBarWidth(bands) - MARGIN,
    height: paper.height - top - AXIS_HEIGHT - 2,
  };
  const scale = Math.min(box.width / (right - left + 2 * widest), box.height / (2.5 * widest));
  const first = (left + right) / 2 - box.width / scale / 2;
  const lengths = (...values: number[]): number[] => values.map((value) => format.convert(value, 'length'));
  const x = linearAxis(
    format,
    `X (${format.unit('length')})`,
    lengths(first, first + box.width / scale),
    [box.x, box.x + box.width],
    { nice: false },
  );
  const y = linearAxis(
    format,
    paper.heading(DEPTH, 'length'),
    lengths(0, box.height / scale),
    [top, top + box.height],
    { nice: false, spacing: 36 },
  );
  const field = (across: number, down: number): number =>
    valueAt(first + (across - box.x) / scale, Math.max(down - top, 1) / scale);

  return paper.finish(
    title,
    clipped(rectangle(box), filledContours(field, box, bands)),
    strips.map((mesh, place) => {
      const { id, lx } = model.footings[place];
      const start = box.x + (mesh[0].from - first) * scale;
      return item(
        'footings',
        id,
        id,
        rectangle(
          { x: start, y: top - 7, width: lx * scale, height: 7 },
          { fill: colours.concrete, stroke: colours.ink },
        ),
        paper.write(shorten(id, lx * scale + 16), start + (lx * scale) / 2, top - 15, { 'text-anchor': 'middle' }),
      );
    }),
    leftAxis(paper, y, box, false),
    bottomAxis(paper, x, box),
    colourBar(paper, bands, box.x + box.width, top, box.height),
  );
}
