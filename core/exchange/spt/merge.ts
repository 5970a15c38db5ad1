import { findById } from '../../model/lookup.ts';
import type { Borehole, Model } from '../../model/schema.ts';
import { withGroundBelow } from '../../soil/adopt.ts';
import { usesBoreholes } from '../../soil/profile.ts';
import { keepingTyped } from './again.ts';

/**
 * A borehole takes the place of the model's one of the same id, in the way that `join` says; the others go at the end.
 * With `adopt`, a soil that came from typed layers now comes from the nearest borehole. The layers stay in the model, unused.
 */
export function withBoreholes(
  model: Model,
  imported: Borehole[],
  adopt: boolean,
  join: (earlier: Borehole, fresh: Borehole) => Borehole = keepingTyped,
): Model {
  const joined = imported.map((fresh) => {
    const earlier = findById(model.boreholes, fresh.id);
    const keys = Object.entries(earlier ? join(earlier, fresh) : fresh).filter(([, value]) => value !== undefined);
    return Object.fromEntries(keys) as Borehole;
  });
  const boreholes = [...new Map([...model.boreholes, ...joined].map((one) => [one.id, one])).values()];
  if (!adopt || usesBoreholes(model.soil)) return withGroundBelow(model, { ...model, boreholes });
  return withGroundBelow(model, { ...model, boreholes, soil: { surface: 0, ...model.soil, source: 'nearest' } });
}
