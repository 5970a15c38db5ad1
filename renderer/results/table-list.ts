// The tables of a run, in the order of their tabs.
import type { Run } from '../../core/analysis/results/results.ts';
import { CHECK_TABLE, SLIDING_TABLE } from '../studies/entries.ts';
import { RESULT_HINTS, RESULT_TABLES } from '../locales/results.ts';
import { READINGS_TABLE } from '../monitoring/entries.ts';
import { SPRING_TABLE } from './contact.ts';
import type { SolvedRun, TableEntry } from './entries.ts';
import { LOAD_STEPS_TABLE } from './nonlinear.ts';
import { PILE_TABLE } from './pile-table.ts';
import { PLATE_TABLE } from './plate-table.ts';
import { SLAB_TABLES } from './slab-entries.ts';
import { SWAY_TABLE } from './sway.ts';
import { TABLES } from './tables.ts';
import { TIME_TABLE } from './time-entries.ts';

const basic = (key: keyof typeof TABLES): TableEntry<SolvedRun> => ({
  name: RESULT_TABLES[key],
  hint: RESULT_HINTS[key],
  table: ({ model, result }, format) => TABLES[key](model, result, format),
});

export const RUN_TABLES: TableEntry<SolvedRun>[] = [
  READINGS_TABLE,
  { ...basic('foundations'), applies: ({ result }) => result.foundations.length > 0 },
  PILE_TABLE,
  SLIDING_TABLE,
  CHECK_TABLE,
  { ...basic('distortions'), applies: ({ result }) => result.distortions.length > 0 },
  SWAY_TABLE,
  ...SLAB_TABLES,
  TIME_TABLE,
  basic('reactions'),
  SPRING_TABLE,
  basic('displacements'),
  { ...basic('forces'), applies: ({ model }) => model.members.length > 0 },
  PLATE_TABLE,
  { ...basic('steps'), applies: ({ result }) => result.steps.length > 0 },
  LOAD_STEPS_TABLE,
  basic('equilibrium'),
];

export const FAILED_RUN_TABLES: TableEntry<Run>[] = [
  {
    name: RESULT_TABLES.steps,
    hint: RESULT_HINTS.steps,
    table: ({ model, result }, format) => TABLES.steps(model, result, format),
  },
];
