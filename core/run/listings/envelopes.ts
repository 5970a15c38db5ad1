// The table of an envelope.
import {
  capOfPile,
  ENVELOPE_PARTS,
  envelopeOf,
  governing,
  measuresOf,
  type Extreme,
  type Measure,
  type PartKey,
  type Range,
  type RunGroup,
} from '../../analysis/results/envelope.ts';
import { foundationMark } from '../../foundations/site.ts';
import { largest } from '../../linalg/largest.ts';
import { phrase, text } from '../../text/language.ts';
import { HEADINGS } from './columns.ts';
import { listing, withItsUnit, type Columns, type Item, type Listing, type Words } from './listing.ts';

/** The model's list that holds each part's items. */
export const ENVELOPE_LISTS = {
  piles: 'pileCaps',
  reactions: 'nodes',
  displacements: 'nodes',
  members: 'members',
  plates: 'plates',
} as const;

/** Over the whole model, the maximum and the minimum may be of different items. */
export type EnvelopeRow = { measure: Measure } & Record<keyof Range, Extreme & { id: string }>;

/** For each item, the measures at those places. */
export function envelopeRows(group: RunGroup, part: PartKey, places = measuresOf(group, part)): EnvelopeRow[] {
  const { measures } = ENVELOPE_PARTS[part];
  return [...envelopeOf(group, part)].flatMap(([id, ranges]) =>
    places.flatMap((place) => {
      const range = ranges[place];
      return range ? [{ measure: measures[place], max: { ...range.max, id }, min: { ...range.min, id } }] : [];
    }),
  );
}

/** One row for each measure. */
export const overWholeModel = (rows: EnvelopeRow[]): EnvelopeRow[] =>
  [...Map.groupBy(rows, ({ measure }) => measure)].map(([measure, alike]) => ({
    measure,
    max: largest(alike, ({ max }) => max.value).max,
    min: largest(alike, ({ min }) => -min.value).min,
  }));

interface Layout {
  /** The rows are all of this measure, so the headings have its unit. */
  sole?: Measure;
  /** The rows are from `overWholeModel`. */
  wholeModel?: boolean;
}

export function envelopeListing(
  group: RunGroup,
  part: PartKey,
  rows: EnvelopeRow[],
  { sole, wholeModel = false }: Layout = {},
): Listing {
  const { name: partName, item } = ENVELOPE_PARTS[part];
  const extreme = (bound: keyof Range, head: Words, governed: Words): Columns<EnvelopeRow> => {
    const under = { group: head };
    const value = { ...under, called: { memo: text('Value', 'Valor') } };
    return {
      [bound]: sole
        ? [head, sole.quantity, (row) => row[bound].value, value]
        : [head, 'figure', (row) => (format) => format.value(row[bound].value, row.measure.quantity), value],
      [`${bound}Of`]: wholeModel && [item, 'text', (row) => row[bound].id, under],
      [`${bound}At`]: part === 'members' && ['x', 'length', (row) => row[bound].x, under],
      [`${bound}By`]: [
        governed,
        'text',
        (row) => governing(row[bound]),
        { ...under, called: { memo: HEADINGS.run, terminal: text('in', 'em') } },
      ],
    };
  };
  const about = ({ max: { id } }: EnvelopeRow): Item[] => [
    part === 'foundations'
      ? foundationMark(group.solved[0].model, id)
      : { list: ENVELOPE_LISTS[part], id: part === 'piles' ? capOfPile(id) : id },
  ];
  const name = wholeModel
    ? phrase(
        'Envelope: {0}, extremes of the whole model — {1}',
        'Envoltória: {0}, extremos de todo o modelo — {1}',
        partName,
        group.name,
      )
    : phrase('Envelope: {0} — {1}', 'Envoltória: {0} — {1}', partName, group.name);
  return listing({ name, about }, rows, {
    id: !wholeModel && [item, 'text', ({ max }) => max.id, { leads: true }],
    measure: !sole && [
      text('Quantity', 'Grandeza'),
      'text',
      ({ measure }) => withItsUnit(measure.name, measure.quantity),
    ],
    ...extreme('max', HEADINGS.most, text('Maximum in', 'Máximo em')),
    ...extreme('min', HEADINGS.least, text('Minimum in', 'Mínimo em')),
  });
}
