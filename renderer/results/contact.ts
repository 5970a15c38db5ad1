// How the footings bear on the soil, and what became of the nonlinear springs.
import { DISTRIBUTIONS, footingContact } from '../../core/figures/footing-contact.ts';
import { soilStresses, STRESS_NAMES, stripPressures } from '../../core/figures/half-plane.ts';
import { ITEM_NAMES } from '../../core/model/names.ts';
import type { Stresses } from '../../core/soil/half-plane.ts';
import { SPRINGS } from '../locales/springs.ts';
import { tableIn } from './columns.ts';
import { idOptions, type SolvedRun, type TableEntry, type View } from './entries.ts';
import { nonlinearSpringListing } from '../../core/run/listings/supports.ts';

const onHalfPlane = ({ settings }: SolvedRun): boolean => settings.soil === 'half-plane';

export const CONTACT_VIEWS: View<SolvedRun>[] = [
  {
    name: SPRINGS.contact,
    applies: (run) => run.model.footings.length > 0 && !onHalfPlane(run),
    selectors: [
      { label: ITEM_NAMES.footings, list: 'footings', options: ({ model }) => idOptions(model.footings) },
      {
        label: SPRINGS.distribution,
        options: ({ settings }) => Object.entries(DISTRIBUTIONS).slice(0, settings.soil === 'continuum' ? 2 : 1),
      },
    ],
    figure: ({ model, result }, options, [id, kind]) =>
      footingContact(model, result, id, kind === 'elastic' ? kind : 'linear', options),
  },
  {
    name: SPRINGS.halfPlane,
    applies: onHalfPlane,
    selectors: [
      { label: SPRINGS.show, options: () => [...Object.entries(STRESS_NAMES), ['contact', SPRINGS.contactPressure]] },
    ],
    figure: ({ model, result }, options, [shown]) =>
      shown === 'contact'
        ? stripPressures(model, result, options)
        : soilStresses(model, result, shown as keyof Stresses, options),
  },
];

export const SPRING_TABLE: TableEntry<SolvedRun> = {
  name: SPRINGS.springs,
  hint: SPRINGS.springsHint,
  applies: ({ result }) => !!result.springs,
  table: ({ result: { springs = [] } }, format) => tableIn(nonlinearSpringListing(springs), format),
};
