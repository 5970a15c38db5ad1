import type { Sway, SwayOn } from '../analysis/sway/results.ts';
import { supportsOf } from '../analysis/sway/summary.ts';
import { text } from '../text/language.ts';
import { AXIS_HEIGHT, bottomAxis, leftAxis, leftOf, linearAxis } from './drawing/axes.ts';
import { legendOf, lineSwatch } from './drawing/legend.ts';
import { seriesStyle } from './drawing/series.ts';
import { MARGIN, paperOf } from './drawing/paper.ts';
import { strokes, titled, type Point } from './drawing/svg.ts';
import type { FigureOptions } from './options.ts';

const METHODS = [
  { name: text('first order', 'primeira ordem'), dash: '7 4', of: (on: SwayOn) => on },
  { name: text('P-Δ', 'P-Δ'), dash: '1.5 3', of: (on: SwayOn) => on.pDelta },
  { name: text('rigorous', 'rigoroso'), dash: undefined, of: (on: SwayOn) => on.secondOrder },
];

/** Each level's movement against its height: a colour for each kind of support, and a line for each method. */
export function swayFigure(sway: Sway, options: FigureOptions): string {
  const paper = paperOf(options);
  const { format } = paper;
  const curves = supportsOf(sway).flatMap(({ name, on }, place) =>
    METHODS.flatMap(({ name: method, dash, of }) => {
      const found = of(on);
      const look = { 'stroke-width': 1.6, 'stroke-dasharray': dash };
      const title = `${paper.say(name)}, ${paper.say(method)}`;
      const { colour } = seriesStyle(paper, place);
      return found ? [{ title, look, colour, values: [0, ...found.displacements] }] : [];
    }),
  );
  const legend = legendOf(
    paper,
    curves.map(({ title, colour, look }) => ({ text: title, swatch: lineSwatch(colour, look) })),
  );
  const [top, bottom] = [MARGIN + legend.height + 10, paper.height - AXIS_HEIGHT - 2];
  const heights = [sway.base, ...sway.storeys.map(({ z }) => z)].map((z) => format.convert(z, 'length'));
  const y = linearAxis(format, paper.heading(text('Level', 'Cota'), 'length'), heights, [bottom, top], { nice: false });
  const box = { x: leftOf(y), y: top, width: paper.width - MARGIN - leftOf(y), height: bottom - top };
  const shown = (value: number): number => format.convert(value, 'displacement');
  const x = linearAxis(
    format,
    paper.heading(text('Movement under the horizontal load', 'Deslocamento devido à ação horizontal'), 'displacement'),
    curves.flatMap(({ values }) => values.map(shown)),
    [box.x, box.x + box.width],
    { spacing: 70 },
  );
  return paper.finish(
    x.title,
    legend.draw(MARGIN),
    leftAxis(paper, y, box),
    bottomAxis(paper, x, box, true),
    curves.map(({ title, colour, look, values }) => {
      const path = values.map((value, level): Point => [x.at(shown(value)), y.at(heights[level])]);
      return titled(
        `${title}: ${format.withUnit(values[values.length - 1], 'displacement')}`,
        strokes([path], colour, look),
      );
    }),
  );
}
