// What a built checkout offers to other programs, as lists of lines: a later version must give every one of them.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import readWorkbook from 'read-excel-file/universal';
import { ROOT } from '../../scripts/checkout.mjs';
import { environment } from './cli.js';

const FIXTURES = join(ROOT, 'test/fixtures');
const INPUTS = {
  'model.json': 'releases/0.1.0/model.json',
  'kinds.alicerce': 'releases/0.1.0/every-kind.alicerce',
  'piles.alicerce': 'releases/0.1.0/piles.alicerce',
  'raft.alicerce': 'releases/0.1.0/raft.alicerce',
  'timed.alicerce': 'releases/0.1.0/ultimate.alicerce',
  'log.csv': 'boreholes/cascavel.csv',
  'log.ags': 'boreholes/two-holes.ags',
  'frame.json': '../../resources/verification/frames/beam-column.model.json',
  'clay.json': '../../resources/verification/time/secondary-compression.model.json',
  'portal.json': '../../resources/verification/main/skew-space-frame.model.json',
};
const SHEETS = {
  'levelling.csv': 'Date;P1;P2\n01/02/2024;0;0\n15/03/2024;2;3\n20/06/2024;5;6',
  'curve.csv': 'Time;Settlement\n0;0\n1;0.11\n4;0.23\n9;0.34\n16;0.45\n36;0.66\n64;0.82\n144;0.97\n400;1\n1440;1.01',
};

const COMMAND_LINES = [
  'solve kinds.alicerce --json --envelopes',
  'solve piles.alicerce --json',
  'solve raft.alicerce --only continuum --json --plate-forces',
  'solve timed.alicerce --only rare --json --lang pt-BR',
  'solve clay.json --json',
  'solve frame.json --json',
  'solve missing.json',
  'solve model.json --only missing',
  'runs kinds.alicerce --json',
  'memo timed.alicerce --runs 1,3 --without inputs,method -o memo.pdf',
  'working portal.json --json',
  'import model.json -o new.alicerce',
  'import model.json -o new.alicerce',
  'export new.alicerce -o model.json --force',
  'springs model.json --json',
  'foundations model.json --only continuum -o footings.xlsx',
  'foundations piles.alicerce --only continuum -o piles.xlsx',
  'foundations raft.alicerce --only continuum -o raft.xlsx',
  'foundations model.json --only continuum -o plan.dxf',
  'foundations model.json --only continuum --section 0,0,10,0 -o bulbs.svg',
  'adopt kinds.alicerce -o sized.json',
  'levelling levelling.csv --dates dmy --unit mm --down positive --json',
  'levelling levelling.csv --unit mm --down positive --into model.json -o read.json --day-zero 2024-01-01',
  'curves curve.csv --thickness 2cm --stress 100kPa --drainage double --unit mm --time-unit min --creep none --json',
  'boreholes log.csv --json',
  'boreholes log.ags --json',
  'verify --only frames/beam-column --json',
];

/** The path and the type of every value. A list's items count as one, and so do keys that are ids. */
export function shapeOf(value, path = '', found = new Set()) {
  if (value === null || value === undefined) return found;
  if (typeof value !== 'object') return found.add(`${path}: ${typeof value}`);
  for (const [key, part] of Object.entries(value)) {
    const isId = !/^[a-z][a-zA-Z]*\d?$/.test(key) || path === '.runs';
    shapeOf(part, Array.isArray(value) ? `${path}[]` : `${path}.${isId ? '*' : key}`, found);
  }
  return found;
}

async function writtenTo(path) {
  if (!existsSync(path)) return [];
  const bytes = readFileSync(path);
  if (path.endsWith('.dxf')) return [...String(bytes).matchAll(/\n *8\r?\n(.+)/g)].map(([, name]) => `layer ${name}`);
  if (!path.endsWith('.xlsx')) return ['a file'];
  const sheets = await readWorkbook(new Uint8Array(bytes).buffer);
  return sheets.flatMap(({ sheet, data }) => data[0].map((title) => `sheet ${sheet}: ${title}`));
}

async function ofCommands(bin, folder) {
  const options = { cwd: folder, env: environment(folder), encoding: 'utf8', maxBuffer: 2 ** 29 };
  const run = (line) => spawnSync(process.execPath, [bin, ...line.split(' ')], options);
  const found = { help: [...new Set(run('help').stdout.match(/alicerce \w+|--[a-z-]+/g))] };
  for (const line of COMMAND_LINES) {
    const { status, stdout } = run(line);
    const output = / -o (\S+)/.exec(line)?.[1];
    const json = line.includes('--json') && stdout ? shapeOf(JSON.parse(stdout)) : [];
    const file = output ? await writtenTo(join(folder, output)) : [];
    found[line in found ? `${line}, again` : line] = [`status ${status}`, ...json, ...new Set(file)];
  }
  return found;
}

async function ofLibrary(root, folder) {
  const library = await import(pathToFileURL(join(root, 'dist/node/library.js')).href);
  const model = library.readModel(readFileSync(join(folder, 'model.json')));
  const parsed = library.parseModel(JSON.parse(library.writeModel(model)));
  const problems = library.checkModel({ ...parsed, analyses: [{ id: 'wrong', load: 'missing' }] });
  const runs = library.analyse(parsed, { only: ['continuum'], language: 'pt-BR' });
  const types = readFileSync(join(root, 'core/index.ts'), 'utf8').match(/(?<=export[^;]*[{,] ?(type )?)\w+(?=,| })/g);
  return {
    exports: [...Object.entries(library).map(([name, value]) => `${name}: ${typeof value}`), ...types],
    library: [...shapeOf({ runs, problems, model: parsed })],
  };
}

async function ofRoutes(bin, folder) {
  const host = spawn(process.execPath, [bin, 'open', '--no-window'], { env: environment(folder), stdio: 'pipe' });
  const found = {};
  try {
    const [line] = await once(createInterface(host.stdout), 'line');
    const [url] = /http:\S+/.exec(line);
    async function call(name, input = null) {
      const reply = await (await fetch(`${url}api/${name}`, { method: 'POST', body: JSON.stringify(input) })).json();
      // A model's keys are listed with the library.
      const shape = [...shapeOf(reply)].filter((path) => !/\.model\./.test(path));
      found[`api/${name}`] = [...new Set([...(found[`api/${name}`] ?? []), `ok ${reply.ok}`, ...shape])];
      return reply.value;
    }
    async function picked(mode, name) {
      const path = join(folder, name);
      await call('files.pick', { mode, path });
      return { path };
    }
    const events = await fetch(`${url}api/events`);
    found['api/events'] = [`status ${events.status}`, events.headers.get('content-type')];
    await events.body.cancel();
    const { preferences } = await call('app.start');
    await call('app.setPreferences', preferences);
    await call('files.list', { path: folder, extensions: ['json'] });
    await call('files.read', await picked('open', 'log.csv'));
    await call('files.write', { ...(await picked('save', 'out.csv')), base64: 'QQ==' });
    const { model } = await call('project.open', await picked('open', 'model.json'));
    const { path } = await call('project.create', { model });
    await call('project.change', { set: { title: 'Other' }, unset: [] });
    const { made } = await call('runs.solve', { analyses: ['continuum'] });
    await call('runs.cancel');
    await call('runs.get', { id: made[0] });
    await call('runs.rename', { id: made[0], name: 'first' });
    await call('memo.setLogo', { base64: null });
    await call('memo.logo');
    const { sections } = await call('memo.preview', { runs: made, language: 'en' });
    found['memo sections'] = sections.map(({ id }) => id);
    const without = ['inputs', 'method', 'model-listing', 'result-listing'];
    await call('memo.export', { ...(await picked('save', 'out.pdf')), runs: made, language: 'en', without });
    await call('project.exportModel', await picked('save', 'out.json'));
    await call('project.saveAs', await picked('save', 'copy.alicerce'));
    await call('runs.delete', { ids: made });
    await call('project.close');
    await call('app.forgetRecent', { path });
  } finally {
    host.kill();
    await once(host, 'close');
  }
  return found;
}

/** `root` is the checkout, and `folder` an empty one to work in. */
export async function interfaceOf(root, folder) {
  const bin = join(root, 'bin/alicerce.mjs');
  for (const [name, path] of Object.entries(INPUTS)) copyFileSync(join(FIXTURES, path), join(folder, name));
  for (const [name, text] of Object.entries(SHEETS)) writeFileSync(join(folder, name), text);
  return { ...(await ofLibrary(root, folder)), ...(await ofRoutes(bin, folder)), ...(await ofCommands(bin, folder)) };
}
