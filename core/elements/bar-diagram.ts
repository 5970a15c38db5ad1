// Forces and deflections along a bar of any kind, from what acts on its two ends and where they are.
import { plus, toGlobal, toLocal, tripleAt, type Axes, type Vector } from '../geometry/vectors.ts';
import { toEnds, type Bar } from './bar.ts';
import { axesAt, poseOf } from './corotation.ts';
import { stationsOf, type Station } from './frame-diagram.ts';
import { bendingPlanes, fixedEndForces, localStiffness } from './frame.ts';
import { loadIntegrals, mapLoads, type MemberLoads } from './member-loads.ts';
import { Releases } from './releases.ts';

export interface SolvedBar {
  bar: Bar;
  loads: MemberLoads;
  /** On the ends of its flexible part, in local axes. */
  forces: ArrayLike<number>;
  /** Of its nodes, in global axes. */
  displacements: Float64Array;
  large: boolean;
  /** The share of the axial force's moment on the deflected shape that acts: 0 in first order. */
  secondOrder: number;
}

/** The displacements of a bar's own ends, past its arms and releases, in local axes. */
export function ownEnds(bar: Bar, displacements: Float64Array, loads: MemberLoads): Float64Array {
  const beside = toEnds(bar, displacements.slice());
  if (!bar.released.length) return beside;
  return new Releases(localStiffness(bar), bar.released).ownEnds(beside, fixedEndForces(bar, loads));
}

/** The axes of its end forces, and the translations of its ends in global axes. */
function placeOf({ bar, displacements, loads, large }: SolvedBar): { axes: Axes; shifts: Vector[] } {
  if (large) {
    const pose = poseOf(bar, displacements);
    return { axes: axesAt(bar, pose), shifts: pose.shifts };
  }
  const own = ownEnds(bar, displacements, loads);
  return { axes: bar.axes, shifts: [0, 6].map((at) => toGlobal(bar.axes, tripleAt(own, at))) };
}

const LOCAL: Axes = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/**
 * Statics from the start, closed on the forces at the end. What they leave over is the bed's pressure, taken as linear,
 * and the moment of the axial force across the chord. The deflection is the bow between the two ends.
 */
export function barStations(solved: SolvedBar, divisions: number): Station[] {
  const { bar, forces, large, secondOrder } = solved;
  const L = bar.length;
  const { axes, shifts } = placeOf(solved);
  const change = plus(shifts[1], shifts[0], -1);
  const loads = mapLoads(solved.loads, (load) => (large ? toLocal(axes, toGlobal(bar.axes, load)) : load));
  const planes = bendingPlanes(bar);
  const force = Array.from({ length: 6 }, (_, i) => forces[i]);
  const bed = { from: 0, to: L, start: [0, 0, 0] as Vector, end: [0, 0, 0] as Vector };
  for (const { across, about, sign } of bar.bedding || secondOrder ? planes : []) {
    const [q0, q1] = loadIntegrals(loads, across, L);
    const left = sign * (forces[about + 6] + forces[about]) - forces[across] * L - q1;
    const sway = large ? 0 : ((secondOrder * (forces[6] - forces[0])) / 2) * toLocal(axes, change)[across];
    force[across] += (bar.bedding ? sway : left) / L;
    const resultant = -forces[across] - forces[across + 6] - q0;
    bed.start[across] = (6 * (left - sway)) / L ** 2 - (2 * resultant) / L;
    bed.end[across] = (2 * resultant) / L - bed.start[across];
  }
  if (bar.bedding) loads.spread.push(bed);

  const stations = stationsOf(
    { frame: { ...bar, axes: LOCAL }, loads, force, displacement: [0, 0, 0, 0, 0, 0] },
    divisions,
  );
  const far = stations[stations.length - 1].displacement;
  for (const station of stations) {
    const share = station.x / L;
    const bow = plus(station.displacement, far, -share);
    for (const { across, about, sign, EI } of planes) {
      // The axial force bends the bow further, as it would a sine.
      const amplified = 1 / (1 + (secondOrder * station.forces[0] * L * L) / (Math.PI ** 2 * EI));
      bow[across] = bar.truss ? 0 : bow[across] * amplified;
      station.forces[across] += force[across] - forces[across];
      station.forces[about] += sign * secondOrder * station.forces[0] * bow[across];
    }
    station.displacement = plus(plus(shifts[0], change, share), toGlobal(axes, bow));
  }
  return stations;
}
