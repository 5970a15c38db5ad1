import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { languageOf, type Language } from '../../core/text/language.ts';

export interface UserFolders {
  /** Preferences and the list of recent projects. */
  config: string;
  /** Where new projects go. */
  projects: string;
}

export function systemLanguage(): Language {
  const { LC_ALL, LC_MESSAGES, LANG } = process.env;
  return languageOf(LC_ALL || LC_MESSAGES || LANG || Intl.DateTimeFormat().resolvedOptions().locale);
}

function configRoot(): string {
  if (process.platform === 'win32') return process.env.APPDATA || join(homedir(), 'AppData', 'Roaming');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support');
  return process.env.XDG_CONFIG_HOME || join(homedir(), '.config');
}

/** Linux desktops translate these folders' names (Documentos), and list them in user-dirs.dirs. */
export function userFolder(name: 'Documents' | 'Desktop'): string {
  try {
    const list = readFileSync(join(configRoot(), 'user-dirs.dirs'), 'utf8');
    const named = new RegExp(`^XDG_${name.toUpperCase()}_DIR="(.+)"`, 'm').exec(list);
    if (named) return named[1].replace('$HOME', homedir);
  } catch {
    // Without the list, the folder has its English name.
  }
  return join(homedir(), name);
}

/** On Windows, for what can be made again. It does not roam with the user's profile. */
export function cacheFolder(): string {
  const { ALICERCE_HOME: home, LOCALAPPDATA: local } = process.env;
  return home ? resolve(home, 'cache') : join(local || join(homedir(), 'AppData', 'Local'), 'Alicerce');
}

export function userFolders(documents = userFolder('Documents')): UserFolders {
  const home = process.env.ALICERCE_HOME;
  if (home) return { config: resolve(home, 'config'), projects: resolve(home, 'projects') };
  return { config: join(configRoot(), 'Alicerce'), projects: join(documents, 'Alicerce') };
}
