import { bedReactionsAt } from '../analysis/results/bed-reactions.ts';
import { diagramsOf, type Station } from '../analysis/results/diagrams.ts';
import type { Converged } from '../analysis/results/results.ts';
import { toLocal } from '../geometry/vectors.ts';
import { memberGeometry } from '../model/geometry.ts';
import { findById } from '../model/lookup.ts';
import { drawnModel } from '../model/drawn.ts';
import { ITEM_NAMES } from '../model/names.ts';
import type { Model } from '../model/schema.ts';
import { text } from '../text/language.ts';
import { unitOf, type Quantity } from '../text/units.ts';
import { AXIS_HEIGHT, bottomAxis, linearAxis } from './drawing/axes.ts';
import { createPlacer, shorten, textWidth } from './drawing/labels.ts';
import { probes } from './drawing/probes.ts';
import { MARGIN, paperOf, type Paper } from './drawing/paper.ts';
import { item, polygons, segment, strokes, titled, type Box, type Child, type Point } from './drawing/svg.ts';
import type { FigureOptions } from './options.ts';
import { FORCE_DIAGRAMS, isBending, peaksOf, quantityOf } from './scene/results.ts';

const NO_MEMBER = text('This run has no such member.', 'Este cálculo não tem essa barra.');
const AT_REST = text('No forces or deflection in this member.', 'Barra sem esforços nem deslocamentos.');
const LOCAL_MOVEMENT = text('local displacement', 'deslocamento local');
const SOIL_PRESSURE = text('soil pressure', 'pressão no solo');
const SOIL_REACTION = text('soil reaction', 'reação do solo');
const TENSION_SIDE = text('tension side', 'lado tracionado');

interface Panel {
  name: string;
  quantity: Quantity;
  values: number[];
  /** 1 where positive values are drawn upward. */
  up: 1 | -1;
  isForce: boolean;
  remark?: string;
}

/** The largest size that prints as zero. */
function noiseOf({ format }: Paper, quantity: Quantity): number {
  const { size, decimals } = unitOf(quantity, format.units);
  return 0.5 * size * 10 ** -decimals;
}

function drawPanel(paper: Paper, panel: Panel, xs: number[], box: Box): Child {
  const { colours, format } = paper;
  const { name, quantity, values, up, isForce, remark } = panel;
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const extremes = [...new Set([low, high].map((value) => format.value(value, quantity)))].join(' … ');
  const summary = `${name}: ${extremes} ${format.unit(quantity)}`;
  // A low panel has no room for labels, and gives its extremes in its heading.
  const hasLabels = box.height > 70;
  const short = `${name} (${format.unit(quantity)})`;
  const long = hasLabels ? [short, remark].filter(Boolean).join(' · ') : summary;
  const heading = textWidth(long) <= box.width + 12 ? long : short;
  const [top, bottom] = [box.y + (hasLabels ? 29 : 15), box.y + box.height - (hasLabels ? 20 : 2)];
  const heights = [0, up * low, up * high];
  const [least, most] = [Math.min(...heights), Math.max(...heights)];
  const yOf = (value: number): number => bottom - ((up * value - least) / (most - least)) * Math.max(2, bottom - top);
  const curve = values.map((value, place): Point => [xs[place], yOf(value)]);
  const axis = segment(xs[0], yOf(0), xs[xs.length - 1], yOf(0));
  const colour = isForce ? colours.positive : colours.series[2];
  const placer = createPlacer({ ...box, y: box.y + 13, height: box.height - 13 });

  return titled(
    summary,
    paper.write(heading, box.x, box.y + 7, { 'font-weight': hasLabels ? 600 : undefined }),
    isForce &&
      polygons([[axis[0], ...curve, axis[1]]], colour, { 'fill-opacity': 0.2, stroke: colour, 'stroke-width': 0.6 }),
    strokes([axis], isForce ? colours.ink : colours.axis),
    strokes([curve], colour, { 'stroke-width': 1.5 }),
    hasLabels &&
      peaksOf(values, noiseOf(paper, quantity)).map((place) => {
        const lines = [format.value(values[place], quantity)];
        const down = up * values[place] > 0 ? -1 : 1;
        const sides = [0, 1, -1].map((across): Point => [across, down]);
        return paper.label(lines, placer.place(lines, curve[place], sides, [0, 2]));
      }),
  );
}

/** One member's diagrams from its start to its end, with local y or z upward. Those that are zero are left out. */
export function memberFigure(model: Model, result: Converged, memberId: string, options: FigureOptions): string {
  const paper = paperOf(options);
  const { format, say } = paper;
  // A beam that the mesh has split is drawn whole, by its own name or by that of any piece.
  const whole = findById(model.members, memberId)?.partOf ?? memberId;
  const member = findById(drawnModel(model).members, whole);
  if (!member) return paper.empty(NO_MEMBER);
  const { axes, length } = memberGeometry(model, member);
  const diagrams = diagramsOf(model, result);
  const stations: Station[] = [];
  model.members.forEach(({ id, partOf }, place) => {
    if ((partOf ?? id) !== whole) return;
    const start = stations.at(-1)?.x ?? 0;
    stations.push(...diagrams(place, partOf === undefined ? 40 : 4).map((one) => ({ ...one, x: start + one.x })));
  });
  const panels = [
    ...FORCE_DIAGRAMS.map((name, component): Panel => ({
      name,
      quantity: quantityOf(name),
      values: stations.map(({ forces }) => forces[component]),
      up: name === 'Mz' ? -1 : 1,
      isForce: true,
      remark: isBending(name) ? say(TENSION_SIDE) : undefined,
    })),
    ...[1, 2].map((axis): Panel => ({
      name: `δ${'xyz'[axis]}`,
      quantity: 'displacement',
      values: stations.map(({ displacement }) => toLocal(axes, displacement)[axis]),
      up: 1,
      isForce: false,
      remark: say(LOCAL_MOVEMENT),
    })),
    ...bedReactionsAt(model, member, stations).map(({ axis, forces, width }): Panel => ({
      name: `${width ? 'σ' : 'p'}${axis}`,
      quantity: width ? 'pressure' : 'lineLoad',
      values: forces.map((force) => force / (width ?? 1)),
      up: -1,
      isForce: true,
      remark: say(width ? SOIL_PRESSURE : SOIL_REACTION),
    })),
  ].filter(({ values, quantity }) => values.some((value) => Math.abs(value) > noiseOf(paper, quantity)));
  if (!panels.length) return paper.empty(AT_REST);

  const tall = paper.height - MARGIN - AXIS_HEIGHT - 4;
  const columns = Math.min(
    Math.ceil((panels.length * 80) / tall),
    Math.max(2, Math.floor(paper.width / 220)),
    panels.length,
  );
  const rows = Math.ceil(panels.length / columns);
  const width = (paper.width - 2 * MARGIN + 16) / columns - 16;
  const ends = [member.start, member.end].map((id) => shorten(id, 50));
  const along = `x (${format.unit('length')}), ${ends.join(' → ')}`;
  const readout = (station: number): string =>
    [
      `x = ${format.withUnit(stations[station].x, 'length')}`,
      ...panels.map(({ name, values, quantity }) => `${name} = ${format.withUnit(values[station], quantity)}`),
    ].join('\n');
  const drawn = Array.from({ length: Math.ceil(panels.length / rows) }, (_, column) => {
    const box = { x: MARGIN + column * (width + 16), y: MARGIN, width, height: tall };
    const range: Point = [box.x + 4, box.x + width - 4];
    const axis = linearAxis(format, along, [0, format.convert(length, 'length')], range, { nice: false });
    const xs = stations.map(({ x }) => axis.at(format.convert(x, 'length')));
    return [
      bottomAxis(paper, axis, box),
      panels
        .slice(column * rows, (column + 1) * rows)
        .map((panel, row) =>
          drawPanel(paper, panel, xs, { ...box, y: MARGIN + (row * tall) / rows, height: tall / rows }),
        ),
      probes(
        paper,
        box,
        xs.map((x, station) => ({ x, text: readout(station) })),
      ),
    ];
  });
  const title = `${say(ITEM_NAMES.members)} ${whole}`;
  return paper.finish(title, item('members', memberId, title, drawn));
}
