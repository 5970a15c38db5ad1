import { khOf, kvOf } from '../../core/foundations/springs/chosen.ts';
import { fieldName } from '../../core/model/fields.ts';
import { ITEM_NAMES } from '../../core/model/names.ts';
import type { Footing, Model } from '../../core/model/schema.ts';
import type { Subgrade } from '../../core/model/subgrade.ts';
import { KH_SOURCES, KV_SOURCES, MORAES, SOFT_GROUND, TERZAGHI } from '../../core/standards/literature/subgrade.ts';
import type { Text } from '../../core/text/language.ts';
import type { Quantity } from '../../core/text/units.ts';
import { FIELDS } from '../locales/fields.ts';
import { SPRINGS } from '../locales/springs.ts';
import { choice, optional } from './fields.ts';
import { recordTable, withValue, type Field } from './input-table.ts';

const namesOf = (table: Record<string, { name: Text }>): Record<string, Text> =>
  Object.fromEntries(Object.entries(table).map(([key, { name }]) => [key, name]));

const label = (key: string): Text => {
  const { en, 'pt-BR': portuguese } = fieldName(key);
  const capital = (words: string): string => words[0].toUpperCase() + words.slice(1);
  return { en: capital(en), 'pt-BR': capital(portuguese) };
};
const measured = (key: string, quantity: Quantity): Field<Subgrade> => optional(key, label(key), quantity);
const row = (key: string, choices: Record<string, Text>, unset = SPRINGS.notGiven): Field<Subgrade> =>
  choice<Subgrade>(
    key,
    label(key),
    { unset, ...choices },
    {
      fallback: () => 'unset',
      set: (tests, value) => withValue(tests, [key], value === 'unset' ? undefined : value),
    },
  );

export const subgrade = recordTable<Subgrade>(
  {
    path: ['subgrade'],
    step: 'foundations',
    title: ITEM_NAMES.subgrade,
    fields: () => [
      row('family', { sand: SPRINGS.sand, silt: SPRINGS.silt, clay: SPRINGS.clay }, SPRINGS.fromLog),
      measured('platePressure', 'pressure'),
      measured('plateSettlement', 'displacement'),
      measured('plateWidth', 'length'),
      { key: 'plateRound', label: label('plateRound'), type: 'flag' },
      optional('cbr', 'CBR (%)', 'number'),
      optional('qc', 'qc (CPT)', 'modulus'),
      optional('E0', 'E0', 'modulus'),
      row('typical', namesOf(MORAES)),
      row('terzaghi', namesOf(TERZAGHI), SPRINGS.fromLog),
      row('soft', namesOf(SOFT_GROUND)),
      optional('nh', 'nh', 'subgradeModulus'),
      optional('kh1', 'kh1', 'subgradeModulus'),
    ],
  },
  {},
);

/** kv and kh of a footing, which may lie `within` a key of its item. A typed value and an estimate clear each other. */
export function modulusFields<Item extends object>(
  footingOf: (item: Item, model: Model) => Footing | undefined,
  ...within: string[]
): Field<Item>[] {
  const key = (name: string): string => [...within, name].join('.');
  const instead = (name: string, other: string): Pick<Field<Item>, 'set'> => ({
    set: (item, value) =>
      withValue(value === undefined ? item : withValue(item, [...within, other], undefined), [...within, name], value),
  });
  const moduli = [
    ['kv', FIELDS.kv, kvOf, KV_SOURCES],
    ['kh', SPRINGS.kh, khOf, KH_SOURCES],
  ] as const;
  return moduli.flatMap(([name, title, valueOf, sources]) => [
    optional<Item>(key(name), title, 'subgradeModulus', {
      heading: name,
      fallback(item, model) {
        const footing = footingOf(item, model);
        return footing && valueOf(model, footing);
      },
      ...instead(name, `${name}From`),
    }),
    choice<Item>(key(`${name}From`), SPRINGS[`${name}From`], sources, {
      optional: true,
      width: 120,
      ...instead(`${name}From`, name),
    }),
  ]);
}
