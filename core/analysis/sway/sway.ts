// γz, α, 1/(1 − q), P-Δ and the drifts of a run, beside the rigorous result, on fixed supports and on its soil.
import { limitStateOf } from '../../model/limit-state.ts';
import { byId, placeOf } from '../../model/lookup.ts';
import { about } from '../../model/names.ts';
import type { Model } from '../../model/schema.ts';
import { AMPLIFIER_RANGE } from '../../standards/nbr6118/sway.ts';
import { phrase, text, type Text } from '../../text/language.ts';
import { warning } from '../../text/problem.ts';
import { termsOf } from '../system/loads.ts';
import type { Converged } from '../results/results.ts';
import { swayChecks, worstDrifts } from './checks.ts';
import { swayLevels, type Level } from './levels.ts';
import { particlesOf, type Particle } from './loading.ts';
import { addedMoment, amplifierOf, pDelta, stabilityIndexes } from './methods.ts';
import type { Sway, SwayOn, SwayStorey } from './results.ts';
import { runTrials, type Solver, type Trials } from './trials.ts';

const MOST_LEVELS = 200;

const REFUSALS = {
  noLoad: text(
    'its load has no horizontal force above the base. Choose a combination with wind or out-of-plumb.',
    'seu carregamento não tem força horizontal acima da base. Escolha uma combinação com vento ou desaprumo.',
  ),
  noWeight: text(
    'its load has no downward force above the base. Choose a combination that holds the weight too.',
    'seu carregamento não tem força para baixo acima da base. Escolha uma combinação que inclua o peso.',
  ),
  levels: phrase('the model has more than {0} levels.', 'o modelo tem mais de {0} níveis.', MOST_LEVELS),
  unknownLoad: text(
    'part of its load is of a kind that these methods cannot place on a storey.',
    'parte do carregamento é de um tipo que esses métodos não atribuem a um pavimento.',
  ),
  failed: text(
    'the first-order analysis of its vertical load alone, or on fixed supports, has no solution.',
    'a análise de primeira ordem só da carga vertical, ou com apoios indeslocáveis, não tem solução.',
  ),
};

const sumOf = (particles: Particle[], term: (particle: Particle) => number): number =>
  particles.reduce((sum, particle) => sum + term(particle), 0);

function characteristicLoad(model: Model, load: string, base: number): number {
  const factors = Object.fromEntries(
    termsOf(model, load).map(({ loadCase, factor }) => [loadCase.id, Math.sign(factor)]),
  );
  const particles = particlesOf({ ...model, combinations: [{ id: load, factors }] }, load);
  return sumOf(particles, ({ z, force }) => (z > base ? -force[2] : 0));
}

function swayOf(model: Model, result: Converged, solve: Solver): Sway | Text {
  const { settings, equilibrium, reactions } = result;
  const particles = particlesOf(model, settings.load);
  const scale = sumOf(particles, ({ force }) => Math.hypot(...force));
  const missed = [0, 1, 2].map((axis) => sumOf(particles, ({ force }) => force[axis]) - equilibrium.applied[axis]);
  if (Math.hypot(...missed) > 1e-3 * scale) return REFUSALS.unknownLoad;
  const levels = swayLevels(
    model,
    reactions.map(({ node }) => node),
    particles,
  );
  if (levels.length > MOST_LEVELS + 2) return REFUSALS.levels;
  const base = levels[0].z;
  const height = levels[levels.length - 1].z - base;
  const moments = [0, 1].map((axis) => sumOf(particles, ({ z, force }) => force[axis] * Math.max(0, z - base)));
  const overturning = Math.hypot(...moments);
  if (!(height > 0 && overturning > 1e-7 * scale * height)) return REFUSALS.noLoad;
  const direction = moments.map((part) => (Math.abs(part) > 1e-9 * overturning ? part / overturning : 0)) as [
    number,
    number,
  ];
  const push = ({ force }: Particle): number => force[0] * direction[0] + force[1] * direction[1];

  const storeys = levels.slice(1).map(({ z }, below): SwayStorey => {
    const rise = z - levels[below].z;
    // A load within the storey counts by the lever rule.
    const above = (particle: Particle): number => Math.min(1, Math.max(0, (particle.z - levels[below].z) / rise));
    const load = sumOf(particles, (one) => -one.force[2] * above(one));
    return { z, height: rise, load, shear: sumOf(particles, (one) => push(one) * above(one)) };
  });
  if (!(storeys[0].load > 0)) return REFUSALS.noWeight;
  // The loads are divided by γf3 and the effects multiplied by it, which leaves only the vertical load divided.
  const acting = storeys.map((storey) => ({ ...storey, load: storey.load / settings.effectFactor }));
  const weight = characteristicLoad(model, settings.load, base);
  // EI times the top deflection of a cantilever under the same horizontal forces.
  const bending = sumOf(particles, (one) => {
    const arm = Math.max(0, one.z - base);
    return (push(one) * arm ** 2 * (3 * height - arm)) / 6;
  });

  const along = (movements: number[], node: number): number =>
    movements[6 * node] * direction[0] + movements[6 * node + 1] * direction[1];
  const profile = (movements: number[]): number[] => {
    const mean = ({ nodes }: Level): number =>
      nodes.reduce((sum, { place, share }) => sum + share * along(movements, place), 0);
    const [foot, ...rest] = levels.map(mean);
    return rest.map((value) => value - foot);
  };
  const amplified = <Found extends { displacements: number[] }>(
    found: Found | null,
  ): (Found & { amplification: number }) | null =>
    found && { ...found, amplification: 1 + addedMoment(acting, found.displacements) / overturning };

  function indexes({ first, probes, uncracked, second }: Trials): SwayOn | undefined {
    if (!first) return undefined;
    const displacements = profile(first);
    const added = addedMoment(acting, displacements);
    const gammaZ = amplifierOf(added / overturning);
    const q = stabilityIndexes(acting, displacements);
    const top = uncracked ? (profile(uncracked).at(-1) ?? 0) : 0;
    const EI = bending / top;
    const cantilever = top > 0 && EI > 0 && weight > 0 ? { top, EI, alpha: height * Math.sqrt(weight / EI) } : null;
    const flexibility = probes.flatMap((probe) => (probe ? [profile(probe)] : []));
    const own = settings.order === 'first' ? first : second;
    const [drift, storeyDrift] = own ? worstDrifts(model, levels, (node) => along(own, node)) : [null, null];
    const values = { gammaZ, alpha: cantilever?.alpha ?? null, drift, storeyDrift };
    return {
      ...{ displacements, addedMoment: added, gammaZ, q },
      amplifier: amplifierOf(Math.max(...q.map((index) => index ?? 0))),
      uncracked: cantilever,
      pDelta: flexibility.length === storeys.length ? amplified(pDelta(acting, displacements, flexibility)) : null,
      secondOrder: amplified(second && { displacements: profile(second) }),
      checks: swayChecks(model, settings.load, storeys.length, values),
    };
  }

  const soils = [...new Set(['fixed', settings.soil] as const)];
  const probe = { levels, direction, size: (0.01 * overturning) / height };
  const found = runTrials(model, byId(model.analyses, settings.id), settings, soils, probe, solve).map(indexes);
  const [fixed, soil] = found;
  if (!fixed || found.includes(undefined)) return REFUSALS.failed;
  const heading = Math.atan2(direction[1], direction[0]);
  return { heading, base, height, storeys, overturning, characteristicLoad: weight, fixed, ...(soil && { soil }) };
}

function remarks(model: Model, { settings, reactions }: Converged, sway: Sway): [code: string, cause: Text][] {
  const { gammaZ, secondOrder, checks } = sway.soil ?? sway.fixed;
  const found: [string, Text][] = [];
  if (!secondOrder) {
    const cause = text(
      'the second-order analysis finds no stable equilibrium under this load. These first-order results do not stand.',
      'a análise de segunda ordem não encontra equilíbrio estável sob este carregamento. Estes resultados de primeira ordem não valem.',
    );
    found.push(['sway-unstable', cause]);
  } else if (settings.order === 'first' && checks.some(({ kind, passed }) => kind === 'gammaZ' && passed === false)) {
    const beyond = text(
      ' Above 1.3, multiplying by γz does not cover them.',
      ' Acima de 1,3, multiplicar por γz não os cobre.',
    );
    const cause = phrase(
      'γz is {0}, so second-order effects count, and these forces are of first order. Choose the second order.{1}',
      'γz é {0}, então os efeitos de segunda ordem contam, e estes esforços são de primeira ordem. Escolha a segunda ordem.{1}',
      gammaZ === null ? '∞' : Number(gammaZ.toFixed(3)),
      (gammaZ ?? Infinity) > AMPLIFIER_RANGE.gammaZ ? beyond : '',
    );
    found.push(['sway-frame', cause]);
  }
  const ultimate = limitStateOf(model, settings).state === 'ultimate';
  if (ultimate && settings.columnStiffness === 1 && settings.beamStiffness === 1) {
    const cause = text(
      'γz was found with uncracked sections, and comes out too low for concrete. The usual stiffness factors are 0.8 for columns and 0.4 for beams.',
      'γz foi obtido com seções íntegras, e resulta baixo demais para concreto. Os fatores de rigidez usuais são 0,8 nos pilares e 0,4 nas vigas.',
    );
    found.push(['sway-uncracked', cause]);
  }
  const high = reactions.find(({ node }) => byId(model.nodes, node).z > sway.base + 0.1 * sway.height);
  if (high) {
    const cause = phrase(
      'node “{0}” is supported well above the lowest support, from which the overturning moment counts, so γz may come out too low.',
      'o nó “{0}” tem apoio bem acima do apoio mais baixo, do qual se conta o momento de tombamento, então γz pode resultar baixo demais.',
      high.node,
    );
    found.push(['sway-base', cause]);
  }
  return found;
}

/** The result with its sway, or with a warning that says why it has none. */
export function withSway(model: Model, result: Converged, solve: Solver): Converged {
  const path = ['analyses', placeOf(model.analyses, result.settings.id), 'sway'];
  const warned = (found: [string, Text][]): Converged['problems'] => [
    ...result.problems,
    ...found.map(([code, cause]) => warning(code, about(model, path, cause), path)),
  ];
  const sway = swayOf(model, result, solve);
  if ('storeys' in sway) return { ...result, sway, problems: warned(remarks(model, result, sway)) };
  const cause = phrase('it has no γz, α or drifts: {0}', 'não tem γz, α nem deslocamentos laterais: {0}', sway);
  return { ...result, problems: warned([['no-sway', cause]]) };
}
