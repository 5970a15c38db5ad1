// Which boreholes each foundation takes its ground from, where there are several.
import { boreholeLogs, boreholePlan, sitedFoundations, writeSources } from '../../figures/boreholes.ts';
import { siteOf, type Foundation } from '../../foundations/site.ts';
import type { Model } from '../../model/schema.ts';
import { logsAcross, type Stratum } from '../../soil/profile.ts';
import { equations, figures, math, type Block } from '../blocks.ts';
import type { Context } from '../context.ts';
import { given, results, table, words, type Column } from '../tables.ts';

/** How the profile under a foundation is found. */
export function profileRule({ t }: Context, model: Model): string {
  return model.soil?.source === 'interpolated' && model.boreholes.length > 1
    ? t(
        'The profile under each foundation is interpolated between the boreholes.',
        'O perfil sob cada fundação é interpolado entre as sondagens.',
      )
    : t(
        'Each foundation takes its layers from the nearest borehole.',
        'Cada fundação adota as camadas da sondagem mais próxima.',
      ) +
        (siteOf(model).rafts.some(({ raft }) => logsAcross(model, raft.cells))
          ? t(
              ' A raft whose points are nearest to different boreholes stands on a profile interpolated between those.',
              ' Um radier cujos pontos ficam mais perto de sondagens diferentes apoia-se em um perfil interpolado entre elas.',
            )
          : '');
}

function blending(context: Context, { id, profile }: Foundation, depths: Column<Stratum>[]): Block[] {
  const { t, format } = context;
  const squares = profile.sources.map(({ distance }) => `(${given(format, distance, 'length', 4)})⁻²`);
  const [{ borehole, weight }] = profile.sources;
  return [
    equations(
      t(
        'Each borehole weighs by the inverse square of its distance in plan. At each level, among the logs that reach it, the compliance and Poisson’s ratio are averaged; rock lies at the weighted mean of the logs’ ends, or counts as ground that does not shorten where another log goes on without end. For foundation {0} and borehole {1}:',
        'Cada sondagem pesa com o inverso do quadrado da sua distância em planta. Em cada cota, entre os furos que a alcançam, faz-se a média da deformabilidade e do coeficiente de Poisson; a rocha fica na média ponderada dos fins dos furos, ou conta como terreno que não encurta onde outro furo continua indefinidamente. Para a fundação {0} e a sondagem {1}:',
        id,
        borehole.id,
      ),
      squares.length > 5
        ? math`w_i &= d_i^(-2) / (sum d_j^(-2)) = ${format.withUnit(weight, 'percent')}`
        : math`w_i &= d_i^(-2) / (sum d_j^(-2)) = ${squares[0]} / ${squares.join(' + ')} = ${format.withUnit(weight, 'percent')}`,
      math`E_s &= (sum w_i) / (sum w_i slash E_(s,i)), quad nu = (sum w_i nu_i) / (sum w_i)`,
    ),
    ...table<Stratum>(
      t('Interpolated layers under foundation {0}', 'Camadas interpoladas sob a fundação {0}', id),
      profile.strata.map((stratum) => ({
        ...stratum,
        bottom: Math.round(100 * stratum.bottom) / 100,
        top: Math.round(100 * stratum.top) / 100,
      })),
      [
        ...depths,
        results(format, math`E_s`, 'modulus', ({ E }) => E),
        results(format, math`nu`, 'number', ({ nu }) => nu),
      ],
      { folds: 2 },
    ),
  ];
}

export function boreholeShares(context: Context, model: Model, depths: Column<Stratum>[]): Block[] {
  if (model.boreholes.length < 2) return [];
  const { t, format, canvas } = context;
  const foundations = sitedFoundations(model);
  const blended = foundations.find(({ profile }) => profile.sources.length > 1);
  return [
    figures({ caption: t('Plan of the boreholes', 'Planta das sondagens'), svg: boreholePlan(model, canvas(400)) }),
    figures({ caption: t('Boreholes side by side', 'Sondagens lado a lado'), svg: boreholeLogs(model, canvas(380)) }),
    ...table<Foundation>(
      t('Boreholes under each foundation', 'Sondagens sob cada fundação'),
      foundations,
      [
        words(t('Foundation', 'Fundação'), ({ id }) => id),
        words(t('Boreholes', 'Sondagens'), ({ profile }) => writeSources(profile, format)),
        results(format, t('To the nearest', 'À mais próxima'), 'length', ({ profile }) => profile.sources[0].distance),
      ],
      { folds: blended ? 1 : 2 },
    ),
    ...(blended ? blending(context, blended, depths) : []),
  ];
}
