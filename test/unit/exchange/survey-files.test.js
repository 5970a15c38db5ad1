// Real AGS4 files are not ours to distribute. ALICERCE_AGS_DIR names a folder of them; without one there are no such tests.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readSheets } from '../../../core/exchange/sheets/read.ts';
import { readLog } from '../../../core/exchange/spt/log.ts';

const FOLDER = process.env.ALICERCE_AGS_DIR;

/** The ISPT group by plain splitting, which shares nothing with the reader. */
function testsIn(text) {
  const group = text.split('"GROUP",').find((part) => part.startsWith('"ISPT"'));
  const rows = group.split(/\r?\n/).map((line) => line.slice(1, -1).split('","'));
  const headings = rows.find(([kind]) => kind === 'HEADING');
  return rows
    .filter(([kind]) => kind === 'DATA')
    .map((row) => {
      const [id, top, value] = ['LOCA_ID', 'ISPT_TOP', 'ISPT_NVAL'].map((heading) => row[headings.indexOf(heading)]);
      return {
        id,
        depth: Number(top),
        n: value ? Number(value) : /sank/i.test(row.join()) ? 0 : 50,
        explained: !value,
      };
    });
}

for (const name of FOLDER ? readdirSync(FOLDER).filter((file) => file.endsWith('.ags')) : []) {
  test(`every test in ${name} is read`, async () => {
    const bytes = readFileSync(join(FOLDER, name));
    const { boreholes, problems } = readLog(await readSheets(bytes));
    const explained = (line) => problems.some((problem) => problem.line === line);
    const read = boreholes.flatMap(({ id, readings }) =>
      readings.map(({ depth, n, line }) => ({ id, depth, n, explained: explained(line) })),
    );
    expect(read).toEqual(testsIn(bytes.toString()));
    expect(problems.filter(({ code }) => code !== 'interpreted-n')).toEqual([]);
  });
}

test('AGS 3 is refused with advice', async () => {
  const sheets = await readSheets(Buffer.from('"**PROJ"\n"*PROJ_ID","*PROJ_NAME"\n"1","A"'));
  expect(() => readLog(sheets)).toThrow(/AGS4/);
});
