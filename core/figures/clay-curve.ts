// A consolidation curve with its fit, and the plot of the slope method.
import { range, scaleLog, scaleSqrt } from 'd3';
import { FIT_WORDS, threeDigits } from '../run/fit/words.ts';
import { timeQuantityOf, type ClayCurve } from '../model/monitoring.ts';
import { curveAt, fitCurve, readingsOf, thinned } from '../soil/consolidation/curve-fit.ts';
import { ratesOf } from '../soil/consolidation/slope.ts';
import { text } from '../text/language.ts';
import { linearAxis, ticksOf, type Axis } from './drawing/axes.ts';
import { linePlot, type Line } from './drawing/line-plot.ts';
import { seriesStyle } from './drawing/series.ts';
import { paperOf, type Paper } from './drawing/paper.ts';
import { titled, type Point } from './drawing/svg.ts';
import type { FigureOptions } from './options.ts';
import { QUANTITY_NAMES } from './words.ts';

export type CurvePlot = 'logarithm' | 'root' | 'slope';

const TIME = text('Time', 'Tempo');
const NO_READINGS = text('The curve has no readings yet.', 'A curva ainda não tem leituras.');

function stretchedAxis(paper: Paper, title: string, plot: CurvePlot, [first, last]: Point, pixels: Point): Axis {
  const { format } = paper;
  if (plot === 'root') {
    const roots = scaleSqrt()
      .domain([0, Math.sqrt(last)])
      .ticks(6);
    const ticks = ticksOf(format, roots).map(({ value, text }) => ({ value: value ** 2, text }));
    return { title: `√[${title}]`, at: scaleSqrt([0, last], pixels), ticks };
  }
  const [from, to] = [Math.floor(Math.log10(first) + 1e-9), Math.ceil(Math.log10(last) + 1e-3)];
  const ticks = range(from, to + 1).map((power) => ({ value: 10 ** power, text: format.exact(10 ** power, 'number') }));
  return { title, at: scaleLog([10 ** from, 10 ** to], pixels), ticks };
}

function slopeChart(paper: Paper, curve: ClayCurve): string {
  const { format } = paper;
  const fit = fitCurve(curve);
  const slope = 'fault' in fit ? undefined : fit.slope;
  const quantity = timeQuantityOf(curve);
  const rates = ratesOf(thinned(readingsOf(curve)), curve.stress * curve.thickness, slope?.rate ?? 0).filter(
    ({ log }) => Number.isFinite(log),
  );
  if (!rates.length) return paper.empty(NO_READINGS);
  const last = rates[rates.length - 1].time;
  const lines = (slope ? [slope] : []).map(({ rate, intercept, from }): Line => ({
    name: `δ₁ = ${threeDigits(rate, 'rate', format)} ${format.unit('rate')}`,
    points: [from, last].map((time) => [format.convert(time, quantity), intercept - rate * time]),
    colour: paper.colours.series[1],
  }));
  const { marker, colour } = seriesStyle(paper, 0);
  const hollow = { fill: 'none', stroke: colour };
  return linePlot(paper, {
    lines,
    entries: [
      { text: paper.say(text('On the line', 'Na reta')), swatch: (x, y) => marker(x, y) },
      { text: paper.say(text('Primary, left out', 'Primário, excluído')), swatch: (x, y) => marker(x, y, 30, hollow) },
    ],
    x: (pixels) =>
      linearAxis(format, paper.heading(TIME, quantity), [0, format.convert(last, quantity)], pixels, { spacing: 70 }),
    y: (pixels) =>
      linearAxis(
        format,
        'ln(v / Δσ·h)  [1/kPa·d]',
        [...rates.map(({ log }) => log), ...lines.flatMap(({ points }) => points.map(([, log]) => log))],
        pixels,
      ),
    over: (x, y) =>
      rates.map(({ time, log }) =>
        marker(x.at(format.convert(time, quantity)), y.at(log), 26, slope && time > slope.from ? {} : hollow),
      ),
  });
}

export function clayCurveChart(curve: ClayCurve, plot: CurvePlot, options: FigureOptions): string {
  const paper = paperOf(options);
  if (plot === 'slope') return slopeChart(paper, curve);
  const { format, colours } = paper;
  const readings = thinned(readingsOf(curve));
  if (!readings.length) return paper.empty(NO_READINGS);
  const quantity = timeQuantityOf(curve);
  const pointOf = (time: number, settlement: number): Point => [
    format.convert(time, quantity),
    format.convert(settlement, 'displacement'),
  ];
  const points = readings.map(({ time, settlement }) => pointOf(time, settlement));
  const [first, last] = [readings[0].time, readings[readings.length - 1].time];

  const fit = fitCurve(curve);
  const lines: Line[] = [];
  if (!('fault' in fit)) {
    const times = range(121).map((step) => first * (last / first) ** (step / 120));
    const parts = times.map((time) => ({ time, ...curveAt(curve, fit.clay, time) }));
    const withCreep = (share: number): Point[] =>
      parts.map(({ time, primary, secondary }) => pointOf(time, fit.offset + primary + share * secondary));
    lines.push({ name: paper.say(FIT_WORDS.fitted), points: withCreep(1), colour: colours.series[1] });
    if (fit.clay.secondary)
      lines.push({
        name: paper.say(text('Without the secondary', 'Sem o secundário')),
        points: withCreep(0),
        colour: colours.muted,
        dash: '6 4',
      });
  }
  const values = [...points, ...lines.flatMap((line) => line.points)].map(([, value]) => value);
  const { marker } = seriesStyle(paper, 0);
  return linePlot(paper, {
    lines,
    entries: [{ text: paper.say(FIT_WORDS.read), swatch: (x, y) => marker(x, y) }],
    x: (pixels) =>
      stretchedAxis(paper, paper.heading(TIME, quantity), plot, [points[0][0], points[points.length - 1][0]], pixels),
    y: ([bottom, top]) =>
      linearAxis(format, paper.heading(QUANTITY_NAMES.settlement, 'displacement'), values, [top, bottom]),
    over: (x, y) =>
      readings.map(({ time, settlement }, place) =>
        titled(
          `${format.withUnit(time, quantity)}\n${threeDigits(settlement, 'displacement', format)} ${format.unit('displacement')}`,
          marker(x.at(points[place][0]), y.at(points[place][1]), 26),
        ),
      ),
  });
}
