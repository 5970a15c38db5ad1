import type { Text } from '../../text/language.ts';
import type { Quantity } from '../../text/units.ts';
import type { FigureOptions } from '../options.ts';
import { FONT_SIZE, LINE_HEIGHT, shorten } from './labels.ts';
import { PALETTES, type Palette } from './palette.ts';
import { rectangle, tag, type Attributes, type Box, type Child, type Markup } from './svg.ts';

/** The blank border of every figure. */
export const MARGIN = 8;

/** One figure's size, language and colours, with the ways to write on it. */
export interface Paper extends FigureOptions {
  colours: Palette;
  say(text: Text): string;
  /** As `Settlement (mm)`. */
  heading(name: Text, quantity: Quantity): string;
  /** One line, with `y` at its middle. */
  write(text: string, x: number, y: number, attributes?: Attributes): Markup;
  /** Lines centred in a box that a placer found, on a backing that keeps them legible over a drawing. */
  label(lines: string[], box: Box | undefined, fill?: string): Child;
  finish(title: string, ...children: Child[]): string;
  /** A figure that only says why it has nothing to show. */
  empty(message: Text): string;
}

export function paperOf(options: FigureOptions): Paper {
  // A hidden panel measures zero.
  const [width, height] = [Math.max(options.width, 240), Math.max(options.height, 160)];
  const { format } = options;
  const colours = PALETTES[options.theme];
  const say = (text: Text): string => text[format.language];

  const write: Paper['write'] = (text, x, y, attributes) =>
    tag('text', { x, y: y + 0.36 * FONT_SIZE, ...attributes }, text);

  const finish: Paper['finish'] = (title, ...children) =>
    tag(
      'svg',
      {
        xmlns: 'http://www.w3.org/2000/svg',
        width,
        height,
        viewBox: `0 0 ${width} ${height}`,
        role: 'img',
        'aria-label': title,
        'font-family': "Inter, 'Inter Variable', sans-serif",
        'font-size': FONT_SIZE,
        'stroke-linejoin': 'round',
        fill: colours.ink,
      },
      rectangle({ x: 0, y: 0, width, height }, { fill: colours.paper }),
      children,
    ).source;

  return {
    ...options,
    width,
    height,
    colours,
    say,
    write,
    finish,
    heading: (name, quantity) => `${say(name)} (${format.unit(quantity)})`,
    label: (lines, box, fill) =>
      box && [
        rectangle(box, { rx: 2, fill: colours.paper, 'fill-opacity': 0.82 }),
        lines.map((line, row) =>
          write(line, box.x + box.width / 2, box.y + (row + 0.5) * LINE_HEIGHT, {
            'text-anchor': 'middle',
            'font-weight': lines.length > 1 && row === 0 ? 600 : undefined,
            fill,
          }),
        ),
      ],
    empty: (message) =>
      finish(
        say(message),
        write(shorten(say(message), width), width / 2, height / 2, { 'text-anchor': 'middle', fill: colours.muted }),
      ),
  };
}
