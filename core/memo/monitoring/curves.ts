// The memo on consolidation curves and their fits.
import { FIT_WORDS, threeDigits, writeEstimate } from '../../run/fit/words.ts';
import { clayCurveChart } from '../../figures/clay-curve.ts';
import {
  CURVE_KIND_NAMES,
  FITTED_QUANTITIES,
  timeQuantityOf,
  type ClayCurve,
  type Fitted,
} from '../../model/monitoring.ts';
import { DRAINAGE_NAMES } from '../../model/time-names.ts';
import { curveAt, fitCurve, readingsOf, thinned, type CurveFit } from '../../soil/consolidation/curve-fit.ts';
import { equations, figures, list, math, paragraph, strong, when, type Block, type Formula } from '../blocks.ts';
import { modelTopic, type Context } from '../context.ts';
import { given, inputs, table, words, written } from '../tables.ts';

export const SYMBOLS: Record<Fitted, Formula> = {
  cv: math`c_v`,
  mv: math`m_v`,
  secondaryMv: math`m''_v`,
  secondaryRate: math`delta_1`,
  E: math`E`,
};

function worked({ t, format }: Context, curve: ClayCurve, { clay, offset, slope }: CurveFit): Block[] {
  const { time, settlement } = readingsOf(curve).slice(-1)[0];
  const { primary, secondary } = curveAt(curve, clay, time);
  const force = curve.stress * curve.thickness;
  const length = (value: number): string => given(format, value, 'displacement', 4);
  const term = (mv: number, part: number): string =>
    `${given(format, mv, 'compressibility', 4)} × ${given(format, part / force / mv, 'number', 4)}`;
  const terms = [term(clay.mv, primary), ...(clay.secondary ? [term(clay.secondary.mv, secondary)] : [])];
  const when = (at: number): string => given(format, at, timeQuantityOf(curve), 4);
  const blocks = [
    equations(
      t('At the last reading, {0} at {1}:', 'Na última leitura, {0} em {1}:', length(settlement), when(time)),
      math`s = s_0 + Delta sigma h (m_v U + m''_v U'')`,
      math`s = ${length(offset)} + ${given(format, curve.stress, 'pressure')} times ${given(format, curve.thickness, 'length')} times (${terms.join(' + ')}) = ${length(offset + primary + secondary)}`,
    ),
  ];
  if (!slope) return blocks;
  const log = (at: number): string => format.fixed(slope.intercept - slope.rate * at, 3).replace('-', '−');
  return [
    ...blocks,
    equations(
      t(
        'The slope method (Krause, 2015, section 6.2), on the line fitted to the rates from {0} on:',
        'O método da inclinação (Krause, 2015, seção 6.2), na reta ajustada às velocidades a partir de {0}:',
        when(slope.from),
      ),
      math`delta_1 = - (Delta ln(dot(s) \/ (Delta sigma h))) / (Delta t) = ((${log(slope.from)}) - (${log(time)})) / ${given(format, time - slope.from, 'time', 4)} = ${given(format, slope.rate, 'rate', 3)}`,
    ),
  ];
}

function ofCurve(context: Context, curve: ClayCurve): Block[] {
  const { t, format, language, canvas } = context;
  const fit = fitCurve(curve);
  const opening = paragraph([
    strong(`${curve.id}. `),
    t(
      '{0}: thickness {1}, gain of stress {2}, applied over {3}. Drainage: {4}.',
      '{0}: espessura {1}, acréscimo de tensão {2}, aplicado em {3}. Drenagem: {4}.',
      CURVE_KIND_NAMES[curve.kind],
      given(format, curve.thickness, 'length'),
      given(format, curve.stress, 'pressure'),
      given(format, curve.ramp ?? 0, 'time'),
      DRAINAGE_NAMES[curve.drainage][language].toLowerCase(),
    ),
  ]);
  if ('fault' in fit) return [opening, paragraph(strong(fit.fault[language], 'bad'))];
  const rows = fit.parameters.map((one) => ({
    name: one.name,
    ...writeEstimate(one, FITTED_QUANTITIES[one.name], format),
  }));
  const across = fit.slope ? 2 : 1;
  const scatter = `${threeDigits(fit.scatter, 'displacement', format)} ${format.unit('displacement')}`;
  return [
    opening,
    figures(
      {
        caption: t('{0}: readings and fit', '{0}: leituras e ajuste', curve.id),
        svg: clayCurveChart(curve, 'logarithm', canvas(250, across)),
      },
      ...when(!!fit.slope, {
        caption: t('{0}: slope method', '{0}: método da inclinação', curve.id),
        svg: clayCurveChart(curve, 'slope', canvas(250, across)),
      }),
    ),
    ...table(
      t('Values fitted to {0}', 'Valores ajustados a {0}', curve.id),
      rows,
      [
        words(FIT_WORDS.parameter[language], ({ name }) => SYMBOLS[name]),
        words(t('Unit', 'Unidade'), ({ name }) => format.unit(FITTED_QUANTITIES[name])),
        written(FIT_WORDS.fitted[language], ({ value }) => value),
        written(FIT_WORDS.range[language], ({ range }) => range),
      ],
      { note: `${FIT_WORDS.scatter[language]}: ${scatter}.` },
    ),
    ...(fit.doubt ? [paragraph(strong(fit.doubt[language], 'bad'))] : worked(context, curve, fit)),
    ...list(fit.notes.map((note) => note[language])),
    ...table(
      t('Readings fitted in {0}', 'Leituras ajustadas em {0}', curve.id),
      thinned(readingsOf(curve)),
      [
        inputs(format, math`t`, timeQuantityOf(curve), ({ time }) => time, 4),
        inputs(format, math`s`, 'displacement', ({ settlement }) => settlement, 4),
      ],
      { folds: 4 },
    ),
  ];
}

export function curveBlocks(context: Context): Block[] {
  const { t } = context;
  const lead = t(
    'Each curve is fitted by least squares with Terzaghi’s primary and Zaretsky’s secondary compression. The analyses use the values among the inputs, which are these only if they were adopted.',
    'Cada curva é ajustada por mínimos quadrados com a compressão primária de Terzaghi e a secundária de Zaretsky. As análises usam os valores dos dados de entrada, que só são estes se tiverem sido adotados.',
  );
  return modelTopic(context, t('Consolidation curves', 'Curvas de adensamento'), ({ model: { clayCurves } }) => [
    ...when(clayCurves.length > 0, paragraph(lead)),
    ...clayCurves.flatMap((curve) => ofCurve(context, curve)),
  ]);
}
