import { describe, expect, test } from 'vitest';
import { columnsFrom } from '../../../core/exchange/dxf/columns.ts';
import { readDrawing } from '../../../core/exchange/dxf/drawing.ts';
import { dxf } from './support.js';

const line = (x1, y1, x2, y2) => `0 LINE 8 P 10 ${x1} 20 ${y1} 11 ${x2} 21 ${y2} `;
const BOX = '90 4 70 1 10 0 20 0 10 20 20 0 10 20 20 50 10 0 20 50 ';
const block = (name, entities) => `0 BLOCK 2 ${name} 10 0 20 0 ${entities} 0 ENDBLK `;
const columns = (entities, options) => columnsFrom(readDrawing(dxf(entities, options)), 'P', 0.01);
const codes = ({ problems }) => problems.map(({ code }) => code);
const RECTANGLE = { x: 0.1, y: 0.25, shape: 'rectangle', b: 0.2, h: 0.5, angle: 0 };

describe('drawing', () => {
  test('lists layers and what it skipped', () => {
    const drawing = readDrawing(
      dxf(
        `${line(0, 0, 2000, 0)} 0 HATCH 8 H 0 MTEXT 8 T 10 1 20 2 40 5 1 {\\fArial|b1;Funda\\U+00E7\\U+00E3o}\\P%%c20`,
        { units: 5 },
      ),
    );
    expect(drawing.layers).toEqual([
      { name: 'P', count: 1 },
      { name: 'T', count: 1 },
    ]);
    expect(drawing.texts).toEqual([{ layer: 'T', text: 'Fundação Ø20', x: 1, y: 2, height: 5, angle: 0 }]);
    expect(drawing.problems.map(({ message }) => message.en)).toEqual(['Skipped 1 × HATCH: this type is not drawn.']);
  });

  test.each([
    [undefined, 2500, null, 'cm'],
    [4, 25, 'mm', 'm'],
    [4, 25000, 'mm', 'mm'],
  ])('units %s with size %d', (units, size, declared, suggested) => {
    expect(readDrawing(dxf(line(0, 0, size, 0), { units })).units).toEqual({ declared, suggested });
  });

  test.each([
    ['a bulge', '0 LWPOLYLINE 90 2 10 0 20 0 42 1 10 2 20 0', [0, -1, 2, 0]],
    ['an arc through zero', '0 ARC 10 0 20 0 40 2 50 270 51 90', [0, -2, 2, 2]],
    ['a mirrored arc', '0 ARC 10 5 20 0 40 1 50 0 51 90 230 -1', [-6, 0, -5, 1]],
    ['half an ellipse', `0 ELLIPSE 10 0 20 0 11 0 21 4 40 0.5 41 0 42 ${Math.PI}`, [-2, -4, 0, 4]],
  ])('%s has the right extent', (_, entity, expected) => {
    const { min, max } = readDrawing(dxf(entity)).extent;
    expect([...min, ...max]).toEqual(expected.map((value) => expect.closeTo(value, 9)));
  });

  test('blocks that hold themselves or multiply are bounded', () => {
    const blocks = block('A', `${line(0, 0, 1, 1)} 0 INSERT 2 A`);
    expect(codes(readDrawing(dxf('0 INSERT 2 A', { blocks })))).toContain('skipped-circular');
    expect(codes(readDrawing(dxf('0 INSERT 2 A 70 30000 71 30000', { blocks })))).toContain('drawing-cut');
  });

  test.each(['AC1032', 'AutoCAD Binary DXF\r\n', 'hello', '0\nSECTION\n2\nENTITIES\n0\nLINE\n'])(
    'refuses %j',
    (start) => {
      expect(() => readDrawing(Buffer.from(start))).toThrow(/ASCII DXF/);
    },
  );
});

describe('columns', () => {
  const sides = line(0, 0, 20, 0) + line(0, 50, 20, 50) + line(20, 50, 20, 0) + line(0, 0, 0, 50);
  const cross = line(0, 0, 20, 50) + line(20, 0, 0, 50);

  test.each([
    ['a polyline', `0 LWPOLYLINE 8 P ${BOX}`],
    [
      'an old polyline',
      `0 POLYLINE 8 P 70 0 ${['0 20 0', '20 20 0', '20 20 50', '0 20 50', '0 20 0'].map((at) => `0 VERTEX 10 ${at}`).join(' ')} 0 SEQEND`,
    ],
    ['a solid', '0 SOLID 8 P 10 0 20 0 11 20 21 0 12 0 22 50 13 20 23 50'],
    ['four lines', sides],
    ['four lines and a cross', sides + cross],
    ['duplicates', `0 LWPOLYLINE 8 P ${BOX} ${sides} ${sides}`],
  ])('from %s', (_, entities) => expect(columns(entities)).toEqual({ columns: [RECTANGLE], problems: [] }));

  test('from nested, scaled, turned and mirrored blocks', () => {
    const blocks = block('A', `0 LWPOLYLINE 8 0 ${BOX}`) + block('B', '0 INSERT 8 0 2 A 10 -20 20 -25 41 2');
    const found = columns('0 INSERT 8 P 2 B 10 300 20 100 50 30 230 -1', { blocks });
    expect(found.columns).toEqual([{ x: -3, y: 1, shape: 'rectangle', b: 0.4, h: 0.5, angle: -30 }]);
  });

  test('circles and labels, with other shapes reported', () => {
    const found = columns(`0 LWPOLYLINE 8 P ${BOX} 0 CIRCLE 8 P 10 -100 20 0 40 15 230 -1
      0 LWPOLYLINE 8 P 90 2 70 1 10 500 20 0 42 1 10 540 20 0 42 1
      0 LWPOLYLINE 8 P 90 2 70 1 10 700 20 0 42 1 10 740 20 0 ${line(900, 0, 950, 0)}
      0 TEXT 8 T 10 25 20 0 1 P12(20x50) 0 TEXT 8 T 10 120 20 0 1 P3 0 TEXT 8 T 10 500 20 0 1 V1`);
    expect(found.columns).toEqual([
      { ...RECTANGLE, label: 'P12' },
      { x: 1, y: 0, shape: 'circle', d: 0.3, label: 'P3' },
      { x: 5.2, y: 0, shape: 'circle', d: 0.4 },
    ]);
    expect(codes(found)).toEqual(['other-shape', 'open-shape']);
  });
});
