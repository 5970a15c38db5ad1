// Whatever is put into a file comes out of its reader: in the result, in a doubt, or among the parts not used.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readDrawing } from '../../../core/exchange/dxf/drawing.ts';
import { readPlan } from '../../../core/exchange/dxf/plan.ts';
import { readModel, writeModel } from '../../../core/exchange/model-file.ts';
import { readCurve } from '../../../core/exchange/readings/curve.ts';
import { readLevelling } from '../../../core/exchange/readings/levelling.ts';
import { sheetsFromText } from '../../../core/exchange/sheets/delimited.ts';
import { readSheets } from '../../../core/exchange/sheets/read.ts';
import { toXlsx } from '../../../core/exchange/sheets/write.ts';
import { readLog } from '../../../core/exchange/spt/log.ts';
import { example } from '../../support/models.js';
import { dxf, said } from './support.js';

const RUNS = { seed: 6484, numRuns: 400 };
/** A word that no reader knows. */
const MARK = 'qzjx';

/** The rows with the mark put in: in place of a cell, after its text, beyond a row's end, or in a row of its own. */
function marked(rows) {
  const ways = [
    (cells, at) => [cells.with(at % cells.length, MARK)],
    (cells, at) => [cells.with(at % cells.length, `${cells[at % cells.length]} (${MARK})`)],
    (cells) => [[...cells, MARK]],
    (cells, at) => [[...Array(at % 3).fill(''), MARK], cells],
    (cells) => [cells, [`${MARK}:`, '12']],
  ];
  return fc
    .tuple(fc.nat(rows.length - 1), fc.nat(20), fc.constantFrom(...ways))
    .map(([row, at, way]) => ({ line: row + 1, rows: rows.toSpliced(row, 1, ...way(rows[row], at)) }));
}

const cellsOf = (text) => text.split('\n').map((line) => line.trim().split(';'));
const asText = (rows) => sheetsFromText(rows.map((cells) => cells.join(';')).join('\n'));
const asWorkbook = async ([header, ...rows]) => readSheets(await toXlsx([{ name: 'A', header, rows }]));
const isNamed = (...parts) => JSON.stringify(parts).includes(MARK);
const isRefused = ({ problems }, line) =>
  problems.some((one) => one.severity === 'error' && (one.line ?? line) === line);

const LOGS = [
  'Furo;Prof. (m);1º;2º;3º;N;Solo;Obs\nA;1;1;2;3;5;argila;\n;2;2;3;4;7;;\nB;1;3;4;5;9;areia;\n;2;4;5;6;11;;',
  'Obra:;Torre\nFuro:;A;N.A. (m):;2,5\nDepth;SPT;Pen;Soil\n1;3;30;clay\n2;4;30;\nLimite: 2,45 m\nFuro:;B\nX;7\nDepth;SPT\n1;5\n2;6',
  'Prof.;SP-1;SP-2;Solo\n1;3;4;argila\n2;5;6;areia\n3;7;8;',
].map(cellsOf);

test.each([
  ['text', asText, RUNS],
  ['a workbook', asWorkbook, { ...RUNS, numRuns: 100 }],
])('a log in %s accounts for every cell', (_, sheetsOf, runs) =>
  fc.assert(
    fc.asyncProperty(fc.oneof(...LOGS.map(marked)), async ({ rows, line }) => {
      const log = readLog(await sheetsOf(rows));
      const held = log.boreholes.map(({ id, readings }) => [id, readings.map(({ description }) => description)]);
      // A column of words is used whatever else its title says.
      const titles = log.tables.flatMap(({ columns }) =>
        columns.filter(({ role }) => /soil|remark|borehole/.test(role)),
      );
      expect(isNamed(held, titles, log.problems, log.unused) || isRefused(log, line)).toBe(true);
    }),
    runs,
  ),
);

test('every row of a log is one reading or is reported, and no borehole’s depths start again', () => {
  const row = fc.tuple(
    fc.constantFrom('A', 'B', ''),
    fc.constantFrom('1', '2', '2,5', '3', '4', '?', ''),
    fc.constantFrom('3', '20/15', 'P', '#REF!', ''),
  );
  const property = fc.property(fc.array(row, { minLength: 1, maxLength: 12 }), (rows) => {
    const sheets = asText([['Furo', 'Prof', 'N'], ...rows]);
    const { boreholes, problems, unused } = readLog(sheets);
    const read = boreholes.flatMap(({ readings }) => readings.map(({ line }) => line));
    const told = [...problems, ...unused].map(({ line }) => line);
    expect(sheets[0].rows.slice(1).filter(({ line }) => !read.includes(line) && !told.includes(line))).toEqual([]);
    expect(new Set(read).size).toBe(read.length);
    const disordered = boreholes.some(({ readings }) => readings.some(({ line }, at) => line < readings[at - 1]?.line));
    expect(!disordered || problems.some(({ code }) => code === 'depth-order')).toBe(true);
  });
  fc.assert(property, RUNS);
});

const GROUPS = {
  LOCA: ['LOCA_ID;LOCA_NATE;LOCA_NATN;LOCA_GL', ';m;m;m', 'A;10;20;5'],
  GEOL: [
    'LOCA_ID;GEOL_TOP;GEOL_BASE;GEOL_DESC',
    ';m;m;',
    'A;0;0.5;TOPSOIL',
    'A;0.5;1.5;CLAY',
    'A;1.5;1.8;PEAT',
    'A;1.8;4;SAND',
  ],
  ISPT: [
    'LOCA_ID;ISPT_TOP;ISPT_NVAL;ISPT_REP;ISPT_INC3;ISPT_PEN3;ISPT_REM;ISPT_TYPE',
    ';m;;;;mm;;',
    'A;1;8;N=8;;;;S',
    'A;2;;;10;100;;S',
  ],
  WSTG: ['LOCA_ID;WSTG_DPTH', ';m', 'A;1.2', 'A;3'],
};
const EDITIONS = {
  AGS4: (name, [headings, units, ...rows]) => [
    ['GROUP', name],
    ['HEADING', ...headings],
    ['UNIT', ...units],
    ...rows.map((row) => ['DATA', ...row]),
  ],
  'AGS 3': (name, [headings, units, ...rows]) => {
    const older = (word) => word.replace('LOCA', 'HOLE').replace('WSTG_DPTH', 'WSTK_DEP').replace('WSTG', 'WSTK');
    return [[`**${older(name)}`], headings.map((word) => `*${older(word)}`), ['<UNITS>', ...units.slice(1)], ...rows];
  },
};

test.each(Object.keys(EDITIONS))('%s accounts for every field, heading and unit', (edition) => {
  const places = Object.entries(GROUPS).flatMap(([name, lines]) =>
    cellsOf(lines.join('\n')).flatMap((cells, row, [, units]) =>
      cells.flatMap((_, at) => (row !== 1 || units[at] ? { name, row, at } : [])),
    ),
  );
  const property = fc.property(fc.constantFrom(...places), fc.boolean(), ({ name, row, at }, whole) => {
    const lines = Object.entries(GROUPS).flatMap(([group, written]) => {
      const rows = cellsOf(written.join('\n'));
      if (group === name) rows[row][at] = whole ? MARK : `${rows[row][at]} ${MARK}`;
      return EDITIONS[edition](group, rows);
    });
    const log = readLog(sheetsFromText(lines.map((cells) => `"${cells.join('","')}"`).join('\n')));
    const line = lines.findIndex((cells) => isNamed(cells)) + 1;
    const held = log.boreholes.map(({ id, readings }) => [id, readings.map(({ description }) => description)]);
    expect(new RegExp(MARK, 'i').test(JSON.stringify([held, log.problems, log.unused])) || isRefused(log, line)).toBe(
      true,
    );
  });
  fc.assert(property, RUNS);
});

test.each([
  [
    'levelling',
    readLevelling,
    'Controle\nSapata;Data;Recalque (mm)\nS1;2024-03-05;0\nS1;2024-04-20;1,5\nS2;2024-03-05;0\nS2;2024-04-20;2',
  ],
  ['levelling across', readLevelling, 'Date;S1 (mm);S2 (mm)\n2024-03-05;0;0\n2024-04-20;1;2\n2024-05-20;2;3'],
  ['a curve', readCurve, 'Ensaio 1\nTempo (min);Recalque (mm)\n0;0\n15;0,2\n60;0,4\n240;0,5'],
])('%s accounts for every cell', (_, read, text) => {
  const rows = cellsOf(text);
  const property = fc.property(marked(rows), ({ rows: changed, line }) => {
    const found = read(asText(changed));
    expect(isNamed(found.readings, found.problems, found.unused) || isRefused(found, line)).toBe(true);
  });
  fc.assert(property, RUNS);
});

test('a plan accounts for every entity on the columns’ layer, and for every label', () => {
  const ring = (x, more = '') =>
    `10 ${x - 10} 20 -20 10 ${x + 10} 20 -20 ${more} 10 ${x + 10} 20 20 10 ${x - 10} 20 20`;
  const ENTITIES = [
    (x) => `0 LWPOLYLINE 8 PILARES 70 1 ${ring(x)}`,
    (x) => `0 LWPOLYLINE 8 PILARES 70 0 ${ring(x)}`,
    (x) => `0 LWPOLYLINE 8 PILARES 70 1 ${ring(x, `10 ${x + 15} 20 0`)}`,
    (x) => `0 HATCH 8 PILARES 91 1 92 2 93 4 ${ring(x)} 97 0`,
    (x) => `0 CIRCLE 8 PILARES 10 ${x} 20 0 40 20`,
    (x) => `0 ELLIPSE 8 PILARES 10 ${x} 20 0 11 30 21 0 40 0.5 41 0 42 0`,
    (x) => `0 LINE 8 PILARES 10 ${x} 20 0 11 ${x} 21 30`,
    (x) => `0 CIRCLE 8 PILARES 67 1 10 ${x} 20 0 40 20`,
    (x) => `0 INSERT 8 PILARES 2 NONE 10 ${x} 20 0`,
    (x) => `0 HATCH 8 PILARES 91 1 92 1 93 1 72 4 10 ${x} 20 0`,
    () => '0 REGION 8 PILARES',
  ];
  const label = fc.tuple(
    fc.constantFrom('P', 'C', 'PT', 'PILAR'),
    fc.constantFrom('', '-20x40', '(nasce)'),
    fc.constantFrom('T', 'PORTAS'),
    fc.integer({ min: -240, max: 240 }),
  );
  const spots = fc.array(fc.tuple(fc.constantFrom(...ENTITIES), fc.array(label, { maxLength: 2 })), {
    minLength: 1,
    maxLength: 8,
  });
  const property = fc.property(spots, (drawn) => {
    const numbers = [];
    const entities = drawn.flatMap(([entity, labels], at) => [
      entity(500 * at),
      ...labels.map(
        ([prefix, rest, layer, dx]) =>
          `0 TEXT 8 ${layer} 10 ${500 * at + dx} 20 30 40 15 1 ${prefix}${numbers.push(0) + 700}${rest}`,
      ),
    ]);
    const drawing = readDrawing(dxf(`0 LINE 8 V 10 0 20 0 11 4000 21 0 ${entities.join(' ')}`, { units: 5 }));
    const { columns, problems } = readPlan(drawing, { columnLayer: 'PILARES', unit: 'cm' });
    const shapes = problems.filter(({ code }) => code === 'other-shape' || code === 'open-shape');
    const unread = Number(/not read: (\d+)/.exec(said(problems))?.[1] ?? 0);
    expect(columns.length + shapes.length + unread).toBe(drawn.length);
    const told = `${columns.map((column) => column.label)} ${said(problems)}`;
    expect(numbers.map((_, at) => at + 701).filter((number) => !told.includes(number))).toEqual([]);
  });
  fc.assert(property, RUNS);
});

test('a model file accounts for every key', () => {
  const text = writeModel(example('7-leaning-on-soft-clay'));
  const openings = [...text.matchAll(/\{(?=\s*")/g)].map(({ index }) => index + 1);
  const property = fc.property(fc.constantFrom(...openings), (at) => {
    const bytes = Buffer.from(`${text.slice(0, at)}"${MARK}": 1, ${text.slice(at)}`);
    let outcome;
    try {
      outcome = writeModel(readModel(bytes));
    } catch (refusal) {
      outcome = said(refusal.problems);
    }
    expect(outcome).toContain(MARK);
  });
  fc.assert(property, { ...RUNS, numRuns: 60 });
});
