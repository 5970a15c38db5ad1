import type { Ground, Layout } from '../ground.ts';

/** The part of a layout from one contact to another. */
export function partOf({ contacts, carried }: Layout, from: number, to: number): Layout {
  const countOf = (some: Layout['contacts']): number =>
    some.reduce((sum, { directions }) => sum + directions.length, 0);
  const [start, size] = [countOf(contacts.slice(0, from)), countOf(contacts.slice(from, to))];
  return { contacts: contacts.slice(from, to), size, carried: carried.slice(start, start + size) };
}

/** The ground under shallow bases and the ground in plan, as one. Neither moves the other. */
export function sideBySide(layout: Layout, bearing: Ground, inPlan: Ground): Ground {
  const { size } = layout;
  const joined = (key: 'stiffness' | 'flexibility'): Float64Array => {
    const matrix = new Float64Array(size * size);
    let start = 0;
    for (const part of [bearing, inPlan]) {
      for (let row = 0; row < part.size; row++)
        matrix.set(part[key].subarray(row * part.size, (row + 1) * part.size), (start + row) * size + start);
      start += part.size;
    }
    return matrix;
  };
  const followed = (first: Float64Array, rest: ArrayLike<number>): Float64Array => {
    const vector = new Float64Array(size);
    vector.set(first);
    vector.set(rest, first.length);
    return vector;
  };
  const { movedBy } = bearing;
  return {
    ...bearing,
    ...layout,
    stiffness: joined('stiffness'),
    flexibility: joined('flexibility'),
    isolated: followed(bearing.isolated, inPlan.isolated),
    ...(movedBy && { movedBy: (areas) => followed(movedBy(areas), []) }),
  };
}
