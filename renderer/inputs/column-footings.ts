// The footings of the storey model's columns.
import { footingIdOf } from '../../core/building/generate.ts';
import type { Building, Column } from '../../core/model/building/schema.ts';
import { estimatedLoads } from '../../core/building/template.ts';
import { findById } from '../../core/model/lookup.ts';
import { ITEM_NAMES } from '../../core/model/names.ts';
import { BUILDING } from '../locales/building.ts';
import { DECISIONS } from '../locales/decisions.ts';
import { PLACEMENT } from '../locales/placement.ts';
import { computed, ID, optional } from './fields.ts';
import { listTable, type Field } from './input-table.ts';
import {
  columnPlacementFields,
  footLevelField,
  foundationMarks,
  isCarried,
  sideFields,
  standsOnFields,
} from './placement.ts';
import { modulusFields } from './subgrade.ts';
import { buildingOf, partOfBuilding } from './building.ts';

const estimates = new WeakMap<Building, Map<Column, number>>();

/** The same columns, as the Foundations step sees them. */
export const columnFootings = listTable<Column>({
  ...partOfBuilding('columns'),
  step: 'foundations',
  title: BUILDING.footings,
  hint: PLACEMENT.columnsHint,
  main: ({ footings, pileCaps, rafts }) => footings.length >= Math.max(pileCaps.length, rafts.length),
  marks: (model, items) => items.flatMap((column) => foundationMarks(buildingOf(model), column)),
  fields(model) {
    const plan = buildingOf(model);
    const applies = (column: Column): boolean =>
      !column.cap && !isCarried(plan, column) && (!plan.raft || !!findById(model.footings, footingIdOf(column)));
    return [
      { ...ID, label: ITEM_NAMES.columns, readOnly: true, width: 72 },
      ...standsOnFields(plan),
      ...sideFields(model, 'footing.', { applies }),
      ...modulusFields<Column>((column, { footings }) => findById(footings, footingIdOf(column)), 'footing').map(
        (field): Field<Column> => ({ ...field, applies }),
      ),
      optional<Column>('footing.h', DECISIONS.height, 'section', {
        heading: 'h',
        width: 64,
        applies,
      }),
      footLevelField(plan, BUILDING.footingLevel),
      computed<Column>('load', BUILDING.estimate, 'force', (column) => {
        if (!estimates.has(plan)) estimates.set(plan, estimatedLoads(plan));
        return estimates.get(plan)?.get(column);
      }),
      ...columnPlacementFields(plan, 'footing', applies),
    ];
  },
});
