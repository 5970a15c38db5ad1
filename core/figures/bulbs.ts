// The vertical stress that a run adds to the ground, on any upright section.
import { extent, greatest, range } from 'd3';
import { loadedBasesOf, wholeBases, type LoadedBase } from '../analysis/results/in-ground.ts';
import type { Converged } from '../analysis/results/results.ts';
import { foundationsOf } from '../foundations/site.ts';
import { project } from '../geometry/plane.ts';
import { findById } from '../model/lookup.ts';
import { ringOf } from '../model/loaded-areas.ts';
import type { Model } from '../model/schema.ts';
import { stressFactor, verticalStress } from '../soil/free-field.ts';
import { phrase, text } from '../text/language.ts';
import { unitOf } from '../text/units.ts';
import { bandsOf, contourRings, filledContours } from './contours.ts';
import { crossing, type Cut } from './cuts.ts';
import { AXIS_HEIGHT, bottomAxis, leftAxis, linearAxis } from './drawing/axes.ts';
import { shorten } from './drawing/labels.ts';
import { boxSwatch, colourBar, colourBarWidth, legendOf, lineSwatch } from './drawing/legend.ts';
import { MARGIN, paperOf } from './drawing/paper.ts';
import { clipped, item, polygons, rectangle, segment, strokes, titled, type Point } from './drawing/svg.ts';
import { STRESS_NAMES } from './half-plane.ts';
import type { FigureOptions } from './options.ts';
import { alongOf, inLineAxes, linesThrough, pointAlong, type SectionLine } from './section.ts';

export const BULBS = text('Stress bulbs', 'Bulbos de tensão');
const ALONE = text('Bulb of each alone (10 % of its pressure)', 'Bulbo de cada uma isolada (10 % da sua pressão)');
const OVERLAP = text('Bulbs overlap', 'Bulbos superpostos');
const OF_PILES = text('Piles load the ground at 2/3 of their length', 'Estacas carregam o solo a 2/3 do comprimento');
const NO_LENGTH = text('The section’s two ends must differ.', 'As duas pontas do corte devem ser distintas.');
const NO_LOAD = text('Nothing presses on the ground.', 'Nada comprime o terreno.');

/** The isobar that bounds a bulb, as a share of the pressure. */
const EDGE = 0.1;
const INK = '#1c2430';

export type { Cut };

/** Along a line of the plan, from a little before all that loads the ground to a little beyond. */
export function cutAlong(model: Model, result: Converged, line: SectionLine): Cut {
  const all = wholeBases(model, result);
  const reach = Math.max(0, ...all.map(({ list, lx, ly }) => (list === 'loadedAreas' ? 0 : Math.min(lx, ly, 6))));
  const [low = 0, high = 0] = extent(all.flatMap(ringOf), ([x, y]) => inLineAxes(line, { x, y })[alongOf(line)]);
  const end = (along: number): Point =>
    pointAlong(line, along).map((at) => (line.angle ? Number(at.toFixed(3)) : at)) as Point;
  return [end(Math.floor(low - reach / 2)), end(Math.ceil(high + reach / 2))];
}

/** Along the two sides of the most loaded foundation, through its centre. */
export function mainCuts(model: Model, result: Converged): Cut[] {
  const { id = '', x = 0, y = 0 } = greatest(result.foundations, ({ load }) => load) ?? {};
  const angle = findById(foundationsOf(model), id)?.footprint.angle;
  return linesThrough({ x, y, angle }).map((line) => cutAlong(model, result, line));
}

export function stressBulbs(model: Model, result: Converged, cut: Cut, options: FigureOptions): string {
  const paper = paperOf(options);
  const { format, colours, say } = paper;
  const [[x0, y0], [x1, y1]] = cut;
  const length = Math.hypot(x1 - x0, y1 - y0);
  const [cells, all] = [loadedBasesOf, wholeBases].map((of) => of(model, result).filter(({ p }) => Math.abs(p) > 1e-6));
  if (!(length > 1e-3) || !all.length) return paper.empty(all.length ? NO_LENGTH : NO_LOAD);
  const onPlan = (share: number): Point => [x0 + share * (x1 - x0), y0 + share * (y1 - y0)];
  const own = all.filter(({ list }) => list !== 'loadedAreas');
  const deepest = Math.max(
    ...(own.length ? own : all).map(({ depth, lx, ly }) => depth + Math.min(2.6 * Math.min(lx, ly), 0.6 * length)),
  );
  const cutThrough = all.flatMap((area) => {
    const shares = crossing(area, cut);
    return shares && shares[1] > 0 && shares[0] < 1 ? { area, shares } : [];
  });

  const samples = [...range(0, 1.001, 0.02), ...cutThrough.map(({ shares: [a, b] }) => (a + b) / 2)].flatMap((share) =>
    [...new Set([...all.map(({ depth }) => depth + 0.01), ...range(0, deepest, deepest / 12)])].map((depth) =>
      format.convert(verticalStress(cells, ...onPlan(share), depth), 'pressure'),
    ),
  );
  const title = paper.heading(STRESS_NAMES.sz, 'pressure');
  const bands = bandsOf(paper, title, [0, ...samples], 10 ** -unitOf('pressure', format.units).decimals);
  const dashed = { 'stroke-width': 1.1, 'stroke-dasharray': '4 3' };
  const overlap = { fill: colours.alert, 'fill-opacity': 0.4, stroke: colours.alert };
  const legend = legendOf(paper, [
    { text: say(ALONE), swatch: lineSwatch(colours.ink, dashed) },
    ...(own.length > 1 ? [{ text: say(OVERLAP), swatch: boxSwatch(overlap) }] : []),
    ...(model.pileCaps.length ? [{ text: say(OF_PILES) }] : []),
  ]);
  const [left, top] = [MARGIN + 52, MARGIN + legend.height + 18];
  const [wide, tall] = [paper.width - left - colourBarWidth(bands) - MARGIN, paper.height - top - AXIS_HEIGHT - 2];
  const scale = Math.min(wide / length, tall / deepest);
  const box = { x: left + (wide - scale * length) / 2, y: top, width: scale * length, height: tall };
  const across = (share: number): number => box.x + share * box.width;
  const inGround = (x: number, y: number): [number, number, number] => [
    ...onPlan((x - box.x) / box.width),
    (y - top) / scale,
  ];

  // A bulb reaches no further from its base than its width.
  const near = all.filter((area) => {
    const margin = 2 * Math.min(area.lx, area.ly);
    return area.p > 0 && crossing({ ...area, lx: area.lx + margin, ly: area.ly + margin }, cut);
  });
  const factorOf = (area: LoadedBase, x: number, y: number): number => {
    const [atX, atY, depth] = inGround(x, y);
    return Math.hypot(atX - area.x, atY - area.y) > area.lx + area.ly ? 0 : stressFactor(area, atX, atY, depth);
  };
  const bulbs = near.flatMap((area) => contourRings((x, y) => factorOf(area, x, y), box, [EDGE])[0]);
  const second = (x: number, y: number): number =>
    near.map((area) => factorOf(area, x, y)).sort((a, b) => b - a)[1] ?? 0;
  const [shared] = contourRings(second, box, [EDGE]);

  const lengths = (...values: number[]): number[] => values.map((value) => format.convert(value, 'length'));
  const ends = cut.map((end) => `(${end.map((value) => format.value(value, 'length')).join('; ')})`);
  const [name, span]: [string, number[]] =
    y0 === y1 && x0 < x1
      ? [`Y = ${format.withUnit(y0, 'length')} · X`, [x0, x1]]
      : x0 === x1 && y0 < y1
        ? [`X = ${format.withUnit(x0, 'length')} · Y`, [y0, y1]]
        : [say(phrase('From {0} to {1}', 'De {0} a {1}', ...ends)), [0, length]];
  const along = linearAxis(format, `${name} (${format.unit('length')})`, lengths(...span), [across(0), across(1)], {
    nice: false,
  });
  const depthName = paper.heading(text('Depth', 'Profundidade'), 'length');
  const down = linearAxis(format, depthName, lengths(0, tall / scale), [top, top + tall], { nice: false, spacing: 36 });

  const bases = cutThrough.map(({ area: { id, list, depth, p }, shares }) => {
    const [from, to] = [across(Math.max(0, shares[0])), across(Math.min(1, shares[1]))];
    const [level, middle, tip] = [top + depth * scale, (from + to) / 2, `${id}\n${format.withUnit(p, 'pressure')}`];
    const fill = list === 'loadedAreas' ? colours.load : colours.concrete;
    // The columns show where they stand along the cut, though it may pass beside them.
    const { footprint, carries = [] } = (list !== 'loadedAreas' && findById(foundationsOf(model), id)) || {};
    const stems = carries.map(({ arm }) => {
      const share = project([(footprint?.x ?? 0) + arm[0], (footprint?.y ?? 0) + arm[1]], ...cut).along / length;
      const at = Math.min(to, Math.max(from, across(share)));
      return segment(at, top, at, level);
    });
    const drawn = [
      strokes(stems, INK, { 'stroke-width': 2.5 }),
      rectangle({ x: from, y: level - 5, width: to - from, height: 5 }, { fill, stroke: INK }),
      paper.write(shorten(id, to - from + 24), middle, top - 12, { 'text-anchor': 'middle' }),
    ];
    return list === 'loadedAreas' ? titled(tip, drawn) : item(list, id, tip, drawn);
  });
  return paper.finish(
    say(BULBS),
    legend.draw(MARGIN),
    clipped(
      rectangle(box),
      filledContours((x, y) => format.convert(verticalStress(cells, ...inGround(x, y)), 'pressure'), box, bands),
      polygons(shared, colours.alert, { ...overlap, 'fill-rule': 'evenodd', 'data-part': 'overlap' }),
      strokes(bulbs, INK, dashed),
    ),
    bases,
    leftAxis(paper, down, box, false),
    bottomAxis(paper, along, box),
    colourBar(paper, bands, box.x + box.width, top, tall),
  );
}
