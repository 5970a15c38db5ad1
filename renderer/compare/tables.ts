import { compareFoundations, inputDifferences, referencesOf, type ComparedFoundation } from '../../core/run/compare.ts';
import { writeCheck, CHECK_NAMES, STATUS_NAMES } from '../../core/analysis/results/names.ts';
import type { Bearer } from '../../core/analysis/results/rafts/results.ts';
import type { Check, Run } from '../../core/analysis/results/results.ts';
import { foundationMark } from '../../core/foundations/site.ts';
import { limitStateOf, LOAD_STATE_NAMES } from '../../core/model/limit-state.ts';
import { describeMethod, ITEM_NAMES } from '../../core/model/names.ts';
import type { Format } from '../../core/text/format.ts';
import type { Quantity } from '../../core/text/units.ts';
import { COMPARE } from '../locales/compare.ts';
import { RESULTS } from '../locales/results.ts';
import { tableOf, type Table } from '../results/columns.ts';
import type { Column } from '../ui/grid/types.ts';

const MEASURES = {
  load: { quantity: 'force', read: ({ load }) => load },
  settlement: { quantity: 'displacement', read: ({ settlement }) => settlement },
  pressure: { quantity: 'pressure', read: ({ pressure }) => pressure?.max ?? NaN },
} satisfies Record<string, { quantity: Quantity; read: (foundation: Bearer) => number }>;

/** Whether any foundation of any run has it: nothing settles on fixed supports, and a cap has no pressure. */
export const hasMeasure = (runs: Run[], measure: keyof typeof MEASURES): boolean =>
  compareFoundations(runs).some(({ values }) =>
    values.some((value) => value && (measure === 'load' || MEASURES[measure].read(value))),
  );

/** A reference value below this, in the units of the files, is too near zero to divide by. */
const NEAR_ZERO = 1e-9;

/** `reference` is a place in `runs`. A run of another limit state is never set against it. */
export function differences(runs: Run[], reference: number, measure: keyof typeof MEASURES, format: Format): Table {
  const { quantity, read } = MEASURES[measure];
  // NaN stands for a missing result, and spreads to every difference taken from it.
  const at = ({ values }: ComparedFoundation, place: number): number => (values[place] ? read(values[place]) : NaN);
  const references = referencesOf(runs, reference);
  const order = [reference, ...[...runs.keys()].filter((place) => place !== reference)];
  return tableOf(
    compareFoundations(runs),
    format,
    ({ words, amount, change }) => [
      words('id', ITEM_NAMES.foundations, (row) => row.name),
      ...order.flatMap((place): Column[] => {
        const { id, name } = runs[place];
        const value = amount(`value-${id}`, name, quantity, (row) => at(row, place));
        const from = references[place];
        if (from === null) return [value];
        const gap = (row: ComparedFoundation): number => at(row, place) - at(row, from);
        const share = (row: ComparedFoundation): number =>
          Math.abs(at(row, from)) > NEAR_ZERO ? gap(row) / at(row, from) : NaN;
        return [
          value,
          {
            ...change(`gap-${id}`, 'Δ', quantity, gap),
            secondary: true,
            title: COMPARE.differenceOf(name, runs[from].name)[format.language],
          },
          {
            ...change(`share-${id}`, 'Δ', 'percent', share),
            secondary: true,
            title: COMPARE.relativeDifferenceOf(name, runs[from].name)[format.language],
          },
        ];
      }),
    ],
    ({ id, ids }) => [foundationMark(runs[reference].model, ids[reference] ?? id)],
  );
}

export function summary(runs: Run[], format: Format): Table {
  const checkOf = ({ result }: Run, kind: Check['kind']): Check | undefined =>
    result.status === 'converged' ? result.checks.find((check) => check.kind === kind) : undefined;
  const kinds = (Object.keys(CHECK_NAMES) as Check['kind'][]).filter((kind) => runs.some((run) => checkOf(run, kind)));
  const lastStep = ({ result }: Run): number | null => (result.steps.length ? result.steps.length - 1 : null);
  return tableOf(runs, format, ({ words, figure }) => [
    words('id', COMPARE.run, (run) => run.name),
    words('state', COMPARE.state, (run) => LOAD_STATE_NAMES[limitStateOf(run.model, run.settings).state]),
    words('method', COMPARE.method, (run) => describeMethod(run.settings)),
    words('status', COMPARE.status, (run) => STATUS_NAMES[run.status]),
    ...(runs.some(({ result }) => result.steps.length) ? [figure('steps', RESULTS.lastStep, lastStep, String)] : []),
    ...kinds.map((kind): Column => ({
      ...figure(
        kind,
        CHECK_NAMES[kind],
        (run) => checkOf(run, kind)?.value,
        (value) => writeCheck(kind, value, format),
      ),
      tone: (row) => (checkOf(runs[row], kind)?.passed === false ? 'error' : undefined),
    })),
  ]);
}

export function inputs(runs: Run[], format: Format): Table {
  return tableOf(inputDifferences(runs, format), format, ({ words }) => [
    words('id', COMPARE.input, (row) => row.label),
    ...runs.map(({ id, name }, place) => words(`value-${id}`, name, (row) => row.values[place])),
  ]);
}
