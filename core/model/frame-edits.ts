// What drawing does to nodes and members: join points, cut members, move and copy.
import { tidy, dot, plus, type Vector } from '../geometry/vectors.ts';
import { freshId } from './edits.ts';
import { geometryBetween, positionOf } from './geometry.ts';
import { findById } from './lookup.ts';
import type { DistributedLoad, LoadCase, Member, Model, Node } from './schema.ts';

/** What the names of new items start with. */
export interface Prefixes {
  node: string;
  member: string;
}

/** A drawn point this near a node or a member is on it, m. */
const ON = 1e-4;

const gap = (a: Vector, b: Vector): number => Math.hypot(...plus(a, b, -1));
const nodeAt = (model: Model, at: Vector): Node | undefined =>
  model.nodes.find((node) => gap(positionOf(node), at) < ON);
const placed = ([x, y, z]: Vector): Pick<Node, 'x' | 'y' | 'z'> => ({ x: tidy(x), y: tidy(y), z: tidy(z) });

/** Metres from a to the point, if it lies between a and b. */
function within(point: Vector, a: Vector, b: Vector): number | undefined {
  const [along, length] = [plus(b, a, -1), gap(a, b)];
  const reach = dot(plus(point, a, -1), along) / length;
  return reach > ON && reach < length - ON && gap(plus(a, along, reach / length), point) < ON ? reach : undefined;
}

/** The parts of a load on either side of a cut, each measured from its own member's start. */
function cutLoad(load: DistributedLoad, length: number, cut: number, second: string): DistributedLoad[] {
  const { from = 0, to = length, wEnd = load.w, w, ...rest } = load;
  if (!(to > from)) return [load];
  const intensity = (at: number): number => tidy(w + ((wEnd - w) * (at - from)) / (to - from));
  const part = (member: string, low: number, high: number): DistributedLoad[] => {
    const [a, b] = [Math.max(from, low), Math.min(to, high)];
    if (b - a < 1e-9) return [];
    const ends = { ...(a > low && { from: tidy(a - low) }), ...(b < high && { to: tidy(b - low) }) };
    return [{ ...rest, member, w: intensity(a), ...(wEnd !== w && { wEnd: intensity(b) }), ...ends }];
  };
  return [...part(load.member, 0, cut), ...part(second, cut, length)];
}

/** One of the two parts of a member, without the release and the offset of the end that it lost. */
function shortened(member: Member, lost: 'start' | 'end', node: string): Member {
  const { releases, offsets, ...rest } = member;
  const kept = lost === 'start' ? 'end' : 'start';
  return {
    ...rest,
    [lost]: node,
    ...(releases?.[kept] && { releases: { [kept]: releases[kept] } }),
    ...(offsets?.[kept] && { offsets: { [kept]: offsets[kept] } }),
  };
}

/** Cuts a member in two where the node lies on its flexible part. The loads stay where they are in space. */
function cutAt(model: Model, member: Member, node: Node, prefixes: Prefixes): Model {
  const [start, end] = [findById(model.nodes, member.start), findById(model.nodes, member.end)];
  if (!start || !end || member.generated !== undefined) return model;
  const { origin, length, axes } = geometryBetween(start, end, member);
  const cut = within(positionOf(node), origin, plus(origin, axes[0], length));
  if (cut === undefined) return model;
  const id = freshId(model.members, prefixes.member);
  const follow = ({ distributed, point, ...loadCase }: LoadCase): LoadCase => ({
    ...loadCase,
    ...(distributed && {
      distributed: distributed.flatMap((load) => (load.member === member.id ? cutLoad(load, length, cut, id) : load)),
    }),
    ...(point && {
      point: point.map((load) =>
        load.member === member.id && load.at > cut ? { ...load, member: id, at: tidy(load.at - cut) } : load,
      ),
    }),
  });
  const members = model.members.map((other) => (other === member ? shortened(member, 'end', node.id) : other));
  return {
    ...model,
    members: [...members, { ...shortened(member, 'start', node.id), id }],
    loadCases: model.loadCases.map(follow),
  };
}

/** The node at a point: the one that is there, or a new one, which cuts the members that it lies on. */
export function withNodeAt(model: Model, at: Vector, prefixes: Prefixes): { model: Model; id: string } {
  const known = nodeAt(model, at);
  const node = known ?? { id: freshId(model.nodes, prefixes.node), ...placed(at) };
  const grown = known ? model : { ...model, nodes: [...model.nodes, node] };
  return { model: model.members.reduce((next, member) => cutAt(next, member, node, prefixes), grown), id: node.id };
}

const joins = ({ start, end }: Member, a: string, b: string): boolean =>
  (start === a && end === b) || (start === b && end === a);

/** Members from one point to another, joined to every node on the way. Where a member stands already, none is added. */
export function drawMember(
  model: Model,
  [from, to]: Vector[],
  like: Omit<Member, 'id' | 'start' | 'end'>,
  prefixes: Prefixes,
): Model {
  if (gap(from, to) < ON) return model;
  const first = withNodeAt(model, from, prefixes);
  const last = withNodeAt(first.model, to, prefixes);
  const passed = last.model.nodes
    .map((node) => ({ id: node.id, reach: within(positionOf(node), from, to) ?? 0 }))
    .filter(({ reach }) => reach > 0)
    .sort((a, b) => a.reach - b.reach);
  const ids = [first.id, ...passed.map(({ id }) => id), last.id];
  return ids.slice(1).reduce((next, end, place) => {
    if (next.members.some((member) => joins(member, ids[place], end))) return next;
    const member = { id: freshId(next.members, prefixes.member), start: ids[place], end, ...like };
    return { ...next, members: [...next.members, member] };
  }, last.model);
}

export function moveNodes(model: Model, ids: Set<string>, by: Vector): Model {
  const nodes = model.nodes.map((node) =>
    ids.has(node.id) ? { ...node, ...placed(plus(positionOf(node), by)) } : node,
  );
  return { ...model, nodes };
}

/**
 * Copies nodes and the members between them. A node that lands on another becomes it; a new node takes the support and the
 * loads of its original, as a new member takes its loads.
 */
export function copyFrame(model: Model, nodes: Node[], members: Member[], by: Vector, prefixes: Prefixes): Model {
  let next = model;
  const [landed, newNodes, newMembers] = [1, 2, 3].map(() => new Map<string, string>());
  for (const node of nodes) {
    const made = withNodeAt(next, plus(positionOf(node), by), prefixes);
    if (made.model.nodes.length > next.nodes.length) newNodes.set(node.id, made.id);
    landed.set(node.id, made.id);
    next = made.model;
  }
  for (const { generated: _origin, ...member } of members) {
    const [start, end] = [landed.get(member.start), landed.get(member.end)];
    if (start === undefined || end === undefined || next.members.some((other) => joins(other, start, end))) continue;
    const id = freshId(next.members, prefixes.member);
    newMembers.set(member.id, id);
    next = { ...next, members: [...next.members, { ...member, id, start, end }] };
  }
  const copies = <Key extends 'node' | 'member', Item extends Record<Key, string>>(items: Item[], key: Key): Item[] =>
    items.flatMap((item) => {
      const id = (key === 'node' ? newNodes : newMembers).get(item[key]);
      return id === undefined ? [] : [{ ...item, [key]: id }];
    });
  // The copies are of the loads as they were, before a new node cut any member.
  const loadCases = next.loadCases.map((loadCase, place) => {
    const { nodal, settlements, distributed, point, generated } = model.loadCases[place];
    if (generated !== undefined) return loadCase;
    return {
      ...loadCase,
      ...(nodal && { nodal: [...nodal, ...copies(nodal, 'node')] }),
      ...(settlements && { settlements: [...settlements, ...copies(settlements, 'node')] }),
      ...(distributed && { distributed: [...(loadCase.distributed ?? []), ...copies(distributed, 'member')] }),
      ...(point && { point: [...(loadCase.point ?? []), ...copies(point, 'member')] }),
    };
  });
  return { ...next, supports: [...next.supports, ...copies(next.supports, 'node')], loadCases };
}
