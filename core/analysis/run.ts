import type { Model } from '../model/schema.ts';
import type { Settings } from '../model/settings.ts';
import type { Subsoil } from './coupling/subsoil.ts';
import type { OnStep } from './coupling/elastic-subsoil.ts';
import { piecesNeeded } from './system/families/pieces.ts';
import { Failure } from './failure.ts';
import { Stepper } from './newton/stepper.ts';
import type { SolverCache } from './cache.ts';

/** One analysis under way. It keeps its last stepper and bed, whose steps are reported even if it fails. */
export class Running {
  readonly cache: SolverCache;
  readonly model: Model;
  readonly settings: Settings;
  readonly #onStep: OnStep | undefined;
  last: { stepper: Stepper; subsoil: Subsoil } | undefined;

  constructor(cache: SolverCache, settings: Settings, onStep?: OnStep) {
    this.cache = cache;
    this.model = cache.model;
    this.settings = settings;
    this.#onStep = onStep;
  }

  /** The same model with some settings changed, as for a comparison. It reports no steps. */
  with(changes: Partial<Settings>): Running {
    return new Running(this.cache, { ...this.settings, ...changes });
  }

  /** The whole structure at rest, on a new bed. */
  start(counts?: number[]): { stepper: Stepper; subsoil: Subsoil } {
    const stepper = new Stepper(this.cache.structure(this.settings, counts), this.settings);
    return (this.last = { stepper, subsoil: this.cache.subsoil(this.settings, this.#onStep) });
  }

  /** Carries out a procedure, and again with members split finer for as long as the state it ends in needs that. */
  refined<Made>(procedure: (stepper: Stepper, subsoil: Subsoil) => Made): Made {
    for (let counts: number[] | undefined; ;) {
      const { stepper, subsoil } = this.start(counts);
      const finer = (): number[] | undefined => {
        const { members } = stepper.structure.mesh;
        if (this.settings.order === 'first') return undefined;
        return piecesNeeded(members, stepper.trialsOf(members), this.model.kind === 'plane-frame');
      };
      try {
        const made = procedure(stepper, subsoil);
        if (!(counts = finer())) return made;
      } catch (fault) {
        if (!(fault instanceof Failure) || !(counts = finer())) throw fault;
      }
    }
  }
}
