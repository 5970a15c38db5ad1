// What the view shows over the structure: loads, the deformed shape or a force diagram, each with its legend.
import { range } from 'd3';
import type { Color, Object3D } from 'three';
import type { Converged } from '../../core/analysis/results/results.ts';
import { lineRamp, PALETTES } from '../../core/figures/drawing/palette.ts';
import type { Theme } from '../../core/figures/options.ts';
import { deformedCaption, forceCaption, loadCaption } from '../../core/figures/scene/captions.ts';
import { loadNotes, loadScene, type LoadScene } from '../../core/figures/scene/loads.ts';
import {
  deformedScene,
  forceScene,
  peakText,
  type DeformedScene,
  type ForceDiagram,
} from '../../core/figures/scene/results.ts';
import { blockEdges, skeletonOf } from '../../core/figures/scene/skeleton.ts';
import { across, shift, sizeOf, unit } from '../../core/figures/scene/vectors.ts';
import { DISPLACEMENT } from '../../core/figures/words.ts';
import { plateLoads, plateScene } from '../../core/figures/scene/plates.ts';
import { tripleAt, type Vector } from '../../core/geometry/vectors.ts';
import type { Model } from '../../core/model/schema.ts';
import type { Format } from '../../core/text/format.ts';
import { dots, faces, lines, onTop, tint } from './batches.ts';
import { colouredPlates } from './plate-layers.ts';
import type { Label, Layer } from './types.ts';

export interface Legend {
  title: string;
  keys: { colour: string; text: string }[];
  ramp?: { title: string; colours: string[]; ends: string[] };
  remark?: string;
}

export interface Overlay extends Layer {
  values: Label[];
  legend: Legend;
  loads?: LoadScene;
  deformed?: DeformedScene;
}

export interface Look {
  format: Format;
  theme: Theme;
}

const RAMP_STEPS = 64;

/** Each head is two crossed triangles, so that it shows from every side. */
function arrows(paths: Vector[][], colour: string, head: number, width: number): Object3D[] {
  const corners: Vector[] = [];
  for (const path of paths) {
    const tip = path[path.length - 1];
    const shaft = shift(tip, path[path.length - 2], -1);
    const [size, direction] = [path.length > 2 ? head : Math.min(head, 0.6 * sizeOf(shaft)), unit(shaft)];
    const neck = shift(tip, direction, -size);
    for (const side of across(direction))
      corners.push(tip, shift(neck, side, 0.32 * size), shift(neck, side, -0.32 * size));
  }
  return [...lines(paths, colour, width), ...faces(corners, colour)];
}

export function loadOverlay(model: Model, loadId: string, onSolids: boolean, { format, theme }: Look): Overlay {
  const colours = PALETTES[theme];
  const { span } = skeletonOf(model);
  const loads = loadScene(model, loadId, onSolids);
  const of = (kind: string): Vector[][] => loads.arrows.filter((arrow) => arrow.kind === kind).map(({ path }) => path);
  const concentrated = [
    ...arrows(of('force'), colours.load, 0.06 * span, 2),
    ...arrows(of('settlement'), colours.settlement, 0.06 * span, 2),
  ];
  const onPlates = plateLoads(model, loadId, 0.15 * span);
  const sheets = loads.blankets.length > 1000 ? [] : loads.blankets.flatMap(([a, b, c, d]) => [a, b, c, a, c, d]);
  return {
    loads,
    objects: [
      ...faces(sheets, colours.load, 0.12),
      ...lines(
        loads.blankets.map((blanket) => blanket.slice(1, 3)),
        colours.load,
      ),
      ...arrows([...of('spread'), ...onPlates.arrows], colours.load, 0.04 * span, 1),
      ...lines(onPlates.lines, colours.load),
      // A moment's arc can lie inside a solid member.
      ...(onSolids ? onTop(concentrated) : concentrated),
    ],
    labels: [],
    values: [...onPlates.notes.slice(0, 200).map((note) => ({ ...note, kind: 'force' })), ...loadNotes(loads)].map(
      ({ at, from, value, quantity, kind }) => {
        const colour = kind === 'settlement' ? colours.settlement : colours.load;
        return { at, from, colour, text: format.withUnit(value, quantity) };
      },
    ),
    legend: { title: loadCaption(loadId, loads)[format.language], keys: [] },
  };
}

export function deformedOverlay(model: Model, result: Converged, gain: number, { format, theme }: Look): Overlay {
  const { ink } = PALETTES[theme];
  const deformed = deformedScene(model, result, gain);
  const { curves, least, peak, scale } = deformed;
  const colours = range(RAMP_STEPS + 1).map((step) => lineRamp(theme)(step / RAMP_STEPS));
  const tints = colours.map(tint);
  const spread = Math.max(peak.value - least, 1e-9);
  const paths = curves.map(({ points }) => points);
  const shade = (size: number): Color => tints[Math.round((RAMP_STEPS * (size - least)) / spread)];
  // Beams in the colour of their slab would vanish into it.
  const shades = model.plates.length ? PALETTES[theme].muted : curves.map(({ sizes }) => sizes.map(shade));
  const shares = model.plates.length
    ? model.nodes.map((_, place) => (sizeOf(tripleAt(result.displacements, 6 * place)) - least) / spread)
    : [];
  const plates = colouredPlates(plateScene(model).corners, deformed.nodes, shares, colours);
  const edges = deformed.blocks.flatMap(({ corners, size }) => blockEdges(corners).map((path) => ({ path, size })));
  const footings = lines(
    edges.map(({ path }) => path),
    edges.map(({ path, size }) => path.map(() => shade(size))),
    1.4,
  );
  return {
    deformed,
    objects: [
      ...plates,
      ...lines(paths, shades, 2.4),
      ...footings,
      ...onTop(dots(peak.value ? [peak.at] : [], ink, 6)),
    ],
    labels: [],
    values: peak.value ? [{ ...peak, colour: ink, text: format.withUnit(peak.value, 'displacement') }] : [],
    legend: {
      title: deformedCaption(format, scale)[format.language],
      keys: [],
      ramp: {
        title: `${DISPLACEMENT[format.language]} (${format.unit('displacement')})`,
        colours,
        ends: [least, peak.value].map((value) => format.value(value, 'displacement')),
      },
    },
  };
}

export function forceOverlay(
  model: Model,
  result: Converged,
  diagram: ForceDiagram,
  gain: number,
  look: Look,
): Overlay {
  const colours = PALETTES[look.theme];
  const scene = forceScene(model, result, diagram, gain);
  const { title, signs, remark } = forceCaption(look.format, diagram, scene);
  const objects = [true, false].flatMap((sign) => {
    const ribbons = scene.ribbons.filter(({ isPositive }) => isPositive === sign);
    const corners: Vector[] = [];
    for (const { base, edge } of ribbons) {
      for (let at = 1; at < base.length; at++)
        corners.push(base[at - 1], edge[at - 1], edge[at], base[at - 1], edge[at], base[at]);
    }
    const colour = sign ? colours.positive : colours.negative;
    const outlines = ribbons.map(({ base, edge }) => [base[0], ...edge, base[base.length - 1]]);
    return [...faces(corners, colour, 0.3), ...lines(outlines, colour)];
  });
  const extremes = scene.notes.slice(0, signs.length).map(({ at }) => at);
  return {
    objects: [...objects, ...onTop(dots(extremes, colours.ink, 5))],
    labels: [],
    values: scene.notes.map(({ at, from, value }) => ({
      at,
      from,
      colour: colours.ink,
      text: peakText(look.format, diagram, value),
    })),
    legend: { title, remark, keys: signs.map(({ tone, text }) => ({ colour: colours[tone], text })) },
  };
}
