// Packs the app with electron-builder around a placeholder for Electron, which then need not be downloaded.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { extractAll, listPackage, statFile } from '@electron/asar';
import { ROOT } from '../checkout.mjs';
import { run, scratchFolder } from './exercise.mjs';

const SYSTEMS = {
  linux: { given: 'electron', packed: 'alicerce', flags: [] },
  // The placeholder is no program, so it can be given neither an icon nor the archive's hash.
  win: {
    given: 'electron.exe',
    packed: 'Alicerce.exe',
    flags: ['-c.win.signAndEditExecutable=false', '-c.disableAsarIntegrity=true'],
  },
};

/** In Electron's program the fuses follow this mark, a version and their count. Each is the digit 0 or 1. */
const FUSE_MARK = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x09';
/** In Electron's order: as it is built, and as it must be shipped. */
const FUSES = {
  runAsNode: '10',
  cookieEncryption: '00',
  nodeOptions: '10',
  nodeCliInspect: '10',
  embeddedAsarIntegrityValidation: '00',
  onlyLoadAppFromAsar: '01',
  loadBrowserProcessSpecificV8Snapshot: '00',
  grantFileProtocolExtraPrivileges: '10',
  wasmTrapHandlers: '11',
};
const fuseWire = (when) => FUSE_MARK + Object.values(FUSES).reduce((wire, states) => wire + states[when], '');

/** Extracts the packed archive into `app`, and gives the folder that the installer would hold. */
export function pack(system, project, app) {
  const { given, packed, flags } = SYSTEMS[system];
  const [placeholder, output] = [scratchFolder(), scratchFolder()];
  for (const part of ['resources', 'locales']) mkdirSync(join(placeholder, part));
  writeFileSync(join(placeholder, 'locales/en-US.pak'), '');
  writeFileSync(join(placeholder, given), fuseWire(0));
  const { version } = JSON.parse(readFileSync(join(ROOT, 'node_modules/electron/package.json'), 'utf8'));
  const settings = [
    `-c.electronDist=${placeholder}`,
    `-c.electronVersion=${version}`,
    `-c.directories.output=${output}`,
  ];
  const builder = join(ROOT, 'node_modules/electron-builder/cli.js');
  run(process.execPath, [builder, `--${system}`, '--x64', '--dir', ...settings, ...flags], { cwd: project });

  const installation = join(output, `${system}-unpacked`);
  assert.ok(readFileSync(join(installation, packed)).includes(fuseWire(1)), 'The fuses were not set.');
  const archive = join(installation, 'resources', 'app.asar');
  const paths = listPackage(archive).map((path) => path.slice(1));
  const strays = paths.filter((path) => /^(core|electron|renderer|test|node_modules[\\/](node|electron))$/.test(path));
  assert.deepEqual(strays, [], 'The archive holds sources or a second runtime.');
  const sealed = paths.filter((path) => path.endsWith('.node') && !statFile(archive, path).unpacked);
  assert.deepEqual(sealed, [], 'A native module cannot be loaded from inside the archive.');

  extractAll(archive, app);
  const { main } = JSON.parse(readFileSync(join(app, 'package.json'), 'utf8'));
  const needed = [main, 'dist/node/preload.cjs', 'resources/icons/icon.png', 'LICENSE', 'NOTICES.md'];
  for (const file of [...needed, 'dist/node/licences.md', 'dist/renderer/licences.md']) {
    assert.ok(existsSync(join(app, file)), `${file} was not packed.`);
  }
  return installation;
}
