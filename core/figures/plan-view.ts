// What every plan shares: X to the right and Y up at one scale, on graduated axes, with footings and boreholes.
import { extent, median, min } from 'd3';
import { drawnFoundations } from '../foundations/site.ts';
import { findById } from '../model/lookup.ts';
import { ITEM_NAMES } from '../model/names.ts';
import type { Borehole, Model } from '../model/schema.ts';
import { AXIS_HEIGHT, bottomAxis, leftAxis, leftOf, linearAxis, type Axis } from './drawing/axes.ts';
import { AROUND, createPlacer, shorten, type Placer } from './drawing/labels.ts';
import type { Swatch } from './drawing/legend.ts';
import { MARGIN, type Paper } from './drawing/paper.ts';
import { item, tag, type Attributes, type Box, type Child, type Point } from './drawing/svg.ts';

/** A footing or a cap, at its node. */
export type PlacedFooting = Pick<
  ReturnType<typeof drawnFoundations>[number],
  'id' | 'list' | 'path' | 'node' | 'dx' | 'dy' | 'lx' | 'ly' | 'drop' | 'heads'
> & { x: number; y: number };
export type PlacedBorehole = Borehole & { x: number; y: number };

export interface PlanView {
  box: Box;
  /** Pixels to the metre. */
  scale: number;
  at(x: number, y: number): Point;
  outline(footing: PlacedFooting): Box;
  axes: Child;
  placer: Placer;
}

interface Labelled {
  list: PlacedFooting['list'];
  id: string;
  lines: string[];
  box: Box | undefined;
}

/** A draft's footing on a missing node is left out. */
export function placedFootings(model: Model): PlacedFooting[] {
  return drawnFoundations(model).flatMap((footing) => {
    const node = findById(model.nodes, footing.node);
    return node ? [{ ...footing, x: node.x, y: node.y }] : [];
  });
}

export function placedBoreholes(model: Model): PlacedBorehole[] {
  return model.boreholes.filter((hole): hole is PlacedBorehole => hole.x !== undefined && hole.y !== undefined);
}

export function cornersOf({ x, y, dx, dy, lx, ly }: PlacedFooting, margin = 0): Point[] {
  return [-1, 1].flatMap((i) =>
    [-1, 1].map((j): Point => [x + dx + i * (lx / 2 + margin), y + dy + j * (ly / 2 + margin)]),
  );
}

export function pileHeads(view: PlanView, { x, y, heads }: PlacedFooting, look: Attributes): Child {
  return heads.map((pile) => {
    const [cx, cy] = view.at(x + pile.x, y + pile.y);
    return tag('circle', { cx, cy, r: Math.max(0.8, (view.scale * pile.diameter) / 2), ...look });
  });
}

/** Fits the points in what `right` and `below` leave of the sheet. `margin` is in pixels. */
export function planView(
  paper: Paper,
  points: Point[],
  right: number,
  below: number,
  margin = 0,
  names = ['X', 'Y'],
): PlanView {
  const { format } = paper;
  const [[x0 = 0, x1 = 0], [y0 = 0, y1 = 0]] = [0, 1].map((axis) => extent(points, (point) => point[axis]));
  const least = Math.max(x1 - x0, y1 - y0) / 1000 || 1;
  const [spanX, spanY] = [Math.max(x1 - x0, least), Math.max(y1 - y0, least)];
  const graduate = (name: string, ends: number[], pixels: Point): Axis => {
    const values = ends.map((end) => format.convert(end, 'length'));
    return linearAxis(format, `${name} (${format.unit('length')})`, values, pixels, { nice: false, spacing: 60 });
  };
  const tall = paper.height - 2 * MARGIN - AXIS_HEIGHT - below;
  const left = leftOf(graduate(names[1], [y0 - 0.1 * spanY, y1 + 0.1 * spanY], [0, tall])) + 6;
  const wide = paper.width - left - MARGIN - right;
  const pad = Math.min(30, Math.max(tall / 12, margin));
  const scale = Math.min((wide - 2 * pad) / spanX, (tall - 2 * pad) / spanY);
  const width = Math.min(wide, Math.max(spanX * scale + 3 * pad, 150));
  const height = Math.min(tall, Math.max(spanY * scale + 2 * pad, 150));
  const box = { x: left + (wide - width) / 2, y: MARGIN + (tall - height) / 2, width, height };

  const [middleX, middleY] = [(x0 + x1) / 2, (y0 + y1) / 2];
  const at = (x: number, y: number): Point => [
    box.x + width / 2 + (x - middleX) * scale,
    box.y + height / 2 - (y - middleY) * scale,
  ];
  const reach = (middle: number, pixels: number): number[] =>
    [-1, 1].map((side) => middle + (side * pixels) / 2 / scale);
  return {
    box,
    scale,
    at,
    outline({ x, y, dx, dy, lx, ly }) {
      const [left, top] = at(x + dx - lx / 2, y + dy + ly / 2);
      return { x: left, y: top, width: lx * scale, height: ly * scale };
    },
    axes: [
      leftAxis(paper, graduate(names[1], reach(middleY, height), [box.y + height, box.y]), box, false),
      bottomAxis(paper, graduate(names[0], reach(middleX, width), [box.x, box.x + width]), box),
    ],
    placer: createPlacer(box),
  };
}

/** The usual distance from a footing to the nearest other, m. */
export function spacingOf(footings: PlacedFooting[]): number | undefined {
  return median(footings, (a) => min(footings, (b) => Math.hypot(a.x - b.x, a.y - b.y) || undefined));
}

/**
 * Labels footings with the first choice of lines that has room at all of them, the same way throughout: on their
 * centres where they are `hollow`, else below them. Failing that, the last choice is thinned out in the order given.
 */
export function footingLabels<Item extends PlacedFooting>(
  paper: Paper,
  view: PlanView,
  footings: Item[],
  choices: ((footing: Item) => string[])[],
  hollow: boolean,
): Child {
  const outlines = footings.map(view.outline);
  const widest = Math.max(70, Math.min((spacingOf(footings) ?? Infinity) * view.scale - 6, 140));
  const attempt = (choice: (footing: Item) => string[], side: Point, spacing: number): Labelled[] => {
    const placer = createPlacer(view.box, spacing);
    if (side[1]) outlines.forEach(placer.reserve);
    return footings.map((footing, place) => {
      // Only the id may be cut: half a number would read as another.
      const lines = choice({ ...footing, id: shorten(footing.id, widest) });
      const gap: Point = [0, outlines[place].height / 2 + 1];
      const centre = view.at(footing.x + footing.dx, footing.y + footing.dy);
      return { list: footing.list, id: footing.id, lines, box: placer.place(lines, centre, [side], gap) };
    });
  };
  const hasRoom = (labels: Labelled[]): boolean => labels.every(({ box }) => box);
  const last = choices[choices.length - 1];
  // Labels on the centres must leave the drawing beneath them in sight.
  const isInside = (labels: Labelled[]): boolean =>
    labels.every(({ box }, place) => box && box.width <= outlines[place].width);
  const centred = choices.map((choice) => attempt(choice, [0, 0], 4));
  const complete = (
    hollow ? centred : [...choices.map((choice) => attempt(choice, [0, 1], 0)), ...centred.filter(isInside)]
  ).find(hasRoom);
  return (complete ?? attempt(last, [0, 0], 12)).map(({ list, id, lines, box }) => {
    if (box) view.placer.reserve(box);
    return box && item(list, id, id, paper.label(lines, box));
  });
}

/** The usual symbol: a circle with two opposite quarters filled. */
export function boreholeSwatch({ colours }: Paper): Swatch {
  return (x, y) =>
    tag(
      'g',
      { transform: `translate(${x.toFixed(2)} ${y.toFixed(2)})` },
      tag('circle', { r: 5, fill: colours.paper, stroke: colours.ink }),
      tag('path', { d: 'M0 0V-5A5 5 0 0 1 5 0ZM0 0V5A5 5 0 0 1-5 0Z' }),
    );
}

export function boreholeMarks(paper: Paper, view: PlanView, boreholes: PlacedBorehole[]): Child {
  return boreholes.map(({ id, x, y }) => {
    const at = view.at(x, y);
    const lines = [shorten(id, 80)];
    const label = paper.label(lines, view.placer.place(lines, at, AROUND, [7, 7]));
    return item('boreholes', id, `${paper.say(ITEM_NAMES.boreholes)} ${id}`, boreholeSwatch(paper)(...at), label);
  });
}
