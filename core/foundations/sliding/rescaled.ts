// The ground in plan on the same strata with other moduli, for the studies. Each foundation's stiffness is scaled by how
// the ground round it has changed. That is exact for shallow bases when all moduli change alike, and settlements hardly
// feel the rest.
import type { Model } from '../../model/schema.ts';
import type { SoilModel } from '../../model/settings.ts';
import type { Stratum } from '../../soil/profile.ts';
import { contactDofs, type ContactPoint } from '../contacts.ts';
import { foundationsOf, type Foundation } from '../site.ts';
import { IN_PLAN } from './directions.ts';
import { strataRound, type SlidingGround } from './ground.ts';

/** Against a wave of pure shear at a depth: what lies above and what lies below, together. */
function shearStiffness(strata: Stratum[], depth: number, k: number): number {
  let [above, below] = [0, 0];
  for (const [place, { top, bottom, E, nu }] of strata.entries()) {
    const [G, tanh] = [Math.max(E, 1) / (2 * (1 + nu)), Math.tanh(k * Math.max(0, Math.min(bottom, depth) - top))];
    above = (above + G * tanh) / (1 + (above * tanh) / G);
    const lower = strata[strata.length - 1 - place];
    const modulus = Math.max(lower.E, 1) / (2 * (1 + lower.nu));
    const reach = Math.tanh(k * Math.max(0, lower.bottom - Math.max(lower.top, depth)));
    below = (below + reach / modulus) / (1 + modulus * reach * below);
  }
  return above + 1 / below;
}

/** At the wavelength that does most of the foundation's work. A pile's is done within a few diameters of its head. */
function gauge(model: Model, soilModel: SoilModel, foundation: Foundation): number {
  const { depth, footprint } = foundation;
  const strata = strataRound(model, soilModel, foundation);
  if (foundation.list !== 'pileCaps') return shearStiffness(strata, depth, 2 / Math.sqrt(footprint.lx * footprint.ly));
  const [{ diameter, length }] = foundation.piles;
  return shearStiffness(strata, depth + Math.min(diameter, length / 2), 1 / (3 * diameter));
}

/** The powers of the soil's modulus that a long pile's stiffness follows, in shear and in rocking (Gazetas, 1991). */
const PILE_POWERS = { shear: 0.79, rocking: 0.25 };

/** Gives it for models that differ from this one in the soil's moduli alone, without the bending of the piles. */
export function slidingRescaler(
  model: Model,
  soilModel: SoilModel,
  contacts: ContactPoint[],
  first: SlidingGround,
): (variant: Model) => SlidingGround {
  const dofs = contactDofs(contacts);
  const bodies = [...first.bodies].map(([place, { places }]) => {
    const foundation = foundationsOf(model)[place];
    const powerOf = (at: number): number =>
      foundation.list === 'pileCaps' ? PILE_POWERS[IN_PLAN.includes(dofs[at] % 6) ? 'shear' : 'rocking'] : 1;
    return { place, stiffness: gauge(model, soilModel, foundation), powers: places.map(powerOf) };
  });
  return (variant) => {
    const roots = bodies.flatMap(({ place, stiffness, powers }) => {
      const ratio = gauge(variant, soilModel, foundationsOf(variant)[place]) / stiffness;
      return powers.map((power) => ratio ** (power / 2));
    });
    const stiffness = first.stiffness.slice();
    roots.forEach((root, i) => roots.forEach((other, j) => (stiffness[i * roots.length + j] *= root * other)));
    return { ...first, stiffness, isolated: first.isolated.map((k, i) => k * roots[i] ** 2), bent: () => new Map() };
  };
}
