// Several pages on one back end, as the tabs of the browser host are.
import { copyFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { withBuilding } from '../../../core/building/generate.ts';
import { Project } from '../../../electron/store/project.ts';
import { changeBetween } from '../../../renderer/state/saver.ts';
import { ROOT } from '../../../scripts/checkout.mjs';
import { building, cantilever, startServices } from '../../support/back-end.js';

/** A page as the window is one: it names the project that it last opened. */
function pageOf({ ask, refused }, page) {
  let project;
  return {
    async ask(name, input) {
      const value = await ask(name, { ...input, project, page });
      project = value?.project?.path ?? (value?.model && value.path) ?? project;
      return value;
    },
    refused: (name, input) => refused(name, { ...input, project, page }),
  };
}

function storedAt(path) {
  const project = new Project(path);
  const stored = { title: project.model.title, runs: project.runs().length };
  project.close();
  return stored;
}

const titled = (title) => ({ set: { title }, unset: [] });

async function twoPages(model = cantilever()) {
  const host = startServices();
  const [first, second] = [pageOf(host, '1'), pageOf(host, '2')];
  const { path } = await first.ask('project.create', { model });
  await second.ask('app.start');
  return { host, first, second, path };
}

test('each call goes to the project that it names, and one that names none to the last opened', async () => {
  const { host, first, second, path } = await twoPages();
  const other = await second.ask('project.create', { model: cantilever(20) });
  await first.ask('project.change', titled('First'));
  await first.ask('runs.solve', { analyses: ['run'] });
  expect([storedAt(path), storedAt(other.path)]).toEqual([
    { title: 'First', runs: 1 },
    { title: 'Cantilever', runs: 0 },
  ]);
  expect(new Set(host.events.map(({ project }) => project))).toEqual(new Set([path]));
  expect(await second.refused('runs.delete', { ids: [1] })).toBe('unknown-run');
  await host.ask('project.change', titled('Unnamed'));
  expect([storedAt(path).title, storedAt(other.path).title]).toEqual(['First', 'Unnamed']);
});

test('a project that was never opened cannot be named', async () => {
  const { path } = await twoPages();
  expect(await startServices().refused('project.change', { ...titled('x'), project: path })).toBe('no-project');
});

test('of two pages on one project, the one that has not seen a change is refused until it opens it again', async () => {
  const { first, second, path } = await twoPages();
  await first.ask('project.change', titled('First'));
  expect(await second.refused('project.change', titled('Second'))).toBe('conflict');
  expect(await second.refused('runs.solve', { analyses: ['run'] })).toBe('conflict');
  expect(storedAt(path).title).toBe('First');
  await second.ask('project.open', { path });
  await first.ask('project.change', titled('Again'));
  await second.ask('project.open', { path });
  await second.ask('project.change', titled('Second'));
  expect(await first.refused('project.change', titled('Late'))).toBe('conflict');
});

test('a page whose file another has saved over cannot write to it', async () => {
  const { first, second, path } = await twoPages();
  await second.ask('project.create', { model: cantilever(20, { title: 'Other' }) });
  await second.ask('project.saveAs', { path });
  expect(await first.refused('project.change', titled('First'))).toBe('conflict');
  expect(storedAt(path).title).toBe('Other');
});

test('a page that leaves, or cancels in another project, does not stop the other’s solver', async () => {
  const { first, second } = await twoPages(building());
  const solving = first.ask('runs.solve', { analyses: ['fixed', 'aoki'] });
  await second.ask('project.create', { model: cantilever() });
  await second.ask('runs.cancel');
  expect(await solving).toMatchObject({ made: [1, 2], cancelled: false });
});

test('a page loaded during a run is told of it, and can wait for it or cancel it', async () => {
  const { host, first } = await twoPages(building());
  const solving = first.ask('runs.solve', { analyses: ['fixed', 'aoki'] });
  const reloaded = pageOf(host, '3');
  const { project } = await reloaded.ask('app.start');
  expect(project.solving.analyses.map(({ id }) => id)).toEqual(['fixed', 'aoki']);
  const following = reloaded.ask('runs.follow');
  await reloaded.ask('runs.cancel');
  expect([(await solving).cancelled, (await following).cancelled]).toEqual([true, true]);
  expect((await reloaded.ask('app.start')).project.solving).toBeUndefined();
});

test('a copy is offered a name that no file has, also from a copy', async () => {
  const { ask, home } = startServices();
  const { path } = await ask('project.create', { model: cantilever() });
  const name = await ask('project.copyName');
  await ask('project.saveAs', { path: join(home, 'projects', name) });
  expect([basename(path), name, await ask('project.copyName')]).toEqual([
    'Cantilever.alicerce',
    'Cantilever (2).alicerce',
    'Cantilever (3).alicerce',
  ]);
});

test('the memo’s language and sections stay with their project, and with its copies', async () => {
  const { ask, home } = startServices();
  const { path } = await ask('project.create', { model: cantilever() });
  const memo = { language: 'pt-BR', without: ['method'] };
  await ask('project.setMemo', memo);
  expect((await ask('project.create', { model: cantilever() })).memo).toEqual({});
  expect((await ask('project.open', { path })).memo).toEqual(memo);
  expect((await ask('project.saveAs', { path: join(home, 'copy.alicerce') })).memo).toEqual(memo);
});

test('one analysis’s error stops that one alone', async () => {
  const { ask, refused } = startServices();
  const analyses = [
    { id: 'before', load: 'G' },
    { id: 'wrong', load: 'W' },
    { id: 'after', load: 'G', order: 'second' },
  ];
  await ask('project.create', { model: cantilever(10, { analyses }) });
  expect(await ask('runs.solve', { analyses: ['before', 'wrong', 'after'] })).toMatchObject({
    runs: [{ analysis: 'before' }, { analysis: 'after' }],
    refused: [{ analysis: 'wrong', problems: [{ code: 'unknown-id', path: ['analyses', 1, 'load'] }] }],
  });
  expect(await refused('runs.solve', { analyses: ['wrong'] })).toBe('unknown-id');
});

test.each(['every-kind', 'piles', 'raft'])(
  'in %s, undoing an edit of the building makes its runs current again',
  async (name) => {
    const { ask, home } = startServices();
    const path = join(home, 'old.alicerce');
    copyFileSync(join(ROOT, `test/fixtures/releases/0.1.0/${name}.alicerce`), path);
    const { model, runs } = await ask('project.open', { path });
    const edited = withBuilding(model, { ...model.building, concrete: 'C50' });
    const standing = (all) => all.map(({ current }) => current);
    expect(standing(await ask('project.change', changeBetween(model, edited)))).not.toContain(true);
    expect(standing(await ask('project.change', changeBetween(edited, model)))).toEqual(standing(runs));
    expect(standing(runs)).toContain(true);
  },
);
