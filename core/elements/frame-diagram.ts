import { toGlobal, type Vector } from '../geometry/vectors.ts';
import { bendingPlanes, type Frame } from './frame.ts';
import { loadIntegrals, type MemberLoads } from './member-loads.ts';

export interface Station {
  /** Metres from the start. */
  x: number;
  /**
   * N Vy Vz T My Mz: what the part beyond x exerts on the part before it, in local axes. N > 0 is tension, My > 0
   * stretches the +z fibres, and Mz > 0 the −y fibres.
   */
  forces: [number, number, number, number, number, number];
  /** In global axes. */
  displacement: Vector;
}

/** A solved member: its loads, and the six forces on and displacements of its start, in local axes. */
export interface MemberState {
  frame: Frame;
  loads: MemberLoads;
  force: ArrayLike<number>;
  displacement: ArrayLike<number>;
}

/** Integrates equilibrium and the beam's equations from the start, so it is exact. */
export function stationAt({ frame, loads, force, displacement }: MemberState, x: number, justBefore = false): Station {
  const [axial, axialMoment] = loadIntegrals(loads, 0, x, justBefore);
  const forces: Station['forces'] = [-force[0] - axial, 0, 0, -force[3], 0, 0];
  const local: Vector = [displacement[0] - (force[0] * x + axialMoment) / frame.EA, 0, 0];
  for (const { across, about, sign, EI, GAs } of bendingPlanes(frame)) {
    const [q0, q1, , q3] = loadIntegrals(loads, across, x, justBefore);
    const [shear, moment] = [force[across], sign * force[about]];
    forces[across] = -shear - q0;
    forces[about] = sign * (shear * x + q1 - moment);
    const bending = ((shear * x ** 3) / 6 - (moment * x * x) / 2 + q3) / EI;
    local[across] = displacement[across] + sign * displacement[about] * x + bending - (shear * x + q1) / GAs;
  }
  return { x, forces, displacement: toGlobal(frame.axes, local) };
}

/** Where a parabola, given at 0, ½ and 1, is zero and where it turns, inside that range. */
function zerosAndVertex(first: number, middle: number, last: number): number[] {
  const a = 2 * (first - 2 * middle + last);
  const b = last - first - a;
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - 4 * a * first)) / 2;
  const noise = 1e-12 * Math.max(Math.abs(first), Math.abs(middle), Math.abs(last));
  if (Math.abs(a) <= noise && Math.abs(b) <= noise) return [];
  return [q / a, first / q, -b / (2 * a)].filter((t) => t > 0 && t < 1);
}

/** Even divisions, with the breaks of the loads, both sides of each point load, and the peaks of every force. */
export function stationsOf(state: MemberState, divisions: number): Station[] {
  const { length } = state.frame;
  const { spread, points } = state.loads;
  const jumps = new Set(points.map(({ at }) => at));
  const breaks = [...new Set([0, length, ...jumps, ...spread.flatMap(({ from, to }) => [from, to])])].sort(
    (a, b) => a - b,
  );
  const even = Array.from({ length: Math.max(0, divisions - 1) }, (_, place) => ((place + 1) * length) / divisions);
  const gap = 1e-9 * length;

  const stations = jumps.has(0) ? [stationAt(state, 0, true)] : [];
  stations.push(stationAt(state, 0));
  for (let piece = 1; piece < breaks.length; piece++) {
    const [from, to] = [breaks[piece - 1], breaks[piece]];
    const [first, middle, last] = [
      stations[stations.length - 1],
      stationAt(state, (from + to) / 2),
      stationAt(state, to, true),
    ];
    // Between breaks the axial force and the shears are parabolas, and a moment peaks where its shear is zero.
    const peaks = [0, 1, 2].flatMap((axis) =>
      zerosAndVertex(first.forces[axis], middle.forces[axis], last.forces[axis]),
    );
    for (const x of [...even, ...peaks.map((t) => from + t * (to - from))].sort((a, b) => a - b)) {
      if (x > stations[stations.length - 1].x + gap && x < to - gap) stations.push(stationAt(state, x));
    }
    stations.push(last);
    if (jumps.has(to)) stations.push(stationAt(state, to));
  }
  return stations;
}
