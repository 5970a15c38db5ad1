import type { Model } from '../../model/schema.ts';
import type { Traction } from '../../soil/half-plane.ts';
import { bedExtremes } from '../../analysis/results/bed-reactions.ts';
import type { Converged } from '../../analysis/results/results.ts';
import { stripTractions } from '../../analysis/results/strip-contact.ts';

/** Each key is there only where the run has such things. */
export interface ContactReport extends Pick<Converged, 'springs'> {
  /** By footing. */
  strips?: Record<string, Traction[]>;
  beds?: { member: string; axis: 'y' | 'z'; min: number; max: number }[];
}

export function contactReport(model: Model, result: Converged): ContactReport {
  const beds = bedExtremes(model, result).map(({ member, axis, min, max }) => ({
    member: model.members[member].id,
    axis,
    min,
    max,
  }));
  const strips = result.settings.soil === 'half-plane' ? stripTractions(model, result) : [];
  return {
    ...(result.springs && { springs: result.springs }),
    ...(beds.length > 0 && { beds }),
    ...(strips.length > 0 && {
      strips: Object.fromEntries(model.footings.map(({ id }, place) => [id, strips[place]])),
    }),
  };
}
