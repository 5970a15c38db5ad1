// How each footing of a run bears on the soil.
import { baseOnSprings, cornersOf, touchUnder, type Patch } from '../../foundations/footings/lift-off/base.ts';
import { EXACT_LAYERS } from '../../foundations/continuum/kernel.ts';
import { baseOf } from '../../foundations/footings/lift-off/bases.ts';
import { inAxesAt, withTurnsHeld, type BaseForces } from '../../foundations/footings/pressure.ts';
import { findById, placeOf } from '../../model/lookup.ts';
import { about } from '../../model/names.ts';
import type { Footing, Model } from '../../model/schema.ts';
import type { Settings } from '../../model/settings.ts';
import { phrase, text } from '../../text/language.ts';
import { warning, type Problem } from '../../text/problem.ts';
import type { FoundationResult } from './results.ts';

/** A base with less than this share in contact earns a warning. */
export const LITTLE_CONTACT = 2 / 3;

type Forces = [load: number, mx: number, my: number];

/** What the soil carries of a footing's forces, about X and Y: where footings lift, none of a rotation that a support fixes. */
function carriedBySoil(
  { supports, footings, kind }: Model,
  { liftOff }: Settings,
  found: FoundationResult,
): BaseForces {
  const fixed = (liftOff && supports.find((support) => support.node === found.node)?.fixed) || [];
  const held = { rx: fixed.includes('rx') || kind === 'plane-frame', ry: fixed.includes('ry') };
  return withTurnsHeld(findById(footings, found.id) ?? { lx: 1, ly: 1 }, found, held);
}

/** The same in the footing's own axes. */
export function soilForces(model: Model, settings: Settings, found: FoundationResult): Forces {
  const { load, mx, my } = inAxesAt(
    findById(model.footings, found.id)?.angle ?? 0,
    carriedBySoil(model, settings, found),
  );
  return [load, mx, my];
}

/** The design distribution: a plane, which pulls on the soil unless the footing can lift. */
export function linearPressure({ lx, ly }: Footing, [load, mx, my]: Forces, lifts: boolean): Patch[] {
  if (lifts) return touchUnder(baseOnSprings(lx, ly, 1), load, mx, my)?.patches() ?? [];
  return [
    {
      corners: cornersOf(-lx / 2, -ly / 2, lx / 2, ly / 2),
      pressureAt: ([x, y]) => (load + (12 * mx * y) / (ly * ly) - (12 * my * x) / (lx * lx)) / (lx * ly),
    },
  ];
}

/** Cell by cell on the continuum, with no tension. Empty where no part of the base can carry the forces. */
export function elasticPressure(model: Model, footing: Footing, forces: Forces, layering = EXACT_LAYERS): Patch[] {
  return touchUnder(baseOf(model, footing, { ...layering, soil: 'continuum' }), ...forces)?.patches() ?? [];
}

/** The foundations' pressures as the run's contact has them: with no tension where footings lift, and per metre on a half-plane. */
export function withContact(model: Model, settings: Settings, foundations: FoundationResult[]): FoundationResult[] {
  if (!settings.liftOff && settings.soil !== 'half-plane') return foundations;
  const noise =
    1e-9 * foundations.reduce((most, { load, fixedLoad }) => Math.max(most, Math.abs(load), Math.abs(fixedLoad)), 0);
  return foundations.map((foundation) => {
    const footing = findById(model.footings, foundation.id);
    if (!footing || !foundation.pressure) return foundation;
    const { lx, ly } = footing;
    const { mean, max, min } = foundation.pressure;
    if (!settings.liftOff) return { ...foundation, pressure: { mean: mean * ly, max: max * ly, min: min * ly } };
    if (model.supports.some(({ node, fixed }) => node === footing.node && fixed?.includes('uz'))) return foundation;
    const forces = soilForces(model, settings, foundation);
    // One that nothing has loaded, as before it is built, only rests on the soil.
    if (Math.max(Math.abs(foundation.load), Math.abs(foundation.fixedLoad)) <= noise && foundation.settlement >= 0)
      return { ...foundation, contact: 1 };
    if (foundation.load <= noise) {
      const onSoil = carriedBySoil(model, settings, foundation);
      const [mx, my] = [foundation.mx - onSoil.mx, foundation.my - onSoil.my];
      const loadChange = foundation.loadChange === null ? null : -1;
      return { ...foundation, load: 0, mx, my, loadChange, pressure: { mean: 0, max: 0, min: 0 }, contact: 0 };
    }
    const touch = touchUnder(baseOnSprings(lx, ly, 1), ...forces);
    // With the resultant on the very edge no area is left to spread it over; the linear values and their warning stand.
    if (!touch) return { ...foundation, contact: 0 };
    const corners = touch.patches().flatMap((patch) => patch.corners.map(patch.pressureAt));
    const pressure = { mean, max: Math.max(...corners), min: touch.share < 1 ? 0 : Math.min(...corners) };
    return { ...foundation, pressure, contact: touch.share };
  });
}

export function liftWarnings(model: Model, foundations: FoundationResult[]): Problem[] {
  return foundations.flatMap(({ id, contact = 1 }) => {
    if (contact >= LITTLE_CONTACT) return [];
    const path = ['footings', placeOf(model.footings, id)];
    const cause = contact
      ? phrase(
          'it lifts, and only {0} % of its base presses on the soil. Widen it, or add weight.',
          'descola, e só {0} % da sua base comprime o solo. Alargue-a, ou acrescente peso.',
          Math.floor(100 * contact),
        )
      : text(
          'it lifts clear of the soil, and hangs from the structure.',
          'descola de todo do solo, e fica pendurada na estrutura.',
        );
    return [warning('lift-off', about(model, path, cause), path)];
  });
}
