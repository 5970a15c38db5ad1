import { phrase, text, type Text } from '../../core/text/language.ts';
import type { Phrases } from './phrases.ts';

export const PLATES = {
  title: text('Plates', 'Placas'),
  hint: text(
    'Single finite elements. Select three or four nodes in order round a plate, then Add.',
    'Elementos finitos avulsos. Selecione três ou quatro nós em ordem, ao redor da placa, e adicione.',
  ),
  corner: (place: number): Text => phrase('Corner {0}', 'Canto {0}', place),
  thickness: text('Thickness', 'Espessura'),
  element: text('Element', 'Elemento'),
  bedding: text('Elastic bed', 'Base elástica'),
  angle: text('Turn of its axes', 'Giro dos eixos'),
  factorX: text('Stiffness factor x', 'Fator de rigidez x'),
  factorY: text('Stiffness factor y', 'Fator de rigidez y'),
  factorTwist: text('Twist factor', 'Fator de torção'),
  curves: text('Plate reinforcement', 'Armadura das placas'),
  curvesHint: text(
    'Type As (each way, on the face in tension), or else a curve from M0.',
    'Digite As (em cada direção, na face tracionada), ou uma curva a partir de M0.',
  ),
  area: text('Steel area', 'Área de aço'),
  effectiveDepth: text('Effective depth', 'Altura útil'),
  fc: text('Concrete strength', 'Resistência do concreto'),
  ft: text('Tensile strength', 'Resistência à tração'),
  fy: text('Yield stress of the steel', 'Tensão de escoamento do aço'),
  Es: text('Modulus of the steel', 'Módulo do aço'),
  yieldMoment: text('End of the elastic line', 'Fim do trecho elástico'),
  moment: (place: number): Text => phrase('Moment {0}', 'Momento {0}', place),
  curvature: (place: number): Text => phrase('Curvature {0}', 'Curvatura {0}', place),
  pressures: text('Area loads on plates', 'Cargas de área nas placas'),
  pressure: text('Load', 'Carga'),
  plasticity: text('Cracking and yield', 'Fissuração e plastificação'),
  yieldSurface: text('Yield surface', 'Superfície de escoamento'),
  axes: text('Axes', 'Eixos'),
  ownAxes: text('Each plate’s own', 'Os de cada placa'),
  turned: (degrees: number): Text =>
    degrees ? phrase('Turned {0}°', 'Girados {0}°', degrees) : text('Global', 'Globais'),
  resultsHint: text(
    'Sagging is positive; m* is Wood-Armer’s. One row for each side of a beam.',
    'Positivo traciona embaixo; m* é de Wood-Armer. Uma linha por lado de viga.',
  ),
} satisfies Phrases;
