import { datedReadings } from '../../core/run/fit/readings.ts';
import { slidingOfNew } from '../../core/foundations/sliding/directions.ts';
import { freshId } from '../../core/model/edits.ts';
import { inService } from '../../core/model/limit-state.ts';
import type { Fitted } from '../../core/model/monitoring.ts';
import type { Analysis, Model } from '../../core/model/schema.ts';
import { clayLayersOf } from '../../core/soil/consolidation/deposits.ts';
import { YEAR } from '../../core/text/units.ts';

/** An analysis that fits the soil, made from the one that is most like the building's real life. */
export function fitAnalysisOf(model: Model, prefix: string): Analysis {
  const likeness = ({ soil = 'fixed', staged, times, load }: Analysis): number =>
    8 * Number(inService(model, { load })) +
    4 * Number(!!staged) +
    2 * Number(!!times?.length) +
    Number(soil === 'continuum') +
    Number(soil !== 'fixed');
  const like = model.analyses.toSorted((a, b) => likeness(b) - likeness(a)).at(0);
  const lasting = model.combinations.find(({ limitState }) => limitState === 'quasi-permanent');
  const last = datedReadings(model).at(-1)?.day ?? 0;
  const fit: Fitted[] = clayLayersOf(model).length ? ['cv', 'mv'] : ['E'];
  const springs = like?.soil === 'winkler' && !fit.includes('E');
  const soil = springs || like?.soil === 'half-plane' ? like.soil : 'continuum';
  return {
    id: freshId(model.analyses, prefix),
    load: (like?.times?.length ? like.load : (lasting?.id ?? like?.load)) ?? model.loadCases.at(0)?.id ?? '',
    soil,
    ...(like?.sliding !== 'held' && slidingOfNew(model, soil)),
    ...(model.stages.length > 0 && { staged: true }),
    times: like?.times?.some((day) => day >= last) ? like.times : [Math.max(50 * YEAR, last)],
    fit,
  };
}
