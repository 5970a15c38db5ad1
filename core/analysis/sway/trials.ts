// The extra analyses behind the sway indexes. They go through the solver as any others, so every soil and element counts.
import { NO_STUDIES } from '../../model/study-schema.ts';
import type { Analysis, Combination, LoadCase, Model } from '../../model/schema.ts';
import type { Settings } from '../../model/settings.ts';
import { termsOf } from '../system/loads.ts';
import type { Result } from '../results/results.ts';
import type { Level } from './levels.ts';
import { verticalPart } from './loading.ts';

export type Solver = (model: Model, analysisIds: string[]) => Iterable<Result>;

/** Six for each node; null where the analysis failed. */
type Movements = number[] | null;

/** What the horizontal load adds to the vertical one, and then what a unit force on each level adds to both. */
export interface Trials {
  first: Movements;
  probes: Movements[];
  uncracked: Movements;
  second: Movements;
}

export interface Probe {
  levels: Level[];
  direction: [number, number];
  /** kN: small beside the real load, so that ground which yields answers with its tangent. */
  size: number;
}

const UNCRACKED = { columnStiffness: 1, beamStiffness: 1, slabStiffness: 1 };

function trialLoads(model: Model, settings: Settings, probe: Probe): Pick<Model, 'loadCases' | 'combinations'> {
  const terms = termsOf(model, settings.load);
  const factors = (prefix: string, times = 1): Combination['factors'] =>
    Object.fromEntries(terms.map(({ factor }, place) => [`${prefix}${place}`, times * factor]));
  const push = ({ nodes }: Level, force: number): NonNullable<LoadCase['nodal']> =>
    nodes.map(({ place, share }) => ({
      node: model.nodes[place].id,
      fx: force * share * probe.direction[0],
      fy: force * share * probe.direction[1],
    }));
  const [base, ...floors] = probe.levels;
  return {
    loadCases: [
      ...terms.flatMap(({ loadCase }, place) => [
        { ...loadCase, id: `whole${place}` },
        { ...verticalPart(model, loadCase), id: `vertical${place}` },
      ]),
      ...floors.map((level, at) => ({ id: `force${at}`, nodal: [...push(level, 1), ...push(base, -1)] })),
    ],
    combinations: [
      ...['whole', 'vertical'].flatMap((id) => [
        { id, factors: factors(id) },
        { id: `${id}/γf3`, factors: factors(id, 1 / settings.effectFactor) },
      ]),
      ...floors.map((_, at) => ({ id: `probe${at}`, factors: { ...factors('whole'), [`force${at}`]: probe.size } })),
    ],
  };
}

/** One set of trials for each soil model. */
export function runTrials(
  model: Model,
  own: Analysis,
  settings: Settings,
  soils: Settings['soil'][],
  probe: Probe,
  solve: Solver,
): Trials[] {
  const {
    id: _id,
    method,
    order,
    sway,
    meshCheck,
    bucklingModes,
    effectFactor,
    newton,
    criterion,
    control,
    ...common
  } = own;
  const nonlinear = { order: order === 'large' ? order : 'second', newton, criterion } as const;
  const cracked = Object.keys(UNCRACKED).some((key) => settings[key as keyof typeof UNCRACKED] !== 1);
  const probes = probe.levels.slice(1).map((_, at) => `probe${at}`);
  // Those that share a factorisation come together.
  const groups = [
    { name: 'first', loads: ['whole', 'vertical', ...probes], options: {} },
    { name: 'second', loads: ['whole/γf3', 'vertical/γf3'], options: nonlinear },
    { name: 'uncracked', loads: cracked ? ['whole', 'vertical'] : [], options: UNCRACKED },
  ];
  const analyses = groups.flatMap(({ name, loads, options }) =>
    loads.flatMap((load) =>
      soils.map((soil) => ({
        ...common,
        ...options,
        ...NO_STUDIES,
        ...(soil === 'fixed' && { liftOff: false }),
        id: `${soil} ${name} ${load}`,
        load,
        soil,
      })),
    ),
  );
  const { building: _building, ...plain } = model;
  const found = new Map<string, number[]>();
  const ids = analyses.map(({ id }) => id);
  for (const result of solve({ ...plain, ...trialLoads(model, settings, probe), analyses }, ids)) {
    if (result.status === 'converged') found.set(result.settings.id, result.displacements);
  }
  return soils.map((soil) => {
    const gap = (group: string, more: string, less: string, times = 1): Movements => {
      const [a, b] = [more, less].map((load) => found.get(`${soil} ${group} ${load}`));
      return a && b ? a.map((value, dof) => times * (value - b[dof])) : null;
    };
    return {
      first: gap('first', 'whole', 'vertical'),
      probes: probes.map((load) => gap('first', load, 'whole', 1 / probe.size)),
      uncracked: gap(cracked ? 'uncracked' : 'first', 'whole', 'vertical'),
      second: gap('second', 'whole/γf3', 'vertical/γf3', settings.effectFactor),
    };
  });
}
