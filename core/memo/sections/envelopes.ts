import {
  ENVELOPE_PARTS,
  envelopeOf,
  governing,
  incompleteness,
  measuresOf,
  remarksOn,
  runGroups,
  type Extreme,
  type Measure,
  type PartKey,
  type Range,
  type RunGroup,
} from '../../analysis/results/envelope.ts';
import { paragraph, topic, when, type Block } from '../blocks.ts';
import { largest } from '../collections.ts';
import type { Context } from '../context.ts';
import { isSmall } from '../study.ts';
import { results, table, under, words, written, type Column } from '../tables.ts';

/** Where the listing is cut short, the maximum and the minimum may be of different items. */
type Row = { measure: Measure } & Record<keyof Range, Extreme & { id: string }>;

type Keeps = (id: string, measure: Measure) => boolean;

function rowsOf(group: RunGroup, part: PartKey, whole: boolean, keeps: Keeps): Row[] {
  const places = measuresOf(group, part);
  const rows = [...envelopeOf(group, part)].flatMap(([id, ranges]) =>
    places.flatMap((place): Row[] => {
      const range = ranges[place];
      const measure = ENVELOPE_PARTS[part].measures[place];
      return range && keeps(id, measure) ? [{ measure, max: { ...range.max, id }, min: { ...range.min, id } }] : [];
    }),
  );
  if (whole) return rows;
  return [...Map.groupBy(rows, ({ measure }) => measure)].map(([measure, alike]) => ({
    measure,
    max: largest(alike, ({ max }) => max.value).max,
    min: largest(alike, ({ min }) => -min.value).min,
  }));
}

function listing(context: Context, group: RunGroup, part: PartKey, whole: boolean, keeps: Keeps = () => true): Block[] {
  const { t, format, language } = context;
  const { name, item } = ENVELOPE_PARTS[part];
  const write = (row: Row, bound: keyof Range): string => format.value(row[bound].value, row.measure.quantity);
  const shown = rowsOf(group, part, whole, keeps).filter((row) => /[1-9]/.test(write(row, 'max') + write(row, 'min')));
  const extreme = (head: string, bound: keyof Range): Column<Row>[] =>
    under<Row>(head, [
      written(t('Value', 'Valor'), (row) => write(row, bound)),
      ...when(
        !whole,
        words<Row>(item[language], (row) => row[bound].id),
      ),
      ...when(
        part === 'members',
        results<Row>(format, 'x', 'length', (row) => row[bound].x),
      ),
      words(t('Run', 'Cálculo'), (row) => governing(row[bound])),
    ]);
  const caption = whole
    ? t('Envelope: {0} — {1}', 'Envoltória: {0} — {1}', name, group.name)
    : t(
        'Envelope: {0}, extremes of the whole model — {1}',
        'Envoltória: {0}, extremos de todo o modelo — {1}',
        name,
        group.name,
      );
  return table<Row>(
    caption,
    shown,
    [
      ...when(whole, {
        ...words<Row>(item[language], ({ max }) => max.id),
        cells: (rows: readonly Row[]) => rows.map(({ max }, at) => (rows[at - 1]?.max.id === max.id ? '' : max.id)),
      }),
      words(t('Quantity', 'Grandeza'), ({ measure }) =>
        t('{0} ({1})', '{0} ({1})', measure.name, format.unit(measure.quantity)),
      ),
      ...extreme(t('Maximum', 'Máximo'), 'max'),
      ...extreme(t('Minimum', 'Mínimo'), 'min'),
    ],
    {
      note: t(
        'Quantities that are zero in every run are left out.',
        'Omitem-se as grandezas nulas em todos os cálculos.',
      ),
    },
  );
}

function groupBlocks(context: Context, group: RunGroup): Block[] {
  const { t, language } = context;
  const [{ model, result }] = group.solved;
  const founded = new Set([
    ...result.foundations.map(({ node }) => node),
    ...(result.rafts ?? []).flatMap(({ nodes }) => nodes),
  ]);
  const incomplete = incompleteness(group);
  const names = group.solved.map(({ name, result }) => governing({ run: name, load: result.settings.load }));
  return topic(group.name[language], [
    paragraph(t('Over the runs {0}.', 'Sobre os cálculos {0}.', names.join('; '))),
    ...remarksOn(group).map((remark) => paragraph(remark[language])),
    ...when<Block>(!!incomplete, {
      type: 'notice',
      severity: group.failed.length ? 'error' : 'warning',
      title: t('What this envelope lacks', 'O que falta nesta envoltória'),
      items: [incomplete?.[language] ?? ''],
    }),
    ...listing(context, group, 'foundations', true),
    ...listing(context, group, 'piles', true, (_, { key }) => key === 'load'),
    ...listing(context, group, 'piles', false, (_, { key }) => key !== 'load'),
    ...listing(context, group, 'reactions', true, (node) => !founded.has(node)),
    ...listing(context, group, 'displacements', false),
    ...listing(context, group, 'members', isSmall(model)),
    ...listing(context, group, 'plates', false),
  ]);
}

export function envelopes(context: Context): Block[] {
  const groups = runGroups(context.runs);
  const lead = context.t(
    'Each load was solved by itself, and no results were added together. The tables give the largest and the smallest signed value, with the run in which it occurs; the extremes of different quantities need not be simultaneous. Member forces are sought along the whole member, at x from its start.',
    'Cada carregamento foi resolvido isoladamente, sem somar resultados. As tabelas dão o maior e o menor valor, com sinal, e o cálculo em que ocorre; os extremos de grandezas diferentes não são necessariamente simultâneos. Os esforços são buscados ao longo de toda a barra, à distância x do início.',
  );
  return when(groups.length > 0, paragraph(lead), ...groups.flatMap((group) => groupBlocks(context, group)));
}
