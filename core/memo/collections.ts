export { largest } from '../linalg/largest.ts';

/** Items with equal keys, in the order in which each key first appears. */
export function grouped<Item>(items: readonly Item[], key: (item: Item) => unknown): Item[][] {
  return [...Map.groupBy(items, (item) => JSON.stringify(key(item))).values()];
}

export function chunks<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));
}
