/** Sizes closer than this part of themselves are equal, so that rounding does not choose among symmetric items. */
const TIE = 1e-9;

/** The first of the items with the largest size. */
export function largest<Item>(items: readonly Item[], size: (item: Item) => number): Item {
  return items.reduce((best, item) => (size(item) - size(best) > TIE * Math.abs(size(best)) ? item : best));
}
