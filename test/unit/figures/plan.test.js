import { expect, test } from 'vitest';
import { foundationPlan, settlementPlan } from '../../../core/figures/plan.ts';
import { createFormat } from '../../../core/text/format.ts';
import { modelOf, node } from '../../support/models.js';
import { elementsOf, OPTIONS, pointsOf, shapeOf, textsOf } from './read-svg.js';

/** Footings of 2 × 1 m, 5 m apart, that settle 10 mm plus 1 mm for each metre along X. */
function site(count, distortions = []) {
  const places = Array.from({ length: count * count }, (_, at) => [at % count, Math.floor(at / count)]);
  const nodes = places.map(([i, j]) => node(`S${i}.${j}`, 5 * i, 5 * j, 0));
  const model = modelOf({ nodes, footings: nodes.map(({ id }) => ({ id, node: id, lx: 2, ly: 1 })) });
  const foundations = nodes.map(({ id, x, y }) => ({ id, x, y, load: 100, settlement: (10 + x) / 1000 }));
  return { model, result: { foundations, distortions, checks: [{ kind: 'distortion', limit: 1 / 500 }] } };
}
const centreOf = (box) => [+box.x + box.width / 2, +box.y + box.height / 2];

test('the 13 mm contour of a linear field is the line X = 3 m', () => {
  const { model, result } = site(3);
  const elements = elementsOf(settlementPlan(model, result, OPTIONS));
  const [[left, bottom], [right, top]] = ['S0.0', 'S2.2'].map((id) => centreOf(shapeOf(elements, id, 'rect')));
  const contour = pointsOf(elements.find((element) => element['data-level'] === '13'));
  const inside = contour.filter(([x, y]) => x < right && y > top && y < bottom);
  expect(inside.length).toBeGreaterThan(10);
  for (const [x] of inside) expect((10 * (x - left)) / (right - left)).toBeCloseTo(3, 2);
});

test('footings are to scale, with X to the right and Y up', () => {
  const elements = elementsOf(foundationPlan(site(2).model, OPTIONS));
  const [first, last] = ['S0.0', 'S1.1'].map((id) => shapeOf(elements, id, 'rect'));
  const metre = first.width / 2;
  expect(first.height / metre).toBeCloseTo(1, 2);
  expect((last.x - first.x) / metre).toBeCloseTo(5, 2);
  expect((first.y - last.y) / metre).toBeCloseTo(5, 2);
});

test('only the pairs beyond the limit are marked', () => {
  const pair = (to, ratio) => ({ from: 'S0.0', to, ratio });
  const { model, result } = site(2, [pair('S1.0', 1 / 300), pair('S0.1', 1 / 600)]);
  const svg = settlementPlan(model, result, OPTIONS);
  expect(svg).toContain('S0.0 – S1.0: 1/300');
  expect(svg).not.toContain('S0.0 – S0.1');
  expect(textsOf(svg)).toContain('Distortion over 1/500 (worst 1/300)');
});

test('values follow the language and the display units', () => {
  const { model, result } = site(2);
  const format = createFormat('pt-BR', { ...OPTIONS.format.units, displacement: 'cm' });
  const texts = textsOf(settlementPlan(model, result, { ...OPTIONS, format }));
  expect(texts).toEqual(expect.arrayContaining(['Recalque (cm)', '1,500', 'Curvas interpoladas entre as fundações']));
});

test('among 361 footings the labels are thinned out until none collide, and keep both extremes', () => {
  const { model, result } = site(19);
  const svg = settlementPlan(model, result, OPTIONS);
  const boxes = elementsOf(svg).filter(({ rx }) => rx);
  const overlap = (a, b, at, size) => +a[at] < +b[at] + +b[size] && +b[at] < +a[at] + +a[size];
  const collisions = boxes.filter((a) =>
    boxes.some((b) => a !== b && overlap(a, b, 'x', 'width') && overlap(a, b, 'y', 'height')),
  );
  expect(boxes.length).toBeGreaterThan(10);
  expect(collisions).toEqual([]);
  expect(textsOf(svg)).toEqual(expect.arrayContaining(['10.00', '100.00']));
});

test('a plan in survey coordinates is graduated in its own metres', () => {
  const { model } = site(2);
  const nodes = model.nodes.map((one) => ({ ...one, x: one.x + 333_000, y: one.y + 7_394_000 }));
  const northings = textsOf(foundationPlan({ ...model, nodes }, OPTIONS)).filter((words) => words.startsWith('7,'));
  expect(northings).toContain('7,394,004');
  for (const words of northings) expect(Math.abs(words.replaceAll(',', '') - 7_394_000)).toBeLessThan(10);
});
