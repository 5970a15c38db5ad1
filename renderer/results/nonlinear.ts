import type { Run } from '../../core/analysis/results/results.ts';
import { writeFactor } from '../../core/analysis/results/factors.ts';
import { frameFigure } from '../../core/figures/frame.ts';
import { LOAD_PATH, loadPathChart, NEWTON_RESIDUALS, newtonChart } from '../../core/figures/load-path.ts';
import { FRAMES } from '../locales/frames.ts';
import { tableIn } from './columns.ts';
import type { SolvedRun, TableEntry, View } from './entries.ts';
import { loadStepListing } from '../../core/run/listings/steps.ts';

export const BUCKLING_VIEW: View<SolvedRun> = {
  name: FRAMES.buckling,
  applies: ({ result }) => !!result.bucklingFactors?.length,
  selectors: [
    {
      label: FRAMES.mode,
      options: ({ result }, format) =>
        (result.bucklingFactors ?? []).map((factor, mode) => [
          String(mode),
          `${mode + 1} · λ = ${writeFactor(format, factor)}`,
        ]),
    },
  ],
  figure: ({ model, result }, options, [mode]) => frameFigure(model, { result, mode: Number(mode) }, options),
};

export function loadStepsView<Subject>(runsOf: (subject: Subject) => Run[]): View<Subject> {
  return {
    name: FRAMES.loadSteps,
    applies: (subject) => runsOf(subject).some(({ result }) => result.path),
    figures: [
      { name: LOAD_PATH, figure: (subject, options) => loadPathChart(runsOf(subject), options) },
      { name: NEWTON_RESIDUALS, figure: (subject, options) => newtonChart(runsOf(subject), options) },
    ],
  };
}

export const LOAD_STEPS_TABLE: TableEntry<SolvedRun> = {
  name: FRAMES.loadSteps,
  applies: ({ result }) => !!result.path,
  hint: ({ result: { path } }) => FRAMES.loadStepsHint(path?.node ?? '', path?.direction ?? ''),
  table: ({ result: { path } }, format) => tableIn(path && loadStepListing(path), format),
};
