import { randomLcg, randomNormal } from 'd3';
import { expect, test } from 'vitest';
import { logDeviation, withScaledModuli } from '../../core/run/studies/uncertainty.ts';
import { example, resultsOf } from '../support/models.js';

const four = example('1-four-storeys');
const [log] = four.boreholes;
const softer = { ...log, id: 'SP2', x: 20, y: 9, readings: log.readings.map((one, i) => ({ ...one, n: 2 + (i % 7) })) };
const turned = four.footings.map((footing, i) => ({ ...footing, angle: 0.2 * i, offset: [0.1, -0.02 * i] }));
const MODELS = {
  'one log': four,
  'a crust over soft clay, under turned footings': {
    ...four,
    footings: turned.map((footing) => ({ ...footing, lx: 0.7 * footing.lx, ly: 0.7 * footing.ly })),
    soil: {
      surface: four.soil.surface,
      layers: [
        { thickness: 3.5, E: 5e4, nu: 0.3 },
        { thickness: 9, E: 3e3, nu: 0.45 },
        { E: 8e4, nu: 0.3 },
      ],
    },
  },
  'two logs, blended': {
    ...four,
    soil: { ...four.soil, source: 'interpolated' },
    boreholes: [{ ...log, x: -1, y: -1 }, softer],
  },
};

const CASES = ['held', 'elastic'].flatMap((sliding) =>
  Object.entries(MODELS).map(([name, model]) => [name, sliding, model]),
);

test.each(CASES)(
  'a sample on %s, sliding %s, is within a hundredth of solving its soil afresh',
  (_, sliding, model) => {
    const run = (on, more) =>
      resultsOf({ ...on, analyses: [{ id: 'run', load: 'G', soil: 'continuum', sliding, ...more }] })[0];
    const sigma = logDeviation(0.5);
    for (const seed of [1, 2, 3]) {
      const { monteCarlo } = run(model, { samples: 1, seed, variation: 0.5, layerCorrelation: 0 });
      // The first draw is the one that all layers share.
      const normal = randomNormal.source(randomLcg(seed / 2 ** 32))();
      normal();
      const { foundations } = run(withScaledModuli(model, () => Math.exp(sigma * normal() - sigma ** 2 / 2)));
      foundations.forEach(({ load, settlement }, place) => {
        expect(Math.abs(monteCarlo.settlements[place].mean / settlement - 1)).toBeLessThan(0.01);
        expect(Math.abs(monteCarlo.loads[place].mean / load - 1)).toBeLessThan(0.01);
      });
    }
  },
);
