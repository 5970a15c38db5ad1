import { limitStateOf } from '../../model/limit-state.ts';
import type { Model } from '../../model/schema.ts';
import { alphaLimit, FEW_STOREYS, SWAY_LIMITS } from '../../standards/nbr6118/sway.ts';
import { bracingOf } from './bracing.ts';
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

/** γz belongs to ultimate loads and the drifts to frequent ones. A service load of no stated kind takes the drift limits that the model gives. */
export function swayLimit(model: Model, load: string, kind: Exclude<SwayCheck['kind'], 'alpha'>): number | null {
  const [{ state }, own] = [limitStateOf(model, { load }), model.limits?.[kind]];
  if (state === (kind === 'gammaZ' ? 'ultimate' : 'frequent')) return own ?? SWAY_LIMITS[kind];
  return kind !== 'gammaZ' && state === 'service' ? (own ?? null) : null;
}

export function swayChecks(
  model: Model,
  load: string,
  storeys: number,
  values: Record<SwayCheck['kind'], number | null>,
): SwayCheck[] {
  const against = (kind: SwayCheck['kind'], limit: number | null): SwayCheck => {
    const value = values[kind];
    return { kind, value, limit, passed: limit === null ? null : value !== null && value <= limit };
  };
  const { alpha, gammaZ = SWAY_LIMITS.gammaZ } = model.limits ?? {};
  const bracing = bracingOf(model);
  // Load factors only raise γz, so unfactored loads of no stated kind can fail it, though they cannot pass it.
  const failsUnfactored = limitStateOf(model, { load }).state === 'service' && !against('gammaZ', gammaZ).passed;
  return [
    against('gammaZ', failsUnfactored ? gammaZ : swayLimit(model, load, 'gammaZ')),
    {
      ...against('alpha', alpha ?? alphaLimit(storeys, bracing)),
      ...(alpha === undefined && storeys > FEW_STOREYS && { bracing }),
    },
    against('drift', swayLimit(model, load, 'drift')),
    against('storeyDrift', swayLimit(model, load, 'storeyDrift')),
  ];
}
