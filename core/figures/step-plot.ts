import { max, min, scaleSymlog } from 'd3';
import { text } from '../text/language.ts';
import { AXIS_HEIGHT, bottomAxis, leftAxis, leftOf, linearAxis, ticksOf, type Axis } from './drawing/axes.ts';
import { legendOf, lineSwatch, type Entry, type Swatch } from './drawing/legend.ts';
import { seriesStyle } from './drawing/series.ts';
import { MARGIN, type Paper } from './drawing/paper.ts';
import { clipped, rectangle, segment, strokes, titled, type Point } from './drawing/svg.ts';

const STEP = text('Step', 'Passo');
const LOG_STEP = text('Step (logarithmic scale)', 'Passo (escala logarítmica)');
const FAILED_DASH = '4 3';

/** One run's values, step by step, as the upright axis measures them. */
export interface Curve {
  name: string;
  place: number;
  failed: boolean;
  points: { step: number; value: number; text: string }[];
}

export interface Level {
  name: string;
  value: number;
  colour: string;
  dash: string;
}

/** Where one run takes hundreds of steps and another a handful, an even axis would hide the handful. */
function stepAxis(paper: Paper, last: number, shortest: number, range: Point): Axis {
  if (last < 60 || last < 8 * shortest)
    return linearAxis(paper.format, paper.say(STEP), [0, last], range, { nice: false, whole: true });
  const steps = [0, 1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10000].filter((step) => step <= last);
  return { title: paper.say(LOG_STEP), at: scaleSymlog([0, last], range), ticks: ticksOf(paper.format, steps) };
}

/** Curves against the step, over level lines. A failed run is dashed, with hollow markers, and ends in a cross. */
export function stepPlot(paper: Paper, curves: Curve[], levels: Level[], axisFor: (range: Point) => Axis): string {
  const { colours } = paper;
  const looks = curves.map(({ place, failed }) => {
    const { colour, marker } = seriesStyle(paper, place);
    const hollow = failed ? { fill: colours.paper, stroke: colour } : {};
    const dot: Swatch = (x, y) => marker(x, y, 28, hollow);
    return { colour, dot, line: { 'stroke-width': 1.6, 'stroke-dasharray': failed ? FAILED_DASH : undefined } };
  });
  const legend = legendOf(paper, [
    ...looks.map(({ colour, dot, line }, place): Entry => ({
      text: curves[place].name,
      swatch: (x, y) => [lineSwatch(colour, line)(x, y), dot(x, y)],
    })),
    ...levels.map(({ name, colour, dash }) => ({
      text: name,
      swatch: lineSwatch(colour, { 'stroke-width': 1.3, 'stroke-dasharray': dash }),
    })),
  ]);

  const [top, bottom] = [MARGIN + legend.height + 10, paper.height - AXIS_HEIGHT - 2];
  const y = axisFor([bottom, top]);
  const box = { x: leftOf(y), y: top, width: paper.width - MARGIN - leftOf(y), height: bottom - top };
  const last = Math.max(1, max(curves, ({ points }) => points.at(-1)?.step) ?? 1);
  const range: Point = [box.x + 10, box.x + box.width - 10];
  const shortest = min(curves, ({ points }) => points.length) ?? 0;
  const x = stepAxis(paper, last, shortest, range);
  const within = (value: number, slack: number): number => Math.min(bottom + slack, Math.max(top - slack, y.at(value)));

  const drawn = curves.map(({ name, failed, points }, place) => {
    const { colour, dot, line } = looks[place];
    const path = points.map(({ step, value }): Point => [x.at(step), within(value, 1e4)]);
    const end = points.at(-1);
    let lastDot = -Infinity;
    const hasRoom = (at: number): boolean => {
      if (at - lastDot < 10) return false;
      lastDot = at;
      return true;
    };
    const [endX, endY] = end ? [x.at(end.step), within(end.value, 0)] : [];
    return [
      titled(name, strokes([path], colour, line)),
      points.map(
        ({ step, value, text }, order) =>
          (hasRoom(path[order][0]) || step === end?.step) &&
          Math.abs(within(value, 0) - path[order][1]) < 1 &&
          titled(`${name}\n${paper.say(STEP)} ${step}: ${text}`, dot(...path[order])),
      ),
      failed &&
        endX !== undefined &&
        endY !== undefined &&
        strokes(
          [segment(endX - 5, endY - 5, endX + 5, endY + 5), segment(endX - 5, endY + 5, endX + 5, endY - 5)],
          colours.alert,
          { 'stroke-width': 2 },
        ),
    ];
  });

  return paper.finish(
    `${y.title} × ${x.title}`,
    legend.draw(MARGIN),
    leftAxis(paper, y, box),
    bottomAxis(paper, x, box),
    levels.map(({ name, value, colour, dash }) =>
      titled(
        name,
        strokes([segment(box.x, y.at(value), box.x + box.width, y.at(value))], colour, {
          'stroke-width': 1.3,
          'stroke-dasharray': dash,
        }),
      ),
    ),
    clipped(rectangle({ ...box, y: top - 6, height: box.height + 12 }), drawn),
  );
}
