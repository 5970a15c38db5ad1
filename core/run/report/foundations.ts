// Foundations and the columns on them, as `solve --json` prints them.
import { sixOf } from '../../analysis/results/actions.ts';
import type { Bearer } from '../../analysis/results/rafts/results.ts';
import type { Converged } from '../../analysis/results/results.ts';
import type { Model } from '../../model/schema.ts';

export type BearerReport<One extends Bearer = Bearer> = Omit<One, 'id' | 'columns'> &
  Record<'fx' | 'fy' | 'mz', number> & { columns?: Record<string, BearerReport> };

/** By id, each with all six of its forces. */
export function bearerReports<One extends Bearer>(
  model: Model,
  result: Converged,
  bearers: One[],
): Record<string, BearerReport<One>> {
  return Object.fromEntries(
    bearers.map((bearer): [string, BearerReport<One>] => {
      const { id, columns, ...rest } = bearer;
      const [fx, fy, , , , mz] = sixOf(model, result, bearer);
      return [id, { ...rest, fx, fy, mz, ...(columns && { columns: bearerReports(model, result, columns) }) }];
    }),
  );
}
