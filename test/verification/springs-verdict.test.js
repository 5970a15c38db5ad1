import { describe, expect, test } from 'vitest';
import { site } from '../support/ground.js';
import { modelOf, node, runsOf } from '../support/models.js';
import { printed, runsOf as storedRuns } from '../unit/memo/support.js';

const podium = site('podium-on-springs');
const check = ({ checks }, kind) => checks.find((one) => one.kind === kind);

describe('springs that ignore their neighbours', () => {
  test('pass no settlement, distortion or tilt, and still judge the pressure', () => {
    const { w } = runsOf(podium);
    expect(check(w, 'settlement').value).toBeLessThan(0.01);
    expect(check(w, 'settlement')).toMatchObject({ limit: 0.05, passed: null, withheld: 'springs' });
    for (const kind of ['distortion', 'tilt'])
      expect(check(w, kind)).toMatchObject({ passed: null, withheld: 'springs' });
    expect(check(w, 'pressure').passed).not.toBeNull();
    expect(w.messages.map(({ code }) => code)).toContain('springs-no-verdict');
  });

  test('say so in the memo', async () => {
    const { text } = await printed(storedRuns(podium), { sections: [] });
    expect(text).toMatch(
      /Largest settlement: [\d.]+ mm, at foundation \S+ under \S+ No verdict: springs ignore their neighbours/,
    );
    expect(text).toContain('With a limit but no verdict: 3.');
  });

  const footings = (xs, settlement, analysis) =>
    modelOf({
      nodes: xs.map((x) => node(`N${x}`, x, 0, 0)),
      footings: xs.map((x) => ({ id: `S${x}`, node: `N${x}`, lx: 2, ly: 2, kv: 25000 })),
      loadCases: [{ id: 'G', nodal: xs.map((x) => ({ node: `N${x}`, fz: -1000 })) }],
      limits: { settlement },
      analyses: [{ id: 'run', load: 'G', soil: 'winkler', ...analysis }],
    });

  test('still fail a limit that even they exceed, and pass a footing that has no neighbour', () => {
    expect(check(runsOf(footings([0, 5], 0.009)).run, 'settlement').passed).toBe(false);
    expect(check(runsOf(footings([0], 0.011)).run, 'settlement').passed).toBe(true);
  });

  test('give no verdict over the building’s life either', () => {
    const [{ result }] = storedRuns(footings([0, 5], 0.011, { times: [100] }));
    expect(check(result.timeline, 'settlement')).toMatchObject({
      passed: null,
      withheld: 'springs',
      firstPassed: null,
    });
  });
});
