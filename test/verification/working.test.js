import fc from 'fast-check';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { workingOf } from '../../core/analysis/working/working.ts';
import { boundaryBar } from '../../core/elements/boundary-bar.ts';
import { writeModel } from '../../core/exchange/model-file.ts';
import { runCli } from '../support/cli.js';
import { testFolder } from '../support/folders.js';
import { ALL, example, member, modelOf, node, resultsOf } from '../support/models.js';
import { SEEDED, skewFrames } from '../support/random-models.js';
import { printed, runsOf } from '../unit/memo/support.js';

const workedOut = (model) => workingOf(model, resultsOf(model)[0], 'en');
const panel = ({ formulations }, formulation, step, name) =>
  formulations[formulation].steps[step - 1].panels.find((one) => one.name === name);

function expectAgreement(model) {
  const { refusal, gaps } = workedOut(model);
  expect(refusal).toBeUndefined();
  expect(Math.max(...gaps)).toBeLessThan(1e-7);
}

function portal(changes = {}, beam = {}) {
  return modelOf({
    kind: 'plane-frame',
    nodes: [node('A', 0, 0, 0), node('B', 0, 0, 4), node('C', 5, 0, 5), node('D', 5, 0, 0)],
    members: [member('A', 'B'), member('B', 'C', beam), member('D', 'C')],
    supports: ['A', 'D'].map((id) => ({ node: id, fixed: ALL })),
    loadCases: [
      {
        id: 'G',
        nodal: [{ node: 'B', fx: 10 }],
        distributed: [{ member: 'B-C', direction: 'Z', w: -15, wEnd: -5 }],
        settlements: [{ node: 'D', uz: -0.01 }],
      },
    ],
    ...changes,
  });
}

describe('the stiffness method', () => {
  it('shows Pinto’s matrix for the first member of her portal', () => {
    const working = workedOut(example('3-portal'));
    expect(working.formulations[0].steps).toHaveLength(8);
    const sizes = panel(working, 0, 2, 'k').cells.map((row) => row.map((value) => Math.round(Math.abs(value))));
    expect(sizes.slice(0, 3)).toEqual([
      [280_000, 0, 0, 280_000, 0, 0],
      [0, 700, 1400, 0, 700, 1400],
      [0, 1400, 3733, 0, 1400, 1867],
    ]);
  });

  it('lights, in K, the terms that change with a member', () => {
    const sections = ['S', 'deep'].map((id, at) => ({ id, shape: 'rectangle', b: 0.2, h: 0.5 + at }));
    const [before, after] = [{}, { section: 'deep' }].map((beam) =>
      panel(workedOut(portal({ sections }, beam)), 0, 6, 'K'),
    );
    const { rows, columns } = before.terms[1];
    before.cells.forEach((cells, row) =>
      cells.forEach((value, column) =>
        expect(value !== after.cells[row][column]).toBe(rows.includes(row) && columns.includes(column)),
      ),
    );
  });
});

describe('a bar by boundary elements', () => {
  it('has Brito’s coefficients', () => {
    const [L, EA, EI] = [4, 1000, 50];
    const frame = { length: L, EA, GJ: 1, EIy: EI, EIz: EI, GAsy: Infinity, GAsz: Infinity };
    const { H, G, f } = boundaryBar(frame, {
      spread: [{ from: 0, to: L, start: [3, 2, 0], end: [3, 2, 0] }],
      points: [],
    });
    const sizes = [H[0][0], H[0][6], H[1][5], G[0][6], G[1][1], G[1][11], G[5][5], f[0], f[1]].map(Math.abs);
    const theirs = [0.5, 0.5, L / 2, L / (2 * EA), L ** 3 / (6 * EI), L ** 2 / (4 * EI), L / (2 * EI)];
    const loads = [(3 * L ** 2) / (4 * EA), (2 * 5 * L ** 4) / (48 * EI)];
    expect(sizes).toEqual([...theirs, ...loads].map((value) => expect.closeTo(value, 12)));
  });
});

describe('both formulations reach the solver’s answer', () => {
  it('for skew space frames', () => fc.assert(fc.property(skewFrames, expectAgreement), { ...SEEDED, numRuns: 12 }));

  it.each([
    ['a hinge', { releases: { end: ['ry'] } }],
    ['a loaded truss member', { theory: 'truss' }],
    ['rigid offsets', { offsets: { start: [0.3, 0, -0.2], end: [-0.4, 0, 0] }, releases: { start: ['ry'] } }],
    ['a rolled section', { roll: 90 }],
  ])('with %s', (_, beam) => expectAgreement(portal({}, beam)));

  it.each(['fixed', 'winkler', 'continuum'])('on footings, %s, with cracked sections', (soil) =>
    expectAgreement(
      portal({
        supports: [{ node: 'D', springs: { ux: 5000 } }],
        footings: ['A', 'D'].map((id) => ({ id, node: id, lx: 1.5, ly: 1, kv: 20_000 })),
        soil: { surface: 1, layers: [{ E: 20_000, nu: 0.3 }] },
        analyses: [{ id: 'run', load: 'G', soil, beamStiffness: 0.4 }],
      }),
    ),
  );

  it('for a grillage', () =>
    expectAgreement(
      portal({
        kind: 'grillage',
        nodes: [node('A', 0, 0, 0), node('B', 0, 4, 0), node('C', 5, 5, 0), node('D', 5, 0, 0)],
        loadCases: [{ id: 'G', selfWeight: true }],
      }),
    ));
});

describe('the working', () => {
  it('names what it cannot show, and is withheld where it misses the run', () => {
    const model = portal({ analyses: [{ id: 'run', load: 'G', order: 'second' }] }, { bedding: { z: 100 } });
    expect(workedOut(model).refusal.en).toMatch(/elastic bed; second order/);
    const [other] = resultsOf(portal({}, { theory: 'euler-bernoulli' }));
    expect(workingOf(portal(), other, 'en')).toHaveProperty('refusal');
  });

  it('is an appendix of the memo', async () => {
    const { text } = await printed(runsOf(portal()), { sections: ['working'] });
    for (const part of ['step 8: End forces', 'k′ of member B-C', 'G of member A-B'])
      expect(text).toContain(part.normalize('NFKC'));
  });

  it('says in the memo why it is missing', async () => {
    const { text } = await printed(runsOf(portal({}, { bedding: { z: 100 } })), { sections: ['working'] });
    expect(text).toContain('run: The working does not show members on an elastic bed.');
  });

  it('is printed by the command line, which refuses a large frame', () => {
    const folder = testFolder();
    writeFileSync(join(folder, 'small.json'), writeModel(portal()));
    writeFileSync(join(folder, 'large.json'), writeModel(example('1-four-storeys')));
    const small = runCli(folder, ['working', 'small.json']);
    expect([small.status, small.stdout]).toEqual([0, expect.stringMatching(/8\. End forces[^]*H·u = G·p \+ f/)]);
    const large = runCli(folder, ['working', 'large.json']);
    expect([large.status, large.stderr]).toEqual([2, expect.stringContaining('more than 8 nodes')]);
  });
});
