// What differs between models. It follows the schema, and knows of no key in particular.
import { withoutGenerated } from '../../building/generate.ts';
import { drawnModel } from '../../model/drawn.ts';
import { inputsOf } from '../../model/hash.ts';
import { fieldName } from '../../model/fields.ts';
import { describeItem } from '../../model/names.ts';
import { modelSchema, type Model } from '../../model/schema.ts';
import type { Format } from '../../text/format.ts';
import { text, type Text } from '../../text/language.ts';
import { shapeOf } from './shapes.ts';
import {
  ABSENT,
  identity,
  isItem,
  itemName,
  keyName,
  keysOf,
  summary,
  within,
  writtenApart,
  type Difference,
  type Held,
  type Place,
} from './values.ts';

const MODEL = shapeOf(modelSchema);
const ORDER = text('order', 'ordem');
/** Of the items of a list that changed places. */
const MOST_MOVED = 6;
/** The keys by which an item is known, the best first. */
const KNOWN_BY = ['id', 'node', 'member', 'plate', 'depth'];
/** Measurements change no answer but a fit's, so they come after all that does. */
const LAST = ['clayCurves', 'monitoring'];

type Item = Record<string, unknown>;
type Keyed = Map<string, { item: Item; at: number }>;

const keyOf = (item: Item): string | undefined => KNOWN_BY.find((key) => item[key] !== undefined);

/** Items are matched by id, or by what they stand on, so that adding one does not shift all the rest. */
function keyed(list: unknown): Keyed {
  const items: Keyed = new Map();
  const counts = new Map<string, number>();
  (Array.isArray(list) ? list : []).forEach((item: Item, at) => {
    const name = String(item[keyOf(item) ?? 'foundation'] ?? '');
    const count = counts.get(name) ?? 0;
    counts.set(name, count + 1);
    items.set(`${count} ${name}`, { item, at });
  });
  return items;
}

/** The items that all the lists have, in each list's order, from the first that is not in the same place in all. */
function moved(lists: Keyed[]): string[] | undefined {
  const filled = lists.filter(({ size }) => size);
  const orders = filled.map((list) => [...list.keys()].filter((key) => filled.every((other) => other.has(key))));
  const from = orders.at(0)?.findIndex((key, at) => orders.some((order) => order[at] !== key)) ?? -1;
  if (from < 0) return undefined;
  return lists.map((list) => {
    const order = orders[filled.indexOf(list)] ?? [];
    const names = order.slice(from, from + MOST_MOVED).map((key) => key.slice(key.indexOf(' ') + 1));
    return (
      [...(from && names.length ? ['…'] : []), ...names, ...(order.length > from + MOST_MOVED ? ['…'] : [])].join(
        '; ',
      ) || ABSENT
    );
  });
}

/** A list of named things, as against the corners of an outline, which are told together. */
const isListOfItems = ({ path, shape }: Place): boolean =>
  !!shape.item?.keys && (!!itemName(String(path.at(-1))) || shape.item.keys.has('id'));

function areAlike(values: unknown[], counted: boolean[]): boolean {
  const [first, ...others] = values.filter((_, run) => counted[run]);
  const written = others.some((value) => value !== first) ? identity(first) : undefined;
  return others.every((value) => value === first || identity(value) === written);
}

function differencesOf(inputs: object[], format: Format): Difference[] {
  const differences: Difference[] = [];
  const add = (labels: Text[], values: string[]): void =>
    void differences.push({ label: labels.map((label) => label[format.language]).join(' › '), values });

  function compareLists(lists: unknown[], place: Place, labels: Text[], counted: boolean[]): void {
    if (areAlike(lists, counted)) return;
    const key = String(place.path.at(-1));
    const name = itemName(key) ?? fieldName(key);
    const matched = lists.map(keyed);
    for (const [known, { item, at }] of new Map(matched.flatMap((items) => [...items]))) {
      const items = matched.map((list) => list.get(known)?.item);
      const [label, inner] = [[...labels, describeItem(name, item, at)], within(place, at)];
      const told = (one: Item): string => summary(one, inner, format, undefined, [keyOf(one) ?? '']);
      if (items.some((one, run) => counted[run] && !one))
        add(
          label,
          items.map((one) => (one ? told(one) : ABSENT)),
        );
      // Only those that have the item are compared in its values.
      compare(
        items.map((value) => ({ value })),
        inner,
        label,
        items.map(Boolean),
      );
    }
    const order = moved(matched);
    if (order) add([...labels, name, ORDER], order);
  }

  function compare(held: Held[], place: Place, labels: Text[], counted: boolean[]): void {
    const values = held.map(({ value }) => value);
    if (place.path.length && areAlike(values, counted)) return;
    if (!values.some(isItem)) return add(labels, writtenApart(held, place, format));
    const before = differences.length;
    const keys = keysOf(place, values);
    const last = place.path.length ? [] : LAST;
    for (const key of [...keys.filter((one) => !last.includes(one)), ...last]) {
      const parts = values.map((owner) => ({
        owner,
        value: isItem(owner) && Object.hasOwn(owner, key) ? owner[key] : undefined,
      }));
      const inner = within(place, key);
      if (isListOfItems(inner))
        compareLists(
          parts.map(({ value }) => value),
          inner,
          labels,
          counted,
        );
      else compare(parts, inner, [...labels, keyName(place, key)], counted);
    }
    // A record with nothing in it may still switch something on.
    if (place.path.length && differences.length === before) add(labels, writtenApart(held, place, format));
  }

  compare(
    inputs.map((value) => ({ value })),
    { path: [], shape: MODEL },
    [],
    inputs.map(() => true),
  );
  return differences;
}

/** Each value that is not the same in all the models. What a building generates is told only where nothing else explains it. */
export function modelDifferences(models: Model[], format: Format): Difference[] {
  const given = differencesOf(
    models.map((model) => inputsOf(withoutGenerated(drawnModel(model)))),
    format,
  );
  return given.length ? given : differencesOf(models.map(inputsOf), format);
}
