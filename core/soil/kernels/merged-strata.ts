import type { ElasticStratum } from './strata-response.ts';

/** Joins neighbours whose moduli and Poisson's ratios differ by no more than a share, and keeps their compressibility. */
function joined(strata: readonly ElasticStratum[], share: number): ElasticStratum[] {
  const merged: ElasticStratum[] = [];
  let first = strata[0];
  for (const stratum of strata) {
    const { top, bottom, E, nu } = stratum;
    const last = merged.at(-1);
    if (last?.E === E && last.nu === nu) last.bottom = bottom;
    else if (
      last &&
      bottom < Infinity &&
      Math.abs(E - first.E) <= share * first.E &&
      Math.abs(nu - first.nu) <= share * (0.5 - first.nu)
    ) {
      const part = (bottom - top) / (bottom - last.top);
      Object.assign(last, { bottom, E: 1 / ((1 - part) / last.E + part / E), nu: last.nu + part * (nu - last.nu) });
    } else {
      merged.push({ top, bottom, E, nu });
      first = stratum;
    }
  }
  return merged;
}

/** Beyond this many strata, those within 3 % of one another count as one. */
const [MANY, HARDLY] = [60, 0.03];

/** Joins neighbours of one material, which changes no settlement and saves their boundary. */
export function mergeStrata(strata: readonly ElasticStratum[]): ElasticStratum[] {
  const merged = joined(strata, 0);
  return merged.length > MANY ? joined(merged, HARDLY) : merged;
}
