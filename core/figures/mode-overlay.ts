import { modeShapeOf } from '../analysis/results/diagrams.ts';
import { writeFactor } from '../analysis/results/factors.ts';
import type { Converged } from '../analysis/results/results.ts';
import { tripleAt, type Vector } from '../geometry/vectors.ts';
import { positionOf } from '../model/geometry.ts';
import { placeOf } from '../model/lookup.ts';
import type { Model } from '../model/schema.ts';
import { phrase } from '../text/language.ts';
import { lineSwatch } from './drawing/legend.ts';
import type { Paper } from './drawing/paper.ts';
import { strokes } from './drawing/svg.ts';
import { lineWidth, type Overlay } from './frame-overlays.ts';
import { skeletonOf } from './scene/skeleton.ts';
import { shift, sizeOf } from './scene/vectors.ts';

/** A buckling mode, counted from 0, over the structure. Its size has no meaning. */
export function modeOverlay(paper: Paper, model: Model, result: Converged, mode: number): Overlay {
  const { bars, size, span } = skeletonOf(model);
  const along = modeShapeOf(model, result, mode);
  const shapes = bars.map(({ place }) => along(place));
  const largest = shapes.flat().reduce((most, { displacement }) => Math.max(most, sizeOf(displacement)), 1);
  const scale = Math.min(0.1 * size, 0.6 * span) / largest;
  const moved = (id: string): Vector => {
    const place = placeOf(model.nodes, id);
    return shift(positionOf(model.nodes[place]), tripleAt(result.modes?.shapes[mode] ?? [], 6 * place), scale);
  };
  const lines = [
    ...bars.map(({ member, origin, axes }, order) => [
      moved(member.start),
      ...shapes[order].map(({ x, displacement }) => shift(shift(origin, axes[0], x), displacement, scale)),
      moved(member.end),
    ]),
    ...model.plates.map(({ nodes }) => [...nodes, nodes[0]].map(moved)),
  ];
  const factor = writeFactor(paper.format, result.bucklingFactors?.[mode] ?? NaN);
  const name = phrase('Buckling mode {0}: λ = {1}', 'Modo de flambagem {0}: λ = {1}', mode + 1, factor);
  const { negative } = paper.colours;
  return {
    points: lines.flat(),
    entries: [{ text: paper.say(name), swatch: lineSwatch(negative, { 'stroke-width': 1.8 }) }],
    labels: [],
    fades: true,
    draw: (project) =>
      strokes(
        lines.map((line) => line.map(project)),
        negative,
        { 'stroke-width': 1.5 * lineWidth(model) },
      ),
  };
}
