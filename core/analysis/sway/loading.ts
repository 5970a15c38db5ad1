// A load as the sway methods see it: forces at heights, and its vertical part alone.
import { scaled, toGlobal, tripleAt, type Vector } from '../../geometry/vectors.ts';
import { loadDirection, memberGeometry } from '../../model/geometry.ts';
import { byId, placeOf } from '../../model/lookup.ts';
import { plateGeometry } from '../../model/plate-geometry.ts';
import type { LoadCase, Model } from '../../model/schema.ts';
import { loadsOf, termsOf } from '../system/loads.ts';

export interface Particle {
  z: number;
  force: Vector;
  /** The place of the nearest node. */
  node: number;
}

/** Simpson's rule on [0, 1]. */
const STATIONS = [
  { at: 0, weight: 1 / 6 },
  { at: 0.5, weight: 4 / 6 },
  { at: 1, weight: 1 / 6 },
];

function plateParticles(model: Model, loadId: string): Particle[] {
  const spread = (id: string, direction: string, pressure: number): Particle[] => {
    const plate = byId(model.plates, id);
    const { axes, area } = plateGeometry(model, plate);
    const force = scaled(loadDirection(direction, axes), (pressure * area) / plate.nodes.length);
    return plate.nodes.map((node) => ({ z: byId(model.nodes, node).z, force, node: placeOf(model.nodes, node) }));
  };
  return termsOf(model, loadId).flatMap(({ loadCase: { pressure = [], selfWeight }, factor }) => [
    ...pressure.flatMap(({ plate, direction = 'Z', p }) => spread(plate, direction, factor * p)),
    ...(selfWeight ? model.plates : []).flatMap(({ id, material, thickness }) =>
      spread(id, 'Z', -factor * thickness * (byId(model.materials, material).unitWeight ?? 0)),
    ),
  ]);
}

export function particlesOf(model: Model, loadId: string): Particle[] {
  const { nodal, members } = loadsOf({ ...model, plates: [] }, loadId);
  const particles = model.nodes.map(({ z }, node): Particle => ({ z, force: tripleAt(nodal, 6 * node), node }));
  for (const [place, { spread, points }] of members) {
    const member = model.members[place];
    const { origin, axes, length } = memberGeometry(model, member);
    const add = (at: number, local: Vector): void => {
      for (const [end, share] of [
        [member.start, 1 - at / length],
        [member.end, at / length],
      ] as const) {
        const force = scaled(toGlobal(axes, local), share);
        particles.push({ z: origin[2] + at * axes[0][2], force, node: placeOf(model.nodes, end) });
      }
    };
    for (const { at, force } of points) add(at, force);
    for (const { from, to, start, end } of spread) {
      for (const { at, weight } of STATIONS) {
        const intensity = start.map((value, axis) => value + at * (end[axis] - value)) as Vector;
        add(from + at * (to - from), scaled(intensity, weight * (to - from)));
      }
    }
  }
  return [...particles, ...plateParticles(model, loadId)].filter(({ force }) => force.some(Boolean));
}

/** Without its horizontal forces and its torques about Z. Settlements stay. */
export function verticalPart(model: Model, loadCase: LoadCase): LoadCase {
  const upright = ({ member, direction }: { member: string; direction: string }): number =>
    loadDirection(direction, memberGeometry(model, byId(model.members, member)).axes)[2];
  return {
    ...loadCase,
    nodal: loadCase.nodal?.map(({ fx: _x, fy: _y, mz: _z, ...rest }) => rest),
    distributed: loadCase.distributed?.map((load) => {
      const part = upright(load);
      return { ...load, direction: 'Z', w: part * load.w, wEnd: part * (load.wEnd ?? load.w) };
    }),
    point: loadCase.point?.map((load) => ({ ...load, direction: 'Z', force: upright(load) * load.force })),
    pressure: loadCase.pressure?.map((load) => {
      const { axes } = plateGeometry(model, byId(model.plates, load.plate));
      return { ...load, direction: 'Z', p: load.p * loadDirection(load.direction ?? 'Z', axes)[2] };
    }),
  };
}
