// Whole models on ground that strains the method: each gives a sound answer or a refusal by name.
import { describe, expect, test } from 'vitest';
import { checkModel } from '../../core/run/check.ts';
import { expectClose } from '../support/close.js';
import { example, modelOf, node, resultsOf } from '../support/models.js';
import { capModel, pile } from '../support/piles.js';
import { raftGrid, runOn } from '../support/rafts.js';

const soilOf = (...rows) => ({ surface: 0, layers: rows.map(([thickness, E, nu]) => ({ thickness, E, nu })) });
const footingOn = (soil, settings) =>
  modelOf({
    nodes: [node('a', 0, 0, 0)],
    footings: [{ id: 'F', node: 'a', lx: 2, ly: 2 }],
    soil,
    loadCases: [{ id: 'G', nodal: [{ node: 'a', fz: -400 }] }],
    analyses: [{ id: 'run', load: 'G', soil: 'continuum', ...settings }],
  });
const settlementOn = (soil) => resultsOf(footingOn(soil))[0].foundations[0].settlement;

describe('a footing', () => {
  test('on a centimetre of soil over rock settles as in an oedometer', () => {
    expectClose(settlementOn(soilOf([0.01, 1e4, 0.3])), (100 * 0.01 * 1.3 * 0.4) / (1e4 * 0.7), 0.01);
  });

  test('on a thin incompressible layer settles as a rubber pad does', () => {
    // A square pad of side B and thickness H, bonded on one face, has the stiffness 0.1054·G·B⁴/H³. The soil beyond the
    // footing holds it in, as if each edge lay up to two thicknesses further out.
    const pad = (side) => 400 / ((0.1054 * (1e4 / 3) * side ** 4) / 0.06 ** 3);
    const settlement = settlementOn(soilOf([0.06, 1e4, 0.5]));
    expect(settlement).toBeLessThan(pad(2));
    expect(settlement).toBeGreaterThan(pad(2 + 4 * 0.06));
  });

  test('on a centimetre of it is refused by name', () => {
    expect(() => settlementOn(soilOf([0.01, 1e4, 0.5]))).toThrow(/“F”.*very thin.*incompressible/);
  });
});

const HARD = {
  'undrained clay': soilOf([12, 8e3, 0.5]),
  'a crust a thousand times stiffer': soilOf([2.5, 5e6, 0.25], [undefined, 5e3, 0.5]),
  'soft clay on ground a thousand times stiffer': soilOf([6, 2e3, 0.5], [undefined, 2e6, 0.25]),
  'a soft seam of a centimetre': soilOf([3, 1e5, 0.3], [0.01, 100, 0.5], [20, 1e5, 0.3]),
  'a stiff seam of a centimetre': soilOf([3, 1e4, 0.3], [0.01, 1e7, 0.2], [20, 1e4, 0.3]),
};

describe.each(Object.entries(HARD))('on %s', (_, given) => {
  // A small change in the ground makes a small change in the answer, and the stiffer ground settles less.
  const nudged = {
    ...given,
    layers: given.layers.map((layer, i) => ({ ...layer, E: layer.E * (1 + 1e-3 / (i + 1)) })),
  };
  function expectSteady(settlementsOn) {
    const [first, second] = [given, nudged].map(settlementsOn);
    first.forEach((settlement, place) => {
      expect(settlement).toBeGreaterThan(0);
      expect(second[place] / settlement).toBeLessThan(1);
      expect(second[place] / settlement).toBeGreaterThan(1 - 3e-3);
    });
  }

  test('a building on footings settles steadily', () => {
    const analyses = [{ id: 'run', load: 'G', soil: 'continuum' }];
    expectSteady((soil) =>
      resultsOf({ ...example('1-four-storeys'), soil, analyses })[0].foundations.map(({ settlement }) => settlement),
    );
  });

  test('a raft settles steadily', () => {
    expectSteady((soil) => [-runOn(raftGrid({ nx: 12 }, { soil }), { soil: 'continuum' }).displacements['6/6'].uz]);
  });

  test('a group of piles settles steadily', () => {
    const piles = [-1.5, 0, 1.5].flatMap((x) => [-0.75, 0.75].map((y) => pile(x, y, { length: x ? 9 : 8 })));
    expectSteady((soil) => [
      resultsOf(capModel({ piles }, { fz: -3000 }, 'continuum', { soil }))[0].foundations[0].settlement,
    ]);
  });
});

describe('Steinbrenner’s sum', () => {
  const warnings = (model) => checkModel(model).map(({ code, message }) => `${code}: ${message.en}`);
  const crust = soilOf([3, 4e4, 0.3], [12, 4e3, 0.4]);
  const steinbrenner = { layering: 'steinbrenner' };

  test('is warned of under a strong contrast, and not on mild layers or with exact ones', () => {
    expect(warnings(footingOn(crust, steinbrenner))).toEqual([
      expect.stringMatching(/^steinbrenner.*“F”.*10 times, 3 m down/),
    ]);
    expect(warnings(footingOn(soilOf([3, 1e4, 0.3], [12, 2e4, 0.3]), steinbrenner))).toEqual([]);
    expect(warnings(footingOn(crust))).toEqual([]);
  });

  test('is warned of with piles, on any ground', () => {
    const analyses = [{ id: 'run', load: 'G', soil: 'continuum', ...steinbrenner }];
    const model = capModel({ piles: [pile(0, 0)] }, { fz: -1 }, 'continuum', {
      soil: soilOf([undefined, 1e4, 0.3]),
      analyses,
    });
    expect(warnings(model)).toContainEqual(expect.stringMatching(/^steinbrenner.*pile’s shaft/));
  });
});

test('with no embedment, a fill above the bases is said to act at their level', () => {
  const model = footingOn({ ...soilOf([12, 1e4, 0.3]), surface: 2 }, { embedment: 'none' });
  const loadCases = [{ id: 'G', loadedAreas: [{ id: 'fill', x: 9, y: 0, lx: 4, ly: 4, p: 20 }] }];
  expect(checkModel({ ...model, loadCases }).map(({ message }) => message.en)).toEqual([
    expect.stringMatching(/2 m down.*“fill” acts at that depth/),
  ]);
});
