// The flexibility of piles, footings and rafts in one continuum. The piles' unknowns count downward, the others' upward.
import { factoriseBordered } from '../../linalg/bordered.ts';
import { factoriseDense } from '../../linalg/dense.ts';
import { factoriseLu } from '../../linalg/lu.ts';
import { NotPositiveDefinite } from '../../linalg/types.ts';
import type { Vertical } from '../../soil/kernels/kernel.ts';
import { byVertical, coupling, type LoadSource, type Shallow } from '../continuum/sources.ts';
import type { Link } from './heads.ts';
import type { Shaft } from './shaft.ts';

/** A source with the place of its first unknown. */
type Numbered = LoadSource & { first: number };

export interface Member extends Numbered {
  vertical: Shaft;
  axial: Link;
}

const unknownsOf = (source: LoadSource): number =>
  source.spread(Infinity).patterns.length * source.vertical.loads.length;

/** By rows, which lie end to end in one buffer. */
export function flexibilityWith(shallow: Shallow, members: Member[], modes: number): Float64Array[] {
  const { kernel } = shallow;
  const count = shallow.isolated.length;
  const size = count + modes * members.length;
  const matrix = new Float64Array(size * size);
  const rows = Array.from({ length: size }, (_, i) => matrix.subarray(i * size, (i + 1) * size));
  for (let i = 0; i < count; i++) rows[i].set(shallow.flexibility.subarray(i * count, (i + 1) * count));

  function couple(
    [to, receivers]: [Vertical, Numbered[]],
    [from, sources]: [Vertical, Numbered[]],
    sign: number,
  ): void {
    const radials = kernel.between(to, from);
    for (const receiver of receivers) {
      const height = unknownsOf(receiver);
      for (const source of sources) {
        if (source === receiver && kernel.reciprocal) break;
        if (source === receiver) continue;
        const block = coupling(receiver, source, radials);
        const width = block.length / height;
        for (let entry = 0; entry < block.length; entry++) {
          const row = receiver.first + Math.floor(entry / width);
          const column = source.first + (entry % width);
          matrix[row * size + column] = sign * block[entry];
          if (kernel.reciprocal) matrix[column * size + row] = sign * block[entry];
        }
      }
    }
  }

  let next = 0;
  const others = byVertical(
    shallow.sources.map((source): Numbered => {
      const first = next;
      next += unknownsOf(source);
      return { ...source, first };
    }),
  );
  const piles = byVertical(members);
  for (const [vertical] of piles) kernel.expect(vertical);
  piles.forEach((group, place) => {
    for (const other of kernel.reciprocal ? piles.slice(0, place + 1) : piles) couple(group, other, 1);
    for (const other of others) {
      couple(group, other, -1);
      if (!kernel.reciprocal) couple(other, group, -1);
    }
  });
  for (const { vertical, first } of members)
    vertical.reduced.forEach((row, mode) => rows[first + mode].set(row, first));
  return rows;
}

/** It may overwrite the rows. */
export function solverOf(
  rows: Float64Array[],
  shallow: Shallow,
  withRafts: boolean,
): (b: Float64Array) => Float64Array {
  if (shallow.kernel.reciprocal) {
    const [size, matrix] = [rows.length, new Float64Array(rows[0].buffer)];
    // A shaft's own block is symmetric but for rounding.
    for (let i = shallow.isolated.length; i < size; i++)
      for (let j = Math.max(0, i - 8); j < i; j++) matrix[j * size + i] = matrix[i * size + j];
    try {
      return factoriseDense(matrix, size).solve;
    } catch (fault) {
      if (!(fault instanceof NotPositiveDefinite)) throw fault;
    }
  }
  return withRafts ? factoriseBordered(rows, shallow.isolated.length) : factoriseLu(rows);
}
