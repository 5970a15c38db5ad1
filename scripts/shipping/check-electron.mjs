// node scripts/shipping/check-electron.mjs PROGRAM: starts an installed Alicerce under real Electron, and works in it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { chromium } from 'playwright-core';
import { exercisePage, scratchFolder } from './exercise.mjs';

async function debuggerAddress(messages) {
  for await (const line of createInterface(messages)) {
    const [, address] = /DevTools listening on (ws:\S+)/.exec(line) ?? [];
    if (address) return address;
    console.error(line);
  }
  throw new Error('The app ended without opening its window.');
}

// Playwright's own launcher for Electron needs --inspect, which a fuse turns off.
const env = { ...process.env, ALICERCE_HOME: scratchFolder() };
const app = spawn(process.argv[2], ['--remote-debugging-port=0'], { env, stdio: ['ignore', 'inherit', 'pipe'] });
const ended = once(app, 'exit');
try {
  const address = await debuggerAddress(app.stderr);
  app.stderr.pipe(process.stderr);
  const [context] = (await chromium.connectOverCDP(address)).contexts();
  await exercisePage(context.pages()[0] ?? (await context.waitForEvent('page')));
} finally {
  app.kill();
  await ended;
}
console.log('The installed app opens its window, stores a project, solves it and writes its memo.');
