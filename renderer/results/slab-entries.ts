// The contours of slabs and walls, their deflections and their section cuts.
import { cutsOf } from '../../core/analysis/plates/cuts.ts';
import { deflectionsOf } from '../../core/analysis/plates/deflections.ts';
import { hasPlates, PLATE_FIELDS, plateFieldsOf } from '../../core/analysis/plates/fields.ts';
import { paneName, panesOf } from '../../core/analysis/plates/panes.ts';
import { STATE_MAP } from '../../core/figures/plates/map.ts';
import { findById } from '../../core/model/lookup.ts';
import { drawnModel } from '../../core/model/drawn.ts';
import type { Model } from '../../core/model/schema.ts';
import { MAPS } from '../locales/maps.ts';
import { project } from '../state/project.svelte.ts';
import { selection } from '../state/selection.svelte.ts';
import { tableIn } from './columns.ts';
import type { SolvedRun, TableEntry, View } from './entries.ts';
import PlateMap from './PlateMap.svelte';
import { cutListing, deflectionListing } from '../../core/run/listings/plates.ts';

/** The members as they were drawn. A selected piece of one stands for it, so that the choice follows the selection. */
export function memberOptions(model: Model): [string, string][] {
  const picked = selection.marks.flatMap(({ list, id }) => (list === 'members' && findById(model.members, id)) || []);
  return drawnModel(model).members.map(({ id }) => [picked.findLast(({ partOf }) => partOf === id)?.id ?? id, id]);
}

export const PLATE_MAP_VIEW: View<SolvedRun> = {
  name: MAPS.title,
  applies: ({ result }) => hasPlates(result),
  selectors: [
    {
      label: MAPS.pane,
      options: ({ model }, format) =>
        panesOf(model).map((pane, place) => [String(place), paneName(model, pane, format)]),
    },
    {
      label: MAPS.field,
      options: ({ model, result }) => [
        ...plateFieldsOf(model).map((key) => [key, PLATE_FIELDS[key].name] as const),
        ...(result.plates?.states ? [['state', STATE_MAP] as const] : []),
      ],
    },
  ],
  component: PlateMap,
};

const deflections: TableEntry<SolvedRun> = {
  name: MAPS.deflections,
  hint: MAPS.deflectionsHint,
  applies: ({ model, result }) => deflectionsOf(model, result).length > 0,
  table: ({ model, result }, format) => tableIn(deflectionListing(model, deflectionsOf(model, result)), format),
};

const cuts: TableEntry<SolvedRun> = {
  name: MAPS.cuts,
  hint: MAPS.cutsHint,
  applies: ({ result }) => hasPlates(result) && project.model.cuts.length > 0,
  table: ({ model, result }, format) =>
    tableIn(cutListing(model, hasPlates(result) ? cutsOf(model, result, project.model.cuts) : []), format),
};

export const SLAB_TABLES = [deflections, cuts];
