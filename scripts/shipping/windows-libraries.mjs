// Whether the Windows binaries of an installation would load on a PC that has nothing but Windows 10.
import { readdirSync, readFileSync, unlinkSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { importsOf, withSystemRuntime } from '../../electron/system/windows-binary.ts';

/** Add to this only what Microsoft lists as part of Windows. An addon's `node.exe` stands for whatever program loads it. */
const IN_WINDOWS = [
  /^(advapi32|bcrypt|bcryptprimitives|combase|crypt32|dbghelp|iphlpapi|kernel32|ntdll|ole32)\.dll$/,
  /^(shell32|ucrtbase|user32|userenv|winmm|ws2_32)\.dll$/,
  /^api-ms-win-(core|crt)-[\w-]+\.dll$/,
  /^node\.exe$/,
];

export function lackingInWindows(binary) {
  const libraries = new Set(importsOf(binary).map(({ library }) => library));
  return [...libraries].filter((library) => !IN_WINDOWS.some((pattern) => pattern.test(library)));
}

/** The SQLite package also holds its addons for other systems, which are passed over. */
export function windowsBinariesIn(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && /\.(node|dll|exe)$/i.test(entry.name))
    .map((entry) => join(entry.parentPath, entry.name))
    .filter((path) => readFileSync(path).toString('latin1', 0, 2) === 'MZ');
}

/** electron-builder calls this before it signs. No installer is made of an addon that a clean PC could not load. */
export function afterPack({ electronPlatformName, appOutDir }) {
  if (electronPlatformName !== 'win32') return;
  for (const path of windowsBinariesIn(join(appOutDir, 'resources', 'app.asar.unpacked'))) {
    const binary = withSystemRuntime(readFileSync(path));
    const lacking = lackingInWindows(binary);
    if (lacking.length)
      throw new Error(`${relative(appOutDir, path)} needs ${lacking.join(', ')}, which Windows lacks.`);
    // electron-builder may have linked this file to the one in node_modules.
    unlinkSync(path);
    writeFileSync(path, binary);
  }
}
