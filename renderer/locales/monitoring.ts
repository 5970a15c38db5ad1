import { phrase, text, type Text } from '../../core/text/language.ts';
import type { Phrases } from './phrases.ts';

export const MONITORING = {
  levelling: text('Levelling readings', 'Leituras de nivelamento'),
  levellingHint: text(
    'Settlements are downward positive. Give each reading a date or a day.',
    'Recalques são positivos para baixo. Dê a cada leitura uma data ou um dia.',
  ),
  noReadings: text(
    'Import the levelling of the foundations, or type it below, to compare it with the prediction and fit the soil to it.',
    'Importe o nivelamento das fundações, ou digite-o abaixo, para compará-lo com a previsão e ajustar o solo a ele.',
  ),
  date: text('Date', 'Data'),
  dayZero: text('Date of day 0', 'Data do dia 0'),
  datum: text('Readings count from', 'Leituras contam desde'),
  fitSoil: text('Fit the soil', 'Ajustar o solo'),
  fitSoilHint: text(
    'Runs an analysis through time that fits the soil to the readings, and forecasts the settlements.',
    'Calcula uma análise no tempo que ajusta o solo às leituras e prevê os recalques.',
  ),
  fitId: text('Fit ', 'Ajuste '),
  fitOf: (symbol: string) => phrase('Fit {0} to the readings', 'Ajustar {0} às leituras', symbol),
  progress: (trial: number) => phrase('Fitting: trial {0}', 'Ajustando: tentativa {0}', trial),
  view: text('Readings', 'Leituras'),
  extremes: text('Extremes', 'Extremas'),
  span: text('Show', 'Mostrar'),
  forecast: text('Forecast', 'Previsão'),
  forecastHint: text(
    'Whole settlements on the fitted soil, with 95 % ranges. A dash: the readings do not determine it.',
    'Recalques totais no solo ajustado, com faixas de 95 %. Um traço: as leituras não o determinam.',
  ),
  readingsHint: text(
    'On the readings’ own zero. “Predicted” is for the model’s soil.',
    'No zero das próprias leituras. “Previsto” é para o solo do modelo.',
  ),
  fitted: text('Soil fitted to the readings', 'Solo ajustado às leituras'),
  restIsModel: text(
    'The other results are for the model’s soil. Adopt the fitted one and run again to see its forces.',
    'Os demais resultados são para o solo do modelo. Adote o ajustado e calcule de novo para ver seus esforços.',
  ),
  adopt: text('Adopt the fitted soil', 'Adotar o solo ajustado'),
  adopted: text('The model now has the fitted soil.', 'O modelo agora tem o solo ajustado.'),
} satisfies Phrases;

export const CURVES = {
  title: text('Consolidation curves', 'Curvas de adensamento'),
  hint: text(
    'One step of load on a specimen, or a wide load on a layer. The thickness and drainage are those of what was loaded.',
    'Um estágio de carga em corpo de prova, ou uma carga extensa sobre uma camada. Espessura e drenagem são as do que foi carregado.',
  ),
  none: text(
    'Add an oedometer or field curve to fit cv, mv and the secondary compression to it.',
    'Adicione uma curva de oedômetro ou de campo para ajustar a ela cv, mv e a compressão secundária.',
  ),
  add: text('Add a curve', 'Adicionar uma curva'),
  readings: text('Readings', 'Leituras'),
  readingsHint: text(
    'Time since the load began; settlement downward positive. Type 15 s or 2 h for other units.',
    'Tempo desde o início da carga; recalque positivo para baixo. Digite 15 s ou 2 h para outras unidades.',
  ),
  kind: text('Kind', 'Tipo'),
  stress: text('Gain of stress', 'Acréscimo de tensão'),
  creep: text('Secondary', 'Secundário'),
  slopeFrom: text('Slope from', 'Inclinação desde'),
  afterPrimary: text('end of primary', 'fim do primário'),
  time: text('Time', 'Tempo'),
  logarithm: text('log t', 'log t'),
  root: text('√t', '√t'),
  slope: text('Slope for δ₁', 'Inclinação para δ₁'),
  adopt: text('Adopt', 'Adotar'),
  adopted: (layer: number) =>
    phrase('Layer {0} now has the fitted values.', 'A camada {0} agora tem os valores ajustados.', layer),
  adoptForLogs: text('Adopt for the boreholes’ clay', 'Adotar na argila das sondagens'),
  adoptedForLogs: text(
    'Every reading that consolidates now has the fitted values.',
    'Todas as leituras que adensam agora têm os valores ajustados.',
  ),
  noLayers: text(
    'To adopt the values, add a layer, or let a borehole’s clay consolidate.',
    'Para adotar os valores, adicione uma camada, ou faça adensar a argila de uma sondagem.',
  ),
} satisfies Phrases;

export const READINGS_IMPORT = {
  start: text('Import readings…', 'Importar leituras…'),
  title: text('Import readings', 'Importar leituras'),
  formats: text('CSV or XLSX', 'CSV ou XLSX'),
  pasteLevelling: text(
    'Or paste here from a spreadsheet, with the titles: a row for each reading, or a table of foundations against dates.',
    'Ou cole aqui de uma planilha, com os títulos: uma linha por leitura, ou uma tabela de fundações por datas.',
  ),
  pasteCurve: text(
    'Or paste here from a spreadsheet: a column of times and one of settlements.',
    'Ou cole aqui de uma planilha: uma coluna de tempos e uma de recalques.',
  ),
  sheet: text('Sheet', 'Aba'),
  order: text('Dates', 'Datas'),
  dmy: text('day/month/year', 'dia/mês/ano'),
  mdy: text('month/day/year', 'mês/dia/ano'),
  unit: text('Unit', 'Unidade'),
  timeUnit: text('Unit of time', 'Unidade de tempo'),
  sense: text('Values', 'Valores'),
  choose: text('Choose…', 'Escolha…'),
  leaveOut: text('Leave out', 'Deixar de fora'),
  names: text('Names in the file', 'Nomes no arquivo'),
  needsDayZero: text('Give the date of day 0, when construction began.', 'Dê a data do dia 0, quando a obra começou.'),
  lateDayZero: (first: Text) =>
    phrase(
      'Day 0 cannot be after the first reading, {0}.',
      'O dia 0 não pode ser após a primeira leitura, {0}.',
      first,
    ),
  done: (count: number) => phrase('Readings imported: {0}.', 'Leituras importadas: {0}.', count),
} satisfies Phrases;
