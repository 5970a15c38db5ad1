// What a rheological support does by itself, with no structure on it.
import { range } from 'd3';
import { restOf, seriesOf, seriesStep, type Series } from '../elements/rheology.ts';
import type { Model } from '../model/schema.ts';
import { RHEOLOGY_NAMES, rheologicalQuantities } from '../model/time-names.ts';
import { RHEOLOGICAL_VALUES } from '../model/time-schema.ts';
import { phrase, text } from '../text/language.ts';
import { linearAxis } from './drawing/axes.ts';
import { linePlot } from './drawing/line-plot.ts';
import { paperOf } from './drawing/paper.ts';
import type { Point } from './drawing/svg.ts';
import type { FigureOptions } from './options.ts';

const MOVEMENT = text('Movement', 'Deslocamento');
const FORCE = text('Force', 'Força');
const TIME = text('Time (days)', 'Tempo (dias)');
const INCOMPLETE = text(
  'Give each element its values to see the response.',
  'Dê os valores de cada elemento para ver a resposta.',
);
const STEPS = 80;

/** Days and movements under a force that is held, and then removed. */
export function creepCurve(series: Series, force: number, held: number): Point[] {
  let [state, day] = [restOf(series), 0];
  const points: Point[] = [[0, 0]];
  for (const applied of [force, 0]) {
    for (const days of [0, ...range(STEPS).map((step) => (held * (2 * step + 1)) / STEPS ** 2)]) {
      const step = seriesStep(series, state, days);
      const movement = step.offset + step.compliance * applied;
      state = step.state(applied, movement);
      points.push([(day += days), movement]);
    }
  }
  return points;
}

/** Movements and forces in a quick cycle: out past yield, back the other way, and home. */
export function cycleCurve({ compliance, strength }: Series, force: number): Point[] {
  if (strength === Infinity)
    return [
      [0, 0],
      [compliance * force, force],
    ];
  const elastic = compliance * strength;
  const reach = 3 * elastic || 0.01;
  return [
    [0, 0],
    [elastic, strength],
    [reach, strength],
    [reach - 2 * elastic, -strength],
    [-reach, -strength],
    [2 * elastic - reach, strength],
    [elastic, strength],
  ];
}

/** The series that holds the element at `place`: its creep and recovery, or its force against its movement. */
export function rheologyFigure(model: Model, place: number, test: 'creep' | 'cycle', options: FigureOptions): string {
  const paper = paperOf(options);
  const { format } = paper;
  const { node, direction } = model.rheology[place];
  const elements = model.rheology.filter((other) => other.node === node && other.direction === direction);
  if (!elements.every((element) => RHEOLOGICAL_VALUES[element.type].every((key) => (element[key] ?? 0) > 0)))
    return paper.empty(INCOMPLETE);
  const series = seriesOf(elements);
  const units = rheologicalQuantities(direction);
  const force = Math.min(100, series.strength / 2);
  const name = `${node} · ${direction}: ${elements.map(({ type }) => paper.say(RHEOLOGY_NAMES[type])).join(' + ')}`;
  const movementTitle = paper.heading(MOVEMENT, units.movement);

  function plot(points: Point[], [across, up]: string[], note: string): string {
    return linePlot(paper, {
      lines: [{ name, points, colour: paper.colours.series[0] }],
      entries: [{ text: note }],
      x: (pixels) =>
        linearAxis(
          format,
          across,
          points.map(([x]) => x),
          pixels,
          { spacing: 70 },
        ),
      y: (pixels) =>
        linearAxis(
          format,
          up,
          points.map(([, y]) => y),
          pixels,
        ),
    });
  }
  if (test === 'cycle') {
    const points = cycleCurve(series, force).map(([x, y]): Point => [
      format.convert(x, units.movement),
      format.convert(y, units.strength),
    ]);
    return plot(
      points,
      [movementTitle, paper.heading(FORCE, units.strength)],
      paper.say(text('Loaded quickly', 'Carregamento rápido')),
    );
  }
  const slowest = Math.max(
    ...series.kelvins.map(({ rate }) => 1 / rate),
    series.compliance / series.fluidity < Infinity ? series.compliance / series.fluidity : 0,
  );
  const held = Number((4 * slowest || 100).toPrecision(1));
  const note = phrase(
    '{0} for {1} days, then removed',
    '{0} por {1} dias, depois retirada',
    format.withUnit(force, units.strength),
    held,
  );
  const points = creepCurve(series, force, held).map(([day, movement]): Point => [
    day,
    format.convert(movement, units.movement),
  ]);
  return plot(points, [paper.say(TIME), movementTitle], paper.say(note));
}
