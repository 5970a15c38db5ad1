import fc from 'fast-check';
import { expect, test } from 'vitest';
import { elasticPressure } from '../../core/analysis/results/footing-contact.ts';
import { expectAllClose, expectClose } from '../support/close.js';
import { example, member, modelOf, node, resultsOf } from '../support/models.js';

const KV = 20_000;
const SOIL = { surface: 0, layers: [{ E: 20_000, nu: 0.3 }] };

const single = (load, { soil = 'winkler', ly = 2, ...analysis } = {}) =>
  modelOf({
    nodes: [node('A', 0, 0, 0)],
    footings: [{ id: 'S', node: 'A', lx: 3, ly, kv: KV }],
    soil: SOIL,
    loadCases: [{ id: 'G', nodal: [{ node: 'A', ...load }] }],
    analyses: [{ id: 'run', load: 'G', soil, liftOff: true, ...analysis }],
  });
const first = (model) => resultsOf(model)[0];

test.each([0.6, 1, 1.4])('a load %s m off centre rests on a wedge of pressure', (e) => {
  const { foundations, problems } = first(single({ fz: -600, my: 600 * e }));
  const length = 3 * (1.5 - e);
  const peak = (2 * 600) / (2 * length);
  const [{ contact, pressure, ry }] = foundations;
  expectClose(contact, length / 3, 1e-6);
  expectClose(pressure.max, peak, 1e-6);
  expectClose(ry, peak / KV / length, 1e-4);
  expect(pressure.min).toBe(0);
  expect(problems.some(({ code }) => code === 'lift-off')).toBe(length < 2);
});

test('a load near a corner rests on a pyramid of pressure', () => {
  // The pyramid's legs are four times the load's distances to the edges: 2 m and 1.2 m.
  const [{ contact, pressure, rx, ry }] = first(single({ fz: -600, my: 600 * 1, mx: 600 * 0.7 })).foundations;
  const peak = (6 * 600) / (2 * 1.2);
  expectAllClose([contact, pressure.max / peak], [0.2, 1], 1e-6);
  expectAllClose([rx, ry], [peak / KV / 1.2, peak / KV / 2], 1e-6);
});

test.each(['winkler', 'continuum'])('within the kern nothing changes on %s', (soil) => {
  const [lifting, linear] = [true, false].map((liftOff) =>
    first(single({ fz: -600, my: 200, mx: 50 }, { soil, liftOff })),
  );
  expectAllClose(lifting.displacements, linear.displacements, 1e-12);
  expect(lifting.foundations[0].contact).toBe(1);
});

test('a long footing on the continuum tilts as a plane punch that lifts', () => {
  // In plane strain contact shrinks to a width 4·(a − e) past e = a/2, and the tilt grows to a²/(4e·(a − e)) times the linear.
  const tilt = (e, liftOff) =>
    first(single({ fz: -600, my: 600 * e }, { soil: 'continuum', ly: 90, liftOff })).foundations[0].ry;
  expectClose(tilt(0.65, true), tilt(0.65, false), 1e-9);
  for (const e of [0.9, 1.05, 1.2]) expectClose(tilt(e, true) / tilt(e, false), 1.5 ** 2 / (4 * e * (1.5 - e)), 0.04);
});

test('the elastic pressures never pull, and add up to the load', () => {
  const model = single({ fz: -1 }, { soil: 'continuum' });
  const forces = elasticPressure(model, model.footings[0], [600, 200, -500]).map(
    ({ corners: [[x0, y0], , [x1, y1]], pressureAt }) => pressureAt([x0, y0]) * (x1 - x0) * (y1 - y0),
  );
  expect(forces.length).toBeLessThan(144);
  expect(Math.min(...forces)).toBeGreaterThan(-1e-9);
  expectClose(
    forces.reduce((a, b) => a + b),
    600,
    1e-7,
  );
});

test.each([
  ['winkler', { fz: -600, my: 901 }, 'overturns'],
  ['continuum', { fz: -600, my: 500, mx: 700 }, 'overturns'],
  ['winkler', { my: 10 }, 'overturns'],
  ['winkler', { fz: 10 }, 'no-contact'],
  ['continuum', { fz: 10, my: 3 }, 'no-contact'],
])('on %s, %j is named and has no result', (soil, load, code) => {
  const { status, problems } = first(single(load, { soil }));
  expect([status, problems[0].code]).toEqual(['unstable', code]);
  expect(problems[0].message.en).toMatch(/^Footing “S”/);
});

/** A stiff beam on three footings. */
const beam = (nodal, analysis) =>
  modelOf({
    kind: 'plane-frame',
    sections: [{ id: 'S', shape: 'rectangle', b: 0.4, h: 1.2 }],
    nodes: [node('A', 0, 0, 0), node('B', 4, 0, 0), node('C', 8, 0, 0)],
    members: [member('A', 'B'), member('B', 'C')],
    footings: ['A', 'B', 'C'].map((id) => ({ id, node: id, lx: 1.5, ly: 1.5, kv: KV })),
    soil: SOIL,
    loadCases: [{ id: 'G', nodal }],
    analyses: [{ id: 'run', load: 'G', liftOff: true, tolerance: 1e-9, ...analysis }],
  });

test.each(['winkler', 'continuum'])(
  'on %s a footing clear of the soil is as good as absent, by every method',
  (soil) => {
    const nodal = [
      { node: 'A', fz: -900 },
      { node: 'B', fz: -500 },
      { node: 'C', fz: 60 },
    ];
    const whole = beam(nodal, { soil });
    const without = first({ ...whole, footings: whole.footings.slice(0, 2) });
    for (const method of ['direct', 'chamecki', 'aoki']) {
      const { displacements, foundations, steps } = first(beam(nodal, { soil, method }));
      expect(foundations[2]).toMatchObject({ load: 0, my: 0, contact: 0 });
      expect(steps.length > 1).toBe(method !== 'direct');
      expectAllClose(displacements, without.displacements, 1e-6);
    }
  },
);

test('a beam stands exactly when its resultant is within its footings, which then balance the load', () => {
  const force = fc.integer({ min: -900, max: 300 });
  const loads = fc.tuple(
    force,
    force,
    force,
    fc.integer({ min: -2000, max: 2000 }),
    fc.constantFrom('winkler', 'continuum'),
  );
  const property = fc.property(loads, ([a, b, c, my, soil]) => {
    const total = -(a + b + c);
    const beyond = Math.abs((my - 4 * b - 8 * c) / total - 4) - 4.75;
    fc.pre(total !== 0 && Math.abs(beyond) > 0.02);
    const result = first(
      beam(
        [
          { node: 'A', fz: a, my },
          { node: 'B', fz: b },
          { node: 'C', fz: c },
        ],
        { soil },
      ),
    );
    expect(result.status).toBe(total > 0 && beyond < 0 ? 'converged' : 'unstable');
    if (result.status !== 'converged') {
      expect(result.problems[0].code).toBe(total > 0 ? 'overturns' : 'no-contact');
      return;
    }
    expectClose(
      result.foundations.reduce((sum, { load }) => sum + load, 0),
      total,
      1e-7,
    );
    for (const { load, my } of result.foundations) expect(Math.abs(my)).toBeLessThanOrEqual(0.75 * load);
  });
  fc.assert(property, { seed: 11, numRuns: 40 });
});

test('under a gale the windward footings of a building lift, in second order too', () => {
  const building = example('1-four-storeys');
  const top = Math.max(...building.nodes.map(({ z }) => z));
  const nodal = building.nodes.filter(({ z }) => z === top).map(({ id }) => ({ node: id, fx: 130, fy: 40 }));
  const [loadCase] = building.loadCases;
  const results = resultsOf({
    ...building,
    loadCases: [{ ...loadCase, nodal }],
    analyses: [{ method: 'direct' }, { method: 'aoki' }, { method: 'chamecki' }, { order: 'second' }].map(
      (more, place) => ({
        id: String(place),
        load: loadCase.id,
        soil: 'winkler',
        liftOff: true,
        ...more,
      }),
    ),
  });
  for (const { foundations, equilibrium, settings } of results) {
    expect(Math.min(...foundations.map(({ contact }) => contact))).toBeLessThan(0.5);
    expect(Math.min(...foundations.map(({ pressure }) => pressure.min))).toBe(0);
    expect(equilibrium.error).toBeLessThan(settings.order === 'first' ? 1e-9 : 1e-3);
  }
  for (const other of results.slice(1, 3)) expectAllClose(other.displacements, results[0].displacements, 1e-4);
});

test.each(['winkler', 'continuum'])('on %s a footing that waits for its stage does not count as lifted', (soil) => {
  const whole = beam([{ node: 'A', fz: -900 }], { soil, staged: true, load: 'all' });
  const [{ status, foundations }] = resultsOf({
    ...whole,
    stages: [
      { id: 'first', day: 0 },
      { id: 'second', day: 9 },
    ],
    members: [whole.members[0], { ...whole.members[1], stage: 'second' }],
    loadCases: [
      { ...whole.loadCases[0], stage: 'first' },
      { id: 'Q', nodal: [{ node: 'C', fz: -600 }] },
    ],
    combinations: [{ id: 'all', factors: { G: 1, Q: 1 } }],
  });
  expect(status).toBe('converged');
  expectClose(
    foundations.reduce((sum, { load }) => sum + load, 0),
    1500,
    1e-8,
  );
  expect(Math.min(...foundations.map(({ pressure }) => pressure.min))).toBeGreaterThanOrEqual(0);
});

test('a footing stays on its wedge while the clay under it consolidates', () => {
  const consolidation = { mv: 2e-4, cv: 0.05, drainage: 'double' };
  const model = single({ fz: -600, my: 600 }, { times: [0, 5000] });
  const { foundations } = first({
    ...model,
    soil: { surface: 0, layers: [{ thickness: 4, E: 2e4, nu: 0.3, consolidation }] },
  });
  expectAllClose([foundations[0].contact, foundations[0].ry * 75], [0.5, 1], 1e-6);
  expect(foundations[0].settlement).toBeGreaterThan(0.03);
});

test('lift-off on fixed supports is refused', () => {
  expect(() => first(single({ fz: -1 }, { soil: 'fixed' }))).toThrow(/“liftOff”/);
});
