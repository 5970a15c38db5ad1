import { describe, expect, test } from 'vitest';
import writeWorkbook from 'write-excel-file/universal';
import { readSheets } from '../../../core/exchange/sheets/read.ts';
import { readLog, toBoreholes } from '../../../core/exchange/spt/log.ts';
import { brief, fixture, logOf, reported } from './support.js';

/** Pinto (2021), annex B. */
const CASCAVEL = [2, 2, 4, 4, 6, 6, 6, 7, 10, 11, 13, 15, 23, 26, 37, 34, 29, 33, 36, 36];

test.each([
  ['cascavel.csv', undefined],
  ['cascavel-excel.csv', 13.48],
])('%s gives the published log', async (name, waterDepth) => {
  const log = readLog(await readSheets(fixture(name)));
  const readings = CASCAVEL.map((n, place) => ({ depth: place + 1, n, soil: place < 14 ? 'clay' : 'silty-clay' }));
  expect(toBoreholes(log)).toMatchObject([{ id: 'SP-01', readings }]);
  expect(log.boreholes[0].waterDepth).toBe(waterDepth);
  expect(log.problems).toEqual([]);
});

describe('layouts', () => {
  test.each([
    ['a paste', 'Furo\tProf.\tN\nA\t1,5\t3\n\t2,5\t4\nB\t1\t5', ['A 1.5:3 2.5:4', 'B 1:5']],
    ['sep=', 'sep=|\nhole|depth|n\nA|1|3', ['A 1:3']],
    ['ranges and units', 'Furo;Prof.;SPT\nA;1,00-1,45;3\n;2,00 a 2,45 m;4\n;300 cm;5 golpes', ['A 1:3 2:4 3:5']],
    ['a unit in the title', 'Furo;Prof. (cm);N\nA;150;3', ['A 1.5:3']],
    ['from and to', 'Furo;Nº;Profundidade (m);;N\n;;De;Até;\nA;7;1;1,45;3', ['A 1:3']],
    ['initial and final depth', 'Furo;Prof. inicial;Prof. final;N60;N\nA;1;1,45;9;3', ['A 1:3']],
    ['two header rows', 'Furo;Prof.;Golpes;;;Solo\n;(m);1º;2º;3º;\nA;1;9;2;3;argila', ['A 1:5']],
    ['15, 30 and 45', 'Furo;Prof.;Golpes;;\n;;15;30;45\nA;1;9;2;3', ['A 1:5']],
    ['a merged title', 'Furo;Prof.;Golpes;;;Solo\nA;1;9;2;3;argila', ['A 1:5']],
    ['N1 to N3', 'Furo;Prof.;N1;N2;N3\nA;1;9;2;3', ['A 1:5']],
    ['sums of increments', 'Furo;Prof.;1ª+2ª;2ª+3ª\nA;1;4;6\nA;2;7;9', ['A 1:6 2:9']],
    ['initial and final blows', 'Furo;Prof.;Golpes/30 cm;\n;;Inicial;Final\nA;1;4;6', ['A 1:6']],
    ['side by side', 'Prof.;SP-01;SP-02\n1;3;4\n2;5;', ['SP-01 1:3 2:5', 'SP-02 1:4']],
    ['names between the rows', 'Prof.;N\nSP-01\n1;3\nSondagem SP-02\n1;4', ['SP-01 1:3', 'SP-02 1:4']],
    ['a header on each page', 'Furo: A\nProf.;N\n1;3\nProf.;N\n2;4', ['A 1:3 2:4']],
    ['commas in a description', 'hole,depth,n,soil\nA,1,3,clay, red', ['A 1:3']],
    ['ids that are object keys', 'hole,depth,n\n__proto__,1,3', ['__proto__ 1:3']],
  ])('%s', (_, text, expected) => {
    const log = logOf(text);
    expect(brief(log)).toEqual(expected);
    expect(log.problems).toEqual([]);
  });

  test('stacked blocks keep their own headings and footers', () => {
    const log = logOf(`Cota da boca: 712,40 m
      Furo:;SP-01;E:;250.100,5;N:;7.230.000,25
      Prof.;N;Solo
      1;3;areia
      N.A.: 2,5 m
      Cota: 713
      Furo:;SP-02;N.A.:;seco
      Prof.;N;Solo
      1;4;`);
    expect(log.boreholes.map(({ readings, ...facts }) => facts)).toEqual([
      { id: 'SP-01', level: 712.4, x: 250100.5, y: 7230000.25, waterDepth: 2.5 },
      { id: 'SP-02', level: 713 },
    ]);
    expect(log.boreholes[1].readings[0].soil).toBeNull();
  });

  test('a paste with no header is read with a warning, and can be corrected', () => {
    const text = '1\t3\targila\n2\t4\t';
    const log = logOf(text);
    expect([brief(log), reported(log)]).toEqual([['SP-01 1:3 2:4'], ['no-header 1', 'unnamed-borehole 1']]);
    const columns = ['n', 'depth', 'soil'].map((role) => ({ title: '', role }));
    expect(brief(logOf(text, { tables: [{ ...log.tables[0], columns }] }))).toEqual(['SP-01 3:1 4:2']);
  });

  test('each sheet of a workbook is a borehole, and a date is never a count', async () => {
    const date = { value: new Date(Date.UTC(2024, 0, 15)), type: Date, format: 'd-mmm' };
    const sheets = [
      { sheet: 'SP-07', data: [['Obra'], [null], ['Prof.', 'N'], [1.5, 3], [2.5, date], [3.5, '20/15']] },
      {
        sheet: 'SP-08',
        data: [
          ['Prof.', 'N'],
          [1, 0],
        ],
      },
    ];
    const bytes = new Uint8Array(await (await writeWorkbook(sheets).toBlob()).arrayBuffer());
    const log = readLog(await readSheets(bytes));
    expect(brief(log)).toEqual(['SP-07 1.5:3 3.5:40', 'SP-08 1:0']);
    expect(log.problems[1].message.en).toMatch(/Sheet “SP-07”, row 5: .* is a date/);
  });
});

describe('blow counts', () => {
  test.each([
    ['20/15', 40],
    ['30/10', 50],
    ['1/45', 2 / 3],
    ['10/0', 50],
    ['50/225', 50],
    ['P', 0],
    ['P/45', 0],
    ['0', 0],
    ['62', 62],
    ['Impenetrável', 50],
    ['refusal', 50],
    ['rods sank', 0],
    ['2 3 4', 7],
  ])('%s is N = %d', (cell, n) =>
    expect(logOf(`Prof;N\n1;${cell}`).boreholes[0].readings[0]).toMatchObject({ n, raw: cell, line: 2 }),
  );

  test.each([
    ['2/15;3/16;4/14', 7],
    ['10;20;10/5', 45],
    ['20;30/10;-', 50],
    ['1/60;;', 0.5],
    ['P;;', 0],
    ['P;P;2', 2],
    ['20;30;35', 65],
  ])('the increments %s give N = %d', (cells, n) =>
    expect(logOf(`Prof;1º;2º;3º\n1;${cells}`).boreholes[0].readings[0].n).toBe(n),
  );

  test.each(['15/jan', 'Jan-45', '01/02/2024', '45672', '-3', '?', '', 'no refusal', '#N/A'])(
    '“%s” is reported',
    (cell) => {
      const log = logOf(`Furo;Prof;N\nA;1;3\nA;2;${cell}\nA;3;5`);
      expect([brief(log), reported(log)]).toEqual([['A 1:3 3:5'], ['unreadable-row 3']]);
    },
  );

  test('N that disagrees with its increments is kept, with a warning', () => {
    const log = logOf('Furo;Prof;1º;2º;3º;N\nA;1;1;2;3;8\nA;2;1;2;;');
    expect([brief(log), reported(log)]).toEqual([['A 1:8'], ['doubtful-n 2', 'unreadable-row 3']]);
  });
});

describe('faults', () => {
  test('lines are counted through line breaks in cells and a quote left open', () => {
    const log = logOf('hole,depth,n,soil\nA,1,3,"silty\nclay"\nA,x,4,\nA,3,5,"sand\nA,4,00,6,sand\nA,3,7,\nA,5,8,');
    expect(brief(log)).toEqual(['A 1:3 3:5 5:8']);
    expect(reported(log)).toEqual(['unreadable-row 4', 'unreadable-row 6', 'unreadable-row 7']);
    expect(log.descriptions.map(({ text }) => text)).toEqual(['silty clay', 'sand']);
  });

  test.each([
    ['%PDF-1.7', /PDF/],
    ['\xD0\xCF\x11\xE0', /\.xls/],
    ['PK\x03\x04', /damaged/],
  ])('a file of another kind is refused (%#)', (start, advice) =>
    expect(readSheets(Buffer.from(start, 'latin1'))).rejects.toThrow(advice),
  );

  test('footers under a column of names are not boreholes', () => {
    const log = logOf('Furo;Prof.;N\nA;1;3\nN.A.;0,5\nMédia;1;3\nLimite da sondagem;1,45');
    expect([brief(log), reported(log), log.boreholes[0].waterDepth]).toEqual([['A 1:3'], ['skipped-row 4'], 0.5]);
  });

  test('mixed encodings and control characters leave the words whole', async () => {
    const parts = [Buffer.from('Furo;Prof.;N;Descrição\n'), Buffer.from('A;1;3\0;argila média', 'latin1')];
    const { tables, descriptions } = readLog(await readSheets(Buffer.concat(parts)));
    expect([tables[0].columns[3].title, descriptions[0].text]).toEqual(['Descrição', 'argila média']);
  });

  test.each(['', 'hole,depth,n'])('“%s” has no readings', (text) =>
    expect(() => toBoreholes(logOf(text))).toThrow(/no SPT reading/),
  );

  test('no table gives no boreholes', () => expect(() => toBoreholes(logOf('a;b\nc;d'))).toThrow(/No SPT table/));
});

describe('AGS4', () => {
  const text = fixture('two-holes.ags').toString();

  test('says how each test with no value was read', () => {
    const log = logOf(text);
    expect(brief(log)).toEqual(['A1 1:9 2:0 4:50 5:50', 'A2 1:40 3:17 4:61']);
    expect(reported(log)).toEqual(
      [23, 24, 25, 26, 27, 28].map((line) => `${line === 27 ? 'unreadable-row' : 'interpreted-n'} ${line}`),
    );
  });

  test('reaches the model only with every class chosen, and placed only by an origin', () => {
    expect(() => toBoreholes(logOf(text))).toThrow(/MADE GROUND/);
    const log = logOf(text, { classes: new Map([['MADE GROUND: tiles and sand', 'sand']]) });
    const [first, second] = toBoreholes(log, { x: 1000, y: 2000, level: 31.5 });
    expect(first.readings.map(({ soil }) => soil)).toEqual(['sand', 'silty-clay', 'clayey-sand', 'clayey-sand']);
    expect([first.waterDepth, second.x, second.y, second.level]).toEqual([1.9, 12.5, 4, -0.4]);
    expect(Object.keys(toBoreholes(log)[1])).toEqual(['id', 'readings']);
  });
});
