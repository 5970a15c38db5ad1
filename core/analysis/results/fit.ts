// What a fit to the levelling readings adds to a run. The rest of the run is for the soil as the model has it.
import type { Estimated, Ranged } from '../../linalg/estimation.ts';
import type { Fitted } from '../../model/monitoring.ts';

export interface Forecast {
  id: string;
  /** On the run's last day, and once all compression has ended. Null where the readings do not determine it, or it has no end. */
  last: Ranged | null;
  ultimate: Ranged | null;
  /** What it had settled when its readings were zero; null without readings. */
  unread: number | null;
  /** The fitted settlement and its range, on each of the fit's days. */
  value: number[];
  low: number[];
  high: number[];
}

export interface SoilFit {
  /** On the model's values, in every layer. */
  factors: (Estimated & { name: Fitted })[];
  /** For each of the model's readings, the reading less the fitted value. */
  residuals: number[];
  /** Root mean squares of the differences, with the model's soil and with the fitted one. */
  scatterBefore: number;
  scatter: number;
  /** Degrees of freedom, Student's t, and the factor on the variances for errors that readings share. */
  free: number;
  student: number;
  redundancy: number;
  days: number[];
  foundations: Forecast[];
}
