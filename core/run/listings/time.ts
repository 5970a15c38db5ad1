// The tables of a run through time.
import { CHECK_NAMES, writeCheck } from '../../analysis/results/names.ts';
import type { Converged } from '../../analysis/results/results.ts';
import { lastDayOf, lifeVerdict } from '../../analysis/time/life.ts';
import type { Snapshot, Timeline, History } from '../../analysis/time/results.ts';
import { extremesOf, keySnapshots, partsAt, resultAt } from '../../analysis/time/snapshots.ts';
import { PART_NAMES, writeDate, writeDay } from '../../analysis/time/words.ts';
import { findById } from '../../model/lookup.ts';
import { ITEM_NAMES } from '../../model/names.ts';
import type { Model } from '../../model/schema.ts';
import type { Format } from '../../text/format.ts';
import { math } from '../../text/formula.ts';
import { phrase, text } from '../../text/language.ts';
import { DAY, FOUNDATION, HEADINGS, INTERNAL_FORCES, itsFoundation, itsMember, quantityAt } from './columns.ts';
import { forEach, listing, withItsUnit, type Columns, type Listing, type Words } from './listing.ts';
import { rheologicalQuantities } from '../../model/time-names.ts';

type Parts = ReturnType<typeof partsAt>[number];

const WORST_DISTORTION = text('Worst distortion', 'Pior distorção');

const PART_COLUMNS: Columns<Parts> = {
  load: [HEADINGS.load, 'force', ({ load }) => load, { symbol: math`P` }],
  ...forEach(['immediate', 'primary', 'secondary', 'total'] as const, (key): Columns<Parts> => ({
    [key]: [PART_NAMES[key], 'displacement', (row) => row[key], { group: HEADINGS.settlement }],
  })),
};

const dated =
  (en: string, portuguese: string, day: number): Words =>
  (format) =>
    phrase(en, portuguese, writeDate(day, format))[format.language];

/** `then` is the result on the snapshot's day. */
export function partListing(model: Model, then: Converged, snapshot: Snapshot): Listing {
  const histories = then.timeline?.history.foundations ?? [];
  const name = dated('Settlements on {0}', 'Recalques no {0}', snapshot.day);
  return listing<Parts>({ name, about: itsFoundation(model) }, partsAt(model, then, snapshot), {
    id: FOUNDATION,
    ...PART_COLUMNS,
    ultimate: [text('In the long run', 'A longo prazo'), 'displacement', ({ id }) => findById(histories, id)?.ultimate],
  });
}

/** On the key dates, for the foundation that settles most. */
export function dateListing(model: Model, result: Converged, timeline: Timeline, id: string): Listing {
  const dates = keySnapshots(timeline).flatMap((snapshot) => {
    const then = resultAt(result, snapshot);
    const parts = findById(partsAt(model, then, snapshot), id);
    return parts ? [{ ...parts, day: snapshot.day, distortion: then.distortions.at(0)?.ratio }] : [];
  });
  const name = phrase(
    'Foundation {0}, which settles most, through time',
    'Fundação {0}, a que mais recalca, ao longo do tempo',
    id,
  );
  return listing<(typeof dates)[number]>({ name }, dates, {
    day: DAY,
    ...PART_COLUMNS,
    distortion: [WORST_DISTORTION, 'ratio', ({ distortion }) => distortion],
  });
}

/** Every time step, with a column for each foundation and each rheological support. */
export function historyListing({ days, foundations, supports, distortion }: History, loads: boolean): Listing {
  const name = loads ? text('Loads by day', 'Cargas por dia') : text('Settlements by day', 'Recalques por dia');
  return listing<number>({ name }, [...days.keys()], {
    day: [HEADINGS.day, 'figure', (step) => days[step], { write: writeDay }],
    distortion: !loads && [WORST_DISTORTION, 'ratio', (step) => distortion[step]],
    ...forEach(foundations, ({ id, from, load, settlement }): Columns<number> => ({
      [`#${id}`]: [
        id,
        loads ? 'force' : 'displacement',
        (step) => (step < from ? null : (loads ? load : settlement)[step]),
      ],
    })),
    ...forEach(supports, ({ node, direction, force, movement }, place): Columns<number> => ({
      [`support${place}`]: [
        `${node} · ${direction}`,
        rheologicalQuantities(direction)[loads ? 'strength' : 'movement'],
        (step) => (loads ? force : movement)[step],
      ],
    })),
  });
}

export function lifeListing(timeline: Timeline, format: Format): Listing {
  const rows = timeline.checks.map((check) => ({ ...check, verdict: lifeVerdict(check, timeline, format) }));
  const name = dated('Checks up to {0}', 'Verificações até o {0}', lastDayOf(timeline));
  return listing<(typeof rows)[number]>({ name }, rows, {
    check: [HEADINGS.check, 'text', ({ kind }) => CHECK_NAMES[kind]],
    at: [text('Where', 'Local'), 'text', ({ at }) => at.join(' – ')],
    value: [text('Worst', 'Pior valor'), 'figure', ({ kind, value }) => writeCheck(kind, value, format)],
    day: DAY,
    outcome: [
      text('Outcome', 'Situação'),
      'text',
      ({ verdict }) => verdict?.words ?? text('No limit set', 'Sem limite definido'),
      { tone: ({ verdict }) => (verdict?.tone === 'none' ? undefined : verdict?.tone) },
    ],
  });
}

/** The least and greatest of a force along a member. Where the rows are of one force, the headings have its unit. */
export function worstForceListing(
  { members }: Model,
  timeline: Timeline,
  wanted: { member: number; force: number }[],
  sole?: number,
): Listing {
  const extremeOf = extremesOf(timeline);
  const rows = wanted.map(({ member, force }) => ({ id: members[member].id, force, ...extremeOf(member, force) }));
  type Row = (typeof rows)[number];
  const quantityOf = (force: number): ReturnType<typeof quantityAt> => quantityAt(INTERNAL_FORCES, force);
  const extreme = (key: 'least' | 'greatest', group: Words): Columns<Row> => {
    const traits = { group, called: { memo: text('Value', 'Valor') } };
    return {
      [key]:
        sole === undefined
          ? [group, 'figure', (row) => (format) => format.value(row[key], quantityOf(row.force)), traits]
          : [group, quantityOf(sole), (row) => row[key], traits],
      [`${key}Day`]: [
        text('on day', 'no dia'),
        'figure',
        (row) => row[`${key}Day`],
        { group, write: writeDay, called: { memo: HEADINGS.day } },
      ],
    };
  };
  const name = dated('Worst member forces up to {0}', 'Piores esforços nas barras até o {0}', lastDayOf(timeline));
  return listing<Row>({ name, about: itsMember }, rows, {
    force: sole === undefined && [
      HEADINGS.force,
      'text',
      ({ force }) => withItsUnit(INTERNAL_FORCES.names[force], quantityOf(force)),
    ],
    id: [ITEM_NAMES.members, 'text', ({ id }) => id],
    ...extreme('least', text('Least', 'Mínimo')),
    ...extreme('greatest', text('Greatest', 'Máximo')),
  });
}
