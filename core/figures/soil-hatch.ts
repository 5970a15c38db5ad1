import { interpolateRgb } from 'd3';
import { TEIXEIRA_GODOY, type SoilClass } from '../standards/literature/soil-classes.ts';
import type { Paper } from './drawing/paper.ts';
import { define, rectangle, tag, type Box, type Child } from './drawing/svg.ts';

export type Ground = SoilClass | 'layer' | 'other-layer' | 'rock';

export const GROUND_TINTS: Record<Ground, string> = {
  'gravelly-sand': '#e3c46a',
  sand: '#f3dc84',
  'silty-sand': '#e6dc9c',
  'clayey-sand': '#efc78e',
  'sandy-silt': '#c9d6a6',
  silt: '#aecbb0',
  'clayey-silt': '#b4c2c4',
  'sandy-clay': '#e2ab8e',
  'silty-clay': '#cf9f9b',
  clay: '#c08d80',
  layer: '#e4d5b7',
  'other-layer': '#cfbd9a',
  rock: '#b4b9c1',
};

/** Tiles of 12 pixels: dots for sand, short dashes for silt, slanted lines for clay, crossed lines for rock. */
const MARKS = {
  sand: 'M2 3h1M8 5h1M4 9h1M10 11h1',
  silt: 'M1 3h4M7 9h4',
  clay: 'M0 12L12 0',
  rock: 'M0 12L12 0M0 0L12 12',
};

/** Paints boxes as ground of each kind. `definitions` gives the patterns used so far. */
export function groundPainter(paper: Paper): { paint(ground: Ground, box: Box): Child; definitions(): Child } {
  const patterns = new Map<string, ReturnType<typeof define>>();
  const line = { fill: 'none', stroke: paper.colours.ink, 'stroke-opacity': 0.45, 'stroke-width': 0.8 };
  return {
    definitions: () => [...patterns.values()].map(({ markup }) => markup),
    paint(ground, box) {
      const fill = interpolateRgb(GROUND_TINTS[ground], paper.colours.paper)(paper.theme === 'dark' ? 0.5 : 0);
      const tint = rectangle(box, { fill, stroke: paper.colours.axis, 'stroke-width': 0.6 });
      if (ground === 'layer' || ground === 'other-layer') return tint;
      const d = MARKS[ground === 'rock' ? ground : TEIXEIRA_GODOY[ground].family];
      const tile = { width: 12, height: 12, patternUnits: 'userSpaceOnUse' };
      const pattern = patterns.get(d) ?? define('pattern', tile, tag('path', { d, ...line }));
      patterns.set(d, pattern);
      return [tint, rectangle(box, { fill: pattern.url })];
    },
  };
}
