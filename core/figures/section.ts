// Settlements along a line of the plan.
import { pairs } from 'd3';
import type { NamedRun } from '../analysis/results/envelope.ts';
import { settlingOf, type Settling } from '../analysis/results/rafts/results.ts';
import { foundationsOf } from '../foundations/site.ts';
import { findById } from '../model/lookup.ts';
import { stationsOf } from '../foundations/rafts/stations.ts';
import type { Model } from '../model/schema.ts';
import { DEFAULT_DISTORTION_LIMIT } from '../standards/literature/distortion.ts';
import type { Format } from '../text/format.ts';
import { phrase, text } from '../text/language.ts';
import { AXIS_HEIGHT, bottomAxis, leftAxis, leftOf, linearAxis } from './drawing/axes.ts';
import { AROUND, createPlacer, shorten } from './drawing/labels.ts';
import { legendOf, lineSwatch } from './drawing/legend.ts';
import { seriesStyle } from './drawing/series.ts';
import { MARGIN, paperOf } from './drawing/paper.ts';
import { item, segment, strokes, titled, type Point } from './drawing/svg.ts';
import type { FigureOptions } from './options.ts';
import { QUANTITY_NAMES } from './words.ts';

const SECTION = text('Settlement section', 'Perfil de recalques');
const NO_LINE = text('No two foundations stand on this line.', 'Não há duas fundações nesta linha.');

/** The line on which the coordinate `across` equals `at`. */
export interface SectionLine {
  across: 'x' | 'y';
  at: number;
  /** Of the building's grid line, where it is one. */
  id?: string;
}

/** A foundation whose node is this near a line stands on it, m: columns are often set off their grid line by half a side. */
const NEAR = 0.5;

export const isOn = ({ across, at }: SectionLine, point: { x: number; y: number }): boolean =>
  Math.abs(point[across] - at) <= NEAR;

/** The building's grid lines, then any other row of foundations along X or Y. Each has two foundations or more. */
export function sectionLines(model: Model): SectionLine[] {
  const rigid = foundationsOf(model).filter(({ list }) => list !== 'rafts');
  const points = [...rigid, ...stationsOf(model)].flatMap(({ node }) => findById(model.nodes, node) ?? []);
  return (['y', 'x'] as const).flatMap((across) => {
    const along = across === 'x' ? 'y' : 'x';
    const grid = model.building?.[across === 'x' ? 'gridX' : 'gridY'] ?? [];
    const lines: SectionLine[] = grid.map(({ id, at }) => ({ across, at, id }));
    for (const point of points.toSorted((a, b) => a[across] - b[across])) {
      if (!lines.some((line) => isOn(line, point))) lines.push({ across, at: point[across] });
    }
    return lines
      .filter((line) => new Set(points.filter((point) => isOn(line, point)).map((point) => point[along])).size > 1)
      .sort((a, b) => a.at - b.at);
  });
}

export function lineName({ across, at, id }: SectionLine, format: Format): string {
  const place = `${across.toUpperCase()} = ${format.withUnit(at, 'length')}`;
  return id === undefined ? place : `${id} · ${place}`;
}

/** One curve for each run with results. A single run also shows its values and the slope between neighbours. */
export function settlementSection(runs: NamedRun[], line: SectionLine, options: FigureOptions): string {
  const paper = paperOf(options);
  const { format, colours, say } = paper;
  const along = line.across === 'x' ? 'y' : 'x';
  const curves = runs.flatMap(({ name, model, result }, place) => {
    const points = result.status === 'converged' ? settlingOf(result).filter((one) => isOn(line, one)) : [];
    const style = seriesStyle(paper, place);
    return points.length > 1 ? [{ name, model, style, points: points.sort((a, b) => a[along] - b[along]) }] : [];
  });
  if (!curves.length) return paper.empty(NO_LINE);
  const [first] = curves;
  const alone = runs.length === 1;
  const limit = first.model.limits?.distortion ?? DEFAULT_DISTORTION_LIMIT;
  const slopes = phrase(
    'Between points: distortion (limit {0})',
    'Entre os pontos: distorção (limite {0})',
    format.oneIn(limit),
  );
  const legend = legendOf(paper, [
    { text: lineName(line, format) },
    ...(alone
      ? [{ text: say(slopes) }]
      : curves.map(({ name, style }) => ({
          text: name,
          swatch: (x: number, y: number) => [lineSwatch(style.colour)(x, y), style.marker(x, y)],
        }))),
  ]);

  const all = curves.flatMap(({ points }) => points);
  const [top, bottom] = [MARGIN + legend.height + 18, paper.height - AXIS_HEIGHT - 2];
  const settled = ({ settlement }: Settling): number => format.convert(settlement, 'displacement');
  const heading = paper.heading(QUANTITY_NAMES.settlement, 'displacement');
  const down = linearAxis(format, heading, [0, ...all.map(settled)], [top, bottom - 18]);
  const box = { x: leftOf(down), y: top, width: paper.width - MARGIN - leftOf(down), height: bottom - top };
  const position = (one: Settling): number => format.convert(one[along], 'length');
  const title = `${along.toUpperCase()} (${format.unit('length')})`;
  const across = linearAxis(format, title, all.map(position), [box.x + 30, box.x + box.width - 30], { nice: false });
  const at = (one: Settling): Point => [across.at(position(one)), down.at(settled(one))];
  const placer = createPlacer({ ...box, y: top - 18, height: box.height + 18 });
  const note = (words: string, point: Point, sides: Point[], colour?: string): ReturnType<typeof paper.label> =>
    paper.label([words], placer.place([words], point, sides, [4, 4]), colour);

  return paper.finish(
    `${say(SECTION)}, ${lineName(line, format)}`,
    legend.draw(MARGIN),
    leftAxis(paper, down, box),
    bottomAxis(paper, across, box),
    strokes([segment(box.x, down.at(0), box.x + box.width, down.at(0))], colours.ground, { 'stroke-width': 1.3 }),
    strokes(
      first.points.map((one) => segment(at(one)[0], top, at(one)[0], bottom)),
      colours.axis,
      { 'stroke-dasharray': '2 3' },
    ),
    first.points.map((one) => note(shorten(one.id, 80), [at(one)[0], top], [AROUND[0], AROUND[4], AROUND[5]])),
    curves.map(({ name, model, style, points }) => [
      titled(name, strokes([points.map(at)], style.colour, { 'stroke-width': 1.8 })),
      points.map((one) => {
        const list = findById(foundationsOf(model), one.id)?.list ?? 'footings';
        const words = `${one.id}\n${name}\n${format.withUnit(one.settlement, 'displacement')}`;
        return item(list, one.id, words, style.marker(...at(one), 48));
      }),
    ]),
    alone && first.points.map((one) => note(format.value(one.settlement, 'displacement'), at(one), [AROUND[1]])),
    alone &&
      pairs(first.points).map(([a, b]) => {
        const ratio = Math.abs(b.settlement - a.settlement) / Math.hypot(b.x - a.x, b.y - a.y);
        const middle: Point = [(at(a)[0] + at(b)[0]) / 2, (at(a)[1] + at(b)[1]) / 2];
        return note(format.oneIn(ratio), middle, [AROUND[0]], ratio > limit ? colours.alert : colours.muted);
      }),
  );
}
