// What the page does for Electron's shell, tried in Chromium.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Project } from '../../electron/store/project.ts';
import { cantilever } from '../support/back-end.js';
import { openWindow, soon } from './window.js';

/** Loads the page again as Electron's, and gives the way to press the window's close button. */
async function asDesktop({ page }) {
  await page.route('**/api/app.start', async (route) => {
    const reply = await (await route.fetch()).json();
    await route.fulfill({ json: { ...reply, value: { ...reply.value, nativeDialogs: true } } });
  });
  await page.reload();
  await page.evaluate(() => {
    globalThis.close = () => (globalThis.wasClosed = dispatchEvent(new Event('beforeunload', { cancelable: true })));
  });
  return { close: () => page.evaluate(() => close()), isClosed: () => page.evaluate(() => !!globalThis.wasClosed) };
}

test('closing saves what is being typed; after a failed save it asks once', async () => {
  const window = await openWindow({ model: cantilever() });
  await window.saved();
  const folder = join(window.home, 'projects');
  const path = join(folder, readdirSync(folder)[0]);
  let desktop = await asDesktop(window);
  await window.tab(/^Nodes/);
  await window.cell(1, 'x').click();
  await window.page.keyboard.type('3');
  await desktop.close();
  await soon(desktop.isClosed).toBe(true);

  desktop = await asDesktop(window);
  await window.tab(/^Nodes/);
  const other = new Project(path);
  expect(other.model.nodes[1].x).toBe(3);
  other.setModel(cantilever(20));
  other.close();
  await window.type(1, 'x', '4');
  await window.sees('Another window or program changed the model');
  await desktop.close();
  await window.sees('If you go on, they are lost.');
  expect([await window.page.getByRole('dialog').count(), await desktop.isClosed()]).toEqual([1, false]);
  await window.button('Discard changes', window.dialog).click();
  await soon(desktop.isClosed).toBe(true);
});

test('Paste after a right click goes to the cell clicked, or to the range that it is in', async () => {
  const window = await openWindow({ model: cantilever() });
  await window.tab(/^Nodes/);
  await window.cell(0, 'x').click();
  await window.cell(1, 'y').click({ button: 'right' });
  await window.paste('5');
  await soon(async () => (await window.column('y')).map(Number)).toEqual([0, 5]);
  await window.cell(0, 'z').click();
  await window.cell(1, 'z').click({ modifiers: ['Shift'] });
  await window.cell(0, 'z').click({ button: 'right' });
  await window.paste('7');
  await soon(async () => (await window.column('z')).map(Number)).toEqual([7, 7]);
  expect((await window.column('x')).map(Number)).toEqual([0, 2]);
});
