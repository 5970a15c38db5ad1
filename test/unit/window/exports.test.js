import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fromBase64, toBase64 } from '../../../core/text/base64.ts';
import { createFormat } from '../../../core/text/format.ts';
import { DEFAULT_UNITS } from '../../../core/text/units.ts';
import { listing } from '../../../core/run/listings/listing.ts';
import { tableIn } from '../../../renderer/results/columns.ts';
import { copyRange, pasteEdits } from '../../../renderer/ui/grid/clipboard.ts';
import { exportedTable } from '../../../renderer/ui/grid/exported.ts';
import { cantilever, startServices } from '../../support/back-end.js';

const ROWS = [
  { id: '=1+1', load: 19613.3, ratio: 0.0005, count: 1234.5 },
  { id: '007', load: null, ratio: null, count: null },
];

function columnsIn(language) {
  const format = createFormat(language, { ...DEFAULT_UNITS, force: 'tf' });
  const table = listing({ name: 'T' }, ROWS, {
    id: ['Id', 'text', (row) => row.id],
    load: ['P', 'force', (row) => row.load],
    ratio: ['β', 'ratio', (row) => row.ratio],
    count: ['n', 'figure', (row) => row.count, { write: (count) => format.fixed(count, 1) }],
  });
  return tableIn(table, format).columns;
}

test.each(['en', 'pt-BR'])('in %s a table exports numbers in the display units, and text as text', (language) => {
  expect(exportedTable('T', [1, 0], columnsIn(language), language)).toEqual({
    name: 'T',
    header: ['Id', 'P (tf)', 'β', 'n'],
    rows: [
      ['007', null, null, null],
      ['=1+1', expect.closeTo(2000, 9), 0.0005, 1234.5],
    ],
  });
});

test('a copied text is no formula, and pastes back as it was', () => {
  const columns = columnsIn('en').slice(0, 1);
  const copied = copyRange([0], columns);
  expect(copied).toBe("'=1+1");
  expect(pasteEdits(copied, { rows: [1], columns })).toEqual([{ row: 1, key: 'id', text: '=1+1' }]);
});

test('the window reads and writes only the files that were chosen, and never over a project', async () => {
  let answer;
  const { home, ask, refused } = startServices({ choose: async () => answer });
  const choose = (mode, path, extension) => {
    answer = path;
    return ask('files.choose', { mode, title: '', extensions: [extension] });
  };
  const project = await ask('project.create', { model: cantilever() });
  const path = join(home, 'table.csv');
  const bytes = Uint8Array.from({ length: 70_000 }, (_, place) => place % 256);
  const base64 = toBase64(bytes);
  writeFileSync(path, 'earlier');
  expect([await refused('files.read', { path }), await refused('files.write', { path, base64 })]).toEqual([
    'not-chosen',
    'not-chosen',
  ]);
  expect(readFileSync(path, 'utf8')).toBe('earlier');

  await ask('files.write', { path: await choose('save', path, 'csv'), base64 });
  const read = await ask('files.read', { path: await choose('open', path, 'csv') });
  expect([read.name, Buffer.compare(fromBase64(read.base64), bytes), readFileSync(path).length]).toEqual([
    'table.csv',
    0,
    70_000,
  ]);
  expect(await refused('files.write', { path: await choose('save', project.path, 'alicerce'), base64 })).toBe(
    'would-overwrite',
  );
});
