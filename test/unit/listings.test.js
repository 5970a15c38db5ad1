import { expect, test } from 'vitest';
import { planePressure } from '../../core/foundations/footings/pressure.ts';
import { listed } from '../../core/memo/listed.ts';
import { listing, worstRows } from '../../core/run/listings/listing.ts';
import { areaFor, shortfallOf } from '../../core/standards/literature/footing-size.ts';
import { createFormat } from '../../core/text/format.ts';
import { listingLines } from '../../electron/cli/table.ts';
import { tableIn } from '../../renderer/results/columns.ts';
import { exportedTable } from '../../renderer/ui/grid/exported.ts';

const format = createFormat('en');
const context = { format, language: 'en', titled: (caption) => caption };

const ROWS = [
  { id: 'A', w: 0.01 },
  { id: 'B', w: 0.02 },
  { id: 'C', w: 0.06 },
  { id: 'D', w: null },
];
const SETTLEMENTS = listing({ name: 'Settlements' }, ROWS, {
  id: ['Id', 'text', ({ id }) => id],
  w: ['w', 'displacement', ({ w }) => w, { tone: ({ w }) => (w > 0.05 ? 'error' : undefined) }],
  never: ['Empty', 'force', () => null],
  worded: ['Worded', 'figure', ({ w }) => w, { only: ['window'], write: (w) => format.withUnit(w, 'displacement') }],
  check: ['Check', 'verdict', ({ w }) => (w === null ? null : w <= 0.05)],
});

test('every place gives the same values, and marks the one beyond its limit', () => {
  const { columns } = tableIn(SETTLEMENTS, format);
  expect(columns.map((column) => [column.text(2), column.tone?.(2)])).toEqual([
    ['C', undefined],
    ['60.00', 'error'],
    ['60.00 mm', undefined],
    ['Over limit', 'error'],
  ]);
  expect(listingLines(SETTLEMENTS, format, { rows: [0, 2, 3] })).toEqual([
    '',
    '  Id  w (mm)  Check',
    '  A    10.00  within',
    '  C    60.00  EXCEEDS',
    '  D        –  no verdict',
  ]);
  expect(listed(context, 'run', SETTLEMENTS)[0].rows.slice(2)).toEqual([
    ['C', { strong: '60.00 *', tone: 'bad' }, { strong: 'exceeds', tone: 'bad' }],
    ['D', '—', '—'],
  ]);
});

test('a spreadsheet never gets a number in another unit than the one shown', () => {
  const { rows } = exportedTable('T', [0], tableIn(SETTLEMENTS, format).columns, 'en');
  expect(rows).toEqual([['A', 10, '10.00 mm', 'Within limit']]);
});

test('a table that is cut short keeps every row that fails', () => {
  expect(worstRows(SETTLEMENTS, 1)).toEqual([0, 2]);
});

test('the window reads only the rows that it shows', () => {
  const read = new Set();
  const long = listing({ name: 'Long' }, [...Array(50_000).keys()], { n: ['n', 'force', (n) => (read.add(n), n)] });
  expect(tableIn(long, format).columns[0].text(40_000)).toBe('40,000.0');
  expect([...read]).toEqual([0, 40_000]);
});

test('the terms of a plane pressure, and the rule that sizes a footing from them', () => {
  // On 2 m by 3 m, Wx = 3 m³ and Wy = 2 m³.
  const pressure = planePressure({ lx: 2, ly: 3 }, { load: 600, mx: -90, my: 40 });
  expect(pressure).toEqual({ mean: 100, fromMx: 30, fromMy: 20, max: 150, min: 50, kern: 0.5 });
  expect([150, 149].map((allowable) => shortfallOf(pressure, allowable))).toEqual([undefined, 'pressure']);
  expect(shortfallOf(planePressure({ lx: 2, ly: 3 }, { load: 600, mx: 0, my: 201 }), 500)).toBe('kern');
  const centred = (area) => shortfallOf(planePressure({ lx: area, ly: 1 }, { load: 600, mx: 0, my: 0 }), 200);
  expect([1, 0.999].map((share) => centred(share * areaFor(600, 200)))).toEqual([undefined, 'pressure']);
});
