import { extent, max, range, scaleLinear } from 'd3';
import { counterparts } from '../run/compare.ts';
import type { Run } from '../analysis/results/results.ts';
import { foundationsOf } from '../foundations/site.ts';
import { findById, indexById } from '../model/lookup.ts';
import { phrase, text } from '../text/language.ts';
import { linearAxis, type Axis } from './drawing/axes.ts';
import { shorten } from './drawing/labels.ts';
import { runName, seriesStyle } from './drawing/series.ts';
import { paperOf, type Paper } from './drawing/paper.ts';
import type { Point } from './drawing/svg.ts';
import type { FigureOptions } from './options.ts';
import { stepPlot, type Curve, type Level } from './step-plot.ts';
import { QUANTITY_NAMES, QUANTITY_UNITS } from './words.ts';

const RESIDUAL = text('Relative residual', 'Resíduo relativo');
const NO_STEPS = text('No iteration steps to show.', 'Não há passos de iteração para mostrar.');
const NO_VALUES = text('No run has values for this foundation.', 'Nenhum cálculo tem valores para esta fundação.');

/** A diverging run leaves the chart beyond this many times the size of the sound values, or it would flatten them. */
const DIVERGENCE_SHOWN = 4;

export interface ResidualSeries {
  name: string;
  residuals: number[];
  tolerance: number;
  failed?: boolean;
}

function residualPlot(paper: Paper, series: ResidualSeries[]): string {
  const { format } = paper;
  const iterated = series.filter(({ residuals }) => residuals.length);
  if (!iterated.length) return paper.empty(NO_STEPS);
  const tolerances = [...new Set(iterated.map(({ tolerance }) => tolerance))].filter((tolerance) => tolerance > 0);
  const residuals = iterated.flatMap((one) => one.residuals).filter(Number.isFinite);
  const [least = 0, most = 0] = extent([...residuals, ...tolerances].filter((value) => value > 0).map(Math.log10));
  // Zero has no logarithm: it gets the lowest line of the axis, labelled as such.
  const hasZero = residuals.includes(0);
  const decades = Math.max(1, Math.ceil((most - least + 1) / Math.max(2, (paper.height - 110) / 26)));
  const low = decades * (Math.floor((least - 1e-9) / decades) - (hasZero ? 1 : 0));
  const high = Math.max(low + decades, Math.ceil(most));

  const axisFor = (pixels: Point): Axis => ({
    title: paper.say(RESIDUAL),
    at: scaleLinear([low, high], pixels),
    ticks: range(low, high + 0.5, decades).map((value) => ({
      value,
      text: hasZero && value === low ? format.scientific(0) : format.scientific(10 ** value).replace(/[.,]0e/, 'e'),
    })),
  });
  const curves = series.flatMap(({ name, residuals, failed = false }, place): Curve[] => {
    const points = residuals.flatMap((residual, step) =>
      Number.isFinite(residual)
        ? [{ step, value: residual > 0 ? Math.log10(residual) : low, text: format.scientific(residual) }]
        : [],
    );
    return residuals.length ? [{ name, place, failed, points }] : [];
  });
  const levels = tolerances.map((tolerance): Level => {
    const owner = series.findIndex((one) => one.residuals.length && one.tolerance === tolerance);
    return {
      name: paper.say(phrase('Tolerance {0}', 'Tolerância {0}', format.scientific(tolerance))),
      value: Math.log10(tolerance),
      colour: tolerances.length > 1 ? seriesStyle(paper, owner).colour : paper.colours.muted,
      dash: '6 4',
    };
  });
  return stepPlot(paper, curves, levels, axisFor);
}

export function liveResidualChart(series: ResidualSeries[], options: FigureOptions): string {
  return residualPlot(paperOf(options), series);
}

export function residualChart(runs: Run[], options: FigureOptions): string {
  const paper = paperOf(options);
  const series = runs.map((run) => ({
    name: runName(paper, run),
    residuals: run.result.steps.map(({ residual }) => residual),
    tolerance: run.result.settings.tolerance,
    failed: run.result.status !== 'converged',
  }));
  return residualPlot(paper, series);
}

/** One footing's load or settlement at each step. A run solved at once is a level line. */
export function stepChart(
  runs: Run[],
  footingId: string,
  quantity: 'load' | 'settlement',
  options: FigureOptions,
): string {
  const paper = paperOf(options);
  const { format } = paper;
  const unit = QUANTITY_UNITS[quantity];
  const curves: Curve[] = [];
  const levels: Level[] = [];
  const ids = counterparts(runs, footingId);
  runs.forEach((run, place) => {
    const { model, result } = run;
    const footing = indexById(foundationsOf(model)).get(ids[place]);
    if (footing === undefined) return;
    const points = result.steps.flatMap(({ loads, settlements }, step) => {
      const value = (quantity === 'load' ? loads : settlements)[footing];
      if (!Number.isFinite(value) || Math.abs(value) > 1e100) return [];
      return [{ step, value: format.convert(value, unit), text: format.withUnit(value, unit) }];
    });
    const failed = result.status !== 'converged';
    const final = failed ? undefined : findById(result.foundations, ids[place])?.[quantity];
    if (points.length) curves.push({ name: runName(paper, run), place, failed, points });
    else if (final !== undefined) {
      const name = `${shorten(run.name, 150)}: ${format.withUnit(final, unit)}`;
      levels.push({ ...seriesStyle(paper, place), name, value: format.convert(final, unit) });
    }
  });
  if (!curves.length && !levels.length) return paper.empty(NO_VALUES);

  const sound = [...levels, ...curves.flatMap(({ failed, points }) => (failed ? points.slice(0, 1) : points))];
  const reach = DIVERGENCE_SHOWN * (max(sound, ({ value }) => Math.abs(value)) || Infinity);
  const values = [...levels, ...curves.flatMap(({ points }) => points)]
    .map(({ value }) => value)
    .filter((value) => Math.abs(value) <= reach);
  const title = `${shorten(footingId, 60)} · ${paper.heading(QUANTITY_NAMES[quantity], unit)}`;
  return stepPlot(paper, curves, levels, (pixels) => linearAxis(format, title, values, pixels, { spacing: 36 }));
}
