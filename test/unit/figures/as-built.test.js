// Turned, offset and combined foundations are drawn where they lie.
import { expect, test } from 'vitest';
import { mainCuts } from '../../../core/figures/bulbs.ts';
import { capPlan } from '../../../core/figures/cap-plan.ts';
import { footingContact } from '../../../core/figures/footing-contact.ts';
import { loadPlanDxf } from '../../../core/figures/load-plan.ts';
import { foundationPlan, settlementPlan } from '../../../core/figures/plan.ts';
import { lineName, sectionLines, settlementSection } from '../../../core/figures/section.ts';
import { cutName, yieldCuts, yieldMap } from '../../../core/figures/soil-yield.ts';
import { readDrawing } from '../../../core/exchange/dxf/drawing.ts';
import { expectAllClose } from '../../support/close.js';
import { member, modelOf, node, resultsOf } from '../../support/models.js';
import { asRuns, elementsOf, OPTIONS, pointsOf, shapeOf, textsOf } from './read-svg.js';

/** Columns on a line at the angle of a 3-4-5 triangle: two on one footing, and a third on its own. */
const ANGLE = Math.atan2(3, 4);
const feet = [node('A', 0, 0, -1), node('B', 2, 1.5, -1), node('C', 8, 6, -1)];
const frame = (parts, bases = feet) =>
  modelOf({
    nodes: bases.flatMap((foot) => [foot, { ...foot, id: `${foot.id}1`, z: 2 }]),
    members: bases.map(({ id }) => member(id, `${id}1`)),
    soil: { surface: 0, layers: [{ E: 30_000, nu: 0.3, unitWeight: 18, cohesion: 20, frictionAngle: 0.5 }] },
    loadCases: [{ id: 'G', nodal: bases.map(({ id }, place) => ({ node: `${id}1`, fz: -500 - 100 * place })) }],
    analyses: [{ id: 'run', load: 'G', soil: 'continuum' }],
    ...parts,
  });
const model = frame({
  footings: [
    { id: 'S1', node: 'A', lx: 5, ly: 2.5, angle: ANGLE, offset: [1, 0.75], carries: ['B'] },
    { id: 'S2', node: 'C', lx: 2, ly: 2, angle: ANGLE },
  ],
});
const [result] = resultsOf(model);
/** The centre (1, 0.75), ± 2.5·(0.8, 0.6), ± 1.25·(−0.6, 0.8). */
const CORNERS = [-0.25, -1.75, 3.75, 1.25, 2.25, 3.25, -1.75, 0.25];

function layersOf(dxf) {
  const { polylines, texts } = readDrawing(new TextEncoder().encode(dxf));
  const on = (items) => (name) => items.filter(({ layer }) => layer === name);
  return { lines: on(polylines), texts: on(texts) };
}

test('the load plan has the footing’s corners, and each column with its load', () => {
  const { lines, texts } = layersOf(loadPlanDxf(model, result, OPTIONS.format));
  expectAllClose(lines('FOUNDATIONS')[0].points.slice(0, 4).flat(), CORNERS, 1e-6);
  expect(lines('COLUMNS')).toHaveLength(3);
  expect(texts('LOADS').map(({ text }) => text)).toEqual(
    ['1,100.0', '700.0', '500.0', '600.0'].map((load) => `N = ${load} kN`),
  );
});

test('a cap of six piles turned by 45° is drawn turned, round its piles', () => {
  const layout = { count: 6, angle: Math.PI / 4, length: 10, diameter: 0.4, material: 'C' };
  const piled = frame({ pileCaps: [{ id: 'B', node: 'A', layout }] }, feet.slice(0, 1));
  const { points } = layersOf(loadPlanDxf(piled, resultsOf(piled)[0], OPTIONS.format)).lines('FOUNDATIONS')[0];
  // Piles 1.2 m apart and 0.4 m wide, with 0.15 m beyond them: 3.1 × 1.9 m.
  const expected = [-0.6, -2.5, 2.5, 0.6, 0.6, 2.5, -2.5, -0.6].map((at) => at * Math.SQRT1_2);
  expectAllClose(points.slice(0, 4).flat(), expected, 1e-5);
  const outline = elementsOf(capPlan(piled, undefined, 'B', OPTIONS)).find(({ transform }) =>
    /^rotate\(-45/.test(transform),
  );
  expect(outline.width / outline.height).toBeCloseTo(3.1 / 1.9, 2);
});

test('the plans turn a footing about its centre, which lies between its columns', () => {
  const elements = elementsOf(foundationPlan(model, OPTIONS));
  const [degrees, ...centre] = shapeOf(elements, 'S1', 'rect')
    .transform.match(/-?[\d.]+/g)
    .map(Number);
  const corners = ['A-A1', 'B-B1'].flatMap((id) => pointsOf(shapeOf(elements, id, 'path')));
  expect(degrees).toBeCloseTo(-36.87, 2);
  expectAllClose(
    centre,
    [0, 1].map((axis) => corners.reduce((sum, corner) => sum + corner[axis], 0) / 8),
    1e-4,
  );
  const settled = settlementPlan(model, result, OPTIONS);
  expect(shapeOf(elementsOf(settled), 'S1', 'rect').transform).toMatch(/^rotate\(-36\.87/);
  expect(textsOf(settled)).toEqual(expect.arrayContaining(['S1/A', 'S1/B', 'S2']));
});

test('the contact pressure lies as the footing does, with the resultant nearer the heavier column', () => {
  const elements = elementsOf(footingContact(model, result, 'S1', 'linear', OPTIONS));
  const [a, b, c] = pointsOf(shapeOf(elements, 'S1', 'path'));
  expect((a[1] - b[1]) / (b[0] - a[0])).toBeCloseTo(3 / 4, 3);
  const dot = elements.findLast(({ tag }) => tag === 'circle');
  // 1.25 m × (600 − 500) / 1100 from the centre, along the side of 5 m.
  const share = (1.25 * 100) / 1100 / 5;
  expectAllClose(
    [+dot.cx, +dot.cy],
    [0, 1].map((k) => (a[k] + c[k]) / 2 + share * (b[k] - a[k])),
    1e-3,
  );
});

test('sections and bulbs run along a turned row', () => {
  const lines = sectionLines(model);
  expect(lines.map((line) => lineName(line, OPTIONS.format))).toEqual([expect.stringMatching(/^S1 – S2 · 36\.[89]/)]);
  const texts = textsOf(settlementSection(asRuns(model, [result]), lines[0], OPTIONS));
  expect(texts).toEqual(expect.arrayContaining(['S1/A', 'S1/B', 'S2', 'X′ (m)']));
  for (const [x, y] of mainCuts(model, result)[0]) expect(y).toBeCloseTo(0.75 * x, 2);
});

test('the section of yield along a turned row cuts each footing over its whole length', () => {
  const [cut] = yieldCuts(model, result);
  expect(cutName(cut, OPTIONS.format)).toMatch(/^S1 – S2/);
  const elements = elementsOf(yieldMap(model, result, cut, 'mohr-coulomb', OPTIONS));
  const [first, second] = ['S1', 'S2'].map((id) => {
    const { parent } = elements.find(({ tag, text }) => tag === 'title' && text === id);
    const [[from], [to]] = pointsOf(elements.find((one) => one.tag === 'path' && one.parent === parent));
    return to - from;
  });
  expect(first / second).toBeCloseTo(5 / 2, 2);
});
