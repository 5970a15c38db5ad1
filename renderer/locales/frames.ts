import { phrase, text, type Text } from '../../core/text/language.ts';
import type { Phrases } from './phrases.ts';

export const FRAMES = {
  ends: text('Hinges and offsets', 'Rótulas e trechos rígidos'),
  endsHint: text(
    'Releases are local directions, such as “ry rz” for a hinge. An offset is rigid, and runs from the node to the flexible end, in global axes.',
    'As liberações são direções locais, como “ry rz” para uma rótula. O trecho rígido vai do nó à extremidade flexível, nos eixos globais.',
  ),
  startReleases: text('Released at start', 'Liberado no início'),
  endReleases: text('Released at end', 'Liberado no fim'),
  startOffset: (axis: string): Text => phrase('Start d{0}', 'Início d{0}', axis),
  endOffset: (axis: string): Text => phrase('End d{0}', 'Fim d{0}', axis),
  role: text('Role', 'Função'),
  notDirection: (typed: string): Text =>
    phrase(
      '“{0}” is no direction. Use ux, uy, uz, rx, ry or rz.',
      '“{0}” não é uma direção. Use ux, uy, uz, rx, ry ou rz.',
      typed,
    ),

  diaphragms: text('Diaphragms', 'Diafragmas'),
  diaphragmsHint: text(
    'A floor that is rigid in its own plane. Give a level to take all its nodes, or list them with semicolons between.',
    'Um piso rígido em seu plano. Dê uma cota para tomar todos os seus nós, ou liste-os separados por ponto e vírgula.',
  ),
  level: text('Level', 'Cota'),
  nodes: text('Nodes', 'Nós'),
  count: text('Count', 'Quantidade'),

  incline: text('Incline', 'Inclinação'),
  azimuth: text('Azimuth', 'Azimute'),

  buckling: text('Buckling', 'Flambagem'),
  mode: text('Mode', 'Modo'),
  loadSteps: text('Load steps', 'Passos de carga'),
  loadStepsHint: (node: string, direction: string): Text =>
    phrase(
      'Each step is a state of equilibrium. The displacement is {1} of node {0}.',
      'Cada passo é um estado de equilíbrio. O deslocamento é {1} do nó {0}.',
      node,
      direction,
    ),
  factors: text('Load factors', 'Fatores de carga'),
} satisfies Phrases;
