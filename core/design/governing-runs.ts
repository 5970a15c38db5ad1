// Which of many combinations govern.
import { runGroups, type RunGroup, type SolvedRun } from '../analysis/results/envelope.ts';
import { deflectionsOf } from '../analysis/plates/deflections.ts';
import { plateExtremes } from '../analysis/plates/design.ts';
import type { Settings } from '../model/settings.ts';
import { studiesAsked } from '../model/study-schema.ts';
import { text, type Text } from '../text/language.ts';
import type { Quantity } from '../text/units.ts';
import { largest } from '../linalg/largest.ts';
import { bendingOf, memberForcesOf } from './member-peaks.ts';

/** One answer, with the settings of each run that reached it. */
interface Answer extends SolvedRun {
  runs: { settings: Settings }[];
}

/** An envelope of this many loads stands for the runs that govern nothing. */
const MANY = 4;

/** A size below this, in the units of the files, is rounding. */
const NOISE = 1e-9;

/** Undefined where a solution has no such values. */
type Size = (solution: SolvedRun) => number | undefined;

const most = (values: number[]): number | undefined => (values.length ? largest(values, (value) => value) : undefined);

/** The largest of any node, in the directions from one place up to another. */
const movement =
  (from: number, to: number): Size =>
  ({ model, result }) =>
    most(model.nodes.map((_, node) => Math.hypot(...result.displacements.slice(6 * node + from, 6 * node + to))));

/** A run governs where it has the largest of one of these. The moments come last. */
export const GOVERNING: { name: Text; quantity: Quantity; sizeOf: Size }[] = [
  {
    name: text('Vertical reaction', 'Reação vertical'),
    quantity: 'force',
    sizeOf: ({ result }) => most(result.reactions.map(({ force }) => Math.abs(force[2]))),
  },
  { name: text('Vertical movement', 'Desl. vertical'), quantity: 'displacement', sizeOf: movement(2, 3) },
  { name: text('Sideways movement', 'Desl. horizontal'), quantity: 'displacement', sizeOf: movement(0, 2) },
  {
    name: text('Moment in a member', 'Momento em barra'),
    quantity: 'moment',
    sizeOf: (solution) => most(memberForcesOf(solution).map(bendingOf)),
  },
  {
    name: text('Moment in a plate', 'Momento em placa'),
    quantity: 'plateMoment',
    sizeOf: ({ model, result: { plates } }) =>
      most(
        (plates ? plateExtremes(model, plates) : []).flatMap(({ key, least, most }) =>
          key === 'm1' ? [most.m1] : key === 'm2' ? [-least.m2] : [],
        ),
      ),
  },
];

/** So does the worst run of each check that fails. */
function failures(solutions: SolvedRun[]): Size[] {
  const failed = ({ result: { checks, sway } }: SolvedRun): { kind: string; value: number | null }[] =>
    [...checks, ...((sway?.soil ?? sway?.fixed)?.checks ?? [])].filter(({ passed }) => passed === false);
  const kinds = new Set(solutions.flatMap(failed).map(({ kind }) => kind));
  return [
    ...[...kinds].map(
      (kind): Size =>
        (solution) =>
          most(
            failed(solution).flatMap((check) => (check.kind === kind ? Math.abs(check.value ?? Number.MAX_VALUE) : [])),
          ),
    ),
    ({ model, result }) =>
      most(deflectionsOf(model, result).flatMap((sag) => (sag.passed === false ? sag.deflection / sag.allowed : []))),
  ];
}

/** No envelope holds what these add to a run. */
const hasOwnFindings = ({ runs }: Answer): boolean =>
  runs.some(({ settings }) => settings.meshCheck || settings.fit.length || studiesAsked(settings).length);

/** The solutions of one envelope of many loads, sorted by what they govern. */
export interface EnvelopeRuns<Solution> {
  group: RunGroup;
  /** They govern nothing. */
  summarised: Solution[];
  /** The governing one with the largest moment. */
  drawn: Solution;
  all: Solution[];
}

function governedBy<Solution extends SolvedRun>(sizes: Size[], solutions: Solution[]): Solution[] {
  return sizes.flatMap((sizeOf) => {
    const sized = solutions.map((solution) => ({ solution, size: sizeOf(solution) ?? 0 }));
    const { solution, size } = largest(sized, (one) => one.size);
    return size > NOISE ? [solution] : [];
  });
}

export function governingRunsOf<Solution extends Answer>(solutions: Solution[]): EnvelopeRuns<Solution>[] {
  return runGroups(solutions).flatMap((group) => {
    const all = solutions.filter((solution) => group.solved.some(({ result }) => result === solution.result));
    if (all.length < MANY) return [];
    const largestOfEach = governedBy(
      GOVERNING.map(({ sizeOf }) => sizeOf),
      all,
    );
    const drawn = largestOfEach.at(-1) ?? all[0];
    const governing = [drawn, ...largestOfEach, ...governedBy(failures(all), all)];
    const summarised = all.filter((solution) => !governing.includes(solution) && !hasOwnFindings(solution));
    return { group, summarised, drawn, all };
  });
}
