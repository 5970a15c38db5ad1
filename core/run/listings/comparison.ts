// The tables of runs side by side.
import type { Bearer } from '../../analysis/results/rafts/results.ts';
import type { Run, Converged } from '../../analysis/results/results.ts';
import { foundationMark } from '../../foundations/site.ts';
import { ITEM_NAMES } from '../../model/names.ts';
import { phrase, text } from '../../text/language.ts';
import type { Quantity } from '../../text/units.ts';
import { compareFoundations, type Difference } from '../compare.ts';
import { forEach, listing, type Columns, type Item, type Listing, type Words } from './listing.ts';
import { bendingOf, memberForcesOf } from '../../design/member-peaks.ts';
import { findById } from '../../model/lookup.ts';
import type { Model } from '../../model/schema.ts';

/** One value of several items, in each of several runs. */
export interface SideBySide {
  name: Words;
  item: Words;
  quantity: Quantity;
  /** A value is undefined where its run has none. */
  rows: { name: string; values: (number | undefined)[]; about?(): Item[] }[];
}

export const COMPARED = {
  load: {
    name: text('Load on each foundation', 'Carga em cada fundação'),
    quantity: 'force',
    read: ({ load }) => load,
  },
  settlement: {
    name: text('Settlement of each foundation', 'Recalque de cada fundação'),
    quantity: 'displacement',
    read: ({ settlement }) => settlement,
  },
  pressure: {
    name: text('Peak pressures', 'Pressões máximas'),
    quantity: 'pressure',
    read: ({ pressure }) => pressure?.max,
  },
} satisfies Record<string, { name: Words; quantity: Quantity; read(foundation: Bearer): number | undefined }>;

/** A row is about the foundation as the run at the place `drawn` has it. */
export function foundationsSideBySide(runs: Run[], measure: keyof typeof COMPARED, drawn = 0): SideBySide {
  const { name, quantity, read } = COMPARED[measure];
  const rows = compareFoundations(runs).map((row) => ({
    name: row.name,
    values: row.values.map((value) => (value ? read(value) : undefined)),
    about: () => [foundationMark(runs[drawn].model, row.ids[drawn] ?? row.id)],
  }));
  return { name, item: ITEM_NAMES.foundations, quantity, rows };
}

/** For so many members, those in which it differs most between the runs. */
export function momentsSideBySide(runs: { model: Model; result: Converged }[], most: number): SideBySide {
  const sizes = runs.map((run) => memberForcesOf(run).map((one) => ({ id: one.member.id, size: bendingOf(one) })));
  const rows = sizes[0]
    .map(({ id }) => {
      const values = sizes.map((members) => findById(members, id)?.size);
      const known = values.filter((value) => value !== undefined);
      return { name: id, values, spread: Math.max(...known) - Math.min(...known) };
    })
    .sort((a, b) => b.spread - a.spread)
    .slice(0, most);
  const name = text(
    'Size of the largest bending moment, in the members where it differs most',
    'Módulo do maior momento fletor, nas barras em que ele mais varia',
  );
  return { name, item: ITEM_NAMES.members, quantity: 'moment', rows };
}

/** Nothing settles on fixed supports, and a cap has no pressure. */
export const hasValues = ({ rows }: SideBySide): boolean => rows.some(({ values }) => values.some(Boolean));

/** A reference value below this, in the units of the files, is too near zero to divide by. */
const NEAR_ZERO = 1e-9;

/** The terminal has no room for the runs' names, and numbers them. */
export const numberOf = (place: number): string => `[${place + 1}]`;

type Named = { id?: number; name: string };

/** The runs at the places `shown`, each followed by its change from the run at its place in `references`. */
export function sideBySideListing(
  { name, item, quantity, rows }: SideBySide,
  runs: Named[],
  references: (number | null)[],
  shown = [...runs.keys()],
): Listing {
  type Row = (typeof rows)[number];
  const columnsOf = (place: number): Columns<Row> => {
    const [{ id = place, name: run }, from] = [runs[place], references[place]];
    const traits = { group: run, always: true };
    const value: Columns<Row> = {
      [`value-${id}`]: [
        run,
        quantity,
        ({ values }) => values[place],
        { ...traits, called: { memo: '', terminal: numberOf(place) } },
      ],
    };
    if (from === null) return value;
    const gap = ({ values }: Row): number => (values[place] ?? NaN) - (values[from] ?? NaN);
    const share = (row: Row): number | null => {
      const reference = row.values[from] ?? 0;
      return Math.abs(reference) > NEAR_ZERO ? gap(row) / reference : null;
    };
    const names = [run, runs[from].name];
    const called = { memo: text('diff.', 'dif.'), terminal: `${numberOf(place)}−${numberOf(from)}` };
    const [absolute, relative] = [
      phrase('Difference of {0} from {1}', 'Diferença de {0} para {1}', ...names),
      phrase('Relative difference of {0} from {1}', 'Diferença relativa de {0} para {1}', ...names),
    ];
    return {
      ...value,
      [`gap-${id}`]: ['Δ', quantity, gap, { ...traits, signed: true, called, derived: absolute }],
      [`share-${id}`]: ['Δ', 'percent', share, { ...traits, signed: true, only: ['window'], derived: relative }],
    };
  };
  return listing<Row>({ name, about: (row) => row.about?.() ?? [] }, rows, {
    id: [item, 'text', (row) => row.name],
    ...forEach(shown, columnsOf),
  });
}

export function inputListing(differences: Difference[], runs: Named[], shown = [...runs.keys()]): Listing {
  return listing<Difference>(
    { name: text('What differed in the inputs', 'Diferenças nos dados de entrada') },
    differences,
    {
      id: [text('Input', 'Dado'), 'text', ({ label }) => label],
      ...forEach(shown, (place): Columns<Difference> => {
        const { id = place, name } = runs[place];
        return {
          [`value-${id}`]: [name, 'text', ({ values }) => values[place], { called: { terminal: numberOf(place) } }],
        };
      }),
    },
  );
}
