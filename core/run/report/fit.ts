import type { Model } from '../../model/schema.ts';
import type { Converged } from '../../analysis/results/results.ts';
import { comparedReadings, type Compared } from '../fit/readings.ts';
import type { Forecast, SoilFit } from '../../analysis/results/fit.ts';

/** What `solve --json` adds for a run through time of a model with readings. */
export interface MonitoringReport {
  readings?: Omit<Compared, 'place'>[];
  fit?: Pick<SoilFit, 'scatter' | 'scatterBefore' | 'redundancy'> & {
    factors: Record<string, Omit<SoilFit['factors'][number], 'name'>>;
    forecast: Record<string, Pick<Forecast, 'last' | 'ultimate'>>;
  };
}

export function monitoringReport(model: Model, result: Converged): MonitoringReport {
  const readings = comparedReadings(model, result).map(({ place: _place, ...reading }) => reading);
  if (!readings.length) return {};
  if (!result.fit) return { readings };
  const { factors, foundations, scatter, scatterBefore, redundancy } = result.fit;
  return {
    readings,
    fit: {
      factors: Object.fromEntries(factors.map(({ name, ...factor }) => [name, factor])),
      forecast: Object.fromEntries(foundations.map(({ id, last, ultimate }) => [id, { last, ultimate }])),
      scatter,
      scatterBefore,
      redundancy,
    },
  };
}
