// The moment-curvature curve of a strip of plate one metre wide, bent one way and free to curl the other.
import { classStrength } from '../standards/nbr6118/concrete.ts';
import type { PlateSection, Reinforcement } from './plate-schema.ts';

export interface CurvePoint {
  moment: number;
  curvature: number;
}

const STEEL_MODULUS = 210e6;
/** The strains at which the concrete crushes and the steel is spent. */
export const [CRUSHING_STRAIN, STEEL_STRAIN] = [0.0035, 0.01];

/** NBR 6118's mean tensile strength, as public implementations give it. The formulas take and give MPa. */
function tensileStrength(fc: number): number {
  const mpa = fc / 1000;
  return 1000 * (mpa <= 50 ? 0.3 * mpa ** (2 / 3) : 2.12 * Math.log(1 + 0.11 * mpa));
}

export interface ReinforcedSection extends Required<Reinforcement> {
  cracking: CurvePoint;
  /** `x` is the depth of the neutral axis. */
  yielding: CurvePoint & { x: number };
  ultimate: CurvePoint & { x: number };
}

/** Corrêa (1991), eq. 5.112 to 5.119, with the neutral axis and the lever arm at yield derived anew. */
export function reinforcedSection(
  thickness: number,
  E: number,
  steel: Reinforcement & { fc: number },
): ReinforcedSection {
  const { area, effectiveDepth: d, fc, fy, ft = tensileStrength(fc), Es = STEEL_MODULUS } = steel;
  const transformed = (Es / E) * area;
  const x = Math.sqrt(transformed ** 2 + 2 * transformed * d) - transformed;
  const xu = (area * fy) / (0.8 * fc);
  return {
    ...steel,
    ft,
    Es,
    cracking: { moment: (ft * thickness ** 2) / 6, curvature: (2 * ft) / (E * thickness) },
    yielding: { x, moment: area * fy * (d - x / 3), curvature: fy / Es / (d - x) },
    ultimate: {
      x: xu,
      moment: area * fy * (d - 0.4 * xu),
      curvature: Math.min(CRUSHING_STRAIN / xu, STEEL_STRAIN / (d - xu)),
    },
  };
}

/** With the strength of the plate's concrete class, where the steel gives none. */
export const sectionOf = ({ thickness, material }: PlateSection, E: number, steel: Reinforcement): ReinforcedSection =>
  reinforcedSection(thickness, E, { ...steel, fc: steel.fc ?? classStrength(material) ?? NaN });

export const stripStiffness = (thickness: number, E: number): number => (E * thickness ** 3) / 12;

/**
 * From the end of the elastic line on; flat beyond the last point. The curve never falls: no point of a reinforced
 * section lies above a later one.
 */
export function curveOf(plate: PlateSection, E: number): CurvePoint[] | undefined {
  const { thickness, momentCurvature, reinforcement } = plate;
  const elastic = (moment: number): CurvePoint => ({ moment, curvature: moment / stripStiffness(thickness, E) });
  if (momentCurvature) return [elastic(momentCurvature.yieldMoment), ...(momentCurvature.branches ?? [])];
  if (!reinforcement) return undefined;
  const { cracking, yielding, ultimate } = sectionOf(plate, E, reinforcement);
  const moment = Math.min(yielding.moment, ultimate.moment);
  return [
    elastic(Math.min(cracking.moment, moment)),
    { moment, curvature: yielding.curvature },
    { moment: ultimate.moment, curvature: ultimate.curvature },
  ];
}

/** The first point that is not reached by a line that rises or is level, and is flatter than the elastic one; or −1. */
export function firstBadPoint(curve: CurvePoint[]): number {
  const stiffness = curve[0].moment / curve[0].curvature;
  return curve.findIndex(({ moment, curvature }, at) => {
    if (at === 0) return false;
    const rise = moment - curve[at - 1].moment;
    return !(rise >= 0 && rise < stiffness * (curvature - curve[at - 1].curvature));
  });
}
