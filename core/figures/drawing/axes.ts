import { extent, max, precisionFixed, scaleLinear } from 'd3';
import type { Format } from '../../text/format.ts';
import { shorten, textWidth } from './labels.ts';
import { MARGIN, type Paper } from './paper.ts';
import { segment, strokes, type Box, type Child } from './svg.ts';

export interface Axis {
  title: string;
  /** A value, in the display unit, to pixels. */
  at(value: number): number;
  ticks: { value: number; text: string }[];
}

/** The height of the ticks and title of an axis below or above a plot. */
export const AXIS_HEIGHT = 34;

/** Round values, each to the decimals that tell them apart. */
export function ticksOf(format: Format, values: number[]): Axis['ticks'] {
  const decimals =
    values.length > 1 ? Math.min(12, precisionFixed(Number((values[1] - values[0]).toPrecision(3)))) : undefined;
  const isVast = values.some((value) => Math.abs(value) >= 1e8);
  return values.map((value) => ({
    value,
    text: isVast
      ? format.scientific(value)
      : decimals === undefined
        ? format.exact(value, 'number')
        : format.fixed(value, decimals),
  }));
}

/** Spans the values. Values that differ only by rounding get a range about them, and so plot as level. */
export function linearAxis(
  format: Format,
  title: string,
  values: number[],
  range: [number, number],
  { spacing = 45, nice = true, whole = false } = {},
): Axis {
  let [low = 0, high = 0] = extent(values);
  const size = Math.max(Math.abs(low), Math.abs(high));
  if (size < 1e-9) [low, high] = [0, 1];
  // An axis that is not rounded shows positions, and a whole site spans a millionth of its survey coordinates.
  else if (high - low < (nice ? 1e-5 : 1e-10) * size) [low, high] = [low - 0.05 * size, high + 0.05 * size];
  const count = Math.max(2, Math.abs(range[1] - range[0]) / spacing);
  const scale = scaleLinear([low, high], range);
  if (nice) scale.nice(count);
  const ticks = scale.ticks(count).filter((value) => !whole || Number.isInteger(value));
  return { title, at: scale, ticks: ticksOf(format, ticks) };
}

/** Where a plot can start, to leave room for this axis on its left. */
export const leftOf = (axis: Axis): number => MARGIN + 22 + (max(axis.ticks, ({ text }) => textWidth(text)) ?? 0);

export function leftAxis(paper: Paper, axis: Axis, box: Box, grid = true): Child {
  const { colours } = paper;
  const levels = axis.ticks.map(({ value }) => axis.at(value));
  const [x, y] = [box.x - leftOf(axis) + MARGIN + 5, box.y + box.height / 2];
  const title = shorten(axis.title, 2 * Math.min(y, paper.height - y));
  return [
    grid &&
      strokes(
        levels.map((level) => segment(box.x, level, box.x + box.width, level)),
        colours.grid,
      ),
    strokes(
      [segment(box.x, box.y, box.x, box.y + box.height), ...levels.map((at) => segment(box.x - 3, at, box.x, at))],
      colours.axis,
    ),
    axis.ticks.map(({ text }, place) =>
      paper.write(text, box.x - 6, levels[place], { 'text-anchor': 'end', fill: colours.muted }),
    ),
    paper.write(title, 0, 0, { 'text-anchor': 'middle', transform: `translate(${x} ${y}) rotate(-90)` }),
  ];
}

/** Ticks whose texts would collide keep their marks and lose the text. */
export function bottomAxis(paper: Paper, axis: Axis, box: Box, grid = false): Child {
  const { colours } = paper;
  const y = box.y + box.height;
  const places = axis.ticks.map(({ value }) => axis.at(value));
  const widest = max(axis.ticks, ({ text }) => textWidth(text)) ?? 0;
  const every = places.length > 1 ? Math.ceil((widest + 5) / Math.abs(places[1] - places[0])) : 1;
  const middle = { 'text-anchor': 'middle' };
  return [
    grid &&
      strokes(
        places.map((x) => segment(x, box.y, x, y)),
        colours.grid,
      ),
    strokes([segment(box.x, y, box.x + box.width, y), ...places.map((x) => segment(x, y, x, y + 3))], colours.axis),
    axis.ticks.map(({ text }, place) => {
      const x = Math.min(places[place], paper.width - 1 - textWidth(text) / 2);
      return place % every === 0 && paper.write(text, x, y + 11, { ...middle, fill: colours.muted });
    }),
    paper.write(shorten(axis.title, Math.max(box.width + 16, 60)), box.x + box.width / 2, y + 26, middle),
  ];
}
