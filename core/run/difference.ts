import { AGGREGATE_DATA } from '../standards/nbr6118/concrete.ts';
import { TEIXEIRA_GODOY } from '../standards/literature/soil-classes.ts';
import type { Format } from '../text/format.ts';
import { phrase, text, type Text } from '../text/language.ts';
import type { Path } from '../text/problem.ts';
import { withoutGenerated } from '../building/generate.ts';
import { fieldName, quantityAt } from '../model/fields.ts';
import {
  describeItem,
  isRecord,
  ITEM_NAMES,
  KIND_NAMES,
  SHAPE_NAMES,
  SOIL_SOURCE_NAMES,
  THEORY_NAMES,
} from '../model/names.ts';
import { drawnModel } from '../model/drawn.ts';
import type { Model } from '../model/schema.ts';

/** One input, with its value in each of the things compared. */
export interface Difference {
  label: string;
  values: string[];
}

export const ABSENT = '—';

const WORDS = new Map<string, Text>([
  ...Object.entries({ kind: KIND_NAMES, shape: SHAPE_NAMES, theory: THEORY_NAMES, source: SOIL_SOURCE_NAMES }).flatMap(
    ([key, names]) => Object.entries(names).map(([value, name]): [string, Text] => [`${key} ${value}`, name]),
  ),
  ...Object.entries(TEIXEIRA_GODOY).map(([value, { name }]): [string, Text] => [`soil ${value}`, name]),
  ...Object.entries(AGGREGATE_DATA).map(([value, { name }]): [string, Text] => [`aggregate ${value}`, name]),
  ['belowLog rock', text('Rigid rock', 'Rocha rígida')],
  ['softClay estimated', text('Consolidates, by the SPT', 'Adensa, pelo SPT')],
  ['softClay elastic', text('Only as typed', 'Só como digitado')],
  ['belowLog half-space', text('Half-space', 'Semiespaço')],
]);

function written(value: unknown, path: Path, format: Format): string {
  const key = path.at(-1);
  if (value === undefined) return ABSENT;
  if (isRecord(value) && !Array.isArray(value))
    return Object.entries(value)
      .map(([name, part]) => written(part, [...path, name], format))
      .join('; ');
  if (Array.isArray(value)) {
    if (isRecord(value[0])) return value.map((part) => `(${written(part, path, format)})`).join(' ');
    if (typeof value[0] === 'number') return value.map((part) => written(part, path, format)).join('; ');
    return value.toSorted().join(' ') || ABSENT;
  }
  if (typeof value === 'boolean') return (value ? text('Yes', 'Sim') : text('No', 'Não'))[format.language];
  if (typeof value !== 'number') return WORDS.get(`${key} ${String(value)}`)?.[format.language] ?? String(value);
  if (path[0] === 'limits' && key === 'distortion') return format.oneIn(value);
  const quantity = quantityAt(path);
  return `${format.exact(value, quantity)} ${format.unit(quantity)}`.trimEnd();
}

/** Items are matched by id, or by what they stand on, so that adding one does not shift all the rest. */
function keyed(list: unknown): Map<string, { item: unknown; place: number }> {
  const items = new Map<string, { item: unknown; place: number }>();
  const counts = new Map<string, number>();
  (Array.isArray(list) ? list : []).forEach((item: Record<string, unknown>, place) => {
    const name = String(item.id ?? item.node ?? item.member ?? item.plate ?? item.depth ?? '');
    const count = counts.get(name) ?? 0;
    counts.set(name, count + 1);
    items.set(`${count} ${name}`, { item, place });
  });
  return items;
}

/** Each value that is not the same in all the models. Titles and analyses change no result and are left out. */
export function modelDifferences(models: Model[], format: Format): Difference[] {
  const differences: Difference[] = [];
  const add = (labels: Text[], values: string[]): void => {
    if (values.every((value) => value === values[0])) return;
    differences.push({ label: labels.map((label) => label[format.language]).join(' › '), values });
  };

  function compareList(lists: unknown[], name: Text, path: Path, labels: Text[]): void {
    const matched = lists.map(keyed);
    for (const [key, { item, place }] of new Map(matched.flatMap((items) => [...items]))) {
      const items = matched.map((list) => list.get(key)?.item);
      const label = [...labels, describeItem(name, item, place)];
      add(
        label,
        items.map((each) => (each === undefined ? ABSENT : text('present', 'presente')[format.language])),
      );
      // An item that only one model has needs no row for each of its values.
      const present = items.filter((each) => each !== undefined).map((each) => JSON.stringify(each));
      if (present.some((each) => each !== present[0])) compare(items, [...path, place], label);
    }
  }

  function compare(values: unknown[], path: Path, labels: Text[]): void {
    if (values.every((value) => value === values[0])) return;
    const objects = values.map((value) =>
      isRecord(value) && !Array.isArray(value) ? new Map(Object.entries(value)) : undefined,
    );
    if (!objects.some(Boolean))
      return add(
        labels,
        values.map((value) => written(value, path, format)),
      );
    for (const key of new Set(objects.flatMap((object) => [...(object?.keys() ?? [])]))) {
      const parts = objects.map((object) => object?.get(key));
      const ownName = path.at(-1) === 'factors';
      const item = !ownName && Object.hasOwn(ITEM_NAMES, key) ? ITEM_NAMES[key as keyof typeof ITEM_NAMES] : undefined;
      if (item && parts.some((part) => Array.isArray(part) && part.some(isRecord)))
        compareList(parts, item, [...path, key], labels);
      else if (ownName) compare(parts, [...path, key], [...labels, phrase('“{0}”', '“{0}”', key)]);
      else compare(parts, [...path, key], [...labels, (!path.length && item) || fieldName(key)]);
    }
  }

  compare(
    models
      .map((model) => withoutGenerated(drawnModel(model)))
      .map(({ $schema, title, titleBlock, underlay, analyses, cuts, ...inputs }) => inputs),
    [],
    [],
  );
  return differences;
}
