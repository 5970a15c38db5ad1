// The memo's sizing of the footings, and its studies of uncertain soil.
import { chanceText, proposedListing, rangeListing, roundListing, sampleListing } from '../../run/listings/studies.ts';
import { logDeviation } from '../../run/studies/uncertainty.ts';
import { EXCEEDANCE, exceedanceChart, variantPlan } from '../../figures/studies.ts';
import { STUDY_NAMES } from '../../model/study-schema.ts';
import { equations, figures, math, paragraph, strong, topic, when, type Block } from '../blocks.ts';
import { largest } from '../collections.ts';
import type { Context } from '../context.ts';
import type { Solved } from '../study.ts';
import { given } from '../tables.ts';
import { listed } from '../listed.ts';

function sizingOf(context: Context, { name, model, result, settings }: Solved): Block[] {
  const { t, format, titled, canvas } = context;
  const { sizing } = result;
  if (!sizing) return [];
  const last = sizing.rounds[sizing.rounds.length - 1];
  const place = largest([...model.footings.keys()], (at) => last.pressures[at] ?? 0);
  const [[lx, ly], load, pressure] = [last.sides[place], last.loads[place], last.pressures[place] ?? 0];
  const [m, kPa] = [
    (value: number): string => given(format, value, 'length'),
    (value: number): string => format.withUnit(value, 'pressure'),
  ];
  return [
    paragraph(
      t(
        'This is a proposal: every other result of run “{0}” is for the model’s own sides. In each round a footing takes the least sides, in steps of {1} from {2}, that keep its pressure allowable and its resultant in the kern. The interaction is then solved again, until no side changes.',
        'Esta é uma proposta: todos os outros resultados do cálculo “{0}” são para os lados do modelo. Em cada rodada a sapata recebe os menores lados, em passos de {1} a partir de {2}, que mantêm a pressão admissível e a resultante no núcleo. A interação é então resolvida de novo, até nenhum lado mudar.',
        name,
        m(settings.sizeStep),
        m(settings.leastSide),
      ),
    ),
    ...when(
      sizing.target !== null,
      paragraph(
        t(
          'A footing grows beyond that where it would settle more than {0}.',
          'A sapata cresce além disso se fosse recalcar mais que {0}.',
          format.withUnit(sizing.target ?? 0, 'displacement'),
        ),
      ),
    ),
    equations(
      t(
        'The most pressed in the last round, {0}:',
        'A mais comprimida na última rodada, {0}:',
        model.footings[place].id,
      ),
      math`sigma_"max" = N / (l_x l_y) + sum abs(M) / W = ${format.withUnit(load, 'force')} / (${m(lx)} times ${m(ly)}) + ${kPa(pressure - load / (lx * ly))} = ${kPa(pressure)}, quad sigma_"adm" = ${kPa(model.limits?.pressure ?? 0)}`,
    ),
    ...listed(context, name, roundListing(model, result)),
    ...listed(context, name, proposedListing(model, result)),
    ...(sizing.held
      ? [
          figures({
            caption: titled(t('Settlements with the proposed sides', 'Recalques com os lados propostos'), name),
            svg: variantPlan(model, result, last, canvas(330)),
          }),
        ]
      : []),
  ];
}

function samplesOf(context: Context, { name, model, result, settings }: Solved): Block[] {
  const { t, format, language, titled, canvas } = context;
  const { monteCarlo } = result;
  if (!monteCarlo) return [];
  const plain = (value: number): string => given(format, value, 'number', 4);
  return [
    equations(
      t(
        'Each of {0} samples draws the moduli of {1} layers or readings, lognormal with the model’s value as mean, from seed {2}. The z are standard normal, and z₀ is common to all layers.',
        'Cada uma das {0} amostras sorteia os módulos de {1} camadas ou leituras, lognormais com o valor do modelo como média, a partir da semente {2}. Os z são normais padrão, e z₀ é comum a todas as camadas.',
        format.fixed(settings.samples, 0),
        String(monteCarlo.layers),
        String(settings.seed),
      ),
      math`E_i = overline(E)_i exp(s (sqrt(rho) thin z_0 + sqrt(1 - rho) thin z_i) - s^2 / 2), quad rho = ${plain(settings.layerCorrelation)}`,
      math`s = sqrt(ln(1 + V^2)) = sqrt(ln(1 + ${plain(settings.variation)}^2)) = ${plain(logDeviation(settings.variation))}`,
    ),
    paragraph([
      strong(chanceText(result, monteCarlo, format)[language]),
      ' ',
      t(
        'The interval is Wilson’s, and tells only of the number of samples. A layer has one modulus across the site, so variation in plan beyond what the boreholes show is left out, and the real chance may be greater.',
        'O intervalo é o de Wilson, e reflete só o número de amostras. Cada camada tem um só módulo em todo o terreno, então a variação em planta além da que as sondagens mostram fica de fora, e a probabilidade real pode ser maior.',
      ),
    ]),
    figures({ caption: titled(EXCEEDANCE[language], name), svg: exceedanceChart(monteCarlo, canvas(230)) }),
    ...listed(context, name, sampleListing(model, result)),
  ];
}

export function studySection(context: Context): Block[] {
  const { t, solved, language } = context;
  return [
    ...topic(
      t('Sizing of the footings', 'Dimensionamento das sapatas'),
      solved.flatMap((run) => sizingOf(context, run)),
    ),
    ...topic(
      STUDY_NAMES.soilRange[language],
      solved.flatMap(({ name, model, result }) => listed(context, name, rangeListing(model, result))),
    ),
    ...topic(
      'Monte Carlo',
      solved.flatMap((run) => samplesOf(context, run)),
    ),
  ];
}
