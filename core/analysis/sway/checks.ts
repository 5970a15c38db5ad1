import { findById } from '../../model/lookup.ts';
import type { Model } from '../../model/schema.ts';
import { alphaLimit, SWAY_LIMITS } from '../../standards/nbr6118/sway.ts';
import type { Level } from './levels.ts';
import type { SwayCheck } from './results.ts';

/** As ratios, at the node that moves most, so that twist counts. A storey with no node above another takes its mean. */
export function worstDrifts(
  model: Model,
  levels: Level[],
  along: (node: number) => number,
): [top: number, storey: number] {
  const mean = ({ nodes }: Level): number => nodes.reduce((sum, { place, share }) => sum + share * along(place), 0);
  const spot = (place: number): string =>
    [model.nodes[place].x, model.nodes[place].y].map((at) => Math.round(100 * at)).join();
  const largest = (values: number[]): number => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const [base, top] = [levels[0], levels[levels.length - 1]];
  const storeys = levels.slice(1).map((level, below) => {
    const beneath = new Map(levels[below].nodes.map(({ place }) => [spot(place), along(place)]));
    const drifts = level.nodes.map(({ place }) => along(place) - (beneath.get(spot(place)) ?? along(place)));
    return largest([...drifts, mean(level) - mean(levels[below])]) / (level.z - levels[below].z);
  });
  const foot = mean(base);
  return [largest(top.nodes.map(({ place }) => along(place) - foot)) / (top.z - base.z), largest(storeys)];
}

/** γz is judged on ultimate loads and the drifts on frequent ones. A load of no stated kind takes the drift limits that the model gives. */
export function swayChecks(
  model: Model,
  load: string,
  storeys: number,
  values: Record<SwayCheck['kind'], number | null>,
): SwayCheck[] {
  const state = findById(model.combinations, load)?.limitState;
  const own = model.limits ?? {};
  const drift = (kind: 'drift' | 'storeyDrift'): number | null => {
    if (state === 'frequent') return own[kind] ?? SWAY_LIMITS[kind];
    return state ? null : (own[kind] ?? null);
  };
  const limits: Record<SwayCheck['kind'], number | null> = {
    gammaZ: !state || state === 'ultimate' ? (own.gammaZ ?? SWAY_LIMITS.gammaZ) : null,
    alpha: own.alpha ?? alphaLimit(storeys),
    drift: drift('drift'),
    storeyDrift: drift('storeyDrift'),
  };
  return (['gammaZ', 'alpha', 'drift', 'storeyDrift'] as const).map((kind) => {
    const [value, limit] = [values[kind], limits[kind]];
    return { kind, value, limit, passed: limit === null ? null : value !== null && value <= limit };
  });
}
