// How many of the combinations that a verdict depends on were run.
import { particlesOf } from '../analysis/sway/loading.ts';
import { swayLimit } from '../analysis/sway/checks.ts';
import type { SwayCheck } from '../analysis/sway/results.ts';
import { isService, stateOfCombination } from '../model/limit-state.ts';
import { cached } from '../model/lookup.ts';
import type { Model } from '../model/schema.ts';
import type { Settings } from '../model/settings.ts';
import { termsOf } from '../model/terms.ts';
import { phrase, text, type Text } from '../text/language.ts';

/** `service` stands for every limit on the foundations and the slabs. */
export type Scope = 'service' | SwayCheck['kind'];

export interface Coverage {
  scope: Scope;
  /** The ids of the model's combinations that the verdict depends on, and of those that it does not rest on. */
  relevant: string[];
  missing: string[];
  /** Whether some of the missing ones were run on another soil model. */
  elsewhere: boolean;
}

const DRIFT = text(
  'Frequent combinations with horizontal load run',
  'Combinações frequentes com carga horizontal calculadas',
);
const SCOPE_NAMES: Record<Scope, Text> = {
  service: text('Service combinations run', 'Combinações de serviço calculadas'),
  gammaZ: text('Ultimate combinations with horizontal load run', 'Combinações últimas com carga horizontal calculadas'),
  alpha: text('Combinations with horizontal load run', 'Combinações com carga horizontal calculadas'),
  drift: DRIFT,
  storeyDrift: DRIFT,
};

type Push = { x: number; y: number; size: number };
const pushes = new WeakMap<Model, Map<string, Push>>();

/** Each load case's horizontal resultant, and the sum of the sizes of its forces. */
function pushesOf(model: Model): Map<string, Push> {
  const pushOf = (id: string): Push => {
    const push = { x: 0, y: 0, size: 0 };
    for (const { force } of particlesOf(model, id)) {
      push.x += force[0];
      push.y += force[1];
      push.size += Math.hypot(...force);
    }
    return push;
  };
  return cached(pushes, model, () => new Map(model.loadCases.map(({ id }) => [id, pushOf(id)])));
}

function hasHorizontalLoad(model: Model, load: string): boolean {
  const terms = termsOf(model, load);
  const sum = (key: keyof Push, weight: (factor: number) => number = Number): number =>
    terms.reduce(
      (total, { loadCase, factor }) => total + weight(factor) * (pushesOf(model).get(loadCase.id)?.[key] ?? 0),
      0,
    );
  return Math.hypot(sum('x'), sum('y')) > 1e-7 * sum('size', Math.abs);
}

function combinationsFor(model: Model, scope: Scope): string[] {
  return model.combinations
    .filter((combination) => {
      if (scope === 'service') return isService(stateOfCombination(combination));
      const hasLimit = scope === 'alpha' || swayLimit(model, combination.id, scope) !== null;
      return hasLimit && hasHorizontalLoad(model, combination.id);
    })
    .map(({ id }) => id);
}

/** Of a verdict found on `soil`. `solved` are the settings of this model's runs that have results; only those on that soil count. */
export function coverageOf(model: Model, scope: Scope, soil: Settings['soil'], solved: Settings[]): Coverage {
  const relevant = combinationsFor(model, scope);
  const giving = solved.filter(({ sway, limitLoad }) => !limitLoad && (scope === 'service' || sway));
  const missing = relevant.filter((id) => !giving.some((run) => run.load === id && run.soil === soil));
  return { scope, relevant, missing, elsewhere: giving.some(({ load }) => missing.includes(load)) };
}

/** Undefined where the model has no such combination, and the verdict rests on a load case. */
export function describeCoverage({ scope, relevant, missing, elsewhere }: Coverage): Text | undefined {
  if (!relevant.length) return undefined;
  const where = elsewhere ? text(' on this soil model', ' neste modelo de solo') : '';
  const count = relevant.length - missing.length;
  return phrase('{0}{1}: {2} of {3}', '{0}{1}: {2} de {3}', SCOPE_NAMES[scope], where, count, relevant.length);
}

/** With the first `most` of the combinations that were not run. */
export function describeMissing(coverage: Coverage, most: number): Text {
  const { missing } = coverage;
  const more = missing.length > most ? phrase(' and {0} more', ' e mais {0}', missing.length - most) : '';
  const named = missing.slice(0, most).join(', ');
  return phrase('{0}. Missing: {1}{2}.', '{0}. Faltam: {1}{2}.', describeCoverage(coverage) ?? '', named, more);
}
