// The steps of nonlinear runs: the load against the displacement, and Newton's residuals.
import type { Run } from '../analysis/results/results.ts';
import { phrase, text } from '../text/language.ts';
import { liveResidualChart } from './convergence.ts';
import { AXIS_HEIGHT, bottomAxis, leftAxis, leftOf, linearAxis } from './drawing/axes.ts';
import { shorten } from './drawing/labels.ts';
import { legendOf, lineSwatch, type Entry } from './drawing/legend.ts';
import { runName, seriesStyle } from './drawing/series.ts';
import { MARGIN, paperOf } from './drawing/paper.ts';
import { strokes, titled, type Point } from './drawing/svg.ts';
import type { FigureOptions } from './options.ts';
import { LOAD_FACTOR, quantityWatched } from '../analysis/results/factors.ts';

export const LOAD_PATH = text('Load and displacement', 'Carga e deslocamento');
export const NEWTON_RESIDUALS = text(
  'Newton’s residuals in the last load step',
  'Resíduos de Newton no último passo de carga',
);
const MOVEMENT = text('Displacement', 'Deslocamento');
const ROTATION = text('Rotation', 'Rotação');
const NO_PATH = text('No nonlinear run to show.', 'Não há cálculo não linear para mostrar.');

/** Each run's load factor against the movement that it watched, taken positive the way that it ends. */
export function loadPathChart(runs: Run[], options: FigureOptions): string {
  const paper = paperOf(options);
  const { format, colours, say } = paper;
  const first = runs.find(({ result }) => result.path)?.result.path;
  if (!first) return paper.empty(NO_PATH);
  const quantity = quantityWatched(first);
  const curves = runs.flatMap((run, place) => {
    const { path, status } = run.result;
    if (!path || quantityWatched(path) !== quantity) return [];
    const sign = (path.increments.at(-1)?.movement ?? 0) < 0 ? -1 : 1;
    return {
      ...seriesStyle(paper, place),
      name: `${runName(paper, run)} · ${shorten(path.node, 70)} ${sign < 0 ? '−' : ''}${path.direction}`,
      look: { 'stroke-width': 1.6, 'stroke-dasharray': status === 'converged' ? undefined : '4 3' },
      points: [{ factor: 0, movement: 0 }, ...path.increments].map(({ factor, movement }) => ({
        factor,
        movement: sign * movement,
      })),
    };
  });
  const legend = legendOf(
    paper,
    curves.map(({ name, colour, look, marker }): Entry => ({
      text: name,
      swatch: (x, y) => [lineSwatch(colour, look)(x, y), marker(x, y, 24)],
    })),
  );
  const all = curves.flatMap(({ points }) => points);
  const [top, bottom] = [MARGIN + legend.height + 10, paper.height - AXIS_HEIGHT - 2];
  const y = linearAxis(
    format,
    say(LOAD_FACTOR),
    all.map(({ factor }) => factor),
    [bottom, top],
    { spacing: 36 },
  );
  const box = { x: leftOf(y), y: top, width: paper.width - MARGIN - leftOf(y), height: bottom - top };
  const title = paper.heading(quantity === 'rotation' ? ROTATION : MOVEMENT, quantity);
  const x = linearAxis(
    format,
    title,
    all.map(({ movement }) => format.convert(movement, quantity)),
    [box.x, box.x + box.width - 6],
    { spacing: 80 },
  );

  return paper.finish(
    say(LOAD_PATH),
    legend.draw(MARGIN),
    leftAxis(paper, y, box),
    bottomAxis(paper, x, box, true),
    curves.map(({ name, colour, look, marker, points }) => {
      const path = points.map(({ factor, movement }): Point => [
        x.at(format.convert(movement, quantity)),
        y.at(factor),
      ]);
      return [
        titled(name, strokes([path], colour, look)),
        points.map(({ factor, movement }, step) => {
          const values = phrase(
            '{0}\nλ = {1}; {2}',
            '{0}\nλ = {1}; {2}',
            name,
            format.exact(Number(factor.toPrecision(5)), 'number'),
            format.withUnit(movement, quantity),
          );
          const last = step === points.length - 1;
          return (
            step > 0 &&
            titled(say(values), marker(...path[step], last ? 48 : 16, last ? { stroke: colours.paper } : {}))
          );
        }),
      ];
    }),
  );
}

/** The iterations of each run's last load step. */
export function newtonChart(runs: Run[], options: FigureOptions): string {
  const paper = paperOf(options);
  const series = runs.map((run) => ({
    name: runName(paper, run),
    residuals: run.result.path?.increments.at(-1)?.residuals ?? [],
    tolerance: run.result.settings.tolerance,
    failed: run.result.status !== 'converged',
  }));
  return liveResidualChart(series, options);
}
