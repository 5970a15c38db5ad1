import type { Element } from '../../elements/element.ts';
import { rheologyDofs } from '../../elements/rheology.ts';
import { contactDofs, type ContactPoint } from '../../foundations/contacts.ts';
import { slidingSupports } from '../../foundations/springs/chosen.ts';
import { DIRECTIONS, USED_DIRECTIONS } from '../../model/directions.ts';
import { plus, tripleAt, type Axes, type Vector } from '../../geometry/vectors.ts';
import { supportAxes } from '../../model/geometry.ts';
import { placeOf } from '../../model/lookup.ts';
import type { Model } from '../../model/schema.ts';
import { initialStiffness } from '../../model/spring-laws.ts';
import { carriedTies, sharedBasesOf, tieCarried, type SharedBase } from './carried.ts';
import { floorsOf, tiesOf, type Floor } from './diaphragms.ts';
import { idleRotations } from './idle.ts';
import { jointsOf, jointTies, type Joint } from './joints.ts';
import { Links } from './links.ts';
import type { Mesh } from './mesh.ts';

/**
 * What becomes of a direction. `idle` is a rotation that nothing stiffens, or any direction of a node not yet built: it
 * is held, and may carry no load.
 */
export type Role = 'free' | 'held' | 'soil' | 'tied' | 'idle' | 'unused';

/** What the supports and foundations do to the model's nodes, whatever stands on them. */
export interface Supports {
  /** Six for each node, in the axes of its support. */
  roles: Role[];
  /** The directions of the contact vector, onto which the structure is condensed. */
  contact: number[];
  /** The places of the nodes with a support or a foundation, in order. */
  supported: number[];
  shared: SharedBase[];
}

/** `onSoil` lets go of a foundation's other directions where a support gives them springs; otherwise all are held. */
export function supportsOf(model: Model, contacts: ContactPoint[], onSoil: boolean): Supports {
  const used = USED_DIRECTIONS[model.kind];
  const roles = new Array<Role>(6 * model.nodes.length).fill('unused');
  for (const direction of used) for (let dof = direction; dof < roles.length; dof += 6) roles[dof] = 'free';
  const shared = sharedBasesOf(model);
  const leaders = new Map(shared.flatMap(({ leader, carried }) => carried.map((node) => [node, leader] as const)));
  const sprung = new Set<number>();
  for (const support of [...model.supports, ...slidingSupports(model)]) {
    const { node, fixed = [] } = support;
    for (const direction of used) {
      const place = placeOf(model.nodes, node);
      if (fixed.includes(DIRECTIONS[direction])) roles[6 * place + direction] = 'held';
      else if (initialStiffness(support, DIRECTIONS[direction]) !== undefined)
        sprung.add(6 * (leaders.get(place) ?? place) + direction);
    }
  }
  for (const dof of contactDofs(contacts)) if (roles[dof] === 'free') roles[dof] = 'soil';
  for (const { node, ofRaft } of contacts) {
    for (const direction of used) {
      const dof = 6 * node + direction;
      if (roles[dof] !== 'free') continue;
      if (ofRaft ? ofRaft.held.includes(direction) : !(onSoil && sprung.has(dof))) roles[dof] = 'held';
    }
  }
  tieCarried(model, shared, roles, onSoil);
  // A rheological support moves its node as a settlement would, so it joins the contact vector, after the foundations.
  const creeping = rheologyDofs(model);
  for (const dof of creeping) if (roles[dof] === 'free') roles[dof] = 'held';
  const supported = new Set([
    ...creeping.map((dof) => Math.floor(dof / 6)),
    ...model.supports.map(({ node }) => placeOf(model.nodes, node)),
    ...contacts.map(({ node }) => node),
    ...leaders.keys(),
  ]);
  return {
    roles,
    contact: [...new Set([...contactDofs(contacts), ...creeping])],
    supported: [...supported].sort((a, b) => a - b),
    shared,
  };
}

/** The same for the part of a mesh that stands, with its ties. */
export interface Restraints extends Supports {
  turned: Map<number, Axes>;
  floors: Floor[];
  joints: Joint[];
  /** In the undeformed shape. */
  links: Links;
}

export function positionsAt({ positions }: Mesh, displacements?: Float64Array): (node: number) => Vector {
  return (node) => (displacements ? plus(positions[node], tripleAt(displacements, 6 * node)) : positions[node]);
}

export function linksAt(
  mesh: Mesh,
  { turned, floors, joints, shared }: Omit<Restraints, 'links'>,
  displacements?: Float64Array,
): Links {
  const at = positionsAt(mesh, displacements);
  return new Links(turned, [
    ...floors.flatMap((floor) => tiesOf(floor, at)),
    ...joints.flatMap((joint) => jointTies(joint, at)),
    ...shared.flatMap((base) => carriedTies(base, USED_DIRECTIONS[mesh.model.kind], at)),
  ]);
}

/** `unsplit` are the whole elements that stand, and `absent` the nodes that are not built. */
export function restraintsOf(mesh: Mesh, supports: Supports, unsplit: Element[], absent: Set<number>): Restraints {
  const { model } = mesh;
  const used = USED_DIRECTIONS[model.kind];
  const roles = supports.roles.slice();
  for (let dof = 0; dof < 6 * mesh.inner.length; dof++) roles.push(used.includes(dof % 6) ? 'free' : 'unused');
  for (const node of absent)
    for (let dof = 6 * node; dof < 6 * node + 6; dof++) if (roles[dof] === 'free') roles[dof] = 'idle';

  const turned = new Map<number, Axes>();
  for (const support of model.supports) {
    const axes = supportAxes(support);
    if (axes) turned.set(placeOf(model.nodes, support.node), axes);
  }
  const partial = {
    ...supports,
    roles,
    turned,
    floors: floorsOf(mesh, roles, supports.shared),
    joints: jointsOf(model, roles),
  };
  const links = linksAt(mesh, partial);
  const leading = new Set<number>();
  for (const [dof, terms] of links.rows) {
    if (turned.has(Math.floor(dof / 6))) continue;
    roles[dof] = 'tied';
    for (const term of terms) leading.add(term.dof);
  }
  const mayIdle = (dof: number): boolean => roles[dof] === 'free' && !leading.has(dof);
  for (const dof of idleRotations(model.nodes.length, unsplit, links, mayIdle)) roles[dof] = 'idle';
  return { ...partial, links };
}
