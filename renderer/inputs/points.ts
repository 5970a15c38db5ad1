// A list of points, or several lists, typed in one cell as “0 0; 6 0; 6 4 | 1 1; 2 1; 2 2”.
import { valueAt } from '../../core/model/names.ts';
import type { Format } from '../../core/text/format.ts';
import { parseQuantity } from '../../core/text/parse.ts';
import { FAULTS } from '../locales/editor.ts';
import { SURFACES } from '../locales/surfaces.ts';
import { withValue, type Field } from './input-table.ts';
import type { Reading } from './values.ts';

type Rings = number[][][];

export interface Spelling<Point> {
  /** The coordinates of each point, as `x y z`. */
  names: string;
  toNumbers(point: Point): number[];
  fromNumbers(numbers: number[]): Point;
}

export const IN_SPACE: Spelling<number[]> = {
  names: 'x y z',
  toNumbers: (point) => point,
  fromNumbers: (numbers) => numbers,
};

function readRings(typed: string, names: string, format: Format): Reading {
  const rings: Rings = [];
  for (const ring of typed.split('|').filter((part) => part.trim())) {
    const points: number[][] = [];
    for (const point of ring
      .split(/[;\n]/)
      .map((part) => part.replace(/[()[\]]/g, ' ').trim())
      .filter(Boolean)) {
      const parts = point.split(/,?\s+/).map((part) => parseQuantity(part, 'length', format));
      const numbers = parts.flatMap((part) => ('value' in part && Number.isFinite(part.value) ? part.value : []));
      if (numbers.length < parts.length || numbers.length !== names.split(' ').length)
        return { fault: SURFACES.badPoint(point, names) };
      points.push(numbers);
    }
    rings.push(points);
  }
  return { value: rings.length ? JSON.stringify(rings) : undefined };
}

/** The cell's value is the numbers as JSON. With `several`, the key holds a list of lists. */
export function pointsField<Point>(
  key: string,
  label: Field['label'],
  { names, toNumbers, fromNumbers }: Spelling<Point>,
  { several = false, ...more }: Partial<Field> & { several?: boolean } = {},
): Field {
  return {
    key,
    label,
    type: 'text',
    quantity: 'length',
    width: 230,
    get(item) {
      const held = valueAt(item, [key]) as Point[] | Point[][] | undefined;
      const rings = (several ? held : held && [held]) as Point[][] | undefined;
      return rings?.length ? JSON.stringify(rings.map((ring) => ring.map(toNumbers))) : undefined;
    },
    set(item, value) {
      const rings =
        typeof value === 'string' ? (JSON.parse(value) as Rings).map((ring) => ring.map(fromNumbers)) : undefined;
      return withValue(item, [key], several ? rings : rings?.flat());
    },
    read: (typed, format) =>
      /[^\s|]/.test(typed) || more.optional ? readRings(typed, names, format) : { fault: FAULTS.required },
    write: (value, format) =>
      (JSON.parse(String(value)) as Rings)
        .map((ring) => ring.map((point) => point.map((part) => format.exact(part, 'length')).join(' ')).join('; '))
        .join(' | '),
    ...more,
  };
}
