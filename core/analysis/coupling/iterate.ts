import { settlementsOf, verticalPlaces } from '../../foundations/contacts.ts';
import type { Settings } from '../../model/settings.ts';
import type { Step } from '../results/results.ts';
import { trialAt, type Contact, type Trial } from './contact.ts';
import { aoki, chamecki } from './methods.ts';
import { RELAXERS } from './relaxation.ts';

export type Iterated = { steps: Step[] } & (
  { status: 'converged'; movements: Float64Array } | { status: 'diverged' | 'not-converged' }
);

/** Plain steps whose residual has grown this much will not come back. Accelerated ones overshoot and do. */
const DIVERGED = { fixed: 1e6, aitken: 1e30, anderson: 1e30 };

/** A foundation with many contacts has the sum of their loads, and the mean of their settlements. */
function stepOf({ base, ground }: Contact, { forces, soil }: Trial, residual: number): Step {
  const foundations = verticalPlaces(ground.contacts);
  return {
    residual,
    loads: foundations.map((places) => places.reduce((sum, uz) => sum + forces[uz], 0)),
    settlements: settlementsOf(
      ground.contacts,
      soil.map((movement, place) => movement + base[place]),
    ),
  };
}

/** Chamecki's or Aoki's steps, from fixed supports until structure and soil agree. */
export function iterate(contact: Contact, settings: Settings, onStep: (index: number, step: Step) => void): Iterated {
  const { reach, base, ground } = contact;
  const largest = (values: Float64Array): number =>
    values.reduce((most, value, place) => Math.max(most, Math.abs(value) * reach[place]), 0);
  const correction = settings.method === 'aoki' ? aoki : chamecki;
  const relax = RELAXERS[settings.relaxation](
    {
      trialAt: (movements) => trialAt(contact, movements),
      correction: (trial) => correction(contact, trial),
      weights: ground.isolated,
    },
    settings.relaxationFactor,
  );

  let trial = trialAt(contact, new Float64Array(ground.size));
  const first = largest(trial.soil);
  const steps: Step[] = [];
  for (;;) {
    // Against the first step's movement while the steps overshoot, so that divergence shows as a growing residual.
    const scale = Math.max(Math.min(first, largest(trial.soil)), largest(base));
    const gap = largest(trial.gap);
    const residual = gap === 0 ? 0 : gap / (scale || first);
    if (!Number.isFinite(residual)) return { status: 'diverged', steps };
    const step = stepOf(contact, trial, residual);
    onStep(steps.push(step) - 1, step);
    if (residual <= settings.tolerance) return { status: 'converged', steps, movements: trial.movements };
    if (residual > DIVERGED[settings.relaxation]) return { status: 'diverged', steps };
    if (steps.length > settings.maxSteps) return { status: 'not-converged', steps };
    trial = trialAt(contact, relax(trial));
  }
}
