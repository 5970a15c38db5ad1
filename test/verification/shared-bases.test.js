// Shared foundations with pedestals, diaphragms and levelling, against closed forms and equivalent models.
import { describe, expect, test } from 'vitest';
import { readLevelling } from '../../core/exchange/readings/levelling.ts';
import { levelledIds } from '../../core/foundations/levelled.ts';
import { renameItem } from '../../core/model/edits.ts';
import { checkModel } from '../../core/run/check.ts';
import { expectAllClose, expectClose } from '../support/close.js';
import { member, modelOf, node, runsOf } from '../support/models.js';
import { frameOnClay } from '../support/monitoring.js';

describe('a stiff column on a pedestal', () => {
  const [pedestal, height, load, push] = [2, 5, 1500, 10];
  const rocking = (20_000 * 2 ** 4) / 12;
  const solved = (analysis, loaded = 'T') =>
    runsOf(
      modelOf({
        materials: [{ id: 'C', E: 3e12, nu: 0.25 }],
        nodes: [node('O', 0, 0, 0), node('A', 0, 0, pedestal), node('T', 0, 0, height)],
        members: [member('A', 'T')],
        footings: [{ id: 'F', node: 'O', lx: 2, ly: 2, kv: 20_000, carries: ['A'] }],
        loadCases: [{ id: 'G', nodal: [{ node: loaded, fz: -load, fx: push }] }],
        analyses: [{ id: 'run', load: 'G', soil: 'winkler', ...analysis }],
      }),
    ).run;

  test('buckles at the rocking stiffness over its whole height', () => {
    expectClose(solved({ bucklingModes: 1 }).bucklingFactors[0], rocking / height / load, 1e-3);
  });

  test.each([
    ['second', 'T', height],
    ['second', 'A', pedestal],
    ['large', 'T', height],
  ])('leans as an inverted pendulum at order %s, loaded at %s', (order, loaded, lever) => {
    const { foundations, reactions, equilibrium } = solved({ order }, loaded);
    const lean = (push * lever) / (rocking - load * lever);
    expectClose(foundations.F.ry, lean, 1e-3);
    expectClose(foundations.F.my, -rocking * lean, 1e-3);
    expect(reactions.A.my).toBeCloseTo(-(push + load * lean) * (lever - pedestal), 1);
    expect(Math.abs(reactions.O.my)).toBeLessThan(1e-3);
    expect(equilibrium.error).toBeLessThan(1e-4);
  });
});

const portal = (parts, analysis) =>
  modelOf({
    nodes: ['A', 'B'].flatMap((id, bay) => [node(id, 6 * bay, 0, 0), node(`${id}1`, 6 * bay, 0, 3)]),
    members: [member('A', 'A1'), member('B', 'B1'), member('A1', 'B1')],
    footings: ['A', 'B'].map((id, place) => ({ id, node: id, lx: 2, ly: 2, kv: 20_000, kh: 5000 * (1 + 2 * place) })),
    soil: { surface: 0, layers: [{ E: 20_000, nu: 0.3 }] },
    loadCases: [{ id: 'G', nodal: [{ node: 'A1', fx: 40, fz: -500 }] }],
    analyses: [{ id: 'run', load: 'G', soil: 'winkler', ...analysis }],
    ...parts,
  });

test.each([{}, { soil: 'continuum', sliding: 'elastic' }, { order: 'second' }, { times: [10] }])(
  'a diaphragm across footings with springs shares the shear by their stiffness: %j',
  (analysis) => {
    const { reactions, foundations } = runsOf(portal({ diaphragms: [{ id: 'D', nodes: ['A', 'B'] }] }, analysis)).run;
    expectAllClose([reactions.A.fx, reactions.B.fx], [-10, -30], 1e-5);
    const fixed = runsOf(portal({}, { ...analysis, soil: 'fixed' })).run;
    expectClose(foundations.B.fixedLoad, fixed.reactions.B.fz, 1e-5);
  },
);

test.each(['second', 'large'])('an imposed rotation with no load turns the structure whole, at order %s', (order) => {
  const [turn, { nodes, members, footings }] = [0.01, portal()];
  const { status, displacements } = runsOf(
    portal(
      {
        nodes,
        members,
        footings: [{ ...footings[0], lx: 8, offset: [3, 0], carries: ['B'] }],
        loadCases: [{ id: 'G', settlements: [{ node: 'A', ry: turn }] }],
      },
      { order },
    ),
  ).run;
  expect(status).toBe('converged');
  const swept = order === 'large' ? 3 * Math.sin(turn) + 6 * (Math.cos(turn) - 1) : 3 * turn;
  expectClose(displacements.B1.ux - displacements.A.ux, swept, 1e-4);
});

describe('levelling on the columns of a combined footing', () => {
  const clay = { mv: 3e-4, cv: 0.01 };
  const combined = (own, parts) =>
    frameOnClay(own, {
      supports: [],
      footings: [
        { id: 'S1', node: 'A', lx: 7, ly: 1.2, offset: [2, 0], carries: ['B'] },
        { id: 'S3', node: 'C', lx: 2, ly: 2 },
      ],
      ...parts,
    });
  const days = [100, 250, 500, 900, 1500];
  const { times } = runsOf(combined({ mv: 4.5e-4, cv: 0.006 }, { analysis: { times: [...days, 18_250] } })).run;
  const readings = times.slice(0, -1).flatMap(({ day, displacements }) =>
    Object.entries({ 'S1/A': 'A', B: 'B', S3: 'C' }).map(([foundation, at]) => ({
      foundation,
      day,
      settlement: -displacements[at].uz,
    })),
  );
  const model = combined(clay, { monitoring: { datum: 'construction', readings }, analysis: { fit: ['cv', 'mv'] } });

  test('finds the clay again, and forecasts each column', () => {
    const { fit, messages } = runsOf(model).run;
    for (const at of ['A', 'B'])
      expectClose(fit.forecast[`S1/${at}`].last.value, -times.at(-1).displacements[at].uz, 2e-3);
    expect(fit.scatter).toBeLessThan(2e-5);
    expect(messages.map(({ code }) => code)).not.toContain('readings-at-centre');
  });

  test('is imported by the columns’ names', () => {
    const cells = [['Pilar', 'Dia', 'Recalque (mm)'], ...['a', 'B', 'C'].map((name) => [name, '10', '2'])];
    const sheet = { name: '', rows: cells.map((row, line) => ({ line: line + 1, cells: row })) };
    const read = readLevelling([sheet], { sense: 'positive', timeUnit: 'd' }, model);
    expect(read.readings.map(({ foundation }) => foundation)).toEqual(['S1/A', 'S1/B', 'S3']);
  });

  test('follows a footing and its nodes when they are renamed', () => {
    const renamed = renameItem(
      renameItem(renameItem(model, 'footings', 'S1', 'T'), 'nodes', 'A', 'P'),
      'nodes',
      'B',
      'Q',
    );
    expect(renamed.monitoring.readings.slice(0, 3).map(({ foundation }) => foundation)).toEqual(['T/P', 'Q', 'S3']);
    expect(checkModel(renamed).filter(({ severity }) => severity === 'error')).toEqual([]);
  });
});

test('levelling on the columns of a meshed raft finds the clay again', () => {
  const columns = [0, 4, 9].map((x, at) => ({
    id: `P${at + 1}`,
    at: { x, y: 0 },
    bx: 0.4,
    by: 0.4,
    footing: { lx: 1, ly: 1 },
  }));
  const onClay = (mv, analysis, monitoring) =>
    modelOf({
      loadCases: [
        {
          id: 'N',
          nodal: [
            { node: 'P1.1', fz: -900 },
            { node: 'P3.1', fz: -200 },
          ],
        },
      ],
      soil: {
        surface: 0,
        layers: [{ thickness: 6, E: 20_000, nu: 0.3, consolidation: { mv, cv: 0.01, drainage: 'double' } }],
      },
      building: {
        base: -1,
        concrete: 'C30',
        storeys: [{ id: 'T', height: 3 }],
        columns,
        raft: { thickness: 0.4, meshSize: 1 },
      },
      analyses: [{ id: 'run', load: 'N', soil: 'continuum', ...analysis }],
      monitoring,
    });
  const { times } = runsOf(onClay(3e-4, { times: [30, 200, 900] })).run;
  const readings = times.flatMap(({ day, displacements }) =>
    Object.entries({ 'RD/P1': 'P1.0', 'P2.0': 'P2.0' }).map(([foundation, at]) => ({
      foundation,
      day,
      settlement: -displacements[at].uz,
    })),
  );
  const model = onClay(2e-4, { times: [900], fit: ['mv'] }, { datum: 'construction', readings });
  expect(levelledIds(model)).toEqual(['RD', 'RD/P1', 'RD/P2', 'RD/P3']);
  const { fit } = runsOf(model).run;
  expectClose(fit.factors.mv.value, 1.5, 2e-3);
  expectClose(fit.forecast['RD/P3'].last.value, -times.at(-1).displacements['P3.0'].uz, 5e-3);
});
