import Flatbush from 'flatbush';
import type { Vector } from './vectors.ts';

export type Box = [low: Vector, high: Vector];

export function boxOf(points: Vector[], margin = 0): Box {
  const low: Vector = [Infinity, Infinity, Infinity];
  const high: Vector = [-Infinity, -Infinity, -Infinity];
  for (const point of points) {
    for (let axis = 0; axis < 3; axis++) {
      low[axis] = Math.min(low[axis], point[axis] - margin);
      high[axis] = Math.max(high[axis], point[axis] + margin);
    }
  }
  return [low, high];
}

/** Gives the places, in order, of the boxes that touch a box. */
export type Search = (box: Box) => number[];

export function searchOf(boxes: Box[]): Search {
  if (!boxes.length) return () => [];
  const index = new Flatbush(boxes.length);
  for (const [low, high] of boxes) index.add(low[0], low[1], high[0], high[1]);
  index.finish();
  return ([low, high]) =>
    index
      .search(low[0], low[1], high[0], high[1], (at) => boxes[at][0][2] <= high[2] && boxes[at][1][2] >= low[2])
      .sort((a, b) => a - b);
}
