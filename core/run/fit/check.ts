import { isIsoDate } from '../../text/dates.ts';
import { clayLayersOf } from '../../soil/consolidation/deposits.ts';
import { phrase, text, type Text } from '../../text/language.ts';
import { levelledId, levelledIds } from '../../foundations/levelled.ts';
import { dayOf, FITTED_SYMBOLS, type Fitted, type Monitoring } from '../../model/monitoring.ts';
import { ITEM_NAMES } from '../../model/names.ts';
import type { Analysis, Model } from '../../model/schema.ts';
import { settingsOf, type Settings } from '../../model/settings.ts';
import { termsOf } from '../../model/terms.ts';
import type { Findings } from '../../model/check/findings.ts';

/** Metres. More is likely a value in millimetres. */
const SUSPECT = 3;

const notIso = (date: string): Text =>
  phrase(
    '“{0}” is not a date in the one form that is never ambiguous. Write year, month and day, as 2024-03-15.',
    '“{0}” não é uma data na única forma que nunca é ambígua. Escreva ano, mês e dia, como 2024-03-15.',
    date,
  );

function checkReadings(findings: Findings, monitoring: Monitoring): void {
  const { dayZero, readings = [] } = monitoring;
  if (dayZero !== undefined && !isIsoDate(dayZero))
    findings.error('bad-date', ['monitoring', 'dayZero'], notIso(dayZero));
  if (dayZero === undefined && readings.some(({ date }) => date !== undefined)) {
    const cause = text(
      'readings with dates need the date of day 0 (“dayZero”), when construction began.',
      'leituras com data precisam da data do dia 0 (“dayZero”), quando a obra começou.',
    );
    findings.error('missing-key', ['monitoring', 'dayZero'], cause);
  }
  const [seen, unknown] = [new Set<string>(), new Set<string>()];
  const levelled = levelledIds(findings.model).map((id) => ({ id }));
  readings.forEach((reading, place) => {
    const [{ date }, foundation] = [reading, levelledId(findings.model, reading.foundation)];
    const path = ['monitoring', 'readings', place];
    const known =
      unknown.has(foundation) ||
      findings.refersTo(foundation, [...path, 'foundation'], [[ITEM_NAMES.foundations, levelled]]);
    if (!known) unknown.add(foundation);
    if ((date === undefined) === (reading.day === undefined)) {
      const cause = text('give either its “date” or its “day”.', 'dê ou a data (“date”) ou o dia (“day”).');
      return findings.error('meaningless-options', [...path, 'date'], cause);
    }
    if (date !== undefined && !isIsoDate(date)) return findings.error('bad-date', [...path, 'date'], notIso(date));
    const day = dayOf(reading, monitoring);
    if (day < 0) {
      const cause = text(
        'it is earlier than day 0. Correct its date, or the date of day 0.',
        'é anterior ao dia 0. Corrija a sua data, ou a data do dia 0.',
      );
      findings.error('impossible-value', [...path, 'date'], cause);
    }
    const key = JSON.stringify([foundation, day]);
    if (seen.has(key) && day >= 0) {
      const cause = phrase('“{0}” has another reading on this day.', '“{0}” tem outra leitura neste dia.', foundation);
      findings.warn('repeated-reading', [...path, 'date'], cause);
    }
    seen.add(key);
  });
  const largest = readings.findIndex(({ settlement }) => Math.abs(settlement) > SUSPECT);
  if (largest >= 0) {
    const cause = phrase(
      'a settlement of {0} m is hard to believe. Was it meant in millimetres?',
      'um recalque de {0} m é pouco crível. O valor estava em milímetros?',
      readings[largest].settlement,
    );
    findings.warn('suspect-unit', ['monitoring', 'readings', largest, 'settlement'], cause);
  }
}

/** Why the analysis has no such parameter to fit. */
function lackOf(model: Model, settings: Settings, parameter: Fitted): Text | undefined {
  const clays = clayLayersOf(model).map(({ clay }) => clay);
  const acting = termsOf(model, settings.load).map(({ loadCase }) => loadCase);
  // A replayed history keeps the immediate settlement that the areas caused on the model's own E.
  if (parameter === 'E' && settings.soil === 'continuum' && acting.some(({ loadedAreas }) => loadedAreas?.length))
    return text(
      'the load has loaded areas, whose immediate settlement would not follow it. Fit the clay alone',
      'o carregamento tem áreas carregadas, cujo recalque imediato não o acompanharia. Ajuste só a argila',
    );
  if (parameter === 'E')
    return settings.soil === 'winkler'
      ? text('springs take kv, not E. Use the continuum', 'as molas usam kv, e não E. Use o meio contínuo')
      : undefined;
  if (parameter === 'cv' || parameter === 'mv')
    return clays.some(({ mv, Cc }) => mv || Cc)
      ? undefined
      : text(
          'no layer consolidates. Give a clay first values',
          'nenhuma camada adensa. Dê valores iniciais a uma argila',
        );
  return clays.some(({ secondary }) => secondary?.mv)
    ? undefined
    : text(
        'no clay has secondary compression. Give it first values',
        'nenhuma argila tem compressão secundária. Dê-lhe valores iniciais',
      );
}

function checkFit(findings: Findings, analysis: Analysis): void {
  const { model } = findings;
  const settings = settingsOf(analysis);
  const { monitoring = {} } = model;
  const path = ['analyses', model.analyses.indexOf(analysis)];
  const refuse = (key: string, cause: Text): void => findings.error('meaningless-options', [...path, key], cause);
  if (!monitoring.readings?.length)
    return refuse('fit', text('there are no levelling readings to fit.', 'não há leituras de nivelamento a ajustar.'));
  if (settings.soil === 'fixed')
    return refuse(
      'soil',
      text(
        'fixed supports have no soil to fit. Choose springs or the continuum.',
        'apoios indeslocáveis não têm solo a ajustar. Escolha molas ou meio contínuo.',
      ),
    );
  for (const parameter of new Set(settings.fit)) {
    const lack = lackOf(model, settings, parameter);
    if (lack)
      refuse(
        'fit',
        phrase('{0} cannot be fitted: {1}.', '{0} não pode ser ajustado: {1}.', FITTED_SYMBOLS[parameter], lack),
      );
  }
  const last = monitoring.readings.reduce((most, reading) => Math.max(most, dayOf(reading, monitoring) || 0), 0);
  if (!settings.times.some((day) => day >= last)) {
    const cause = phrase(
      'the readings go on to day {0}. Add that day or a later one to “times”; the last is the day of the forecast.',
      'as leituras vão até o dia {0}. Acrescente esse dia ou um posterior a “times”; o último é o dia da previsão.',
      last,
    );
    refuse('times', cause);
  }
}

export function checkMonitoring(findings: Findings, analyses: Analysis[]): void {
  const { monitoring, clayCurves } = findings.model;
  if (monitoring) checkReadings(findings, monitoring);
  for (const analysis of analyses) if (analysis.fit?.length) checkFit(findings, analysis);
  clayCurves.forEach((curve, place) => {
    const path = ['clayCurves', place];
    findings.positive(curve, path, 'thickness', 'stress');
    findings.notNegative(curve, path, 'ramp', 'slopeFrom');
    curve.readings.forEach((reading, row) => findings.notNegative(reading, [...path, 'readings', row], 'time'));
  });
}
