import type { MemberLoads } from '../../elements/member-loads.ts';
import { propertiesOf } from '../../elements/section.ts';
import type { LoadedArea } from '../../model/study-schema.ts';
import { DIRECTIONS, FORCES } from '../../model/directions.ts';
import { COINCIDENT, plus, scaled, toLocal, type Vector } from '../../geometry/vectors.ts';
import { geometryBetween, loadDirection } from '../../model/geometry.ts';
import { actingAreas } from '../../model/loaded-areas.ts';
import { findById, indexById } from '../../model/lookup.ts';
import { plateGeometry } from '../../model/plate-geometry.ts';
import type { Model } from '../../model/schema.ts';
import { termsOf } from '../../model/terms.ts';

/** A load case or a combination, factored and summed. */
export interface Loads {
  /** Six for each node, in global axes. */
  nodal: Float64Array;
  settlements: Float64Array;
  /** By the member's place in the model. */
  members: Map<number, MemberLoads>;
  /** By the plate's place in the model: kPa, in global axes. */
  plates: Map<number, Vector>;
  /** On the ground. They act once `Shared.onGround` has turned them into settlements. */
  areas: LoadedArea[];
}

export { termsOf };

/** A load on something that a draft lacks is left out, so that the draft can be drawn. */
export function loadsOf(model: Model, loadId: string): Loads {
  const loads: Loads = {
    nodal: new Float64Array(6 * model.nodes.length),
    settlements: new Float64Array(6 * model.nodes.length),
    members: new Map(),
    plates: new Map(),
    areas: actingAreas(model, loadId),
  };
  const areas = new Map(model.sections.map((section) => [section.id, propertiesOf(section).A]));

  function addAtNode(target: Float64Array, node: string, values: (number | undefined)[], factor: number): void {
    const place = indexById(model.nodes).get(node);
    if (place !== undefined)
      values.forEach((value = 0, direction) => (target[6 * place + direction] += factor * value));
  }

  function onMember(id: string, direction: string, add: (on: MemberLoads, unit: Vector, length: number) => void): void {
    const place = indexById(model.members).get(id);
    if (place === undefined) return;
    const member = model.members[place];
    const [start, end] = [findById(model.nodes, member.start), findById(model.nodes, member.end)];
    if (!start || !end) return;
    const { axes, length } = geometryBetween(start, end, member);
    if (!(length > COINCIDENT)) return;
    let on = loads.members.get(place);
    if (!on) loads.members.set(place, (on = { spread: [], points: [] }));
    add(on, toLocal(axes, loadDirection(direction, axes)), length);
  }

  function onPlate(place: number | undefined, direction: string, p: number): void {
    if (place === undefined || !p) return;
    const { nodes } = model.plates[place];
    let unit: Vector = [0, 0, 1];
    if (direction !== 'Z') {
      if (nodes.length < 3 || !nodes.every((node) => indexById(model.nodes).has(node))) return;
      unit = loadDirection(direction, plateGeometry(model, model.plates[place]).axes);
    }
    loads.plates.set(place, plus(loads.plates.get(place) ?? [0, 0, 0], unit, p));
  }

  for (const { loadCase, factor } of termsOf(model, loadId)) {
    for (const { plate, direction = 'Z', p } of loadCase.pressure ?? [])
      onPlate(indexById(model.plates).get(plate), direction, factor * p);
    (loadCase.selfWeight ? model.plates : []).forEach(({ material, thickness }, place) =>
      onPlate(place, 'Z', -factor * (findById(model.materials, material)?.unitWeight ?? 0) * thickness),
    );
    for (const load of loadCase.nodal ?? [])
      addAtNode(
        loads.nodal,
        load.node,
        FORCES.map((key) => load[key]),
        factor,
      );
    for (const load of loadCase.settlements ?? []) {
      addAtNode(
        loads.settlements,
        load.node,
        DIRECTIONS.map((key) => load[key]),
        factor,
      );
    }
    for (const { member, direction, w, wEnd = w, from = 0, to = Infinity } of loadCase.distributed ?? []) {
      onMember(member, direction, (on, unit, length) => {
        const [start, end] = [scaled(unit, factor * w), scaled(unit, factor * wEnd)];
        if (from < Math.min(to, length)) on.spread.push({ from, to: Math.min(to, length), start, end });
      });
    }
    for (const { member, direction, force, at } of loadCase.point ?? []) {
      onMember(member, direction, (on, unit, length) => {
        on.points.push({ at: Math.min(at, length), force: scaled(unit, factor * force) });
      });
    }
    for (const { id, material, section } of loadCase.selfWeight ? model.members : []) {
      const weight = factor * (findById(model.materials, material)?.unitWeight ?? 0) * (areas.get(section) ?? 0);
      if (!weight) continue;
      onMember(id, 'Z', (on, unit, length) => {
        const intensity = scaled(unit, -weight);
        on.spread.push({ from: 0, to: length, start: intensity, end: intensity });
      });
    }
  }
  return loads;
}
