// How far the answers move when the side of every plate is halved.
import { drawnModel } from '../../model/drawn.ts';
import { indexById } from '../../model/lookup.ts';
import type { Model } from '../../model/schema.ts';
import { text, type Text } from '../../text/language.ts';
import type { Quantity } from '../../text/units.ts';
import { fieldValues, plateFieldsOf, type PlateField, type WithPlates } from './fields.ts';

const named = (quantity: Quantity, en: string, portuguese: string): { quantity: Quantity; name: Text } => ({
  quantity,
  name: text(en, portuguese),
});

export const MEASURES = {
  displacement: named('displacement', 'Largest displacement', 'Maior deslocamento'),
  saggingX: named('plateMoment', 'Largest sagging mx', 'Maior mx positivo'),
  saggingY: named('plateMoment', 'Largest sagging my', 'Maior my positivo'),
  hoggingX: named('plateMoment', 'Largest hogging mx', 'Maior mx negativo'),
  hoggingY: named('plateMoment', 'Largest hogging my', 'Maior my negativo'),
  shear: named('lineLoad', 'Largest shear v', 'Maior cortante v'),
  compression: named('lineLoad', 'Largest compression ny', 'Maior compressão ny'),
  beamMoment: named('moment', 'Largest moment in a member', 'Maior momento em barra'),
  reaction: named('force', 'Largest vertical reaction', 'Maior reação vertical'),
  limitFactor: named('number', 'Limit load factor', 'Fator de carga limite'),
};
export type Measure = keyof typeof MEASURES;

export interface Movement {
  measure: Measure;
  value: number;
  finer: number;
  /** finer / value − 1. */
  change: number;
  /** Where the first mesh has it. */
  at: string;
}

export interface Refinement {
  /** How many in each mesh. */
  plates: [number, number];
  movements: Movement[];
}

/** An answer that moves more than this still depends on the mesh. */
export const SETTLED = 0.05;

type Found = { value: number; at: string };

function measuresOf(model: Model, result: WithPlates): Map<Measure, Found> {
  const found = new Map<Measure, Found>();
  const offer = (measure: Measure, value: number, at: string, sign = 1): void => {
    if (sign * value > sign * (found.get(measure)?.value ?? 0) + 1e-9) found.set(measure, { value, at });
  };
  const fields = plateFieldsOf(model);
  const search = (measure: Measure, field: PlateField, sign: number): void => {
    if (!fields.includes(field)) return;
    fieldValues(model, result, field).forEach((value, point) =>
      offer(measure, value, model.nodes[result.plates.points[point]].id, sign),
    );
  };
  model.nodes.forEach(({ id }, place) =>
    offer('displacement', Math.hypot(...result.displacements.slice(6 * place, 6 * place + 3)), id),
  );
  search('saggingX', 'mx', 1);
  search('saggingY', 'my', 1);
  search('hoggingX', 'mx', -1);
  search('hoggingY', 'my', -1);
  search('shear', 'v', 1);
  if (model.surfaces.some(({ outline }) => outline.some(([, , z]) => z !== outline[0][2])))
    search('compression', 'ny', -1);
  model.members.forEach(({ id, partOf }, place) => {
    for (const at of [4, 5, 10, 11]) offer('beamMoment', Math.abs(result.memberForces[12 * place + at]), partOf ?? id);
  });
  // Along a line support each node's share shrinks with the mesh, so only single supports compare.
  const drawn = indexById(drawnModel(model).nodes);
  for (const { node, force } of result.reactions)
    if (drawn.has(node) && !model.lineSupports.length) offer('reaction', force[2], node);
  if (result.limitFactor) offer('limitFactor', result.limitFactor, '');
  return found;
}

export function refinementOf(model: Model, result: WithPlates, finerModel: Model, finerResult: WithPlates): Refinement {
  const [first, second] = [measuresOf(model, result), measuresOf(finerModel, finerResult)];
  const peak = (quantity: Quantity): number =>
    Math.max(
      ...[...first].map(([measure, { value }]) => (MEASURES[measure].quantity === quantity ? Math.abs(value) : 0)),
    );
  const movements = (Object.keys(MEASURES) as Measure[]).flatMap((measure): Movement[] => {
    const [found, finer] = [first.get(measure), second.get(measure)?.value ?? 0];
    // A value that should be zero, such as the hogging of a simply supported slab, moves by any percentage.
    if (!found || Math.max(Math.abs(found.value), Math.abs(finer)) < 0.1 * peak(MEASURES[measure].quantity)) return [];
    return [{ measure, ...found, finer, change: finer / found.value - 1 }];
  });
  return { plates: [model.plates.length, finerModel.plates.length], movements };
}
