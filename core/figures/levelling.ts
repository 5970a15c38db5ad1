// The levelling readings, alone or over the prediction and the fit.
import { greatest, least } from 'd3';
import { comparedReadings, datedReadings, latestOf, levelledOf, type Compared } from '../run/fit/readings.ts';
import { FIT_WORDS } from '../run/fit/words.ts';
import type { Converged } from '../analysis/results/results.ts';
import { writeDate } from '../analysis/time/words.ts';
import { findById } from '../model/lookup.ts';
import type { Model } from '../model/schema.ts';
import { text } from '../text/language.ts';
import { linearAxis, type Axis } from './drawing/axes.ts';
import { boxSwatch, lineSwatch, type Entry } from './drawing/legend.ts';
import { linePlot, type Line } from './drawing/line-plot.ts';
import { seriesStyle } from './drawing/series.ts';
import { paperOf, type Paper } from './drawing/paper.ts';
import { polygons, titled, type Child, type Point } from './drawing/svg.ts';
import type { FigureOptions } from './options.ts';
import { timeAxis } from './time.ts';
import { QUANTITY_NAMES } from './words.ts';

export const SPANS = {
  readings: text('The readings’ years', 'Os anos das leituras'),
  life: text('The whole life', 'Toda a vida'),
  logarithmic: text('The whole life, in log t', 'Toda a vida, em log t'),
};
export type Span = keyof typeof SPANS;

const NOTHING = text(
  'No reading has a day yet: give the date of day 0.',
  'Nenhuma leitura tem dia ainda: dê a data do dia 0.',
);
const MOST_NAMED = 4;
const DASH = '6 4';

type Drawn = Pick<Compared, 'foundation' | 'day' | 'settlement' | 'unread'>;

function markers(paper: Paper, ids: string[], readings: Drawn[], x: Axis, y: Axis): Child {
  const { format } = paper;
  return readings.map(
    ({ foundation, day, settlement, unread }) =>
      ids.includes(foundation) &&
      titled(
        `${foundation} · ${writeDate(day, format)}\n${format.withUnit(settlement, 'displacement')}`,
        seriesStyle(paper, ids.indexOf(foundation)).marker(
          x.at(day),
          y.at(format.convert(settlement + unread, 'displacement')),
          26,
        ),
      ),
  );
}

const entriesOf = (paper: Paper, ids: string[]): Entry[] =>
  ids.map((id, place) => ({ text: id, swatch: (x, y) => seriesStyle(paper, place).marker(x, y) }));

/** As they were read, on their own zero. */
export function readingsChart(model: Model, options: FigureOptions): string {
  const paper = paperOf(options);
  const { format } = paper;
  const readings = datedReadings(model).map((reading) => ({ ...reading, unread: 0 }));
  if (!readings.length) return paper.empty(NOTHING);
  const series = Map.groupBy(readings, ({ foundation }) => foundation);
  const ids = [...series.keys()];
  const lines = [...series].map(([name, own], place): Line => ({
    name,
    points: own.map(({ day, settlement }) => [day, format.convert(settlement, 'displacement')]),
    colour: seriesStyle(paper, place).colour,
    faint: true,
  }));
  const values = lines.flatMap(({ points }) => points.map(([, value]) => value));
  return linePlot(paper, {
    lines,
    entries: entriesOf(paper, ids),
    x: (pixels) => timeAxis(paper, 1.03 * readings[readings.length - 1].day, false, pixels),
    y: ([bottom, top]) =>
      linearAxis(format, paper.heading(QUANTITY_NAMES.settlement, 'displacement'), [0, ...values], [top, bottom]),
    over: (x, y) => markers(paper, ids, readings, x, y),
  });
}

/** Whole settlements: each foundation's readings are lowered by what it had settled before them. */
export function levellingChart(
  model: Model,
  result: Converged,
  { foundation, span }: { foundation?: string; span: Span },
  options: FigureOptions,
): string {
  const paper = paperOf(options);
  const { format, colours } = paper;
  const { timeline, fit } = result;
  const readings = comparedReadings(model, result);
  if (!timeline || !readings.length) return paper.empty(NOTHING);
  const [{ days }, foundations] = [timeline.history, levelledOf(timeline.history)];
  const latest = latestOf(readings);
  const whole = ({ settlement, unread }: Drawn): number => settlement + unread;
  const named = latest.length <= MOST_NAMED ? latest : [greatest(latest, whole), least(latest, whole)];
  const ids = foundation === undefined ? named.flatMap((one) => one?.foundation ?? []) : [foundation];
  const lastRead = readings[readings.length - 1].day;
  const end = Math.max(
    1.03 * lastRead,
    Math.min(days[days.length - 1], span === 'readings' ? 1.5 * lastRead : Infinity),
  );

  function curve(on: number[], values: number[] = []): Point[] {
    const points = values.map((value, step): Point => [on[step], format.convert(value, 'displacement')]);
    const past = points.findIndex(([day]) => day > end);
    if (past < 1) return points;
    const [[from, before], [to, after]] = points.slice(past - 1);
    return [...points.slice(0, past), [end, before + ((after - before) * (end - from)) / (to - from)]];
  }
  const drawn = ids.map((id, place) => {
    const { colour } = seriesStyle(paper, place);
    const forecast = fit && findById(fit.foundations, id);
    const [value, low, high] = (['value', 'low', 'high'] as const).map((key) =>
      curve(fit?.days ?? [], forecast?.[key]),
    );
    const prediction = curve(days, findById(foundations, id)?.settlement);
    // An open range has no edge to draw, and no forecast goes past the readings.
    const known = (points: Point[]): Point[] => (forecast?.last ? points : points.filter(([day]) => day <= lastRead));
    return {
      colour,
      band: forecast?.last ? [...low, ...high.toReversed()] : [],
      lines: [
        { name: `${id} · ${paper.say(FIT_WORDS.predicted)}`, points: prediction, colour, dash: DASH, unlisted: true },
        { name: `${id} · ${paper.say(FIT_WORDS.fitted)}`, points: known(value), colour, unlisted: true },
      ],
    };
  });
  const shade = { fill: colours.muted, 'fill-opacity': 0.18 };
  const lines = drawn.flatMap((one) => one.lines);
  const values = [
    ...[...lines.flatMap(({ points }) => points), ...drawn.flatMap(({ band }) => band)].map(([, value]) => value),
    ...readings.flatMap((one) => (ids.includes(one.foundation) ? format.convert(whole(one), 'displacement') : [])),
  ];
  const keys: (Entry | false | undefined)[] = [
    {
      text: paper.say(text('The model’s soil', 'Solo do modelo')),
      swatch: lineSwatch(colours.ink, { 'stroke-dasharray': DASH }),
    },
    fit && { text: paper.say(text('Fitted soil', 'Solo ajustado')), swatch: lineSwatch(colours.ink) },
    drawn.some(({ band }) => band.length) && { text: paper.say(FIT_WORDS.range), swatch: boxSwatch(shade) },
  ];
  return linePlot(paper, {
    lines,
    entries: [...entriesOf(paper, ids), ...keys.filter((key) => !!key)],
    x: (pixels) => timeAxis(paper, end, span === 'logarithmic', pixels),
    y: ([bottom, top]) =>
      linearAxis(format, paper.heading(QUANTITY_NAMES.settlement, 'displacement'), [0, ...values], [top, bottom]),
    under: (x, y) =>
      drawn.map(({ band, colour }) =>
        polygons([band.map(([day, value]) => [x.at(day), y.at(value)])], colour, { ...shade, fill: colour }),
      ),
    over: (x, y) => markers(paper, ids, readings, x, y),
  });
}
