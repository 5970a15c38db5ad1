// The least and the greatest of each force along each member.
import { diagramsOf } from '../analysis/results/diagrams.ts';
import type { Converged, Six } from '../analysis/results/results.ts';
import { USED_DIRECTIONS } from '../model/directions.ts';
import type { Member, Model } from '../model/schema.ts';
import { memberGeometry } from '../model/geometry.ts';
import { largest } from '../linalg/largest.ts';

interface Peak {
  value: number;
  /** From the member's start, m. */
  x: number;
}

/** A member's internal forces, N Vy Vz T My Mz. */
export interface MemberForces {
  member: Member;
  length: number;
  start: Six;
  end: Six;
  least: Peak[];
  most: Peak[];
}

const known = new WeakMap<Converged, MemberForces[]>();

export function memberForcesOf({ model, result }: { model: Model; result: Converged }): MemberForces[] {
  let all = known.get(result);
  if (all) return all;
  const stationsOf = diagramsOf(model, result);
  all = model.members.map((member, place) => {
    const stations = stationsOf(place);
    const peaks = (sign: number): Peak[] =>
      stations[0].forces.map((_, component) => {
        const { forces, x } = largest(stations, (station) => sign * station.forces[component]);
        return { value: forces[component], x };
      });
    const [start, end] = [stations[0], stations[stations.length - 1]];
    return { member, length: end.x, start: start.forces, end: end.forces, least: peaks(-1), most: peaks(1) };
  });
  known.set(result, all);
  return all;
}

/** The value of largest size along the member, with its sign. */
export function peakOf({ least, most }: MemberForces, component: number): number {
  return largest([most[component].value, least[component].value], Math.abs);
}

export const bendingOf = (forces: MemberForces): number =>
  Math.max(...[4, 5].map((at) => Math.abs(peakOf(forces, at))));

/** The local components that the model's members can carry. A rolled member of a flat model bends about both axes. */
export function internalPlaces(model: Model): number[] {
  const rolled = model.members.some((member) => member.roll);
  return [...USED_DIRECTIONS[rolled ? 'space-frame' : model.kind]];
}

export const lengthOf = (model: Model, member: Member): number => memberGeometry(model, member).length;
