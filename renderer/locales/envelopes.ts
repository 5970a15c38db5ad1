import { text } from '../../core/text/language.ts';
import type { Phrases } from './phrases.ts';

export const ENVELOPES = {
  name: text('Envelope', 'Envoltória'),
  over: text('Over', 'De'),
  value: text('Value', 'Valor'),
  force: text('Force', 'Esforço'),
  hint: text(
    'The extremes of runs solved one by one; no results are added together.',
    'Extremos de cálculos resolvidos um a um; nenhum resultado é somado.',
  ),
} satisfies Phrases;

export const SECTIONS = {
  name: text('Section', 'Corte'),
  line: text('Line', 'Linha'),
} satisfies Phrases;
