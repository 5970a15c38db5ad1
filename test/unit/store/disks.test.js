// Disks that refuse to write, for real.
import { spawnSync } from 'node:child_process';
import { chmodSync, copyFileSync, readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { writeModel } from '../../../core/exchange/model-file.ts';
import { createProject, Project } from '../../../electron/store/project.ts';
import { writeOutput } from '../../../electron/system/output.ts';
import { building, cantilever, refusalOf, startServices } from '../../support/back-end.js';
import { BIN, environment } from '../../support/cli.js';
import { testFolder } from '../../support/folders.js';

const contentsOf = (folder) => readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'latin1')]);
const NOBODY = 65534;

// Windows has neither a limit on a process's file size nor these permissions.
if (process.platform !== 'win32') {
  test.each([
    'solve obra.alicerce --only direct',
    'memo model.json --only fixed -o memo.pdf',
    'export obra.alicerce -o model.json --force',
    'import model.json -o obra.alicerce --force',
  ])('with no room to write, `%s` says so and leaves every file as it was', (command) => {
    const folder = testFolder();
    createProject(join(folder, 'obra.alicerce'), building());
    writeFileSync(join(folder, 'model.json'), writeModel(building()));
    writeFileSync(join(folder, 'memo.pdf'), 'signed');
    const before = contentsOf(folder);
    // No file may pass 16 blocks of 512 bytes, or of 1024 in some shells.
    const args = ['-c', 'ulimit -f 16 && exec "$@"', 'sh', process.execPath, BIN, ...command.split(' ')];
    const env = environment(testFolder(), { NODE_DISABLE_COMPILE_CACHE: '1' });
    const { status, stderr } = spawnSync('sh', args, { cwd: folder, env, encoding: 'utf8' });
    expect([status, stderr]).toEqual([2, expect.stringMatching(/disk is full|has space/)]);
    expect(contentsOf(folder)).toEqual(before);
  });

  test('in a read-only folder a project opens, refuses every write by name, and can be saved elsewhere', () => {
    const [folder, elsewhere] = [testFolder(), testFolder()];
    const path = join(folder, 'obra.alicerce');
    createProject(path, cantilever());
    chmodSync(path, 0o666);
    chmodSync(folder, 0o555);
    chmodSync(elsewhere, 0o777);
    const before = contentsOf(folder);
    // Permissions do not bind root.
    const user = process.geteuid();
    if (user === 0) process.seteuid(NOBODY);
    try {
      const project = new Project(path);
      onTestFinished(() => project.close());
      expect(refusalOf(() => project.setModel(cantilever(20)))).toBe('read-only');
      expect(refusalOf(() => writeOutput(join(folder, 'memo.pdf'), true, 'memo'))).toBe('no-access');
      project.copyTo(join(elsewhere, 'copy.alicerce'));
    } finally {
      process.seteuid(user);
      chmodSync(folder, 0o755);
    }
    expect(contentsOf(folder)).toEqual(before);
    expect(readdirSync(elsewhere)).toEqual(['copy.alicerce']);
  });
}

test('a closed project is one file, which opens whole under any name', async () => {
  const { ask, home } = startServices();
  const { path } = await ask('project.create', { model: cantilever() });
  await ask('runs.solve', { analyses: ['run'] });
  await ask('project.close');
  expect(readdirSync(join(home, 'projects'))).toHaveLength(1);
  for (const name of ['Fundação (cópia em conflito)', 'Fundac\u0327a\u0303o 2', "d'água #1 100% & 基礎 🏗️"]) {
    const copy = join(home, `${name}.alicerce`);
    copyFileSync(path, copy);
    expect(await ask('project.open', { path: copy })).toMatchObject({ model: cantilever(), runs: [{ current: true }] });
  }
});

test('a project open in two windows keeps the first change, and the second window’s work goes to a copy', async () => {
  const [first, second] = [startServices(), startServices()];
  const { path } = await first.ask('project.create', { model: cantilever() });
  await second.ask('project.open', { path });
  const change = { set: { title: 'Second' }, unset: [] };
  await first.ask('project.change', { set: { title: 'First' }, unset: [] });
  expect(await second.refused('project.change', change)).toBe('conflict');
  const copy = await second.ask('project.saveAs', { path: join(second.home, 'mine.alicerce') });
  await second.ask('project.change', change);
  const titleIn = async (file) => (await startServices().ask('project.open', { path: file })).model.title;
  expect([await titleIn(path), await titleIn(copy.path)]).toEqual(['First', 'Second']);
});

test('the draft of a killed program goes after a day, and no other file does', () => {
  const folder = testFolder();
  const [old, recent] = ['a', 'b'].map((digit) => `.alicerce-${digit.repeat(36)}.tmp`);
  for (const name of [old, recent, '.alicerce-notes.tmp']) writeFileSync(join(folder, name), '');
  for (const name of [old, '.alicerce-notes.tmp']) utimesSync(join(folder, name), 0, 0);
  writeOutput(join(folder, 'memo.pdf'), false, 'memo');
  expect(readdirSync(folder).sort()).toEqual([recent, '.alicerce-notes.tmp', 'memo.pdf']);
});
