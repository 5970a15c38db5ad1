// Members cut at the nodes of the mesh, with their releases, offsets and loads.
import { tidy, dot, plus, type Vector } from '../../geometry/vectors.ts';
import type { MemberGeometry } from '../../model/geometry.ts';
import type { DistributedLoad, Member, PointLoad } from '../../model/schema.ts';
import { WELD } from '../../model/mesh-schema.ts';

/** A stretch of a member, in metres along its flexible part. */
export interface Piece {
  member: Member;
  from: number;
  to: number;
}

type Ends<Value> = { start?: Value; end?: Value };

function endsOf<Value>(start: Value | undefined, end: Value | undefined): Ends<Value> | undefined {
  return start || end ? { ...(start && { start }), ...(end && { end }) } : undefined;
}

/**
 * Each node is tied by a rigid offset to the nearest point of the flexible axis, which therefore stays where it was.
 * A node beside a rigid end has no such point, and is passed by.
 */
export function splitMember(
  whole: Member,
  { origin, length, axes }: MemberGeometry,
  nodes: { id: string; position: Vector }[],
  idOf: (number: number) => string,
): Piece[] {
  const { releases, offsets, ...rest } = whole;
  const stops = [{ node: whole.start, at: 0, offset: offsets?.start }];
  for (const { id, position } of nodes) {
    const at = dot(plus(position, origin, -1), axes[0]);
    if (at < stops[stops.length - 1].at + WELD || at > length - WELD) continue;
    const offset = plus(plus(origin, axes[0], at), position, -1);
    stops.push({ node: id, at, offset: Math.hypot(...offset) > 1e-8 ? (offset.map(tidy) as Vector) : undefined });
  }
  if (stops.length === 1) return [{ member: whole, from: 0, to: length }];
  stops.push({ node: whole.end, at: length, offset: offsets?.end });
  return stops.slice(1).map((end, place) => {
    const start = stops[place];
    const freed = endsOf(place ? undefined : releases?.start, end.at < length ? undefined : releases?.end);
    const rigid = endsOf(start.offset, end.offset);
    const member: Member = {
      ...rest,
      id: idOf(place + 1),
      start: start.node,
      end: end.node,
      partOf: whole.id,
      ...(freed && { releases: freed }),
      ...(rigid && { offsets: rigid }),
    };
    return { member, from: start.at, to: end.at };
  });
}

export function splitDistributed(load: DistributedLoad, pieces: Piece[]): DistributedLoad[] {
  const { w, wEnd = w, from = 0, to: limit = Infinity, ...rest } = load;
  const to = Math.min(limit, pieces[pieces.length - 1].to);
  const intensity = (at: number): number => w + ((wEnd - w) * (at - from)) / (to - from);
  return pieces.flatMap((piece) => {
    const [start, end] = [Math.max(from, piece.from), Math.min(to, piece.to)];
    if (end - start < 1e-8) return [];
    return {
      ...rest,
      member: piece.member.id,
      w: intensity(start),
      ...(wEnd !== w && { wEnd: intensity(end) }),
      ...(start > piece.from && { from: start - piece.from }),
      ...(end < piece.to && { to: end - piece.from }),
    };
  });
}

export function splitPoint(load: PointLoad, pieces: Piece[]): PointLoad {
  const piece = pieces.find(({ to }) => load.at <= to) ?? pieces[pieces.length - 1];
  return { ...load, member: piece.member.id, at: Math.min(load.at, piece.to) - piece.from };
}
