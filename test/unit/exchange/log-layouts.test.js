// Tables that a reader could take for something else without a word.
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readLevelling } from '../../../core/exchange/readings/levelling.ts';
import { sheetsFromText } from '../../../core/exchange/sheets/delimited.ts';
import { readSheets } from '../../../core/exchange/sheets/read.ts';
import { changesIn, keepingTyped } from '../../../core/exchange/spt/again.ts';
import { readLog, toBoreholes } from '../../../core/exchange/spt/log.ts';
import { withBoreholes } from '../../../core/exchange/spt/merge.ts';
import { brief, logIn, logOf, reported, said, sample } from './support.js';

test.each([
  ['holes-merged.csv', ['B1 1:3 2:5', 'B2 1.5:20 2.5:25'], null],
  ['depth-titled-d.csv', ['SP-01 1:3 2:5'], 'sand'],
  ['empty-first-soil.csv', ['SP-01 1:3 2:5'], 'sand'],
  ['chart-sheet.xlsx', ['S1 1:4 2:9'], 'sand'],
  ['no-cell-references.xlsx', ['S1 1:4 2:9'], 'sand'],
])('%s', async (name, readings, soil) => {
  const log = await logIn(name);
  expect([brief(log), log.boreholes[0].readings[0].soil]).toEqual([readings, soil]);
});

describe('headings', () => {
  const facts = ({ boreholes }) => boreholes.map(({ readings, ...rest }) => rest);

  test('each stacked log has its own position', async () => {
    const log = await logIn('stacked-logs.csv');
    expect(facts(log)).toEqual([
      { id: 'SP-01', level: 0, waterDepth: 5.2, x: 3, y: 3 },
      { id: 'SP-02', level: 0.2, waterDepth: 5.5, x: 15, y: 12 },
      { id: 'SP-03', level: -0.3, waterDepth: 4.9, x: 27, y: 21 },
    ]);
    expect([log.problems, log.unused]).toEqual([[], []]);
  });

  test('a letter is a label between tables, and a name among the readings', () => {
    expect(facts(logOf('Furo;Prof;N\nA;1;3\nE;7\nN;8'))).toEqual([{ id: 'A', x: 7, y: 8 }]);
    expect(brief(logOf('Furo;Prof;N\nE;1;3\nN;1;4\nN;2;'))).toEqual(['E 1:3', 'N 1:4']);
  });

  test('a level between two logs, which either may own, is a doubt', () => {
    const log = logOf('Furo: A\nProf;N\n1;3\nCota: 2\nFuro: B\nProf;N\n1;3');
    expect(said(log.problems)).toMatch(/^Line 4: .*“2” lies between A and B, and was given to A/);
  });

  test('a label’s unit is applied', () => {
    expect(facts(logOf('Hole: A;Water level (ft):;10;Cota (cm): 50\nDepth;N\n1;3'))).toEqual([
      { id: 'A', waterDepth: 3.048, level: 0.5 },
    ]);
  });
});

test.each([
  ['no names', 'Prof;N\n1;3\n2;5\n1,5;20\n2,5;25', ['SP-01 1:3 2:5', 'SP-02 1.5:20 2.5:25'], 'restarted-depths 4'],
  ['one heading', 'Furo: A\nProf;N\n1;3\n2;5\n1;7\n2;8', ['A 1:3 2:5', 'A (2) 1:7 2:8'], 'restarted-depths 5'],
  [
    'one name twice',
    'Furo;Prof;N\nA;1;3\nA;2;5\nA;1,5;7\nA;2,5;8',
    ['A 1:3 2:5', 'A (2) 1.5:7 2.5:8'],
    'restarted-depths 4',
  ],
  [
    'side by side',
    'Prof;SP-1;SP-2\n1;3;\n2;5;\n1,5;7;6\n2,5;8;',
    ['SP-1 1:3 2:5', 'SP-1 (2) 1.5:7 2.5:8', 'SP-2 1.5:6'],
    'restarted-depths 4',
  ],
  [
    'names under an unknown title',
    'Ref;Prof;N\nK7;1;3\nK7;2;5\nK9;1,5;7',
    ['K7 1:3 2:5', 'K9 1.5:7'],
    'doubtful-title 1',
  ],
  ['pages out of order', 'Furo;Prof;N\nA;3;7\nA;4;8\nA;1;3\nA;2;5', ['A 1:3 2:5 3:7 4:8'], 'depth-order 4'],
  ['from the bottom up', 'Furo: A\nProf;N\n3;7\n2;5\n1;3', ['A 1:3 2:5 3:7'], 'depth-order 2'],
])('depths that go back: %s', (_, text, readings, doubt) => {
  const log = logOf(text);
  expect([brief(log), reported(log)]).toEqual([readings, expect.arrayContaining([doubt])]);
});

test('one name in two spellings is a doubt', () => {
  expect(said(logOf('Furo;Prof;N\nSP-01;1;3\nsp 1;2;4\nSP-10;1;5').problems)).toMatch(/boreholes: SP-01, sp 1\./);
});

test('a borehole that starts again takes no soil from the one above', () => {
  const { boreholes } = logOf('Prof;N;Solo\n1;3;areia\n2;5;\n1;4;\n2;6;');
  expect(boreholes.map(({ readings }) => readings[1].soil)).toEqual(['sand', null]);
});

test.each([
  ['Depth in feet;N\n10;3', '3.048:3', ''],
  ['Depth (in);N\n100;3', '2.54:3', ''],
  ['Depth (m bgl);N (blows/ft)\n1;3', '1:3', ''],
  ['Prof (mm);N\n1.500;3', '1.5:3', ''],
  ['Profundidades em cm\nProf;N\n150;3', '1.5:3', ''],
  ['P (m);N\n1;3', '1:3', ''],
  ['H;Prof;N\n0,45;1;3', '1:3', ''],
  ['Prof;N;Solo\n1;3;argila\n2;4;"\n3;5;"', '1:3 2:4 3:5', ''],
  ['Prof;1º;2º;3º;Pen 1;Pen 2;Pen 3\n1;2;3;4;20;15;15', '1:7', ''],
  ['Prof;1º;2º;3º;Penetração\n1;2;3;4;45', '1:7', ''],
  ['Depth (yd);N\n1;3', '1:3', '“yd”'],
  ['Depth (m OD);N\n1;3', '1:3', '“od”'],
  ['Prof;Golpes/15 cm\n1;3', '1:3', '“15”'],
  ['Prof;SPT N70\n1;3', '1:3', '“n70”'],
  ['Prof;N;Pen\n1;20;225', '1:20', '“225”'],
  ['Prof;1º;2º;3º;N\n1;?;2;3;5', '1:5', '“?”'],
  ['Prof;N;Obs\n1;30;matacão', '1:30', '“matacão”'],
  ['Depth (ft);N;Water\n10;3;5', '3.048:3', '“Water” names no unit'],
])('%j', (text, readings, doubt) => {
  const log = logOf(`Furo: A\n${text}`);
  expect([brief(log), said(log.problems)]).toEqual([[`A ${readings}`], doubt && expect.stringContaining(doubt)]);
});

describe('logs side by side', () => {
  const two = ['A 1:3 2:5', 'B 1.5:20 2.5:25 3.5:30'];
  test.each([
    ['named above', 'Furo: A;;;Furo: B\nProf;N;;Prof;N\n1;3;;1,5;20\n2;5;;2,5;25\n;;;3,5;30', two],
    ['named in a column', 'Furo;Prof;N;Furo;Prof;N\nA;1;3;B;1,5;20\n;2;5;;2,5;25\n;;;;3,5;30', two],
    [
      'as increments',
      'Furo: A;;;;Furo: B\nProf;Golpes;Golpes;Golpes;Prof;Golpes;Golpes;Golpes\n1;1;1;2;1;4;5;6',
      ['A 1:3', 'B 1:11'],
    ],
    ['one that goes on in the next columns', 'Furo: A\nProf;N;Prof;N\n1;3;3;7\n2;5;4;9', ['A 1:3 2:5 3:7 4:9']],
    ['in two rows', 'Furo: A;;Furo: B\nProf;N;Prof;N\n1;3;1;4\nFuro: C\nProf;N\n1;5', ['A 1:3', 'C 1:5', 'B 1:4']],
  ])('%s', (_, text, readings) => {
    const log = logOf(text);
    expect([brief(log), log.problems, log.unused]).toEqual([readings, [], []]);
  });

  test.each([
    'SP-1;;;SP-2\nProf;N;Solo;Prof;N;Solo\n1;3;areia;1;4;argila\n2;5;;2;6;',
    'Prof;SP-1;Solo;SP-2;Solo\n1;3;areia;4;argila\n2;5;;6;',
  ])('each has its own soils: %j', (text) => {
    const { boreholes, problems } = logOf(text);
    expect([boreholes.map(({ readings }) => readings.map(({ soil }) => soil).join()), problems]).toEqual([
      ['sand,sand', 'clay,clay'],
      [],
    ]);
  });

  test('a row of totals is a reading of none', () => {
    expect(brief(logOf('Furo;Prof;N;Furo;Prof;N\nA;1;3;B;1;4\nA;2;5;B;2;6\nTotal;3;8;;3;10'))).toEqual([
      'A 1:3 2:5',
      'B 1:4 2:6',
    ]);
  });

  test('each has its own heading and footer', () => {
    const { boreholes } = logOf('Furo: A;Cota: 1;Furo: B;Cota: 2\nProf;N;Prof;N\n1;3;1;4\nN.A.: 5;;N.A.: 6');
    expect(boreholes).toMatchObject([
      { id: 'A', level: 1, waterDepth: 5 },
      { id: 'B', level: 2, waterDepth: 6 },
    ]);
  });
});

test.each([
  [
    'Data',
    '15/01/2024;1;16/03/2024;3\n15/02/2024;2;16/04/2024;4\n;;16/05/2024;5',
    '2024-01-15 2024-02-15 2024-03-16 2024-04-16 2024-05-16',
  ],
  ['Dias', '10;1;30;3\n20;2;40;4', '10 20 30 40'],
])('levelling side by side keeps each foundation’s own %s', (title, rows, moments) => {
  const { readings, problems } = readLevelling(sheetsFromText(`${title};P1 (mm);${title};P2 (mm)\n${rows}`));
  expect([readings.map(({ date, day }) => date ?? day).join(' '), problems]).toEqual([moments, []]);
});

test.each([
  'Data;P1 (mm);Data;P2 (mm)\n2024-01-15;n/a;2024-03-16;3\n2024-02-15;2;2024-04-16;4',
  'P1 (mm);Data;P2 (mm);Data\n;2024-01-15;3;2024-03-16\n2;2024-02-15;4;2024-04-16',
])('levelling side by side, with a reading missing: %j', (text) => {
  const { readings } = readLevelling(sheetsFromText(text));
  expect(readings.map(({ foundation, date }) => `${foundation} ${date}`).sort()).toEqual([
    'P1 2024-02-15',
    'P2 2024-03-16',
    'P2 2024-04-16',
  ]);
});

describe('workbooks', () => {
  const SHEET = 'xl/worksheets/sheet1.xml';
  async function edited(name, edits) {
    const parts = unzipSync(sample(name));
    for (const [path, from, to] of edits) parts[path] = strToU8(strFromU8(parts[path]).replace(from, to));
    return readSheets(zipSync(parts));
  }

  test('a reading that is an error is named by its row', async () => {
    const { readings, problems } = readLevelling(await readSheets(sample('levelling-error-cell.xlsx')));
    expect([readings.length, said(problems)]).toEqual([2, expect.stringMatching(/^Line 4: “#DIV\/0!”/)]);
  });

  test('a formula that was saved with no result is not an empty cell', async () => {
    const sheets = await edited('levelling-error-cell.xlsx', [[SHEET, / t="e"(.*)<v>#DIV\/0!<\/v>/, '$1<v/>']]);
    expect(said(readLevelling(sheets).problems)).toMatch(/^Line 4: “=1\/0”/);
  });

  test('hidden rows, columns and sheets are read, with a warning', async () => {
    const sheets = await edited('chart-sheet.xlsx', [
      [SHEET, '<row r="3"', '<row hidden="1" r="3"'],
      [SHEET, '<sheetData>', '<cols><col min="3" max="3" hidden="true"/></cols><sheetData>'],
      ['xl/workbook.xml', 'name="S"', 'name="S" state="hidden"'],
    ]);
    const log = readLog(sheets);
    expect([brief(log), said(log.problems)]).toEqual([
      ['S1 1:4 2:9'],
      expect.stringMatching(/whole sheet.*rows 3.*columns 3/s),
    ]);
  });

  test('cells that are struck out, by their style or within their text, are named', async () => {
    const parts = unzipSync(sample('chart-sheet.xlsx'));
    const fonts = '<fonts><font/><font><strike/></font><font><strike val="false"/></font></fonts>';
    const formats = [0, 1, 2].map((font) => `<xf numFmtId="0" fontId="${font}"/>`).join('');
    parts['xl/styles.xml'] = strToU8(`<styleSheet>${fonts}<cellXfs>${formats}</cellXfs></styleSheet>`);
    const corrected = '<is><r><rPr><strike/></rPr><t>areia</t></r><r><t> argila</t></r></is>';
    parts[SHEET] = strToU8(
      strFromU8(parts[SHEET])
        .replace('<c r="C2"', '<c s="1" r="C2"')
        .replace('<c r="C3"', '<c s="2" r="C3"')
        .replace(/<c r="D3".*?<\/c>/, `<c r="D3" t="inlineStr">${corrected}</c><c r="E3" s="1"/>`),
    );
    const sheets = await readSheets(zipSync(parts));
    expect(said(readLog(sheets).problems)).toMatch(/struck out.*: C2, D3\. /);
  });

  test('a cell with no reference follows the one before it', async () => {
    const [{ rows }] = await edited('chart-sheet.xlsx', [
      [SHEET, /<c r="A3".*?<\/c>(.*?)<c r="C3"(.*?)<c r="D3"/, '$1<c$2<c'],
    ]);
    expect(rows[2].cells).toEqual(['', '2', '9', 'argila']);
  });
});

test.each([
  ['Recalque (0,01 mm)', 'unit'],
  ['Settlement (mm x 10)', 'unit'],
  ['Settlement (µm)', 'unit'],
  ['Settlement (in)', 'unit'],
  ['Heave (mm)', 'sense'],
])('levelling under “%s” asks for the %s', (title, question) => {
  const { problems } = readLevelling(
    sheetsFromText(`Readings in mm\nPoint;Date;${title}\nS1;2024-03-05;0\nS1;2024-04-20;2`),
  );
  expect(problems).toMatchObject([{ severity: 'error', question }]);
});

describe('a log imported again', () => {
  const earlier = {
    id: 'A',
    x: 3,
    waterDepth: 2.5,
    readings: [
      { depth: 1, n: 3, soil: 'silty-sand', description: 'areia', E: 9000, anyLaterKey: 1 },
      { depth: 2, n: 5, soil: 'sand', description: 'areia' },
      { depth: 3, n: 6, soil: 'sand', description: 'areia', nu: 0.4 },
    ],
  };
  const [fresh] = toBoreholes(logOf('Furo;Prof;N;Solo\nA;1;3;areia\nA;2;8;argila'));
  const merged = (one) => withBoreholes({ boreholes: [earlier] }, [one], false).boreholes[0];

  test('keeps what was typed, and takes what the log gives', () => {
    expect(merged(fresh)).toEqual({
      ...earlier,
      readings: [earlier.readings[0], { depth: 2, n: 8, soil: 'clay', description: 'argila' }],
    });
    expect(merged({ ...fresh, waterDepth: 4 }).waterDepth).toBe(4);
    expect(Object.keys(merged({ ...fresh, waterDepth: undefined }))).toEqual(['id', 'x', 'readings']);
    expect(keepingTyped(earlier, fresh, new Set(['areia'])).readings[0].soil).toBe('sand');
  });

  test('says what is kept, changed and lost', () => {
    expect(changesIn(earlier, fresh, merged(fresh)).map(({ en }) => en)).toEqual([
      'X (east): 3 m is kept.',
      'Water depth: 2.5 m is kept.',
      'N changes at 2 m.',
      'The class changes at 2 m.',
      'The project’s class is kept at 1 m, though the log’s description suggests another.',
      'The values typed at 1 m are kept.',
      'The readings at 3 m are removed.',
      'The values typed at 3 m are lost.',
    ]);
  });
});
