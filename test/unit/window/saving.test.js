import { expect, test } from 'vitest';
import { withBuilding } from '../../../core/building/generate.ts';
import { fileNameOf, resolveTyped, withExtension } from '../../../renderer/dialogs/paths.ts';
import { begin, record, redo, undo } from '../../../renderer/state/history.ts';
import { changeBetween, Saver } from '../../../renderer/state/saver.ts';
import { startServices } from '../../support/back-end.js';
import { ALL, example, modelOf } from '../../support/models.js';

const model = modelOf({ limits: { pressure: 200 } });

/** A saver whose calls end when the test says so. */
function controlled() {
  const [calls, states] = [[], []];
  const send = (change) => new Promise((resolve, reject) => calls.push({ change, resolve, reject }));
  return { calls, states, saver: new Saver(model, send, ({ status }) => states.push(status)) };
}

test('edits made during a save travel together after it, and flush waits for them', async () => {
  const { calls, states, saver } = controlled();
  const { limits, ...unlimited } = model;
  saver.save({ ...model, title: 'a' });
  saver.save({ ...model, title: 'b' });
  saver.save({ ...unlimited, title: 'c' });
  const flushed = saver.flush();
  expect(calls).toHaveLength(1);
  calls[0].resolve();
  await expect.poll(() => calls.length).toBe(2);
  expect(states).not.toContain('saved');
  calls[1].resolve();
  await flushed;
  expect(calls.map(({ change }) => change)).toEqual([
    { set: { title: 'a' }, unset: [] },
    { set: { title: 'c' }, unset: ['limits'] },
  ]);
  expect(states.at(-1)).toBe('saved');
});

test('a failed change is sent again with the next', async () => {
  const { calls, states, saver } = controlled();
  saver.save({ ...model, title: 'a' });
  calls[0].reject(new Error('full'));
  await expect(saver.flush()).rejects.toThrow('full');
  expect(states.at(-1)).toBe('failed');
  saver.save({ ...model, title: 'a', kind: 'grillage' });
  expect(calls[1].change.set).toEqual({ title: 'a', kind: 'grillage' });
});

test('an edit after an undo drops what could be redone', () => {
  const back = undo(undo(['b', 'c'].reduce(record, begin('a'))));
  expect([back.present, undo(back).present, redo(redo(back)).present]).toEqual(['a', 'a', 'c']);
  expect(record(back, 'd')).toEqual({ past: ['a'], present: 'd', future: [] });
  expect(record(back, 'a')).toBe(back);
});

test.each([
  ['a.pdf', '/home/x', '/', '/home/x/', 'a.pdf'],
  ['/a.pdf', '/home/x', '/', '/', 'a.pdf'],
  ['jobs/a', '/', '/', '/jobs/', 'a'],
  ['D:/jobs/a', 'C:\\x', '\\', 'D:\\jobs\\', 'a'],
  ['\\\\server\\jobs\\a', 'C:\\x', '\\', '\\\\server\\jobs\\', 'a'],
])('%s typed in %s', (typed, path, separator, folder, name) => {
  expect(resolveTyped(typed, { path, separator })).toEqual({ folder, name });
});

test('file names are safe and keep their extension', () => {
  expect(fileNameOf('../Bloco A/B: "térreo"')).toBe('Bloco A B térreo');
  expect(['rev.2', 'a.PDF'].map((name) => withExtension(name, ['pdf']))).toEqual(['rev.2.pdf', 'a.PDF']);
});

test('a changed building travels without what it generates, and is stored with it', async () => {
  const { ask } = startServices();
  const before = example('4-storey-model');
  const { path } = await ask('project.create', { model: before });
  const nodes = [...before.nodes, { id: 'own', x: -5, y: 0, z: 0 }];
  const after = withBuilding(
    { ...before, nodes, supports: [{ node: 'own', fixed: ALL }] },
    { ...before.building, base: -3, rigidZones: true },
  );
  const change = changeBetween(before, after);
  expect([change.set.nodes.length, change.set.members.length]).toEqual([1, 0]);
  await ask('project.change', change);
  await ask('project.close', null);
  expect((await ask('project.open', { path })).model).toEqual(JSON.parse(JSON.stringify(after)));
});
