import type { Model } from './schema.ts';

const models = new WeakMap<Model, Model>();

/** The model as the engineer drew it: a run's model without its mesh. */
export function drawnModel(model: Model): Model {
  const { mesh, ...rest } = model;
  if (!mesh) return model;
  const drawn = models.get(model) ?? { ...rest, ...mesh.drawn };
  models.set(model, drawn);
  return drawn;
}
