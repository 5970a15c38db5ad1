import { bedExtremes, peakReaction, type BedExtremes } from '../../analysis/results/bed-reactions.ts';
import { memberFigure } from '../../figures/member.ts';
import { equations, figures, math, topic, when, type Block } from '../blocks.ts';
import { largest } from '../collections.ts';
import type { Context } from '../context.ts';
import { LONGEST_LISTING, type Solution } from '../study.ts';
import { given } from '../tables.ts';
import { bedListing } from '../../run/listings/supports.ts';
import { listed } from '../listed.ts';

function reactions(context: Context, { name, model, result }: Solution): Block[] {
  const { t, format, titled, canvas } = context;
  const beds = bedExtremes(model, result);
  if (!beds.length) return [];
  const idOf = ({ member }: BedExtremes): string => model.members[member].id;
  const worst = largest(beds, peakReaction);
  const [peak, k] = [peakReaction(worst), given(format, worst.bedding, 'areaLoad')];
  const p = format.withUnit(peak, 'lineLoad');
  const shown =
    beds.length > LONGEST_LISTING
      ? beds.toSorted((a, b) => peakReaction(b) - peakReaction(a)).slice(0, LONGEST_LISTING)
      : beds;
  return [
    equations(
      `${titled(t('Member {0}, where the bed bears most', 'Barra {0}, onde a base mais reage', idOf(worst)), name)}:`,
      math`p &= k delta = ${k} times ${given(format, peak / worst.bedding, 'displacement', 5)} = ${p}`,
      ...(worst.width
        ? [
            math`sigma &= p / B = ${p} / ${given(format, worst.width, 'length')} = ${format.withUnit(peak / worst.width, 'pressure')}`,
          ]
        : []),
    ),
    figures({
      caption: titled(t('Member {0} on its bed', 'Barra {0} sobre a base elástica', idOf(worst)), name),
      svg: memberFigure(model, result, idOf(worst), canvas(380)),
    }),
    ...listed(context, name, bedListing(model, shown), {
      note: shown === beds ? undefined : t('Only the largest are listed.', 'Listam-se só as maiores.'),
    }),
  ];
}

export function memberBeds(context: Context): Block[] {
  const { t, say } = context;
  const blocks = context.full.flatMap((solution) => reactions(context, solution));
  const method = equations(
    say(
      'A member on a Winkler bed meets a reaction {0} in proportion to its movement, in tension as in compression. {1} is {2} times the width {3} that bears on the soil. In bending alone (Hetényi, 1946):',
      'A barra sobre base de Winkler recebe uma reação {0} proporcional ao seu deslocamento, tanto na tração como na compressão. {1} é {2} vezes a largura {3} que se apoia no solo. Só à flexão (Hetényi, 1946):',
      math`p`,
      math`k`,
      math`k_v`,
      math`B`,
    ),
    math`E I (d^4 delta) / (d x^4) + k delta = q, quad p = -k delta`,
  );
  return topic(
    t('Members on a Winkler bed', 'Barras sobre base de Winkler'),
    when(blocks.length > 0, method, ...blocks),
  );
}
