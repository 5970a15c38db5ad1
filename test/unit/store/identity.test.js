// A run is current while an analysis has its inputs and its method stands, whatever else has happened to the project.
import { chmodSync, copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import Sqlite from 'better-sqlite3';
import { describe, expect, onTestFinished, test } from 'vitest';
import { runGroups } from '../../../core/analysis/results/envelope.ts';
import { kvOf } from '../../../core/foundations/springs/chosen.ts';
import { renameItem } from '../../../core/model/edits.ts';
import { comparedReadings } from '../../../core/run/fit/readings.ts';
import { hasOlderMethod } from '../../../core/run/marks.ts';
import { solve } from '../../../core/run/solve.ts';
import { createProject, Project } from '../../../electron/store/project.ts';
import { ROOT } from '../../../scripts/checkout.mjs';
import { cantilever, refusalOf } from '../../support/back-end.js';
import { testFolder } from '../../support/folders.js';
import { example } from '../../support/models.js';

function open(path) {
  const project = new Project(path);
  onTestFinished(() => project.close());
  return project;
}

function solveInto(project, ids = project.model.analyses.map(({ id }) => id)) {
  for (const result of solve(project.model, ids)) project.addRun(project.model, result);
}

function solved(model) {
  const path = join(testFolder(), 'obra.alicerce');
  createProject(path, model);
  const project = open(path);
  solveInto(project);
  return project;
}

function released(name) {
  const path = join(testFolder(), `${name}.alicerce`);
  copyFileSync(join(ROOT, `test/fixtures/releases/0.1.0/${name}.alicerce`), path);
  return path;
}

const edit = (project, parts) => project.setModel({ ...project.model, ...parts });
const listed = (project) => project.runs().map(({ name, analysis, current }) => [name, analysis, current]);

describe('a run’s identity', () => {
  test('is not its name: it follows a renamed analysis, and keeps a name of its own', () => {
    const project = solved(example('6-frame-on-clay'));
    project.renameRun(2, 'Mine');
    project.setModel(renameItem(project.model, 'analyses', 'fixed', 'rigid'));
    project.setModel(renameItem(project.model, 'analyses', 'fifty years', 'life'));
    expect(listed(project)).toEqual([
      ['rigid', 'rigid', true],
      ['Mine', 'life', true],
    ]);
    const renamed = project.model;
    edit(project, { limits: { pressure: 123 } });
    expect(listed(open(project.path))).toEqual([
      ['rigid', 'rigid', false],
      ['Mine', 'life', false],
    ]);
    const { model, result } = project.run(2);
    expect([result.settings.id, model.analyses[1].id]).toEqual(['life', 'life']);
    project.setModel(renamed);
    expect(project.runs().map(({ current }) => current)).toEqual([true, true]);
  });

  test('tells two analyses apart when they swap names, and twins when one is renamed', () => {
    const analyses = [
      { id: 'a', load: 'G' },
      { id: 'b', load: 'G', order: 'second' },
      { id: 'twin', load: 'G' },
    ];
    const project = solved(cantilever(10, { analyses }));
    edit(project, { analyses: ['b', 'a', 'twin'].map((id, place) => ({ ...analyses[place], id })) });
    expect(listed(project)).toEqual([
      ['b', 'b', true],
      ['a', 'a', true],
      ['twin', 'twin', true],
    ]);
    expect(project.run(2).settings.order).toBe('second');
  });

  test('leaves out the readings, which the run then shows, unless it fits them', () => {
    const model = example('12-levelling');
    const [fitting] = model.analyses;
    const { readings } = model.monitoring;
    const project = solved({
      ...model,
      monitoring: { readings: readings.slice(0, -6) },
      analyses: [{ ...fitting, id: 'plain', fit: [] }, fitting],
    });
    const curve = { id: 'C1', kind: 'oedometer', thickness: 0.02, drainage: 'double', stress: 100, readings: [] };
    edit(project, { monitoring: { readings }, clayCurves: [curve] });
    expect(project.runs().map(({ current }) => current)).toEqual([true, false]);
    const shown = (id) => comparedReadings(project.run(id).model, project.run(id).result).length;
    expect([shown(1), shown(2)]).toEqual([readings.length, readings.length - 6]);
    expect(project.run(1).model.clayCurves).toEqual([curve]);
  });

  test('is not its combination’s name either, but is its kind', () => {
    const combinations = [{ id: 'C', factors: { G: 1.4 }, limitState: 'ultimate' }];
    const project = solved(cantilever(10, { combinations, analyses: [{ id: 'run', load: 'C' }] }));
    project.setModel(renameItem(project.model, 'combinations', 'C', 'ELU 1'));
    const { current, result, model } = project.run(1);
    expect([current, result.settings.load, model.combinations[0].id]).toEqual([true, 'ELU 1', 'ELU 1']);
    edit(project, { combinations: [{ ...combinations[0], id: 'ELU 1', limitState: 'rare' }] });
    expect(project.run(1)).toMatchObject({ current: false, settings: { load: 'C' }, model: { combinations } });
  });

  test('leaves out other combinations, and runs made before and after one was added share an envelope', () => {
    const combination = (id, G) => ({ id, factors: { G }, limitState: 'ultimate' });
    const [first, second] = [combination('U1', 1.4), combination('U2', 1)];
    const analysisOf = ({ id }) => ({ id, load: id });
    const project = solved(cantilever(10, { combinations: [first], analyses: [analysisOf(first)] }));
    edit(project, { combinations: [first, second], analyses: [first, second].map(analysisOf) });
    solveInto(project, ['U2']);
    expect(runGroups([project.run(1), project.run(2)]).map(({ solved }) => solved.length)).toEqual([2]);
    edit(project, { combinations: [combination('U1', 1.35), second] });
    expect(project.runs().map(({ current }) => current)).toEqual([false, true]);
  });
});

describe('the runs of version 0.1.0', () => {
  const SUPERSEDED = {
    'every-kind': ['continuum', 'chamecki', 'cut short', 'monte carlo', 'continuum fit'],
    'springs-from-layers': ['springs', 'continuum'],
    piles: ['springs', 'continuum'],
    raft: ['springs', 'continuum'],
  };

  test.each(Object.entries(SUPERSEDED))('in %s keep their numbers, and name their method', (name, superseded) => {
    const path = released(name);
    const raw = new Sqlite(path);
    const written = raw.prepare('SELECT result FROM results ORDER BY run').pluck().all();
    raw.close();
    const project = open(path);
    const runs = project.runs().map(({ id }) => project.run(id));
    const numbersOf = ({ displacements, reactions, memberForces, foundations, steps, fit, monteCarlo }) =>
      [displacements, reactions, memberForces, foundations, steps, fit, monteCarlo].map((part) => part ?? null);
    expect(runs.map(({ result }) => numbersOf(result))).toEqual(
      written.map((blob) => numbersOf(JSON.parse(gunzipSync(blob)))),
    );
    const namesOf = (test) => runs.filter(test).map((run) => run.name);
    expect(namesOf(({ current }) => !current)).toEqual(superseded);
    expect(namesOf(({ result }) => result.settings.layering === 'steinbrenner')).toEqual(
      name === 'raft' ? ['continuum'] : superseded,
    );
    expect(namesOf(({ sameInputs }) => sameInputs)).toEqual(superseded);
  });

  test.each(Object.keys(SUPERSEDED))('in %s that stay current are what solving gives today', (name) => {
    const project = open(released(name));
    const answerOf = ({ displacements, memberForces, foundations, checks }) => [
      displacements,
      memberForces,
      foundations.map(({ load }) => load),
      foundations.flatMap(({ piles = [] }) => piles.map(({ load }) => load)),
      ...checks.map(({ value }) => [value]),
    ];
    for (const { id, analysis } of project.runs().filter(({ current }) => current)) {
      const [then, now] = [project.run(id).result, ...solve(project.model, [analysis])].map(answerOf);
      const near = (values) => {
        const scale = Math.max(1e-6, ...values.map(Math.abs));
        return values.map((value) => expect.closeTo(value, 5 - Math.log10(scale)));
      };
      expect(now, analysis).toEqual(then.map(near));
    }
  });

  test('on springs from the layers show the kv that they stood on, and not today’s', () => {
    const project = open(released('springs-from-layers'));
    const { model, result } = project.run(2);
    result.foundations.forEach(({ pressure, settlement }, place) => {
      const stoodOn = pressure.mean / settlement;
      expect(kvOf(model, model.footings[place]) / stoodOn).toBeCloseTo(1, 6);
      expect(kvOf(project.model, project.model.footings[place]) / stoodOn).not.toBeCloseTo(1, 4);
    });
  });

  test('do not fill the gaps in an envelope of new runs', () => {
    const project = open(released('piles'));
    const [{ load }] = project.model.analyses;
    const more = ['S1', 'S2'].map((id) => ({ id, factors: { G: 1, Q: id === 'S1' ? 0.4 : 0.6 } }));
    edit(project, {
      combinations: [...project.model.combinations, ...more],
      analyses: [...project.model.analyses, ...more.map(({ id }) => ({ id, load: id, soil: 'continuum' }))],
    });
    solveInto(project, ['S1', 'S2']);
    const [group, ...others] = runGroups([3, 4, 5].map((id) => project.run(id)));
    expect([group.solved.map(({ name }) => name), others]).toEqual([['S1', 'S2'], []]);
    expect(group.missing).toContain(load);
  });

  test('are told of once in each place, and a new run of the same analysis is current', () => {
    const path = released('piles');
    const project = open(path);
    const [{ message }] = project.news('toldInWindow');
    expect(message.en).toMatch(/^2 runs .*\(springs #2, continuum #3\).*Steinbrenner/);
    project.markTold('toldInWindow');
    expect(['toldInWindow', 'toldOnCommandLine'].map((place) => open(path).news(place).length)).toEqual([0, 1]);
    solveInto(project, ['continuum']);
    expect(open(path).runs().slice(2)).toMatchObject([
      { current: false, settings: { layering: 'steinbrenner' } },
      { current: true, settings: { layering: 'exact' } },
    ]);
  });

  // Windows has no such permissions.
  if (process.platform !== 'win32') {
    test('open from a file that cannot be written, which stays as it was', () => {
      const [path, elsewhere] = [released('piles'), testFolder()];
      const before = readFileSync(path);
      chmodSync(path, 0o444);
      chmodSync(join(path, '..'), 0o755);
      chmodSync(elsewhere, 0o777);
      // Permissions do not bind root.
      const user = process.geteuid();
      if (user === 0) process.seteuid(65534);
      try {
        const project = open(path);
        expect(project.runs().map(hasOlderMethod)).toEqual([false, true, true]);
        expect(refusalOf(() => project.renameRun(1, 'x'))).toBe('read-only');
        project.markTold('toldInWindow');
        expect(project.news('toldInWindow')).toHaveLength(1);
        project.copyTo(join(elsewhere, 'copy.alicerce'));
      } finally {
        process.seteuid(user);
      }
      expect(readFileSync(path).equals(before)).toBe(true);
      expect(open(join(elsewhere, 'copy.alicerce')).runs().map(hasOlderMethod)).toEqual([false, true, true]);
    });
  }
});
