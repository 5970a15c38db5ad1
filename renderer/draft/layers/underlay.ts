import { range } from 'd3';
import { centreOf, distance } from '../../../core/exchange/dxf/shapes.ts';
import type { UnderlayLayer } from '../../../core/model/underlay.ts';
import type { Layer, Point, Shape } from '../board.ts';

const drawn = new WeakMap<UnderlayLayer, Shape>();

/** The pointer is drawn to corners, and to the middle of a closed figure, which is where a column goes. */
export function underlayShape(layer: UnderlayLayer): Shape {
  let shape = drawn.get(layer);
  if (!shape) {
    const lines = layer.lines.map((flat) => range(0, flat.length - 1, 2).map((at): Point => [flat[at], flat[at + 1]]));
    const closed = lines.filter((line) => line.length > 3 && !distance(line[0], line[line.length - 1]));
    const snaps = [...closed.map((line) => centreOf(line.slice(1))), ...lines.flat()].map((at) => ({ at }));
    const labels = layer.texts.map(({ x, y, text }) => ({ at: [x, y] as Point, from: [x - 1, y - 1] as Point, text }));
    drawn.set(layer, (shape = { tone: 'settlement', lines, snaps, labels, width: 0.8, faint: true }));
  }
  return shape;
}

export const underlayLayer: Layer = {
  applies: ({ plane }) => plane.normal === 2,
  shapes: ({ model }) => model.underlay?.layers.filter(({ hidden }) => !hidden).map(underlayShape) ?? [],
};
