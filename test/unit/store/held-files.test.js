// Files that another program holds, as Windows reports them, and journals that a crash left behind.
import fs, { copyFileSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { UserState } from '../../../electron/services/user-state.ts';
import { openDatabase } from '../../../electron/store/database.ts';
import { createProject, Project } from '../../../electron/store/project.ts';
import { writeOutput } from '../../../electron/system/output.ts';
import { cantilever, refusalOf } from '../../support/back-end.js';
import { testFolder } from '../../support/folders.js';

afterEach(() => vi.restoreAllMocks());

/** Makes a function of `fs` fail so many times, as on `platform`. Gives the spy that stands for each pause. */
function hold(name, code, times = Infinity, platform = 'win32') {
  const real = fs[name];
  vi.spyOn(fs, name).mockImplementation((...values) => {
    if (times-- > 0) throw Object.assign(new Error(code), { code });
    return real(...values);
  });
  vi.spyOn(process, 'platform', 'get').mockReturnValue(platform);
  return vi.spyOn(Atomics, 'wait').mockReturnValue('timed-out');
}

const contentsOf = (folder) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]));

function signedMemo() {
  const path = join(testFolder(), 'memória.pdf');
  writeFileSync(path, 'signed');
  return path;
}

test.each([
  ['renameSync', 'EPERM'],
  ['renameSync', 'EBUSY'],
  ['renameSync', 'EACCES'],
  ['openSync', 'EBUSY'],
  ['chmodSync', 'EPERM'],
])('a write waits while %s gives %s', (name, code) => {
  const path = signedMemo();
  const pause = hold(name, code, 4);
  writeOutput(path, true, 'revised');
  expect([contentsOf(dirname(path)), pause.mock.calls.length]).toEqual([{ 'memória.pdf': 'revised' }, 4]);
});

test('a file that stays held is refused after a few seconds, and is left as it was', () => {
  const path = signedMemo();
  const pause = hold('renameSync', 'EPERM');
  expect(refusalOf(() => writeOutput(path, true, 'revised'))).toBe('no-access');
  expect(contentsOf(dirname(path))).toEqual({ 'memória.pdf': 'signed' });
  expect(pause.mock.calls.reduce((total, call) => total + call[3], 0)).toBeCloseTo(3000, -3);
});

test.each([
  ['ENOSPC', 'win32', 'disk-full'],
  ['EACCES', 'linux', 'no-access'],
])('%s on %s is no hold, and is refused at once', (code, platform, fault) => {
  const path = signedMemo();
  const pause = hold('renameSync', code, 1, platform);
  expect([refusalOf(() => writeOutput(path, true, 'revised')), pause.mock.calls]).toEqual([fault, []]);
});

test('on a disk with no links, a new file appears whole or not at all', () => {
  const folder = testFolder();
  hold('linkSync', 'EPERM');
  hold('renameSync', 'EBUSY', 12);
  expect(refusalOf(() => writeOutput(join(folder, 'a'), false, 'first'))).toBe('busy');
  writeOutput(join(folder, 'b'), false, 'second');
  expect(contentsOf(folder)).toEqual({ b: 'second' });
});

test('a draft that cannot be removed does not fail the write', () => {
  const path = join(testFolder(), 'model.json');
  hold('unlinkSync', 'EBUSY');
  writeOutput(path, false, 'model');
  expect(readFileSync(path, 'utf8')).toBe('model');
});

test('drafts and the logo are removed where `rmSync` does nothing', () => {
  const folder = join(testFolder(), 'João');
  const broken = vi.spyOn(fs, 'rmSync').mockReturnValue();
  const user = new UserState(folder, 'en');
  user.setLogo(Buffer.from('logo'));
  for (const twice of [undefined, undefined]) user.setLogo(twice);
  writeOutput(join(folder, 'fundação.json'), false, 'model');
  expect([contentsOf(folder), broken.mock.calls]).toEqual([{ 'fundação.json': 'model' }, []]);
});

function project(force) {
  const path = join(testFolder(), 'fundação.alicerce');
  createProject(path, cantilever(force));
  return path;
}

function modelIn(path) {
  const opened = new Project(path);
  opened.close();
  return opened.model;
}

/** Begins a write too large for SQLite's cache, so that part of it is already in the file. */
function beginWriting(path) {
  const database = new Sqlite(path);
  onTestFinished(() => void database.close());
  database.exec(`PRAGMA cache_size = 1; BEGIN; DELETE FROM model_parts;
    CREATE TABLE ballast (bytes); INSERT INTO ballast VALUES (zeroblob(1000000))`);
}

/** A project as a power cut in the middle of a write leaves it. */
function crashedProject(force) {
  const [source, path] = [project(force), join(testFolder(), 'fundação.alicerce')];
  beginWriting(source);
  for (const suffix of ['', '-journal']) copyFileSync(source + suffix, path + suffix);
  expect(statSync(path).size).toBeGreaterThan(500_000);
  return path;
}

test('a commit waits for the disk, the journal’s deletion included', () => {
  const database = openDatabase(project(10));
  const settings = ['synchronous', 'fullfsync', 'journal_mode'].map((name) => database.pragma(name, { simple: true }));
  database.close();
  // EXTRA is 3 (SQLite's “PRAGMA Statements”).
  expect(settings).toEqual([3, 1, 'delete']);
});

test('a crashed project that could not be replaced is still whole', () => {
  const path = crashedProject(10);
  hold('renameSync', 'EPERM');
  expect(refusalOf(() => createProject(path, cantilever(20), { replace: true }))).toBe('no-access');
  expect(modelIn(path)).toEqual(cantilever(10));
});

test.each([
  ['its project', () => undefined],
  ['no file', (path) => fs.unlinkSync(path)],
  ['a file of another kind', (path) => writeFileSync(path, 'text')],
])('a journal left beside %s is not replayed into a new project', (_, change) => {
  const path = crashedProject(10);
  change(path);
  createProject(path, cantilever(20), { replace: true });
  expect([existsSync(`${path}-journal`), modelIn(path)]).toEqual([false, cantilever(20)]);
});

test('a project that another program is writing keeps its journal, and is not replaced', () => {
  const path = project(10);
  beginWriting(path);
  expect(refusalOf(() => createProject(path, cantilever(20), { replace: true }))).toBe('busy');
  expect(existsSync(`${path}-journal`)).toBe(true);
});
