// The values under the pointer.
import { least } from 'd3';
import { diagramsOf, type Diagrams } from '../../core/analysis/results/diagrams.ts';
import type { Converged } from '../../core/analysis/results/results.ts';
import { describeSupport } from '../../core/figures/scene/captions.ts';
import type { LoadScene } from '../../core/figures/scene/loads.ts';
import { FORCE_DIAGRAMS, quantityOf } from '../../core/figures/scene/results.ts';
import { skeletonOf } from '../../core/figures/scene/skeleton.ts';
import { sizeOf } from '../../core/figures/scene/vectors.ts';
import { DISPLACEMENT, QUANTITY_NAMES } from '../../core/figures/words.ts';
import { DIRECTIONS, FORCES, USED_DIRECTIONS } from '../../core/model/directions.ts';
import { findById, placeOf } from '../../core/model/lookup.ts';
import { ITEM_NAMES } from '../../core/model/names.ts';
import { pilesOf } from '../../core/model/piles.ts';
import { PLACEMENT } from '../locales/placement.ts';
import type { PlateSection } from '../../core/model/plate-schema.ts';
import type { Model } from '../../core/model/schema.ts';
import type { Format } from '../../core/text/format.ts';
import type { Text } from '../../core/text/language.ts';
import type { Quantity } from '../../core/text/units.ts';
import type { Hit } from './picking.ts';
import { VIEWER } from './texts.ts';

type Row = [name: string, value: string];

export interface Readout {
  title: string;
  rows: Row[];
  remarks: string[];
}

export interface Source {
  model: Model;
  format: Format;
  result?: Converged;
  loads?: LoadScene;
}

/** The pointer reads the nearest of this many exact stations, or of the peaks between them. */
const DIVISIONS = 40;

const diagrams = new WeakMap<Converged, Diagrams>();

export function readoutOf({ list, id, share }: Hit, { model, format, result, loads }: Source): Readout {
  const say = (words: Text): string => words[format.language];
  const rows: Row[] = [];
  const remarks: string[] = [];
  const add = (name: string | Text, value: number, quantity: Quantity): void => {
    rows.push([typeof name === 'string' ? name : say(name), format.withUnit(value, quantity)]);
  };
  const used = USED_DIRECTIONS[model.kind];

  const node = list === 'nodes' && findById(model.nodes, id);
  if (node) {
    const place = [node.x, node.y, node.z].map((value) => format.value(value, 'length'));
    rows.push(['X; Y; Z', `${place.join('; ')} ${format.unit('length')}`]);
    const reaction = result?.reactions.find((one) => one.node === id);
    for (const at of result ? used : []) {
      const movement = result?.displacements[6 * placeOf(model.nodes, id) + at] ?? 0;
      add(DIRECTIONS[at], movement, at < 3 ? 'displacement' : 'rotation');
    }
    if (reaction) {
      for (const at of used)
        add(`${say(VIEWER.reaction)} ${FORCES[at]}`, reaction.force[at], at < 3 ? 'force' : 'moment');
    }
    remarks.push(...model.supports.filter((one) => one.node === id).flatMap((one) => describeSupport(format, one)));
  }

  const bar = list === 'members' && skeletonOf(model).bars.find(({ member }) => member.id === id);
  if (bar && result) {
    const along = diagrams.get(result) ?? diagramsOf(model, result);
    diagrams.set(result, along);
    const stations = along(bar.place, DIVISIONS);
    const { x, forces, displacement } = least(stations, (one) => Math.abs(one.x - share * bar.length)) ?? stations[0];
    add('x', x, 'length');
    FORCE_DIAGRAMS.forEach((name, at) => {
      if (model.kind === 'space-frame' || Math.abs(forces[at]) > 1e-6) add(name, forces[at], quantityOf(name));
    });
    add(DISPLACEMENT, sizeOf(displacement), 'displacement');
  } else if (bar) {
    rows.push([say(ITEM_NAMES.sections), bar.member.section], [say(ITEM_NAMES.materials), bar.member.material]);
    add(VIEWER.length, bar.length, 'length');
  }

  const footing = list === 'footings' && findById(model.footings, id);
  const cap = list === 'pileCaps' && findById(model.pileCaps, id);
  if (footing || cap) {
    if (cap) rows.push([say(ITEM_NAMES.piling), format.fixed(pilesOf(cap).length, 0)]);
    if (footing)
      rows.push(['lx × ly', `${format.value(footing.lx, 'length')} × ${format.withUnit(footing.ly, 'length')}`]);
    const { angle = 0, offset, carries = [] } = footing || cap || {};
    if (angle) add(PLACEMENT.angle, (angle * 180) / Math.PI, 'angle');
    if (offset) rows.push(['dx; dy', `${format.value(offset[0], 'length')}; ${format.withUnit(offset[1], 'length')}`]);
    if (carries.length) rows.push([say(PLACEMENT.carries), carries.join('; ')]);
    const found = result && findById(result.foundations, id);
    if (found) {
      add(QUANTITY_NAMES.load, found.load, 'force');
      add(QUANTITY_NAMES.settlement, found.settlement, 'displacement');
      if (found.pressure) add(VIEWER.pressure, found.pressure.max, 'pressure');
    }
  }

  const panel = (list === 'surfaces' || list === 'plates') && findById<PlateSection>(model[list], id);
  if (panel) {
    add('h', panel.thickness, 'section');
    rows.push([say(ITEM_NAMES.materials), panel.material]);
  }

  const borehole = list === 'boreholes' && findById(model.boreholes, id);
  if (borehole) rows.push([say(VIEWER.readings), format.fixed(borehole.readings.length, 0)]);

  for (const { on, kind, value, quantity } of loads?.notes ?? []) {
    if (on.list === list && on.id === id)
      add(kind === 'settlement' ? ITEM_NAMES.settlements : QUANTITY_NAMES.load, value, quantity);
  }
  return { title: `${say(ITEM_NAMES[list])} ${id}`, rows, remarks };
}
