import { contactDofs } from '../../foundations/contacts.ts';
import type { Ground } from '../../foundations/ground.ts';
import { NotPositiveDefinite } from '../../linalg/types.ts';
import { addScaled } from '../../linalg/vectors.ts';
import type { Model } from '../../model/schema.ts';
import type { Settings } from '../../model/settings.ts';
import { phrase, text } from '../../text/language.ts';
import type { Subsoil, Condensed } from './subsoil.ts';
import { Failure, illConditioned } from '../failure.ts';
import { analysisProblem } from '../newton/stalled.ts';
import type { Step } from '../results/results.ts';
import { iterate, type Iterated } from './iterate.ts';
import { solveDirect } from './methods.ts';

function notConverged(model: Model, settings: Settings, { status, steps }: Iterated): Failure {
  const residual = steps.at(-1)?.residual ?? Infinity;
  const advice =
    settings.relaxation === 'fixed' && residual >= 1
      ? text(
          'The structure is too stiff for plain steps on this soil: choose Anderson relaxation, a smaller relaxation factor, or the direct method.',
          'A estrutura é rígida demais para passos simples neste solo: escolha a relaxação de Anderson, um fator de relaxação menor, ou o método direto.',
        )
      : text(
          'Allow more steps (“maxSteps”), loosen the tolerance, change the relaxation, or use the direct method.',
          'Permita mais passos (“maxSteps”), afrouxe a tolerância, mude a relaxação, ou use o método direto.',
        );
  const cause = phrase(
    '{0} at step {1}: the residual is {2}, against a tolerance of {3}. {4}',
    '{0} no passo {1}: o resíduo é {2}, para uma tolerância de {3}. {4}',
    status === 'diverged'
      ? text('it diverged, and did not converge', 'divergiu, e não convergiu')
      : text('it did not converge', 'não convergiu'),
    steps.length - 1,
    Number(residual.toPrecision(2)),
    settings.tolerance,
    advice,
  );
  return new Failure(status === 'diverged' ? status : 'not-converged', analysisProblem(model, settings, status, cause));
}

export type OnStep = (index: number, step: Step) => void;

/** The ground, coupled to the structure by the analysis's method. */
export class ElasticSubsoil implements Subsoil {
  readonly ground: Ground;
  readonly linear: boolean;
  readonly carried: boolean[];
  steps: Step[] = [];
  readonly #model: Model;
  readonly #settings: Settings;
  readonly #onStep: OnStep;
  #movements: Float64Array;

  constructor(model: Model, settings: Settings, ground: Ground, onStep: OnStep = () => {}) {
    this.ground = ground;
    this.linear = !ground.nonlinear;
    this.carried = ground.carried;
    this.#model = model;
    this.#settings = settings;
    this.#onStep = onStep;
    this.#movements = new Float64Array(ground.size);
  }

  settle(structure: Condensed): Float64Array {
    const { ground } = this;
    const contact = { ...structure, ground, reach: Float64Array.from(ground.contacts.flatMap(({ reach }) => reach)) };
    try {
      if (this.#settings.method === 'direct') return (this.#movements = solveDirect(contact));
      const iterated = iterate(contact, this.#settings, this.#onStep);
      this.steps = iterated.steps;
      if (iterated.status !== 'converged') throw notConverged(this.#model, this.#settings, iterated);
      return (this.#movements = iterated.movements);
    } catch (fault) {
      // With geometric stiffness that means buckling, which the Newton loop deals with.
      if (!(fault instanceof NotPositiveDefinite) || this.#settings.order !== 'first') throw fault;
      throw illConditioned(this.#model, contactDofs(ground.contacts)[fault.unknown]);
    }
  }

  stiffness(): Float64Array {
    const { stiffness, nonlinear } = this.ground;
    const softening = nonlinear?.respond(this.#movements).softening;
    return softening ? addScaled(stiffness.slice(), 1, softening) : stiffness;
  }
}
