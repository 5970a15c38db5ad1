// Footings on the same strata with other moduli. Steinbrenner's sum is linear in each stratum's 1/E, so its share of the
// flexibility is integrated once and rescaled. The pressure under each footing keeps the pattern that it first had.
import type { Model } from '../../model/schema.ts';
import { groupFlexibility } from '../footings/group.ts';
import { placedFooting } from './shallow.ts';
import type { Shallow } from '../piles/group.ts';
import { flatOn } from './sources.ts';

/** For models that differ from this one in the soil's moduli alone. */
export function rescaler(model: Model): (variant: Model) => Shallow {
  const footings = model.footings.map((footing) => placedFooting(model, footing));
  const first = groupFlexibility(footings);
  const size = first.isolated.length;

  /** For each stratum under a footing, how far its shortening moves the footing under each force: 3 rows of `size`. */
  function sharesUnder(receiver: number): Float64Array[] {
    const shares = footings[receiver].strata.map((stratum) => {
      const rows = new Float64Array(3 * size);
      footings.forEach((_, source) =>
        first.through(receiver, source, stratum).forEach((value, entry) => {
          if (source !== receiver || entry % 4 === 0)
            rows[Math.floor(entry / 3) * size + 3 * source + (entry % 3)] = value;
        }),
      );
      return rows;
    });
    // Its own terms are brought to the sum that the finer solution of the footing alone gives.
    for (let mode = 0; mode < 3; mode++) {
      const own = mode * size + 3 * receiver + mode;
      const total = shares.reduce((sum, rows) => sum + rows[own], 0) * first.isolated[3 * receiver + mode];
      for (const rows of shares) rows[own] /= total;
    }
    return shares;
  }
  const shares: Float64Array[][] = [];

  return (variant) => {
    const strata = variant.footings.map((footing) => placedFooting(variant, footing).strata);
    const ratios = strata.map((own, place) => own.map(({ E }, at) => footings[place].strata[at].E / E));
    const common = ratios[0]?.[0] ?? 1;
    const flexibility = first.flexibility.map((value) => common * value);
    ratios.forEach((own, receiver) =>
      own.forEach((ratio, at) => {
        const half = (ratio - common) / 2;
        if (Math.abs(half) < 1e-12 * common) return;
        const rows = (shares[receiver] ??= sharesUnder(receiver))[at];
        for (let mode = 0, row = 3 * receiver; mode < 3; mode++, row++) {
          for (let column = 0; column < size; column++) {
            flexibility[row * size + column] += half * rows[mode * size + column];
            flexibility[column * size + row] += half * rows[mode * size + column];
          }
        }
      }),
    );
    return {
      flexibility,
      isolated: first.isolated.map((_, place) => 1 / flexibility[place * (size + 1)]),
      sources: first.sources.map((source, place) => ({ ...source, vertical: flatOn(strata[place]) })),
    };
  };
}
