import { phrase, text, type Text } from '../../core/text/language.ts';
import type { Phrases } from './phrases.ts';

export const RUNS = {
  runs: text('Runs', 'Cálculos'),
  none: text('Nothing has been run yet.', 'Nada foi calculado ainda.'),
  older: text('Older model', 'Modelo anterior'),
  olderNote: text(
    'The model has changed since this run. You are seeing the model as it then was.',
    'O modelo mudou depois deste cálculo. Você está vendo o modelo como ele era.',
  ),
  olderMethod: text('Older method', 'Método anterior'),
  olderMethodNote: text(
    'An earlier version made this run, and its numbers are as they were then.',
    'Este cálculo foi feito por uma versão anterior, e os seus números são os de então.',
  ),
  ofOlderModel: (names: string): Text =>
    phrase('Made from an older model: {0}.', 'Feitos com um modelo anterior: {0}.', names),
  ofOlderMethod: (names: string): Text =>
    phrase('Made by an older method: {0}.', 'Feitos por um método anterior: {0}.', names),
  tickNone: text('Untick all', 'Desmarcar todos'),
  tickLatest: text('Tick the latest', 'Marcar os recentes'),
  again: text('Run again', 'Recalcular'),
  rename: text('Rename run', 'Renomear cálculo'),
  delete: text('Delete run', 'Excluir cálculo'),
  deleteOlder: text('Delete older-model runs', 'Excluir os desatualizados'),
  deleteOutdated: text('Delete outdated runs', 'Excluir os desatualizados'),
  deleteAction: text('Delete', 'Excluir'),
  deleteOne: (name: string): Text =>
    phrase('Delete the run “{0}”? This cannot be undone.', 'Excluir o cálculo “{0}”? Não é possível desfazer.', name),
  deleteMany: (count: number): Text =>
    phrase('Delete {0} runs? This cannot be undone.', 'Excluir {0} cálculos? Não é possível desfazer.', count),
} satisfies Phrases;

export const RESULT_VIEWS = {
  plan: text('Settlement plan', 'Planta de recalques'),
  scene: text('3D view', 'Vista 3D'),
  member: text('Member diagrams', 'Diagramas da barra'),
  convergence: text('Convergence', 'Convergência'),
} satisfies Phrases;

export const RESULT_TABLES = {
  foundations: text('Foundations', 'Fundações'),
  distortions: text('Distortions', 'Distorções'),
  reactions: text('Reactions', 'Reações'),
  displacements: text('Displacements', 'Deslocamentos'),
  forces: text('Member forces', 'Esforços'),
  steps: text('Steps', 'Passos'),
  equilibrium: text('Equilibrium', 'Equilíbrio'),
} satisfies Phrases;

export const RESULTS = {
  checks: text('Checks', 'Verificações'),
  within: text('Within limit', 'Atende'),
  beyond: text('Over limit', 'Não atende'),
  limit: (limit: string): Text => phrase('limit {0}', 'limite {0}', limit),
  noLimit: text('no limit set', 'sem limite definido'),
  gains: text('Columns that gain most load', 'Pilares com maior acréscimo'),
  warnings: text('Warnings', 'Avisos'),
  unknowns: text('Unknowns', 'Incógnitas'),
  lastStep: text('Steps', 'Passos'),
  imbalance: text('Equilibrium error', 'Erro de equilíbrio'),
  noResults: text('This run has no results.', 'Este cálculo não tem resultados.'),
  editAnalysis: text('Open the analysis', 'Abrir a análise'),
} satisfies Phrases;

/** The signs and axes of each table. */
export const RESULT_HINTS = {
  foundations: text(
    'Loads and settlements are positive downward. Change is from the load on fixed supports.',
    'Cargas e recalques são positivos para baixo. A variação é em relação à base fixa.',
  ),
  distortions: text(
    'Between neighbouring foundations, the worst first.',
    'Entre fundações vizinhas, da pior para a melhor.',
  ),
  reactions: text(
    'What supports and foundations exert on the structure, in global axes.',
    'Ação dos apoios e das fundações sobre a estrutura, nos eixos globais.',
  ),
  displacements: text('In global axes, with Z upward.', 'Nos eixos globais, com Z para cima.'),
  forces: text(
    'Internal forces in local axes, signed as in the diagrams. N > 0 is tension.',
    'Esforços nos eixos locais, com os sinais dos diagramas. N > 0 é tração.',
  ),
  steps: text('Step 0 is the structure on fixed supports.', 'O passo 0 é a estrutura sobre apoios indeslocáveis.'),
  equilibrium: text('Resultants about the global origin.', 'Resultantes em relação à origem global.'),
} satisfies Record<keyof typeof RESULT_TABLES, Text>;
