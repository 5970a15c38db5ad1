// An analysis by stages or through time.
import { rheologyDofs } from '../../elements/rheology.ts';
import { NotPositiveDefinite } from '../../linalg/types.ts';
import { placeOf } from '../../model/lookup.ts';
import { scheduleOf, type Schedule } from '../../model/schedule.ts';
import type { Model } from '../../model/schema.ts';
import type { Settings } from '../../model/settings.ts';
import { LEAST_STRESS } from '../../soil/consolidation/compression.ts';
import { clayName } from '../../soil/consolidation/deposits.ts';
import { phrase, text } from '../../text/language.ts';
import { warning, type Problem } from '../../text/problem.ts';
import { fixedSubsoil, supported, type Subsoil } from '../coupling/subsoil.ts';
import { leaningChecks } from '../results/checks.ts';
import { distortionsOf } from '../results/distortion.ts';
import { Failure, Unstable } from '../failure.ts';
import { checksOf } from '../results/foundation-results.ts';
import { analysisProblem } from '../newton/stalled.ts';
import type { Stepper } from '../newton/stepper.ts';
import { checkedOf, settlingOf } from '../results/rafts/results.ts';
import type { Check, Converged } from '../results/results.ts';
import type { Running } from '../run.ts';
import { Extremes } from './extremes.ts';
import { stretchesOf, type Pace, type Stretch } from './grid.ts';
import { lifeChecks, settlementChecks, type DatedChecks } from './history.ts';
import { ConstructionHistory, type Solved } from './construction.ts';
import type { LoadPeriod } from './stepping.ts';
import { pack } from './packing.ts';
import { stepErrorOf } from './replay.ts';
import type { Snapshot } from './results.ts';

/** Numbers in one state of the structure past which it is solved less often, and numbers kept for the slider in all. */
const [LARGE, KEPT] = [20_000, 2.5e6];
const MOST_SNAPSHOTS = 120;
/** Days after which every clay has finished. */
export const FOR_EVER = 1e14;
const COARSE = 0.02;

export const needsTime = (model: Model, { staged, times }: Settings): boolean =>
  staged || times.length > 0 || rheologyDofs(model).length > 0;

const numbersIn = ({ nodes, members, plates }: Model): number =>
  6 * nodes.length + 12 * members.length + 40 * plates.length;

function paceOf(
  { model, settings }: Running,
  { stepping }: ConstructionHistory,
  { structure }: Stepper,
): Pace | undefined {
  const size = structure.restraints.contact.length;
  const rates = [
    ...(stepping.creep.clay?.layers ?? []).flatMap(({ rate, clay }) => [4 * rate, clay.secondary?.rate ?? 0]),
    ...stepping.creep.supports.flatMap(({ place, series: { kelvins, fluidity } }) => {
      const against = Math.max(0, structure.factor.schur[place * (size + 1)]);
      return [
        ...kelvins.map(({ stiffness, rate }) => rate * (1 + against / stiffness)),
        ...(fluidity ? [fluidity * against] : []),
      ];
    }),
  ];
  if (!rates.length) return undefined;
  const [first, every] = numbersIn(model) > LARGE ? [1.7, 1 / 3] : [5 / 6, 1 / 6];
  const quickest = Math.max(1e-6, Math.min(1, 0.2 / Math.max(...rates)));
  const steps = settings.timeSteps;
  return structure.mesh.linear
    ? { quickest, steps, first, every }
    : { quickest, steps, first: (12 * first) / Math.max(12, steps), every: Math.min(every, 4 / steps) };
}

/** Foundations not yet built take no part in distortions and checks. */
function standingOnly(model: Model, schedule: Schedule, { result, stage }: Solved): Converged {
  const foundations = result.foundations.filter(({ node }) => schedule.nodes[placeOf(model.nodes, node)] <= stage);
  if (foundations.length === result.foundations.length) return result;
  const settles = result.checks.some(({ kind }) => kind === 'settlement');
  const founded = { foundations, rafts: result.rafts?.filter(({ id }) => foundations.some((one) => one.id === id)) };
  const distortions = settles ? distortionsOf(settlingOf(founded)) : [];
  const checks = [
    ...checksOf(model, checkedOf(founded), distortions, settles),
    ...leaningChecks(model, founded, settles),
  ];
  return { ...result, ...founded, distortions, checks };
}

/** On ground that keeps yielding, a tall structure can lean ever further under its own weight. */
function refuseLeaning({ model, settings }: Running, { subsoil }: ConstructionHistory, { point }: Stepper): void {
  if (settings.order === 'first' || !(subsoil.now.day > 0)) return;
  try {
    if (!supported(point.tangent, { ...fixedSubsoil(0), ...subsoil.over(subsoil.now.day) }).negatives) return;
  } catch (fault) {
    if (!(fault instanceof NotPositiveDefinite)) throw fault;
  }
  const cause = text(
    'the structure is unstable in the long run: as the clay or the supports yield, its weight makes it lean ever further. Widen or stiffen the foundations.',
    'a estrutura é instável a longo prazo: à medida que a argila ou os apoios cedem, seu peso a inclina cada vez mais. Alargue ou enrijeça as fundações.',
  );
  throw new Unstable(analysisProblem(model, settings, 'leaning', cause));
}

function addUltimate({ stepping, subsoil, chronicle, periods }: ConstructionHistory): void {
  if (stepping.creep.supports.some(({ series }) => series.fluidity > 0)) return;
  const last = periods[periods.length - 1];
  try {
    const [end] = stepping.along(subsoil.now, { ...last, days: [FOR_EVER], added: last.added.map(() => 0) });
    chronicle.end(end);
  } catch (fault) {
    if (!(fault instanceof Failure)) throw fault;
  }
}

/** The checks once all compression has ended. None where that never comes, or finds no equilibrium. */
function endChecks(works: ConstructionHistory, { stage }: Solved): Check[] {
  if (works.chronicle.history.foundations.some(({ ultimate }) => ultimate === null)) return [];
  try {
    return works.visit({ day: FOR_EVER, stage, days: [FOR_EVER] }).result.checks;
  } catch (fault) {
    if (!(fault instanceof Failure)) throw fault;
    return [];
  }
}

function clayWarnings({ stepping, subsoil }: ConstructionHistory): Problem[] {
  return (stepping.creep.clay?.layers ?? []).flatMap((layer, place) => {
    const states = subsoil.now.creep.clay?.cells[place] ?? [];
    const { path, cells } = layer;
    const pulled = cells.some(({ atRest }, cell) => atRest + states[cell].gain < LEAST_STRESS * atRest);
    const strain = states.reduce((most, state) => Math.max(most, state.strain), 0);
    const message = pulled
      ? phrase(
          'Layer {0}: part of the clay is left with almost no effective stress, where Cr no longer describes it.',
          'Camada {0}: parte da argila fica quase sem tensão efetiva, onde Cr já não a descreve.',
          clayName(layer),
        )
      : phrase(
          'Layer {0}: the clay is strained by up to {1} %, beyond a theory of small strains. Check its compressibility and the bearing capacity.',
          'Camada {0}: a argila se deforma até {1} %, além de uma teoria de pequenas deformações. Confira a compressibilidade e a capacidade de carga.',
          clayName(layer),
          Math.round(100 * strain),
        );
    return pulled || strain > 0.3 ? [warning('clay-strain', message, path)] : [];
  });
}

/** Evenly thinned, keeping those asked for and the last. */
function thinned(snapshots: Snapshot[], most: number): Snapshot[] {
  const share = most / snapshots.length;
  return snapshots.filter(
    ({ asked }, place) =>
      asked || place === snapshots.length - 1 || Math.floor(place * share) > Math.floor((place - 1) * share),
  );
}

function followInTime(
  run: Running,
  stepper: Stepper,
  ground: Subsoil,
  onDay: (day: number, last: number) => void,
): { result: Converged; periods: LoadPeriod[] } {
  const { model, settings, cache } = run;
  const schedule = scheduleOf(model, settings);
  const asked = [...new Set(settings.times)].sort((a, b) => a - b);
  const until = Math.max(schedule.end, asked.at(-1) ?? 0);
  const works = new ConstructionHistory(run, schedule, stepper, ground);
  const pace = paceOf(run, works, stepper);
  const extremes = new Extremes(model);
  const [dated, earlier]: [DatedChecks[], Map<string, Problem>] = [[], new Map()];
  const keyOf = ({ code, path }: Problem): string => `${code} ${JSON.stringify(path)}`;
  const snapshots: Snapshot[] = [];

  function keep(solved: Solved, isAsked: boolean): void {
    const { settings: _settings, steps: _steps, problems: _problems, ...state } = standingOnly(model, schedule, solved);
    const { primary, secondary } = works.chronicle.sample(solved.instant);
    snapshots.push({
      day: solved.day,
      stage: solved.stage,
      asked: isAsked,
      primary,
      secondary,
      state: pack(state, isAsked ? 'float64' : 'float32'),
    });
  }

  const stretches: Stretch[] = [...stretchesOf(schedule, pace, until)];
  const upTo = ({ stage, days }: Stretch, day: number): Stretch => ({
    day,
    stage,
    days: [...days.filter((step) => step < day), day],
  });
  if (stretches[0].day > 0)
    stretches.unshift({ day: 0, stage: -1, days: [0] }, { day: stretches[0].day, stage: -1, days: [stretches[0].day] });
  let last: Solved | undefined;
  stretches.forEach((whole, place) => {
    const stretch = whole.day > until ? upTo(whole, until) : whole;
    for (const day of asked)
      if (day > works.subsoil.now.day && day < stretch.day) keep(works.visit(upTo(stretch, day)), true);
    const { result, loads, day, stage } = (last = works.follow(stretch));
    extremes.reloaded(works.reloaded);
    works.reloaded.clear();
    extremes.add(day, result, loads, (member) => schedule.members[member] <= stage);
    dated.push({ day, checks: standingOnly(model, schedule, last).checks });
    for (const problem of result.problems) {
      const message = phrase('Day {0}: {1}', 'Dia {0}: {1}', Number(day.toPrecision(4)), problem.message);
      if (!earlier.has(keyOf(problem))) earlier.set(keyOf(problem), { ...problem, message });
    }
    // A day shows the state after all that happens on it, though stages that share a day each have theirs.
    const next = stretches[place + 1];
    if (next?.day !== day) keep(last, asked.includes(day));
    else if (stage >= 0 && next.stage > stage && schedule.stages[stage].day === day) keep(last, false);
    onDay(day, until);
  });
  if (!last) throw new Error('A schedule has at least one stage.');
  if (!settings.staged && !asked.length) return { result: last.result, periods: works.periods };
  refuseLeaning(run, works, stepper);
  addUltimate(works);

  const { result } = last;
  const { history } = works.chronicle;
  // The history holds a raft's mean alone, so its checks come from the days on which the structure was solved.
  const stepped =
    !result.rafts && result.checks.some(({ kind }) => kind === 'settlement')
      ? lifeChecks(settlementChecks(model, history))
      : [];
  const ends = endChecks(works, last);
  const checks = lifeChecks(dated).map((check) => {
    const [life, end] = [stepped, ends].map((found) => found.find(({ kind }) => kind === check.kind));
    return { ...check, ...life, ...(end && { longRun: end.value }) };
  });
  const stepError = pace ? stepErrorOf(cache, settings, works.periods, history) : 0;
  for (const problem of result.problems) earlier.delete(keyOf(problem));
  const problems = [...result.problems, ...earlier.values(), ...clayWarnings(works)];
  if (stepError > COARSE) {
    const cause = phrase(
      'with half the time steps the results change by {0} %. Raise “timeSteps”.',
      'com metade dos passos de tempo os resultados mudam {0} %. Aumente “timeSteps”.',
      Number((100 * stepError).toPrecision(2)),
    );
    problems.push({ ...analysisProblem(model, settings, 'coarse-steps', cause), severity: 'warning' });
  }
  const kept = thinned(snapshots, Math.min(MOST_SNAPSHOTS, Math.max(8, KEPT / numbersIn(model))));
  const timeline = {
    history,
    peaks: extremes.peaks,
    checks,
    snapshots: kept,
    extremes: pack(extremes.values, 'float32'),
    stepError,
  };
  return { result: { ...result, problems, timeline }, periods: works.periods };
}

/** The result is the state on the last day asked for, or at the end of the works if that is later. `periods` are for `replay`. Throws Failure. */
export function solveInTime(
  run: Running,
  onDay: (day: number, last: number) => void = () => {},
): { result: Converged; periods: LoadPeriod[] } {
  // The steps of the coupling method at each of hundreds of instants would tell nobody anything.
  const quiet = run.with({});
  return quiet.refined((stepper, ground) => followInTime(quiet, stepper, ground, onDay));
}
