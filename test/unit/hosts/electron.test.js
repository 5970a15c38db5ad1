// The built main and preload bundles, joined to each other through a stand-in for Electron.
import { cpSync, mkdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createProject } from '../../../electron/store/project.ts';
import { ROOT } from '../../../scripts/checkout.mjs';
import { callers, cantilever, pdfText } from '../../support/back-end.js';
import { createStandIn } from '../../support/electron-stand-in.ts';
import { testFolder } from '../../support/folders.js';

/** Loads a copy of the build, beside which `electron` is the stand-in: the real package would start a download. */
function loadMain({ args = [], ...options } = {}) {
  const folder = testFolder();
  const standIn = createStandIn({ documents: folder, ...options });
  for (const part of ['package.json', 'dist/node']) cpSync(join(ROOT, part), join(folder, part), { recursive: true });
  for (const part of ['dist/renderer', 'node_modules/electron']) mkdirSync(join(folder, part), { recursive: true });
  writeFileSync(join(folder, 'dist/renderer/index.html'), 'the page');
  const linked = ['better-sqlite3', '@myriaddreamin', '@expo-google-fonts'].map((name) => `node_modules/${name}`);
  for (const part of ['resources', ...linked])
    symlinkSync(realpathSync(join(ROOT, part)), join(folder, part), 'junction');
  writeFileSync(join(folder, 'node_modules/electron/package.json'), '{ "type": "module", "main": "index.js" }');
  writeFileSync(
    join(folder, 'node_modules/electron/index.js'),
    `export const { ${Object.keys(standIn.electron)} } = globalThis.standIn;`,
  );
  vi.stubGlobal('standIn', standIn.electron);
  vi.stubEnv('ALICERCE_HOME', folder);
  const { argv } = process;
  process.argv = ['electron', '--some-switch', folder, ...args];
  // `require` refuses a module with a top-level await, which would keep Electron from ever being ready.
  createRequire(import.meta.url)(join(folder, 'dist/node/main.js'));
  process.argv = argv;
  onTestFinished(() => void standIn.electron.app.emit('will-quit'));
  return { ...standIn, folder };
}

async function launch(main = loadMain()) {
  const { electron, seen } = main;
  main.becomeReady();
  await electron.app.whenReady();
  const [window] = seen.windows;
  const pageListeners = new Map();
  runInNewContext(readFileSync(window.options.webPreferences.preload, 'utf8'), {
    require: (name) =>
      name === 'electron' ? electron : expect.unreachable(`A sandboxed preload cannot load ${name}.`),
    window: { addEventListener: (type, listener) => pageListeners.set(type, listener) },
  });
  const bridge = seen.exposed.get('alicerce');
  const events = [];
  const stopListening = bridge.listen((...values) => events.push(...values));
  return { ...main, window, bridge, events, stopListening, pageListeners, ...callers(bridge.call) };
}

function projectFile() {
  const path = join(testFolder(), 'obra.alicerce');
  createProject(path, cantilever());
  return path;
}
const answered = () => new Promise((resolve) => setImmediate(resolve));
const cancellable = () => ({ preventDefault: vi.fn() });

test('the window is sandboxed, and can neither leave its page nor gain a permission', async () => {
  const main = loadMain();
  expect(main.seen.schemes).toEqual([{ scheme: 'app', privileges: { standard: true, secure: true } }]);
  expect(main.seen.windows).toEqual([]);
  const { window, seen, bridge } = await launch(main);
  expect(window.options.webPreferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    spellcheck: false,
  });
  expect(seen.spellcheck).toBe(false);
  expect(Object.keys(bridge)).toEqual(['call', 'listen']);
  const [navigation, answer] = [cancellable(), vi.fn()];
  window.webContents.emit('will-navigate', navigation);
  expect(navigation.preventDefault).toHaveBeenCalled();
  expect(seen.handlers.get('window-open')()).toEqual({ action: 'deny' });
  seen.handlers.get('permission-request')(window.webContents, 'media', answer);
  expect(answer).toHaveBeenCalledWith(false);
});

test('app:// serves the window with its policy, and nothing else', async () => {
  const { window, seen } = await launch();
  const get = (url) => seen.handlers.get('app:')({ url });
  const page = await get(window.webContents.mainFrame.url);
  expect(await page.text()).toBe('the page');
  expect(page.headers.get('content-security-policy')).toContain("default-src 'none'");
  for (const url of ['app://alicerce/..%2f..%2fpackage.json', 'app://other/index.html'])
    expect((await get(url)).status).toBe(404);
});

test('only the window’s own page may call', async () => {
  const { window, seen, refused } = await launch();
  for (const senderFrame of [null, { url: 'app://alicerce/' }]) {
    expect((await seen.handlers.get('alicerce:call')({ senderFrame }, 'app.start', null)).ok).toBe(false);
  }
  expect(await refused('app.start')).toBeUndefined();
  window.webContents.mainFrame.url = 'app://other/';
  expect(await refused('app.start')).toBe('bad-request');
});

test('a model is solved through the bridge, with progress', async () => {
  const { ask, events, stopListening } = await launch();
  await ask('project.create', { model: cantilever(10) });
  await ask('runs.solve', { analyses: ['run'] });
  expect((await ask('runs.get', { id: 1 })).result.reactions[0].force[4]).toBeCloseTo(-20, 9);
  expect(new Set(events.map(({ type }) => type))).toEqual(new Set(['progress', 'runs']));
  stopListening();
  const heard = events.length;
  await ask('runs.solve', { analyses: ['run'] });
  expect(events).toHaveLength(heard);
});

test('the page may use only the paths that the user chose, and recent projects', async () => {
  const path = projectFile();
  const { folder, ask, refused, answers } = await launch();
  const recent = await ask('project.create', { model: cantilever() });
  for (const name of ['project.open', 'project.saveAs', 'project.exportModel'])
    expect(await refused(name, { path })).toBe('not-chosen');
  expect(await refused('files.pick', { mode: 'open', path })).toBe('not-chosen');
  expect(await refused('files.list', { path: folder, extensions: [] })).toBe('not-chosen');
  const request = { mode: 'open', title: 'Open', extensions: ['alicerce'] };
  expect(await ask('files.choose', request)).toBeNull();
  answers.push(path);
  await ask('project.open', { path: await ask('files.choose', request) });
  expect((await ask('project.open', { path: recent.path })).path).toBe(recent.path);
  expect(await refused('project.saveAs', { path })).toBe('not-chosen');
});

test('a name saved without its extension gains it, and replaces no file unasked', async () => {
  const { folder, ask, answers, seen } = await launch();
  writeFileSync(join(folder, 'old.json'), '');
  answers.push(join(folder, 'old'), join(folder, 'new'));
  expect(await ask('files.choose', { mode: 'save', title: 'Export', extensions: ['json'] })).toBe(
    join(folder, 'new.json'),
  );
  expect(seen.dialogs[1].defaultPath).toBe(join(folder, 'old.json'));
});

test('the menu follows the language, and sends every command', async () => {
  const { ask, seen, events, electron } = await launch(loadMain({ systemLanguage: 'pt-BR' }));
  const items = () => seen.menu.flatMap(({ submenu }) => submenu);
  expect(items().map(({ label }) => label)).toContain('Salvar como…');
  const { preferences } = await ask('app.start');
  await ask('app.setPreferences', { ...preferences, language: 'en', theme: 'dark' });
  expect(items().map(({ label }) => label)).toContain('Save as…');
  expect(electron.nativeTheme.themeSource).toBe('dark');
  for (const item of items()) item.click?.();
  const commands = ['new', 'open', 'saveAs', 'exportModel', 'close', 'undo', 'redo', 'solve', 'memo', 'verify'];
  expect(events).toEqual(commands.map((command) => ({ type: 'menu', command })));
});

test('a file opens from the command line, or from the system before Electron is ready', async () => {
  const path = projectFile();
  expect((await (await launch(loadMain({ args: [path] }))).ask('app.start')).project.path).toBe(path);
  const early = loadMain();
  early.electron.app.emit('open-file', cancellable(), path);
  expect((await (await launch(early)).ask('app.start')).project.path).toBe(path);
});

test('a second launch hands its file to the first and quits', async () => {
  const path = projectFile();
  const first = await launch();
  await first.ask('app.start');
  const second = loadMain({ args: [path], isFirstInstance: false });
  expect(second.seen.quit).toBe(true);
  first.electron.app.emit('second-instance', {}, [], '', second.seen.lockData);
  expect([first.window.focused, first.events]).toEqual([true, [{ type: 'openFile', path }]]);
  expect((await first.ask('project.open', { path })).model).toEqual(cantilever());
});

test('a file that the user drops is offered, and one that a script drops is not', async () => {
  const path = projectFile();
  const { ask, events, pageListeners } = await launch();
  await ask('app.start');
  for (const isTrusted of [false, true])
    pageListeners.get('drop')({ ...cancellable(), isTrusted, dataTransfer: { files: [{ name: path }] } });
  expect(events).toEqual([{ type: 'openFile', path }]);
});

test('closing is the page’s to ask about: the shell adds no dialog, and never overrules it', async () => {
  const { window, seen } = await launch();
  const unload = cancellable();
  for (let attempt = 0; attempt < 3; attempt++) window.webContents.emit('will-prevent-unload', unload);
  expect([seen.dialogs, unload.preventDefault.mock.calls]).toEqual([[], []]);
});

test('the memo is made in a utility process, whose death is a message and no more', async () => {
  const { ask, refused, seen } = await launch();
  await ask('project.create', { model: cantilever() });
  await ask('runs.solve', { analyses: ['run'] });
  const choice = { runs: [1], language: 'en' };
  const doomed = refused('memo.preview', choice);
  await answered();
  seen.utilities[0].kill('SIGKILL');
  expect(await doomed).toBe('worker-crashed');

  const { base64 } = await ask('memo.preview', choice);
  expect(await pdfText(Buffer.from(base64, 'base64'))).toMatch(/Calculation memo.*Cantilever/);
  await expect.poll(() => seen.utilities[1].signalCode, { timeout: 60_000 }).toBe('SIGTERM');
  const loaded = process.report.getReport().sharedObjects.join();
  expect([/better-sqlite3/.test(loaded), /typst/.test(loaded)]).toEqual([true, false]);
});

test.each([
  ['Windows cannot find it', () => null],
  ['its disk is away', () => join(testFolder(), 'away', 'Documentos')],
])('projects go in the user’s own folder when Documents is lost because %s', async (_, documents) => {
  const main = loadMain({ documents: documents() });
  vi.stubEnv('ALICERCE_HOME', '');
  for (const name of ['HOME', 'USERPROFILE', 'APPDATA', 'XDG_CONFIG_HOME']) vi.stubEnv(name, main.folder);
  onTestFinished(() => void vi.unstubAllEnvs());
  const { path } = await (await launch(main)).ask('project.create', { model: cantilever() });
  expect(path).toBe(join(main.folder, 'Documents', 'Alicerce', 'Cantilever.alicerce'));
});

test('a start that fails says why and ends, so that the next is not locked out', async () => {
  const { electron, seen, becomeReady } = loadMain({ systemLanguage: 'pt-BR' });
  electron.Menu.setApplicationMenu = () => expect.unreachable('no menu');
  becomeReady();
  await expect.poll(() => seen.exitStatus).toBe(1);
  expect(seen.dialogs).toEqual([
    { title: 'Não foi possível iniciar o Alicerce', content: expect.stringContaining('no menu') },
  ]);
});

test('software WebGL is allowed before Electron is ready', () => {
  expect(loadMain().seen.switches).toEqual(['enable-unsafe-swiftshader']);
});

test('a right click offers the clipboard, in a field and in a table', async () => {
  const { window, seen } = await launch(loadMain({ systemLanguage: 'pt-BR' }));
  const editFlags = { canCut: false, canCopy: false, canPaste: true, canSelectAll: true };
  for (const isEditable of [true, false]) window.webContents.emit('context-menu', {}, { isEditable, editFlags });
  const usable = (items) => items.filter(({ enabled }) => enabled).map(({ role, label }) => `${role} ${label}`);
  expect(seen.popups.map(usable)).toEqual([
    ['paste Colar', 'selectAll Selecionar tudo'],
    ['copy Copiar', 'paste Colar'],
  ]);
});

test('Ctrl+= and the keypad zoom', async () => {
  const items = (await launch()).seen.menu.flatMap(({ submenu }) => submenu);
  const roleOf = (key) => items.find(({ accelerator }) => accelerator === `CmdOrCtrl+${key}`)?.role;
  expect(['=', 'numadd', 'numsub', 'num0'].map(roleOf)).toEqual(['zoomIn', 'zoomIn', 'zoomOut', 'resetZoom']);
});

test('a page that crashes is loaded again on its project, or the app quits, as the user says', async () => {
  const path = projectFile();
  const { window, seen, answers, ask } = await launch(loadMain({ args: [path] }));
  await ask('app.start');
  window.webContents.emit('render-process-gone', {}, { reason: 'clean-exit' });
  window.webContents.emit('render-process-gone', {}, { reason: 'oom' });
  await answered();
  expect(seen).toMatchObject({
    dialogs: [{ message: expect.stringMatching(/memory/) }],
    page: ['reload'],
    quit: false,
  });
  expect((await ask('app.start')).project.path).toBe(path);
  answers.push(1);
  window.webContents.emit('render-process-gone', {}, { reason: 'crashed' });
  await answered();
  expect(seen).toMatchObject({ page: ['reload'], quit: true });
});

test('a page that hangs is ended only at the user’s word, with one question', async () => {
  const { window, seen, answers } = await launch();
  const emit = (...names) => {
    for (const name of names) window.webContents.emit(name, {}, { reason: 'killed' });
    return answered();
  };
  answers.push(0, 1, 1);
  await emit('unresponsive', 'unresponsive');
  await emit('unresponsive', 'responsive');
  expect([seen.dialogs.length, seen.page]).toEqual([2, []]);
  await emit('unresponsive');
  await emit('render-process-gone');
  expect([seen.dialogs.length, seen.page]).toEqual([3, ['crash', 'reload']]);
});
