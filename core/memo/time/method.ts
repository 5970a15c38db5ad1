import { usesBoreholes } from '../../soil/profile.ts';
import { clayLayersOf } from '../../soil/consolidation/deposits.ts';
import { WATER_WEIGHT } from '../../soil/consolidation/stress.ts';
import { equations, list, math, when, type Block } from '../blocks.ts';
import type { Context } from '../context.ts';
import type { Solved } from '../study.ts';
import { given } from '../tables.ts';

export const consolidates = ({ model, result }: Solved): boolean =>
  !!result.timeline && result.settings.soil !== 'fixed' && clayLayersOf(model).length > 0;

function clay({ t, say, format, solved }: Context): Block[] {
  const models = solved.filter(consolidates).map(({ model }) => model);
  const layers = models.flatMap(clayLayersOf);
  if (!layers.length) return [];
  return [
    equations(
      say(
        'Each clay layer adds Terzaghi’s primary and Zaretsky’s secondary compression to the immediate settlement (Krause, 2015). {0} is Boussinesq’s vertical stress under a foundation’s centre, from the mean pressures of all the foundations, plus any fill or drawdown. {1} is the drainage path, and {2} is odd:',
        'Cada camada de argila soma ao recalque imediato o adensamento primário de Terzaghi e a compressão secundária de Zaretsky (Krause, 2015). {0} é a tensão vertical de Boussinesq sob o centro da fundação, devida às pressões médias de todas as fundações, mais aterro ou rebaixamento. {1} é o caminho de drenagem, e {2} é ímpar:',
        math`Delta sigma`,
        math`H`,
        math`m`,
      ),
      math`s(t) = (m_v U + m''_v U'') integral Delta sigma dif z, quad U = 1 - sum_m 8 / (m pi)^2 e^(-lambda_m t), quad lambda_m = c_v ((m pi) / (2 H))^2`,
      math`U'' = 1 - e^(-delta_1 t) - sum_m 8 / (m pi)^2 (e^(-lambda_m t) - e^(-delta_1 t)) / (1 - lambda_m slash delta_1)`,
    ),
    ...when(
      layers.some((layer) => layer.clay.mv === undefined),
      equations(
        say(
          'Clay given by its indices is cut into slices, in which this strain takes the place of {0}. {1} rises with the effective stress reached, and water weighs {2}:',
          'A argila dada pelos índices é dividida em fatias, nas quais esta deformação substitui {0}. {1} cresce com a tensão efetiva atingida, e a água pesa {2}:',
          math`m_v Delta sigma`,
          math`sigma'_p`,
          given(format, WATER_WEIGHT, 'unitWeight', 3),
        ),
        math`epsilon = C_r / (1 + e_0) log (sigma'_0 + Delta sigma) / sigma'_0 + (C_c - C_r) / (1 + e_0) log (max(sigma'_0 + Delta sigma, sigma'_p)) / sigma'_p`,
      ),
    ),
    ...list([
      t(
        'As the clay yields, the structure moves load between its columns; each change of load starts its own consolidation, and they add up. Water flows only vertically, each layer drains by itself, and the clay settles a foundation without tilting it, which overstates the moments at the feet of a building that leans. A wide fill causes no immediate settlement.',
        'À medida que a argila cede, a estrutura transfere carga entre os pilares; cada variação de carga inicia o seu próprio adensamento, e eles se somam. A água só flui na vertical, cada camada drena por si, e a argila recalca a fundação sem girá-la, o que exagera os momentos na base de um edifício que se inclina. Um aterro extenso não causa recalque imediato.',
      ),
      ...when(
        models.some(({ pileCaps }) => pileCaps.length),
        t(
          'Piles load the clay as an equivalent raft of their outline, at two thirds of their length. Clay above that level does not settle them, and negative skin friction is not included.',
          'As estacas carregam a argila como um radier equivalente com o seu contorno, a dois terços do comprimento. A argila acima dessa cota não as recalca, e o atrito negativo não é considerado.',
        ),
      ),
      ...when(
        models.some(({ soil }) => usesBoreholes(soil)),
        t(
          'The immediate settlement comes from the boreholes, and the clay from the typed layers.',
          'O recalque imediato vem das sondagens, e a argila, das camadas digitadas.',
        ),
      ),
    ]),
  ];
}

export function timeMethod(context: Context): Block[] {
  const { t, say, solved } = context;
  return [
    ...list([
      ...when(
        solved.some(({ settings }) => settings.staged),
        t(
          'The loads of each stage act on what stands then. New parts are born unstressed, and a node’s displacement counts from its birth (Pinto, 2021). Concrete has its final stiffness at once, and neither creeps nor shrinks.',
          'As cargas de cada etapa atuam sobre o que já está construído. As peças novas nascem sem tensão, e o deslocamento de um nó conta a partir do seu nascimento (Pinto, 2021). O concreto tem de imediato a rigidez final, sem fluência nem retração.',
        ),
      ),
      ...when(
        solved.some(({ settings, result }) => result.timeline && (settings.order !== 'first' || settings.plasticity)),
        t(
          'Where a nonlinear structure is followed through stages or time, its load on fixed supports is summed from its stiffness as it stands on the soil. That load, and the change from it, are estimates; no other result depends on them.',
          'Quando uma estrutura não linear é acompanhada por etapas ou no tempo, sua carga com apoios indeslocáveis é somada com a rigidez que ela tem sobre o solo. Essa carga, e a variação em relação a ela, são estimativas; nenhum outro resultado depende delas.',
        ),
      ),
      ...when(
        solved.some(({ model }) => model.rheology.length),
        say(
          'In a rheological support a spring bears {0} and a dashpot {1}; they are in series in Maxwell’s element and in parallel in Kelvin’s. A slider stays still until the force reaches its strength, either way (Krause, 2015; Pinto, 2021).',
          'Em um apoio reológico, a mola suporta {0} e o amortecedor {1}; ficam em série no elemento de Maxwell e em paralelo no de Kelvin. O elemento de atrito só desliza quando a força atinge a resistência, em qualquer sentido (Krause, 2015; Pinto, 2021).',
          math`k u`,
          math`eta dot(u)`,
        ),
      ),
    ]),
    ...clay(context),
  ];
}
