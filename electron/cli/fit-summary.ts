import { comparedReadings, latestOf } from '../../core/run/fit/readings.ts';
import {
  FIT_WORDS,
  fittedValues,
  threeDigits,
  whichSoil,
  writeEstimate,
  writeForecast,
} from '../../core/run/fit/words.ts';
import type { Converged } from '../../core/analysis/results/results.ts';
import { writeDate, writeDay } from '../../core/analysis/time/words.ts';
import { FITTED_SYMBOLS } from '../../core/model/monitoring.ts';
import { ITEM_NAMES } from '../../core/model/names.ts';
import type { Model } from '../../core/model/schema.ts';
import type { Format } from '../../core/text/format.ts';
import { phrase, text, type Text } from '../../core/text/language.ts';
import { table } from './table.ts';

export function fitLines(model: Model, result: Converged, format: Format): string[] {
  const latest = latestOf(comparedReadings(model, result));
  if (!latest.length) return [];
  const { fit } = result;
  const say = (words: Text): string => words[format.language];
  const unit = format.unit('displacement');
  const length = (value: number | null): string => (value === null ? '–' : format.value(value, 'displacement'));
  const compared = [
    [ITEM_NAMES.foundations, text('Day', 'Dia'), FIT_WORDS.read, FIT_WORDS.predicted, FIT_WORDS.fitted].map(say),
    ...latest.map((one) => [
      one.foundation,
      writeDay(one.day, format),
      ...[one.settlement, one.predicted, one.fitted].map(length),
    ]),
  ];
  const lines = [
    '',
    say(phrase('  The latest readings ({0})', '  As últimas leituras ({0})', unit)),
    ...table(
      compared.map((row) => (fit ? row : row.slice(0, -1))),
      1,
    ),
  ];
  if (!fit) return lines;

  const values = [
    ['', ...[FIT_WORDS.parameter, text('Model', 'Modelo'), FIT_WORDS.fitted, FIT_WORDS.range].map(say)],
    ...fit.factors.map((one) => [
      say(FIT_WORDS.factor),
      FITTED_SYMBOLS[one.name],
      '1',
      ...Object.values(writeEstimate(one, 'number', format)),
    ]),
    ...fittedValues(model, fit).map((one) => [
      `${say(ITEM_NAMES.layers)} ${say(one.layer)}`,
      one.isIndex ? 'Cc' : `${FITTED_SYMBOLS[one.name]} (${format.unit(one.quantity)})`,
      threeDigits(one.given, one.quantity, format),
      ...Object.values(writeEstimate(one, one.quantity, format)),
    ]),
  ];
  const forecasts = [
    [say(ITEM_NAMES.foundations), writeDate(fit.days[fit.days.length - 1], format), say(FIT_WORDS.ultimate)],
    ...fit.foundations.map(({ id, last, ultimate }) => [
      id,
      writeForecast(last, format),
      writeForecast(ultimate, format),
    ]),
  ];
  const [before, after] = [fit.scatterBefore, fit.scatter].map((value) => format.withUnit(value, 'displacement'));
  return [
    ...lines,
    '',
    say(
      phrase(
        '  The soil fitted to the readings: scatter from {0} to {1}',
        '  O solo ajustado às leituras: dispersão de {0} para {1}',
        before,
        after,
      ),
    ),
    ...table(values, 2),
    `  ${say(whichSoil(fit))}`,
    '',
    say(
      phrase(
        '  Forecast of the whole settlement ({0}), with 95 % ranges',
        '  Previsão do recalque total ({0}), com faixas de 95 %',
        unit,
      ),
    ),
    ...table(forecasts, 1),
  ];
}
