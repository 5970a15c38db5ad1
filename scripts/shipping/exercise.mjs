// What every shipped form of the app must be able to do.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { extractText } from 'unpdf';

/** A folder outside the checkout, so that no package is found in the checkout's node_modules. It goes when the script ends. */
export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'alicerce-shipping-')));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  return folder;
}

/** Runs a program that must succeed, and gives its standard output. */
export function run(program, args, options) {
  const { status, stdout, stderr, error } = spawnSync(program, args, { encoding: 'utf8', ...options });
  assert.equal(status, 0, `${program} ${args.join(' ')}\n${error ?? stdout + stderr}`);
  return stdout;
}

export async function assertMemo(bytes) {
  const { text } = await extractText(new Uint8Array(bytes), { mergePages: true });
  assert.match(text, /Calculation memo.*Equilibrium/s);
}

/** Stores an example, solves it in the worker and prints its memo. `call` gives the replies of core/api.ts. */
export async function exercise(call, memos = 1) {
  async function ask(name, input) {
    const reply = await call(name, input);
    assert.ok(reply.ok, `${name}: ${reply.problems?.[0].message.en}`);
    return reply.value;
  }
  const [{ model }] = (await ask('app.start', null)).examples;
  await ask('project.create', { model });
  const { runs, made } = await ask('runs.solve', { analyses: [model.analyses[0].id] });
  assert.equal(runs[0].status, 'converged');
  for (let count = 0; count < memos; count++) {
    const { base64 } = await ask('memo.preview', { runs: made, language: 'en' });
    await assertMemo(Buffer.from(base64, 'base64'));
  }
}

/** The calls of the browser host that serves its window at `url`. */
export const overHttp = (url) => async (name, input) =>
  (await fetch(`${url}api/${name}`, { method: 'POST', body: JSON.stringify(input) })).json();

/** The same from a page that shows the window's first screen, under either host. */
export async function exercisePage(page) {
  await page.getByRole('heading', { name: 'Alicerce', level: 1 }).waitFor();
  const fromPage = async ([name, input]) =>
    globalThis.alicerce?.call(name, input) ??
    (await fetch(`api/${name}`, { method: 'POST', body: JSON.stringify(input) })).json();
  await exercise((name, input) => page.evaluate(fromPage, [name, input]));
}

/** Has a command serve its window, and works in it in Chromium. */
export async function exerciseWindow(program, args, options) {
  const { launchBrowser } = await import('../../test/support/browser.js');
  const host = spawn(program, [...args, 'open', '--no-window'], { ...options, stdio: ['ignore', 'pipe', 'inherit'] });
  const ended = once(host, 'exit');
  const browser = await launchBrowser();
  try {
    const lines = createInterface(host.stdout)[Symbol.asyncIterator]();
    const { value: url } = await lines.next();
    assert.ok(url, 'The command ended without serving its window.');
    const page = await browser.newPage();
    await page.goto(url);
    await exercisePage(page);
  } finally {
    await browser.close();
    host.kill();
    await ended;
  }
}
