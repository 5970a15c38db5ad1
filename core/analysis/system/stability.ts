import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import type { Element } from '../../elements/element.ts';
import { factorise } from '../../linalg/numeric.ts';
import { diagonalOf, shifted } from '../../linalg/sparse.ts';
import type { Symbolic } from '../../linalg/symbolic.ts';
import type { Factor } from '../../linalg/types.ts';
import { dotProduct, placeOfLargest, scattered } from '../../linalg/vectors.ts';
import { USED_DIRECTIONS } from '../../model/directions.ts';
import { plus, scaled, type Vector } from '../../geometry/vectors.ts';
import { pick, type Assembly } from './assembly.ts';
import { mechanism, type Unstable } from '../failure.ts';
import type { Mesh } from './mesh.ts';
import { atNodes } from './numbering.ts';
import type { Restraints } from './restraints.ts';

/** The groups of the model's nodes that elements and ties join. */
function bodiesOf(nodes: number, groups: (readonly number[])[]): number[][] {
  const leader = Array.from({ length: nodes }, (_, place) => place);
  const find = (place: number): number => {
    while (leader[place] !== place) place = leader[place] = leader[leader[place]];
    return place;
  };
  for (const group of groups) for (const node of group) leader[find(node)] = find(group[0]);
  return [...Map.groupBy(leader.keys(), find).values()];
}

/** How a direction, of six numbers, at this position moves in each of the six rigid-body motions. */
function rigidMotions([x, y, z]: Vector, [a, b, c, p, q, r]: readonly number[]): number[] {
  return [a, b, c, y * c - z * b + p, z * a - x * c + q, x * b - y * a + r];
}

const UNIT = [0, 1, 2, 3, 4, 5].map((direction) => [0, 1, 2, 3, 4, 5].map((each) => Number(each === direction)));

/**
 * Rigidly joined elements can move without strain only as one body. Testing that on the geometry finds every such
 * mechanism whatever the stiffnesses, which a small pivot does not.
 */
export function refuseLooseBodies(
  { model, positions }: Mesh,
  { roles, turned, links }: Restraints,
  elements: Element[],
): void {
  const used = USED_DIRECTIONS[model.kind];
  const holds: (readonly number[])[][] = model.nodes.map(() => []);
  for (const element of elements)
    if (element.holds) for (const node of element.nodes) holds[node].push(...element.holds);
  holds.forEach((directions, node) => {
    for (const direction of used) {
      const role = roles[6 * node + direction];
      if (role === 'free' || role === 'tied') continue;
      const axis = turned.get(node)?.[direction % 3];
      directions.push(axis ? (direction < 3 ? [...axis, 0, 0, 0] : [0, 0, 0, ...axis]) : UNIT[direction]);
    }
  });

  const tied = [...links.rows.keys()].map((dof) => links.nodesBehind([Math.floor(dof / 6)]));
  for (const body of bodiesOf(model.nodes.length, [...elements.map(({ nodes }) => nodes), ...tied])) {
    const from = (node: number): Vector => plus(positions[node], positions[body[0]], -1);
    const size = body.reduce((largest, node) => Math.max(largest, Math.hypot(...from(node))), 0) || 1;
    const motionOf = (node: number, direction: readonly number[]): number[] => {
      const all = rigidMotions(scaled(from(node), 1 / size), direction);
      return used.map((motion) => all[motion]);
    };
    const rows = body.flatMap((node) => holds[node].map((direction) => motionOf(node, direction)));
    const gram = used.map((_, i) => used.map((_, j) => rows.reduce((sum, row) => sum + row[i] * row[j], 0)));
    const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(new Matrix(gram), {
      assumeSymmetric: true,
    });
    if (realEigenvalues[0] > 1e-13 * realEigenvalues[used.length - 1]) continue;

    // A plain slide or turn is easiest to understand, so it is named before any mixed motion.
    const plain = gram.findIndex((row, motion) => row[motion] === 0);
    if (plain >= 0) throw mechanism(model, 6 * body[0] + used[plain]);
    const free = eigenvectorMatrix.getColumn(0);
    const dofs = body.flatMap((node) => used.map((direction) => 6 * node + direction));
    const amounts = Float64Array.from(dofs, (dof) =>
      motionOf(Math.floor(dof / 6), UNIT[dof % 6]).reduce((sum, part, motion) => sum + part * free[motion], 0),
    );
    throw mechanism(model, dofs[placeOfLargest(amounts)]);
  }
}

/** The strain energy of a movement over that of its directions one at a time: below this it is rounding. */
const NO_STIFFNESS = 1e-14;
const SHIFT = 1e-10;

/**
 * Hinges allow mechanisms within a body, and rounding can hide their zero pivot. Inverse iteration finds the softest
 * movement; `factor` is undefined where the factorisation has already failed.
 */
export function hingeMechanism(
  {
    mesh,
    restraints,
    numbering,
    pattern,
    symbolic,
    unsplit,
  }: Assembly & { mesh: Mesh; restraints: Restraints; symbolic: Symbolic; unsplit: Element[] },
  values: Float64Array,
  factor: Factor | undefined,
): Unstable | undefined {
  const diagonal = diagonalOf(pattern, values);
  const mean = diagonal.reduce((sum, term) => sum + term, 0) / diagonal.length || 1;
  const weights = diagonal.map((term) => (term > 1e-20 * mean ? term : mean));
  const solver =
    factor ??
    factorise(
      symbolic,
      shifted(
        pattern,
        values,
        weights.map((weight) => SHIFT * weight),
      ),
    );
  const held = new Float64Array(numbering.retained);
  let mode: Float64Array = scattered(pattern.size, 0).map((value, i) => value / Math.sqrt(weights[i]));
  let stiffness = Infinity;
  for (let round = 0; round < 3; round++) {
    const forces = mode.map((value, i) => value * weights[i]);
    const next = solver.solve(forces, held);
    const norm = Math.sqrt(next.reduce((sum, value, i) => sum + weights[i] * value * value, 0));
    stiffness = dotProduct(next, forces) / norm ** 2 - (factor ? 0 : SHIFT);
    mode = next.map((value) => value / norm);
  }
  if (!(stiffness < NO_STIFFNESS)) return undefined;

  const moved = restraints.links.expand(atNodes(numbering, mode)).subarray(0, 6 * mesh.model.nodes.length);
  const openings = Float64Array.from(unsplit, (element) => element.opening?.(pick(element, moved)) ?? 0);
  const widest = placeOfLargest(openings);
  const reach = moved.map((value, dof) => (dof % 6 < 3 ? value / mesh.size : 1e-3 * value));
  const dof = placeOfLargest(reach);
  const opens = openings[widest] > 1e-4 * Math.abs(reach[dof]);
  return mechanism(mesh.model, dof, opens ? Number(unsplit[widest].owner[1]) : undefined);
}
