// The memo's section on what was measured, and its lines among the findings.
import { comparedReadings, countsFromFirst, latestOf } from '../../run/fit/readings.ts';
import type { SoilFit } from '../../analysis/results/fit.ts';
import { deepestOf, whichSoil } from '../../run/fit/words.ts';
import { writeDate, writeDay } from '../../analysis/time/words.ts';
import { levellingChart } from '../../figures/levelling.ts';
import { spelledDate } from '../../text/dates.ts';
import { equations, figures, math, paragraph, strong, topic, when, type Block, type Line } from '../blocks.ts';
import { modelTopic, type Context } from '../context.ts';
import { LONGEST_LISTING, type Solved } from '../study.ts';
import { given, inputs, table, words, written } from '../tables.ts';
import { curveBlocks } from './curves.ts';
import { fittedListing, forecastListing, readingListing } from '../../run/listings/fit.ts';
import { listed } from '../listed.ts';

function fitBlocks(context: Context, { model, name, result }: Solved, fit: SoilFit): Block[] {
  const { t, say, format } = context;
  const length = (value: number): string => given(format, value, 'displacement', 3);
  const [count, unknowns] = [fit.residuals.length, fit.factors.length];
  const whole = (value: number): string => format.fixed(value, 0);
  return [
    equations(
      say(
        'Each parameter is multiplied by one factor {0} in all layers. The factors minimise the sum below (Levenberg-Marquardt), in which {1} is the coupled model’s settlement, {2} what the foundation had settled before its readings, and {3} a weight that falls where the scatter grows with the reading.',
        'Cada parâmetro é multiplicado por um fator {0} em todas as camadas. Os fatores minimizam a soma abaixo (Levenberg-Marquardt), em que {1} é o recalque do modelo acoplado, {2} o que a fundação recalcara antes das leituras, e {3} um peso que cai onde a dispersão cresce com a leitura.',
        math`f`,
        math`s_j`,
        math`c_j`,
        math`w_i`,
      ),
      math`S = sum_i w_i^2 (r_i + c_j - s_j (t_i\; f))^2, quad nu = ${whole(count)} - ${whole(unknowns)} - ${whole(count - unknowns - fit.free)} = ${whole(fit.free)}`,
      math`(Delta S) / S = (k t_95^2) / nu = (${format.fixed(fit.redundancy, 2)} times ${format.fixed(fit.student, 3)}^2) / ${whole(fit.free)} = ${format.fixed((fit.redundancy * fit.student ** 2) / fit.free, 4)}`,
    ),
    paragraph(
      say(
        'A range reaches at least to where the sum has risen by {0} (Bates and Watts, 1988); {1} allows for errors that readings share. The root mean square of the differences goes from {2} on the model’s soil to {3}. The ranges cover the scatter of the readings, not errors in the loads, the layers or the parameters that were not fitted. All other results in this memo are for the model’s soil.',
        'Uma faixa vai ao menos até onde a soma sobe {0} (Bates e Watts, 1988); {1} considera erros comuns a várias leituras. O valor quadrático médio das diferenças passa de {2}, no solo do modelo, a {3}. As faixas cobrem a dispersão das leituras, e não erros nas cargas, nas camadas ou nos parâmetros não ajustados. Todos os demais resultados desta memória são para o solo do modelo.',
        math`Delta S`,
        math`k`,
        length(fit.scatterBefore),
        length(fit.scatter),
      ),
    ),
    ...listed(context, name, fittedListing(model, fit)),
    ...listed(context, name, forecastListing(model, result, fit), {
      note: t(
        '“Model” and “Fitted” are for {0}. A dash: the readings do not determine it.',
        '“Modelo” e “Ajustado” são do {0}. Um traço: as leituras não o determinam.',
        writeDate(fit.days[fit.days.length - 1], format),
      ),
    }),
  ];
}

function ofRun(context: Context, run: Solved): Block[] {
  const { t, titled, canvas } = context;
  const { model, result, name } = run;
  const readings = comparedReadings(model, result);
  if (!readings.length) return [];
  const chart = (caption: string, span: 'readings' | 'life'): { caption: string; svg: string } => ({
    caption: titled(caption, name),
    svg: levellingChart(model, result, { span }, canvas(280, 2)),
  });
  return topic(titled(t('Readings against the prediction', 'Leituras frente à previsão'), name), [
    figures(
      chart(t('While it was read', 'Durante as leituras'), 'readings'),
      chart(t('Over the whole life', 'Ao longo da vida'), 'life'),
    ),
    ...listed(context, name, readingListing(model, result, latestOf(readings))),
    ...(result.fit ? fitBlocks(context, run, result.fit) : []),
  ]);
}

function listing(context: Context): Block[] {
  const { t, format, solved } = context;
  return modelTopic(context, t('Levelling readings', 'Leituras de nivelamento'), ({ model, runs }) => {
    const timed = solved.find((run) => runs.includes(run) && run.result.timeline);
    const readings = timed ? comparedReadings(model, timed.result) : [];
    if (!readings.length) return [];
    const { dayZero } = model.monitoring ?? {};
    const sentences = [
      ...(dayZero ? [t('Day 0 is {0}.', 'O dia 0 é {0}.', spelledDate(dayZero))] : []),
      countsFromFirst(model)
        ? t(
            'Each foundation’s readings count from its first, so only their changes are compared. The figures lower them by what the model says it had settled before.',
            'As leituras de cada fundação contam desde a primeira, então só suas variações são comparadas. As figuras as rebaixam do que, pelo modelo, ela recalcara antes.',
          )
        : t('The readings count from the start of construction.', 'As leituras contam desde o início da obra.'),
      ...when(readings.length > LONGEST_LISTING, t('They are too many to list.', 'São numerosas demais para listar.')),
    ];
    return [
      paragraph(sentences.join(' ')),
      ...table(
        t('Levelling readings', 'Leituras de nivelamento'),
        readings.length > LONGEST_LISTING ? [] : readings.toSorted((a, b) => a.place - b.place),
        [
          words(t('Foundation', 'Fundação'), ({ foundation }) => foundation),
          written(t('Day', 'Dia'), ({ day }) => writeDay(day, format)),
          inputs(format, math`r`, 'displacement', ({ settlement }) => settlement, 3),
        ],
        { folds: 3 },
      ),
    ];
  });
}

export function measurementSection(context: Context): Block[] {
  const fitted = context.solved.filter(({ result }) => result.fit);
  const runs = fitted.length ? fitted : context.solved.filter(({ settings }) => settings.soil !== 'fixed');
  return [...curveBlocks(context), ...listing(context), ...runs.flatMap((run) => ofRun(context, run))];
}

export function forecastFindings({ solved, say, format, language, runs, under }: Context): Line[] {
  return solved.flatMap((run): Line[] => {
    const { name, result } = run;
    const { fit } = result;
    if (!fit) return [];
    const { id, last } = deepestOf(fit);
    const lead = runs.length > 1 ? `${name}: ` : '';
    const soil = ` ${whichSoil(fit)[language]}`;
    if (!last)
      return [
        [
          lead,
          ...say(
            'The levelling readings do not yet bound the final settlement.',
            'As leituras de nivelamento ainda não limitam o recalque final.',
          ),
          soil,
        ],
      ];
    const [value, low, high] = [last.value, last.low, last.high].map((one) => format.withUnit(one, 'displacement'));
    const words = say(
      'On the soil fitted to the levelling readings, foundation {0} settles {1} by {2}, with a 95 % range from {3} to {4}, {5}.',
      'No solo ajustado às leituras de nivelamento, a fundação {0} recalca {1} até o {2}, com faixa de 95 % de {3} a {4}, {5}.',
      id,
      strong(value),
      writeDate(fit.days[fit.days.length - 1], format),
      low,
      high,
      under(run),
    );
    return [[...words, soil]];
  });
}
