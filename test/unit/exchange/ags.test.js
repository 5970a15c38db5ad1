import { describe, expect, test } from 'vitest';
import { brief, logIn, logOf, reported, said } from './support.js';

/** One test at 1 m, from fields such as `{ NVAL: 20 }`. A unit follows its value after a `|`. */
function oneTest(fields) {
  const row = (kind, id, top, cells) => `"${[kind, id, top, ...cells].join('","')}"`;
  const parts = Object.values(fields).map((value) => String(value).split('|'));
  const headings = Object.keys(fields).map((name) => `ISPT_${name}`);
  const lines = [
    row('HEADING', 'LOCA_ID', 'ISPT_TOP', headings),
    row(
      'UNIT',
      '',
      'm',
      parts.map(([, unit]) => unit),
    ),
    row(
      'DATA',
      'A',
      '1',
      parts.map(([value]) => value),
    ),
  ];
  return logOf(['"GROUP","ISPT"', ...lines].join('\n'));
}

test.each([
  ['ags-mm-read-as-cm.ags', 'B1 1:50 2:50', /20 blow\(s\) for 6 cm/],
  ['ags-seating-refusal.ags', 'B1 1:50 2:12', /seating drive, at 50 blows for 100 mm/],
  ['ags-inches.ags', 'B1 1.524:10 3.048:9', /energy ratio is 45 %/],
  ['ags-nval-short-drive.ags', 'B1 1:20', /20 blows for 75 mm/],
  ['ags-repeated-heading.ags', 'B1 1:8', /heading ISPT_NVAL more than once/],
])('%s', async (name, readings, doubt) => {
  const log = await logIn(name);
  expect([brief(log), said(log.problems)]).toEqual([[readings], expect.stringMatching(doubt)]);
});

test('an inch mark within a field loses no stratum', async () => {
  const { descriptions, problems } = await logIn('ags-inch-mark.ags');
  expect(descriptions.map(({ text }) => text)).toEqual(['Soft grey silty CLAY with 2" stones, rare', 'Dense SAND']);
  expect(problems).toEqual([]);
});

test.each([
  [{ REP: '50/40' }, 50],
  [{ REP: '1/450' }, 2 / 3],
  [{ REP: '10 for 6in' }, 3000 / 152.4],
  [{ REP: '2,3/4,4,5,6' }, 19],
  [{ REP: 'N=30', INC3: 5, INC4: 5, PEN3: '15|cm', PEN4: '0.15|m' }, 10],
  [{ REP: '12 for 100mm', INC3: 5, INC4: 7 }, 36],
  [{ MAIN: 20, NPEN: 300 }, 40],
  [{ SEAT: 25, NPEN: 60 }, 50],
  [{ INC1: 25, PEN1: 40, INC3: 0, PEN3: 0 }, 50],
  [{ REP: '5/500mm', INC1: 5, PEN1: 75, MAIN: 0, NPEN: 75 }, 3],
  [{ NVAL: '50/30' }, 50],
])('%j is N = %d', (fields, n) => expect(oneTest(fields).boreholes[0].readings[0].n).toBeCloseTo(n, 9));

test.each([
  [{ NVAL: 20, REP: '20 for 100mm' }, /20 blows for 100 mm/],
  [{ NVAL: 20, NPEN: 225 }, /20 blows for 75 mm/],
  [{ NVAL: 20, MAIN: 20, NPEN: 250 }, /20 blows for 100 mm/],
  [{ NVAL: 12, REP: 'N=21' }, /other fields give N = 21/],
  [{ NVAL: 25, INC1: 25, PEN1: 30 }, /seating drive/],
  [{ NVAL: 12, REP: 'see log' }, /“see log” was not understood/],
  [{ NVAL: 12, REM: 'Pushing a cobble' }, /“Pushing a cobble”/],
  [{ NVAL: 12, TYPE: 'C' }, /solid cone/],
  [{ INC3: 5, PEN3: '75|hands' }, /unit “hands” of ISPT_PEN3/],
  [{ INC3: 5, INC4: 7 }, /taken as 75 mm/],
  [{ INC3: 5, INC4: 'x', PEN3: 75 }, /“x” in ISPT_INC4/],
  [{ REP: 'N=30', INC3: 5, PEN3: 300 }, /“N=30” gives N = 30/],
  [{ INC1: 3, PEN1: 75 }, /left out/],
])('%j is a doubt', (fields, doubt) => expect(said(oneTest(fields).problems)).toMatch(doubt));

describe('AGS 3', () => {
  test('joins continued headings, units and fields', async () => {
    const log = await logIn('older.ags');
    expect(log.boreholes).toMatchObject([{ id: 'A1', x: 100, y: 200, level: 3.048, waterDepth: 2.4 }]);
    expect(log.boreholes[0].readings).toMatchObject([
      { depth: 1, n: 4, description: 'Soft grey silty clay', soil: 'silty-clay' },
      { depth: 3, n: 50, description: 'Dense clayey SAND', soil: 'clayey-sand' },
    ]);
  });

  test('names the peat between two tests, the hole with none, and what it did not use', async () => {
    const log = await logIn('older.ags');
    expect(reported(log)).toEqual(['interpreted-n 28', 'untested-stratum 19', 'empty-borehole undefined']);
    expect(said(log.unused)).toBe('Line 5: in the group HOLE, HOLE_RIG\nThe groups PROJ');
  });
});
