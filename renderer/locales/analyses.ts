import { phrase, text, type Text } from '../../core/text/language.ts';
import type { Phrases } from './phrases.ts';

export const PHASE_NAMES = {
  waiting: text('Waiting', 'Na fila'),
  structure: text('Solving the structure', 'Resolvendo a estrutura'),
  soil: text('Computing the soil', 'Calculando o solo'),
  results: text('Gathering results', 'Reunindo os resultados'),
} satisfies Phrases;

/** The parts of an analysis's form. */
export const SETTING_GROUPS = {
  soil: text('Soil', 'Solo'),
  structure: text('Structure', 'Estrutura'),
  time: text('Construction and time', 'Construção e tempo'),
  studies: text('Studies', 'Estudos'),
  iteration: text('Iteration', 'Iteração'),
} satisfies Phrases;

export const ANALYSES = {
  runAll: text('Run all', 'Calcular tudo'),
  run: (id: string): Text => phrase('Run {0}', 'Calcular {0}', id),
  progress: text('Progress of the analyses', 'Andamento das análises'),
  count: (at: number, all: number): Text => phrase('Analysis {0} of {1}', 'Análise {0} de {1}', at, all),
  step: (index: number, residual: string): Text => phrase('Step {0} · {1}', 'Passo {0} · {1}', index, residual),
  notRun: text('Not run', 'Não calculada'),
  refused: text('Has an error', 'Tem erro'),
  leftOut: (ids: string[]): Text =>
    phrase(
      'Not run, for errors: {0}. The other analyses were run.',
      'Sem calcular, por erros: {0}. As demais análises foram calculadas.',
      ids.map((id) => `“${id}”`).join(', '),
    ),
  cancelled: text('Cancelled. Runs that had ended were kept.', 'Cancelado. Os cálculos já concluídos foram mantidos.'),
  hasErrors: text(
    'The model has errors. Correct them before running.',
    'O modelo tem erros. Corrija-os antes de calcular.',
  ),
  none: text(
    'There is no analysis to run. Add one in the table.',
    'Não há análise para calcular. Adicione uma na tabela.',
  ),
  residuals: text('Residual at each step', 'Resíduo a cada passo'),
  noSteps: text(
    'Chamecki’s and Aoki’s methods iterate. Their residuals are drawn here, step by step, as they run.',
    'Os métodos de Chamecki e Aoki são iterativos. Seus resíduos aparecem aqui, passo a passo, durante o cálculo.',
  ),
} satisfies Phrases;
