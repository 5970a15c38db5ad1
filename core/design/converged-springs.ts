// The springs that stand for the soil of a run in another program.
import { kvOf } from '../foundations/springs/chosen.ts';
import { footingGroundOf } from '../foundations/springs/footing-ground.ts';
import type { Settings } from '../model/settings.ts';
import { groundLevelOf } from '../foundations/continuum/kernel.ts';
import { springsAlone } from '../foundations/springs/vertical.ts';
import { winklerSprings } from '../foundations/footings/winkler.ts';
import { inAxesAt } from '../foundations/footings/pressure.ts';
import { foundationsOf } from '../foundations/site.ts';
import { turned } from '../geometry/plane.ts';
import { findById } from '../model/lookup.ts';
import type { Footing, Model } from '../model/schema.ts';
import type { Converged } from '../analysis/results/results.ts';

type Three = [kz: number | null, krx: number | null, kry: number | null];

/** At the foundation's centre, about its own axes. */
export interface ConvergedSprings {
  /** From X to its own x. */
  angle: number;
  /** Force over movement; null where they differ in sign or either is nil. */
  secant: Three;
  /** Of a footing with no neighbours. */
  alone: Three;
}

function aloneOf(model: Model, footing: Footing, settings: Settings): Three {
  const { soil, layering } = settings;
  const [kv, ground] = [kvOf(model, footing), footingGroundOf(model, footing)];
  if (soil === 'winkler' && kv) return winklerSprings(footing.lx, footing.ly, kv) as Three;
  const [kz = null, long = null, short = null] =
    (soil === 'continuum' && ground && springsAlone(ground, layering, groundLevelOf(model, settings))) || [];
  return footing.lx >= footing.ly ? [kz, long, short] : [kz, short, long];
}

/** A resultant nearer the centre than this, m, is off it by rounding or by the mesh, and gives no spring. */
const LEAST_ARM = 1e-6;

const ratio = (force: number, movement: number): number | null =>
  Math.abs(movement) > 1e-12 && Math.abs(force) > 1e-7 && force / movement > 0 ? force / movement : null;

export function convergedSprings(model: Model, { foundations, settings }: Converged): ConvergedSprings[] {
  return foundations.map((found) => {
    const footing = findById(model.footings, found.id);
    const angle = findById(foundationsOf(model), found.id)?.footprint.angle ?? 0;
    const { load, mx, my } = inAxesAt(angle, found);
    const [rx, ry] = turned([found.rx, found.ry], -angle);
    const rocking = (moment: number, turn: number): number | null =>
      Math.abs(moment) > LEAST_ARM * Math.abs(load) ? ratio(-moment, turn) : null;
    return {
      angle,
      secant: [ratio(load, found.settlement), rocking(mx, rx), rocking(my, ry)],
      alone: footing ? aloneOf(model, footing, settings) : [null, null, null],
    };
  });
}
