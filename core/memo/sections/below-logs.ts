// How much of the settlement rests on what is assumed below the boreholes.
import { matters } from '../../analysis/results/below-logs.ts';
import { paragraph, strong, when, type Block, type Line } from '../blocks.ts';
import { grouped, largest } from '../collections.ts';
import type { Context } from '../context.ts';

/** For the first page: the largest of each kind, where it matters. */
export function belowLogsHeadlines({ say, format, under, solutions }: Context): Line[] {
  const found = solutions.flatMap((solution) =>
    (solution.result.belowLogs ?? []).filter(matters).map((one) => ({ ...one, solution })),
  );
  return grouped(found, ({ kind }) => kind).map((alike) => {
    const { kind, foundation, amount, share, solution } = largest(alike, (one) => one.amount);
    const values = [
      strong(format.withUnit(amount, 'displacement')),
      format.withUnit(share, 'percent', 0),
      `${foundation}, ${under(solution)}`,
    ];
    return kind === 'rock'
      ? say(
          'Hidden by the rock assumed below the logs: about {0} more, or {1}, at foundation {2}.',
          'Oculto pela rocha suposta abaixo das sondagens: cerca de {0} a mais, ou {1}, na fundação {2}.',
          ...values,
        )
      : say(
          'Settlement in ground that nobody drilled: about {0}, or {1}, at foundation {2}.',
          'Recalque em terreno não sondado: cerca de {0}, ou {1}, na fundação {2}.',
          ...values,
        );
  });
}

export function belowLogsMethod({ t, solutions }: Context): Block[] {
  const method = t(
    'To measure what rests on the ground below the logs, each run’s foundation loads are applied twice, as even pressures: with rigid rock at the end of the logs, and with their last soil going on without end. The difference is taken at the foundation that settles most, and reported from 10 % of its settlement and 1 mm. It leaves out the further redistribution of load, and any consolidation there.',
    'Para medir o que depende do terreno abaixo das sondagens, as cargas das fundações de cada cálculo são aplicadas duas vezes, como pressões uniformes: com rocha indeslocável no fim dos furos, e com o último solo prolongado indefinidamente. A diferença é tomada na fundação que mais recalca, e informada a partir de 10 % do seu recalque e de 1 mm. Ela não inclui a nova redistribuição de cargas, nem o adensamento ali.',
  );
  return when(
    solutions.some(({ result }) => result.belowLogs),
    paragraph(method),
  );
}
