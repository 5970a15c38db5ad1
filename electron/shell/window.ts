import { join } from 'node:path';
import { BrowserWindow, dialog, nativeTheme, protocol, session } from 'electron';
import type { FileRequest } from '../../core/api.ts';
import { NODE_BUILD, RESOURCES, WINDOW_BUILD } from '../system/paths.ts';
import { readWindowFile } from '../system/window-files.ts';

export const SCHEME = 'app';
export const PAGE = `${SCHEME}://alicerce/`;
/** The page's Copy buttons need this one. */
const isPermitted = (permission: string): boolean => permission === 'clipboard-sanitized-write';

async function serve({ url }: Request): Promise<Response> {
  const file = url.startsWith(PAGE) && (await readWindowFile(WINDOW_BUILD, new URL(url).pathname.slice(1)));
  return file ? new Response(file.body, { headers: file.headers }) : new Response(null, { status: 404 });
}

export function createWindow(): BrowserWindow {
  protocol.handle(SCHEME, serve);
  const { defaultSession } = session;
  defaultSession.setPermissionRequestHandler((_contents, permission, answer) => answer(isPermitted(permission)));
  defaultSession.setPermissionCheckHandler((_contents, permission) => isPermitted(permission));
  // The spellchecker downloads a dictionary for each of its languages.
  defaultSession.setSpellCheckerEnabled(false);
  defaultSession.setSpellCheckerLanguages([]);

  const window = new BrowserWindow({
    title: 'Alicerce',
    icon: join(RESOURCES, 'icons', 'icon.png'),
    width: 1366,
    height: 860,
    minWidth: 960,
    minHeight: 600,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#16181c' : '#ffffff',
    webPreferences: {
      preload: join(NODE_BUILD, 'preload.cjs'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  window.webContents.on('will-navigate', (event) => event.preventDefault());
  window.webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  // Closing is left to the page: it holds the window open until its changes are saved, and asks if they cannot be.
  void window.loadURL(PAGE);
  return window;
}

export async function chooseFile(window: BrowserWindow, request: FileRequest, folder: string): Promise<string | null> {
  const { mode, title, extensions, suggestedName = '' } = request;
  const filters = [{ name: extensions.map((extension) => `*.${extension}`).join(', '), extensions }];
  const options = { title, filters: extensions.length ? filters : [], defaultPath: join(folder, suggestedName) };
  if (mode === 'open') {
    const { canceled, filePaths } = await dialog.showOpenDialog(window, { ...options, properties: ['openFile'] });
    return canceled ? null : filePaths[0];
  }
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    ...options,
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  return canceled ? null : filePath;
}
