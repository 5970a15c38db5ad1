// The fields that turn a footing or a cap, set it off its node, and put more columns on it.
import { capIdOf, footingIdOf } from '../../core/building/generate.ts';
import { carriersOf, footLevel, placementOf, withRoomForCarried } from '../../core/building/foundations.ts';
import type { Point } from '../../core/geometry/plane.ts';
import type { Building, Column } from '../../core/model/building/schema.ts';
import { findById } from '../../core/model/lookup.ts';
import { valueAt } from '../../core/model/names.ts';
import type { Model } from '../../core/model/schema.ts';
import { FAULTS } from '../locales/editor.ts';
import { FIELDS } from '../locales/fields.ts';
import { PLACEMENT } from '../locales/placement.ts';
import { inDegrees, line, number, optional, turn } from './fields.ts';
import { idsIn } from './id-lists.ts';
import { withValue, type Field, type Mark } from './input-table.ts';

const { group } = PLACEMENT;

/** lx and ly under `prefix`. They are named after X and Y until some footing is turned. */
export function sideFields<Item>({ footings }: Model, prefix: string, more?: Partial<Field<Item>>): Field<Item>[] {
  const isTurned = footings.some(({ angle }) => angle);
  return (['lx', 'ly'] as const).map((key) =>
    number(prefix + key, isTurned ? PLACEMENT.side(key) : FIELDS[key], 'length', { heading: key, width: 72, ...more }),
  );
}

/** dx and dy under `key`. `usual` is the offset in force while none is given, and fills the one that is not typed. */
export function offsetFields<Item extends object>(
  key: string,
  usual: (item: Item) => Point = () => [0, 0],
): Field<Item>[] {
  const path = key.split('.');
  const given = (item: Item): Point | undefined => valueAt(item, path) as Point | undefined;
  const unset = (item: Item): Point => usual(withValue(item, path, undefined));
  return ['x', 'y'].map((name, axis) =>
    optional<Item>(`${key}.${axis}`, PLACEMENT.offset(name.toUpperCase()), 'length', {
      heading: `d${name}`,
      width: 64,
      group,
      get: (item) => given(item)?.[axis],
      fallback: (item) => unset(item)[axis],
      set(item, value) {
        const next = (given(item) ?? unset(item)).with(axis, Number(value ?? unset(item)[axis]));
        const isCleared = value === undefined && next.every((along, at) => along === unset(item)[at]);
        return withValue(item, path, isCleared ? undefined : next);
      },
    }),
  );
}

function carriesField(key: string, items: { id: string }[]): Field {
  const path = key.split('.');
  return line(key, PLACEMENT.carries, {
    width: 116,
    group,
    get: (item) => (valueAt(item, path) as string[] | undefined)?.join('; ') || undefined,
    read(typed) {
      const ids = [...new Set(idsIn(items, typed))];
      const unknown = ids.find((id) => !findById(items, id));
      return unknown === undefined ? { value: ids.join('; ') || undefined } : { fault: FAULTS.unknown(unknown) };
    },
    set: (item, typed) => withValue(item, path, typed === undefined ? undefined : idsIn(items, String(typed))),
  });
}

/** Of a footing or a cap of the analysis model. */
export const placementFields = ({ nodes }: Model): Field[] => [
  { ...turn('angle', PLACEMENT.angle), group },
  ...offsetFields('offset'),
  carriesField('carries', nodes),
];

/** Of the footing or the cap of a building's column. `applies` tells whether the column stands on it. */
export function columnPlacementFields(
  plan: Building,
  key: 'footing' | 'cap',
  applies: (column: Column) => boolean,
): Field<Column>[] {
  const carries = carriesField(`${key}.carries`, plan.columns);
  const fields: Field<Column>[] = [
    {
      ...turn(`${key}.angle`, PLACEMENT.angle),
      group,
      fallback: (column: Column) => inDegrees(placementOf(plan, column).angle),
    },
    ...offsetFields<Column>(`${key}.offset`, (column) => placementOf(plan, column).offset),
    { ...carries, set: (column, typed) => withRoomForCarried(plan, carries.set?.(column, typed) as Column) },
  ];
  return fields.map(({ fallback, ...field }) => ({
    ...field,
    applies,
    fallback: (column, model, place) => (applies(column) ? fallback?.(column, model, place) : undefined),
  }));
}

export const footLevelField = (plan: Building, label: Field['label']): Field<Column> =>
  optional<Column>('footing.z', label, 'length', {
    applies: (column) => !isCarried(plan, column),
    fallback: (column) => footLevel(plan, column),
  });

/** The footing or the cap that a column stands on, its own or another's. */
export function foundationMarks(plan: Building, column: Column): Mark[] {
  const owner = carriersOf(plan).get(column) ?? column;
  return [owner.cap ? { list: 'pileCaps', id: capIdOf(owner) } : { list: 'footings', id: footingIdOf(owner) }];
}

/** Names the foundation under each carried column, once there is one. */
export function standsOnFields(plan: Building): Field<Column>[] {
  const fallback = (column: Column): string | undefined =>
    carriersOf(plan).has(column) ? foundationMarks(plan, column)[0].id : undefined;
  const field: Field<Column> = {
    ...line('standsOn', PLACEMENT.standsOn, { readOnly: true, width: 92 }),
    fallback,
  };
  return carriersOf(plan).size ? [field] : [];
}

/** Whether a column stands on another's footing or cap. It goes by the id, since a row that is being edited is a copy. */
export function isCarried(plan: Building, { id }: Column): boolean {
  const column = findById(plan.columns, id);
  return !!column && carriersOf(plan).has(column);
}
