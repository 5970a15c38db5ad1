import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readModel, writeModel } from '../../../core/exchange/model-file.ts';
import { DEFAULT_UNITS } from '../../../core/text/units.ts';
import { cantilever, startServices } from '../../support/back-end.js';

describe('a new project', () => {
  test.each([
    ['Edifício Ipê', 'Edifício Ipê'],
    ['../../etc/passwd', 'etc passwd'],
    ['a<b>:"c"|?*\n', 'a b c'],
    ['CON', 'CON_'],
    ['...', 'Project'],
    ['', 'Project'],
    ['🏗'.repeat(200), '🏗'.repeat(56)],
  ])('takes a safe name of its own in the projects folder (%#)', async (title, name) => {
    const { home, ask } = startServices();
    for (const suffix of ['', ' (2)']) {
      const { path, model } = await ask('project.create', { model: cantilever(10, { title }) });
      expect([dirname(path), basename(path), model.title]).toEqual([
        join(home, 'projects'),
        `${name}${suffix}.alicerce`,
        title,
      ]);
    }
  });

  test('is made from a model file, which stays as it was', async () => {
    const { home, ask } = startServices();
    const [path, source] = [join(home, 'viga.json'), writeModel(cantilever(10, { title: '' }))];
    writeFileSync(path, source);
    expect((await ask('project.open', { path })).path).toBe(join(home, 'projects', 'viga.alicerce'));
    await ask('project.change', { set: { title: 'Changed' }, unset: [] });
    expect(readFileSync(path, 'utf8')).toBe(source);
  });
});

describe('an open project', () => {
  async function opened() {
    const started = startServices();
    const { path } = await started.ask('project.create', { model: cantilever(10, { limits: { pressure: 200 } }) });
    const onDisk = async (file = path) => (await startServices().ask('project.open', { path: file })).model;
    return { ...started, path, onDisk };
  }

  test('stores each change at once, even a draft with errors', async () => {
    const { ask, onDisk } = await opened();
    await ask('project.change', { set: { title: 'Draft', nodes: [] }, unset: ['limits'] });
    expect(await onDisk()).toStrictEqual(cantilever(10, { title: 'Draft', nodes: [] }));
    expect((await ask('app.start')).recent[0].title).toBe('Draft');
  });

  test('refuses a change of the wrong shape whole, naming the item', async () => {
    const { services, refused, onDisk } = await opened();
    const set = { title: 'Lost', nodes: [{ id: 'N7', x: NaN, y: 0, z: 0 }] };
    const { problems } = await services.call('project.change', { set, unset: [] });
    expect(problems[0].message).toEqual({ en: expect.stringContaining('N7'), 'pt-BR': expect.stringContaining('N7') });
    expect(await refused('project.change', { set: {}, unset: ['kind'] })).toBeDefined();
    expect((await onDisk()).title).toBe('Cantilever');
  });

  test('goes on in the copy after Save as', async () => {
    const { home, ask, onDisk } = await opened();
    await ask('runs.solve', { analyses: ['run'] });
    const path = join(home, 'copy.alicerce');
    expect(await ask('project.saveAs', { path })).toMatchObject({ path, runs: [{ id: 1, current: true }] });
    await ask('project.saveAs', { path });
    await ask('project.change', { set: { title: 'Copy' }, unset: [] });
    expect([(await onDisk()).title, (await onDisk(path)).title]).toEqual(['Cantilever', 'Copy']);
  });

  test('stays open when another file will not', async () => {
    const { home, path, ask, refused } = await opened();
    expect(await refused('project.open', { path: join(home, 'absent.alicerce') })).toBe('not-found');
    expect(await refused('project.open', { path: home })).toBe('not-chosen');
    expect((await ask('app.start')).project.path).toBe(path);
    await ask('project.close');
    expect(await refused('runs.get', { id: 1 })).toBe('no-project');
  });

  test('exports its model, but never over itself', async () => {
    const { home, path, ask, refused, onDisk } = await opened();
    expect(await refused('project.exportModel', { path })).toBe('would-overwrite');
    expect(await refused('memo.export', { path, runs: [], language: 'en' })).toBe('would-overwrite');
    await ask('project.exportModel', { path: join(home, 'model.json') });
    expect(readModel(readFileSync(join(home, 'model.json')))).toEqual(await onDisk());
  });
});

describe('the start', () => {
  test('is in the system’s language until one is chosen, and remembers', async () => {
    const { home, ask } = startServices({ language: 'pt-BR' });
    const state = await ask('app.start');
    expect(state).toMatchObject({
      preferences: { language: 'pt-BR' },
      project: null,
      recent: [],
      nativeDialogs: false,
    });
    expect(state.examples[0].id).toBe('1-four-storeys');
    const preferences = { language: 'en', theme: 'dark', units: { ...DEFAULT_UNITS, force: 'tf' } };
    await ask('app.setPreferences', preferences);
    const older = await ask('project.create', { model: cantilever() });
    const newer = await ask('project.create', { model: cantilever() });

    const next = startServices({ home, language: 'pt-BR' });
    expect(await next.ask('app.start')).toMatchObject({
      preferences,
      recent: [{ path: newer.path }, { path: older.path }],
    });
    expect(await next.ask('app.forgetRecent', { path: newer.path })).toMatchObject([{ path: older.path }]);
  });

  test.each(['{"langu', 'null', '[1]', '{"language": "xx", "units": 3}'])('survives the config %s', async (content) => {
    const { home, ask } = startServices();
    mkdirSync(join(home, 'config'));
    for (const name of ['preferences.json', 'recent.json']) writeFileSync(join(home, 'config', name), content);
    const { preferences, recent } = await ask('app.start');
    expect([preferences, recent]).toEqual([{ language: 'en', theme: 'system', units: DEFAULT_UNITS }, []]);
  });

  test('says once why the file named at launch did not open', async () => {
    const { home, services, ask } = startServices();
    writeFileSync(join(home, 'notes.alicerce'), 'notes');
    services.offerFile(join(home, 'notes.alicerce'));
    expect(await ask('app.start')).toMatchObject({ project: null, problems: [{ code: 'not-a-project' }] });
    expect((await ask('app.start')).problems).toEqual([]);
  });
});

test('a folder lists its folders, then the files asked for, in natural order', async () => {
  const { home, ask, refused } = startServices();
  mkdirSync(join(home, 'z'));
  for (const name of ['P10.json', 'P2.JSON', 'a.txt', '.hidden.json']) writeFileSync(join(home, name), '');
  const { entries, parent } = await ask('files.list', { path: null, extensions: ['json'] });
  expect([parent, ...entries.map(({ name }) => name)]).toEqual([dirname(home), 'z', 'P2.JSON', 'P10.json']);
  expect(await refused('files.list', { path: join(home, 'absent'), extensions: [] })).toBe('not-found');
});

test.each([
  ['constructor', null],
  [7, null],
  ['project.open', { path: 'relative.alicerce' }],
  ['project.change', { set: { colour: 1 }, unset: [] }],
  ['runs.get', { id: '1' }],
  ['runs.solve', null],
  ['app.setPreferences', { language: 'fr' }],
])('the call %s with %j is refused as a value', async (name, input) => {
  expect(await startServices().refused(name, input)).toBe('bad-request');
});
