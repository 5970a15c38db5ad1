// The commands on stored runs: `runs`, `compare`, and `solve` on a project.
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { meshed } from '../../../core/building/mesh/meshed.ts';
import { readModel, writeModel } from '../../../core/exchange/model-file.ts';
import { analyse } from '../../../core/run/analyse.ts';
import { withProject } from '../../../electron/cli/source.ts';
import { createProject, Project } from '../../../electron/store/project.ts';
import { ROOT } from '../../../scripts/checkout.mjs';
import { cantilever, pdfText } from '../../support/back-end.js';
import { runCli } from '../../support/cli.js';
import { testFolder } from '../../support/folders.js';
import { example } from '../../support/models.js';
import { LASTING, padModel, RARE, sectionOf, ULTIMATE } from '../../support/verdicts.js';
import { runsOf } from '../memo/support.js';

function inFolder() {
  const folder = testFolder();
  const cli = (line) => runCli(folder, line.split(' '));
  return { folder, cli, json: (line) => JSON.parse(cli(`${line} --json`).stdout) };
}

function withReleased(name) {
  const place = inFolder();
  copyFileSync(join(ROOT, `test/fixtures/releases/0.1.0/${name}.alicerce`), join(place.folder, 'old.alicerce'));
  return place;
}

test('a project of version 0.1.0 says once why runs are no longer current, and always which method made them', () => {
  const { cli, json } = withReleased('springs-from-layers');
  const [first, second] = [cli('runs old.alicerce'), cli('runs old.alicerce')];
  expect(first.stderr.match(/no longer current.*Steinbrenner/g)).toHaveLength(1);
  expect(second.stderr).toBe('');
  expect(second.stdout).toMatch(/older method .*Soil continuum · Steinbrenner’s sum · Direct/);
  expect(json('runs old.alicerce').runs).toEqual([
    { id: 1, analysis: 'fixed', status: 'converged' },
    { id: 2, analysis: 'springs', status: 'converged', layering: 'steinbrenner', outdated: ['method'] },
    { id: 3, analysis: 'continuum', status: 'converged', layering: 'steinbrenner', outdated: ['method'] },
  ]);
});

test('old runs are made again, compared and printed beside the new, and deleted', async () => {
  const { folder, cli, json } = withReleased('springs-from-layers');
  const { runs } = json('solve old.alicerce --skip-current');
  expect(Object.keys(runs)).toEqual(['fixed', 'springs', 'continuum']);
  expect(runs.continuum.settings.layering).toBe('exact');
  expect(json('solve old.alicerce --skip-current').runs).toEqual(runs);

  const compared = json('compare old.alicerce --runs 3,5');
  expect(compared.differences).toEqual([{ label: 'Layered ground', values: ['Steinbrenner’s sum', 'Exact layers'] }]);
  expect(compared.foundations.S1.settlement[1]).toBe(runs.continuum.foundations.S1.settlement);
  expect(cli('compare old.alicerce --runs 3,5').stdout).toMatch(/continuum #3 \(older method\)[^]*continuum #5 /);

  expect(cli('memo old.alicerce --runs 3,5 -o memo.pdf').status).toBe(0);
  const memo = await pdfText(readFileSync(join(folder, 'memo.pdf')));
  expect(memo).toContain('continuum #3 (older method)');
  expect(memo).toContain('The ground was solved by Steinbrenner’s sum');
  expect(memo).not.toContain('The model has changed');

  expect(json('runs old.alicerce --delete older')).toMatchObject({
    runs: [{ id: 1 }, { id: 4 }, { id: 5 }],
    deleted: [2, 3],
  });
});

test('--delete takes ids or repeats, and deletes nothing that it does not understand', () => {
  const { folder, cli, json } = inFolder();
  createProject(join(folder, 'p.alicerce'), cantilever());
  for (let count = 0; count < 3; count++) cli('solve p.alicerce');
  for (const wrong of ['all', '1,9']) expect(cli(`runs p.alicerce --delete ${wrong}`).status).toBe(2);
  expect(json('runs p.alicerce --delete 2').deleted).toEqual([2]);
  expect(json('runs p.alicerce --delete repeated')).toMatchObject({ runs: [{ id: 3 }], deleted: [1] });
});

test('two models are compared analysis by analysis', () => {
  const { folder, cli, json } = inFolder();
  const before = example('6-frame-on-clay');
  const doubled = { ...before, combinations: [{ id: 'C', factors: { G: 2 } }], analyses: [{ id: 'a', load: 'C' }] };
  writeFileSync(join(folder, 'one.json'), writeModel({ ...doubled, combinations: [{ id: 'C', factors: { G: 1 } }] }));
  writeFileSync(join(folder, 'two.json'), writeModel(doubled));
  const { differences, foundations } = json('compare one.json two.json');
  expect(differences).toEqual([{ label: 'Combination “C” › factor › “G”', values: ['1', '2'] }]);
  const loads = Object.values(foundations).map(({ load }) => load[1] / load[0]);
  expect(loads).toEqual(before.footings.map(() => expect.closeTo(2, 9)));
  expect(cli('compare one.json')).toMatchObject({ status: 2, stderr: expect.stringContaining('two runs or more') });
});

test('with a neighbour in the only combination, the springs are refused and the others are solved', () => {
  const { folder, cli } = inFolder();
  const model = example('4-storey-model');
  const neighbour = { id: 'N', loadedAreas: [{ id: 'V', x: -12, y: 0, lx: 10, ly: 10, p: 50 }] };
  const [combination] = model.combinations;
  const combinations = [{ id: combination.id, factors: { ...combination.factors, N: 1 } }];
  writeFileSync(
    join(folder, 'm.json'),
    writeModel({ ...model, loadCases: [...model.loadCases, neighbour], combinations }),
  );
  const { status, stdout, stderr } = cli('solve m.json --json');
  expect(status).toBe(2);
  expect(stderr).toContain('Analysis “springs”: not run');
  expect(JSON.parse(stdout).runs).toMatchObject({ continuum: { status: 'converged' } });
  expect(JSON.parse(stdout).runs.springs).toBeUndefined();
  createProject(join(folder, 'p.alicerce'), readModel(readFileSync(join(folder, 'm.json'))));
  for (let count = 0; count < 2; count++)
    expect(cli('solve p.alicerce --skip-current --json')).toMatchObject({ status: 2, stdout });
});

test('a refusal on the command line advises what can be done there', async () => {
  const path = join(testFolder(), 'p.alicerce');
  createProject(path, cantilever());
  const overtaken = withProject(path, (project) => {
    const other = new Project(path);
    other.setModel(cantilever(20));
    other.close();
    project.setModel(cantilever(30));
  });
  await expect(overtaken).rejects.toThrow(/nothing was saved. Run the command again.$/);
});

test('JSON says how many of the combinations that a verdict depends on were run', () => {
  const { folder, json } = inFolder();
  const model = padModel([ULTIMATE, RARE, LASTING]);
  writeFileSync(join(folder, 'pad.json'), writeModel(model));
  const coverages = (runs) => Object.values(runs).map(({ coverage }) => coverage);
  const whole = { service: { run: 2, relevant: 2, missing: [] } };
  expect(coverages(json('solve pad.json').runs)).toEqual([{}, whole, whole]);
  const one = json('solve pad.json --only R');
  expect(Object.keys(one)).toEqual(['runs']);
  expect(coverages(one.runs)).toEqual([{ service: { run: 1, relevant: 2, missing: ['QP'] } }]);
  expect(coverages(analyse(model, { only: ['R'] }))).toEqual(coverages(one.runs));
});

test('compare takes no difference between loads of one name and two limit states', () => {
  const { folder, cli } = inFolder();
  for (const [name, combination] of Object.entries({
    ultimate: ULTIMATE,
    rare: RARE,
    lighter: { ...RARE, factors: { G: 1 } },
  }))
    writeFileSync(join(folder, `${name}.json`), writeModel(padModel([{ ...combination, id: 'C' }])));
  expect(cli('compare rare.json lighter.json').stdout).toMatch(/\[2\]−\[1\][^]*[-−]200/);
  const { stdout } = cli('compare rare.json ultimate.json');
  expect(stdout).not.toContain('[2]−[1]');
  expect(stdout).toContain('of the same limit state');
});

test('a slab’s verdict names its combination and counts the others, and is not green while one is missing', () => {
  const { folder, cli } = inFolder();
  const model = { ...example('5-flat-slab'), analyses: [{ id: 'QP', load: 'QP' }] };
  const partly = { ...model, combinations: [...model.combinations, LASTING] };
  writeFileSync(join(folder, 'slab.json'), writeModel(partly));
  expect(cli('solve slab.json').stdout).toMatch(/run: 1 of 2\n[^]*Deflection of slab L1\.1 .* QP +within the limit/);
  const verdictIn = (one) =>
    sectionOf(runsOf(meshed(one)), 'findings')
      .find(({ caption }) => caption === 'Worst deflection of the slabs')
      .rows[0].at(-1);
  expect([partly, { ...model, combinations: [LASTING] }].map((one) => verdictIn(one).tone)).toEqual(['plain', 'good']);
});
