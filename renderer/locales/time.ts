import { phrase, text, type Text } from '../../core/text/language.ts';
import type { Phrases } from './phrases.ts';

export const TIME_SHEETS = {
  stages: text('Stages', 'Etapas'),
  stagesHint: text(
    'Where no stage is named, a member or plate is built in the first, and a load case acts in the last.',
    'Barras e placas pertencem à primeira etapa, e casos de carga à última, salvo se indicarem outra.',
  ),
  construction: text('Construction', 'Construção'),
  dates: text('Floor dates', 'Datas dos pavimentos'),
  datesHint: text(
    'Type a day to move a floor; those above follow at the usual pace.',
    'Digite um dia para mover um pavimento; os de cima seguem no ritmo normal.',
  ),
  clay: text('Consolidation', 'Adensamento'),
  clayHint: text(
    'Give a layer its cv, and either mv or Cc and e0. Clear cv and it no longer consolidates.',
    'Dê à camada o cv, e o mv ou então Cc e e0. Apague o cv e ela deixa de adensar.',
  ),
  rheology: text('Rheological supports', 'Apoios reológicos'),
  creep: text('Creep and recovery', 'Fluência e recuperação'),
  cycle: text('Force against movement', 'Força contra deslocamento'),
  rheologyHint: text(
    'Rows on the same node and direction act in series.',
    'Linhas no mesmo nó e direção atuam em série.',
  ),
} satisfies Phrases;

export const TIME_FIELDS = {
  day: text('Day', 'Dia'),
  ownDay: text('Or on day', 'Ou no dia'),
  delay: text('Days after the stage', 'Dias após a etapa'),
  ramp: text('Grows over', 'Cresce durante'),
  atOnce: text('at once', 'de uma vez'),
  surcharge: text('Wide fill', 'Aterro extenso'),
  drawdown: text('Water table falls', 'Rebaixamento'),
  floor: text('Floor', 'Pavimento'),
  daysPerFloor: text('Days per floor', 'Dias por pavimento'),
  noStages: text('no stages', 'sem etapas'),
  wallsAfter: text('Walls, after the floor', 'Paredes, após o pavimento'),
  finishesAfter: text('Finishes, after the floor', 'Revestimentos, após o pavimento'),
  finishesShare: text('Finishes in the dead load', 'Revestimentos na carga permanente'),
  occupiedAfter: text('Live load, after the last floor', 'Carga variável, após o último'),
  ramped: text('Loads grow gradually', 'Cargas crescem aos poucos'),
  drainage: text('Drainage', 'Drenagem'),
  preconsolidation: text('Preconsolidation stress', 'Tensão de pré-adensamento'),
  secondaryMv: text('Secondary mv″', 'mv″ secundário'),
  secondaryRate: text('Secondary rate δ₁', 'Taxa secundária δ₁'),
  t90: text('Time to 90 %', 'Tempo para 90 %'),
  type: text('Type', 'Tipo'),
  stiffness: text('Stiffness k', 'Rigidez k'),
  viscosity: text('Viscosity η', 'Viscosidade η'),
  strength: text('Strength', 'Resistência'),
  staged: text('Build by stages', 'Construir por etapas'),
  times: text('Days of results', 'Dias dos resultados'),
  timesBlank: text('e.g. 1 year; 50 years', 'ex.: 1 ano; 50 anos'),
  timeSteps: text('Time steps per tenfold', 'Passos por ciclo logarítmico'),
} satisfies Phrases;

export const TIME_RESULTS = {
  view: text('Time', 'Tempo'),
  progress: (day: number, last: number): Text => phrase('Day {0} of {1}', 'Dia {0} de {1}', day, last),
  table: text('Table', 'Tabela'),
  settlements: text('Settlements by day', 'Recalques por dia'),
  loads: text('Loads by day', 'Cargas por dia'),
  parts: text('Settlement parts', 'Parcelas do recalque'),
  worst: (force: string): Text => phrase('Worst {0} of each member', 'Pior {0} de cada barra', force),
  plot: text('Plot', 'Gráfico'),
  scale: text('Scale', 'Escala'),
  linear: text('Linear', 'Linear'),
  logarithmic: text('Logarithmic', 'Logarítmica'),
  all: text('All', 'Todas'),
  foundation: text('Foundation', 'Fundação'),
  slider: text('Date shown', 'Data mostrada'),
  play: text('Play', 'Reproduzir'),
  pause: text('Pause', 'Pausar'),
  upTo: (date: string): Text => phrase('The worst up to {0}', 'O pior até o {0}', date),
  partsHint: text(
    'On the date shown, and once all compression has ended. Downward positive.',
    'Na data mostrada, e ao fim de toda a compressão. Positivo para baixo.',
  ),
  worstHint: text(
    'Anywhere along the member, from the first stage to the last day. Signs are those of the diagrams.',
    'Em qualquer ponto da barra, da primeira etapa ao último dia. Os sinais são os dos diagramas.',
  ),
  historyHint: text(
    'Every time step. Foundations count downward; rheological supports, along their axis.',
    'Todos os passos de tempo. Fundações contam para baixo; apoios reológicos, no sentido do eixo.',
  ),
} satisfies Phrases;
