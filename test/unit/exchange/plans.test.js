import { describe, expect, test } from 'vitest';
import { withBuilding } from '../../../core/building/generate.ts';
import { pointOf } from '../../../core/building/layout.ts';
import { readDrawing } from '../../../core/exchange/dxf/drawing.ts';
import { obstacleTo, readPlan, withPlan } from '../../../core/exchange/dxf/plan.ts';
import { emptyBuilding } from '../../support/plans.js';
import { dxf, said, sample } from './support.js';

const planIn = (name, choices, model) => readPlan(readDrawing(sample(name)), choices, model);
const planOf = (entities, choices, model, options = { units: 5 }) =>
  readPlan(readDrawing(dxf(entities, options)), choices, model);
const corners = (x, y, b = 20, h = 50) =>
  `10 ${x} 20 ${y} 10 ${x + b} 20 ${y} 10 ${x + b} 20 ${y + h} 10 ${x} 20 ${y + h}`;
const box = (x, y, b, h) => `0 LWPOLYLINE 8 PILARES 70 1 ${corners(x, y, b, h)} `;
const words = (x, y, text, layer = 'T') => `0 TEXT 8 ${layer} 10 ${x} 20 ${y} 40 15 1 ${text} `;
const labels = ({ columns }) => columns.map(({ label }) => label);
const RECTANGLE = { x: 0.1, y: 0.25, shape: 'rectangle', b: 0.2, h: 0.5, angle: 0 };
const CIRCLE = { x: 0, y: 0, shape: 'circle', d: 0.4 };

describe('shapes', () => {
  test.each([
    ['dxf-two-entity-sections.dxf', [RECTANGLE, { ...RECTANGLE, x: 6.1 }]],
    ['dxf-comment-after-section.dxf', [RECTANGLE]],
    ['dxf-donut.dxf', [CIRCLE]],
    ['dxf-hatch-only.dxf', [RECTANGLE]],
    ['dxf-label-c30.dxf', [{ ...RECTANGLE, label: 'P1' }]],
    ['dxf-text-anchor.dxf', [RECTANGLE, { ...RECTANGLE, x: 6.1, label: 'P2' }]],
  ])('%s', (name, columns) => expect(planIn(name).columns).toEqual(columns));

  const hatch = (path) => `0 HATCH 8 PILARES 10 0 20 0 91 1 ${path} 97 0 75 1 98 1 10 999 20 999 `;
  const edge = (x1, y1, x2, y2) => `72 1 10 ${x1} 20 ${y1} 11 ${x2} 21 ${y2} `;
  const half = (start, anticlockwise) => `72 2 10 0 20 0 40 20 50 ${start} 51 ${start + 180} 73 ${anticlockwise} `;
  test.each([
    [
      'a hatch of lines',
      hatch(`92 1 93 4 ${edge(0, 0, 20, 0)}${edge(20, 0, 20, 50)}${edge(20, 50, 0, 50)}${edge(0, 50, 0, 0)}`),
      RECTANGLE,
    ],
    ['a hatch of arcs', hatch(`92 1 93 2 ${half(0, 1)}${half(180, 1)}`), CIRCLE],
    ['a hatch of clockwise arcs', hatch(`92 1 93 2 ${half(30, 0)}${half(210, 0)}`), CIRCLE],
    ['an outline, half hatched', hatch('92 2 93 3 10 0 20 0 10 20 20 0 10 20 20 50') + box(0, 0), RECTANGLE],
    ['a wide stroke', '0 LWPOLYLINE 8 PILARES 43 20 10 10 20 0 10 10 20 50', RECTANGLE],
    ['a wide stroke in a stretched block', '0 INSERT 8 PILARES 2 A 41 20 42 50', RECTANGLE],
    [
      'an old donut',
      '0 POLYLINE 8 PILARES 70 1 40 20 41 20 0 VERTEX 10 -10 20 0 42 1 0 VERTEX 10 10 20 0 42 1 0 SEQEND',
      CIRCLE,
    ],
    ['a heavy pen', `0 LWPOLYLINE 8 PILARES 70 1 43 1 ${corners(0, 0)}`, RECTANGLE],
    ['a face', '0 3DFACE 8 PILARES 10 0 20 0 11 20 21 0 12 20 22 50 13 0 23 50', RECTANGLE],
    ['decimal commas', '0 CIRCLE 8 PILARES 10 0,5 20 0 40 20,5', { ...CIRCLE, x: 0.005, d: 0.41 }],
  ])('%s', (_, entities, column) => {
    const blocks = '0 BLOCK 2 A 10 0 20 0 0 LWPOLYLINE 43 1 10 0.5 20 0 10 0.5 20 1 0 ENDBLK';
    const { columns, problems } = planOf(entities, {}, undefined, { units: 5, blocks });
    expect([columns, problems]).toEqual([[column], []]);
  });

  test.each([
    [
      box(500, 0).replace('PILARES', 'PILARES-NASCE') + box(0, 0).replace('PILARES', 'PILARES-HACHURA'),
      /^The layer PILARES-NASCE has 1 more shape[^\n]*$/,
    ],
    ['0 SPLINE 8 PILARES', /layer PILARES has entities that were not read: 1 \(SPLINE\)/],
    ['0 CIRCLE 8 pilares 10 5x0 20 0 40 20', /not read: 1 \(CIRCLE\)/],
    [`0 LWPOLYLINE 8 PILARES 70 1 43 5 ${corners(500, 0)}`, /wide line/],
  ])('%s is a doubt', (entity, doubt) => expect(said(planOf(box(0, 0) + entity).problems)).toMatch(doubt));
});

describe('labels', () => {
  const ALL = 'P50 P51 P52 P40 P41 P42 P44 P032 P33a P34 PT35 P36 P26 P27.1 P28 p29 P30 P21 P22 P23 P24 P25'.split(' ');

  test.each([[undefined], [['PILARES', 'TEXTO']]])('are all read, with the layers %j', (layers) => {
    const plan = planIn('dxf-labels.dxf', { layers });
    expect(labels(plan)).toEqual(ALL);
    expect(said(plan.problems)).toMatch(/“P30=P31”.*“C30”.*“P43”/s);
    expect(said(plan.problems).includes('ARQ-PORTAS')).toBe(!layers);
  });

  test('come from no layer that is left out, frozen or off', () => {
    const entities = box(0, 0) + words(30, 0, 'P7', 'OLD');
    expect(labels(planOf(entities, { layers: ['PILARES'] }))).toEqual([undefined]);
    for (const state of ['70 1 62 7', '70 0 62 -7']) {
      const blocks = `0 ENDSEC 0 SECTION 2 TABLES 0 TABLE 2 LAYER 70 1 0 LAYER 2 OLD ${state} 0 ENDTAB`;
      const plan = planOf(entities, {}, undefined, { units: 5, blocks });
      expect([labels(plan), said(plan.problems)]).toEqual([[undefined], expect.stringMatching(/frozen.*OLD/)]);
    }
  });

  test('with a C are names where the plan numbers its columns so', () => {
    const entities = box(0, 0) + words(40, 0, 'C1') + words(22, 0, 'C25') + box(500, 0) + words(540, 0, 'C30');
    expect(labels(planOf(entities))).toEqual(['C1', 'C30']);
  });

  test('may have an underscore, and are no storey’s height', () => {
    expect(labels(planOf(box(0, 0) + words(22, 0, 'PD2.80') + words(60, 0, 'P_2')))).toEqual(['P2']);
  });

  test('that give another size than the drawn one are a doubt', () => {
    expect(said(planOf(box(0, 0) + words(30, 0, 'P1(20x60)')).problems)).toMatch(/another size.* 20 × 50 cm/);
  });

  test('that are made up are listed, and are none of the drawing’s', () => {
    const plan = planOf(box(0, 0) + box(500, 0) + words(30, 0, 'P1') + words(900, 900, 'P2'), {}, emptyBuilding());
    expect(plan.revision.changes.map(({ id }) => id)).toEqual(['P1', 'P3']);
    expect(said(plan.problems)).toMatch(/made up.*: P3\./);
  });
});

describe('units', () => {
  test('a stray line changes neither the unit nor the origin', () => {
    const { taken, columns, size, problems } = planIn('dxf-utm-stray-line.dxf');
    expect([taken.unit, columns[0], size[1]]).toEqual(['m', RECTANGLE, 0.5]);
    expect(problems.map(({ code }) => code)).toEqual(['stray-entities']);
    expect(planIn('dxf-utm-stray-line.dxf', { columnLayer: '0' }).taken.unit).toBe('m');
  });

  test('the columns’ sizes put declared inches in doubt', () => {
    const { taken, problems } = planIn('dxf-cm-declared-inches.dxf');
    expect([taken.unit, said(problems)]).toEqual(['cm', expect.stringMatching(/declares in.*50.8 cm thick/)]);
  });

  test('inches that suit the columns are kept, with a doubt while centimetres suit them too', () => {
    const { taken, problems } = planOf(box(0, 0, 18, 18) + box(300, 0, 18, 18), {}, undefined, { units: 1 });
    expect([taken.unit, problems.map(({ code }) => code)]).toEqual(['in', ['doubtful-unit']]);
  });
});

describe('a revised plan', () => {
  const advised = (plan) => plan.revision.changes.filter((change) => change.advised);
  const taking = (model, plan, changes = advised(plan)) => withPlan(model, 'plan.dxf', plan, changes);
  const listed = (changes) => changes.map(({ kind, id, detail }) => `${kind} ${id}: ${detail.en}`);
  const columnOf = ({ building }, name) => building.columns.find(({ id }) => id === name);
  const beam = (start, end) => ({ id: 'V1', start: { column: start }, end: { column: end }, b: 0.2, h: 0.5 });
  const edited = (model, change) => withBuilding(model, { ...model.building, ...change });
  const first = taking(emptyBuilding(), planIn('plan.dxf', {}, emptyBuilding()));

  test('shows its changes and applies them, keeping footings and beams', () => {
    const footing = { lx: 2.2, ly: 1.8, kv: 3e4 };
    const model = edited(first, {
      beams: [beam('P5', 'P6')],
      columns: first.building.columns.map((one) => ({ ...one, footing })),
    });
    const plan = planIn('plan-revised.dxf', {}, model);
    expect(listed(plan.revision.changes)).toEqual([
      'resized P2: 60 × 20 cm → 80 × 20 cm',
      'moved P6: (9.9, 4.5) m → (9.9, 4.8) m',
    ]);
    const next = taking(model, plan);
    expect(next.building.columns).toHaveLength(9);
    expect(columnOf(next, 'P2')).toMatchObject({ bx: 0.8, by: 0.2, footing });
    expect(pointOf(next.building, next.building.beams[0].end)).toEqual([9.9, expect.closeTo(4.8, 9)]);
    expect(planIn('plan-revised.dxf', {}, next).revision).toMatchObject({ changes: [], unchanged: 9 });
    expect(columnOf(taking(model, plan, plan.revision.changes.slice(1)), 'P2').bx).toBe(0.6);
  });

  const row = (names, x = 0) =>
    names.map((name, at) => (name ? box(x + 500 * at, 0) + words(x + 500 * at + 30, 0, name) : '')).join('');
  const drawn = (entities) => taking(emptyBuilding(), planOf(entities, {}, emptyBuilding()));
  const three = edited(drawn(row(['P1', 'P2', 'P3'])), { beams: [beam('P1', 'P3')] });

  test('that is renumbered moves nothing, and the beams follow the names', () => {
    const plan = planOf(row(['P3', '', 'P1', 'P2']), {}, three);
    expect(plan.revision.changes.map(({ key }) => key)).toEqual(['renamed P1', 'renamed P3', 'moved P2']);
    const { building } = taking(three, plan);
    expect(building.beams).toEqual([beam('P3', 'P1')]);
    expect(building.columns.map(({ id, at }) => [id, pointOf(building, at)[0]])).toEqual([
      ['P3', 0.1],
      ['P2', 15.1],
      ['P1', 10.1],
    ]);
  });

  test('removes a column of the last plan, but none that was drawn by hand', () => {
    const model = edited(three, {
      columns: [...three.building.columns, { ...columnOf(three, 'P1'), id: 'H', at: { y: 7 } }],
    });
    const plan = planOf(row(['P1', '', 'P2']), {}, model);
    expect(taking(model, plan).building.columns.map(({ id }) => id)).toEqual(['P1', 'P2', 'H']);
    expect(
      obstacleTo(
        plan,
        advised(plan).filter(({ kind }) => kind !== 'removed'),
      ).en,
    ).toMatch(/named P2/);
  });

  test('in site coordinates stays on the columns when its corner moves', () => {
    const model = drawn(row(['P1', 'P2', 'P3'], 5e6));
    const plan = planOf(row(['P9', 'P1', 'P2', 'P3'], 5e6 - 500), {}, model);
    expect(listed(plan.revision.changes)).toEqual(['added P9: 20 × 50 cm, (-4.9, 0.25) m']);
  });

  test('sees no change in a column that was typed turned by a quarter', () => {
    const columns = three.building.columns.map((one) => ({ ...one, bx: 0.5, by: 0.2, roll: 90 }));
    expect(planOf(row(['P1', 'P2', 'P3']), {}, edited(three, { columns })).revision.changes).toEqual([]);
  });
});
