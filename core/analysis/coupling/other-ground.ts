// A solved linear structure, condensed onto its foundations and stood on other ground. Nothing here factorises it.
import { groundOf, type Ground } from '../../foundations/ground.ts';
import type { Shallow } from '../../foundations/continuum/sources.ts';
import { slidingRescaler } from '../../foundations/sliding/rescaled.ts';
import { multiply } from '../../linalg/dense.ts';
import { addScaled, difference } from '../../linalg/vectors.ts';
import type { Model } from '../../model/schema.ts';
import type { Text } from '../../text/language.ts';
import { InputError } from '../../text/problem.ts';
import { subsoilOn } from './subsoil-on.ts';
import { neighbours } from '../results/distortion.ts';
import { Failure } from '../failure.ts';
import { withContact } from '../results/footing-contact.ts';
import { foundationResults } from '../results/foundation-results.ts';
import type { Converged, FoundationResult } from '../results/results.ts';
import type { Running } from '../run.ts';
import type { Solution } from '../static.ts';
import type { Variant } from '../results/studies.ts';

export interface OnOtherGround extends Variant {
  foundations: FoundationResult[];
  ground: Ground;
}

/** `model` differs from the run's in its soil or in its footings' sides. Gives the cause where there is no equilibrium. */
export type SolveOnGround = (model: Model, shallow?: Shallow) => OnOtherGround | { fault: Text };

export const variantOf = ({ loads, settlements, pressures, distortion }: Variant): Variant => ({
  loads,
  settlements,
  pressures,
  distortion,
});

export function solverOnOtherGround(
  { settings, cache }: Running,
  solution: Solution,
  result: Converged,
): SolveOnGround {
  if (settings.soil === 'fixed') throw new Error('Fixed supports have no ground to change.');
  const { structure, state } = solution;
  const { contact } = structure.restraints;
  const stiffness = structure.factor.schur;
  const onContact = (values: Float64Array): Float64Array => Float64Array.from(contact, (dof) => values[dof]);
  const unmoved = difference(onContact(state.unbalanced), multiply(stiffness, onContact(state.displacements)));
  const { settlements: prescribed, areas } = cache.loads(settings.load);
  const { carried, contacts, sliding } = cache.ground(settings);
  const slidingOn = sliding && slidingRescaler(cache.model, settings, contacts, sliding);
  const points = result.foundations.flatMap((one, place) =>
    (one.columns ?? [one]).map(({ x, y }) => ({ x, y, place })),
  );
  const pairs = neighbours(points);
  const atNodes = { ...state, displacements: state.displacements.slice(), unbalanced: state.unbalanced.slice() };

  function solveOn(model: Model, shallow?: Shallow): OnOtherGround {
    const ground = groundOf(model, settings, carried, shallow, shallow && slidingOn?.(model));
    const base = onContact(prescribed);
    if (areas.length && ground.movedBy) addScaled(base, 1, ground.movedBy(areas));
    const fixedForces = addScaled(multiply(stiffness, base), 1, unmoved);
    const subsoil = subsoilOn(model, { ...settings, method: 'direct' }, ground);
    const movements = subsoil.settle({ stiffness, fixedForces, base, indefinite: false });
    const forces = addScaled(multiply(stiffness, movements), 1, fixedForces);
    contact.forEach((dof, place) => {
      atNodes.displacements[dof] = base[place] + movements[place];
      atNodes.unbalanced[dof] = forces[place];
    });
    const foundations = withContact(
      model,
      settings,
      foundationResults(model, settings, atNodes, solution.fixedForces, ground),
    );
    const sunk = points.map(({ x, y, place }) => {
      const { settlement, rx, ry, ...centre } = foundations[place];
      return settlement - rx * (y - centre.y) + ry * (x - centre.x);
    });
    const slopes = pairs.map(
      ([i, j]) => Math.abs(sunk[i] - sunk[j]) / Math.hypot(points[i].x - points[j].x, points[i].y - points[j].y),
    );
    return {
      ground,
      foundations,
      loads: foundations.map(({ load }) => load),
      settlements: foundations.map(({ settlement }) => settlement),
      pressures: foundations.map(({ pressure }) => pressure?.max ?? null),
      distortion: Math.max(0, ...slopes),
    };
  }

  return (model, shallow) => {
    try {
      return solveOn(model, shallow);
    } catch (fault) {
      if (fault instanceof Failure) return { fault: fault.problem.message };
      if (fault instanceof InputError) return { fault: fault.problems[0].message };
      throw fault;
    }
  };
}
