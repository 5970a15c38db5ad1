// Short ways to describe fields.
import { USED_DIRECTIONS } from '../../core/model/directions.ts';
import { ITEM_NAMES, valueAt } from '../../core/model/names.ts';
import type { IdList, Model } from '../../core/model/schema.ts';
import type { Text } from '../../core/text/language.ts';
import type { Quantity } from '../../core/text/units.ts';
import { FIELDS } from '../locales/fields.ts';
import { withValue, type Field } from './input-table.ts';

type Label = Field['label'];
type More<Item> = Partial<Field<Item>>;

export const ID: Field = { key: 'id', label: FIELDS.id, type: 'id' };

export function number<Item>(key: string, label: Label, quantity: Quantity, more?: More<Item>): Field<Item> {
  return { key, label, type: 'number', quantity, ...more };
}

export function optional<Item>(key: string, label: Label, quantity: Quantity, more?: More<Item>): Field<Item> {
  return number(key, label, quantity, { optional: true, ...more });
}

export function computed<Item>(
  key: string,
  label: Label,
  quantity: Quantity,
  fallback: Field<Item>['fallback'],
): Field<Item> {
  return number(key, label, quantity, { readOnly: true, fallback });
}

export const inDegrees = (radians: number): number => Number(((radians * 180) / Math.PI).toFixed(4));

/** Typed in degrees, kept in radians. */
export function turn(key: string, label: Label): Field {
  return optional(key, label, 'angle', {
    width: 80,
    fallback: () => 0,
    get(item) {
      const radians = valueAt(item, key.split('.'));
      return typeof radians === 'number' ? inDegrees(radians) : undefined;
    },
    set: (item, degrees) =>
      withValue(item, key.split('.'), typeof degrees === 'number' ? (degrees * Math.PI) / 180 : undefined),
  });
}

export function choice<Item>(key: string, label: Label, choices: Record<string, Text>, more?: More<Item>): Field<Item> {
  return { key, label, type: 'choice', choices, optional: !!more?.fallback, ...more };
}

export function reference(key: string, label: Label, ...targets: IdList[]): Field {
  return { key, label, type: 'reference', targets };
}

export function line(key: string, label: Label, more?: More<object>): Field {
  return { key, label, type: 'text', optional: true, ...more };
}

export const ON_NODE = reference('node', ITEM_NAMES.nodes, 'nodes');
export const ON_MEMBER = reference('member', ITEM_NAMES.members, 'members');

/** A field for each direction that the model uses, and for any other that holds a value, so that it can be cleared. */
export function perDirection<Item>(
  model: Model,
  names: readonly string[],
  held: (name: string) => boolean,
  field: (name: string, rotational: boolean) => Field<Item>,
): Field<Item>[] {
  return names.flatMap((name, place) =>
    USED_DIRECTIONS[model.kind].includes(place) || held(name) ? [field(name, place > 2)] : [],
  );
}
