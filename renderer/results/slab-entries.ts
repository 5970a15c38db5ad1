// The contours of slabs and walls, their deflections and their section cuts.
import { cutsOf, RESULTANTS, type Resultants } from '../../core/analysis/plates/cuts.ts';
import { deflectionsOf } from '../../core/analysis/plates/deflections.ts';
import { hasPlates, PLATE_FIELDS, plateFieldsOf } from '../../core/analysis/plates/fields.ts';
import { paneName, panesOf } from '../../core/analysis/plates/panes.ts';
import { STATE_MAP } from '../../core/figures/plates/map.ts';
import { findById } from '../../core/model/lookup.ts';
import { drawnModel } from '../../core/model/drawn.ts';
import { ITEM_NAMES } from '../../core/model/names.ts';
import type { Model } from '../../core/model/schema.ts';
import { MAPS } from '../locales/maps.ts';
import { RESULTS } from '../locales/results.ts';
import { project } from '../state/project.svelte.ts';
import { selection } from '../state/selection.svelte.ts';
import { tableOf } from './columns.ts';
import type { SolvedRun, TableEntry, View } from './entries.ts';
import PlateMap from './PlateMap.svelte';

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
  table: ({ model, result }, format) =>
    tableOf(
      deflectionsOf(model, result),
      format,
      ({ words, amount, ratio }) => [
        words('slab', ITEM_NAMES.slabs, ({ slab }) => slab),
        words('node', ITEM_NAMES.nodes, ({ node }) => node),
        amount('total', MAPS.total, 'displacement', ({ total }) => total),
        amount('supports', MAPS.supports, 'displacement', ({ supports }) => supports),
        amount('deflection', PLATE_FIELDS.w.name, 'displacement', ({ deflection }) => deflection),
        amount('span', MAPS.span, 'length', ({ span }) => span),
        ratio('ratio', MAPS.ratio, ({ deflection, span }) => deflection / span),
        amount('allowed', MAPS.allowed, 'displacement', ({ allowed }) => allowed),
        words('passed', MAPS.verdict, ({ passed }) =>
          passed === null ? '–' : passed ? RESULTS.within : RESULTS.beyond,
        ),
      ],
      ({ node }) => [{ list: 'nodes', id: node }],
    ),
};

const cuts: TableEntry<SolvedRun> = {
  name: MAPS.cuts,
  hint: MAPS.cutsHint,
  applies: ({ result }) => hasPlates(result) && project.model.cuts.length > 0,
  table: ({ model, result }, format) =>
    tableOf(hasPlates(result) ? cutsOf(model, result, project.model.cuts) : [], format, ({ words, amount }) => [
      { ...words('id', ITEM_NAMES.cuts, ({ id }) => id), width: 104 },
      words('pane', MAPS.pane, ({ pane }) => paneName(model, pane, format)),
      amount('length', MAPS.length, 'length', ({ length }) => length),
      ...(Object.keys(RESULTANTS) as (keyof Resultants)[]).map((key) => ({
        ...amount(key, key, RESULTANTS[key].quantity, ({ total }) => total[key]),
        width: 76,
      })),
      amount('plates', MAPS.ofPlates, 'moment', ({ plates }) => plates.M),
      amount('mean', MAPS.perMetre, 'plateMoment', ({ plates, length }) => plates.M / length),
      words('beams', MAPS.beams, ({ beams }) => beams.join(', ') || '–'),
    ]),
};

export const SLAB_TABLES = [deflections, cuts];
