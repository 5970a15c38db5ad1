// npm run check:windows: runs the built Node side under Wine, as the installer holds it and as npm installs it.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { buildAll, isBuilt, ROOT, stop } from '../checkout.mjs';
import { assertMemo, exercise, overHttp, run } from './exercise.mjs';
import { pack } from './pack.mjs';
import { lackingInWindows, windowsBinariesIn } from './windows-libraries.mjs';
import { startWine } from './wine.mjs';

const PREVIEWS = 20;
/** Typst's threads. The more there are, the likelier one is running if the addon is unloaded. */
const THREADS = 16;

if (!isBuilt() && !buildAll(process.execPath)) stop('The build failed.');
const wine = startWine();
const passed = (what) => console.log(`ok  ${what}`);

function folderNamed(...names) {
  const folder = join(wine.drive, 'Usuários', 'João Conceição', ...names);
  mkdirSync(folder, { recursive: true });
  return folder;
}

async function succeed(args, options) {
  const { status, stdout, stderr } = await wine.start(args, options).ended;
  assert.equal(status, 0, `node ${args.join(' ')}\n${stdout}${stderr}`);
  return stdout;
}

/** The build, with the packages that npm would install for it on Windows. */
function installWithNpm() {
  const folder = folderNamed('npm');
  const forPacking = ['electron-builder.yml', 'scripts/shipping', 'electron/system', 'LICENSE', 'NOTICES.md'];
  for (const part of ['package.json', 'package-lock.json', 'dist', 'resources', ...forPacking])
    cpSync(join(ROOT, part), join(folder, part), { recursive: true });
  run('npm', ['ci', '--omit=dev', '--os=win32', '--cpu=x64', '--ignore-scripts'], { cwd: folder });
  return folder;
}

function checkImports(installation) {
  const binaries = windowsBinariesIn(installation);
  for (const name of [/typst/, /better-sqlite3/]) assert.match(binaries.join(), name, 'An addon was not packed.');
  for (const path of binaries) {
    assert.deepEqual(lackingInWindows(readFileSync(path)), [], `${path} needs libraries that Windows lacks.`);
    passed(`${relative(installation, path).split('node_modules/')[1]} imports only what Windows has`);
  }
}

/** Were Visual C++'s runtime there, the memos below would prove nothing about a clean PC. */
async function checkCleanness() {
  const script = `try { process.dlopen({ exports: {} }, process.argv[1]) } catch ({ message }) { console.log(message) }`;
  const attempt = (library) => succeed(['--eval', script, library]);
  assert.match(await attempt('C:\\windows\\system32\\ucrtbase.dll'), /did not self-register/);
  assert.doesNotMatch(await attempt('C:\\windows\\system32\\vcruntime140.dll'), /did not self-register/);
  passed('Visual C++’s runtime cannot be loaded here');
}

async function checkCommands(cli, more) {
  const cwd = folderNamed('Obras', 'Edifício São José (revisão nº 2)');
  const alicerce = (...args) => succeed([cli, ...args, '--lang', 'en'], { cwd, more });
  const [model, project, memo] = ['pórtico.json', 'fundação 基礎.alicerce', 'memória de cálculo.pdf'];
  const { model: example } = JSON.parse(readFileSync(join(ROOT, 'resources/examples/1-four-storeys.json'), 'utf8'));
  writeFileSync(join(cwd, model), JSON.stringify(example));
  await alicerce('import', model, '-o', project, '--force');
  const there = JSON.parse(await alicerce('solve', project, '--json')).runs;
  const here = JSON.parse(
    run(process.execPath, [join(ROOT, 'dist/node/cli.js'), 'solve', model, '--json'], { cwd, maxBuffer: 2 ** 28 }),
  ).runs;
  for (const [id, { displacements }] of Object.entries(here)) {
    const gaps = Object.entries(displacements).map(([node, { uz }]) => Math.abs(uz - there[id].displacements[node].uz));
    assert.ok(gaps.length && Math.max(...gaps) < 1e-9, `The analysis ${id} differs from that on this system.`);
  }
  passed(`${Object.keys(here).length} analyses give the same displacements as on this system`);

  assert.equal(JSON.parse(await alicerce('runs', project, '--json')).runs.length, Object.keys(here).length);
  writeFileSync(join(cwd, memo), 'an earlier memo');
  await alicerce('memo', project, '-o', memo);
  await assertMemo(readFileSync(join(cwd, memo)));
  assert.match(readFileSync(join(cwd, memo), 'latin1'), /pdfaid:part>2</);
  assert.deepEqual(readdirSync(cwd).sort(), [model, project, memo].sort(), 'A draft or a journal was left.');
  passed('the runs are stored and the memo is written, under accented names');
}

async function checkPreviews(cli, more, memos) {
  const { child, stdout, stderr, ended } = wine.start([cli, 'open', '--no-window'], { more });
  try {
    while (!stdout().includes('\n') && child.exitCode === null && !child.killed) await pause(200);
    assert.match(stdout(), /^http:\/\/127\.0\.0\.1:/, stderr());
    await exercise(overHttp(stdout().split('\n')[0].trim()), memos);
    // A crash would come as the last memo's engine is released, which is after its reply.
    await pause(2000);
    assert.equal(child.exitCode, null, `The app died.\n${stderr()}`);
  } finally {
    child.kill();
    await ended;
  }
  passed(`the app outlives ${memos} memo previews with ${THREADS} threads`);
}

async function checkInstallation(title, app, memos) {
  console.log(`\n${title}`);
  const home = folderNamed('Preferências', title);
  const more = { ALICERCE_HOME: wine.windowsPath(home), RAYON_NUM_THREADS: String(THREADS) };
  const cli = wine.windowsPath(join(app, 'dist/node/cli.js'));
  await checkPreviews(cli, more, memos);
  await checkCommands(cli, more);
  return home;
}

console.log(`Node ${(await succeed(['--version'])).trim()} for Windows, on ${wine.version}`);
await checkCleanness();
const [fromNpm, packed] = [installWithNpm(), folderNamed('Programas')];
checkImports(pack('win', fromNpm, packed));

const home = await checkInstallation('As the installer holds it', packed, PREVIEWS);
assert.ok(!readdirSync(home).includes('cache'), 'The installer’s PDF engine did not load as it is.');
await checkInstallation('As npm installs it', fromNpm, 2);
console.log('\nThe Node side works under Wine. Electron and the installer itself were not tried.');
