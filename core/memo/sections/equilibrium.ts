import { paragraph, when, type Block } from '../blocks.ts';
import type { Context } from '../context.ts';
import { summarisedRuns } from '../study.ts';
import { equilibriumListing } from '../../run/listings/structure.ts';
import { listed } from '../listed.ts';

export function equilibrium(context: Context): Block[] {
  const { t, format, solved } = context;
  const summarised = summarisedRuns(context);
  const note = t(
    'In the {0} runs that are only summarised, the largest error is {1}.',
    'Nos {0} cálculos apenas resumidos, o maior erro é {1}.',
    format.fixed(summarised.length, 0),
    format.scientific(Math.max(0, ...summarised.map(({ result }) => result.equilibrium.error))),
  );
  const printed = solved.filter((run) => !summarised.includes(run));
  const opening = t(
    'The resultants of the loads, self-weight included, and of the reactions are taken about the global origin, and must cancel. The error is the largest imbalance, over the sum of the sizes of all that takes part, with moments divided by the size of the structure.',
    'As resultantes das cargas, incluído o peso próprio, e das reações são tomadas em relação à origem global e devem se anular. O erro é o maior desequilíbrio, dividido pela soma dos módulos de todas as parcelas, com os momentos divididos pela dimensão da estrutura.',
  );
  const deformed = t(
    'In second order and under large displacements, moments are taken on the deformed shape. Second order keeps only the moments of the axial forces, so a small error remains.',
    'Em segunda ordem e em grandes deslocamentos, os momentos são tomados na posição deformada. A segunda ordem só retém os momentos das forças normais, de modo que resta um pequeno erro.',
  );
  return [
    paragraph(opening),
    ...when(
      solved.some(({ settings }) => settings.order !== 'first'),
      paragraph(deformed),
    ),
    ...listed(context, undefined, equilibriumListing(printed, context.runs.length > 1), {
      note: summarised.length ? note : undefined,
    }),
  ];
}
