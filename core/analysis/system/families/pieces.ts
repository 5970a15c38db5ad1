// A member is split into as many pieces as its answer needs, so that the engineer never has to.
import type { Bar } from '../../../elements/bar.ts';
import { CorotationalElement } from '../../../elements/corotational-element.ts';
import { tripleAt } from '../../../geometry/vectors.ts';
import type { Trials } from './family.ts';
import type { Members } from './members.ts';

/**
 * The most that a piece may span of: the wave length 1/β of its bed, which leaves an error of 0.003 %; the length
 * √(EI/N) of its axial force, 0.02 %; and a radian of bending. A dead load on a piece that has turned by θ is off by
 * θ/12 of its own moment, which `turning` keeps near 0.1 % of the member's.
 */
const SPAN = { bed: 0.25, axial: 0.6, bend: 0.1, turning: 500 };
const MOST_PIECES = { bed: 400, other: 32 };
/** When a member must be split again it gets this much more than it needs now, so that once is enough. */
const MARGIN = 1.2;

export function piecesForBed({ bedding, EIy, EIz, length }: Bar): number {
  if (!bedding) return 1;
  const beta = Math.max(bedding[0] / (4 * EIz), bedding[1] / (4 * EIy)) ** 0.25;
  return Math.min(MOST_PIECES.bed, Math.max(4, Math.ceil((beta * length) / SPAN.bed)));
}

/** The inertias that can buckle: in a plane frame, only that of its plane. */
function leastBending({ EIy, EIz, axes }: Bar, plane: boolean): number {
  if (plane && Math.abs(axes[1][1]) > 0.999) return EIy;
  return plane && Math.abs(axes[2][1]) > 0.999 ? EIz : Math.min(EIy, EIz);
}

/** The pieces that each member needs in this state, with its axial forces times `factor`; undefined if it has them. */
export function piecesNeeded(members: Members, trials: Trials, plane: boolean, factor = 1): number[] | undefined {
  const forces = members.measure(trials);
  const counts = members.bars.map((bar, place) => {
    const count = members.counts[place];
    if (bar.truss) return count;
    let needed = 0;
    for (let at = members.firsts[place]; at < members.firsts[place + 1]; at++) {
      const [element, trial] = [members.elements[at], trials(at)];
      const axial = factor * Math.max(Math.abs(forces[12 * at]), Math.abs(forces[12 * at + 6]));
      needed = Math.max(needed, (bar.length * Math.sqrt(axial / leastBending(bar, plane))) / SPAN.axial);
      if (!trial || !(element instanceof CorotationalElement)) continue;
      const turned = trial.clamped ? Math.hypot(...tripleAt(trial.displacements, 3)) : 0;
      needed = Math.max(needed, (count * element.bent(trial)) / SPAN.bend, Math.sqrt(SPAN.turning * turned));
    }
    return needed > count ? Math.max(count, Math.min(MOST_PIECES.other, Math.ceil(MARGIN * needed))) : count;
  });
  return counts.some((count, place) => count !== members.counts[place]) ? counts : undefined;
}
