// Anything that loads the continuum, as forces on some verticals, and how one such source moves another.
import { dotProduct } from '../../linalg/vectors.ts';
import { lineTerms, settlementsDown } from '../../soil/kernels/line-load.ts';
import { pointTerms, type Terms } from '../../soil/kernels/mindlin.ts';
import type { Stratum } from '../../soil/profile.ts';

/** A source's patterns in plan, as forces at a grid of points from its centre, x-major. */
export interface PointPatterns {
  xs: number[];
  ys: number[];
  patterns: Float64Array[];
}

/** How a source spreads a force down one vertical: over the spans between `edges`, and at a point at the last edge. */
export interface Vertical {
  strata: Stratum[];
  edges: number[];
  /** For each mode, the force on each span and on the point. */
  loads: ArrayLike<number>[];
  /** For each mode, the weight of the soil's movement at the middle of each span and at the point. */
  weights: ArrayLike<number>[];
}

/** Its modes are each pattern in plan with each mode of its vertical. */
export interface LoadSource {
  x: number;
  y: number;
  /** The rectangle that its points lie in. */
  lx: number;
  ly: number;
  /** For a point that stands for a pile or a small area: no other such point counts as nearer to it than this. */
  least?: number;
  vertical: Vertical;
  /** With enough points for another source that far from the rectangle. */
  spread(gap: number): PointPatterns;
}

export function remember<Key, Value>(store: Map<Key, Value>, key: Key, make: () => Value): Value {
  let value = store.get(key);
  if (value === undefined) store.set(key, (value = make()));
  return value;
}

/** The vertical of a source that lies flat on top of some strata. */
export const flatOn = (strata: Stratum[]): Vertical => ({
  strata,
  edges: [strata[0].top],
  loads: [[1]],
  weights: [[1]],
});

export const ONE_POINT: PointPatterns = { xs: [0], ys: [0], patterns: [Float64Array.of(1)] };

export const probesOf = (edges: number[]): number[] => edges.map((edge, i) => (edge + (edges[i + 1] ?? edge)) / 2);

/** The terms of a unit force on each span, from their integral down the vertical. */
export function spanTerms(edges: number[], integral: (depth: number) => Terms): Terms[] {
  if (edges.length < 2) return [];
  const at = edges.map(integral);
  return at.slice(1).map(([plain, kolosov, image], i) => {
    const length = edges[i + 1] - edges[i];
    return [(plain - at[i][0]) / length, (kolosov - at[i][1]) / length, (image - at[i][2]) / length];
  });
}

/** The spacing of the tables in ln r. Cubic interpolation then errs by about 1e-5 of the near settlement. */
const SPACING = 0.15;
/** Metres. The tables start here, and a source is never nearer than a pile's radius. */
const NEAREST = 0.01;

type Table = (index: number) => Float64Array;

function tabulated(entry: Table): Table {
  const entries: Float64Array[] = [];
  return (index) => (entries[index] ??= entry(index));
}

/** Gives the movement in each of a receiver's modes (rows) under each of a source's. It remembers what it has worked. */
export function coupler(): (receiver: LoadSource, source: LoadSource) => Float64Array {
  const byEdges = new Map<Vertical, Map<string, Table>>();
  const byVertical = new Map<Vertical, Map<Vertical, Table>>();

  /** Under a unit force on each span; sources that differ only in their soil share it. */
  const underSpans = ({ strata, edges, weights }: Vertical, loaded: number[]): Table =>
    tabulated((index) => {
      const r = NEAREST * Math.exp((index - 1) * SPACING);
      const rows = settlementsDown(strata, probesOf(edges), (z) => [
        ...spanTerms(loaded, (c) => lineTerms(r, z, c)),
        pointTerms(r, z, loaded[loaded.length - 1]),
      ]);
      const entry = new Float64Array(weights.length * loaded.length);
      weights.forEach((weight, mode) =>
        rows.forEach((row, probe) => {
          for (let span = 0; span < row.length; span++) entry[mode * row.length + span] += weight[probe] * row[span];
        }),
      );
      return entry;
    });

  const tableOf = (to: Vertical, from: Vertical): Table =>
    remember(
      remember(byVertical, to, () => new Map()),
      from,
      () => {
        const spans = remember(
          remember(byEdges, to, () => new Map()),
          from.edges.join(),
          () => underSpans(to, from.edges),
        );
        const count = from.edges.length;
        return tabulated((index) =>
          Float64Array.from(
            to.weights.flatMap((_, mode) =>
              from.loads.map((load) => dotProduct(load, spans(index).subarray(mode * count))),
            ),
          ),
        );
      },
    );

  function interpolated(table: Table, r: number): Float64Array {
    const position = 1 + Math.log(Math.max(r / NEAREST, 1)) / SPACING;
    const index = Math.floor(position);
    const t = position - index;
    const [a, b, c, d] = [table(index - 1), table(index), table(index + 1), table(index + 2)];
    const [outer, middle] = [(t * (t - 1)) / 6, ((t + 1) * (t - 2)) / 2];
    const values = new Float64Array(a.length);
    for (let i = 0; i < a.length; i++) {
      values[i] = middle * ((t - 1) * b[i] - t * c[i]) + outer * ((t + 1) * d[i] - (t - 2) * a[i]);
    }
    return values;
  }

  return (receiver, source) => {
    const table = tableOf(receiver.vertical, source.vertical);
    const [dx, dy] = [receiver.x - source.x, receiver.y - source.y];
    const gap = gapBetween(receiver, source);
    const [to, from] = [receiver.spread(gap), source.spread(gap)];
    if (to === ONE_POINT && from === ONE_POINT)
      return interpolated(table, Math.max(gap, receiver.least ?? 0, source.least ?? 0));
    const [rows, columns] = [receiver.vertical.weights.length, source.vertical.loads.length];
    const width = columns * from.patterns.length;
    const block = new Float64Array(rows * to.patterns.length * width);
    const pointsOf = ({ xs, ys }: PointPatterns): number[][] => xs.flatMap((x) => ys.map((y) => [x, y]));
    const loaded = pointsOf(from);
    pointsOf(to).forEach(([x, y], i) =>
      loaded.forEach(([a, b], j) => {
        const values = interpolated(table, Math.hypot(x + dx - a, y + dy - b));
        to.patterns.forEach((weight, p) =>
          from.patterns.forEach((force, q) =>
            values.forEach((value, entry) => {
              const [row, column] = [p * rows + Math.floor(entry / columns), q * columns + (entry % columns)];
              block[row * width + column] += weight[i] * force[j] * value;
            }),
          ),
        );
      }),
    );
    return block;
  };
}

type Rectangle = Pick<LoadSource, 'x' | 'y' | 'lx' | 'ly'>;

/** The clear distance in plan. */
export function gapBetween(a: Rectangle, b: Rectangle): number {
  const x = Math.max(0, Math.abs(a.x - b.x) - (a.lx + b.lx) / 2);
  const y = Math.max(0, Math.abs(a.y - b.y) - (a.ly + b.ly) / 2);
  return Math.sqrt(x * x + y * y);
}
