// The same structure on softer and stiffer soil, and on soil drawn at random.
import { deviation, mean, quantileSorted, randomLcg, randomNormal, range } from 'd3';
import { rescaler } from '../../foundations/continuum/rescaled.ts';
import { kvOf } from '../../foundations/springs/chosen.ts';
import type { Model } from '../../model/schema.ts';
import type { Settings } from '../../model/settings.ts';
import { boreholeLayers, usesBoreholes } from '../../soil/profile.ts';
import { DEFAULT_DISTORTION_LIMIT } from '../../standards/literature/distortion.ts';
import { phrase, type Text } from '../../text/language.ts';
import { variantOf, type SolveOnGround } from '../../analysis/coupling/other-ground.ts';
import type { MonteCarlo, Spread, StudyResults, Variant } from '../../analysis/results/studies.ts';

/** The model with each layer's modulus, or each reading's, multiplied by the next factor. */
export function withScaledModuli(model: Model, next: () => number): Model {
  const { soil } = model;
  if (!soil) return model;
  if (!usesBoreholes(soil))
    return { ...model, soil: { ...soil, layers: soil.layers?.map((layer) => ({ ...layer, E: layer.E * next() })) } };
  const boreholes = model.boreholes.map((borehole) => {
    const readings = [...borehole.readings];
    for (const { spt, E } of boreholeLayers(soil, borehole))
      if (spt) readings[spt.reading] = { ...readings[spt.reading], E: E * next() };
    return { ...borehole, readings };
  });
  return { ...model, boreholes };
}

/** Every modulus, kv and typed pile spring times one factor. */
export function withScaledSoil(model: Model, factor: number): Model {
  const sprung = <Item extends { stiffness?: number }>(item: Item): Item =>
    item.stiffness === undefined ? item : { ...item, stiffness: factor * item.stiffness };
  return {
    ...withScaledModuli(model, () => factor),
    footings: model.footings.map((footing) => {
      const kv = kvOf(model, footing);
      return kv === undefined ? footing : { ...footing, kv: factor * kv, kvFrom: undefined };
    }),
    pileCaps: model.pileCaps.map((cap) => ({
      ...cap,
      layout: cap.layout && sprung(cap.layout),
      piles: cap.piles?.map(sprung),
    })),
  };
}

/** Stands the structure on soil that differs in its moduli alone. */
export function onOtherModuli(model: Model, settings: Settings, stand: SolveOnGround): SolveOnGround {
  const rescaled = settings.soil === 'continuum' ? rescaler(model, settings) : undefined;
  return (variant) => stand(variant, rescaled?.(variant));
}

/** Steps from the expected soil to each end. Piles are integrated anew at each, so they get fewer. */
const STEPS = { footings: 12, piles: 4 };

export function soilRangeOf(
  model: Model,
  { softSoil, stiffSoil }: Settings,
  stand: SolveOnGround,
  warn: (code: string, cause: Text) => void,
): StudyResults['soilRange'] {
  const steps = model.pileCaps.length ? STEPS.piles : STEPS.footings;
  const factors = range(-steps, steps + 1).map((step) => (step < 0 ? softSoil : stiffSoil) ** (Math.abs(step) / steps));
  const variants: StudyResults['soilRange'] = [];
  for (const factor of factors) {
    const stood = stand(withScaledSoil(model, factor));
    if ('fault' in stood) {
      const cause = phrase(
        'with the soil’s moduli times {0} there is no result, so no range is given. {1}',
        'com os módulos do solo vezes {0} não há resultado, então a faixa não é dada. {1}',
        Number(factor.toPrecision(3)),
        stood.fault,
      );
      return void warn('soil-range-failed', cause);
    }
    variants.push({ factor, ...variantOf(stood) });
  }
  return variants;
}

function spreadOf(values: number[]): Spread {
  const sorted = values.toSorted((a, b) => a - b);
  const [least, low, high, most] = [0, 0.05, 0.95, 1].map((share) => quantileSorted(sorted, share) ?? NaN);
  return { mean: mean(values) ?? NaN, deviation: deviation(values) ?? 0, least, low, high, most };
}

/** Wilson (1927), at 95 %. */
export function wilsonInterval(count: number, samples: number): [number, number] {
  const z = 1.959964;
  const half = z * Math.sqrt((count * (samples - count)) / samples + (z * z) / 4);
  const end = (side: number): number => (count + (z * z) / 2 + side * half) / (samples + z * z);
  return [count ? end(-1) : 0, count < samples ? end(1) : 1];
}

/** The standard deviation of ln E. */
export const logDeviation = (variation: number): number => Math.sqrt(Math.log(1 + variation * variation));

export function monteCarloOf(
  model: Model,
  { samples, variation, layerCorrelation, seed }: Settings,
  stand: SolveOnGround,
  warn: (code: string, cause: Text) => void,
): MonteCarlo | undefined {
  const normal = randomNormal.source(randomLcg(seed / 2 ** 32))();
  const sigma = logDeviation(variation);
  const drawn: Variant[] = [];
  let [layers, fault]: [number, Text | undefined] = [0, undefined];
  for (let sample = 0; sample < samples; sample++) {
    const common = Math.sqrt(layerCorrelation) * normal();
    layers = 0;
    const variant = withScaledModuli(model, () => {
      layers++;
      return Math.exp(sigma * (common + Math.sqrt(1 - layerCorrelation) * normal()) - (sigma * sigma) / 2);
    });
    const stood = stand(variant);
    if ('fault' in stood) fault ??= stood.fault;
    else drawn.push(variantOf(stood));
  }
  const failed = samples - drawn.length;
  if (fault) {
    const cause = phrase(
      '{0} of the {1} samples have no result. They count as beyond the limit, and are left out of the ranges. The first: {2}',
      '{0} das {1} amostras não têm resultado. Elas contam como além do limite, e ficam fora das faixas. A primeira: {2}',
      failed,
      samples,
      fault,
    );
    warn('samples-failed', cause);
  }
  if (!drawn.length) return undefined;
  const limit = model.limits?.distortion ?? DEFAULT_DISTORTION_LIMIT;
  const distortions = drawn.map(({ distortion }) => distortion).sort((a, b) => a - b);
  const beyond = failed + distortions.filter((ratio) => ratio > limit).length;
  const spreads = (key: 'loads' | 'settlements'): Spread[] =>
    drawn[0][key].map((_, place) => spreadOf(drawn.map((one) => one[key][place])));
  return {
    layers,
    loads: spreads('loads'),
    settlements: spreads('settlements'),
    distortions: range(101).map((percent) => quantileSorted(distortions, percent / 100) ?? NaN),
    limit,
    beyond,
    failed,
    chance: beyond / samples,
    interval: wilsonInterval(beyond, samples),
  };
}
