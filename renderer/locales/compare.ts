import { phrase, text, type Text } from '../../core/text/language.ts';
import type { Phrases } from './phrases.ts';

export const COMPARE_VIEWS = {
  steps: text('Step by step', 'Passo a passo'),
  load: text('Loads', 'Cargas'),
  loadChange: text('Change in load', 'Variação de carga'),
  settlement: text('Settlements', 'Recalques'),
} satisfies Phrases;

export const COMPARE_TABLES = {
  load: text('Loads', 'Cargas'),
  settlement: text('Settlements', 'Recalques'),
  pressure: text('Peak pressures', 'Pressões máximas'),
  summary: text('Summary', 'Resumo'),
  inputs: text('What differed', 'O que mudou'),
} satisfies Phrases;

export const COMPARE = {
  chooseTwo: text(
    'Tick two or more runs on the left to compare them.',
    'Marque dois ou mais cálculos à esquerda para compará-los.',
  ),
  reference: text('Reference', 'Referência'),
  noFootings: text('These runs have no footings to compare.', 'Estes cálculos não têm sapatas para comparar.'),
  run: text('Run', 'Cálculo'),
  state: text('Kind of load', 'Tipo de carga'),
  method: text('Soil and method', 'Solo e método'),
  status: text('Status', 'Situação'),
  loadByStep: text('Load at each step', 'Carga a cada passo'),
  settlementByStep: text('Settlement at each step', 'Recalque a cada passo'),
  against: (name: string): Text =>
    phrase(
      'Δ is each run of the same kind less “{0}”. A dash: no result.',
      'Δ é cada cálculo de mesmo tipo menos “{0}”. Um traço: sem resultado.',
      name,
    ),
  inputsHint: text(
    'Only the inputs that differ between these runs.',
    'Apenas os dados que diferem entre estes cálculos.',
  ),
} satisfies Phrases;
