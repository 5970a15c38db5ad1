// How near the soil is to yield, on an upright section or on a level.
import { extent, max, min, pairs, range } from 'd3';
import type { Converged } from '../analysis/results/results.ts';
import { basesOf, JUDGED_AT, nearestYield, soilStates, yieldUnder } from '../analysis/results/soil-yield.ts';
import { PARALLEL } from '../geometry/plane.ts';
import { tidy } from '../geometry/vectors.ts';
import { ringOf } from '../model/loaded-areas.ts';
import type { Model } from '../model/schema.ts';
import type { Patch } from '../soil/consolidation/stress.ts';
import { strengthProfileAt } from '../soil/strength-check.ts';
import { SOIL_CRITERION_NAMES, yieldRatio, type SoilCriterion } from '../soil/strength.ts';
import type { Format } from '../text/format.ts';
import { phrase, text } from '../text/language.ts';
import { crossing } from './cuts.ts';
import { contourMap } from './drawing/contour-map.ts';
import { ticksOf } from './drawing/axes.ts';
import { lineSwatch } from './drawing/legend.ts';
import { paperOf } from './drawing/paper.ts';
import { polygons, strokes, titled, type Point } from './drawing/svg.ts';
import type { FigureOptions } from './options.ts';
import type { Corner } from './plates/bands.ts';
import { INK } from './plates/marks.ts';
import {
  alongOf,
  axisName,
  inLineAxes,
  lineName,
  linesThrough,
  pointAlong,
  sectionLines,
  type SectionLine,
} from './section.ts';
import { NO_FOOTINGS } from './words.ts';

const ESTIMATED_STRENGTH = text('Strength estimated from the SPT', 'Resistência estimada pelo SPT');
export const YIELD_MAP = text('Nearness of the soil to yield', 'Proximidade da plastificação do solo');
const RATIO = text('Shear / strength', 'Cisalhamento / resistência');
const YIELDS = text('Edge of the yielded zone', 'Limite da zona plastificada');

const LEVELS = [0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.1];
const COLOURS = ['#eef3f8', '#d3e3f1', '#aecde6', '#d9e8c4', '#f7e9a0', '#f5c35a', '#ec8b3c', '#b3261e'];

export type YieldCut = SectionLine | { depth: number };

/** The section through the foundation nearest to yield comes first, then the other rows, then some levels. */
export function yieldCuts(model: Model, result: Converged): YieldCut[] {
  const bases = basesOf(model, result);
  const worst = bases.find(({ id }) => id === nearestYield(model, result)?.id);
  if (!worst) return [];
  const rows = sectionLines(model);
  const through = linesThrough(worst).map((line): SectionLine => {
    const isSame = (row: SectionLine): boolean =>
      row.across === line.across &&
      Math.abs((row.angle ?? 0) - (line.angle ?? 0)) < PARALLEL &&
      Math.abs(row.at - line.at) < 1e-3;
    return rows.find(isSame) ?? (line.angle ? { ...line, id: worst.id } : line);
  });
  const end = strengthProfileAt(model, worst.x, worst.y).strata.at(-1)?.bottom ?? 0;
  const depths = [0.2, 0.4, 1, 2, 4].map((share) => worst.depth + share * JUDGED_AT * Math.min(worst.lx, worst.ly));
  return [...new Set([...through, ...rows]), ...depths.filter((depth) => depth <= end).map((depth) => ({ depth }))];
}

export const cutName = (cut: YieldCut, format: Format): string =>
  'depth' in cut
    ? phrase('{0} deep', 'A {0} de profundidade', format.withUnit(cut.depth, 'length'))[format.language]
    : lineName(cut, format);

/** From where to where a base reaches along an axis of the plan, or of a line. */
const endsOf = (base: Patch, axis: 'x' | 'y', axes: Pick<SectionLine, 'angle'> = {}): number[] =>
  extent(ringOf(base), ([x, y]) => tidy(inLineAxes(axes, { x, y })[axis])) as number[];

/** Even steps, and for a few foundations closer ones about their edges. `ends` are those of each foundation. */
function stationsAlong(ends: number[][], margin: number, count: number): number[] {
  const [low = 0, high = 0] = extent(ends.flat());
  const step = (high - low + 2 * margin) / count;
  const edges = [...new Set(ends.flat())];
  const close =
    edges.length > count / 4 ? [] : edges.flatMap((edge) => [-0.6, -0.25, 0, 0.25, 0.6].map((by) => edge + by * step));
  return [...new Set([...range(count + 1).map((at) => low - margin + at * step), ...close])].sort((a, b) => a - b);
}

function gridOf(us: number[], vs: number[], valueAt: (u: number, v: number) => number): Corner[][] {
  const rows = vs.map((v) => us.map((u): Corner => [u, v, valueAt(u, v)]));
  return pairs(rows).flatMap(([a, b]) => us.slice(1).map((_, i) => [a[i], a[i + 1], b[i + 1], b[i]]));
}

export function yieldMap(
  model: Model,
  result: Converged,
  cut: YieldCut,
  criterion: SoilCriterion,
  options: FigureOptions,
): string {
  const paper = paperOf(options);
  const { format, say, colours } = paper;
  const all = basesOf(model, result);
  if (!all.length) return paper.empty(NO_FOOTINGS);
  const surface = model.soil?.surface ?? 0;
  const stateAt = soilStates(model, result);
  function ratioAt(x: number, y: number, depth: number): number {
    const state = stateAt(x, y, depth);
    // Linear contours between a huge ratio and a small one would put the edge of the zone too far out.
    return state ? Math.min(1.5, yieldRatio(state.stress, state.strength, criterion)) : 0;
  }
  const edges = ticksOf(format, LEVELS).map((tick, at) => (at % (LEVELS.length - 1) ? tick : { ...tick, text: '' }));
  const common = {
    title: say(YIELD_MAP),
    bands: { title: say(RATIO), colours: COLOURS, edges },
    rising: true,
    stressed: true,
    write: (value: number): string => (value < 1.5 ? format.fixed(value, 2) : `≥ ${format.fixed(value, 1)}`),
    entries: [
      { text: `${say(SOIL_CRITERION_NAMES[criterion])} · ${cutName(cut, format)}` },
      ...(yieldUnder(model, result).some(({ state }) => state.estimated) ? [{ text: say(ESTIMATED_STRENGTH) }] : []),
      { text: say(YIELDS), swatch: lineSwatch(colours.ink, { 'stroke-width': 1.4 }) },
    ],
  };
  const widthOf = (bases: Patch[]): number => max(bases, ({ lx, ly }) => Math.min(lx, ly)) ?? 1;
  if ('depth' in cut) {
    const [xs, ys] = (['x', 'y'] as const).map((axis) =>
      stationsAlong(
        all.map((base) => endsOf(base, axis)),
        widthOf(all) / 2,
        56,
      ),
    );
    return contourMap(paper, {
      ...common,
      cells: gridOf(xs, ys, (x, y) => ratioAt(x, y, cut.depth)),
      over: (view) =>
        all.map((base) => {
          const ring = ringOf(base).map(([x, y]) => view.at(x, y));
          return titled(base.id, polygons([ring], 'none', { stroke: INK, 'stroke-dasharray': '4 2' }));
        }),
    });
  }

  // The cut is a metre long, so that shares of it are metres along the line.
  const met = all.flatMap((base) => {
    const ends = crossing(base, [pointAlong(cut, 0), pointAlong(cut, 1)]);
    return ends ? { ...base, ends: ends.map(tidy) } : [];
  });
  const bases = met.length ? met : all.map((base) => ({ ...base, ends: endsOf(base, alongOf(cut), cut) }));
  const width = widthOf(bases);
  const us = stationsAlong(
    bases.map(({ ends }) => ends),
    width / 2,
    96,
  );
  const [first, last] = [us[0], us[us.length - 1]];
  // Between boreholes the strata change along the cut. The lines are those under the foundation that is judged worst.
  const worst = bases.find(({ id }) => id === nearestYield(model, result)?.id) ?? bases[0];
  const { strata, sources, waterDepth } = strengthProfileAt(model, worst.x, worst.y);
  const top = min(bases, ({ depth }) => depth) ?? 0;
  const wanted = (max(bases, ({ depth }) => depth) ?? 0) + Math.min(4 * width, Math.max(width, (last - first) / 3));
  const bottom = Math.min(wanted, strata.at(-1)?.bottom ?? 0);
  const breaks = [...strata.map((layer) => layer.bottom), ...bases.map(({ depth }) => depth)];
  const depths = [
    ...range(1, 37).map((at) => top + (bottom - top) * (at / 36) ** 1.7),
    ...new Set(breaks.flatMap((depth) => [depth, depth + 1e-3]).filter((depth) => depth > top && depth < bottom)),
  ].sort((a, b) => a - b);
  const cells = gridOf(us, depths, (u, depth) => ratioAt(...pointAlong(cut, u), depth));
  return contourMap(paper, {
    ...common,
    cells: cells.map((cell) => cell.map(([u, depth, value]): Corner => [u, surface - depth, value])),
    around: [[first, surface]],
    names: [axisName(cut), 'Z'],
    over(view) {
      const level = (depth: number): Point[] => [first, last].map((u) => view.at(u, surface - depth));
      return [
        strokes([level(0)], colours.ground, { 'stroke-width': 1.5 }),
        strokes(
          strata.filter((layer) => sources.length < 2 && layer.bottom <= bottom).map((layer) => level(layer.bottom)),
          colours.ground,
          { 'stroke-dasharray': '6 3' },
        ),
        waterDepth !== undefined && strokes([level(waterDepth)], colours.water, { 'stroke-dasharray': '2 3' }),
        met.map((base) => {
          const [[x0, y], [x1]] = base.ends.map((u) => view.at(u, surface - base.depth));
          const ring: Point[] = [
            [x0, y],
            [x1, y],
            [x1, y - 6],
            [x0, y - 6],
          ];
          return titled(base.id, polygons([ring], colours.concrete, { stroke: colours.ink }));
        }),
      ];
    },
  });
}
