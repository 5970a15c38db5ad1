// PDFs are made in a process of their own.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DEFAULT_UNITS } from '../../../core/text/units.ts';
import { runJob } from '../../../electron/solver/run-job.ts';
import { cantilever, pdfText } from '../../support/back-end.js';
import { testFolder } from '../../support/folders.js';
import { runsOf } from '../memo/support.js';

function scriptOf(source) {
  const script = join(testFolder(), 'printer.mjs');
  writeFileSync(script, source);
  return script;
}

function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

test('a job too large for one message arrives whole', async () => {
  const job = {
    kind: 'memo',
    before: 'x'.repeat(9e6),
    runs: runsOf(cantilever()),
    language: 'en',
    units: DEFAULT_UNITS,
  };
  const outputs = [];
  expect(await runJob({ ...job, model: { title: 'Galpão', titleBlock: {} } }, (output) => outputs.push(output))).toBe(
    'done',
  );
  expect(await pdfText(outputs[0].bytes)).toMatch(/Calculation memo Galpão/);
});

test.each([
  ['memo', /^The memo could not be finished/],
  ['verify', /^The calculation stopped/],
])(
  'a %s whose process is struck down is a message, where a thread would take this one with it',
  async (kind, words) => {
    const script = scriptOf("process.on('message', () => process.kill(process.pid, 'SIGKILL'))");
    await expect(runJob({ kind }, () => {}, undefined, script)).rejects.toMatchObject({
      problems: [{ code: 'worker-crashed', message: { en: expect.stringMatching(words) } }],
    });
  },
);

test('a cancel ends the process, however busy', async () => {
  const script = scriptOf("process.on('message', () => process.send({ pid: process.pid }, () => { for (;;); }))");
  const stop = new AbortController();
  let pid;
  function receive(output) {
    ({ pid } = output);
    stop.abort();
  }
  expect(await runJob({ kind: 'verify' }, receive, stop.signal, script)).toBe('cancelled');
  expect(pid).toBeGreaterThan(0);
  await expect.poll(() => isRunning(pid), { timeout: 60_000 }).toBe(false);
});
