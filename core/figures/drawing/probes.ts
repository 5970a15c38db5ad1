import type { Paper } from './paper.ts';
import { rectangle, segment, strokes, tag, type Box, type Child } from './svg.ts';

export interface Probe {
  x: number;
  text: string;
}

/** On screen only: upright strips across a plot, each of which shows its text and a rule while under the pointer. */
export function probes({ live, colours }: Paper, box: Box, points: Probe[]): Child {
  if (!live) return undefined;
  return points.map(({ x, text }, place) => {
    const left = place ? (points[place - 1].x + x) / 2 : box.x;
    const right = points[place + 1] ? (points[place + 1].x + x) / 2 : box.x + box.width;
    return tag(
      'g',
      { class: 'probe', opacity: 0 },
      tag('title', {}, text),
      rectangle({ ...box, x: left, width: Math.max(0, right - left) }, { 'fill-opacity': 0 }),
      strokes([segment(x, box.y, x, box.y + box.height)], colours.highlight),
    );
  });
}
