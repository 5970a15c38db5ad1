import { paragraph, topic, type Block } from '../blocks.ts';
import type { Context } from '../context.ts';
import { GOVERNING } from '../../design/governing-runs.ts';
import type { Solution } from '../study.ts';
import { results, table, words } from '../tables.ts';

/** Where not every run is printed in full: which are, and the largest values of all. */
export function runSummary({ t, format, language, solutions, full }: Context): Block[] {
  if (full.length === solutions.length) return [];
  const lead = t(
    'Of many combinations, only those that govern have results of their own: in each envelope, the ones with the largest values below, and the worst of each check that fails. The others are summarised here. The findings, the checks and the envelopes cover them all, and a memo of any run alone gives it in full.',
    'De muitas combinações, só as determinantes têm resultados próprios: em cada envoltória, as que têm os maiores valores abaixo e a pior de cada verificação não atendida. As demais estão resumidas aqui. A síntese, as verificações e as envoltórias abrangem todas, e a memória de um só cálculo o traz por inteiro.',
  );
  const columns = GOVERNING.flatMap(({ name, quantity, sizeOf }) => {
    const sizes = new Map(solutions.map((solution) => [solution, sizeOf(solution)]));
    return [...sizes.values()].some((size) => size !== undefined)
      ? [results<Solution>(format, name[language], quantity, (solution) => sizes.get(solution))]
      : [];
  });
  return topic(t('Summary of the runs', 'Resumo dos cálculos'), [
    paragraph(lead),
    ...table<Solution>(t('Largest values in each run', 'Maiores valores em cada cálculo'), solutions, [
      words(t('Run', 'Cálculo'), ({ name }) => name),
      words(t('Load', 'Carregamento'), ({ result }) => result.settings.load),
      ...columns,
      words(t('Printed below', 'Impresso adiante'), (solution) =>
        full.includes(solution) ? t('Yes', 'Sim') : t('No', 'Não'),
      ),
    ]),
  ]);
}
