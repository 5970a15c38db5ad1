// A footing or a cap meets the structure at its node, in the global axes, and meets the soil at its centre, in its own.
// These rigid-body transformations go between the two. Each is a square matrix, by rows.
import { rigidRows } from '../model/shared-foundations.ts';
import type { Foundation } from './site.ts';

type Placement = Pick<Foundation, 'footprint' | 'carries'>;

/** Gives uz, rx and ry at the node from those at the centre, in its own axes. Its transpose takes forces from the node to the centre. */
export function verticalToNode({ footprint: { angle }, carries: [{ arm }] }: Placement): number[] {
  const [c, s] = [Math.cos(angle), Math.sin(angle)];
  return [1, c * arm[1] - s * arm[0], -s * arm[1] - c * arm[0], 0, c, -s, 0, s, c];
}

/** The other way, for any of the six directions. Undefined for a centred footing along X. */
export function toOwnIn(
  { footprint: { angle }, carries: [{ arm }] }: Placement,
  directions: readonly number[],
): number[] | undefined {
  if (!angle && !arm.some(Boolean)) return undefined;
  const [c, s] = [Math.cos(angle), Math.sin(angle)];
  const rows = rigidRows([-arm[0], -arm[1], 0]);
  const own = rows.map((row, i) => {
    const [along, across] = [rows[i - (i % 3)], rows[i - (i % 3) + 1]];
    if (i % 3 === 2) return row;
    return row.map((_, j) => (i % 3 ? c * across[j] - s * along[j] : c * along[j] + s * across[j]));
  });
  return directions.flatMap((i) => directions.map((j) => own[i][j]));
}

/** Tᵀ·K·T: a stiffness in its own axes, as its node feels it. */
export function stiffnessAtNode(toOwn: readonly number[], own: ArrayLike<number>): Float64Array {
  const size = Math.round(Math.sqrt(toOwn.length));
  const atNode = new Float64Array(size * size);
  atNode.forEach((_, entry) => {
    const [i, j] = [Math.floor(entry / size), entry % size];
    for (let p = 0; p < size; p++)
      for (let q = 0; q < size; q++) atNode[entry] += toOwn[p * size + i] * own[p * size + q] * toOwn[q * size + j];
  });
  return atNode;
}

/** The same for one spring in each of its own directions. */
export function springsAtNode(toOwn: readonly number[], springs: ArrayLike<number>): Float64Array {
  const own = new Float64Array(springs.length ** 2);
  for (let i = 0; i < springs.length; i++) own[i * (springs.length + 1)] = springs[i];
  return stiffnessAtNode(toOwn, own);
}
