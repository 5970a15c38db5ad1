// The worst value of each check over several runs, taken only from the loads that it belongs to.
import type { SolvedRun } from '../analysis/results/envelope.ts';
import type { Check } from '../analysis/results/results.ts';
import type { SwayCheck } from '../analysis/sway/results.ts';
import { largest } from '../linalg/largest.ts';
import { modelHash } from '../model/hash.ts';
import { inService } from '../model/limit-state.ts';
import { phrase, text, type Text } from '../text/language.ts';
import { coverageOf, type Coverage, type Scope } from './coverage.ts';

export interface Headline<Run, Kind> {
  run: Run;
  check: Kind;
  coverage: Coverage;
}

const CHECK_KINDS: Check['kind'][] = [
  'settlement',
  'differentialSettlement',
  'distortion',
  'tilt',
  'pressure',
  'eccentricity',
  'pileUse',
];

/** Of a verdict that `run` governs. */
export function coverageAmong(runs: SolvedRun[], { model, result }: SolvedRun, scope: Scope): Coverage {
  const alike = runs.filter((run) => modelHash(run.model) === modelHash(model));
  const solved = alike.filter((run) => scope === 'service' || run.result.sway).map((run) => run.result.settings);
  return coverageOf(model, scope, result.settings.soil, solved);
}

/** Models may have different limits, so a smaller value can fail where the largest does not. Then both are given. */
function worstOf<Found extends { check: Check | SwayCheck }>(found: Found[]): Found[] {
  const picks = [found, found.filter(({ check }) => check.passed === false)]
    .filter((some) => some.length)
    .map((some) => largest(some, ({ check }) => Math.abs(check.value ?? Number.MAX_VALUE)));
  return [...new Set(picks)];
}

/** From service loads alone. A value with no verdict stands only where no run gives one. */
export function checkHeadlines<Run extends SolvedRun>(runs: Run[]): Headline<Run, Check>[] {
  const all = runs
    .filter(({ model, result }) => inService(model, result.settings))
    .flatMap((run) => run.result.checks.map((check) => ({ run, check })));
  return CHECK_KINDS.flatMap((kind) => {
    const found = all.filter(({ check }) => check.kind === kind);
    const judged = found.filter(({ check }) => !check.withheld);
    return worstOf(judged.length ? judged : found).map((one) => ({
      ...one,
      coverage: coverageAmong(runs, one.run, 'service'),
    }));
  });
}

/** Each on its run's own supports. */
export function swayHeadlines<Run extends SolvedRun>(runs: Run[]): Headline<Run, SwayCheck>[] {
  const all = runs.flatMap((run) => {
    const { sway } = run.result;
    return ((sway?.soil ?? sway?.fixed)?.checks ?? []).map((check) => ({ run, check }));
  });
  return (['gammaZ', 'alpha', 'drift', 'storeyDrift'] as const).flatMap((kind) =>
    worstOf(all.filter(({ check }) => check.kind === kind && check.passed !== null)).map((one) => ({
      ...one,
      coverage: coverageAmong(runs, one.run, kind),
    })),
  );
}

const LIMIT_NAMES: Record<Check['kind'], Text> = {
  settlement: text('settlement', 'recalque'),
  differentialSettlement: text('differential settlement', 'recalque diferencial'),
  distortion: text('distortion', 'distorção'),
  tilt: text('tilt', 'inclinação'),
  pressure: text('contact pressure', 'pressão de contato'),
  eccentricity: text('eccentricity', 'excentricidade'),
  pileUse: text('use of the piles', 'utilização das estacas'),
};

/** What the runs have values of and no verdict on, for want of a load of the right kind. */
export function unjudged(runs: SolvedRun[]): Text[] {
  const headed: string[] = [...checkHeadlines(runs), ...swayHeadlines(runs)].map(({ check }) => check.kind);
  const names = CHECK_KINDS.filter(
    (kind) => !headed.includes(kind) && runs.some(({ result }) => result.checks.some((check) => check.kind === kind)),
  ).map((kind) => LIMIT_NAMES[kind]);
  const sways = runs.some(({ result }) => result.sway);
  const sentences = [
    names.length > 0 &&
      phrase(
        'Not judged: {0}. These belong to service loads, and only factored loads gave them here. Run a service combination.',
        'Sem verificação: {0}. Verificam-se com cargas de serviço, e aqui só há valores de cargas majoradas. Calcule uma combinação de serviço.',
        names.reduce((whole, name) => phrase('{0}, {1}', '{0}, {1}', whole, name)),
      ),
    sways &&
      !headed.includes('gammaZ') &&
      text(
        'Not judged: γz. No ultimate combination was run with it.',
        'Sem verificação: γz. Nenhuma combinação última foi calculada com ele.',
      ),
    sways &&
      !headed.includes('drift') &&
      !headed.includes('storeyDrift') &&
      text(
        'Not judged: the drifts. No frequent combination was run with them.',
        'Sem verificação: os deslocamentos laterais. Nenhuma combinação frequente foi calculada com eles.',
      ),
  ];
  return sentences.filter((sentence) => sentence !== false);
}
