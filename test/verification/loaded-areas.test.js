import { describe, expect, test } from 'vitest';
import { checkModel } from '../../core/run/check.ts';
import { nextDoorOf, overlapsOf } from '../../core/analysis/results/in-ground.ts';
import { cornerFactor, verticalStress } from '../../core/soil/free-field.ts';
import { example, member, modelOf, node, resultsOf } from '../support/models.js';

const [E, nu] = [2e4, 0.3];
const within = (value, expected, share) => expect(Math.abs(value / expected - 1)).toBeLessThan(share);
const area = (more) => ({ id: 'A', x: 0, y: 0, lx: 10, ly: 10, p: 50, ...more });

/** One column on a footing, so that nothing redistributes. */
function lone(loadCase, more = {}, side = 0.1) {
  return modelOf({
    nodes: [node('a', 0, 0, 0), node('b', 0, 0, 3)],
    members: [member('a', 'b')],
    footings: [{ id: 'F', node: 'a', lx: side, ly: side }],
    soil: { surface: 0, layers: [{ E, nu }] },
    loadCases: [{ id: 'G', ...loadCase }],
    analyses: [{ id: 'run', load: 'G', soil: 'continuum' }],
    ...more,
  });
}
const footOf = (model) => resultsOf(model)[0].foundations[0];

describe('loaded areas', () => {
  test('settle a small footing as Schleicher’s square does: 1.122 at its centre and 0.561 at its corner', () => {
    const scale = (50 * 10 * (1 - nu * nu)) / E;
    within(footOf(lone({ loadedAreas: [area()] })).settlement, 1.1222 * scale, 1e-3);
    within(footOf(lone({ loadedAreas: [area({ x: 5, y: 5 })] })).settlement, 0.5611 * scale, 5e-3);
    const turned = area({ x: 5 * Math.SQRT2, angle: Math.PI / 4 });
    within(footOf(lone({ loadedAreas: [turned] })).settlement, 0.5611 * scale, 1e-2);
  });

  test('settle and turn a far footing as Boussinesq’s point load does', () => {
    const { settlement, ry, load } = footOf(lone({ loadedAreas: [area({ x: 40, lx: 1, ly: 1 })] }, {}, 2));
    const w = (50 * (1 - nu * nu)) / (Math.PI * E * 40);
    within(settlement, w, 1e-3);
    within(ry, w / 40, 3e-3);
    expect(load).toBeCloseTo(0, 8);
  });

  test('settle a pile cap by the shortening of the soil beneath its piles, and warn of drag', () => {
    const layers = [
      { thickness: 15, E: 1e9, nu: 0 },
      { thickness: 5, E, nu: 0 },
    ];
    const pileCaps = [{ id: 'B', node: 'a', layout: { count: 4, length: 10, diameter: 0.4, material: 'C' } }];
    const wide = { loadedAreas: [area({ lx: 1e5, ly: 1e5 })] };
    const [result] = resultsOf(lone(wide, { footings: [], pileCaps, soil: { surface: 0, layers } }));
    within(result.foundations[0].settlement, (50 * 5) / E, 1e-3);
    expect(result.problems.map(({ code }) => code)).toContain('pile-drag');
  });

  test('consolidate clay from their own day, by Terzaghi’s 50 % at T = 0.197', () => {
    const consolidation = { mv: 5e-4, cv: 0.01, drainage: 'single' };
    const soil = { surface: 0, layers: [{ thickness: 4, E: 1e9, nu, consolidation }] };
    const times = [99, 100 + (0.1967 * 16) / 0.01, 1e5];
    const analyses = [{ id: 'run', load: 'G', soil: 'continuum', times }];
    const model = lone({ day: 100, loadedAreas: [area({ lx: 1e4, ly: 1e4, angle: 1 })] }, { soil, analyses });
    const [{ timeline, foundations }] = resultsOf(model);
    const [before, half] = timeline.snapshots.filter(({ asked }) => asked).map(({ primary }) => primary[0]);
    expect(before).toBe(0);
    within(half, 0.05, 2e-3);
    within(foundations[0].settlement, 5e-4 * 50 * 4, 1e-3);
  });

  test('move load between columns alike by every method and through time, and leave fixed supports alone', () => {
    const plain = example('1-four-storeys');
    const loadCases = [{ ...plain.loadCases[0], loadedAreas: [area({ x: 22, y: 3, p: 80 })] }];
    const analyses = [
      ...plain.analyses.filter(({ soil }) => soil !== 'winkler'),
      { id: 'time', load: 'G', soil: 'continuum', sliding: 'elastic', times: [10] },
      { id: 'range', load: 'G', soil: 'continuum', sliding: 'elastic', soilRange: true },
    ];
    const [fixed, direct, ...others] = resultsOf({ ...plain, loadCases, analyses });
    const [alone] = resultsOf({ ...plain, analyses: [analyses[1]] });
    expect(fixed.problems.map(({ code }) => code)).toContain('idle-area');
    expect(direct.foundations[3].settlement).toBeGreaterThan(alone.foundations[3].settlement + 1e-3);
    for (const { foundations, equilibrium } of [direct, ...others]) {
      expect(equilibrium.error).toBeLessThan(1e-9);
      foundations.forEach(({ load, fixedLoad }, place) => {
        within(load, direct.foundations[place].load, 1e-4);
        within(fixedLoad, fixed.foundations[place].load, 1e-8);
      });
    }
    const expected = others.at(-1).soilRange.find(({ factor }) => factor === 1);
    within(expected.settlements[3], direct.foundations[3].settlement, 1e-9);
  });

  test('are refused by name on springs', () => {
    const model = lone({ loadedAreas: [area()] }, { analyses: [{ id: 'run', load: 'G', soil: 'winkler' }] });
    expect(checkModel(model).map(({ message }) => message.en)).toContainEqual(expect.stringContaining('area “A” acts'));
  });
});

test('next door settles as under Boussinesq’s point load, and further by mv·∫σz dz', () => {
  const loadCase = { nodal: [{ node: 'b', fz: -1000 }], loadedAreas: [area({ x: 12, lx: 4, ly: 1e-3, p: 0 })] };
  const model = lone(loadCase);
  const [{ immediate }] = nextDoorOf(model, resultsOf(model)[0]);
  const w = (r) => (1000 * (1 - nu * nu)) / (Math.PI * E * r);
  within(immediate.most, w(10), 1e-4);
  within(immediate.least, w(14), 1e-4);
  within(immediate.slope, (w(10) - w(10.5)) / 0.5, 1e-3);

  const consolidation = { mv: 5e-4, cv: 0.01, drainage: 'single' };
  const clay = lone(loadCase, { soil: { surface: 0, layers: [{ thickness: 10, E, nu, consolidation }] } });
  const [found] = nextDoorOf(clay, resultsOf(clay)[0]);
  const below = (z) => (1000 / (2 * Math.PI)) * ((2 * 100 + 3 * z * z) / (100 + z * z) ** 1.5);
  within(found.final.most - found.immediate.most, 5e-4 * (below(0) - below(10)), 1e-3);
});

test('stresses follow Newmark’s table, and neighbours add to them', () => {
  expect([cornerFactor(1, 1, 1), cornerFactor(2, 1, 1), cornerFactor(0.5, 0.5, 1)]).toEqual(
    [0.1752, 0.1999, 0.084].map((factor) => expect.closeTo(factor, 4)),
  );
  expect(verticalStress([area({ depth: 2 })], 0, 0, 1.9)).toBe(0);
  const beside = area({ x: 2, lx: 2, ly: 2, p: 100 });
  const model = lone({ nodal: [{ node: 'b', fz: -400 }], loadedAreas: [beside] }, {}, 2);
  const [{ own, others }] = overlapsOf(model, resultsOf(model)[0]);
  expect(own).toBeCloseTo(4 * 8.4, 1);
  // Newmark's factors for 1.5 × 0.5 and 0.5 × 0.5.
  expect(others).toBeCloseTo(2 * (13.14 - 8.4), 1);
});
