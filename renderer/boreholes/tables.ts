// The tables of the import's preview.
import { FACTS, ROLE_NAMES, type Fact } from '../../core/exchange/spt/types.ts';
import { TEIXEIRA_GODOY } from '../../core/standards/literature/soil-classes.ts';
import type { Format } from '../../core/text/format.ts';
import type { Text } from '../../core/text/language.ts';
import { parseQuantity } from '../../core/text/parse.ts';
import { IMPORT } from '../locales/boreholes.ts';
import { FAULTS, GRID } from '../locales/editor.ts';
import { FIELDS } from '../locales/fields.ts';
import { tableIn, type Table } from '../results/columns.ts';
import type { CellEdit, Column } from '../ui/grid/types.ts';
import type { Draft } from './draft.svelte.ts';
import { listing } from '../../core/run/listings/listing.ts';

export function readingsTable({ log }: Draft, format: Format): Table {
  const rows = log.boreholes.flatMap(({ id, readings }) => readings.map((reading) => ({ id, ...reading })));
  const table = listing({ name: IMPORT.readings }, rows, {
    id: [ROLE_NAMES.borehole, 'text', ({ id }) => id],
    line: [IMPORT.line, 'figure', ({ line }) => line],
    depth: [FIELDS.depth, 'length', ({ depth }) => depth],
    raw: [IMPORT.written, 'text', ({ raw }) => raw],
    n: [
      ROLE_NAMES.n,
      'figure',
      ({ n }) => n,
      { always: true, write: (n) => format.fixed(n, Number.isInteger(n) ? 0 : 1) },
    ],
    soil: [
      FIELDS.soilClass,
      'text',
      ({ soil }) => (soil ? TEIXEIRA_GODOY[soil].name : '?'),
      { tone: ({ soil }) => (soil ? undefined : 'error') },
    ],
    how: [
      IMPORT.how,
      'text',
      ({ explanation }) => explanation,
      { tone: ({ how }) => (['given', 'increments'].includes(how) ? undefined : 'warning') },
    ],
    description: [IMPORT.description, 'text', ({ description }) => description],
  });
  return tableIn(table, format);
}

export function placeColumns({ found, facts, skipped }: Draft, format: Format): Column[] {
  const { language } = format;
  const editable = (): boolean => true;
  const ticked = (row: number): boolean => !skipped.has(found[row].id);
  return [
    {
      key: 'ticked',
      label: IMPORT.use[language],
      kind: 'flag',
      editable,
      value: ticked,
      text: (row) => GRID[ticked(row) ? 'yes' : 'no'][language],
    },
    { key: 'id', label: IMPORT.name[language], kind: 'text', editable, text: (row) => facts[row].id },
    {
      key: 'count',
      label: IMPORT.readings[language],
      kind: 'number',
      value: (row) => found[row].readings.length,
      text: (row) => String(found[row].readings.length),
    },
    ...FACTS.map((key): Column => ({
      key,
      label: ROLE_NAMES[key][language],
      unit: format.unit('length'),
      kind: 'number',
      editable,
      value: (row) => facts[row][key],
      text: (row) => (facts[row][key] === undefined ? '' : format.exact(facts[row][key], 'length')),
      placeholder: (row) =>
        found[row][key] === undefined ? '' : IMPORT.inLog(format.exact(found[row][key], 'length'))[language],
    })),
  ];
}

/** An empty text is no length. */
export function readLength(typed: string, format: Format): { value: number | undefined } | { fault: Text } {
  return typed.trim() ? parseQuantity(typed.trim(), 'length', format) : { value: undefined };
}

/** All of the edits, or none and the reason. */
export function editPlaces(draft: Draft, edits: CellEdit[], format: Format): Text | undefined {
  const changes: (() => void)[] = [];
  for (const { row, key, text } of edits.filter(({ row, key }) => row < draft.found.length && key !== 'count')) {
    const { id } = draft.found[row];
    if (key === 'ticked') {
      changes.push(() => draft.skipped[/^[1xys]/i.test(text) ? 'delete' : 'add'](id));
      continue;
    }
    const read = key !== 'id' ? readLength(text, format) : text.trim() ? { value: text } : { fault: FAULTS.required };
    if ('fault' in read) return read.fault;
    changes.push(() => draft.typed.set(id, { ...draft.typed.get(id), [key as Fact]: read.value }));
  }
  for (const change of changes) change();
  return undefined;
}
