import { max, range } from 'd3';
import { compareFoundations } from '../run/compare.ts';
import { bearersOf } from '../analysis/results/rafts/results.ts';
import type { Run } from '../analysis/results/results.ts';
import { findById } from '../model/lookup.ts';
import { ITEM_NAMES } from '../model/names.ts';
import { text } from '../text/language.ts';
import { AXIS_HEIGHT, bottomAxis, leftAxis, leftOf, linearAxis, type Axis } from './drawing/axes.ts';
import { shorten, textWidth } from './drawing/labels.ts';
import { boxSwatch, legendOf, type Entry } from './drawing/legend.ts';
import { runName, seriesStyle } from './drawing/series.ts';
import { MARGIN, paperOf } from './drawing/paper.ts';
import { item, rectangle, segment, strokes } from './drawing/svg.ts';
import type { FigureOptions } from './options.ts';
import { QUANTITY_NAMES, QUANTITY_UNITS } from './words.ts';

const NO_RESULTS = text('No run has results for foundations.', 'Nenhum cálculo tem resultados de fundações.');

/** Bars thinner than this, in pixels, give way to markers. */
const THINNEST_BAR = 2.5;

/** One group for each footing, with one bar for each run that converged. */
export function foundationBars(
  runs: Run[],
  quantity: 'load' | 'settlement' | 'loadChange',
  options: FigureOptions,
): string {
  const paper = paperOf(options);
  const { format, colours } = paper;
  const unit = QUANTITY_UNITS[quantity];
  const series = runs.flatMap(({ name, result }, place) =>
    result.status === 'converged'
      ? [{ name, run: place, foundations: bearersOf(result), ...seriesStyle(paper, place) }]
      : [],
  );
  const rows = compareFoundations(runs)
    .map((row) => ({
      ...row,
      bearers: series.map(({ run, foundations }) => {
        const id = row.ids[run];
        return id === undefined ? undefined : findById(foundations, id);
      }),
    }))
    .filter(({ bearers }) => bearers.some(Boolean));
  if (!rows.length) return paper.empty(NO_RESULTS);
  const ids = rows.map(({ id }) => id);
  const table = rows.map(({ bearers }) => bearers.map((bearer) => bearer?.[quantity] ?? null));

  const hasBars = (0.8 * (paper.width - 80)) / ids.length / series.length >= THINNEST_BAR;
  const legend = legendOf(paper, [
    ...series.map(({ name, colour, marker }): Entry => ({
      text: name,
      swatch: hasBars ? boxSwatch({ fill: colour }) : (x, y) => marker(x, y),
    })),
    ...runs.filter(({ result }) => result.status !== 'converged').map((run) => ({ text: runName(paper, run) })),
  ]);
  const [top, bottom] = [MARGIN + legend.height + 10, paper.height - AXIS_HEIGHT - 2];
  const values = table.flat().flatMap((value) => (value === null ? [] : format.convert(value, unit)));
  // Changes of under a thousandth of a percent are the iteration's tolerance, and must not fill the chart.
  const floor =
    quantity === 'loadChange' && values.every((value) => Math.abs(value) < 1e-3) ? [-1, 1] : hasBars ? [0] : [];
  const title = paper.heading(QUANTITY_NAMES[quantity], unit);
  const y = linearAxis(format, title, [...floor, ...values], [bottom, top], { spacing: 36 });
  const box = { x: leftOf(y), y: top, width: paper.width - MARGIN - leftOf(y), height: bottom - top };

  const slot = box.width / ids.length;
  const names = rows.map(({ name }) => shorten(name, Math.max(slot - 6, 56)));
  const every = Math.ceil(((max(names, textWidth) ?? 0) + 6) / slot);
  const x: Axis = {
    title: paper.say(ITEM_NAMES.foundations),
    at: (place) => box.x + (place + 0.5) * slot,
    ticks: range(0, ids.length, every).map((value) => ({ value, text: names[value] })),
  };
  const bar = Math.min(28, (0.8 * slot) / series.length);
  const zero = y.at(0);
  const written = (value: number): string =>
    quantity === 'loadChange' ? `${format.signed(value, unit)} ${format.unit(unit)}` : format.withUnit(value, unit);

  const groups = ids.map((id, place) => {
    const lines = table[place].map((value, run) => `${series[run].name}: ${value === null ? '—' : written(value)}`);
    const marks = table[place].map((value, run) => {
      if (value === null) return undefined;
      const level = y.at(format.convert(value, unit));
      if (!hasBars) return series[run].marker(x.at(place), level, Math.max(6, Math.min(22, 3 * slot)));
      const left = x.at(place) + (run - series.length / 2) * bar;
      const shape = { x: left, y: Math.min(level, zero), width: 0.9 * bar, height: Math.abs(level - zero) };
      return rectangle(shape, { fill: series[run].colour });
    });
    const isCap = runs.some(({ model }) => findById(model.pileCaps, id));
    return item(isCap ? 'pileCaps' : 'footings', id, [rows[place].name, ...lines].join('\n'), marks);
  });

  return paper.finish(
    title,
    legend.draw(MARGIN),
    leftAxis(paper, y, box),
    bottomAxis(paper, x, box),
    groups,
    zero >= top && zero <= bottom && strokes([segment(box.x, zero, box.x + box.width, zero)], colours.axis),
  );
}
