import {
  governing,
  incompleteness,
  remarksOn,
  runGroups,
  type Measure,
  type PartKey,
  type RunGroup,
} from '../../analysis/results/envelope.ts';
import { paragraph, topic, when, type Block } from '../blocks.ts';
import type { Context } from '../context.ts';
import { isSmall } from '../study.ts';
import { envelopeListing, envelopeRows, overWholeModel } from '../../run/listings/envelopes.ts';
import { listed } from '../listed.ts';

type Keeps = (id: string, measure: Measure) => boolean;

/** Item by item, or else only the extremes of the whole model. */
function listing(
  context: Context,
  group: RunGroup,
  part: PartKey,
  byItem: boolean,
  keeps: Keeps = () => true,
): Block[] {
  const { t, format } = context;
  const kept = envelopeRows(group, part).filter(({ max, measure }) => keeps(max.id, measure));
  const rows = (byItem ? kept : overWholeModel(kept)).filter(({ max, min, measure }) =>
    [max, min].some(({ value }) => /[1-9]/.test(format.value(value, measure.quantity))),
  );
  const note = t(
    'Quantities that are zero in every run are left out.',
    'Omitem-se as grandezas nulas em todos os cálculos.',
  );
  return listed(context, undefined, envelopeListing(group, part, rows, { wholeModel: !byItem }), { note });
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
