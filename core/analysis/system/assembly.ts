import { addProduct, type Element, type Trial } from '../../elements/element.ts';
import { entryOf } from '../../linalg/sparse.ts';
import type { SparsePattern } from '../../linalg/types.ts';
import { addScaled } from '../../linalg/vectors.ts';
import type { Links } from './links.ts';
import type { Loading } from './mesh.ts';
import type { Numbering } from './numbering.ts';

interface Scratch {
  displacements: Float64Array;
  zeros: Float64Array;
  forces: Float64Array;
  matrix: Float64Array;
}

const scratches: Scratch[] = [];

function scratchFor({ nodes: { length } }: Element): Scratch {
  return (scratches[length] ??= {
    displacements: new Float64Array(6 * length),
    zeros: new Float64Array(6 * length),
    forces: new Float64Array(6 * length),
    matrix: new Float64Array(36 * length * length),
  });
}

/** An element's part of a vector that has six places for each node. */
export function pick(
  { nodes }: Element,
  values: Float64Array,
  part: Float64Array = new Float64Array(6 * nodes.length),
): Float64Array {
  for (let k = 0; k < nodes.length; k++) for (let i = 0; i < 6; i++) part[6 * k + i] = values[6 * nodes[k] + i];
  return part;
}

export function addAtNodes({ nodes }: Element, part: Float64Array, values: Float64Array, sign = 1): void {
  for (let k = 0; k < nodes.length; k++) for (let i = 0; i < 6; i++) values[6 * nodes[k] + i] += sign * part[6 * k + i];
}

/** The elements of a mesh, by their places there, with a gap for each that is not built. */
export type Standing = readonly (Element | undefined)[];

/** Where a mesh is, and under what. */
export interface Pose {
  displacements: Float64Array;
  /** For each element. */
  born: readonly (Float64Array | undefined)[];
  loading: Loading;
}

/** Valid until the next element's is asked for. */
export function trialOf({ displacements, born, loading }: Pose, element: Element, place: number): Trial {
  return {
    displacements: pick(element, displacements, scratchFor(element).displacements),
    born: born[place],
    clamped: loading.clamped[place],
  };
}

/** Writes an element's matrix, or returns false if it has none. */
export type MatrixOf = (element: Element, place: number, matrix: Float64Array) => boolean | void;

export const restingTangent: MatrixOf = (element, _, matrix) => {
  const { zeros, forces } = scratchFor(element);
  element.respond({ displacements: zeros, born: undefined, clamped: undefined }, forces, matrix);
};

export function tangentAt(pose: Pose): MatrixOf {
  return (element, place, matrix) => element.respond(trialOf(pose, element, place), scratchFor(element).forces, matrix);
}

export interface Assembly {
  elements: Standing;
  numbering: Numbering;
  pattern: SparsePattern;
}

/** The non-zero entries of an element's rows of T, in the order of their equations. */
class Terms {
  count = 0;
  readonly locals: number[] = [];
  readonly equations: number[] = [];
  readonly weights: number[] = [];

  enter(local: number, equation: number, weight: number): void {
    if (equation < 0 || !weight) return;
    const { locals, equations, weights } = this;
    let at = this.count++;
    for (; at > 0 && equations[at - 1] > equation; at--) {
      locals[at] = locals[at - 1];
      equations[at] = equations[at - 1];
      weights[at] = weights[at - 1];
    }
    locals[at] = local;
    equations[at] = equation;
    weights[at] = weight;
  }

  /** A column's rows ascend as the terms do, so most need no search. */
  add(matrix: Float64Array, size: number, pattern: SparsePattern, values: Float64Array): void {
    const { count, locals, equations, weights } = this;
    const { rows, columnStart } = pattern;
    for (let j = 0, first = 0; j < count; j++) {
      const column = equations[j];
      const weight = weights[j];
      const from = size * locals[j];
      if (equations[first] < column) first = j;
      for (let i = first, entry = columnStart[column]; i < count; i++) {
        const row = equations[i];
        if (rows[entry] !== row && rows[++entry] !== row) entry = entryOf(pattern, row, column);
        values[entry] += weights[i] * weight * matrix[from + locals[i]];
      }
    }
  }
}

/** The lower triangle of Tᵀ·K·T. */
export function assemble(
  { elements, numbering: { equationOf }, pattern }: Assembly,
  links: Links,
  matrixOf: MatrixOf,
): Float64Array {
  const values = new Float64Array(pattern.rows.length);
  const terms = new Terms();
  elements.forEach((element, place) => {
    if (!element) return;
    const { matrix } = scratchFor(element);
    if (matrixOf(element, place, matrix) === false) return;
    const size = 6 * element.nodes.length;
    terms.count = 0;
    for (let local = 0; local < size; local++) {
      const dof = 6 * element.nodes[Math.floor(local / 6)] + (local % 6);
      const tied = links.rows.size ? links.rows.get(dof) : undefined;
      if (tied) for (const term of tied) terms.enter(local, equationOf[term.dof], term.weight);
      else terms.enter(local, equationOf[dof], 1);
    }
    terms.add(matrix, size, pattern, values);
  });
  return values;
}

const equivalents = new WeakMap<Loading, { elements: Standing; loads: Float64Array }>();

/** The loads as forces at the nodes, in global axes. The array is shared. */
export function equivalentLoads(elements: Standing, loading: Loading): Float64Array {
  const known = equivalents.get(loading);
  if (known?.elements === elements) return known.loads;
  const loads = loading.nodal.slice();
  loading.clamped.forEach((forces, place) => {
    const element = elements[place];
    if (forces && element) addAtNodes(element, forces, loads, -1);
  });
  equivalents.set(loading, { elements, loads });
  return loads;
}

function isZero(values: Float64Array): boolean {
  for (let i = 0; i < values.length; i++) if (values[i] !== 0) return false;
  return true;
}

/**
 * What must act at each node, beyond its loads, to hold the elements in this pose, in global axes. With `further`, it
 * is the tangent's estimate after that much more displacement.
 */
export function neededForces(elements: Standing, pose: Pose, further?: Float64Array): Float64Array {
  const needed = addScaled(new Float64Array(pose.displacements.length), -1, equivalentLoads(elements, pose.loading));
  const atRest = isZero(pose.displacements);
  elements.forEach((element, place) => {
    if (!element) return;
    const { forces, matrix } = scratchFor(element);
    const more = further && !isZero(pick(element, further, forces)) ? forces.slice() : undefined;
    if (atRest && !more && element.linear && !element.holds && !pose.born[place]) return;
    element.respond(trialOf(pose, element, place), forces, more && matrix);
    addAtNodes(element, more ? addProduct(forces, matrix, more) : forces, needed);
  });
  return needed;
}
