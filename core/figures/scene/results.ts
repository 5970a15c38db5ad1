import { greatest, least } from 'd3';
import { diagramsOf, type Station } from '../../analysis/results/diagrams.ts';
import type { Converged } from '../../analysis/results/results.ts';
import type { Kind } from '../../model/directions.ts';
import { cross, type Vector } from '../../geometry/vectors.ts';
import { positionOf } from '../../model/geometry.ts';
import { placeOf } from '../../model/lookup.ts';
import type { Model } from '../../model/schema.ts';
import type { Format } from '../../text/format.ts';
import { text, type Text } from '../../text/language.ts';
import type { Note } from './loads.ts';
import { blockCorners, skeletonOf, type Bar } from './skeleton.ts';
import { ORIGIN, shift, sizeOf } from './vectors.ts';

/** In the order of a station's forces. */
export const FORCE_DIAGRAMS = ['N', 'Vy', 'Vz', 'T', 'My', 'Mz'] as const;
export type ForceDiagram = (typeof FORCE_DIAGRAMS)[number];
export type Diagram = 'deformed' | ForceDiagram;

export const DIAGRAM_NAMES: Record<Diagram, Text> = {
  deformed: text('Deformed shape', 'Deformada'),
  N: text('Axial force N', 'Esforço normal N'),
  Vy: text('Shear Vy', 'Esforço cortante Vy'),
  Vz: text('Shear Vz', 'Esforço cortante Vz'),
  T: text('Torsion T', 'Momento torçor T'),
  My: text('Bending moment My', 'Momento fletor My'),
  Mz: text('Bending moment Mz', 'Momento fletor Mz'),
};

export const isBending = (diagram: Diagram): boolean => diagram === 'My' || diagram === 'Mz';
export const quantityOf = (diagram: ForceDiagram): 'force' | 'moment' =>
  FORCE_DIAGRAMS.indexOf(diagram) < 3 ? 'force' : 'moment';

/** A bending moment is written without its sign, which the side it is drawn on gives. */
export function peakText(format: Format, diagram: ForceDiagram, value: number): string {
  return format.value(isBending(diagram) ? Math.abs(value) : value, quantityOf(diagram));
}

/** A plane model has only three forces, unless a member's section is turned. */
export function diagramsFor({ kind, members }: Model): Diagram[] {
  if (kind === 'space-frame' || members.some(({ roll }) => roll)) return ['deformed', ...FORCE_DIAGRAMS];
  return kind === 'plane-frame' ? ['deformed', 'N', 'Vz', 'My'] : ['deformed', 'Vz', 'T', 'My'];
}

/** Forces below this share of the largest force of any kind are rounding. */
const NOISE = 1e-8;

const MOST_NOTES = 400;

const sampled = new WeakMap<Converged, Station[][]>();

/** Each member's stations, fewer as the model grows. Peaks are among them at any size. */
export function stationsOfAll(model: Model, result: Converged): Station[][] {
  let stations = sampled.get(result);
  if (!stations) {
    const count = model.members.length;
    const diagrams = diagramsOf(model, result);
    stations = model.members.map((_, place) =>
      diagrams(place, count > 10_000 ? 2 : count > 2000 ? 4 : count > 200 ? 8 : 20),
    );
    sampled.set(result, stations);
  }
  return stations;
}

/** The largest of 1, 2 or 5 times a power of ten that is not above the value. */
export function roundDown(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return Number((power * (value >= 5 * power ? 5 : value >= 2 * power ? 2 : 1)).toPrecision(1));
}

export interface DeformedScene {
  /** Drawn displacement over true displacement. */
  scale: number;
  /** For each point, how far along the member it lies, from 0 to 1, and its true displacement. */
  curves: { points: Vector[]; shares: number[]; sizes: number[] }[];
  nodes: Vector[];
  /** Each footing moved as a rigid body, and its node's true displacement. */
  blocks: { corners: Vector[]; size: number }[];
  /** The smallest and largest displacement, m. */
  least: number;
  peak: Note;
}

/** `gain` multiplies the scale that makes the shape plain to see. */
export function deformedScene(model: Model, result: Converged, gain = 1): DeformedScene {
  const { bars, blocks, size, span } = skeletonOf(model);
  const stations = stationsOfAll(model, result);
  let [smallest, value, from, movement] = [Infinity, 0, ORIGIN, ORIGIN];
  const offer = (displacement: Vector, at: () => Vector): number => {
    const amount = sizeOf(displacement);
    smallest = Math.min(smallest, amount);
    if (amount > value) [value, from, movement] = [amount, at(), displacement];
    return amount;
  };
  const movements = model.nodes.map((_, place) => result.displacements.slice(6 * place, 6 * place + 3) as Vector);
  model.nodes.forEach((node, place) => offer(movements[place], () => positionOf(node)));
  const sizes = bars.map(({ place, origin, axes }) =>
    stations[place].map(({ x, displacement }) => offer(displacement, () => shift(origin, axes[0], x))),
  );
  const ever = Math.max(value, result.timeline?.peaks.displacement ?? 0);
  const plain = ever > 1e-12 ? roundDown((gain * Math.min(0.12 * size, 0.6 * span)) / ever) : 1;
  // Finite displacements are never shrunk: at true size the members keep their lengths.
  const scale = result.settings.order === 'large' ? Math.max(1, plain) : plain;
  /** A member's values along its flexible part, with those of its nodes where it has rigid offsets. */
  const withNodes = <Value>(
    { member }: Bar,
    along: Value[],
    atNode: (place: number, end: number) => Value,
  ): Value[] => {
    if (!member.offsets) return along;
    const [first, last] = [member.start, member.end].map((id, end) => atNode(placeOf(model.nodes, id), end));
    return [first, ...along, last];
  };
  const nodes = model.nodes.map((node, place) => shift(positionOf(node), movements[place], scale));
  return {
    scale,
    least: Math.min(smallest, value),
    peak: { at: shift(from, movement, scale), from, value, quantity: 'displacement' },
    nodes,
    blocks: blocks.map((block) => {
      const place = placeOf(model.nodes, block.footing.node);
      const turn = result.displacements.slice(6 * place + 3, 6 * place + 6) as Vector;
      const corners = blockCorners(block).map((corner) =>
        shift(
          corner,
          shift(movements[place], cross(turn, shift(corner, positionOf(model.nodes[place]), -1)), 1),
          scale,
        ),
      );
      return { corners, size: sizeOf(movements[place]) };
    }),
    curves: bars.map((bar, order) => ({
      sizes: withNodes(bar, sizes[order], (place) => sizeOf(movements[place])),
      shares: withNodes(
        bar,
        stations[bar.place].map(({ x }) => x / bar.length),
        (_, end) => end,
      ),
      points: withNodes(
        bar,
        stations[bar.place].map(({ x, displacement }) => shift(shift(bar.origin, bar.axes[0], x), displacement, scale)),
        (place) => nodes[place],
      ),
    })),
  };
}

/** Where a positive value is drawn. My > 0 stretches +z and Mz > 0 stretches −y, so moments fall on the tension side. */
export function positiveSide({ axes: [, y, z] }: Bar, diagram: ForceDiagram, kind: Kind): Vector {
  if (diagram === 'Mz') return shift(ORIGIN, y, -1);
  const isSideways = diagram === 'N' && kind === 'plane-frame' && Math.abs(z[1]) > Math.abs(y[1]);
  return diagram === 'Vy' || isSideways ? y : z;
}

/** A stretch of one member's diagram with one sign: points on the axis, and the diagram's edge beside each. */
export interface Ribbon {
  bar: Bar;
  isPositive: boolean;
  base: Vector[];
  edge: Vector[];
}

export interface ForceScene {
  ribbons: Ribbon[];
  /** The model's two extremes, then each member's ends and peaks from the largest. */
  notes: Note[];
  min: number;
  max: number;
}

/** The stations worth a label: both ends and the extremes, or the middle one of a level diagram. */
export function peaksOf(values: number[], noise: number): number[] {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const last = values.length - 1;
  const inner = [low, high].filter((end) => Math.abs(end - values[0]) > noise && Math.abs(end - values[last]) > noise);
  const places = high - low <= noise ? [last >> 1] : [...inner.map((end) => values.indexOf(end)), 0, last];
  return places.filter((place) => Math.abs(values[place]) > noise);
}

export function forceScene(model: Model, result: Converged, diagram: ForceDiagram, gain = 1): ForceScene {
  const { bars, span } = skeletonOf(model);
  const stations = stationsOfAll(model, result);
  const [component, quantity] = [FORCE_DIAGRAMS.indexOf(diagram), quantityOf(diagram)];
  const noise = NOISE * result.memberForces.reduce((most, force) => Math.max(most, Math.abs(force)), 1);
  let [min, max] = [Infinity, -Infinity];
  const table = bars.map(({ place }) =>
    stations[place].map(({ forces }) => {
      const value = Math.abs(forces[component]) > noise ? forces[component] : 0;
      [min, max] = [Math.min(min, value), Math.max(max, value)];
      return value;
    }),
  );
  if (!bars.length) [min, max] = [0, 0];
  const scale =
    (gain * (bars.length > 30 ? 0.3 : 0.22) * span) /
    (Math.max(-min, max, result.timeline?.peaks.forces[component] ?? 0) || 1);

  // In a crowded space frame a label could belong to any member behind it, so only the extremes get one.
  const isCrowded = bars.length > 30 && model.kind !== 'plane-frame';
  const ribbons: Ribbon[] = [];
  const notes: Note[] = [];
  bars.forEach((bar, order) => {
    const [values, side] = [table[order], positiveSide(bar, diagram, model.kind)];
    const base = stations[bar.place].map(({ x }) => shift(bar.origin, bar.axes[0], x));
    const edge = base.map((point, at) => shift(point, side, scale * values[at]));
    let ribbon: Ribbon | undefined;
    const extend = (sign: number, from: Vector, fromEdge: Vector, to: Vector, toEdge: Vector): void => {
      if (ribbon?.isPositive !== sign > 0)
        ribbons.push((ribbon = { bar, isPositive: sign > 0, base: [from], edge: [fromEdge] }));
      ribbon.base.push(to);
      ribbon.edge.push(toEdge);
    };
    for (let at = 1; at < values.length; at++) {
      const [before, after] = [values[at - 1], values[at]];
      if (before * after < 0) {
        const zero = shift(base[at - 1], shift(base[at], base[at - 1], -1), before / (before - after));
        extend(before, base[at - 1], edge[at - 1], zero, zero);
        extend(after, zero, zero, base[at], edge[at]);
      } else if (before || after) extend(before + after, base[at - 1], edge[at - 1], base[at], edge[at]);
      else ribbon = undefined;
    }
    if (isCrowded && !values.some((value) => value && (value === min || value === max))) return;
    for (const at of peaksOf(values, noise)) notes.push({ at: edge[at], from: base[at], value: values[at], quantity });
  });
  const extremes = [
    max > 0 && greatest(notes, ({ value }) => value),
    min < 0 && least(notes, ({ value }) => value),
  ].filter((note) => !!note);
  const others = notes.filter((note) => !extremes.includes(note)).sort((a, b) => Math.abs(b.value) - Math.abs(a.value));
  return { ribbons, notes: [...extremes, ...others.slice(0, isCrowded ? 0 : MOST_NOTES)], min, max };
}
