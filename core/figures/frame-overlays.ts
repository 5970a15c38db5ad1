// What a frame figure can show over the structure.
import { polygonArea, range } from 'd3';
import type { Converged } from '../analysis/results/results.ts';
import type { Vector } from '../geometry/vectors.ts';
import type { Model } from '../model/schema.ts';
import { phrase } from '../text/language.ts';
import { shorten } from './drawing/labels.ts';
import { boxSwatch, lineSwatch, type Entry } from './drawing/legend.ts';
import type { Paper } from './drawing/paper.ts';
import { polygons, strokes, type Child, type Point } from './drawing/svg.ts';
import { arrows, type Projection } from './projection.ts';
import { deformedCaption, forceCaption, loadCaption } from './scene/captions.ts';
import { loadNotes, loadScene } from './scene/loads.ts';
import { deformedScene, forceScene, peakText, type ForceDiagram } from './scene/results.ts';
import { plateLoads, plateScene } from './scene/plates.ts';
import { blockEdges, skeletonOf } from './scene/skeleton.ts';

/** Beyond this many, deformed plates are a blot. */
const MOST_PLATES = 2500;

export interface Overlay {
  /** All that must fit on the sheet. */
  points: Vector[];
  /** The first names the figure. */
  entries: Entry[];
  /** The most important first. */
  labels: { at: Vector; from: Vector; text: string; colour?: string }[];
  /** Whether the structure steps back. */
  fades: boolean;
  /** Whether a dot shows the point that each label is about. */
  marksLabels?: boolean;
  draw(project: Projection): Child;
}

export const lineWidth = ({ members }: Model): number =>
  members.length > 1500 ? 0.3 : members.length > 30 ? 0.8 : 1.2;
const flat = (lines: Vector[][], project: Projection): Point[][] => lines.map((line) => line.map(project));
/** In one path, rings that wind opposite ways would cancel each other's fill. */
const clockwise = (ring: Point[]): Point[] => (polygonArea(ring) > 0 ? ring.toReversed() : ring);

export function loadOverlay(paper: Paper, model: Model, loadId: string): Overlay {
  const { colours, format } = paper;
  const scene = loadScene(model, loadId);
  const onPlates = plateLoads(model, loadId, 0.15 * skeletonOf(model).span);
  const width = lineWidth(model);
  const looks = [
    { kind: 'spread', colour: colours.load, head: 2 + 3 * width, width: 0.7 * width },
    { kind: 'force', colour: colours.load, head: 4 + 4 * width, width: 0.5 + width },
    { kind: 'settlement', colour: colours.settlement, head: 4 + 4 * width, width: 0.5 + width },
  ];
  return {
    points: scene.arrows.flatMap(({ path }) => path),
    entries: [{ text: paper.say(loadCaption(shorten(loadId, 120), scene)) }],
    labels: [...onPlates.notes.slice(0, 40).map((note) => ({ ...note, kind: 'force' })), ...loadNotes(scene)].map(
      ({ at, from, value, quantity, kind }) => ({
        at,
        from,
        text: format.withUnit(value, quantity),
        colour: kind === 'settlement' ? colours.settlement : colours.load,
      }),
    ),
    fades: false,
    draw: (project) => [
      polygons(flat(scene.blankets, project), colours.load, {
        'fill-opacity': 0.1,
        stroke: colours.load,
        'stroke-width': 0.7 * width,
      }),
      strokes(flat(onPlates.lines, project), colours.load, { 'stroke-width': 0.7 * width }),
      arrows(flat(onPlates.arrows, project), colours.load, 2 + 3 * width, 0.7 * width),
      looks.map(({ kind, colour, head, width }) => {
        const paths = scene.arrows.filter((arrow) => arrow.kind === kind).map(({ path }) => path);
        return arrows(flat(paths, project), colour, head, width);
      }),
    ],
  };
}

export function deformedOverlay(paper: Paper, model: Model, result: Converged): Overlay {
  const { colours, format, say } = paper;
  const { scale, curves, blocks, peak, nodes } = deformedScene(model, result);
  const plates =
    model.plates.length > MOST_PLATES ? [] : plateScene(model).corners.map((ring) => ring.map((node) => nodes[node]));
  const lines = curves.map(({ points }) => points);
  const footings = blocks.flatMap(({ corners }) => blockEdges(corners));
  const look = { 'stroke-width': 1.5 * lineWidth(model) };
  const largest = format.withUnit(peak.value, 'displacement');
  return {
    points: [...lines, ...footings, ...plates].flat(),
    entries: [
      { text: say(deformedCaption(format, scale)), swatch: lineSwatch(colours.positive, { 'stroke-width': 1.8 }) },
      { text: say(phrase('Largest displacement {0}', 'Deslocamento máximo {0}', largest)) },
    ],
    labels: peak.value ? [{ ...peak, text: largest }] : [],
    fades: true,
    marksLabels: true,
    draw: (project) => [
      polygons(flat(plates, project), 'none', { stroke: colours.positive, 'stroke-width': 0.3 }),
      strokes(flat(footings, project), colours.positive, { 'stroke-width': 0.6 }),
      strokes(flat(lines, project), colours.positive, look),
    ],
  };
}

export function forceOverlay(paper: Paper, model: Model, result: Converged, diagram: ForceDiagram): Overlay {
  const { colours, format } = paper;
  const scene = forceScene(model, result, diagram);
  const { title, signs, remark } = forceCaption(format, diagram, scene);
  const look = (colour: string): Record<string, string | number> => ({
    fill: colour,
    'fill-opacity': 0.22,
    stroke: colour,
    'stroke-width': 0.9 * lineWidth(model),
  });
  return {
    points: scene.ribbons.flatMap(({ edge }) => edge),
    entries: [
      { text: title },
      ...signs.map(({ tone, text }) => ({ text, swatch: boxSwatch(look(colours[tone])) })),
      ...(remark ? [{ text: remark }] : []),
    ],
    marksLabels: true,
    labels: scene.notes.map(({ at, from, value }) => ({
      at,
      from,
      text: peakText(format, diagram, value),
    })),
    fades: false,
    draw: (project) =>
      range(2).map((sign) => {
        const rings = scene.ribbons
          .filter(({ isPositive }) => isPositive === !sign)
          .map(({ base, edge }) => clockwise([base[0], ...edge, base[base.length - 1]].map(project)));
        const colour = sign ? colours.negative : colours.positive;
        return polygons(rings, colour, look(colour));
      }),
  };
}
