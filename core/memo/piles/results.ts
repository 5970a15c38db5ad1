import { shaftFigure } from '../../figures/piles.ts';
import type { PileResult } from '../../foundations/piles/results.ts';
import { figures, math, strong, when, type Block } from '../blocks.ts';
import { largest } from '../collections.ts';
import type { Context } from '../context.ts';
import type { Solution } from '../study.ts';
import { NONE, results, table, words, written } from '../tables.ts';
import { limitIn } from '../../analysis/results/verdicts.ts';

interface Cap {
  id: string;
  piles: PileResult[];
}

export function pileResults(context: Context, solution: Solution): Block[] {
  const { t, say, format, titled } = context;
  const { name, model, result } = solution;
  const caps = result.foundations.flatMap(({ id, piles }): Cap[] => (piles ? [{ id, piles }] : []));
  const all = caps.flatMap(({ id, piles }) => piles.map((pile, place) => ({ ...pile, id, place })));
  if (!all.length) return [];
  const most =
    (read: (pile: PileResult) => number | null | undefined) =>
    ({ piles }: Cap) =>
      Math.max(...piles.map((pile) => read(pile) ?? -Infinity));
  const limit = limitIn(result, 'pileUse');
  const isBent = all.some(({ lateral }) => lateral);
  const rows = table<Cap>(
    titled(t('Loads on the piles', 'Cargas nas estacas'), name),
    caps,
    [
      words(t('Cap', 'Bloco'), ({ id }) => id),
      words(`${t('N on each pile, in order', 'N em cada estaca, em ordem')} (${format.unit('force')})`, ({ piles }) =>
        piles.map(({ load }) => format.value(load, 'force')).join('; '),
      ),
      ...when(
        limit < Infinity,
        written<Cap>(
          t('Use', 'Utilização'),
          (cap) => {
            const use = most((pile) => pile.use)(cap);
            if (use < 0) return NONE;
            return use > limit ? strong(`${format.value(use, 'percent')} *`, 'bad') : format.value(use, 'percent');
          },
          '%',
        ),
      ),
      ...when(
        isBent,
        results(
          format,
          math`y`,
          'displacement',
          most(({ lateral }) => lateral?.deflection),
        ),
        results(
          format,
          math`V`,
          'force',
          most(({ lateral }) => lateral?.shear),
        ),
        results(
          format,
          math`M`,
          'moment',
          most(({ lateral }) => lateral?.moment),
        ),
      ),
    ],
    {
      note: [
        ...say(
          '{0} is positive in compression. The other columns give the largest value in the cap.',
          '{0} é positivo na compressão. As demais colunas dão o maior valor no bloco.',
          math`N`,
        ),
        ...when(
          all.some(({ use }) => (use ?? 0) > limit),
          t(' * Beyond the allowable load.', ' * Acima da carga admissível.'),
        ),
      ],
    },
  );
  const bends = all.some(({ lateral }) => (lateral?.deflection ?? 0) > 1e-9);
  const worst = largest(all, ({ load, lateral }) => (bends ? (lateral?.moment ?? 0) : Math.abs(load)));
  if (!context.detailed.includes(solution) || !(bends || worst.transfer)) return rows;
  const caption = bends
    ? t('The pile that bends most', 'A estaca mais fletida')
    : t('The most loaded pile', 'A estaca mais carregada');
  return [
    ...rows,
    figures({
      caption: titled(caption, name),
      svg: shaftFigure(model, result, worst.id, worst.place, context.canvas(290)),
    }),
  ];
}
