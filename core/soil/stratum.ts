import type { Layer } from '../model/schema.ts';
import type { Consolidation } from '../model/time-schema.ts';
import type { SoilClass } from '../standards/literature/soil-classes.ts';
import type { Strength } from './strength.ts';

export type Estimated = 'unitWeight' | 'strength' | 'mv' | 'cv' | 'drainage';

export interface Stratum {
  /** Depths below the ground surface, m. A half-space ends at Infinity; rigid rock lies under any other last stratum. */
  top: number;
  bottom: number;
  E: number;
  nu: number;
  /** Total, kN/m³. */
  unitWeight?: number;
  strength?: Strength & { K0: number };
  /** A blend of several logs has none: there each log's clay settles by that log's weight. */
  clay?: Consolidation;
  /** The values that nobody gave, and that come from the SPT. */
  estimated?: Estimated[];
  /** Where it came from a log. `overruled`: E is the engineer's own, not α·K·N. */
  spt?: { n: number; soil: SoilClass; alpha: number; K: number; overruled: boolean; reading: number };
}

type GivenStrength = Pick<Layer, 'cohesion' | 'frictionAngle' | 'K0'>;

export const givesStrength = ({ cohesion, frictionAngle }: GivenStrength): boolean =>
  (cohesion ?? frictionAngle) !== undefined;

/** Of cohesion and friction, the one left out is zero. K0 is Jaky's where left out. */
export function strengthOf({ cohesion = 0, frictionAngle = 0, K0 }: GivenStrength): NonNullable<Stratum['strength']> {
  return { cohesion, frictionAngle, K0: K0 ?? 1 - Math.sin(frictionAngle) };
}
