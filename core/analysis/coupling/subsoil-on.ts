import type { Ground } from '../../foundations/ground.ts';
import type { Model } from '../../model/schema.ts';
import type { Settings } from '../../model/settings.ts';
import { ElasticSubsoil, type OnStep } from './elastic-subsoil.ts';
import { LiftingSubsoil } from './lift-off.ts';
import type { Subsoil } from './subsoil.ts';

/** The one place that chooses how a ground meets the structure, for analyses and studies alike. */
export const subsoilOn = (model: Model, settings: Settings, ground: Ground, onStep?: OnStep): Subsoil =>
  new (settings.liftOff ? LiftingSubsoil : ElasticSubsoil)(model, settings, ground, onStep);
