import { JUDGED_AT, nearestYield, yieldUnder, type YieldUnder } from '../../analysis/results/soil-yield.ts';
import { cutName, YIELD_MAP, yieldCuts, yieldMap } from '../../figures/soil-yield.ts';
import type { Layer } from '../../model/schema.ts';
import { strengthSource } from '../../soil/strength-check.ts';
import { invariantsOf } from '../../soil/strength.ts';
import { equations, figures, list, math, paragraph, strong, topic, when, type Block, type Line } from '../blocks.ts';
import { largest } from '../collections.ts';
import { modelTopic, type Context } from '../context.ts';
import type { Solution, StudiedModel } from '../study.ts';
import { given, inputs, results, table, under, words, written, type Column } from '../tables.ts';

function method({ t, say, format }: Context): Block[] {
  return [
    equations(
      say(
        'The ratio {0} is the shear over that at which the soil yields under the same mean stress, by Mohr-Coulomb and by the cones of Drucker-Prager through its inner (+) and outer (−) edges (Corrêa, 1991, appendix 2). Compression is positive.',
        'A razão {0} é o cisalhamento dividido por aquele que plastifica o solo sob a mesma tensão média, por Mohr-Coulomb e pelos cones de Drucker-Prager que passam pelas suas arestas internas (+) e externas (−) (Corrêa, 1991, apêndice 2). A compressão é positiva.',
        math`eta`,
      ),
      math`eta_"MC" = (sigma'_1 - sigma'_3) / (2 c' cos phi' + (sigma'_1 + sigma'_3) sin phi'), quad eta_"DP" = (sqrt(3 J_2) (3 plus.minus sin phi')) / (6 c' cos phi' + 2 I_1 sin phi')`,
    ),
    ...list([
      t(
        'The stresses are the effective ones at rest, plus Boussinesq’s from every foundation and loaded area in a half-space below its base. A footing presses evenly on its effective area, a cap on the outline of its piles at two thirds of their length, and a raft with its contact pressure less the weight of the soil dug out. Horizontal forces are left out.',
        'As tensões são as efetivas em repouso, mais as de Boussinesq de cada fundação e área carregada em um semiespaço abaixo da sua base. A sapata comprime uniformemente a sua área efetiva; o bloco, o contorno das estacas a dois terços do comprimento; e o radier, com a sua pressão de contato menos o peso do solo escavado. As forças horizontais não são consideradas.',
      ),
      t(
        'The strengths that are typed are drained ones, and no stress is shed where it yields. Elastic stresses always yield a little at an edge, so each foundation is judged {0} % of its width below its base, and at the top of each layer beneath, down to two widths. This is not a check of bearing capacity.',
        'As resistências informadas são drenadas, e não há redistribuição onde ele plastifica. Tensões elásticas sempre plastificam um pouco na borda; por isso cada fundação é avaliada a {0} % da sua largura abaixo da base, e no topo de cada camada inferior, até duas larguras. Isto não é uma verificação de capacidade de carga.',
        format.fixed(100 * JUDGED_AT, 0),
      ),
    ]),
  ];
}

function strengths({ t, format }: Context, { model }: StudiedModel): Block[] {
  if (strengthSource(model) === 'logs') {
    const logged = t(
      'Each foundation is judged in its own profile, with the weights and strengths listed for each borehole among the inputs. Where a clay’s strength is estimated it is undrained, with no friction. A stratum that is no weaker than one judged above it is passed over.',
      'Cada fundação é avaliada no seu próprio perfil, com os pesos e as resistências listados para cada sondagem nos dados. Onde a resistência de uma argila é estimada, ela é não drenada, sem atrito. Uma camada que não seja mais fraca que outra já avaliada acima dela é dispensada.',
    );
    return [paragraph(logged)];
  }
  const layers = (strengthSource(model) && model.soil?.layers) || [];
  return table<Layer>(t('Strength of the layers', 'Resistência das camadas'), layers, [
    words(t('Layer', 'Camada'), (layer) => format.fixed(layers.indexOf(layer) + 1, 0)),
    inputs(format, t('Thickness', 'Espessura'), 'length', ({ thickness }) => thickness),
    inputs(format, math`gamma`, 'unitWeight', ({ unitWeight }) => unitWeight),
    inputs(format, math`c'`, 'pressure', ({ cohesion = 0 }) => cohesion),
    inputs(format, math`phi'`, 'turn', ({ frictionAngle = 0 }) => frictionAngle, 3),
    inputs(format, math`K_0`, 'number', ({ frictionAngle = 0, K0 = 1 - Math.sin(frictionAngle) }) => K0, 3),
    inputs(format, math`nu`, 'number', ({ nu }) => nu),
  ]);
}

const MOST_ROWS = 10;

type Nearest = YieldUnder & { solution: Solution };

function ratioColumns<Row extends YieldUnder>({ t, format }: Context): Column<Row>[] {
  const ratio = (head: string, criterion: keyof YieldUnder['ratios']): Column<Row> =>
    written(head, ({ ratios }) => format.fixed(ratios[criterion], 2));
  return [
    words(t('Foundation', 'Fundação'), ({ id }) => id),
    results(format, t('Depth', 'Profundidade'), 'length', ({ depth }) => depth),
    ratio('Mohr-Coulomb', 'mohr-coulomb'),
    ...under('Drucker-Prager', [
      ratio(t('Inner', 'Interno'), 'drucker-prager-inner'),
      ratio(t('Outer', 'Externo'), 'drucker-prager-outer'),
    ]),
  ];
}

function found(context: Context, worst: Nearest): Block[] {
  const { t, format, titled, canvas, language } = context;
  const { name, model, result } = worst.solution;
  const { major, minor } = invariantsOf(worst.state.stress);
  const { cohesion, frictionAngle } = worst.state.strength;
  const [first, third, c] = [major, minor, cohesion].map((stress) => format.value(stress, 'pressure'));
  const angle = given(format, frictionAngle, 'turn', 3);
  const ranked = yieldUnder(model, result).toSorted((a, b) => b.ratios['mohr-coulomb'] - a.ratios['mohr-coulomb']);
  const [cut] = yieldCuts(model, result);
  return [
    ...table<YieldUnder>(
      titled(t('The foundations nearest to yield', 'Fundações mais próximas da plastificação'), name),
      ranked.slice(0, MOST_ROWS),
      ratioColumns(context),
    ),
    equations(
      t('Under {0}, with stresses in {1}:', 'Sob {0}, com tensões em {1}:', worst.id, format.unit('pressure')),
      math`eta_"MC" = (${first} - (${third})) / (2 times ${c} cos ${angle} + (${first} + (${third})) sin ${angle}) = ${format.fixed(worst.ratios['mohr-coulomb'], 2)}`,
    ),
    figures({
      caption: titled(`${YIELD_MAP[language]}, ${cutName(cut, format)}`, name),
      svg: yieldMap(model, result, cut, 'mohr-coulomb', canvas(340)),
    }),
  ];
}

const nearestOfEach = ({ solutions }: Context): Nearest[] =>
  solutions.flatMap((solution) => {
    const worst = nearestYield(solution.model, solution.result);
    return worst ? [{ ...worst, solution }] : [];
  });

/** For the first page. */
export function yieldHeadlines(context: Context): Line[] {
  const { t, say, format, under } = context;
  const nearest = nearestOfEach(context);
  if (!nearest.length) return [];
  const { id, ratios, state, solution } = largest(nearest, (one) => one.ratios['mohr-coulomb']);
  const ratio = ratios['mohr-coulomb'];
  return [
    say(
      'Largest shear in the soil over its strength, by Mohr-Coulomb: {0}, beneath foundation {1}, {2}.{3}',
      'Maior cisalhamento no solo sobre a resistência, por Mohr-Coulomb: {0}, abaixo da fundação {1}, {2}.{3}',
      strong(format.fixed(ratio, 2), ratio > 1 && !state.estimated ? 'bad' : 'plain'),
      id,
      under(solution),
      state.estimated
        ? ` ${t('That strength is an estimate from the SPT.', 'Essa resistência é uma estimativa pelo SPT.')}`
        : '',
    ),
  ];
}

export function yieldSection(context: Context): Block[] {
  const { t } = context;
  const nearest = nearestOfEach(context);
  if (!nearest.length) return [];
  const onSoil = nearest.filter(({ solution }) => solution.result.settings.soil !== 'fixed');
  const governing = largest(onSoil.length ? onSoil : nearest, ({ ratios }) => ratios['mohr-coulomb']);
  const ofEachRun = table<Nearest>(
    t('The foundation nearest to yield in each run', 'Fundação mais próxima da plastificação em cada cálculo'),
    nearest,
    [words(t('Run', 'Cálculo'), ({ solution }) => solution.name), ...ratioColumns<Nearest>(context)],
    {
      note: t(
        'What follows is for the nearest of them, among the runs on soil if there are any.',
        'O que segue vale para o mais próximo deles, entre os cálculos sobre o solo, se houver.',
      ),
    },
  );
  return [
    ...topic(t('Method', 'Método'), method(context)),
    ...modelTopic(context, t('Layers', 'Camadas'), (studied) => strengths(context, studied)),
    ...topic(t('Results', 'Resultados'), [...when(nearest.length > 1, ...ofEachRun), ...found(context, governing)]),
  ];
}
