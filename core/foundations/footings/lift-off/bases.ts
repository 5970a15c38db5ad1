import type { Footing, Model } from '../../../model/schema.ts';
import type { Settings } from '../../../model/settings.ts';
import { mergeStrata } from '../../../soil/kernels/layered.ts';
import { kvOf } from '../../springs/chosen.ts';
import { footingGroundOf } from '../../springs/footing-ground.ts';
import { baseOnSprings, type Base } from './base.ts';
import { baseOnContinuum } from './continuum-base.ts';

const made = new WeakMap<Model, Map<string, Base>>();

/** Made once for all footings of one size on the same ground. */
export function baseOf(model: Model, footing: Footing, soil: Settings['soil']): Base {
  const { lx, ly } = footing;
  if (soil !== 'continuum') return baseOnSprings(lx, ly, kvOf(model, footing) ?? 1);
  const strata = mergeStrata(footingGroundOf(model, footing)?.strata ?? []);
  const key = `${lx} ${ly} ${strata.map(Object.values).join(' ')}`;
  const known = made.get(model) ?? new Map<string, Base>();
  const base = known.get(key) ?? baseOnContinuum(lx, ly, strata);
  made.set(model, known.set(key, base));
  return base;
}
