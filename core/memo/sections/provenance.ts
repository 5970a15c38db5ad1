import type { Run } from '../../analysis/results/results.ts';
import { standingOf } from '../../run/marks.ts';
import { paragraph, type Block } from '../blocks.ts';
import { modelName, type Context } from '../context.ts';
import { NONE, table, words, written } from '../tables.ts';

export function provenance(context: Context): Block[] {
  const { t, format, language, input, runs, models } = context;
  const opening = t(
    'Written by Alicerce {0}. A hash is the SHA-256 of all in a model that can change a result: two memos with the same hash describe the same structure, soil and loads.',
    'Emitida pelo Alicerce {0}. O hash é o SHA-256 de tudo o que, no modelo, pode alterar um resultado: duas memórias com o mesmo hash descrevem a mesma estrutura, o mesmo solo e as mesmas cargas.',
    input.version,
  );
  const hashes = models.map((studied): [string, string] => [
    models.length > 1 ? modelName(context, studied) : t('Model hash', 'Hash do modelo'),
    studied.hash,
  ]);
  const shortened = runs.flatMap(({ name }, place) => {
    const whole = input.runs[place].name.trim();
    return name.startsWith(whole)
      ? []
      : [t('“{0}” is short for “{1}”.', '“{0}” é a forma abreviada de “{1}”.', name, whole)];
  });
  const time = new Intl.DateTimeFormat(language, { dateStyle: 'medium', timeStyle: 'short' });
  return [
    paragraph(opening),
    { type: 'facts', rows: hashes },
    ...table<Run>(
      t('Origin of each run', 'Origem de cada cálculo'),
      runs,
      [
        words(t('No.', 'Nº'), ({ id }) => `#${id}`),
        words(t('Run', 'Cálculo'), ({ name }) => name),
        words(t('Analysis', 'Análise'), ({ analysis }) => analysis),
        words(t('Made on', 'Data'), ({ createdAt }) => time.format(new Date(createdAt))),
        words(t('Version', 'Versão'), ({ program }) => program),
        written(t('Unknowns', 'Incógnitas'), ({ result }) =>
          result.status === 'converged' ? format.fixed(result.unknowns, 0) : NONE,
        ),
        words(t('Standing', 'Vigência'), (run) => standingOf(run)[language]),
      ],
      { note: shortened.join(' ') },
    ),
  ];
}
