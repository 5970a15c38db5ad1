// A run of a small frame worked through again with dense matrices, by two formulations, and held against the run.
import { supportAxes } from '../../model/geometry.ts';
import { USED_DIRECTIONS } from '../../model/directions.ts';
import type { Model } from '../../model/schema.ts';
import type { Settings } from '../../model/settings.ts';
import type { Format } from '../../text/format.ts';
import { phrase, text, type Language, type Text } from '../../text/language.ts';
import type { Converged } from '../results/results.ts';
import { boundarySteps } from './boundary-steps.ts';
import { byBoundaryElements } from './boundary.ts';
import type { Formulation } from './panels.ts';
import { schemeOf, type Answer, type Scheme } from './scheme.ts';
import { stiffnessSteps } from './stiffness-steps.ts';
import { byStiffness } from './stiffness.ts';

export const WORKING_NAME = text('Working', 'Passo a passo');
export const FORMULATION_NAMES = [
  text('Stiffness method', 'Método da rigidez'),
  text('Boundary elements', 'Elementos de contorno'),
];

/** The most directions, of nodes and of member ends, that can still be read. */
export const LARGEST = { screen: { nodes: 48, ends: 96 }, page: { nodes: 18, ends: 30 } };

export interface Working {
  formulations: Formulation[];
  /** How far each is from the run, as a part of the largest movement or force. */
  gaps: number[];
}

function beyondIt(model: Model, settings: Settings, largest: (typeof LARGEST)['screen']): Text[] {
  const used = USED_DIRECTIONS[model.kind].length;
  const features: [present: unknown, name: Text][] = [
    [!model.members.length, text('a model with no members', 'um modelo sem barras')],
    [
      used * model.nodes.length > largest.nodes,
      phrase('more than {0} nodes', 'mais de {0} nós', Math.floor(largest.nodes / used)),
    ],
    [
      2 * used * model.members.length > largest.ends,
      phrase('more than {0} members', 'mais de {0} barras', Math.floor(largest.ends / used / 2)),
    ],
    [model.plates.length, text('plates', 'placas')],
    [model.diaphragms.length, text('diaphragms', 'diafragmas')],
    [model.pileCaps.length, text('pile caps', 'blocos de estacas')],
    [
      model.footings.some(({ angle, offset, carries }) => angle || offset?.some(Boolean) || carries?.length),
      text('turned, offset or combined footings', 'sapatas giradas, excêntricas ou associadas'),
    ],
    [model.supports.some(supportAxes), text('inclined supports', 'apoios inclinados')],
    [
      model.members.some(({ bedding }) => bedding?.y || bedding?.z),
      text('members on an elastic bed', 'barras em base elástica'),
    ],
    [settings.order !== 'first', text('second order and large displacements', 'segunda ordem e grandes deslocamentos')],
    [settings.limitLoad, text('limit loads', 'cargas-limite')],
    [settings.staged, text('stages', 'etapas')],
    [settings.times.length, text('results through time', 'resultados no tempo')],
  ];
  return features.flatMap(([present, name]) => (present ? [name] : []));
}

function gapOf({ dofs, bars }: Scheme, { displacements, forces }: Answer, result: Converged): number {
  const largest = (values: number[]): number => Math.max(0, ...values.map(Math.abs));
  const gap = (mine: number[], theirs: number[], least: number): number =>
    largest(mine.map((value, at) => value - theirs[at])) / Math.max(largest(theirs), least);
  const ends = bars.flatMap(({ local }, place) => local.map((at) => result.memberForces[12 * place + at]));
  // Below a nanometre or a newton, a result is the rounding of a frame that does not move or is not strained.
  return Math.max(
    gap(
      displacements,
      dofs.map((dof) => result.displacements[dof]),
      1e-9,
    ),
    gap(forces.flat(), ends, 1e-3),
  );
}

const NOT_LINEAR = text(
  'a run whose equations are not one plain linear system, as with lift-off, nonlinear springs or a node that turns freely about a skew axis',
  'um cálculo cujas equações não formam um só sistema linear simples, como com descolamento, molas não lineares ou um nó que gira livre em torno de um eixo inclinado',
);

/** The working, or a sentence that names what it cannot show. It is never given where it misses the run's answer. */
export function workingOf(
  model: Model,
  result: Converged,
  language: Language,
  largest = LARGEST.screen,
): Working | { refusal: Text } {
  const refuse = (names: Text[]): { refusal: Text } => {
    const list = names.reduce((whole, name) => phrase('{0}; {1}', '{0}; {1}', whole, name));
    return { refusal: phrase('The working does not show {0}.', 'O passo a passo não mostra {0}.', list) };
  };
  const beyond = beyondIt(model, result.settings, largest);
  if (beyond.length) return refuse(beyond);
  const scheme = schemeOf(model, result.settings);
  const stiffness = byStiffness(scheme);
  const boundary = stiffness && byBoundaryElements(scheme, stiffness.free);
  if (!stiffness || !boundary) return refuse([NOT_LINEAR]);
  const gaps = [stiffness, boundary].map((answer) => gapOf(scheme, answer, result));
  const allowed = result.settings.method === 'direct' ? 1e-6 : Math.max(1e-6, 1e3 * result.settings.tolerance);
  if (!gaps.every((gap) => gap <= allowed)) return refuse([NOT_LINEAR]);
  const steps = [stiffnessSteps(scheme, stiffness, language), boundarySteps(scheme, boundary, stiffness, language)];
  return { formulations: FORMULATION_NAMES.map((name, at) => ({ name, steps: steps[at] })), gaps };
}

export function agreement(gap: number, format: Format): string {
  return phrase(
    'Movements and end forces differ from the run’s by {0} of the largest.',
    'Deslocamentos e esforços diferem dos do cálculo em {0} do maior valor.',
    format.scientific(gap),
  )[format.language];
}
