// A base that settles and turns but is held in plan makes larger thrusts than real ground would. This finds them.
import { addProduct } from '../../elements/element.ts';
import { siteOf } from '../../foundations/site.ts';
import { slidesOnGround } from '../../foundations/sliding/directions.ts';
import { difference } from '../../linalg/vectors.ts';
import { cached, placeOf } from '../../model/lookup.ts';
import { about } from '../../model/names.ts';
import type { Model } from '../../model/schema.ts';
import type { Settings } from '../../model/settings.ts';
import { phrase, text } from '../../text/language.ts';
import { warning, type Problem } from '../../text/problem.ts';
import { addAtNodes, pick, restingTangent } from '../system/assembly.ts';
import type { Loads } from '../system/loads.ts';
import { atNodes } from '../system/numbering.ts';
import type { Structure } from '../system/structure.ts';
import type { State } from './state.ts';

/** A horizontal force matters from these shares of the foundations' mean load: as a thrust, and as a load on piles. */
const NOTABLE = { thrust: 0.05, onPiles: 0.02 };

/** What the held directions at these nodes take from the foundations' own movements alone, by the stiffness at rest. */
function forcesOfSettling(structure: Structure, { displacements }: State, nodes: number[]): Float64Array {
  const { factor, numbering, restraints, elements, mesh } = structure;
  const imposed = Float64Array.from(restraints.contact, (dof) => displacements[dof]);
  const solved = factor.solve(new Float64Array(numbering.dofOf.length), imposed);
  const moved = restraints.links.expand(atNodes(numbering, solved));
  const highest = nodes.reduce((most, node) => Math.max(most, mesh.positions[node][2]), -Infinity);
  const forces = new Float64Array(moved.length);
  elements.forEach((element, place) => {
    if (!element?.nodes.some((node) => mesh.positions[node][2] <= highest + 1e-6)) return;
    const own = pick(element, moved);
    const matrix = new Float64Array(own.length ** 2);
    restingTangent(element, place, matrix);
    addAtNodes(element, addProduct(new Float64Array(own.length), matrix, own), forces);
  });
  return restraints.links.gather(forces);
}

/** For a linear structure, what its bases take under each load when they do not move. No change of soil alters that. */
const unmoved = new WeakMap<Structure, WeakMap<Loads, Float64Array>>();

/** As `forcesOfSettling`, with no new solution where these loads have been on the structure before. */
function settlingUnder(structure: Structure, state: State, nodes: number[], loads?: Loads): Float64Array {
  if (!loads) return forcesOfSettling(structure, state, nodes);
  const known = cached(unmoved, structure, () => new WeakMap<Loads, Float64Array>());
  const still = cached(known, loads, () => difference(state.unbalanced, forcesOfSettling(structure, state, nodes)));
  return difference(state.unbalanced, still);
}

const REMEDY = text(
  'In the analysis, set “Sliding of the bases” to elastic.',
  'Na análise, mude “Deslizamento das bases” para elástico.',
);

const rounded = (force: number): number => Number(force.toPrecision(3));

/**
 * `held-base` where settlement against held bases makes the thrusts, and `held-cap` where piles are spared a horizontal
 * load. `loads` are given where the state is a linear structure's under them alone.
 */
export function heldBaseWarnings(
  model: Model,
  structure: Structure,
  settings: Settings,
  state: State,
  loads?: Loads,
): Problem[] {
  if (settings.soil === 'fixed' || settings.soil === 'half-plane' || slidesOnGround(model, settings)) return [];
  const { rigid } = siteOf(model);
  const bases = rigid.map(({ node: id, path }) => {
    const node = placeOf(model.nodes, id);
    const fixed = model.supports.flatMap((support) => (support.node === id && support.fixed) || []);
    const isHeld = (['ux', 'uy'] as const).map(
      (name, axis) => structure.restraints.roles[6 * node + axis] === 'held' && !fixed.includes(name),
    );
    const inPlan = (forces: Float64Array): number[] => isHeld.map((held, axis) => (held ? forces[6 * node + axis] : 0));
    return { node, path, inPlan, force: inPlan(state.unbalanced), load: Math.abs(state.unbalanced[6 * node + 2]) };
  });
  const mean = Math.max(0.1, bases.reduce((sum, { load }) => sum + load, 0) / bases.length);
  const least = NOTABLE.thrust * mean;
  const pushed = bases
    .map((base) => ({ ...base, thrust: Math.hypot(...base.force) }))
    .filter(({ thrust }) => thrust > NOTABLE.onPiles * mean)
    .sort((a, b) => (Math.abs(b.thrust - a.thrust) > 1e-6 * least ? b.thrust - a.thrust : 0));

  let settling: Float64Array | undefined;
  const worst = pushed.find(({ force, inPlan, thrust }) => {
    if (thrust <= least) return false;
    settling ??= settlingUnder(
      structure,
      state,
      bases.map(({ node }) => node),
      loads,
    );
    const [x, y] = inPlan(settling);
    // Built in stages, the structure feels only a part of what has settled, so the estimate may pass the whole thrust.
    return (x * force[0] + y * force[1]) / thrust > Math.max(least, thrust / 2);
  });
  if (worst) {
    const cause = phrase(
      'it takes a horizontal force of {0} kN, mostly from settlement against held bases: they settle and turn, but cannot slide. Real ground gives way sideways, so these thrusts are overstated, and with them the moments and the edge pressures. {1}',
      'recebe uma força horizontal de {0} kN, sobretudo pelos recalques com as bases presas: elas recalcam e giram, mas não deslizam. O terreno real cede de lado, então esses empuxos estão superestimados, e com eles os momentos e as pressões de borda. {1}',
      rounded(worst.thrust),
      REMEDY,
    );
    return [warning('held-base', about(model, worst.path, cause), worst.path)];
  }
  const cap = pushed.find(({ path }) => path[0] === 'pileCaps');
  if (!cap) return [];
  const cause = phrase(
    'it is held in plan, so its horizontal force of {0} kN does not reach its piles, which show no shear or bending. {1}',
    'está preso em planta, então sua força horizontal de {0} kN não chega às estacas, que ficam sem cortante nem flexão. {1}',
    rounded(cap.thrust),
    REMEDY,
  );
  return [warning('held-cap', about(model, cap.path, cause), cap.path)];
}
