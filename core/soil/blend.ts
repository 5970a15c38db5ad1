// Several logs made into one profile. They are cut at common depths once, so that a blend is one pass over them.
import type { LogStratum } from './log-strata.ts';
import type { Estimated, Stratum } from './stratum.ts';

/** Logs at many levels would make hundreds of slivers. With more boundaries than this they are averaged over `STEP` m. */
const [MOST_BOUNDARIES, STEP] = [100, 0.5];
/** Boundaries closer than this are one, m. */
const SAME = 1e-6;

/** Beside a log that ends on rock, the ground below is at most a thousand times as stiff as the other logs' soil. */
const LEAST_SOIL = 1e-3;

/** What is averaged. With cohesion and tan φ, the blend's shear strength is the mean of the logs'. */
const averaged = ({ E, nu, unitWeight, strength }: LogStratum): number[] => [
  1,
  1 / E,
  nu,
  unitWeight,
  strength.cohesion,
  Math.tan(strength.frictionAngle),
  strength.K0,
];
const TERMS = 7;

function commonDepths(logs: LogStratum[][]): number[] {
  const sorted = (depths: number[]): number[] =>
    [...new Set(depths.map((depth) => Math.round(depth * 1e6) / 1e6))].sort((a, b) => a - b);
  const strata = logs.flat();
  const all = sorted([0, ...strata.map(({ bottom }) => bottom)]);
  const deepest = all.findLast(Number.isFinite) ?? 0;
  if (all.length <= Math.max(MOST_BOUNDARIES, deepest / STEP)) return all;
  const grid = Array.from({ length: Math.ceil(deepest / STEP) }, (_, at) => at * STEP);
  // Soil with no stiffness keeps its own boundaries, or it would spread under a base that stands beneath it.
  const weak = strata.flatMap(({ top, bottom, E }) => (E > 0 ? [] : [top, bottom]));
  return sorted([...grid, ...weak, deepest, all[all.length - 1]]);
}

/** For each slice, the means of a log's values over it. The first is the share of the slice that the log reaches. */
function slicedLog(strata: LogStratum[], depths: number[]): Float64Array {
  const means = new Float64Array(TERMS * (depths.length - 1));
  let slice = 0;
  for (const stratum of strata) {
    const values = averaged(stratum);
    for (; slice < depths.length - 1; slice++) {
      const [top, bottom] = [depths[slice], depths[slice + 1]];
      const within = Math.min(bottom, stratum.bottom) - Math.max(top, stratum.top);
      const share = bottom === Infinity ? Number(within === Infinity) : within / (bottom - top);
      if (within > SAME / 2 && share > 0)
        values.forEach((value, term) => (means[TERMS * slice + term] += share * value));
      if (stratum.bottom < bottom + SAME / 2) break;
    }
  }
  return means;
}

/**
 * Level by level, the weighted mean of 1/E, so that settlement, not stiffness, varies smoothly between boreholes. A log
 * that has ended has no say, and the rock lies at the weighted mean of the logs' ends. Where another goes on without
 * end, the rock counts instead as ground that does not shorten. The weights follow the logs' order.
 */
export function blenderOf(logs: LogStratum[][]): (weights: number[]) => Stratum[] {
  const depths = commonDepths(logs);
  const sliced = logs.map((strata) => slicedLog(strata, depths));
  const estimates = depths.slice(1).map((): Estimated[] => []);
  for (const key of ['unitWeight', 'strength'] as const) {
    for (const { top, bottom } of logs.flat().filter(({ estimated }) => estimated.includes(key))) {
      estimates.forEach((keys, slice) => {
        if (top < depths[slice + 1] - SAME && bottom > depths[slice] + SAME && !keys.includes(key)) keys.push(key);
      });
    }
  }
  return (weights) => {
    const end = logs.reduce(
      (sum, strata, log) => sum + (weights[log] && weights[log] * (strata.at(-1)?.bottom ?? 0)),
      0,
    );
    const sums = new Float64Array(TERMS * (depths.length - 1));
    sliced.forEach((means, log) => {
      if (!weights[log]) return;
      for (let at = 0; at < sums.length; at++) sums[at] += weights[log] * means[at];
    });
    const strata: Stratum[] = [];
    for (let slice = 0; slice < depths.length - 1 && depths[slice] < end - SAME; slice++) {
      const mean = (term: number): number => sums[TERMS * slice + term] / sums[TERMS * slice];
      if (!sums[TERMS * slice]) continue;
      strata.push({
        top: depths[slice],
        bottom: depths[slice + 1] < end - SAME ? depths[slice + 1] : end,
        E: 1 / (mean(1) * (end === Infinity ? Math.max(LEAST_SOIL, sums[TERMS * slice]) : 1)),
        nu: mean(2),
        unitWeight: mean(3),
        strength: { cohesion: mean(4), frictionAngle: Math.atan(mean(5)), K0: mean(6) },
        estimated: estimates[slice],
      });
    }
    return strata;
  };
}
