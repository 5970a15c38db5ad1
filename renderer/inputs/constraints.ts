// Releases, rigid offsets and diaphragms.
import { roleOf } from '../../core/analysis/system/frames.ts';
import { DIRECTIONS } from '../../core/model/directions.ts';
import { COINCIDENT } from '../../core/geometry/vectors.ts';
import { geometryBetween, NO_OFFSET } from '../../core/model/geometry.ts';
import { findById } from '../../core/model/lookup.ts';
import { ITEM_NAMES, MEMBER_ROLE_NAMES } from '../../core/model/names.ts';
import type { Diaphragm, Member, Model } from '../../core/model/schema.ts';
import { FAULTS } from '../locales/editor.ts';
import { FRAMES } from '../locales/frames.ts';
import { choice, computed, ID, line, number, optional } from './fields.ts';
import { idsIn } from './id-lists.ts';
import { listTable, withValue, type Field } from './input-table.ts';

type Side = 'start' | 'end';

function releases(side: Side): Field<Member> {
  const named = (typed: string): string[] =>
    typed
      .toLowerCase()
      .split(/[\s,;]+/)
      .filter(Boolean);
  return {
    ...line(`releases.${side}`, FRAMES[`${side}Releases`], { width: 130 }),
    get: (member) => member.releases?.[side]?.join(' ') || undefined,
    read(typed) {
      const stray = named(typed).find((name) => !DIRECTIONS.some((direction) => direction === name));
      return stray ? { fault: FRAMES.notDirection(stray) } : { value: named(typed).join(' ') || undefined };
    },
    set(member, value) {
      const chosen = DIRECTIONS.filter((direction) => named(String(value ?? '')).includes(direction));
      return withValue(member, ['releases', side], chosen.length ? chosen : undefined);
    },
  };
}

function offset(side: Side, axis: number): Field<Member> {
  return optional<Member>(`offsets.${side}.${axis}`, FRAMES[`${side}Offset`]('xyz'[axis]), 'length', {
    get: (member) => member.offsets?.[side]?.[axis] || undefined,
    fallback: () => 0,
    set(member, value) {
      const arm = (member.offsets?.[side] ?? NO_OFFSET).with(axis, Number(value ?? 0));
      return withValue(member, ['offsets', side], arm.some(Boolean) ? arm : undefined);
    },
  });
}

export const memberEnds = listTable<Member>({
  path: ['members'],
  step: 'structure',
  title: FRAMES.ends,
  itemName: ITEM_NAMES.members,
  hint: FRAMES.endsHint,
  shown: (model) => model.members.length > 0,
  marks: (_, items) => items.map(({ id }) => ({ list: 'members', id })),
  fields: () => [
    { ...ID, readOnly: true },
    releases('start'),
    releases('end'),
    ...(['start', 'end'] as const).flatMap((side) => [0, 1, 2].map((axis) => offset(side, axis))),
    choice<Member>('role', FRAMES.role, MEMBER_ROLE_NAMES, {
      fallback(member, { nodes }) {
        const [start, end] = [findById(nodes, member.start), findById(nodes, member.end)];
        return start && end && roleOf(member, geometryBetween(start, end, member).axes);
      },
    }),
  ],
});

const nodesAt = ({ nodes }: Model, level: number): string[] =>
  nodes.filter(({ z }) => Math.abs(z - level) <= COINCIDENT).map(({ id }) => id);
const levelOf = (model: Model, { nodes }: Diaphragm): number | undefined => findById(model.nodes, nodes[0] ?? '')?.z;

export const diaphragms = listTable<Diaphragm>({
  path: ['diaphragms'],
  step: 'structure',
  list: 'diaphragms',
  title: FRAMES.diaphragms,
  itemName: ITEM_NAMES.diaphragms,
  hint: FRAMES.diaphragmsHint,
  shown: (model) => model.kind !== 'grillage' || model.diaphragms.length > 0,
  marks: (_, items) => items.flatMap(({ nodes }) => nodes.map((id) => ({ list: 'nodes' as const, id }))),
  create(model, last) {
    const levels = model.nodes.map(({ z }) => z).sort((a, b) => a - b);
    const below = (last && levelOf(model, last)) ?? levels[0];
    const level = levels.find((z) => z > below + COINCIDENT);
    return { nodes: level === undefined ? [] : nodesAt(model, level) };
  },
  fields: (model) => [
    ID,
    number<Diaphragm>('level', FRAMES.level, 'length', {
      get: (diaphragm) => levelOf(model, diaphragm),
      set: (diaphragm, level) => ({ ...diaphragm, nodes: nodesAt(model, Number(level)) }),
    }),
    computed<Diaphragm>('count', FRAMES.count, 'number', ({ nodes }) => nodes.length),
    {
      ...line('nodes', FRAMES.nodes, { width: 420 }),
      get: ({ nodes }: Diaphragm) => nodes.join('; ') || undefined,
      read(typed) {
        const unknown = idsIn(model.nodes, typed).find((id) => !findById(model.nodes, id));
        return unknown === undefined ? { value: typed } : { fault: FAULTS.unknown(unknown) };
      },
      set: (diaphragm, typed) => ({ ...diaphragm, nodes: idsIn(model.nodes, String(typed ?? '')) }),
    },
  ],
});
