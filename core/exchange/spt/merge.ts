import type { Borehole, Model } from '../../model/schema.ts';
import { usesBoreholes } from '../../soil/profile.ts';

/**
 * A borehole takes the place of the model's one of the same id; the others go at the end. With `adopt`, a soil that
 * came from typed layers now comes from the nearest borehole. The layers stay in the model, unused.
 */
export function withBoreholes(model: Model, imported: Borehole[], adopt: boolean): Model {
  const boreholes = [...new Map([...model.boreholes, ...imported].map((one) => [one.id, one])).values()];
  if (!adopt || usesBoreholes(model.soil)) return { ...model, boreholes };
  return { ...model, boreholes, soil: { surface: 0, ...model.soil, source: 'nearest' } };
}
