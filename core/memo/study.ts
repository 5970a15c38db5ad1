// Sorts the runs of a memo, so that what they share is printed once.
import type { Converged, Run } from '../analysis/results/results.ts';
import { foundationsOf } from '../foundations/site.ts';
import { modelHash } from '../model/hash.ts';
import { ORDERS, SOIL_MODELS, type Model } from '../model/schema.ts';
import type { Settings } from '../model/settings.ts';
import { withMarkedNames } from '../run/marks.ts';
import type { Language } from '../text/language.ts';
import { grouped, largest } from './collections.ts';
import { governingRunsOf, type EnvelopeRuns } from '../design/governing-runs.ts';

export interface Solved extends Run {
  result: Converged;
}

/** One answer, with the runs that reached it. The numbers printed for it are those of the first. */
export interface Solution {
  name: string;
  model: Model;
  result: Converged;
  runs: Solved[];
}

export interface StudiedModel {
  /** From 1. */
  number: number;
  model: Model;
  hash: string;
  runs: Run[];
}

export interface Study {
  /** With short names that all differ. */
  runs: Run[];
  solved: Solved[];
  solutions: Solution[];
  /** Those with tables and figures of their own. Of many combinations, only the ones that govern. */
  full: Solution[];
  /** Those of `full` whose diagrams and member listings are printed. */
  detailed: Solution[];
  /** The envelopes of many loads. */
  crowds: EnvelopeRuns<Solution>[];
  models: StudiedModel[];
}

/** Runs whose displacements and member forces differ by less than this part of the largest are one solution. */
export const AGREEMENT = 1e-5;
const LONGEST_NAME = 32;
const SMALL_MODEL = 30;
/** Nodes or members beyond this many are summarised. */
export const LONGEST_LISTING = 600;

/** Short enough to list in the body of the memo, with every end force of every solution. */
export const isSmall = (model: Model): boolean => Math.max(model.members.length, model.nodes.length) <= SMALL_MODEL;

export const uses = (runs: Run[], soil: Settings['soil']): boolean => runs.some((run) => run.settings.soil === soil);

/** Whether any footing moves: on fixed supports only a prescribed settlement does that. */
export { settles } from '../run/listings/settlements.ts';

export function shorten(name: string, length: number): string {
  const characters = [...name];
  return characters.length > length ? `${characters.slice(0, length - 1).join('')}…` : name;
}

function close(a: number[], b: number[]): boolean {
  const scale = a.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return a.every((value, place) => Math.abs(value - b[place]) <= AGREEMENT * scale);
}

function solutionsOf(solved: Solved[]): Solution[] {
  const problems = grouped(solved, ({ model, settings }) => [modelHash(model), settings.load, settings.soil]);
  return problems.flatMap((runs) => {
    const sets: Solved[][] = [];
    for (const run of runs) {
      const { displacements, memberForces } = run.result;
      const same = sets.find(
        ([{ result }]) => close(result.displacements, displacements) && close(result.memberForces, memberForces),
      );
      if (same) same.push(run);
      else sets.push([run]);
    }
    return sets.map((set) => {
      const [{ model, result }] = set;
      return { name: set.map((run) => run.name).join(', '), model, result, runs: set };
    });
  });
}

/** The soil model counts first, then the order, then cracking, stages, time and lift-off. */
function fullness({ result: { settings } }: Solution): number {
  const { soil, order, plasticity, staged, times, liftOff } = settings;
  const refinements = [plasticity, staged, times.length > 0, liftOff];
  const rank = ORDERS.length * SOIL_MODELS.indexOf(soil) + ORDERS.indexOf(order);
  return rank * (refinements.length + 1) + refinements.filter(Boolean).length;
}

export function studyOf(given: Run[], language: Language): Study {
  const runs = withMarkedNames(
    given.map((run) => ({ ...run, name: shorten(run.name.trim(), LONGEST_NAME) })),
    language,
  );
  const solved = runs.filter((run): run is Solved => run.result.status === 'converged');
  const solutions = solutionsOf(solved);
  const crowds = governingRunsOf(solutions);
  const full = solutions.filter((one) => !crowds.some(({ summarised }) => summarised.includes(one)));
  const shown = full.filter((one) => crowds.every(({ all, drawn }) => one === drawn || !all.includes(one)));
  const detailed = grouped(shown, ({ model, result }) => [modelHash(model), result.settings.load]).flatMap((set) =>
    isSmall(set[0].model) ? set : [largest(set, fullness)],
  );
  const models = grouped(runs, (run) => modelHash(run.model)).map((set, place) => {
    const [{ model }] = set;
    return { number: place + 1, model, hash: modelHash(model), runs: set };
  });
  return { runs, solved, solutions, full, detailed, crowds, models };
}

export const iterates = ({ settings }: Run): boolean => settings.soil !== 'fixed' && settings.method !== 'direct';

export const hasFootings = ({ models }: Study): boolean => models.some(({ model }) => foundationsOf(model).length > 0);

/** The runs that have no results of their own in the memo. */
export const summarisedRuns = ({ crowds }: Study): Solved[] =>
  crowds.flatMap(({ summarised }) => summarised).flatMap(({ runs }) => runs);
