import { hcl, symbol, symbolCircle, symbolCross, symbolDiamond, symbolSquare, symbolTriangle } from 'd3';
import { STATUS_NAMES } from '../../analysis/results/names.ts';
import type { Run } from '../../analysis/results/results.ts';
import type { Swatch } from './legend.ts';
import type { Paper } from './paper.ts';
import { tag, type Attributes } from './svg.ts';

const SHAPES = [symbolCircle, symbolSquare, symbolTriangle, symbolDiamond, symbolCross];
const DASHES = ['8 3', '2 3', '10 3 2 3', '5 5'];

export interface SeriesStyle {
  colour: string;
  /** For a level line, which has no markers to tell it from the others. */
  dash: string;
  marker(x: number, y: number, area?: number, attributes?: Attributes): ReturnType<Swatch>;
}

/** Past the palette, hues step by the golden angle, and are darker than the palette's on paper and paler on dark. */
function furtherColour({ colours, theme }: Paper, place: number): string {
  const step = place - colours.series.length;
  return hcl(305 + 137.5 * step, 52, theme === 'light' ? 34 + 8 * (step % 3) : 82 - 8 * (step % 3)).formatHex();
}

/** A run keeps its look in every chart, by its place in the list. */
export function seriesStyle(paper: Paper, place: number): SeriesStyle {
  const colour = paper.colours.series[place] ?? furtherColour(paper, place);
  return {
    colour,
    dash: DASHES[place % DASHES.length],
    marker: (x, y, area = 30, attributes = {}) =>
      tag('path', {
        d: symbol(SHAPES[place % SHAPES.length], area)() ?? '',
        transform: `translate(${x.toFixed(2)} ${y.toFixed(2)})`,
        fill: colour,
        ...attributes,
      }),
  };
}

/** A failed run always says so. */
export function runName(paper: Paper, { name, result }: Run): string {
  return result.status === 'converged' ? name : `${name} (${paper.say(STATUS_NAMES[result.status]).toLowerCase()})`;
}
