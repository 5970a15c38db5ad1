// The strata of one borehole: what the engineer gave for each reading, and the SPT's estimates for the rest.
import { cached } from '../model/lookup.ts';
import type { Borehole, Reading, Soil } from '../model/schema.ts';
import { DEFAULT_SOIL_POISSON, TEIXEIRA_GODOY } from '../standards/literature/soil-classes.ts';
import {
  CLAY_BANDS,
  isCohesive,
  mvFromSpt,
  strengthFromSpt,
  unitWeightFromSpt,
  USUAL_CV,
} from '../standards/literature/spt.ts';
import { givesStrength, strengthOf, type Estimated, type Stratum } from './stratum.ts';

export type LogStratum = Stratum & Required<Pick<Stratum, 'spt' | 'unitWeight' | 'strength' | 'estimated'>>;

const mouthOf = (soil: Soil | undefined, { level }: Borehole): number =>
  soil && level !== undefined ? soil.surface - level : 0;

/** Below the ground surface. The site's own overrules the borehole's. */
export function waterIn(soil: Soil | undefined, borehole: Borehole): number | undefined {
  const { waterDepth } = borehole;
  return soil?.waterDepth ?? (waterDepth === undefined ? undefined : Math.max(0, mouthOf(soil, borehole) + waterDepth));
}

/** The depth below the ground surface that the log describes: to a metre under its last reading. */
export const drilledTo = (soil: Soil | undefined, borehole: Borehole): number =>
  mouthOf(soil, borehole) + borehole.readings.reduce((most, { depth }) => Math.max(most, depth + 1), 0);

export const belowLogOf = (soil: Soil | undefined, borehole: Borehole): NonNullable<Soil['belowLog']> =>
  borehole.belowLog ?? soil?.belowLog ?? 'rock';

/** The unbroken runs of the strata that pass a test. */
export function runsOf<Item>(strata: Item[], belongs: (stratum: Item) => boolean): Item[][] {
  const runs: Item[][] = [[]];
  for (const stratum of strata) {
    if (belongs(stratum)) runs[runs.length - 1].push(stratum);
    else runs.push([]);
  }
  return runs.filter((run) => run.length);
}

/** Each run of clay under the water table, short of hard, in which some reading is soft. */
export function softClays(strata: LogStratum[], waterDepth = Infinity, drilled = Infinity): LogStratum[][] {
  const submerged = ({ top, bottom, spt }: LogStratum): boolean =>
    isCohesive(spt.soil) && spt.n <= CLAY_BANDS.stiff && (top + Math.min(bottom, drilled)) / 2 >= waterDepth;
  return runsOf(strata, submerged).filter((run) => run.some(({ spt }) => spt.n <= CLAY_BANDS.soft));
}

/** Fills in what the consolidating readings leave out. A deposit drains at its foot too where granular soil lies there. */
function addClay(strata: LogStratum[], readings: Reading[], adopted: LogStratum[]): void {
  const given = ({ spt }: LogStratum): Reading['consolidation'] => readings[spt.reading].consolidation;
  for (const deposit of runsOf(strata, (stratum) => !!given(stratum) || adopted.includes(stratum))) {
    const under = strata.at(strata.indexOf(deposit[deposit.length - 1]) + 1);
    const [typed] = deposit.flatMap((stratum) => given(stratum)?.drainage ?? []);
    const drainage = typed ?? (under && !isCohesive(under.spt.soil) ? 'double' : 'single');
    for (const stratum of deposit) {
      const own = given(stratum) ?? {};
      const compressible = (own.mv ?? own.Cc) !== undefined;
      stratum.clay = {
        ...own,
        ...(!compressible && { mv: mvFromSpt(stratum.spt.n) }),
        cv: own.cv ?? USUAL_CV,
        drainage: own.drainage ?? drainage,
      };
      if (!compressible) stratum.estimated.push('mv');
      if (own.cv === undefined) stratum.estimated.push('cv');
      if (!typed) stratum.estimated.push('drainage');
    }
  }
}

function strataOf(soil: Soil | undefined, borehole: Borehole): LogStratum[] {
  const [mouth, waterDepth = Infinity] = [mouthOf(soil, borehole), waterIn(soil, borehole)];
  const readings = borehole.readings.map((reading, place) => ({ ...reading, place })).sort((a, b) => a.depth - b.depth);
  const continues = belowLogOf(soil, borehole) === 'half-space';
  const strata = readings
    .map((reading, order): LogStratum => {
      const own = soil?.correlations?.find((correlation) => correlation.soil === reading.soil);
      const alpha = own?.alpha ?? TEIXEIRA_GODOY[reading.soil].alpha;
      const K = own?.K ?? TEIXEIRA_GODOY[reading.soil].K;
      const top = order === 0 ? 0 : Math.max(0, mouth + reading.depth);
      const bottom = mouth + (readings[order + 1]?.depth ?? reading.depth + 1);
      const estimated: Estimated[] = [];
      if (reading.unitWeight === undefined) estimated.push('unitWeight');
      if (!givesStrength(reading)) estimated.push('strength');
      return {
        top,
        bottom: continues && order === readings.length - 1 ? Infinity : bottom,
        E: reading.E ?? alpha * K * reading.n,
        nu: reading.nu ?? own?.nu ?? DEFAULT_SOIL_POISSON,
        unitWeight: reading.unitWeight ?? unitWeightFromSpt(reading.soil, reading.n, (top + bottom) / 2 >= waterDepth),
        strength: strengthOf(
          givesStrength(reading) ? reading : { ...strengthFromSpt(reading.soil, reading.n), K0: reading.K0 },
        ),
        estimated,
        spt: { n: reading.n, soil: reading.soil, alpha, K, overruled: reading.E !== undefined, reading: reading.place },
      };
    })
    .filter(({ top, bottom }) => bottom > top);
  const adopted = soil?.softClay === 'estimated' ? softClays(strata, waterDepth, drilledTo(soil, borehole)) : [];
  addClay(strata, borehole.readings, adopted.flat());
  return strata;
}

const known = new WeakMap<Borehole, WeakMap<Soil, LogStratum[]>>();

/** Es = α·K·N for each reading. It stands for the ground down to the next; the last for a metre, the first also for all above. */
export function boreholeLayers(soil: Soil | undefined, borehole: Borehole): LogStratum[] {
  if (!soil) return strataOf(soil, borehole);
  const bySoil = cached(known, borehole, () => new WeakMap<Soil, LogStratum[]>());
  return cached(bySoil, soil, () => strataOf(soil, borehole));
}
