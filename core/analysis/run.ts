import type { Model } from '../model/schema.ts';
import type { Settings } from '../model/settings.ts';
import type { Bed } from './coupling/subsoil.ts';
import type { OnStep } from './coupling/elastic-subsoil.ts';
import { piecesNeeded } from './system/families/pieces.ts';
import { Failure } from './failure.ts';
import { Stepper } from './newton/stepper.ts';
import type { Shared } from './cache.ts';

/** One analysis under way. It keeps its last stepper and bed, whose steps are reported even if it fails. */
export class Running {
  readonly shared: Shared;
  readonly model: Model;
  readonly settings: Settings;
  readonly #onStep: OnStep | undefined;
  last: { stepper: Stepper; bed: Bed } | undefined;

  constructor(shared: Shared, settings: Settings, onStep?: OnStep) {
    this.shared = shared;
    this.model = shared.model;
    this.settings = settings;
    this.#onStep = onStep;
  }

  /** The same model with some settings changed, as for a comparison. It reports no steps. */
  with(changes: Partial<Settings>): Running {
    return new Running(this.shared, { ...this.settings, ...changes });
  }

  /** The whole structure at rest, on a new bed. */
  start(counts?: number[]): { stepper: Stepper; bed: Bed } {
    const stepper = new Stepper(this.shared.structure(this.settings, counts), this.settings);
    return (this.last = { stepper, bed: this.shared.bed(this.settings, this.#onStep) });
  }

  /** Carries out a procedure, and again with members split finer for as long as the state it ends in needs that. */
  refined<Made>(procedure: (stepper: Stepper, bed: Bed) => Made): Made {
    for (let counts: number[] | undefined; ;) {
      const { stepper, bed } = this.start(counts);
      const finer = (): number[] | undefined => {
        const { members } = stepper.structure.mesh;
        if (this.settings.order === 'first') return undefined;
        return piecesNeeded(members, stepper.trialsOf(members), this.model.kind === 'plane-frame');
      };
      try {
        const made = procedure(stepper, bed);
        if (!(counts = finer())) return made;
      } catch (fault) {
        if (!(fault instanceof Failure) || !(counts = finer())) throw fault;
      }
    }
  }
}
