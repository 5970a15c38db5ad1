// The plane distribution of pressure under a rigid rectangle.
import { turned } from '../../geometry/plane.ts';
import type { Footprint } from '../../geometry/footprint.ts';

/** The load, downward positive, and the moments that the soil exerts about the centre. */
export interface BaseForces {
  load: number;
  mx: number;
  my: number;
}

/** The same forces, with their moments about axes turned anticlockwise by the angle. */
export function inAxesAt(angle: number, { load, mx, my }: BaseForces): BaseForces {
  if (!angle) return { load, mx, my };
  const [own, across] = turned([mx, my], -angle);
  return { load, mx: own, my: across };
}

/** Where the resultant meets the base, from its centre. */
export const eccentricities = ({ load, mx, my }: BaseForces): { ex: number; ey: number } => ({
  ex: -my / load,
  ey: mx / load,
});

export interface PlanePressure {
  /** P/A. */
  mean: number;
  /** |Mx|/Wx and |My|/Wy. */
  fromMx: number;
  fromMy: number;
  /** At the corners. */
  max: number;
  min: number;
  /** 1 where the least is zero. */
  kern: number;
}

/** P/A ± |Mx|/Wx ± |My|/Wy, from moments in its own axes. */
export function planePressure({ lx, ly }: Pick<Footprint, 'lx' | 'ly'>, { load, mx, my }: BaseForces): PlanePressure {
  const area = lx * ly;
  const overModuli = (turning: number): number => (6 * turning) / area;
  const [mean, aboutX, aboutY] = [load / area, Math.abs(mx) / ly, Math.abs(my) / lx];
  const [fromMx, fromMy, bending] = [aboutX, aboutY, aboutX + aboutY].map(overModuli);
  return { mean, fromMx, fromMy, max: mean + bending, min: mean - bending, kern: bending / mean };
}

/**
 * The forces that the soil carries where something else keeps the footing from turning about X, about Y, or both. The
 * pressure then has no slope that way, which under a turned footing still leaves a moment. All are about X and Y.
 */
export function withTurnsHeld(
  { lx, ly, angle = 0 }: Pick<Footprint, 'lx' | 'ly'> & { angle?: number },
  { load, mx, my }: BaseForces,
  held: { rx: boolean; ry: boolean },
): BaseForces {
  if (held.rx === held.ry) return held.rx ? { load, mx: 0, my: 0 } : { load, mx, my };
  const [c, s] = [Math.cos(angle), Math.sin(angle)];
  const [xx, yy, xy] = [(c * lx) ** 2 + (s * ly) ** 2, (s * lx) ** 2 + (c * ly) ** 2, c * s * (lx * lx - ly * ly)];
  return held.rx ? { load, mx: 0 - (my * xy) / xx, my } : { load, mx, my: 0 - (mx * xy) / yy };
}
