// Rotations that nothing stiffens: of a truss joint, or of a hinge where every member is released.
import type { Element } from '../../elements/element.ts';
import { factorise } from '../../linalg/numeric.ts';
import { entryOf, shifted } from '../../linalg/sparse.ts';
import { analyse } from '../../linalg/symbolic.ts';
import { assemble, restingTangent } from './assembly.ts';
import type { Links } from './links.ts';
import { numberingOf, patternOf } from './numbering.ts';

/** Beside the stiffness of a node's other rotations: what counts as none, and what is added so that none factorises. */
const SHARE = { none: 1e-9, added: 2e-12 };

/** Eliminates the stiffest direction of a small matrix again and again, and returns those left with no stiffness. */
function leftOver(block: number[][], least: number): number[] {
  let left = [...block.keys()];
  while (left.length) {
    const pivot = left.reduce((best, i) => (block[i][i] > block[best][best] ? i : best));
    if (!(block[pivot][pivot] > least)) break;
    left = left.filter((i) => i !== pivot);
    for (const i of left)
      for (const j of left) block[i][j] -= (block[i][pivot] * block[pivot][j]) / block[pivot][pivot];
  }
  return left;
}

/** Holding these takes no force from any element, and leaves no way for the hinges to turn freely. */
export function idleRotations(
  nodes: number,
  elements: Element[],
  links: Links,
  mayIdle: (dof: number) => boolean,
): number[] {
  const joined = new Uint8Array(nodes);
  for (const element of elements) if (element.rigid) for (const node of element.nodes) joined[node] = 1;
  const hinges = [...joined.keys()]
    .filter((node) => !joined[node])
    .map((node) => [6 * node + 3, 6 * node + 4, 6 * node + 5].filter(mayIdle))
    .filter((dofs) => dofs.length);
  if (!hinges.length) return [];

  const beside = elements.filter((element) => element.nodes.some((node) => !joined[node]));
  const numbering = numberingOf(6 * nodes, hinges.flat(), []);
  const pattern = patternOf(
    numbering,
    beside.map((element) => element.nodes),
  );
  const values = assemble({ elements: beside, numbering, pattern }, links, restingTangent);

  const added = new Float64Array(pattern.size);
  const idle = new Set<number>();
  for (const dofs of hinges) {
    const equations = dofs.map((dof) => numbering.equationOf[dof]);
    const block = equations.map((i) => equations.map((j) => values[entryOf(pattern, Math.max(i, j), Math.min(i, j))]));
    const scale = block.reduce((sum, row, i) => sum + row[i], 0) || 1;
    for (const equation of equations) added[equation] = SHARE.added * scale;
    for (const i of leftOver(block, SHARE.none * scale)) {
      idle.add(dofs[i]);
      added[equations[i]] = scale;
    }
  }
  // Members that keep their torsion still let a group of hinges spin together; each such spin leaves one tiny pivot.
  factorise(analyse(pattern), shifted(pattern, values, added))
    .pivots()
    .forEach((pivot, equation) => {
      if (pivot < (1e3 * SHARE.none * added[equation]) / SHARE.added) idle.add(numbering.dofOf[equation]);
    });
  return [...idle];
}
