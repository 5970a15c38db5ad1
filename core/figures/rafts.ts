// The rafts in plan, with their contact pressure, their settlement or their equivalent kv.
import { mean, quantile } from 'd3';
import { panesOf } from '../analysis/plates/panes.ts';
import { equivalentKv, pressuresByNode, settlingOf } from '../analysis/results/rafts/results.ts';
import type { Converged } from '../analysis/results/results.ts';
import { byId, findById, placeOf } from '../model/lookup.ts';
import { raftsOf } from '../foundations/rafts/cells.ts';
import type { Model } from '../model/schema.ts';
import { text, type Text } from '../text/language.ts';
import { unitOf, type Quantity } from '../text/units.ts';
import { bandsOf } from './contours.ts';
import { contourMap } from './drawing/contour-map.ts';
import { boxSwatch, lineSwatch } from './drawing/legend.ts';
import { paperOf } from './drawing/paper.ts';
import { item, polygons, rectangle, strokes, type Point } from './drawing/svg.ts';
import type { FigureOptions } from './options.ts';
import { drawnFoundations } from './drawn-foundations.ts';
import { pileHeads } from './plan-view.ts';
import { bandRings, signedBands, type Corner } from './plates/bands.ts';
import { INK, structureMarks } from './plates/marks.ts';
import { QUANTITY_NAMES } from './words.ts';
import { limitIn } from '../analysis/results/verdicts.ts';
import { worstDistortion } from './words.ts';

export const RAFT_FIELDS = {
  pressure: { name: text('Contact pressure', 'Pressão de contato'), quantity: 'pressure' },
  settlement: { name: QUANTITY_NAMES.settlement, quantity: 'displacement' },
  kv: { name: text('Equivalent kv', 'kv equivalente'), quantity: 'subgradeModulus' },
} satisfies Record<string, { name: Text; quantity: Quantity }>;
export type RaftField = keyof typeof RAFT_FIELDS;

const NO_RAFT = text('No raft stands yet.', 'Ainda não há radier.');
const RIGID = text('As a rigid raft: the supports are fixed', 'Como radier rígido: os apoios são indeslocáveis');
const EDGES = text(
  'The last band takes in the peaks at the edges, which the checks average out',
  'A última faixa inclui os picos das bordas, que as verificações suavizam',
);
const LIFTED = text('Lifted', 'Descolado');

/** On the continuum the scale leaves out this share of the nodes, whose peaks would take up all of it. */
const PEAKS = 0.04;

/** The outlines and openings of each raft, in plan. The model may be a draft, and need not be meshed. */
export function raftShapes(model: Model): { id: string; z: number; rings: Point[][] }[] {
  return model.rafts.flatMap(({ id, surfaces = [], plates = [] }) => {
    const drawn = surfaces.flatMap((name) => findById(model.surfaces, name) ?? []);
    const cells = plates.map((name) =>
      (findById(model.plates, name)?.nodes ?? [])
        .flatMap((node) => findById(model.nodes, node) ?? [])
        .map(({ x, y, z }): Corner => [x, y, z]),
    );
    const rings = [
      ...drawn.flatMap(({ outline, openings = [] }) =>
        [outline, ...openings].map((ring) => ring.map(([x, y]): Point => [x, y])),
      ),
      ...bandRings(
        cells.filter((cell) => cell.length > 2),
        [],
      )[0],
    ];
    const z = drawn.at(0)?.outline.at(0)?.[2] ?? cells.flat().at(0)?.[2];
    return z === undefined ? [] : { id, z, rings };
  });
}

export function raftMap(model: Model, result: Converged, field: RaftField, options: FigureOptions): string {
  const paper = paperOf(options);
  const { format, say } = paper;
  const { settings, displacements, rafts: found = [] } = result;
  const rafts = raftsOf(model);
  if (!rafts.length) return paper.empty(NO_RAFT);
  const { name, quantity } = RAFT_FIELDS[field];
  const pressures = pressuresByNode(found);
  function valueAt(node: string): number | undefined {
    const [pressure, settlement] = [pressures.get(node), -displacements[6 * placeOf(model.nodes, node) + 2]];
    if (field === 'settlement') return settlement;
    return field === 'pressure' || pressure === undefined ? pressure : (equivalentKv(pressure, settlement) ?? 0);
  }
  const plates = rafts.flatMap((raft) => raft.plates);
  // A node on a pile has no pressure of its own, and is drawn as the rest of its plate.
  const cells = plates.map(({ nodes }) =>
    nodes.map((id): Corner => {
      const { x, y } = byId(model.nodes, id);
      return [x, y, format.convert(valueAt(id) ?? mean(nodes, valueAt) ?? 0, quantity)];
    }),
  );
  const values = cells.flat().map(([, , value]) => value);
  const top = settings.soil === 'continuum' && field !== 'settlement' ? (quantile(values, 1 - PEAKS) ?? 0) : Infinity;
  const { decimals } = unitOf(quantity, format.units);
  const bands = (field === 'settlement' ? bandsOf : signedBands)(
    paper,
    paper.heading(name, quantity),
    values.map((value) => Math.min(value, top)),
    10 ** -decimals,
  );
  const lifted = rafts
    .flatMap((raft) => raft.cells)
    .filter(({ node }) => settings.liftOff && pressures.get(model.nodes[node].id) === 0);
  const veil = { fill: '#b9bec6', 'fill-opacity': field === 'settlement' ? 0.55 : 1 };
  const peaks = values.some((value) => value > (bands.edges.at(-1)?.value ?? 0) + 10 ** -decimals);
  const own = new Set(plates.map(({ id }) => placeOf(model.plates, id)));
  const glass = { fill: 'none', stroke: INK, 'stroke-width': 0.8 };
  const caps = drawnFoundations(model).filter(({ node }) => rafts.some(({ nodes }) => nodes.has(node)));
  const written = (value: number): string => format.fixed(value, decimals);
  const distortion = field === 'settlement' ? result.checks.find(({ kind }) => kind === 'distortion') : undefined;
  const pair = settlingOf(result).filter(({ id }) => distortion?.at.includes(id));
  const [colour, line] =
    distortion?.passed !== false
      ? [INK, { 'stroke-width': 1.4, 'stroke-dasharray': '5 3' }]
      : [paper.colours.alert, { 'stroke-width': 2.4 }];
  return contourMap(paper, {
    title: say(name),
    cells,
    bands,
    rising: field !== 'settlement',
    extremes: true,
    write: written,
    entries: [
      ...(distortion
        ? [
            {
              text: say(worstDistortion(distortion.value, limitIn(result, 'distortion'), format)),
              swatch: lineSwatch(distortion.passed !== false ? paper.colours.ink : colour, line),
            },
          ]
        : []),
      ...(lifted.length ? [{ text: say(LIFTED), swatch: boxSwatch(veil) }] : []),
      ...(settings.soil === 'fixed' && field === 'pressure' ? [{ text: say(RIGID) }] : []),
      ...(peaks ? [{ text: say(EDGES) }] : []),
    ],
    over: (view) => [
      polygons(
        lifted.flatMap(({ pieces }) => pieces.map(({ corners }) => corners.map(([x, y]): Point => view.at(x, y)))),
        veil.fill,
        veil,
      ),
      panesOf(model)
        .filter((pane) => pane.plates.some((place) => own.has(place)))
        .map((pane) => structureMarks(model, pane, view, false)),
      strokes([pair.map(({ x, y }) => view.at(x, y))], '#fff', { 'stroke-width': 3.6 }),
      strokes([pair.map(({ x, y }) => view.at(x, y))], colour, line),
      caps.map((cap) => item(cap.list, cap.id, cap.id, pileHeads(view, cap, glass))),
      found
        .flatMap(({ columns }) => columns)
        .map(({ id, node, x, y, load, settlement }) => {
          const [left, top] = view.at(x, y).map((centre) => centre - 7);
          const lines = [id, format.withUnit(load, 'force'), format.withUnit(settlement, 'displacement')];
          return item(
            'nodes',
            node,
            lines.join('\n'),
            rectangle({ x: left, y: top, width: 14, height: 14 }, { fill: 'transparent' }),
          );
        }),
    ],
  });
}
