import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import {
  app,
  ipcMain,
  nativeTheme,
  protocol,
  shell,
  utilityProcess,
  type IpcMainEvent,
  type IpcMainInvokeEvent,
} from 'electron';
import type { AppEvent, Preferences } from '../../core/api.ts';
import { languageOf, type Language } from '../../core/text/language.ts';
import { badRequest, createServices } from '../services/services.ts';
import { startProcessesWith, type Child } from '../solver/processes.ts';
import { noViewer } from '../system/programs.ts';
import { userFolders } from '../system/user.ts';
import { CALL_CHANNEL, DROP_CHANNEL, EVENT_CHANNEL } from './channels.ts';
import { setMenu, showContextMenu } from './menu.ts';
import { giveUpStarting, guardPage } from './recovery.ts';
import { chooseFile, createWindow, PAGE, SCHEME } from './window.ts';

/** Unpackaged, the first argument after the program is the app's own folder. */
const [named] = process.argv.filter((argument) => !argument.startsWith('-')).slice(app.isPackaged ? 1 : 2);
let firstFile: string | undefined = named && resolve(named);
/** Until there is a window, the last file asked for waits for it. */
let bringUp = (path: string | undefined): void => void (firstFile = path ?? firstFile);

const systemLanguage = (): Language => languageOf(app.getPreferredSystemLanguages()[0]);

/** Undefined where the folder was moved to OneDrive or to a network disk that cannot be reached. */
function documentsFolder(): string | undefined {
  try {
    const folder = app.getPath('documents');
    return existsSync(folder) ? folder : undefined;
  } catch {
    return undefined;
  }
}

/** The fuses keep the installed program from running as plain Node, which Node's own `fork` needs. */
function startUtility(script: string): Child {
  const child = utilityProcess.fork(script, [], { serviceName: 'Alicerce PDF', stdio: 'ignore' });
  return { events: child, send: (part) => child.postMessage(part), kill: () => child.kill() };
}

function start(): void {
  startProcessesWith(startUtility);
  const window = createWindow();
  function emit(event: AppEvent): void {
    if (!window.isDestroyed()) window.webContents.send(EVENT_CHANNEL, event);
  }
  function applyPreferences({ language, theme }: Preferences): void {
    nativeTheme.themeSource = theme;
    setMenu(language, (command) => emit({ type: 'menu', command }));
  }
  const services = createServices({
    folders: userFolders(documentsFolder()),
    language: systemLanguage(),
    emit,
    choose: (request, folder) => chooseFile(window, request, folder),
    async show(path) {
      if (await shell.openPath(path)) throw noViewer(path);
    },
    preferencesChanged: applyPreferences,
  });
  applyPreferences(services.preferences());
  const language = (): Language => services.preferences().language;
  guardPage(window, language);
  window.webContents.on('context-menu', (_event, clicked) => showContextMenu(window, clicked, language()));

  const isOurPage = ({ senderFrame }: IpcMainEvent | IpcMainInvokeEvent): boolean =>
    !window.isDestroyed() && senderFrame === window.webContents.mainFrame && senderFrame.url.startsWith(PAGE);
  ipcMain.handle(CALL_CHANNEL, (event, name: unknown, input: unknown) =>
    isOurPage(event) ? services.call(name, input) : { ok: false, problems: badRequest('sender').problems },
  );
  ipcMain.on(DROP_CHANNEL, (event, path: unknown) => {
    if (isOurPage(event) && typeof path === 'string' && path) services.offerFile(path);
  });

  if (firstFile) services.offerFile(firstFile);
  bringUp = (path) => {
    if (window.isDestroyed()) return;
    if (window.isMinimized()) window.restore();
    window.focus();
    if (path) services.offerFile(path);
  };
  app.on('will-quit', services.close);
}

// The file goes as data, because Chromium reorders and adds to a second instance's arguments.
if (app.requestSingleInstanceLock({ file: firstFile ?? '' })) {
  // Keeps the 3D view on virtual machines and remote desktops. It is unsafe only for strangers' pages, and none is loaded.
  app.commandLine.appendSwitch('enable-unsafe-swiftshader');
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
  app.on('second-instance', (_event, _arguments, _folder, data) =>
    bringUp((data as { file?: string } | null)?.file || undefined),
  );
  // macOS can send this before `ready`.
  app.on('open-file', (event, path) => {
    event.preventDefault();
    bringUp(path);
  });
  app.on('window-all-closed', () => app.quit());
  // Not awaited: Electron is not ready until this module has run to its end.
  void app
    .whenReady()
    .then(start)
    .catch((cause) => giveUpStarting(cause, systemLanguage()));
} else {
  app.quit();
}
