// What ships for Windows must load on a PC that has nothing else. `npm run check:windows` tries the real addons.
import { linkSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { importsOf, withSystemRuntime } from '../../../electron/system/windows-binary.ts';
import { ROOT } from '../../../scripts/checkout.mjs';
import { afterPack, lackingInWindows } from '../../../scripts/shipping/windows-libraries.mjs';
import { testFolder } from '../../support/folders.js';

/** The least of a 64-bit binary: one section, at 0x200 in the file and 0x1000 in memory, with the table of imports. */
function binaryImporting(libraries) {
  const file = Buffer.alloc(0x1000);
  file.write('MZ');
  file.write('PE\0\0', 0x40);
  const numbers = {
    0x3c: 0x40,
    0x46: 1,
    0x54: 240,
    0x58: 0x20b,
    0xd0: 0x1000,
    0x154: 0x1000,
    0x158: 0xe00,
    0x15c: 0x200,
  };
  for (const [at, value] of Object.entries(numbers)) file.writeUInt16LE(value, Number(at));
  let free = 0x400;
  function address(bytes) {
    Buffer.from(bytes).copy(file, free);
    return (free += 0x40) - 0x40 + 0xe00;
  }
  Object.entries(libraries).forEach(([library, symbols], place) => {
    const lookup = BigUint64Array.from(symbols, (symbol) => BigInt(address(`\0\0${symbol}`)));
    file.writeUInt32LE(address(lookup.buffer), 0x200 + 20 * place);
    file.writeUInt32LE(address(library), 0x200 + 20 * place + 12);
  });
  return file;
}

const KERNEL = { 'KERNEL32.dll': ['Sleep'] };
const addon = (symbols = ['memcpy', '__CxxFrameHandler3']) =>
  binaryImporting({ ...KERNEL, 'VCRUNTIME140.dll': symbols });

test.each(['x64', 'arm64'])('the SQLite addon for %s needs only the kernel and its host', (processor) => {
  const binary = readFileSync(join(ROOT, `node_modules/better-sqlite3/prebuilds/win32-${processor}.node`));
  const [kernel, host, ...others] = importsOf(binary);
  expect(kernel).toMatchObject({ library: 'kernel32.dll', symbols: expect.arrayContaining(['FlushFileBuffers']) });
  expect(host).toMatchObject({ library: 'node.exe', symbols: expect.arrayContaining(['napi_create_function']) });
  expect([others, lackingInWindows(binary)]).toEqual([[], []]);
});

test('an addon that needs Visual C++ is turned to Windows’ own runtime, and nothing else changes', () => {
  expect(lackingInWindows(addon())).toEqual(['vcruntime140.dll']);
  const expected = binaryImporting({ ...KERNEL, 'ucrtbase.dll': ['memcpy', '__CxxFrameHandler3'] });
  expect(withSystemRuntime(addon()).equals(expected)).toBe(true);
  expect(lackingInWindows(expected)).toEqual([]);
});

test('a function that Windows is not known to have is refused, as is another system’s binary', () => {
  expect(() => withSystemRuntime(addon(['memcpy', '__vcrt_LoadLibraryExW']))).toThrow(/__vcrt_LoadLibraryExW/);
  expect(() => importsOf(Buffer.from('\x7fELF'.padEnd(500)))).toThrow(/not a 64-bit Windows binary/);
});

test('packing mends the installer’s addon but not that in node_modules, and stops at one that it cannot mend', () => {
  const appOutDir = testFolder();
  const folder = join(appOutDir, 'resources', 'app.asar.unpacked');
  mkdirSync(folder, { recursive: true });
  const [installed, packed] = [join(appOutDir, 'installed.node'), join(folder, 'engine.node')];
  writeFileSync(installed, addon());
  linkSync(installed, packed);
  writeFileSync(join(folder, 'linux.node'), '\x7fELF');
  afterPack({ electronPlatformName: 'win32', appOutDir });
  expect([installed, packed].map((path) => lackingInWindows(readFileSync(path)))).toEqual([['vcruntime140.dll'], []]);
  writeFileSync(packed, binaryImporting({ 'MSVCP140.dll': ['_Mtx_lock'] }));
  expect(() => afterPack({ electronPlatformName: 'win32', appOutDir })).toThrow(/engine\.node needs msvcp140\.dll/);
});

test('the installers are built with that step, and with the fuses set', () => {
  const settings = readFileSync(join(ROOT, 'electron-builder.yml'), 'utf8');
  expect(settings).toMatch(/^afterPack: \.\/scripts\/shipping\/windows-libraries\.mjs$/m);
  expect(/^electronFuses:\n((?: {2}.*\n)+)/m.exec(settings)[1].trim().split(/\n\s*/)).toEqual(
    expect.arrayContaining([
      'runAsNode: false',
      'enableNodeOptionsEnvironmentVariable: false',
      'enableNodeCliInspectArguments: false',
      'onlyLoadAppFromAsar: true',
    ]),
  );
});
