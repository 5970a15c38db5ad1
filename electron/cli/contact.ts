import { bedExtremes } from '../../core/analysis/results/bed-reactions.ts';
import type { Converged } from '../../core/analysis/results/results.ts';
import { SPRING_STATE_NAMES } from '../../core/analysis/results/spring-names.ts';
import { ITEM_NAMES } from '../../core/model/names.ts';
import type { Model } from '../../core/model/schema.ts';
import type { Format } from '../../core/text/format.ts';
import { text, type Text } from '../../core/text/language.ts';
import { table } from './table.ts';

/** The footings that lift, the nonlinear springs, and the beds under members. */
export function contactLines(model: Model, result: Converged, format: Format): string[] {
  const { language } = format;
  const listed = (headings: Text[], rows: string[][], words: number): string[] =>
    rows.length ? ['', ...table([headings.map((heading) => heading[language]), ...rows], words)] : [];
  const lifted = result.foundations.flatMap(({ id, contact = 1, pressure }) =>
    contact < 1 && pressure
      ? [[id, format.withUnit(contact, 'percent'), format.withUnit(pressure.max, 'pressure')]]
      : [],
  );
  const springs = (result.springs ?? []).map(({ node, direction, state, movement, force }) => [
    `${node} ${direction}`,
    SPRING_STATE_NAMES[state][language],
    format.withUnit(movement, direction.startsWith('r') ? 'rotation' : 'displacement'),
    format.withUnit(force, direction.startsWith('r') ? 'moment' : 'force'),
  ]);
  const beds = bedExtremes(model, result).map(({ member, axis, min, max }) => [
    `${model.members[member].id} ${axis}`,
    ...[min, max].map((force) => format.withUnit(force, 'lineLoad')),
  ]);
  return [
    ...listed(
      [ITEM_NAMES.footings, text('In contact', 'Em contato'), text('Peak pressure', 'Pressão máxima')],
      lifted,
      1,
    ),
    ...listed(
      [text('Spring', 'Mola'), text('State', 'Estado'), text('Movement', 'Deslocamento'), text('Force', 'Força')],
      springs,
      2,
    ),
    ...listed(
      [
        text('Bed', 'Base elástica'),
        text('Least reaction', 'Reação mínima'),
        text('Largest reaction', 'Reação máxima'),
      ],
      beds,
      1,
    ),
  ];
}
