// How long an edit takes to show with a 30-storey tower open: from the key that accepts it to the end of the frame that paints it.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DEFAULT_FORM, newBuilding } from '../core/building/template.ts';
import { writeModel } from '../core/exchange/model-file.ts';
import { launchApp } from '../test/support/app.js';
import { tower } from './tower.mjs';

/** Milliseconds. */
const LIMIT = 100;
const ROUNDS = 7;
const spans = Array(8).fill(6);

const TOWERS = [
  {
    name: 'Storey model',
    text: () =>
      writeModel(newBuilding({ ...DEFAULT_FORM, title: 'Tower', storeys: 30, spansX: spans, spansY: spans }, 'en')),
    edits: [
      { name: 'a column’s side', table: /^Columns/, key: 'bx', value: (round) => 71 + round },
      { name: 'a span', table: /^Grid lines in X/, key: 'span', value: (round) => 6.1 + round / 10 },
    ],
  },
  {
    name: 'Nodes and members',
    text: () => JSON.stringify(tower(30, 8)),
    edits: [{ name: 'a node’s x', table: /^Nodes/, key: 'x', value: (round) => 6.1 + round / 10 }],
  },
];

/** In the page: times the next Enter, to the frame that shows it and to the 3D view's last drawing before it rests. */
function watch() {
  const { prototype } = WebGL2RenderingContext;
  const { clear } = prototype;
  const afterFrame = () =>
    new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(performance.now());
      port2.postMessage(null);
    });
  window.timed = new Promise((resolve) => {
    const time = async ({ timeStamp }) => {
      let drawn;
      prototype.clear = function (mask) {
        drawn = afterFrame();
        clear.call(this, mask);
      };
      await new Promise(requestAnimationFrame);
      const shown = await afterFrame();
      await new Promise((rested) => setTimeout(rested, 1500));
      prototype.clear = clear;
      resolve({ shown: shown - timeStamp, scene: (await drawn) - timeStamp });
    };
    addEventListener('keydown', time, { capture: true, once: true });
  });
}

async function timeEdit(page, { table, key, value }) {
  await page.getByRole('navigation', { name: 'Project tree' }).getByRole('button', { name: table }).first().click();
  const cell = page.locator(`[role=gridcell][data-line="1"][data-key="${key}"]`);
  const times = [];
  for (let round = 0; round < ROUNDS; round++) {
    const typed = String(Number(value(round).toFixed(2)));
    await cell.click();
    await page.keyboard.type(typed);
    await page.getByRole('banner').getByText('Saved', { exact: true }).waitFor();
    await page.waitForTimeout(800);
    await page.evaluate(watch);
    await page.keyboard.press('Enter');
    times.push(await page.evaluate(() => window.timed));
    if ((await cell.innerText()) !== typed) throw new Error(`The edit to “${key}” was not taken.`);
  }
  return ['shown', 'scene'].map((what) => times.map((time) => time[what]).sort((a, b) => a - b)[ROUNDS >> 1]);
}

export async function editing() {
  console.log(
    '\nAn edit with a tower of 30 storeys and 8 x 8 bays open: until the table and the plan show it; until the 3D view does',
  );
  for (const { name, text, edits } of TOWERS) {
    const home = mkdtempSync(join(tmpdir(), 'alicerce-bench-'));
    writeFileSync(join(home, 'tower.json'), text());
    const app = await launchApp({ file: join(home, 'tower.json'), home });
    try {
      app.page.setDefaultTimeout(120_000);
      await app.page.locator('canvas').first().waitFor();
      for (const edit of edits) {
        const [shown, scene] = await timeEdit(app.page, edit);
        const figures = [shown, scene].map((time) => `${time.toFixed(0).padStart(5)} ms`).join('');
        console.log(
          `  ${`${name}: ${edit.name}`.padEnd(44)}${figures}  (limit ${LIMIT}: ${shown <= LIMIT ? 'met' : 'MISSED'})`,
        );
        if (shown > LIMIT) process.exitCode = 1;
      }
    } finally {
      await app.close();
      rmSync(home, { recursive: true });
    }
  }
}

if (import.meta.main) await editing();
