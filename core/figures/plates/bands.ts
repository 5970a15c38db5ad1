// Filled contours of values known at the corners of plates, taken as linear over four triangles about each centre.
import { bisectRight, extent, interpolateBlues, interpolateOranges, nice, polygonArea, ticks } from 'd3';
import { sidesOf } from '../../model/face.ts';
import { bandsOf } from '../contours.ts';
import { ticksOf } from '../drawing/axes.ts';
import type { Bands } from '../drawing/legend.ts';
import type { Paper } from '../drawing/paper.ts';
import type { Point } from '../drawing/svg.ts';

/** x, y and the value there. */
export type Corner = [number, number, number];

/** Blue above zero and orange below, as in the diagrams of members. `share` is from −1 to 1. */
export const signedColour = (share: number): string =>
  share >= 0 ? interpolateBlues(0.08 + 0.85 * share ** 0.7) : interpolateOranges(0.08 + 0.85 * (-share) ** 0.7);

/** Round bands from the least value to the greatest, with an edge at zero. */
export function signedBands(paper: Paper, title: string, values: number[], resolution: number): Bands {
  const [low = 0, high = 0] = extent(values, (value) => (Math.abs(value) < resolution / 2 ? 0 : value));
  if (high - low < resolution)
    return { ...bandsOf(paper, title, [low], resolution), colours: [signedColour(0.2 * Math.sign(low))] };
  const count = paper.height < 300 ? 8 : 12;
  const levels = ticks(...nice(low, high, count), count);
  const colours = levels.slice(1).map((top, band) => {
    const middle = (top + levels[band]) / 2;
    return signedColour(middle / Math.max(-levels[0], levels[levels.length - 1]));
  });
  return { title, colours, edges: ticksOf(paper.format, levels) };
}

export function fanOf(cell: Corner[]): Corner[][] {
  if (cell.length === 3) return [cell];
  const centre = [0, 1, 2].map((part) => cell.reduce((sum, corner) => sum + corner[part], 0) / cell.length) as Corner;
  return sidesOf(cell).map(([a, b]) => [a, b, centre]);
}

/** The parts of a convex ring below and above a level. */
function divided(ring: Corner[], level: number): [below: Corner[], above: Corner[]] {
  const parts: [Corner[], Corner[]] = [[], []];
  for (const [a, b] of sidesOf(ring)) {
    parts[a[2] < level ? 0 : 1].push(a);
    if (a[2] < level === b[2] < level) continue;
    const share = (level - a[2]) / (b[2] - a[2]);
    for (const part of parts) part.push([a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1]), level]);
  }
  return parts;
}

/** The outlines of pieces that run the same way round, without the sides that they share. Browsers paint these far faster. */
function united(pieces: Corner[][]): Point[][] {
  const corners = new Map<string, { at: Point; onward: string[] }>();
  const named = ([x, y]: Corner): { key: string; onward: string[] } => {
    const key = `${Math.round(x * 1e4)} ${Math.round(y * 1e4)}`;
    const corner = corners.get(key) ?? { at: [x, y], onward: [] };
    corners.set(key, corner);
    return { key, onward: corner.onward };
  };
  for (const [from, to] of pieces.flatMap((piece) => sidesOf(piece.map(named)))) {
    const back = to.onward.indexOf(from.key);
    if (back >= 0) to.onward.splice(back, 1);
    else if (from.key !== to.key) from.onward.push(to.key);
  }
  // As many sides leave each corner as reach it, so every walk ends where it began.
  return [...corners.values()].flatMap((first) => {
    const ring: Point[] = [];
    for (
      let corner = first as typeof first | undefined;
      corner?.onward.length;
      corner = corners.get(corner.onward.pop() ?? '')
    )
      ring.push(corner.at);
    return ring.length ? [ring] : [];
  });
}

/** `levels` part the bands, in rising order. The rings of a band run along its isolines and the plates' edges. */
export function bandRings(cells: Corner[][], levels: number[]): Point[][][] {
  const pieces = Array.from({ length: levels.length + 1 }, (): Corner[][] => []);
  const bandsIn = (ring: Corner[]): number[] =>
    [Math.min, Math.max].map((end) => bisectRight(levels, end(...ring.map(([, , value]) => value))));
  for (const given of cells) {
    const cell = polygonArea(given.map(([x, y]) => [x, y])) < 0 ? given.toReversed() : given;
    const [lowest, highest] = bandsIn(cell);
    for (let ring of lowest === highest ? [cell] : fanOf(cell)) {
      const [first, last] = bandsIn(ring);
      for (let band = first; band < last; band++) {
        const [below, above] = divided(ring, levels[band]);
        pieces[band].push(below);
        ring = above;
      }
      pieces[last].push(ring);
    }
  }
  return pieces.map(united);
}

/** Undefined outside the cell. */
export function valueIn(cell: Corner[], [x, y]: Point): number | undefined {
  for (const triangle of fanOf(cell)) {
    const areas = sidesOf(triangle).map(([a, b]) => (a[0] - x) * (b[1] - y) - (a[1] - y) * (b[0] - x));
    const total = areas[0] + areas[1] + areas[2];
    if (areas.every((area) => area / total > -1e-9))
      return areas.reduce((sum, area, side) => sum + (area / total) * triangle[(side + 2) % 3][2], 0);
  }
  return undefined;
}
