import type { Borehole, Layer, Model, Soil } from '../model/schema.ts';
import { DEFAULT_SOIL_POISSON, TEIXEIRA_GODOY, type SoilClass } from '../standards/literature/soil-classes.ts';

export interface Stratum {
  /** Depths below the ground surface, m. A half-space ends at Infinity; rigid rock lies under any other last stratum. */
  top: number;
  bottom: number;
  E: number;
  nu: number;
  /** Where it came from a log. `overruled`: E is the engineer's own, not α·K·N. */
  spt?: { n: number; soil: SoilClass; alpha: number; K: number; overruled: boolean; reading: number };
}

export interface Profile {
  /** Null for typed layers, and where several boreholes are blended. */
  borehole: string | null;
  /** The boreholes that count, the weightiest first. The weights add up to 1. */
  sources: { borehole: Borehole; weight: number; distance: number }[];
  strata: Stratum[];
}

/** Es = α·K·N for each reading. It stands for the ground down to the next; the last for a metre, the first also for all above. */
export function boreholeLayers(soil: Soil | undefined, borehole: Borehole): Stratum[] {
  const mouth = soil && borehole.level !== undefined ? soil.surface - borehole.level : 0;
  const readings = borehole.readings.map((reading, place) => ({ ...reading, place })).sort((a, b) => a.depth - b.depth);
  const strata = readings.map((reading, order): Stratum => {
    const own = soil?.correlations?.find((correlation) => correlation.soil === reading.soil);
    const alpha = own?.alpha ?? TEIXEIRA_GODOY[reading.soil].alpha;
    const K = own?.K ?? TEIXEIRA_GODOY[reading.soil].K;
    const end = readings[order + 1]?.depth ?? (soil?.belowLog === 'half-space' ? Infinity : reading.depth + 1);
    return {
      top: order === 0 ? 0 : Math.max(0, mouth + reading.depth),
      bottom: mouth + end,
      E: reading.E ?? alpha * K * reading.n,
      nu: reading.nu ?? own?.nu ?? DEFAULT_SOIL_POISSON,
      spt: { n: reading.n, soil: reading.soil, alpha, K, overruled: reading.E !== undefined, reading: reading.place },
    };
  });
  return strata.filter(({ top, bottom }) => bottom > top);
}

export function typedLayers(layers: Layer[]): Stratum[] {
  let bottom = 0;
  return layers.map(({ thickness = Infinity, E, nu }) => ({ top: bottom, bottom: (bottom += thickness), E, nu }));
}

export const usesBoreholes = (soil: Soil | undefined): boolean => (soil?.source ?? 'layers') !== 'layers';

/** Weights fall with the square of the distance. Of two equally near, the id decides, and not the order of the list. */
function sourcesAt({ soil, boreholes }: Model, x: number, y: number): Profile['sources'] {
  const ranked = boreholes
    .map((borehole) => ({ borehole, distance: Math.hypot((borehole.x ?? x) - x, (borehole.y ?? y) - y) }))
    .sort((a, b) =>
      Math.abs(a.distance - b.distance) > 1e-9 ? a.distance - b.distance : a.borehole.id < b.borehole.id ? -1 : 1,
    );
  if (soil?.source === 'nearest' || ranked[0]?.distance < 1e-6)
    return ranked.slice(0, 1).map((source) => ({ ...source, weight: 1 }));
  const total = ranked.reduce((sum, { distance }) => sum + distance ** -2, 0);
  return ranked.map(({ borehole, distance }) => ({ borehole, distance, weight: distance ** -2 / total }));
}

/**
 * Level by level, the weighted mean of 1/E, so that settlement, not stiffness, varies smoothly between boreholes. A log
 * that has ended has no say, and the rock lies at the weighted mean of the logs' ends.
 */
function blended(logs: { strata: Stratum[]; weight: number }[]): Stratum[] {
  const end = logs.reduce((sum, { strata, weight }) => sum + weight * (strata.at(-1)?.bottom ?? 0), 0);
  const inner = logs.flatMap(({ strata }) => strata.map(({ bottom }) => Math.round(bottom * 1e6) / 1e6));
  const depths = [0, ...new Set(inner.filter((depth) => depth < end - 1e-6).sort((a, b) => a - b)), end];
  return depths.slice(1).flatMap((bottom, place) => {
    const top = depths[place];
    let [weights, compliance, nu] = [0, 0, 0];
    for (const { strata, weight } of logs) {
      const stratum = strata.find((each) => each.bottom > top + 6e-7);
      if (!stratum) continue;
      weights += weight;
      compliance += weight / stratum.E;
      nu += weight * stratum.nu;
    }
    return weights ? [{ top, bottom, E: weights / compliance, nu: nu / weights }] : [];
  });
}

/** The ground under a point of the plan. */
export function profileAt(model: Model, x: number, y: number): Profile {
  if (!usesBoreholes(model.soil)) return { borehole: null, sources: [], strata: typedLayers(model.soil?.layers ?? []) };
  const sources = sourcesAt(model, x, y);
  const logs = sources.map(({ borehole, weight }) => ({ strata: boreholeLayers(model.soil, borehole), weight }));
  if (sources.length === 1) return { borehole: sources[0].borehole.id, sources, strata: logs[0].strata };
  return { borehole: null, sources, strata: blended(logs) };
}

/** The strata from a depth down. A sliver left by rounding is dropped. */
export function strataBelow(strata: Stratum[], depth: number): Stratum[] {
  const below = strata.filter(({ bottom }) => bottom > depth + 1e-9);
  return below.map((stratum, place) => (place === 0 ? { ...stratum, top: depth } : stratum));
}
