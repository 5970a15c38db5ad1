// As much of `electron` as the shell uses, typed against Electron's own declarations. It records what is done to it.
import { fork } from 'node:child_process';
import { EventEmitter } from 'node:events';

type Part<Whole> = Partial<Omit<Whole, keyof EventEmitter>>;
type Handler = (...values: never[]) => unknown;

/** Gives a child of Node the port of a utility process, in place of its own channel. */
const AS_UTILITY = `
  const send = process.send.bind(process);
  process.send = undefined;
  process.parentPort = {
    on: (name, listener) => process.on(name, (data) => listener({ data })),
    postMessage: (message) => send(message),
  };`;

/** `documents` is null where Windows cannot find that folder. */
export function createStandIn({
  isFirstInstance = true,
  systemLanguage = 'en-GB',
  documents = '' as string | null,
} = {}) {
  const seen = {
    quit: false,
    lockData: undefined as unknown,
    schemes: [] as Electron.CustomScheme[],
    windows: [] as BrowserWindow[],
    menu: [] as (Electron.MenuItemConstructorOptions | Electron.MenuItem)[],
    handlers: new Map<string, Handler | null>(),
    exposed: new Map<string, unknown>(),
    dialogs: [] as unknown[],
    opened: [] as string[],
    spellcheck: true,
    exitStatus: undefined as number | undefined,
    switches: [] as string[],
    popups: [] as (Electron.MenuItemConstructorOptions | Electron.MenuItem)[][],
    /** What was done to the page's process. */
    page: [] as ('crash' | 'reload')[],
    utilities: [] as ReturnType<typeof fork>[],
  };
  /** What the user does in the next dialogs: a path, a button's place, or nothing to dismiss it. */
  const answers: (string | number)[] = [];
  function ask(options: unknown): string | number | undefined {
    seen.dialogs.push(options);
    return answers.shift();
  }
  const ready = Promise.withResolvers<void>();
  const [ipcMain, ipcRenderer] = [new EventEmitter(), new EventEmitter()];
  const fromPage = () => ({ senderFrame: seen.windows[0].webContents.mainFrame });

  class BrowserWindow implements Part<Omit<Electron.BrowserWindow, 'webContents'>> {
    options: Electron.BrowserWindowConstructorOptions;
    focused = false;
    webContents = Object.assign(new EventEmitter(), { mainFrame: { url: '' } }, {
      send: (channel, ...values) => void ipcRenderer.emit(channel, { sender: ipcRenderer }, ...structuredClone(values)),
      reload: () => void seen.page.push('reload'),
      forcefullyCrashRenderer: () => void seen.page.push('crash'),
      setWindowOpenHandler: (handler) => void seen.handlers.set('window-open', handler),
    } satisfies Part<Electron.WebContents>);

    constructor(options: Electron.BrowserWindowConstructorOptions) {
      this.options = options;
      seen.windows.push(this);
    }
    loadURL = async (url: string) => void (this.webContents.mainFrame.url = url);
    isDestroyed = () => false;
    isMinimized = () => false;
    focus = () => void (this.focused = true);
  }

  const electron = {
    BrowserWindow,
    app: Object.assign(new EventEmitter(), {
      isPackaged: false,
      requestSingleInstanceLock(data) {
        seen.lockData = data;
        return isFirstInstance;
      },
      whenReady: () => ready.promise,
      quit: () => void (seen.quit = true),
      exit: (status) => void (seen.exitStatus = status),
      commandLine: { appendSwitch: (name) => void seen.switches.push(name) } as Electron.CommandLine,
      getPath(name) {
        if (documents === null) throw new Error(`Failed to get '${name}' path`);
        return documents;
      },
      getPreferredSystemLanguages: () => [systemLanguage],
    } satisfies Part<Electron.App>),
    protocol: {
      registerSchemesAsPrivileged: (schemes) => void seen.schemes.push(...schemes),
      handle: (scheme, handler) => void seen.handlers.set(`${scheme}:`, handler),
    } satisfies Part<Electron.Protocol>,
    session: {
      defaultSession: {
        setPermissionRequestHandler: (handler) => void seen.handlers.set('permission-request', handler),
        setPermissionCheckHandler: (handler) => void seen.handlers.set('permission-check', handler),
        setSpellCheckerEnabled: (enabled) => void (seen.spellcheck = enabled),
        setSpellCheckerLanguages: () => undefined,
      } satisfies Part<Electron.Session>,
    },
    nativeTheme: { shouldUseDarkColors: false, themeSource: 'system' } satisfies Part<Electron.NativeTheme>,
    Menu: {
      buildFromTemplate: (items) => ({ items, popup: () => void seen.popups.push(items) }) as Electron.Menu,
      setApplicationMenu: (menu) => void (seen.menu = menu?.items ?? []),
    } satisfies Part<typeof Electron.Menu>,
    dialog: {
      async showOpenDialog(...values: unknown[]) {
        const path = ask(values.at(-1));
        return { canceled: !path, filePaths: path ? [String(path)] : [] };
      },
      async showSaveDialog(...values: unknown[]) {
        const path = ask(values.at(-1));
        return { canceled: !path, filePath: String(path ?? '') };
      },
      showMessageBox: async (...values: unknown[]) => ({
        response: Number(ask(values.at(-1)) ?? 0),
        checkboxChecked: false,
      }),
      showMessageBoxSync: (...values: unknown[]) => Number(ask(values.at(-1)) ?? 0),
      showErrorBox: (title, content) => void ask({ title, content }),
    } satisfies Part<Electron.Dialog>,
    utilityProcess: {
      fork(script) {
        const execArgv = ['--import', `data:text/javascript,${encodeURIComponent(AS_UTILITY)}`];
        const child = fork(script, { execArgv, serialization: 'advanced' });
        seen.utilities.push(child);
        const utility = Object.assign(new EventEmitter(), {
          postMessage: (message) => void child.send(message),
          kill: () => child.kill(),
        } satisfies Part<Electron.UtilityProcess>);
        for (const name of ['spawn', 'message', 'exit']) child.on(name, (value) => utility.emit(name, value));
        return utility as Electron.UtilityProcess;
      },
    } satisfies Part<typeof Electron.UtilityProcess>,
    shell: {
      async openPath(path) {
        seen.opened.push(path);
        return '';
      },
    } satisfies Part<Electron.Shell>,
    ipcMain: Object.assign(ipcMain, {
      handle: (channel, handler) => void seen.handlers.set(channel, handler),
    } satisfies Part<Electron.IpcMain>),
    ipcRenderer: Object.assign(ipcRenderer, {
      async invoke(channel, ...values) {
        const handler = seen.handlers.get(channel) as (...given: unknown[]) => unknown;
        return structuredClone(await handler(fromPage(), ...structuredClone(values)));
      },
      send: (channel, ...values) => void ipcMain.emit(channel, fromPage(), ...values),
    } satisfies Part<Electron.IpcRenderer>),
    contextBridge: {
      exposeInMainWorld: (key, api) => void seen.exposed.set(key, api),
    } satisfies Part<Electron.ContextBridge>,
    webUtils: { getPathForFile: (file) => file.name } satisfies Part<Electron.WebUtils>,
  };
  return { electron, seen, answers, becomeReady: ready.resolve };
}
