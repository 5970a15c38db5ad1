import { halfPlaneOf, solveStrips, STRIP_DIRECTIONS, stripsOf } from '../../foundations/half-plane/strips.ts';
import { placeOf } from '../../model/lookup.ts';
import type { Model } from '../../model/schema.ts';
import type { Traction } from '../../soil/half-plane.ts';
import { loadsOf } from '../system/loads.ts';
import type { Converged } from './results.ts';

const found = new WeakMap<Converged, Traction[][]>();

/** What each strip of a run on the half-plane exerts on the soil. Like a diagram, it is worked out when asked for. */
export function stripTractions(model: Model, result: Converged): Traction[][] {
  let tractions = found.get(result);
  if (!tractions) {
    const { settlements } = loadsOf(model, result.settings.load);
    const dofs = model.footings.flatMap(({ node }) =>
      STRIP_DIRECTIONS.map((at) => 6 * placeOf(model.nodes, node) + at),
    );
    const movements = dofs.map((dof) => result.displacements[dof] - settlements[dof]);
    found.set(result, (tractions = solveStrips(halfPlaneOf(model), stripsOf(model)).tractions(movements)));
  }
  return tractions;
}
