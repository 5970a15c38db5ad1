import { greatest, least, polygonHull } from 'd3';
import { settlingOf, withColumns } from '../analysis/results/rafts/results.ts';
import type { Converged } from '../analysis/results/results.ts';
import { encloses } from '../geometry/plane.ts';
import { findById } from '../model/lookup.ts';
import { WELD } from '../model/mesh-schema.ts';
import { ITEM_NAMES } from '../model/names.ts';
import { raftsOf } from '../foundations/rafts/cells.ts';
import type { Model, Node } from '../model/schema.ts';
import { DEFAULT_DISTORTION_LIMIT } from '../standards/literature/distortion.ts';
import { phrase, text } from '../text/language.ts';
import { unitOf } from '../text/units.ts';
import { bandsOf, filledContours } from './contours.ts';
import { boxSwatch, colourBar, colourBarWidth, legendOf, lineSwatch, type Entry } from './drawing/legend.ts';
import { MARGIN, paperOf } from './drawing/paper.ts';
import { clipped, item, polygons, rectangle, strokes, tag, titled, type Point } from './drawing/svg.ts';
import { interpolate } from './interpolation.ts';
import type { FigureOptions } from './options.ts';
import {
  boreholeMarks,
  boreholeSwatch,
  cornersOf,
  footingLabels,
  pileHeads,
  placedBoreholes,
  placedFootings,
  planView,
  spacingOf,
  type PlacedFooting,
} from './plan-view.ts';
import { raftMap, raftShapes } from './rafts.ts';
import { isColumn, sectionOutline, skeletonOf } from './scene/skeleton.ts';
import { NO_FOOTINGS, QUANTITY_NAMES } from './words.ts';

const FOUNDATION_PLAN = text('Foundation plan', 'Planta de fundações');
const SETTLEMENT_PLAN = text('Settlement plan', 'Planta de recalques');
const COLUMN = text('Column', 'Pilar');
const INTERPOLATED = text('Contours interpolated between foundations', 'Curvas interpoladas entre as fundações');
const EQUAL = text('All foundations settle alike', 'Recalques iguais em todas as fundações');
const CAP = text('Cap, with its piles × their diameter', 'Bloco, com estacas × diâmetro');

export function foundationPlan(model: Model, options: FigureOptions): string {
  const paper = paperOf(options);
  const { format, colours, say } = paper;
  const [footings, boreholes] = [placedFootings(model), placedBoreholes(model)];
  const rafts = raftShapes(model);
  if (!footings.length && !boreholes.length && !rafts.length) return paper.empty(NO_FOOTINGS);
  const onRaft = ({ x, y, z }: Node): boolean =>
    rafts.some((raft) => Math.abs(raft.z - z) < WELD && raft.rings.some((ring) => encloses(ring, [x, y])));
  const feet = new Set([...footings.map(({ node }) => node), ...model.nodes.filter(onRaft).map(({ id }) => id)]);
  const columns = skeletonOf(model).bars.filter(
    (bar) => isColumn(bar) && (feet.has(bar.member.start) || feet.has(bar.member.end)),
  );

  const concrete = { fill: colours.concrete, stroke: colours.muted };
  const pile = { fill: colours.paper, stroke: colours.muted };
  const entries: (Entry | false)[] = [
    model.pileCaps.length > 0 && {
      text: `${say(CAP)} (${format.unit('section')})`,
      swatch: (cx, cy) => [boxSwatch(concrete)(cx, cy), tag('circle', { cx, cy, r: 2.6, ...pile })],
    },
    model.footings.length > 0 && {
      text: `${say(ITEM_NAMES.footings)}, lx × ly (${format.unit('length')})`,
      swatch: boxSwatch(concrete),
    },
    rafts.length > 0 && { text: say(ITEM_NAMES.rafts), swatch: boxSwatch({ ...concrete, 'fill-opacity': 0.45 }) },
    columns.length > 0 && {
      text: say(COLUMN),
      swatch: (x, y) => rectangle({ x: x - 3, y: y - 3, width: 6, height: 6 }),
    },
    boreholes.length > 0 && { text: say(ITEM_NAMES.boreholes), swatch: boreholeSwatch(paper) },
  ];
  const legend = legendOf(
    paper,
    entries.filter((entry) => entry !== false),
  );
  const points = [...footings.flatMap((footing) => cornersOf(footing)), ...boreholes.map(({ x, y }): Point => [x, y])];
  const view = planView(
    paper,
    [...points, ...rafts.flatMap(({ rings }) => rings.flat())],
    0,
    legend.height,
    paper.height > 300 ? 30 : 15,
  );
  const size = ({ list, lx, ly, heads }: PlacedFooting): string =>
    list === 'footings'
      ? `${format.value(lx, 'length')} × ${format.value(ly, 'length')}`
      : `${heads.length} × Ø${[...new Set(heads.map(({ diameter }) => format.exact(diameter, 'section')))].join('/')}`;

  const labels = footingLabels(
    paper,
    view,
    footings,
    [(one) => [one.id, size(one)], (one) => [`${one.id} · ${size(one)}`], ({ id }) => [id]],
    false,
  );

  return paper.finish(
    say(FOUNDATION_PLAN),
    view.axes,
    rafts.map(({ id, rings }) => {
      const drawn = rings.map((ring) => ring.map(([x, y]) => view.at(x, y)));
      return titled(
        id,
        polygons(drawn, colours.concrete, { stroke: colours.muted, 'fill-opacity': 0.45, 'fill-rule': 'evenodd' }),
      );
    }),
    footings.map((footing) => {
      const title = `${footing.id}\n${size(footing)} ${format.unit(footing.list === 'footings' ? 'length' : 'section')}`;
      return item(
        footing.list,
        footing.id,
        title,
        rectangle(view.outline(footing), concrete),
        pileHeads(view, footing, pile),
      );
    }),
    columns.map((bar) => {
      const foot = feet.has(bar.member.start) ? bar.origin : bar.end;
      const outline = sectionOutline(bar).map(([x, y]) => view.at(foot[0] + x, foot[1] + y));
      const title = `${bar.member.id}\n${bar.member.section}`;
      return item('members', bar.member.id, title, polygons([outline], colours.ink));
    }),
    labels,
    boreholeMarks(paper, view, boreholes),
    legend.draw(paper.height - MARGIN - legend.height),
  );
}

/** The colours also span the settlements in `scale`. */
export function settlementPlan(model: Model, result: Converged, options: FigureOptions, scale: number[] = []): string {
  const paper = paperOf(options);
  const { format, colours, say } = paper;
  const placed = placedFootings(model);
  const rafts = raftsOf(model);
  if (result.rafts && placed.every(({ node }) => rafts.some(({ nodes }) => nodes.has(node))))
    return raftMap(model, result, 'settlement', options);
  // Beside other foundations, a raft shows as the places on it between which distortion is measured.
  const loaded = withColumns(result);
  const footings = settlingOf(result).map((found) => {
    const onRaft = { list: 'rafts' as const, path: [], dx: 0, dy: 0, lx: 0.5, ly: 0.5, drop: 0, heads: [] };
    const shape = placed.find(({ node }) => node === found.node) ?? onRaft;
    const load = findById(loaded, found.id)?.load;
    return { ...shape, ...found, load, value: format.convert(found.settlement, 'displacement') };
  });
  if (!footings.length) return paper.empty(NO_FOOTINGS);
  const bands = bandsOf(
    paper,
    paper.heading(QUANTITY_NAMES.settlement, 'displacement'),
    [...footings.map(({ value }) => value), ...scale.map((value) => format.convert(value, 'displacement'))],
    10 ** -unitOf('displacement', format.units).decimals,
  );

  const limit = model.limits?.distortion ?? DEFAULT_DISTORTION_LIMIT;
  const beyond = result.distortions.filter(({ ratio }) => ratio > limit);
  const isEven = bands.edges.length === 1;
  const marked = beyond.length || isEven ? beyond : result.distortions.slice(0, 1);
  const [colour, line] = beyond.length
    ? [colours.alert, { 'stroke-width': 2.4 }]
    : [colours.ink, { 'stroke-width': 1.4, 'stroke-dasharray': '5 3' }];
  const ratios = [format.oneIn(marked[0]?.ratio ?? 0), format.oneIn(limit)];
  const meaning = beyond.length
    ? phrase('Distortion over {1} (worst {0})', 'Distorção acima de {1} (máx. {0})', ...ratios)
    : phrase('Worst distortion {0} (limit {1})', 'Distorção máxima {0} (limite {1})', ...ratios);
  const legend = legendOf(paper, [
    ...(marked.length ? [{ text: say(meaning), swatch: lineSwatch(colour, line) }] : []),
    ...(footings.length > 1 ? [{ text: say(isEven ? EQUAL : INTERPOLATED) }] : []),
  ]);

  const margin = 0.1 * (spacingOf(footings) ?? footings[0].lx);
  const corners = footings.flatMap((footing) => cornersOf(footing, margin));
  const view = planView(paper, corners, colourBarWidth(bands), legend.height);
  const { box } = view;
  const field = interpolate(footings.map(({ x, y, value }) => ({ x: view.at(x, y)[0], y: view.at(x, y)[1], value })));
  const region = (polygonHull(corners) ?? corners).map(([x, y]) => view.at(x, y));

  const extremes = [greatest(footings, ({ value }) => value), least(footings, ({ value }) => value)];
  const settled = ({ settlement }: (typeof footings)[number]): string => format.value(settlement, 'displacement');
  const labels = footingLabels(
    paper,
    view,
    [...new Set([...extremes.filter((footing) => footing !== undefined), ...footings])],
    [(footing) => [footing.id, settled(footing)]],
    true,
  );
  const barHeight = Math.min(box.height - 12, isEven ? 24 : 260);

  return paper.finish(
    say(SETTLEMENT_PLAN),
    view.axes,
    clipped(polygons([region], colours.ink), filledContours(field, box, bands)),
    footings.map((footing) => {
      const title = [
        footing.id,
        `${say(QUANTITY_NAMES.settlement)}: ${format.withUnit(footing.settlement, 'displacement')}`,
        ...(footing.load === undefined
          ? []
          : [`${say(QUANTITY_NAMES.load)}: ${format.withUnit(footing.load, 'force')}`]),
      ];
      const glass = {
        fill: '#fff',
        'fill-opacity': 0.14,
        stroke: '#1c2430',
        'stroke-width': view.scale > 6 ? 0.9 : 0.4,
      };
      const heads = pileHeads(view, footing, { ...glass, 'stroke-width': 0.4 });
      return item(footing.list, footing.id, title.join('\n'), rectangle(view.outline(footing), glass), heads);
    }),
    marked.map(({ from, to, ratio }) => {
      const ends = [from, to].flatMap((id) => findById(footings, id) ?? []).map(({ x, y }) => view.at(x, y));
      const casing = strokes([ends], colours.paper, { 'stroke-width': line['stroke-width'] + 2 });
      return titled(`${from} – ${to}: ${format.oneIn(ratio)}`, casing, strokes([ends], colour, line));
    }),
    labels,
    colourBar(paper, bands, box.x + box.width, box.y + (box.height - barHeight) / 2, barHeight),
    legend.draw(paper.height - MARGIN - legend.height),
  );
}
