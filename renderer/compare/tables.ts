import { inputDifferences, referencesOf } from '../../core/run/compare.ts';
import { writeCheck, CHECK_NAMES, STATUS_NAMES } from '../../core/analysis/results/names.ts';
import type { Check, Run } from '../../core/analysis/results/results.ts';
import { limitStateOf, LOAD_STATE_NAMES } from '../../core/model/limit-state.ts';
import { describeMethod } from '../../core/model/names.ts';
import type { Format } from '../../core/text/format.ts';
import { COMPARE, COMPARE_TABLES } from '../locales/compare.ts';
import { RESULTS } from '../locales/results.ts';
import { tableIn, type Table } from '../results/columns.ts';
import {
  foundationsSideBySide,
  inputListing,
  sideBySideListing,
  hasValues,
  type COMPARED,
} from '../../core/run/listings/comparison.ts';
import { forEach, listing, type Columns } from '../../core/run/listings/listing.ts';

export const hasMeasure = (runs: Run[], measure: keyof typeof COMPARED): boolean =>
  measure === 'load'
    ? runs.some(({ result }) => result.status === 'converged' && result.foundations.length > 0)
    : hasValues(foundationsSideBySide(runs, measure));

/** `reference` is a place in `runs`. A run of another limit state is never set against it. */
export function differences(runs: Run[], reference: number, measure: keyof typeof COMPARED, format: Format): Table {
  const order = [reference, ...[...runs.keys()].filter((place) => place !== reference)];
  const compared = foundationsSideBySide(runs, measure, reference);
  return tableIn(sideBySideListing(compared, runs, referencesOf(runs, reference), order), format);
}

export function summary(runs: Run[], format: Format): Table {
  const checkOf = ({ result }: Run, kind: Check['kind']): Check | undefined =>
    result.status === 'converged' ? result.checks.find((check) => check.kind === kind) : undefined;
  const kinds = (Object.keys(CHECK_NAMES) as Check['kind'][]).filter((kind) => runs.some((run) => checkOf(run, kind)));
  const lastStep = ({ result }: Run): number | null => (result.steps.length ? result.steps.length - 1 : null);
  const columns: Columns<Run> = {
    id: [COMPARE.run, 'text', (run) => run.name],
    state: [COMPARE.state, 'text', (run) => LOAD_STATE_NAMES[limitStateOf(run.model, run.settings).state]],
    method: [COMPARE.method, 'text', (run) => describeMethod(run.settings)],
    status: [COMPARE.status, 'text', (run) => STATUS_NAMES[run.status]],
    steps: [RESULTS.lastStep, 'figure', lastStep],
    ...forEach(kinds, (kind): Columns<Run> => ({
      [kind]: [
        CHECK_NAMES[kind],
        'figure',
        (run) => checkOf(run, kind)?.value,
        {
          write: (value) => writeCheck(kind, value, format),
          tone: (run) => (checkOf(run, kind)?.passed === false ? 'error' : undefined),
        },
      ],
    })),
  };
  return tableIn(listing({ name: COMPARE_TABLES.summary }, runs, columns), format);
}

export const inputs = (runs: Run[], format: Format): Table =>
  tableIn(inputListing(inputDifferences(runs, format), runs), format);
