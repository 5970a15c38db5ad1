import { max } from 'd3';
import type { Axis } from './axes.ts';
import { shorten, textWidth } from './labels.ts';
import { MARGIN, type Paper } from './paper.ts';
import { rectangle, segment, strokes, tag, titled, type Attributes, type Child } from './svg.ts';

/** Draws a sample about a point, within 11 pixels to each side. */
export type Swatch = (x: number, y: number) => Child;

export interface Entry {
  text: string;
  swatch?: Swatch;
}

const ROW = 15;
const SWATCH = 27;
const GAP = 14;

export function lineSwatch(colour: string, attributes?: Attributes): Swatch {
  return (x, y) => strokes([segment(x - 11, y, x + 11, y)], colour, attributes);
}

export function boxSwatch(attributes: Attributes): Swatch {
  return (x, y) => rectangle({ x: x - 7, y: y - 4.5, width: 14, height: 9 }, attributes);
}

/** Entries flow in rows across the sheet. Where they would take over a third of it, their texts are shortened. */
export function legendOf(paper: Paper, entries: Entry[]): { height: number; draw(top: number): Child } {
  const room = paper.width - 2 * MARGIN;
  const rows = Math.max(2, Math.floor(paper.height / 3 / ROW));
  const flow = (widest: number): (Entry & { short: string; x: number; row: number })[] => {
    let [x, row] = [0, 0];
    return entries.map((entry) => {
      const indent = entry.swatch ? SWATCH : 0;
      const short = shorten(entry.text, widest - indent);
      const width = indent + textWidth(short);
      if (x > 0 && x + width > room) [x, row] = [0, row + 1];
      x += width + GAP;
      return { ...entry, short, x: MARGIN + x - width - GAP, row };
    });
  };
  let laid = flow(room);
  for (let columns = 2; laid.some(({ row }) => row >= rows) && room / columns > 70; columns++) {
    laid = flow(room / columns - GAP);
  }
  const shown = laid.filter(({ row }) => row < rows);
  if (shown.length < laid.length) {
    const rest = laid.slice(shown.length - 1);
    const text = rest.map((entry) => entry.text).join('\n');
    shown[shown.length - 1] = { ...rest[0], swatch: undefined, text, short: `+${rest.length}…` };
  }
  return {
    height: ROW * ((max(shown, ({ row }) => row) ?? -1) + 1),
    draw: (top) =>
      shown.map(({ text, short, swatch, x, row }) => {
        const y = top + (row + 0.5) * ROW;
        const fill = swatch ? undefined : paper.colours.muted;
        return titled(text, swatch?.(x + 11, y), paper.write(short, x + (swatch ? SWATCH : 0), y, { fill }));
      }),
  };
}

/** Colours of equal bands, with the values at their edges. */
export interface Bands {
  title: string;
  colours: string[];
  edges: Axis['ticks'];
}

export const colourBarWidth = ({ edges }: Bands): number => 44 + (max(edges, ({ text }) => textWidth(text)) ?? 0);

/** An upright bar that starts at `x`, with the first band on top, as settlements grow downward. */
export function colourBar(paper: Paper, bands: Bands, x: number, top: number, height: number): Child {
  const step = height / bands.colours.length;
  const every = Math.ceil(14 / step);
  const y = top + height / 2;
  const transform = `translate(${x + colourBarWidth(bands) - 7} ${y}) rotate(-90)`;
  return tag(
    'g',
    {},
    bands.colours.map((fill, band) =>
      rectangle({ x: x + 10, y: top + band * step, width: 11, height: step }, { fill }),
    ),
    bands.edges.map(({ text }, edge) => {
      const level = bands.edges.length > 1 ? top + edge * step : y;
      return (
        edge % every === 0 && [
          strokes([segment(x + 10, level, x + 24, level)], paper.colours.muted, { 'stroke-width': 0.6 }),
          paper.write(text, x + 27, level, { fill: paper.colours.muted }),
        ]
      );
    }),
    paper.write(shorten(bands.title, 2 * y), 0, 0, { 'text-anchor': 'middle', transform }),
  );
}
