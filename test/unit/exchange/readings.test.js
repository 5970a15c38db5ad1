import writeWorkbook from 'write-excel-file/node';
import { expect, test } from 'vitest';
import { readCurve } from '../../../core/exchange/readings/curve.ts';
import { readLevelling } from '../../../core/exchange/readings/levelling.ts';
import { sheetsFromText } from '../../../core/exchange/sheets/delimited.ts';
import { readSheets } from '../../../core/exchange/sheets/read.ts';
import { example } from '../../support/models.js';

const read = (written, choices, model) => readLevelling(sheetsFromText(written), choices, model);
const errors = ({ problems }) =>
  problems.filter(({ severity }) => severity === 'error').map(({ message }) => message.en);
const EXPECTED = [
  { foundation: 'S1', date: '2024-03-05', settlement: 0 },
  { foundation: 'S1', date: '2024-04-20', settlement: 0.0015 },
  { foundation: 'S2', date: '2024-03-05', settlement: 0 },
  { foundation: 'S2', date: '2024-04-20', settlement: 0.00225 },
];

test.each([
  [
    'long, ISO',
    'foundation,date,settlement (mm)\nS1,2024-03-05,0\nS2,2024-03-05,0\nS1,2024-04-20,1.5\nS2,2024-04-20,2.25',
  ],
  [
    'long, Brazilian, with a title, merged cells and derived columns',
    'Controle de recalques;;\nObra:;Edifício A\n\nSapata;Data;Dias;Recalque parcial (mm);Recalque acumulado (mm);Obs.\nS1;05/03/2024;0;0;0,00;\n;20/04/2024;46;9;1,50;ok\nS2;05/03/2024;0;0;0,00\n;20/04/2024;46;9;2,25\nMédia;;;9;1,9',
  ],
  ['dates down', 'Recalques em cm\nData\tS1\tS2\tMédia\n20/04/24\t0,15\t0,225\t0,2\n05/03/24\t0\t0\t0'],
  ['dates along', 'Pino (mm);05/03/2024;20/04/2024;01/06/2024\nS1;0;1,5;-\nS2;0;2,25;obstruído'],
  ['dates along, with no corner', 'Settlements in mm\n,5-Mar-2024,20-Apr-2024\nS1,0,1.5\nS2,0,2.25'],
  ['month first, with a row of units', 'Date,S1,S2\n,mm,mm\n3/5/2024 10:30,0,0\n4/20/2024 09:00,1.5,2.25'],
  [
    'levels',
    'Ponto;Data;Cota (m)\nS1;5 de março de 2024;100,2500\nS1;20 abr 2024;100,2485\nS2;2024/03/05;99,00000\nS2;20240420;98,99775',
  ],
  ['no titles', 'S1\t2024-03-05\t0 mm\nS1\t2024-04-20\t1.5 mm\nS2\t45356\t0 mm\nS2\t45402\t0.225 cm'],
])('%s', (_, written) => {
  const found = read(written);
  expect(errors(found)).toEqual([]);
  expect(found.readings).toEqual(EXPECTED);
});

test('a workbook’s date cells are read, on whichever sheet has the table', async () => {
  const date = (day) => ({ value: new Date(day), type: Date, format: 'dd/mm/yyyy' });
  const data = [
    ['Sapata (mm)', date('2024-03-05'), date('2024-04-20')],
    ['S1', 0, 1.5],
    ['S2', 0, 2.25],
  ];
  const bytes = await writeWorkbook([
    { sheet: 'Capa', data: [['Relatório']] },
    { sheet: 'Leituras', data },
  ]).toBuffer();
  expect(readLevelling(await readSheets(bytes)).readings).toEqual(EXPECTED);
});

test('an ambiguous date, a missing unit and a falling value are asked about, and the answers are obeyed', () => {
  const written = 'Data;S1\n03/04/2024;0\n05/06/2024;-2';
  expect(errors(read(written))).toEqual([
    'Line 2: the date “03/04/2024” is ambiguous: 3 April 2024 or 4 March 2024. Choose the order of day and month.',
    expect.stringMatching(/does not name one unit/),
  ]);
  expect(errors(read(written, { order: 'dmy', unit: 'cm' }))).toEqual([expect.stringMatching(/values fall with time/)]);
  const last = (order) => read(written, { order, unit: 'cm', sense: 'negative' }).readings[1];
  expect([last('dmy'), last('mdy')]).toEqual(
    ['2024-06-05', '2024-05-06'].map((date) => ({ foundation: 'S1', date, settlement: 0.02 })),
  );
});

test.each([
  ['S1;13/04/2024;0\nS1;04/14/2024;1', /Line 3: “04\/14\/2024” has the month first/],
  ['S1;13/04/2024;0\nS1;31/04/2024;1', /Line 3: “31\/04\/2024” is not a date/],
  ['S1;13/04/2024;0\nS1;14/04/2024;1,2,3\nS1;15/04/2024;2', /Line 3: “1,2,3” is not a number/],
  ['S1;13/04/2024;0,5\nS1;14/04/2024;1.250', /Line 3: “1.250” is ambiguous/],
  ['S1;13/04/2024;0\nS1;13/04/2024;1', /Line 3: “S1” has another reading for this date, in line 2/],
  ['', /No readings were recognised/],
])('%j is refused', (rows, cause) => {
  expect(errors(read(`Sapata;Data;Recalque (mm)\n${rows}`))).toEqual([expect.stringMatching(cause)]);
});

test('a column’s name finds its footing, and an unknown name waits for the engineer', () => {
  const model = example('7-leaning-on-soft-clay');
  const written = 'Date,P-01,s2,RN1\n2024-03-05,0,0,0\n2024-04-20,1.5,2.25,0.1';
  const found = read(written, { unit: 'mm' }, model);
  expect(errors(found)).toEqual([expect.stringContaining('Line 1: the model has no foundation “RN1”.')]);
  expect([...found.names]).toEqual([
    ['P-01', 'S1'],
    ['s2', 'S2'],
    ['RN1', undefined],
  ]);
  expect(read(written, { unit: 'mm', names: new Map([['RN1', null]]) }, model)).toMatchObject({
    readings: EXPECTED,
    problems: [],
  });
});

test('a point that was soon destroyed keeps its readings, and a survey’s number is not one', () => {
  const lost =
    'Date,S1 (mm),S2 (mm)\n2024-03-05,0,0\n2024-04-20,1,2\n2024-05-20,2,lost\n2024-06-20,3,lost\n2024-07-20,4,lost';
  expect(read(lost).readings.filter(({ foundation }) => foundation === 'S2')).toEqual([
    EXPECTED[2],
    { ...EXPECTED[3], settlement: 0.002 },
  ]);
  const numbered = 'Leitura;Pino;Data;Cota (m)\n1;S1;2024-03-05;10\n2;S1;2024-04-20;9,9985';
  expect(read(numbered).readings).toEqual(EXPECTED.slice(0, 2));
});

test('days stand for dates', () => {
  expect(read('Day,S1 (mm)\n30,0\n60,2').readings[1]).toEqual({ foundation: 'S1', day: 60, settlement: 0.002 });
  expect(read('Sapata (mm);Dia 30;Dia 60\nS1;0;2\nS2;0;3').readings[1]).toEqual({
    foundation: 'S1',
    day: 60,
    settlement: 0.002,
  });
});

test('a curve takes its units from its titles, and asks where it has none', () => {
  const curve = (written, choices) => readCurve(sheetsFromText(written), choices);
  const expected = [
    { time: 0, settlement: 0 },
    { time: 0.25, settlement: 4e-4 },
    { time: 1, settlement: 5e-4 },
  ];
  expect(curve('Tempo (min);√t;Altura (mm)\n0;0;20,0\n360;19;19,6\n1440;38;19,5').readings).toEqual(expected);
  expect(curve('0\t0\n6\t0.4\n24\t0.5').problems.map(({ question }) => question)).toEqual(['timeUnit', 'unit']);
  expect(curve('0\t0\n6\t0.4\n24\t0.5', { timeUnit: 'h', unit: 'mm' }).readings).toEqual(expected);
  expect(errors(curve('t (h),s (mm)\n0,0\n24,1\n0,1\n24,2'))).toEqual([
    expect.stringMatching(/Line 4.*one step of load/),
  ]);
});

test('a later sheet that starts again from zero is not joined to the earlier readings', () => {
  const model = { ...example('7-leaning-on-soft-clay'), monitoring: { dayZero: '2024-01-01', readings: EXPECTED } };
  const later = (title, a, b) =>
    errors(read(`Sapata;Data;${title}\nS1;2024-06-01;${a}\nS1;2024-08-01;${b}`, {}, model));
  expect(later('Cota (m)', '99,998', '99,997')).toEqual([expect.stringMatching(/“S1” starts from zero here/)]);
  expect(later('Recalque (mm)', 2, 3)).toEqual([]);
});
