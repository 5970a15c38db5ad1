import { largestEigenpairs } from '../linalg/eigen.ts';
import { multiplySparse } from '../linalg/sparse.ts';
import { placeOfLargest } from '../linalg/vectors.ts';
import { text } from '../text/language.ts';
import { assemble, trialOf } from './system/assembly.ts';
import { supported, type Subsoil } from './coupling/subsoil.ts';
import { Failure } from './failure.ts';
import { piecesNeeded } from './system/families/pieces.ts';
import { analysisProblem } from './newton/stalled.ts';
import type { Stepper } from './newton/stepper.ts';
import { atNodes } from './system/numbering.ts';
import { addLeanStiffness } from './system/pedestals.ts';
import type { Converged } from './results/results.ts';
import type { Running } from './run.ts';

/** A larger factor comes of an axial force that is only rounding. */
const MOST_FACTOR = 1e10;
/** Compressed members get at least this many pieces while too few modes are found. */
const PIECES_TO_BUCKLE = 4;

export type Buckling = Required<Pick<Converged, 'bucklingFactors' | 'modes'>>;

/** (K + λ·Kg)·x = 0, with the geometric stiffness of the forces in the stepper's state. */
function modesOf(stepper: Stepper, subsoil: Subsoil, count: number): Buckling {
  const { structure, pose, point, settings } = stepper;
  const { mesh, pattern, numbering, restraints } = structure;
  const geometric = assemble(structure, restraints.links, (element, place, matrix) =>
    element.geometric ? element.geometric(trialOf(pose, element, place), matrix) : false,
  );
  addLeanStiffness(structure, pose, 1, geometric);
  const { solve } = supported(point.tangent, subsoil);
  const multiply = (x: Float64Array): Float64Array => multiplySparse(pattern, geometric, x).map((force) => -force);
  const pairs = largestEigenpairs({ size: pattern.size, multiply, solve }, count)?.filter(
    ({ value }) => value > 1 / MOST_FACTOR,
  );
  if (!pairs) {
    const cause = text(
      'the buckling factors did not converge. Ask for another number of modes.',
      'os fatores de flambagem não convergiram. Peça outro número de modos.',
    );
    throw new Failure('not-converged', analysisProblem(mesh.model, settings, 'not-converged', cause));
  }
  const shapes = pairs.map(({ vector }) => {
    const shape = restraints.links.expand(atNodes(numbering, vector));
    const largest = shape[placeOfLargest(shape, (dof) => dof % 6 < 3)] || 1;
    return Array.from(shape, (value) => Math.round((1e6 * value) / largest) / 1e6 + 0);
  });
  return { bucklingFactors: pairs.map(({ value }) => 1 / value), modes: { counts: [...mesh.members.counts], shapes } };
}

/** The lowest factors on the loads at which the first-order axial forces make the structure buckle. There may be fewer. */
export function bucklingOf(run: Running, count: number): Buckling {
  const linear = run.with({ order: 'first', method: 'direct', limitLoad: false, effectFactor: 1, plasticity: false });
  for (let counts: number[] | undefined; ;) {
    const { stepper, subsoil } = linear.start(counts);
    stepper.advance(run.cache.loads(run.settings.load, run.settings), subsoil);
    const found = modesOf(stepper, subsoil, count);
    const { members } = stepper.structure.mesh;
    const trials = stepper.trialsOf(members);
    if (found.bucklingFactors.length < count) {
      const forces = members.measure(trials);
      const least = Math.max(PIECES_TO_BUCKLE, count + 1);
      counts = members.counts.map((has, place) => {
        const compressed = forces[12 * members.firsts[place]] > 0 || forces[12 * members.firsts[place + 1] - 6] < 0;
        return compressed && !members.bars[place].truss ? Math.max(has, least) : has;
      });
      if (counts.some((wanted, place) => wanted !== members.counts[place])) continue;
    }
    counts = piecesNeeded(members, trials, run.model.kind === 'plane-frame', found.bucklingFactors.at(-1) ?? 0);
    if (!counts) return found;
  }
}
