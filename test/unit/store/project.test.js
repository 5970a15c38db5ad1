import { spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createProject, Project } from '../../../electron/store/project.ts';
import { onFile } from '../../../electron/system/failures.ts';
import { ROOT } from '../../../scripts/checkout.mjs';
import { building, cantilever, refusalOf } from '../../support/back-end.js';
import { testFolder } from '../../support/folders.js';
import { resultsOf } from '../../support/models.js';

function open(path) {
  const project = new Project(path);
  onTestFinished(() => project.close());
  return project;
}

function fresh(model = cantilever()) {
  const folder = testFolder();
  const path = join(folder, 'obra.alicerce');
  createProject(path, model);
  return { folder, path, project: open(path) };
}

const solveInto = (project) => resultsOf(project.model).map((result) => project.addRun(project.model, result));
const asJson = (value) => JSON.parse(JSON.stringify(value));

function inspect(path, work, options) {
  const database = new Sqlite(path, options);
  try {
    return work(database);
  } finally {
    database.close();
  }
}
const count = (path, table) => inspect(path, (raw) => raw.prepare(`SELECT count(*) FROM ${table}`).pluck().get());

describe('a project', () => {
  test('gives back its model and every run to the last digit, and is one file', () => {
    const model = building();
    const { folder, path, project } = fresh(model);
    const results = resultsOf(model);
    for (const result of results) project.addRun(model, result);
    project.close();
    expect(readdirSync(folder)).toEqual(['obra.alicerce']);
    const again = open(path);
    expect(again.model).toEqual(model);
    expect(again.runs().map(({ id }) => again.run(id).result)).toEqual(asJson(results));
    expect(count(path, 'snapshots')).toBe(1);
  });

  test('keeps with each run the model that gave it, and knows when that is the current one', () => {
    const { project } = fresh();
    const [id] = solveInto(project);
    const isCurrentWith = (model) => (project.setModel(model), project.runs()[0].current);
    expect(isCurrentWith(cantilever(10, { title: 'Renamed' }))).toBe(true);
    expect(isCurrentWith(cantilever(10, { analyses: [] }))).toBe(false);
    expect(isCurrentWith(cantilever(20))).toBe(false);
    expect(project.run(id).model).toEqual(cantilever(10));
    expect(isCurrentWith(cantilever(10))).toBe(true);
  });

  test('forgets a key taken out of the model', () => {
    const { path, project } = fresh(cantilever(10, { limits: { pressure: 200 } }));
    project.setModel(cantilever());
    expect(open(path).model).toStrictEqual(cantilever());
  });

  test('never uses a run’s id again, even in a copy, and drops models that no run needs', () => {
    const { folder, path, project } = fresh();
    expect([...solveInto(project), ...solveInto(project)]).toEqual([1, 2]);
    project.deleteRuns([1, 2]);
    expect([count(path, 'snapshots'), count(path, 'results')]).toEqual([0, 0]);
    project.copyTo(join(folder, 'copy.alicerce'));
    expect(solveInto(open(join(folder, 'copy.alicerce')))).toEqual([3]);
  });

  test('deletes all the runs named or none', () => {
    const { project } = fresh();
    solveInto(project);
    expect(refusalOf(() => project.deleteRuns([1, 9]))).toBe('unknown-run');
    expect(project.runs()).toHaveLength(1);
  });

  test('takes any text as an id or a name', () => {
    const { project } = fresh();
    const examples = ['', '__proto__', "'); DROP TABLE runs; --", 'a\0b', '007', '🏗️'].map((given) => [given]);
    const keepsText = fc.property(fc.string({ unit: 'binary' }), (given) => {
      project.setModel(cantilever(10, { analyses: [{ id: given, load: 'G' }] }));
      const [id] = solveInto(project);
      project.renameRun(id, `${given}!`);
      expect(project.run(id)).toMatchObject({ analysis: given, name: `${given}!`, current: true });
    });
    fc.assert(keepsText, { seed: 1, numRuns: 20, examples });
  });

  test('lists its runs without reading their results, and notices a damaged one', () => {
    const { path, project } = fresh();
    solveInto(project);
    inspect(path, (raw) =>
      raw.exec('UPDATE results SET result = substr(result, 1, 40); UPDATE snapshots SET model = zeroblob(9)'),
    );
    expect(project.runs()).toHaveLength(1);
    expect(refusalOf(() => project.run(1))).toBe('damaged');
  });
});

describe('two programs on one project', () => {
  test('cannot overwrite each other’s model, and the second can keep its own in a copy', () => {
    const { folder, path, project: first } = fresh();
    const second = open(path);
    first.setModel(cantilever(20));
    expect(refusalOf(() => second.setModel(cantilever(30)))).toBe('conflict');
    expect(open(path).model).toEqual(cantilever(20));
    second.copyTo(join(folder, 'mine.alicerce'));
    expect(open(join(folder, 'mine.alicerce')).model).toEqual(cantilever(10));
  });

  test('may both add runs', () => {
    const { path, project } = fresh();
    solveInto(open(path));
    solveInto(project);
    project.setModel(cantilever(20));
    expect(project.runs().map(({ id }) => id)).toEqual([1, 2]);
  });
});

describe('a write that fails', () => {
  test('leaves the last saved state, if the program is killed in the middle', () => {
    const { folder, path, project } = fresh();
    project.close();
    const dies = `const database = require('better-sqlite3')(process.argv[1]);
      database.exec("PRAGMA cache_size = 1; BEGIN; UPDATE model_parts SET json = hex(zeroblob(50000))");
      process.kill(process.pid, 'SIGKILL');`;
    spawnSync(process.execPath, ['--eval', dies, path], { cwd: ROOT });
    expect(existsSync(`${path}-journal`)).toBe(true);
    expect(open(path).model).toEqual(cantilever());
    expect(readdirSync(folder)).toEqual(['obra.alicerce']);
  });

  test.each([
    ['read-only', { readonly: true }, 'DELETE FROM model_parts'],
    ['disk-full', {}, "PRAGMA max_page_count = 1; INSERT INTO model_parts VALUES ('x', hex(zeroblob(90000)))"],
  ])('is told as %s', (code, options, sql) => {
    const { path } = fresh();
    expect(refusalOf(() => onFile(path, () => inspect(path, (raw) => raw.exec(sql), options)))).toBe(code);
  });

  // Windows does not let an open file be deleted.
  if (process.platform !== 'win32') {
    test('because the file is gone says so, and the work can be saved elsewhere', () => {
      const { folder, path, project } = fresh();
      solveInto(project);
      rmSync(path);
      expect(refusalOf(() => project.setModel(cantilever(20)))).toBe('moved');
      project.copyTo(join(folder, 'rescued.alicerce'));
      expect(open(join(folder, 'rescued.alicerce')).runs()).toHaveLength(1);
    });
  }
});

describe('opening refuses, and leaves untouched,', () => {
  const cutTo = (length) => (path) => writeFileSync(path, readFileSync(path).subarray(0, length(statSync(path).size)));
  function foreign(path) {
    rmSync(path);
    inspect(path, (raw) => raw.exec('PRAGMA journal_mode = WAL; CREATE TABLE songs (title)'));
  }
  test.each([
    ['a newer format', 'newer-format', (path) => inspect(path, (raw) => raw.pragma('user_version = 999'))],
    ['another program’s database', 'foreign-database', foreign],
    ['half a project', 'damaged', cutTo((size) => size / 2)],
    ['a project short of one byte', 'damaged', cutTo((size) => size - 1)],
    ['a project cut inside its header', 'damaged', cutTo(() => 40)],
    ['a project with no tables', 'damaged', (path) => inspect(path, (raw) => raw.exec('DROP TABLE model_parts'))],
    ['a garbled model', 'damaged', (path) => inspect(path, (raw) => raw.exec("UPDATE model_parts SET json = '{'"))],
    ['an empty file', 'not-a-project', cutTo(() => 0)],
    ['text', 'not-a-project', (path) => writeFileSync(path, 'Relatório de sondagem')],
  ])('%s', (_, code, spoil) => {
    const { folder, path, project } = fresh();
    project.close();
    spoil(path);
    const before = readFileSync(path);
    expect(refusalOf(() => new Project(path))).toBe(code);
    expect(() => new Project(path)).toThrow(path);
    expect(readFileSync(path).equals(before)).toBe(true);
    expect(readdirSync(folder)).toEqual(['obra.alicerce']);
  });
});

test('a project of format version 1 opens whole', () => {
  const path = join(testFolder(), 'v1.alicerce');
  copyFileSync(join(ROOT, 'test/fixtures/formats/project-v1.alicerce'), path);
  const project = open(path);
  const runs = project.runs().map(({ id }) => project.run(id));
  expect(runs.map(({ id, name, analysis, status, sameInputs }) => [id, name, analysis, status, sameInputs])).toEqual([
    [1, 'Solo original', 'direct', 'converged', false],
    [3, 'direct', 'direct', 'converged', true],
    [4, 'plain', 'plain', 'diverged', true],
    [5, 'aoki', 'aoki', 'converged', true],
  ]);
  expect(project.model.footings.map(({ id }) => id)).toEqual(['S1', 'S2', 'S3', 'S4']);
  expect(runs[1].model).toEqual(project.model);
  expect(project.model.soil.layers[0].E).toBe(2 * runs[0].model.soil.layers[0].E);
  const [soft, direct, plain, aoki] = runs.map(({ result }) => result);
  expect(soft.foundations[0].settlement).toBeGreaterThan(direct.foundations[0].settlement);
  expect(aoki.steps.at(-1).loads[0]).toBeCloseTo(direct.foundations[0].load, 2);
  expect(plain.problems[0].code).toBe('diverged');
  expect(solveInto(project)).toEqual([6, 7, 8]);
});

test('a project of format version 2 opens whole', () => {
  const path = join(testFolder(), 'v2.alicerce');
  copyFileSync(join(ROOT, 'test/fixtures/formats/project-v2.alicerce'), path);
  const project = open(path);
  const runs = project.runs().map(({ id }) => project.run(id));
  expect(runs.map(({ id, name, analysis, current }) => [id, name, analysis, current])).toEqual([
    [1, 'Dez kN', 'console', false],
    [2, 'console', 'console', true],
  ]);
  expect(runs.map(({ result }) => result.reactions[0].force[2])).toEqual([expect.closeTo(10), expect.closeTo(20)]);
  expect(project.note('memo')).toEqual({ language: 'pt-BR', without: ['method'] });
});

test.each([
  ['settings', `replace(settings, '"first"', '"firsu"')`],
  ['status', `'unstable'`],
])('a run whose row has spoilt %s is refused, and not shown as another', (column, spoilt) => {
  const { path, project } = fresh();
  const [id] = solveInto(project);
  inspect(path, (raw) => raw.exec(`UPDATE runs SET ${column} = ${spoilt}`));
  expect(() => project.run(id)).toThrow(/damaged/);
});
