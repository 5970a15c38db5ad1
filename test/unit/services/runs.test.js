import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseModel } from '../../../core/exchange/model-file.ts';
import { runJob } from '../../../electron/solver/run-job.ts';
import { RESOURCES } from '../../../electron/system/paths.ts';
import { building, cantilever, pdfText, startServices, stiffFrame } from '../../support/back-end.js';
import { testFolder } from '../../support/folders.js';

async function withModel(model, host) {
  const started = startServices(host);
  await started.ask('project.create', { model });
  return started;
}

test('the worker reports each step, and each run is stored as it ends', async () => {
  const { ask, events } = await withModel(building());
  expect(await ask('runs.solve', { analyses: ['fixed', 'chamecki'] })).toMatchObject({
    made: [1, 2],
    cancelled: false,
  });
  expect(events.filter(({ type }) => type === 'runs').map(({ runs }) => runs.length)).toEqual([1, 2]);
  const { steps } = (await ask('runs.get', { id: 2 })).result;
  expect(steps.length).toBeGreaterThan(2);
  expect(events.flatMap(({ progress }) => progress?.step ?? [])).toEqual(steps);
  expect(await ask('runs.rename', { id: 2, name: 'Com ISE' })).toMatchObject([{ name: 'fixed' }, { name: 'Com ISE' }]);
  expect(await ask('runs.delete', { ids: [1] })).toMatchObject([{ id: 2 }]);
});

test('a run on outlines is stored with the mesh that the worker made, and is current', async () => {
  const { model } = JSON.parse(readFileSync(join(RESOURCES, 'examples/8-building-on-a-raft.json'), 'utf8'));
  const { ask } = await withModel(parseModel(model));
  expect((await ask('runs.solve', { analyses: ['fixed'] })).runs).toMatchObject([{ current: true }]);
  const run = await ask('runs.get', { id: 1 });
  expect(run.model.plates.length).toBeGreaterThan(0);
  expect(run.result.displacements).toHaveLength(6 * run.model.nodes.length);
});

test('a cancel keeps the runs that ended, and the solver can be used again', async () => {
  const { ask } = await withModel(building(), { emit: ({ type }) => type === 'runs' && ask('runs.cancel') });
  const outcome = await ask('runs.solve', { analyses: ['fixed', 'direct', 'aoki'] });
  expect(outcome).toMatchObject({ made: [1], runs: [{ analysis: 'fixed' }], cancelled: true });
  expect((await ask('runs.solve', { analyses: ['aoki'] })).made).toEqual([2]);
});

test('a run belongs to the model as it was when asked for', async () => {
  const { ask, refused } = await withModel(cantilever(10));
  const solving = ask('runs.solve', { analyses: ['run'] });
  expect(await refused('runs.solve', { analyses: ['run'] })).toBe('solver-busy');
  await ask('project.change', { set: { loadCases: cantilever(20).loadCases }, unset: [] });
  expect((await solving).runs).toMatchObject([{ current: false }]);
  const { model, result } = await ask('runs.get', { id: 1 });
  expect(model).toEqual(cantilever(10));
  expect(result.reactions[0].force[2]).toBeCloseTo(10, 9);
});

test('leaving a project stops its solver, and no run strays into the next', async () => {
  const { ask } = await withModel(building());
  const solving = ask('runs.solve', { analyses: ['aoki'] });
  await ask('project.create', { model: cantilever() });
  expect(await solving).toEqual({ runs: [], made: [], cancelled: true });
});

test('a model with errors is refused with its problems, and leaves no run', async () => {
  const { services, ask } = await withModel(cantilever(10, { materials: [] }));
  const { problems } = await services.call('runs.solve', { analyses: ['run'] });
  expect(problems[0].path).toEqual(['members', 0, 'material']);
  expect((await ask('app.start')).project.runs).toEqual([]);
});

test.each(['throw new Error("boom")', 'process.exit(9)'])('a worker that ends with %s is a message', async (source) => {
  const script = join(testFolder(), 'worker.mjs');
  writeFileSync(script, source);
  await expect(runJob({}, () => {}, undefined, script)).rejects.toMatchObject({
    problems: [{ code: 'worker-crashed' }],
  });
});

test('the memo carries the current title block, and only it can be shown', async () => {
  const shown = [];
  const { home, ask, refused } = await withModel(stiffFrame(), { show: async (path) => shown.push(path) });
  await ask('runs.solve', { analyses: ['direct', 'plain'] });
  await ask('project.change', { set: { title: 'Galpão novo', titleBlock: { revision: 'R07' } }, unset: [] });
  const path = join(home, 'memo.pdf');
  writeFileSync(path, 'earlier');
  expect(await refused('memo.export', { path, runs: [2], language: 'en' })).toBeDefined();
  expect(await refused('files.show', { path })).toBe('not-chosen');
  expect(readFileSync(path, 'utf8')).toBe('earlier');

  await ask('memo.export', { path, runs: [1], language: 'pt-BR' });
  const printed = await pdfText(readFileSync(path));
  for (const part of [/Galpão novo/, /R07/, /recalque/i]) expect(printed).toMatch(part);
  await ask('files.show', { path });
  expect(shown).toEqual([path]);
});
