import { placeOf } from '../model/lookup.ts';
import { about } from '../model/names.ts';
import type { Support } from '../model/schema.ts';
import { initialStiffness } from '../model/spring-laws.ts';
import { text } from '../text/language.ts';
import { error } from '../text/problem.ts';
import { Failure, Unstable } from './failure.ts';
import { supportDirection } from './system/families/springs.ts';
import { Running } from './run.ts';
import { SolverCache } from './cache.ts';
import { stateOf } from './results/state.ts';

const OVERTURNS = text(
  'the structure overturns: the springs that still press cannot balance the loads, and it lifts furthest here. Add weight, widen the base, or hold it down.',
  'a estrutura tomba: as molas ainda comprimidas não equilibram as cargas, e é aqui que ela mais se levanta. Acrescente peso, alargue a base, ou ancore-a.',
);
const LOSES_CONTACT = text(
  'the structure loses all contact: the loads lift it off its compression-only springs. Check their signs, and that the weight is among them.',
  'a estrutura perde todo o contato: as cargas a levantam das molas só de compressão. Confira os seus sinais, e se o peso está entre elas.',
);

/** Of a spring's own stiffness, and in kN/m: a tether too weak to carry anything unless nothing else does. */
const TETHER = { share: 1e-6, most: 0.05 };
/** kN/m. A stiffer spring would drown the tethers in rounding, and whether the structure stands does not depend on it. */
const STIFFEST = 1e6;
/** Of all that the springs carry. */
const TAUT = 1e-3;

/**
 * Why a run on compression-only springs found no equilibrium. The structure is solved again with a weak tether beside
 * each: if they go taut it has lifted away, and they tell where. Otherwise the failure stands as it is.
 */
export function explainUplift({ model, settings }: Running, failure: Failure): Failure {
  const lifting = model.supports.filter(({ compressionOnly }) => compressionOnly);
  if (!lifting.length || failure.problem.code === 'mechanism') return failure;
  const tethers = lifting.map((support): Support & { springs: { uz: number } } => ({
    node: support.node,
    incline: support.incline,
    azimuth: support.azimuth,
    springs: { uz: Math.min(TETHER.share * (initialStiffness(support, 'uz') ?? 0), TETHER.most) },
  }));
  const softened = model.supports.map((support) =>
    support.compressionOnly && support.springs?.uz
      ? { ...support, springs: { ...support.springs, uz: Math.min(support.springs.uz, STIFFEST) } }
      : support,
  );
  const cache = new SolverCache({ ...model, supports: [...softened, ...tethers] });
  const plain = {
    order: 'first',
    effectFactor: 1,
    method: 'direct',
    newton: 'full',
    control: 'load',
    limitLoad: false,
  } as const;
  try {
    const { stepper, subsoil } = new Running(cache, { ...settings, ...plain }).start();
    stepper.advance(cache.loads(settings.load, settings), subsoil);
    const { displacements, reactions } = stateOf(stepper);
    const along = (values: Float64Array): number[] =>
      tethers.map((tether) => {
        const first = 6 * placeOf(model.nodes, tether.node);
        return supportDirection(tether, 2).reduce((sum, part, i) => sum + part * values[first + i], 0);
      });
    const [rises, forces] = [along(displacements), along(reactions)];
    const pull = rises.reduce((sum, rise, place) => sum + Math.max(0, rise) * tethers[place].springs.uz, 0);
    if (!(pull > TAUT * forces.reduce((sum, force) => sum + Math.abs(force), 0))) return failure;
    const highest = rises.reduce((best, rise, place) => (rise > rises[best] ? place : best), 0);
    const path = ['supports', model.supports.indexOf(lifting[highest])];
    const clear = forces.reduce((sum, force) => sum + force, 0) < -TAUT * pull;
    return new Unstable(
      error(clear ? 'no-contact' : 'overturns', about(model, path, clear ? LOSES_CONTACT : OVERTURNS), path),
    );
  } catch (fault) {
    if (fault instanceof Failure) return failure;
    throw fault;
  }
}
