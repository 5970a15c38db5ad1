// A memo from the window, which starts a process for it, beside the same memo made by the command in its own.
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { overHttp } from '../scripts/shipping/exercise.mjs';
import { runCli, startCli } from '../test/support/cli.js';

const ROUNDS = 5;
const EXAMPLE = new URL('../resources/examples/10-eighteen-storeys.json', import.meta.url);

async function secondsOf(work) {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

export async function memo({ within, folder }) {
  const home = join(folder, 'memo');
  mkdirSync(home);
  const host = startCli(home, ['open', '--browser', '--no-window']);
  const [inWindow, byCommand] = [[], []];
  try {
    const call = overHttp(await host.firstLine());
    async function ask(name, input) {
      const { value, problems } = await call(name, input);
      if (problems) throw new Error(problems[0].message.en);
      return value;
    }
    const { model } = JSON.parse(readFileSync(EXAMPLE, 'utf8'));
    const { path } = await ask('project.create', { model });
    const { made } = await ask('runs.solve', { analyses: model.analyses.map(({ id }) => id) });
    function command() {
      const { status, stderr } = runCli(home, ['memo', path, '-o', 'memo.pdf']);
      if (status !== 0) throw new Error(stderr);
    }
    for (let round = 0; round < ROUNDS; round++) {
      byCommand.push(await secondsOf(command));
      // The command blocks this process, so it must now see whether the host has closed its idle connection.
      await setTimeout(100);
      inWindow.push(await secondsOf(() => ask('memo.preview', { runs: made, language: 'en', without: ['working'] })));
    }
  } finally {
    await host.stop();
  }
  const [command, window] = [byCommand, inWindow].map((all) => all.sort((a, b) => a - b)[ROUNDS >> 1]);
  console.log('\nThe memo of the eighteen-storey example');
  within('By the `memo` command', command, 's');
  within('From the window', window, 's');
  within('Their ratio', window / command, '×', 1.25);
}
