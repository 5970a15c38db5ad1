import { USED_DIRECTIONS } from '../../model/directions.ts';
import type { Role } from '../system/restraints.ts';
import type { Resultant } from './resultant.ts';
import type { Equilibrium } from './results.ts';
import type { State } from './state.ts';
import type { Structure } from '../system/structure.ts';

/** A direction, and its imbalance on the same scale as the equilibrium's error. */
export interface Worst {
  dof: number;
  error: number;
}

/** The check of the whole, and the directions that are least in balance among the free and among the idle. */
export function equilibriumOf(
  { mesh: { model, size }, restraints: { roles } }: Structure,
  { applied, resisted, imposed, unbalanced }: State,
): { equilibrium: Equilibrium; free: Worst; idle: Worst } {
  // A settlement may cause no reaction at all; what holding every other node would take then sets the scale.
  const sizeOf = ({ forces, moments }: Resultant): number => forces + moments / size;
  const scale = sizeOf(applied) + sizeOf(resisted) + 1e-5 * sizeOf(imposed);
  const relative = (amount: number, direction: number): number =>
    amount === 0 ? 0 : Math.abs(amount) / scale / (direction < 3 ? 1 : size);

  const worstOf = (role: Role): Worst => {
    let worst = { dof: 0, error: 0 };
    for (let dof = 0; dof < roles.length; dof++) {
      if (roles[dof] !== role) continue;
      const error = relative(unbalanced[dof], dof % 6);
      if (!(error <= worst.error)) worst = { dof, error: Number.isNaN(error) ? Infinity : error };
    }
    return worst;
  };
  const errors = USED_DIRECTIONS[model.kind].map((direction) =>
    relative(applied.total[direction] + resisted.total[direction], direction),
  );
  return {
    equilibrium: { applied: applied.aboutOrigin(), reactions: resisted.aboutOrigin(), error: Math.max(...errors) },
    free: worstOf('free'),
    idle: worstOf('idle'),
  };
}
