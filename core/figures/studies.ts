// The rounds of a sizing, the plan on other soil, and the samples of a Monte Carlo study.
import type { MonteCarlo, Sizing, Variant } from '../analysis/results/studies.ts';
import { ROUND } from '../run/listings/studies.ts';
import { distortionsOf } from '../analysis/results/distortion.ts';
import type { Converged } from '../analysis/results/results.ts';
import { foundationsOf } from '../foundations/site.ts';
import type { Model } from '../model/schema.ts';
import { phrase, text } from '../text/language.ts';
import { linearAxis } from './drawing/axes.ts';
import { linePlot, type Line } from './drawing/line-plot.ts';
import { seriesStyle } from './drawing/series.ts';
import { paperOf } from './drawing/paper.ts';
import type { FigureOptions } from './options.ts';
import { settlementPlan } from './plan.ts';
import { QUANTITY_NAMES } from './words.ts';

/** The settlement plan of a variant. `scale` are settlements that its colours must span, so that variants compare. */
export function variantPlan(
  model: Model,
  result: Converged,
  variant: Variant & Partial<Sizing['rounds'][number]>,
  options: FigureOptions,
  scale: number[] = [],
): string {
  const { loads, settlements, sides } = variant;
  // A variant has the values at each foundation's centre, and not those of the columns on it.
  const foundations = result.foundations.map(({ columns: _columns, ...one }, at) => ({
    ...one,
    load: loads[at],
    settlement: settlements[at],
  }));
  const footings = model.footings.map((one, at) => (sides ? { ...one, lx: sides[at][0], ly: sides[at][1] } : one));
  const varied = { ...result, foundations, distortions: distortionsOf(foundations) };
  return settlementPlan({ ...model, footings }, varied, options, scale);
}

export const ROUND_MEASURES = {
  side: { name: text('Side lx', 'Lado lx'), quantity: 'length' },
  load: { name: QUANTITY_NAMES.load, quantity: 'force' },
  settlement: { name: QUANTITY_NAMES.settlement, quantity: 'displacement' },
} as const;

/** One value of every footing, round by round. That with the id `chosen` stands out, in each run. */
export function roundChart(
  runs: { name: string; model: Model; sizing: Sizing }[],
  measure: keyof typeof ROUND_MEASURES,
  chosen: string,
  options: FigureOptions,
): string {
  const paper = paperOf(options);
  const { format, colours } = paper;
  const { name: title, quantity } = ROUND_MEASURES[measure];
  const lines = runs.flatMap(({ name, model, sizing: { rounds } }, run) =>
    foundationsOf(model).map(({ id }, place): Line => ({
      name: runs.length > 1 ? `${id} · ${name}` : id,
      colour: id === chosen ? seriesStyle(paper, run).colour : colours.axis,
      faint: id !== chosen,
      points: rounds.map(({ sides, loads, settlements }, round) => [
        round,
        format.convert(
          { side: sides[place][0], load: loads[place], settlement: settlements[place] }[measure],
          quantity,
        ),
      ]),
    })),
  );
  const all = (axis: number): number[] => lines.flatMap(({ points }) => points.map((point) => point[axis]));
  return linePlot(paper, {
    lines,
    x: (range) => linearAxis(format, paper.say(ROUND), [1, ...all(0)], range, { nice: false, whole: true }),
    y: (range) => linearAxis(format, paper.heading(title, quantity), all(1), range),
  });
}

export const EXCEEDANCE = text('Chance of exceeding a distortion', 'Probabilidade de exceder uma distorção');

export function exceedanceChart({ distortions, limit, chance }: MonteCarlo, options: FigureOptions): string {
  const paper = paperOf(options);
  const { format, colours, say } = paper;
  const perMille = [...distortions, limit].map((ratio) => 1000 * ratio);
  const lines: Line[] = [
    {
      name: say(text('Samples', 'Amostras')),
      colour: colours.positive,
      points: distortions.map((_, percent) => [perMille[percent], 100 - percent]),
    },
    {
      name: say(phrase('Limit {0}', 'Limite {0}', format.oneIn(limit))),
      colour: colours.alert,
      dash: '5 3',
      points: [0, 100].map((percent) => [1000 * limit, percent]),
    },
  ];
  const across = say(text('Worst angular distortion (‰)', 'Distorção angular máxima (‰)'));
  return linePlot(paper, {
    lines: chance === null ? lines.slice(0, 1) : lines,
    x: (range) => linearAxis(format, across, [0, 1050 * limit, ...perMille], range),
    y: (range) => linearAxis(format, say(text('Samples beyond it (%)', 'Amostras acima dela (%)')), [0, 100], range),
  });
}
