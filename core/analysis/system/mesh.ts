import type { Element } from '../../elements/element.ts';
import { addScaled } from '../../linalg/vectors.ts';
import { plus, type Vector } from '../../geometry/vectors.ts';
import { positionOf } from '../../model/geometry.ts';
import type { Model } from '../../model/schema.ts';
import type { Settings } from '../../model/settings.ts';
import type { Family } from './families/family.ts';
import { Members } from './families/members.ts';
import { nonlinearSpringFamily } from './families/nonlinear-springs.ts';
import { Plates } from './families/plates.ts';
import { springFamily } from './families/springs.ts';
import type { Loads } from './loads.ts';

/** A node between two pieces of a member, at a share of the way between two of the model's nodes. */
interface InnerNode {
  start: number;
  end: number;
  share: number;
}

/** A model as elements. Its nodes are the model's, then the inner ones. */
export interface Mesh {
  model: Model;
  order: Settings['order'];
  /** The share of the geometric stiffness that acts: 0 in first order, and 1/γf3 beyond. */
  secondOrder: number;
  positions: Vector[];
  inner: InnerNode[];
  /** The largest distance along an axis from the first node, or 1. */
  size: number;
  members: Members;
  families: Family[];
  /** Those of all the families, end to end. */
  elements: Element[];
  linear: boolean;
  /** Whether an element has memory, so that the mesh serves one run only. */
  remembers: boolean;
}

/** The settings that change a mesh. Runs that agree in these share it, and its factorisation. */
export function meshKey(settings: Settings): string {
  const { order, effectFactor, columnStiffness, beamStiffness, slabStiffness, plasticity, yieldSurface } = settings;
  return [order, effectFactor, columnStiffness, beamStiffness, slabStiffness, plasticity && yieldSurface].join();
}

export function meshOf(model: Model, settings: Settings, counts: readonly number[]): Mesh {
  const members = new Members(model, settings, counts);
  const families = [members, springFamily(model), nonlinearSpringFamily(model), new Plates(model, settings)];
  const elements = families.flatMap((family): readonly Element[] => family.elements);

  const positions = model.nodes.map(positionOf);
  const inner: InnerNode[] = [];
  members.bars.forEach(({ start, end, origin, axes, length }, place) => {
    for (let piece = 1; piece < counts[place]; piece++) {
      inner.push({ start, end, share: piece / counts[place] });
      positions.push(plus(origin, axes[0], (length * piece) / counts[place]));
    }
  });
  const [[x0, y0, z0] = [0, 0, 0]] = positions;
  const size = positions.reduce(
    (most, [x, y, z]) => Math.max(most, Math.abs(x - x0), Math.abs(y - y0), Math.abs(z - z0)),
    0,
  );
  return {
    model,
    order: settings.order,
    secondOrder: settings.order === 'first' ? 0 : 1 / settings.effectFactor,
    positions,
    inner,
    size: size || 1,
    members,
    families,
    elements,
    linear: elements.every(({ linear }) => linear),
    remembers: elements.some(({ commit }) => commit),
  };
}

/** For a message: the same direction of the model's own node nearest to this one. */
export function namedDof({ model, inner }: Mesh, dof: number): number {
  const between = inner[Math.floor(dof / 6) - model.nodes.length];
  return between ? 6 * (between.share > 0.5 ? between.end : between.start) + (dof % 6) : dof;
}

/** Loads as the elements of a mesh take them. */
export interface Loading {
  /** Six for each node of the mesh, in global axes. */
  nodal: Float64Array;
  settlements: Float64Array;
  /** For each element. */
  clamped: (Float64Array | undefined)[];
}

export function noLoading({ positions }: Mesh): Loading {
  return {
    nodal: new Float64Array(6 * positions.length),
    settlements: new Float64Array(6 * positions.length),
    clamped: [],
  };
}

export function loadingOf(mesh: Mesh, loads: Loads): Loading {
  const { nodal, settlements } = noLoading(mesh);
  nodal.set(loads.nodal);
  settlements.set(loads.settlements);
  return { nodal, settlements, clamped: mesh.families.flatMap((family) => family.clamp(loads)) };
}

/** from + share · (to − from). */
export function loadingBetween(from: Loading, to: Loading, share: number): Loading {
  if (share === 1) return to;
  const mix = (a: Float64Array | undefined, b: Float64Array): Float64Array => {
    const mixed = b.map((value) => share * value);
    return a ? addScaled(mixed, 1 - share, a) : mixed;
  };
  return {
    nodal: mix(from.nodal, to.nodal),
    settlements: mix(from.settlements, to.settlements),
    clamped: to.clamped.map((clamped, place) =>
      clamped ? mix(from.clamped[place], clamped) : from.clamped[place]?.map((value) => (1 - share) * value),
    ),
  };
}
