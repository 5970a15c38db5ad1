import type { Element } from '../../elements/element.ts';
import { factorise } from '../../linalg/numeric.ts';
import { analyse, type Symbolic } from '../../linalg/symbolic.ts';
import { NotPositiveDefinite, type Factor } from '../../linalg/types.ts';
import type { Path } from '../../text/problem.ts';
import { assemble, restingTangent, type Assembly } from './assembly.ts';
import { illConditioned } from '../failure.ts';
import { namedDof, type Mesh } from './mesh.ts';
import { numberingOf, patternOf } from './numbering.ts';
import { restraintsOf, type Restraints, type Supports } from './restraints.ts';
import { hingeMechanism, refuseLooseBodies } from './stability.ts';

/** Whether an item of the model is built. */
export type Stands = (owner: Path) => boolean;

/** The part of a mesh that stands on its supports, numbered. */
export interface Numbered extends Assembly {
  mesh: Mesh;
  restraints: Restraints;
  /** The whole elements that stand. */
  unsplit: Element[];
}

/** The same, factorised at rest and condensed onto its foundations: `factor.schur` is its stiffness there. */
export interface Structure extends Numbered {
  symbolic: Symbolic;
  factor: Factor;
}

/** The nodes that only elements not yet built join. Those of one foundation come into being together. */
function absentNodes({ elements }: Mesh, { shared }: Supports, stands: Stands): Set<number> {
  const joining = elements.filter(({ nodes }) => nodes.length > 1);
  const joined = new Set(joining.flatMap(({ nodes }) => nodes));
  const absent = new Set(joined);
  for (const { nodes, owner } of joining) if (stands(owner)) for (const node of nodes) absent.delete(node);
  for (const { leader, carried } of shared)
    if (carried.some((node) => joined.has(node) && !absent.has(node))) absent.delete(leader);
  return absent;
}

export function numbered(mesh: Mesh, supports: Supports, stands?: Stands): Numbered {
  const built = (element: Element): boolean => !stands || stands(element.owner);
  const elements = mesh.elements.map((element) => (built(element) ? element : undefined));
  const unsplit = mesh.families.flatMap((family) => family.unsplit ?? family.elements).filter(built);
  const restraints = restraintsOf(mesh, supports, unsplit, stands ? absentNodes(mesh, supports, stands) : new Set());
  const { roles, contact, links } = restraints;
  const free: number[] = [];
  roles.forEach((role, dof) => role === 'free' && free.push(dof));
  const numbering = numberingOf(roles.length, free, contact);
  const pattern = patternOf(
    numbering,
    elements.map((element) => (element ? links.nodesBehind(element.nodes) : [])),
  );
  return { mesh, restraints, elements, unsplit, numbering, pattern };
}

export const restingStiffness = (parts: Numbered): Float64Array =>
  assemble(parts, parts.restraints.links, restingTangent);

/** Throws Unstable. */
export function structureOf(mesh: Mesh, supports: Supports, stands?: Stands): Structure {
  const parts = numbered(mesh, supports, stands);
  refuseLooseBodies(mesh, parts.restraints, parts.unsplit);
  const values = restingStiffness(parts);
  const symbolic = analyse(parts.pattern, parts.numbering.retained);
  const hinged =
    parts.restraints.floors.length > 0 || parts.unsplit.some(({ rigid, nodes }) => !rigid && nodes.length > 1);
  let factor: Factor;
  try {
    factor = factorise(symbolic, values);
  } catch (fault) {
    if (!(fault instanceof NotPositiveDefinite)) throw fault;
    const found = hinged ? hingeMechanism({ ...parts, symbolic }, values, undefined) : undefined;
    throw found ?? illConditioned(mesh.model, namedDof(mesh, parts.numbering.dofOf[fault.unknown]));
  }
  const hidden = hinged && hingeMechanism({ ...parts, symbolic }, values, factor);
  if (hidden) throw hidden;
  return { ...parts, symbolic, factor };
}
