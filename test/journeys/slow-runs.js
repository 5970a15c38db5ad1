import { tower } from '../../bench/tower.mjs';

const CRAWL = { soil: 'continuum', method: 'chamecki', relaxation: 'fixed', relaxationFactor: 1e-7, maxSteps: 10_000 };

/** A model with one quick analysis, and then some that go on long enough to be watched. */
export function withSlowAnalyses(count) {
  const model = tower(2, 8);
  const [{ load }] = model.analyses;
  const slow = Array.from({ length: count }, (_, place) => ({ id: `slow ${place}`, load, ...CRAWL }));
  return { ...model, analyses: [{ id: 'quick', load }, ...slow] };
}
