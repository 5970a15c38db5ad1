// The drawings of a run, in the order of their tabs.
import { residualChart } from '../../core/figures/convergence.ts';
import { memberFigure } from '../../core/figures/member.ts';
import { settlementPlan } from '../../core/figures/plan.ts';
import { ITEM_NAMES } from '../../core/model/names.ts';
import { DECISION_VIEWS } from '../studies/entries.ts';
import { RESULT_VIEWS } from '../locales/results.ts';
import { READINGS_VIEW } from '../monitoring/entries.ts';
import { WORKING_VIEW } from '../working/view.ts';
import { CONTACT_VIEWS } from './contact.ts';
import type { SolvedRun, View } from './entries.ts';
import { BUCKLING_VIEW, loadStepsView } from './nonlinear.ts';
import { RAFT_VIEW, YIELD_VIEW } from './rafts.ts';
import RunScene from './RunScene.svelte';
import { memberOptions, PLATE_MAP_VIEW } from './slab-entries.ts';
import { PILE_VIEW } from './pile-view.ts';
import { SWAY_VIEW } from './sway.ts';
import { sectionView } from './section.ts';
import { TIME_VIEW } from './time-entries.ts';

export const RUN_VIEWS: View<SolvedRun>[] = [
  READINGS_VIEW,
  {
    name: RESULT_VIEWS.plan,
    // Where nothing settles, a slab's map is the one to open on. One footing alone makes no plan.
    applies: ({ model, result }) =>
      result.foundations.length + model.rafts.length > 1 &&
      result.foundations.some(({ settlement }) => settlement || !model.plates.length),
    figure: ({ model, result }, options) => settlementPlan(model, result, options),
  },
  TIME_VIEW,
  RAFT_VIEW,
  PLATE_MAP_VIEW,
  sectionView((run: SolvedRun) => [run]),
  ...CONTACT_VIEWS,
  ...DECISION_VIEWS,
  YIELD_VIEW,
  { name: RESULT_VIEWS.scene, component: RunScene },
  {
    name: RESULT_VIEWS.member,
    applies: ({ model }) => model.members.length > 0,
    selectors: [{ label: ITEM_NAMES.members, list: 'members', options: ({ model }) => memberOptions(model) }],
    figure: ({ model, result }, options, [member]) => memberFigure(model, result, member, options),
  },
  SWAY_VIEW,
  BUCKLING_VIEW,
  loadStepsView((run: SolvedRun) => [run]),
  PILE_VIEW,
  {
    name: RESULT_VIEWS.convergence,
    applies: ({ result }) => result.steps.length > 0,
    figure: (run, options) => residualChart([run], options),
  },
  WORKING_VIEW,
];
