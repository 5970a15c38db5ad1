// Settlement, load and distortion against time.
import { greatest, least, range, scaleSymlog } from 'd3';
import { counterparts } from '../run/compare.ts';
import type { Run } from '../analysis/results/results.ts';
import type { FoundationHistory, Timeline } from '../analysis/time/results.ts';
import { PART_NAMES, writeDay } from '../analysis/time/words.ts';
import { findById } from '../model/lookup.ts';
import { rheologicalQuantities } from '../model/time-names.ts';
import { phrase, text, type Text } from '../text/language.ts';
import { YEAR, type Quantity } from '../text/units.ts';
import { linearAxis, type Axis } from './drawing/axes.ts';
import { boxSwatch, lineSwatch, type Entry } from './drawing/legend.ts';
import { linePlot, type Line, type LinePlot } from './drawing/line-plot.ts';
import { seriesStyle } from './drawing/series.ts';
import { paperOf, type Paper } from './drawing/paper.ts';
import { polygons, segment, strokes, type Point } from './drawing/svg.ts';
import type { FigureOptions } from './options.ts';
import { DISPLACEMENT, QUANTITY_NAMES, QUANTITY_UNITS } from './words.ts';

export const TIME_PLOTS = {
  settlement: QUANTITY_NAMES.settlement,
  parts: text('Parts of the settlement', 'Parcelas do recalque'),
  load: text('Column load', 'Carga do pilar'),
  distortion: text('Angular distortion', 'Distorção angular'),
  supportMovement: text('Movement of the supports', 'Deslocamento dos apoios'),
  supportForce: text('Force on the supports', 'Força nos apoios'),
};
export type TimePlot = keyof typeof TIME_PLOTS;

export interface TimeChoice {
  plot: TimePlot;
  logarithmic: boolean;
  /** The foundation to single out; otherwise those at the extremes. */
  foundation?: string;
  /** A day to mark. */
  day?: number;
}

/** More curves than this cannot be told apart by colour. */
const MOST_NAMED = 7;

export function plotsOf({ history }: Timeline): TimePlot[] {
  const settles = history.foundations.some(({ settlement }) => settlement.some(Boolean));
  const has: Record<TimePlot, boolean> = {
    settlement: settles,
    parts: history.foundations.some(({ primary, secondary }) => primary.some(Boolean) || secondary.some(Boolean)),
    load: history.foundations.length > 0,
    distortion: history.distortion.length > 0,
    supportMovement: history.supports.length > 0,
    supportForce: history.supports.length > 0,
  };
  return (Object.keys(has) as TimePlot[]).filter((plot) => has[plot]);
}

/** It takes days. The logarithmic one turns linear below its first tick, so that day 0 has a place. */
export function timeAxis(paper: Paper, last: number, logarithmic: boolean, pixels: Point): Axis {
  const { format } = paper;
  if (!logarithmic || !(last > 0)) {
    const [size, title] =
      last > 4 * YEAR ? [YEAR, text('Time (years)', 'Tempo (anos)')] : [1, text('Time (days)', 'Tempo (dias)')];
    const axis = linearAxis(format, paper.say(title), [0, last / size], pixels, { spacing: 70, nice: false });
    return {
      ...axis,
      at: (day) => axis.at(day / size),
      ticks: axis.ticks.map((tick) => ({ ...tick, value: tick.value * size })),
    };
  }
  const first = Math.min(0, Math.floor(Math.log10(last)) - 2);
  const days = [0, ...range(first, Math.log10(last) + 1e-9).map((power) => 10 ** power)];
  return {
    title: paper.say(text('Time (days, logarithmic scale)', 'Tempo (dias, escala logarítmica)')),
    at: scaleSymlog([0, last], pixels).constant(10 ** first / 9),
    ticks: days.map((value) => ({ value, text: value >= 1 ? format.fixed(value, 0) : format.exact(value, 'number') })),
  };
}

type Drawn = Pick<LinePlot, 'lines' | 'entries' | 'under'> & { title: string; downward?: boolean; fromZero?: boolean };

export function timeChart(timeline: Timeline | undefined, choice: TimeChoice, options: FigureOptions): string {
  const paper = paperOf(options);
  if (!timeline || !plotsOf(timeline).includes(choice.plot))
    return paper.empty(text('Nothing to plot against time.', 'Nada a traçar no tempo.'));
  const { format, colours } = paper;
  const { days, foundations, supports, distortion } = timeline.history;
  const last = days.at(-1) ?? 0;
  const curve = (values: number[], quantity: Quantity, from = 0): Point[] =>
    values.slice(from).map((value, step) => [days[from + step], format.convert(value, quantity)]);
  const colour = (place: number): string => colours.series[place % colours.series.length];
  const chosen = findById(foundations, choice.foundation ?? '');

  function limitLines(
    kind: 'settlement' | 'distortion',
    convert: (limit: number) => number,
    write: (limit: number) => string,
  ): Line[] {
    const check = timeline?.checks.find((one) => one.kind === kind);
    if (!check?.limit || check.withheld) return [];
    const name =
      check.firstPassed === null
        ? phrase('Limit {0}', 'Limite {0}', write(check.limit))
        : phrase(
            'Limit {0}, exceeded on day {1}',
            'Limite {0}, excedido no dia {1}',
            write(check.limit),
            writeDay(check.firstPassed, format),
          );
    const level = convert(check.limit);
    return [
      {
        name: paper.say(name),
        points: [
          [0, level],
          [last, level],
        ],
        colour: colours.alert,
        dash: '6 4',
      },
    ];
  }

  function ofFoundations(key: 'settlement' | 'load', quantity: Quantity): Line[] {
    const line = (one: FoundationHistory): Pick<Line, 'name' | 'points'> => ({
      name: one.id,
      points: curve(one[key], quantity, one.from),
    });
    if (chosen && key === 'load') return [{ ...line(chosen), colour: colour(0) }];
    const final = (one: FoundationHistory): number => one[key].at(-1) ?? 0;
    const named = chosen
      ? [chosen]
      : foundations.length <= MOST_NAMED
        ? foundations
        : [greatest(foundations, final), least(foundations, final)];
    return foundations.map((one) =>
      named.includes(one)
        ? { ...line(one), colour: colour(named.indexOf(one)) }
        : { ...line(one), colour: colours.axis, faint: true },
    );
  }

  function parts(): Drawn {
    const one = chosen ?? greatest(foundations, ({ settlement }) => Math.abs(settlement.at(-1) ?? 0)) ?? foundations[0];
    const { settlement, primary, secondary, from } = one;
    const edges = [
      settlement.map(() => 0),
      settlement.map((whole, step) => whole - primary[step] - secondary[step]),
      settlement.map((whole, step) => whole - secondary[step]),
      settlement,
    ].map((values) => curve(values, 'displacement', from));
    const fill = (part: number): { fill: string; 'fill-opacity': number } => ({
      fill: colour(part),
      'fill-opacity': 0.45,
    });
    const names = [PART_NAMES.immediate, PART_NAMES.primary, PART_NAMES.secondary];
    return {
      title: `${one.id} · ${paper.heading(QUANTITY_NAMES.settlement, 'displacement')}`,
      downward: true,
      lines: [{ name: paper.say(PART_NAMES.total), points: edges[3], colour: colours.ink }],
      entries: names.map((name, part): Entry => ({ text: paper.say(name), swatch: boxSwatch(fill(part)) })),
      under: (x, y) =>
        names.map((_, part) =>
          polygons(
            [[...edges[part], ...edges[part + 1].toReversed()].map(([day, value]) => [x.at(day), y.at(value)])],
            colour(part),
            fill(part),
          ),
        ),
    };
  }

  function ofSupports(key: 'movement' | 'force', name: Text): Drawn {
    const unitOf = (support: (typeof supports)[number]): Quantity =>
      rheologicalQuantities(support.direction)[key === 'force' ? 'strength' : key];
    const units = [...new Set(supports.map((support) => format.unit(unitOf(support))))];
    return {
      title: `${paper.say(name)} (${units.join('; ')})`,
      lines: supports.map((support, place) => ({
        name: `${support.node} · ${support.direction}`,
        points: curve(support[key], unitOf(support)),
        colour: colour(place),
      })),
    };
  }

  const plots: Record<TimePlot, () => Drawn> = {
    settlement: () => ({
      title: paper.heading(QUANTITY_NAMES.settlement, 'displacement'),
      downward: true,
      lines: [
        ...ofFoundations('settlement', 'displacement'),
        ...limitLines(
          'settlement',
          (limit) => format.convert(limit, 'displacement'),
          (limit) => format.withUnit(limit, 'displacement'),
        ),
      ],
    }),
    parts,
    load: () => ({
      title: paper.heading(TIME_PLOTS.load, 'force'),
      lines: ofFoundations('load', 'force'),
      fromZero: false,
    }),
    distortion: () => ({
      title: `${paper.say(TIME_PLOTS.distortion)} (‰)`,
      lines: [
        {
          name: paper.say(text('Worst between neighbours', 'Pior entre vizinhas')),
          points: distortion.map((ratio, step) => [days[step], 1000 * ratio]),
          colour: colour(0),
        },
        ...limitLines('distortion', (limit) => 1000 * limit, format.oneIn),
      ],
    }),
    supportMovement: () => ofSupports('movement', DISPLACEMENT),
    supportForce: () => ofSupports('force', text('Force', 'Força')),
  };
  const { title, downward, fromZero = true, entries = [], ...drawn } = plots[choice.plot]();
  const values = drawn.lines.flatMap(({ points }) => points.map(([, value]) => value));
  const others = {
    text: paper.say(text('The others', 'As demais')),
    swatch: lineSwatch(colours.axis, { 'stroke-width': 0.8 }),
  };
  const { day } = choice;
  return linePlot(paper, {
    ...drawn,
    entries: drawn.lines.some(({ faint }) => faint) ? [...entries, others] : entries,
    x: (pixels) => timeAxis(paper, last, choice.logarithmic, pixels),
    y: ([bottom, top]) =>
      linearAxis(format, title, fromZero ? [0, ...values] : values, downward ? [top, bottom] : [bottom, top]),
    over: (x, _, box) =>
      day !== undefined &&
      strokes([segment(x.at(day), box.y, x.at(day), box.y + box.height)], colours.highlight, { 'stroke-width': 1.3 }),
  });
}

/** One foundation in several runs. A run with no history is a level line. */
export function timeComparison(
  runs: Run[],
  id: string,
  key: 'settlement' | 'load',
  logarithmic: boolean,
  options: FigureOptions,
): string {
  const paper = paperOf(options);
  const quantity = QUANTITY_UNITS[key];
  const solved = runs.map(({ result }) => (result.status === 'converged' ? result : undefined));
  const last = Math.max(0, ...solved.map((result) => result?.timeline?.history.days.at(-1) ?? 0));
  const ids = counterparts(runs, id);
  const lines = solved.flatMap((result, place): Line[] => {
    const final = result && findById(result.foundations, ids[place]);
    if (!final) return [];
    const { days = [], foundations = [] } = result.timeline?.history ?? {};
    const history = findById(foundations, ids[place]);
    const { colour, dash } = seriesStyle(paper, place);
    const points = history
      ? days.map((day, step) => [day, history[key][step]]).slice(history.from)
      : [0, last].map((day) => [day, final[key]]);
    return [
      {
        name: runs[place].name,
        colour,
        dash: history ? undefined : dash,
        points: points.map(([day, value]) => [day, paper.format.convert(value, quantity)]),
      },
    ];
  });
  const values = lines.flatMap(({ points }) => points.map(([, value]) => value));
  const title = `${id} · ${paper.heading(QUANTITY_NAMES[key], quantity)}`;
  return linePlot(paper, {
    lines,
    x: (pixels) => timeAxis(paper, last, logarithmic, pixels),
    y: ([bottom, top]) =>
      linearAxis(paper.format, title, [0, ...values], key === 'settlement' ? [top, bottom] : [bottom, top]),
  });
}
