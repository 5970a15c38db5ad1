// Boreholes that disagree: one that ends in refusal beside one that goes on, and a raft that spans two.
import { describe, expect, test } from 'vitest';
import { expectClose } from '../support/close.js';
import { modelOf, node, runsOf } from '../support/models.js';
import { raftGrid, runOn } from '../support/rafts.js';

const log = (id, x, n, count, more) => ({
  id,
  x,
  y: 0,
  readings: Array.from({ length: count }, (_, at) => ({ depth: at + 1, n, soil: 'sand' })),
  ...more,
});

describe('a footing between a log on rock and one that goes on', () => {
  const runAt = (x, source = 'interpolated', belowLogs = ['rock', 'half-space']) =>
    runsOf(
      modelOf({
        nodes: [node('A', x, 0, -1)],
        footings: [{ id: 'F', node: 'A', lx: 5, ly: 5 }],
        soil: { surface: 0, source },
        boreholes: belowLogs.map((belowLog, at) => log(`B${at}`, 20 * at, 8, 4, { belowLog })),
        loadCases: [{ id: 'G', nodal: [{ node: 'A', fz: -4000 }] }],
        analyses: [{ id: 'run', load: 'G', soil: 'continuum' }],
      }),
    ).run;
  const settlementOf = (...given) => runAt(...given).foundations.F.settlement;

  test('settles as on either log beside it, and by about their mean midway', () => {
    const [onRock, endless] = [0, 20].map((x) => settlementOf(x, 'nearest'));
    expect(endless).toBeGreaterThan(1.5 * onRock);
    expectClose(settlementOf(0.5), onRock, 0.01);
    expectClose(settlementOf(19.5), endless, 0.01);
    expectClose(settlementOf(10), (onRock + endless) / 2, 0.05);
  });

  test('is told what each of the two assumptions is worth', () => {
    const { belowLogs, foundations } = runAt(10);
    const amountOf = (wanted) => belowLogs.find(({ kind }) => kind === wanted).amount;
    const [onRock, endless] = ['rock', 'half-space'].map((both) => settlementOf(10, 'interpolated', [both, both]));
    expectClose(amountOf('undrilled'), foundations.F.settlement - onRock, 0.2);
    expectClose(amountOf('rock'), endless - foundations.F.settlement, 0.2);
  });
});

test.each([{}, { times: [36_500] }])(
  'an evenly loaded raft across the nearest of two logs presses everywhere: %j',
  (more) => {
    const boreholes = [log('A', -6, 6, 12), log('B', 6.2, 25, 12), log('Far', 300, 0, 12)];
    for (const reading of boreholes[0].readings.slice(3, 7)) reading.consolidation = { mv: 4e-5, cv: 0.05 };
    const [nearest, blended] = [
      ['nearest', boreholes],
      ['interpolated', boreholes.slice(0, 2)],
    ].map(([source, logs]) =>
      runOn(raftGrid({}, { soil: { surface: 0, source }, boreholes: logs }), { soil: 'continuum', ...more }),
    );
    expect(nearest.foundations.R.pressure.min).toBeGreaterThan(0);
    expectClose(nearest.foundations.R.pressure.min, blended.foundations.R.pressure.min, 1e-6);
  },
);
