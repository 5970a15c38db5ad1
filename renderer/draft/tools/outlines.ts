// What the tools that draw outlines share.
import { beamEndAt } from '../../../core/building/edits.ts';
import { tidy, type Vector } from '../../../core/geometry/vectors.ts';
import type { BeamEnd } from '../../../core/model/building/schema.ts';
import { shapeFault } from '../../../core/building/check/surfaces.ts';
import type { Model } from '../../../core/model/schema.ts';
import { phrase } from '../../../core/text/language.ts';
import { SURFACES } from '../../locales/surfaces.ts';
import { buildingOf } from '../../inputs/building.ts';
import { newItems } from '../../inputs/edit-rows.ts';
import type { Field, InputTable } from '../../inputs/input-table.ts';
import { inSpace, type Board, type Point, type Refusal } from '../board.ts';
import { fieldsOf } from './storey.ts';

export const onStorey = ({ storey }: Board): boolean => !!storey;
export const isPlain = ({ model }: Board): boolean => !model.building;
export const spotsOf = ({ model }: Board, ring: Point[]): BeamEnd[] =>
  ring.map((point) => beamEndAt(buildingOf(model), point));
export const placed = ({ plane }: Board, ring: Point[]): Vector[] =>
  ring.map((point) => inSpace(plane, point).map(tidy) as Vector);

/** The usual mesh size follows from an outline, which a tool's form does not have yet. */
export const outlineFields = (sheet: InputTable, board: Board, wanted: RegExp): Field[] =>
  fieldsOf(sheet, board, wanted).map((field) =>
    field.key === 'meshSize' ? { ...field, fallback: undefined, blank: SURFACES.automatic } : field,
  );

export function refusalOf([outline, ...openings]: Vector[][]): Refusal | undefined {
  const cause = shapeFault({ outline, openings })?.[1];
  return cause && { fault: phrase('Not drawn: {0}', 'Não desenhado: {0}', cause) };
}

export function withItem({ model, format }: Board, sheet: InputTable, item: object): Model {
  const [{ id }] = newItems(model, sheet, 1, format.language) as { id: string }[];
  return sheet.store(model, [...sheet.items(model), { id, ...item }]);
}
