// A footing or a cap meets the structure at its node, in the global axes, and meets the soil at its centre, in its own.
// These rigid-body transformations go between the two. Each is 3 × 3, by rows.
import type { Foundation } from './site.ts';

type Placement = Pick<Foundation, 'footprint' | 'carries'>;

/** Gives uz, rx and ry at the centre, in its own axes, from those at the node. Its transpose takes forces back. */
export function verticalToOwn({ footprint: { angle }, carries: [{ arm }] }: Placement): number[] {
  const [c, s] = [Math.cos(angle), Math.sin(angle)];
  return [1, -arm[1], arm[0], 0, c, s, 0, -s, c];
}

/** The inverse of `verticalToOwn`. Its transpose takes forces from the node to the centre. */
export function verticalToNode({ footprint: { angle }, carries: [{ arm }] }: Placement): number[] {
  const [c, s] = [Math.cos(angle), Math.sin(angle)];
  return [1, c * arm[1] - s * arm[0], -s * arm[1] - c * arm[0], 0, c, -s, 0, s, c];
}

/** Gives ux, uy and rz at the centre, in its own axes, from those at the node. */
export function planToOwn({ footprint: { angle }, carries: [{ arm }] }: Placement): number[] {
  const [c, s] = [Math.cos(angle), Math.sin(angle)];
  return [c, s, c * arm[1] - s * arm[0], -s, c, -s * arm[1] - c * arm[0], 0, 0, 1];
}
